package org.quell.cancellation.internal.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.cancellation.internal.ClockSearch;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Marker;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Welch;
import org.quell.statistics.internal.spectral.Coherence;
import org.quell.statistics.internal.spectral.Pairs;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** Ranks the other channels as references for some targets, and chains the best, greedily, by partial coherence. */
public final class Suggester {
    public static final int FEWEST_SEGMENTS = 8;

    private static final int MOST_TARGETS = 8;
    private static final int SHORTLIST = 16;
    private static final int MOST_REFERENCES = 8;
    private static final double MOST_SAMPLES = 1 << 18;
    /** Thirty segments of a few times a canceller's filter. */
    public static final double AMPLE_SAMPLES = 30 * 1250;

    private static final double LEAST_GAIN_DB = 0.5;
    /** Cleaning a reference adds the filter's own noise to it, which a smaller share of its power would not repay. */
    private static final double WORTH_CLEANING = 0.1;
    /** A tone has this share of its power in a Hann window's main lobe. */
    private static final double TONE_SHARE = 0.99;

    /** Where a tone nearly ties with a channel that picks it up among other things, the tone is the source. */
    private static final double TONE_LEAD_DB = 1;

    private final Recording recording;
    private final Layout layout;
    private final Excerpts excerpts;
    private final Welch welch;

    private record Alone(int channel, double coherence, double peakHz) {}

    /** A suggester for a span, of which it measures excerpts if it is long. */
    public Suggester(Recording recording, double fromSeconds, double toSeconds, OptionalDouble segmentSeconds) {
        this.recording = recording;
        layout = recording.layout();
        Sampling sampling = layout.sampling();
        double segment = segmentSeconds.orElseGet(() -> SegmentRule.PROBABILITY.seconds(
                sampling, Math.min(toSeconds - fromSeconds, AMPLE_SAMPLES / sampling.rateHz())));
        welch = new Welch(sampling, segment);
        excerpts = Excerpts.atMost(fromSeconds, toSeconds, MOST_SAMPLES / sampling.rateHz(), 2 * segment);
    }

    /**
     * Suggests references for some channels.
     *
     * @throws DataException if there is no other channel, or too little to measure
     */
    public Suggestion suggest(List<ChannelId> targets, List<Marker> markers, Progress progress) {
        Set<ChannelId> chosen = Set.copyOf(targets);
        List<Integer> others = Arrays.stream(layout.allChannels())
                .filter(channel -> !chosen.contains(layout.id(channel)))
                .boxed()
                .toList();
        if (others.isEmpty()) {
            throw new DataException("Select the channels to clean. The others are then ranked as their references.");
        }
        int most = Math.max(1, Math.min(MOST_TARGETS, Pairs.most(welch.bins()) / others.size()));
        List<Integer> sample = Arrays.stream(ClockSearch.spread(
                        targets.stream().mapToInt(layout::indexOf).toArray(), most))
                .boxed()
                .toList();
        List<Pairs.Pair> pairs = others.stream()
                .flatMap(other ->
                        sample.stream().map(target -> new Pairs.Pair(layout.id(target), layout.id(other), Double.NaN)))
                .toList();
        Coherence coherence = Coherence.estimate(recording, pairs, excerpts, 1 / welch.binHz(), progress.part(0, 0.7));
        List<Alone> ranked = IntStream.range(0, others.size())
                .mapToObj(k -> alone(others.get(k), coherence, k * sample.size(), sample.size()))
                .sorted(Comparator.comparingDouble(one -> Double.isNaN(one.coherence) ? 1 : -one.coherence))
                .toList();
        List<Integer> live = IntStream.range(0, sample.size())
                .filter(k -> IntStream.range(0, others.size())
                        .anyMatch(other -> total(coherence, other * sample.size() + k) > 0))
                .mapToObj(sample::get)
                .toList();
        if (live.isEmpty()) {
            throw tooLittle();
        }

        // Neighbours often outrank the true references, and must not crowd them off the list.
        List<Integer> shortlist = ranked.stream()
                .filter(one -> !Double.isNaN(one.coherence))
                .map(Alone::channel)
                .sorted(Comparator.comparing(
                        channel -> EventCheck.isGround(layout.channels().get(channel), ids(live))))
                .limit(SHORTLIST)
                .toList();
        progress.report("Chaining references", 0.7);
        FrameSpectra frames = FrameSpectra.of(
                recording, Stream.concat(live.stream(), shortlist.stream()).toList(), excerpts, welch);
        if (frames.segments().size() < FEWEST_SEGMENTS) {
            throw tooLittle();
        }
        List<Integer> measured = live.stream().filter(frames::has).toList();
        EventCheck check = new EventCheck(layout, measured, frames, markers);
        List<Suggestion.Candidate> ranking = Parallel.map(ranked.size(), k -> {
            Alone one = ranked.get(k);
            boolean unusable =
                    Double.isNaN(one.coherence) || (shortlist.contains(one.channel) && !frames.has(one.channel));
            return unusable
                    ? new Suggestion.Candidate(layout.id(one.channel), Double.NaN, Double.NaN, Risk.UNUSABLE)
                    : new Suggestion.Candidate(
                            layout.id(one.channel), one.coherence, one.peakHz, check.of(one.channel));
        });
        return chain(targets, measured, shortlist.stream().filter(frames::has).toList(), ranking, frames);
    }

