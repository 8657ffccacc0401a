package org.quell.format.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.Contents;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Times;

/**
 * What an import found, by channel. The window and {@code quell info} both show it.
 *
 * @param nanos from the earliest sample in use to the end of the latest
 */
public record ImportSummary(List<Row> rows, Span nanos) {
    /**
     * One channel.
     *
     * @param covered the times of its samples in use, in nanoseconds
     * @param notes what was done to it, or ""
     */
    public record Row(ChannelId channel, List<Double> ratesHz, List<Span> covered, String notes) {
        /** The times between its first sample and its last that have none. */
        public List<Span> gaps() {
            return IntStream.range(1, covered.size())
                    .mapToObj(index -> new Span(
                            covered.get(index - 1).to(), covered.get(index).from()))
                    .toList();
        }

        public String ratesText() {
            return ratesHz.stream().map(rate -> Numbers.format(rate, 10)).collect(Collectors.joining(", "));
        }

        /** Such as "2 (1.5 s)", or "" if there are none. */
        public String gapsText() {
            List<Span> gaps = gaps();
            return gaps.isEmpty() ? "" : gaps.size() + " (" + Numbers.format(seconds(gaps), 4) + " s)";
        }
    }

    public static ImportSummary of(List<Contents.Stretch> stretches) {
        List<Row> rows = stretches.stream()
                .collect(Collectors.groupingBy(Contents.Stretch::channel, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ImportSummary::row)
                .toList();
        List<Span> all =
                Span.union(rows.stream().flatMap(row -> row.covered.stream()).toList());
        return new ImportSummary(
                rows,
                all.isEmpty()
                        ? new Span(0, 0)
                        : new Span(all.get(0).from(), all.get(all.size() - 1).to()));
    }

    /** The share of the whole time in which a channel has samples. It is 100 % only if nothing is missing. */
    public String coverageText(Row row) {
        double missingSeconds = seconds(List.of(nanos)) - seconds(row.covered);
        double percent = 100 * seconds(row.covered) / seconds(List.of(nanos));
        boolean whole = !row.covered.isEmpty() && missingSeconds * row.ratesHz.get(0) < 1;
        return (whole ? "100" : Numbers.format(Math.min(99.9, percent), 3)) + " %";
    }

    /** Lines on the rates, the time, the gaps and what was set aside. */
    public List<String> overview() {
        Map<String, Long> byRate = rows.stream()
                .flatMap(row -> row.ratesHz.stream())
                .sorted()
                .collect(Collectors.groupingBy(
                        rate -> Numbers.format(rate, 4), LinkedHashMap::new, Collectors.counting()));
        List<String> lines = new ArrayList<>(List.of(
                "Rates: "
                        + byRate.entrySet().stream()
                                .map(rate -> Phrases.count(rate.getValue(), "channel") + " at " + rate.getKey() + " Hz")
                                .collect(Collectors.joining(", ")),
                "Time: " + Times.format(nanos.from()) + " to " + Times.format(nanos.to())));
        List<Span> gaps = rows.stream().flatMap(row -> row.gaps().stream()).toList();
        long gapped = rows.stream().filter(row -> row.covered.size() > 1).count();
        lines.add("Gaps: "
                + (gaps.isEmpty()
                        ? "none"
                        : gaps.size() + " on " + Phrases.count(gapped, "channel") + ", "
                                + Numbers.format(seconds(gaps), 4) + " s in all"));
        long aside = rows.stream().filter(row -> row.covered.isEmpty()).count();
        if (aside > 0) {
            lines.add("Set aside: " + Phrases.count(aside, "channel"));
        }
        return lines;
    }

    /** A line for each gap. */
    public List<String> gapLines() {
        return rows.stream()
                .flatMap(row -> row.gaps().stream()
                        .map(gap ->
                                row.channel + " from " + Times.format(gap.from()) + " to " + Times.format(gap.to())))
                .toList();
    }

    private static Row row(List<Contents.Stretch> own) {
        List<Span> covered = new ArrayList<>();
        for (Contents.Stretch stretch :
                own.stream().filter(Contents.Stretch::used).toList()) {
            Sampling sampling = stretch.sampling();
            long from = sampling.startNanos();
            // Where the rate changes, one stretch ends within a sample of the next.
            long end =
                    covered.isEmpty() ? from : covered.get(covered.size() - 1).to();
            boolean touches = Math.abs(sampling.offsetSeconds(end)) * sampling.rateHz() < 0.5;
            covered.add(new Span(touches ? Math.min(end, from) : from, sampling.timeNanos(stretch.samples())));
        }
        return new Row(
                own.get(0).channel(),
                own.stream()
                        .map(stretch -> stretch.sampling().rateHz())
                        .distinct()
                        .toList(),
                Span.union(covered),
                own.stream()
                        .map(Contents.Stretch::note)
                        .filter(note -> !note.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("; ")));
    }

    private static double seconds(List<Span> nanos) {
        return nanos.stream()
                .mapToDouble(span -> new Sampling(span.from(), 1).offsetSeconds(span.to()))
                .sum();
    }
}