    private DataException tooLittle() {
        return new DataException(
                "Suggesting references takes " + FEWEST_SEGMENTS + " segments of "
                        + Numbers.format(1 / welch.binHz(), 3)
                        + " s in which a target and another channel are neither silent nor in a gap. Take a longer span, or other channels.");
    }

    /** A pair's first channel's power, or 0 if the pair has too little to compare. */
    private static double total(Coherence coherence, int pair) {
        return coherence.segments(pair) < FEWEST_SEGMENTS
                        || IntStream.range(0, coherence.bins()).allMatch(bin -> Double.isNaN(coherence.at(pair, bin)))
                ? 0
                : IntStream.range(0, coherence.bins())
                        .mapToDouble(bin -> coherence.power(pair, bin))
                        .sum();
    }

    private static Alone alone(int channel, Coherence coherence, int firstPair, int pairs) {
        double[] predicted = new double[coherence.bins()];
        int counted = 0;
        for (int pair = firstPair; pair < firstPair + pairs; pair++) {
            double total = total(coherence, pair);
            if (total > 0) {
                counted++;
                double independent = Welch.independent((double) coherence.segments(pair));
                for (int bin = 0; bin < predicted.length; bin++) {
                    double unbiased = (independent * coherence.at(pair, bin) - 1) / (independent - 1);
                    predicted[bin] += Double.isNaN(unbiased) ? 0 : unbiased * coherence.power(pair, bin) / total;
                }
            }
        }
        return new Alone(
                channel,
                counted == 0 ? Double.NaN : Math.max(0, sum(predicted) / counted),
                coherence.frequencyHz(peak(predicted)));
    }

    private Suggestion chain(
            List<ChannelId> targets,
            List<Integer> measured,
            List<Integer> usable,
            List<Suggestion.Candidate> ranking,
            FrameSpectra frames) {
        Map<ChannelId, Risk> risks =
                ranking.stream().collect(Collectors.toMap(Suggestion.Candidate::id, Suggestion.Candidate::risk));
        Function<Integer, Risk> risk = channel -> risks.getOrDefault(layout.id(channel), Risk.NONE);
        List<Integer> safe =
                usable.stream().filter(channel -> !risk.apply(channel).harms()).toList();
        List<Integer> pool = safe.isEmpty() ? usable : safe;
        Residuals residuals = new Residuals(
                frames, Stream.concat(measured.stream(), usable.stream()).toList());
        List<Integer> picked = new ArrayList<>();
        while (picked.size() < MOST_REFERENCES && residuals.hasRoom()) {
            Optional<Integer> next = best(
                    residuals,
                    measured,
                    pool.stream().filter(channel -> !picked.contains(channel)).toList());
            if (next.isEmpty()) {
                break;
            }
            picked.add(next.get());
            residuals.take(next.get());
        }

        List<String> warnings = new ArrayList<>();
        for (Risk kind : Risk.values()) {
            List<ChannelId> ids = ids(picked.stream()
                    .filter(channel -> risk.apply(channel) == kind)
                    .toList());
            if (kind != Risk.NONE && !ids.isEmpty()) {
                warnings.add(
                        (kind.harms() ? "This chain would cancel events: " : "In this chain, ") + kind.sentence(ids));
            }
        }
        List<Integer> passed =
                usable.stream().filter(channel -> !pool.contains(channel)).toList();
        best(residuals, measured, residuals.hasRoom() ? passed : List.of())
                .ifPresent(channel -> warnings.add(
                        "A further " + Numbers.format(gainDb(residuals, measured, channel), 2) + " dB is passed over: "
                                + risk.apply(channel).sentence(List.of(layout.id(channel)))
                                + (risk.apply(channel) == Risk.EVENT
                                        ? ""
                                        : " Mark as references any sensors that record only the interference.")));
        List<Integer> unmarked = picked.stream()
                .filter(channel -> safe.contains(channel)
                        && !layout.channels().get(channel).reference())
                .toList();
        return new Suggestion(
                List.copyOf(targets),
                ids(measured),
                ranking,
                links(picked, measured, frames),
                ids(unmarked),
                List.copyOf(warnings),
                excerpts,
                1 / welch.binHz(),
                layout.sampling().nyquistHz());
    }

    private static Optional<Integer> best(Residuals residuals, List<Integer> measured, List<Integer> pool) {
        return pool.stream()
                .filter(channel -> gainDb(residuals, measured, channel) >= LEAST_GAIN_DB)
                .max(Comparator.comparingDouble(channel -> gainDb(residuals, measured, channel)
                        + (isTone(residuals.left(List.of(channel))) ? TONE_LEAD_DB : 0)));
    }

    private static double gainDb(Residuals residuals, List<Integer> measured, int channel) {
        return Suggestion.decibels(sum(residuals.left(measured)), sum(residuals.leftWith(measured, channel)));
    }

    /** One sensor's components share a step, as the pump's do in the paper. */
    private List<Suggestion.Link> links(List<Integer> picked, List<Integer> measured, FrameSpectra frames) {
        Collection<List<Integer>> sensors = picked.stream()
                .collect(Collectors.groupingBy(
                        channel -> layout.id(channel).toString().replaceFirst("(?<=\\.\\w\\w)\\w$", ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        Residuals residuals = new Residuals(
                frames, Stream.concat(measured.stream(), picked.stream()).toList());
        double[] before = residuals.before(measured);
        List<Integer> later = new ArrayList<>(picked);
        List<Suggestion.Link> links = new ArrayList<>();
        for (List<Integer> sensor : sensors) {
            later.removeAll(sensor);
            boolean tone = sensor.stream().allMatch(channel -> isTone(residuals.left(List.of(channel))));
            double[] had = later.stream()
                    .mapToDouble(channel -> sum(residuals.left(List.of(channel))))
                    .toArray();
            sensor.forEach(residuals::take);
            List<Integer> cleans = IntStream.range(0, had.length)
                    .filter(k -> sum(residuals.left(List.of(later.get(k)))) < (1 - WORTH_CLEANING) * had[k])
                    .mapToObj(later::get)
                    .toList();
            double[] left = residuals.left(measured);
            links.add(new Suggestion.Link(
                    ids(sensor),
                    ids(cleans),
                    tone,
                    Suggestion.decibels(sum(before), sum(left)),
                    IntStream.range(0, left.length)
                            .mapToObj(bin -> Suggestion.decibels(before[bin], left[bin]))
                            .toList()));
        }
        return List.copyOf(links);
    }

    private static boolean isTone(double[] powers) {
        int peak = peak(powers);
        return peak > 2
                && Arrays.stream(powers, peak - 2, Math.min(powers.length, peak + 3))
                                .sum()
                        > TONE_SHARE * sum(powers);
    }

    private static int peak(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    private List<ChannelId> ids(List<Integer> channels) {
        return channels.stream().map(layout::id).toList();
    }
}
