package org.quell.detection.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quell.format.internal.io.Phrases;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.internal.Numbers;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.Band;
import org.quell.work.Cache;
import org.quell.work.Parallel;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** STA/LTA on each ground channel, and a detection where enough stations switch on within the moveout. */
public record Trigger(Ratios ratios, double on, double off, int leastStations, double moveoutSeconds) {
    private static final double SHORT_PERIODS = 2;
    private static final double SHORTS_IN_LONG = 20;
    private static final double SAMPLES_IN_PERIOD = 20;
    private static final double USUAL_ON = 6;
    private static final double USUAL_OFF = 1.5;
    private static final int USUAL_STATIONS = 5;
    private static final int MANY = 5;
    private static final int PIECE = 16_384;
    private static final double OFFSET_LIMIT = 3;

    public Trigger {
        if (ratios.longSeconds() <= ratios.shortSeconds()) {
            throw new DataException("The long window, " + Numbers.format(ratios.longSeconds())
                    + " s, must be longer than the short one, " + Numbers.format(ratios.shortSeconds()) + " s.");
        }
        if (off > on) {
            throw new DataException("The off threshold, " + Numbers.format(off)
                    + ", must not be above the on threshold, " + Numbers.format(on) + ".");
        }
    }

    /**
     * The settings that are given, with defaults for the rest.
     *
     * @param band that of the last band-pass
     * @throws DataException if they contradict each other
     */
    public static Trigger of(
            Map<DetectorSetting, Double> given,
            Layout layout,
            Optional<Band> band,
            Stations stations,
            Optional<VelocityModel> velocity,
            Consumer<String> warn) {
        double middleHz = band.map(pass -> Math.sqrt(pass.lowHz() * pass.highHz()))
                .orElse(layout.sampling().rateHz() / SAMPLES_IN_PERIOD);
        double brief = given.getOrDefault(DetectorSetting.SHORT, rounded(SHORT_PERIODS / middleHz));
        double on = given.getOrDefault(DetectorSetting.ON, USUAL_ON);
        StationGroups sites = new StationGroups(layout, stations);
        return new Trigger(
                new Ratios(brief, given.getOrDefault(DetectorSetting.LONG, rounded(SHORTS_IN_LONG * brief))),
                on,
                given.getOrDefault(DetectorSetting.OFF, Math.min(on, USUAL_OFF)),
                given.getOrDefault(
                                DetectorSetting.MIN_STATIONS, (double) Math.min(USUAL_STATIONS, sites.count() / 2 + 1))
                        .intValue(),
                // A weak arrival switches on up to a short window late.
                Optional.ofNullable(given.get(DetectorSetting.MOVEOUT))
                        .orElseGet(() -> rounded(sites.moveoutSeconds(velocity, warn) + brief)));
    }

    /** A default with the two digits that it deserves. */
    static double rounded(double value) {
        return Numbers.parse(Numbers.format(value, 2));
    }

    public Map<DetectorSetting, Double> settings() {
        return Map.of(
                DetectorSetting.SHORT,
                ratios.shortSeconds(),
                DetectorSetting.LONG,
                ratios.longSeconds(),
                DetectorSetting.ON,
                on,
                DetectorSetting.OFF,
                off,
                DetectorSetting.MIN_STATIONS,
                (double) leastStations,
                DetectorSetting.MOVEOUT,
                moveoutSeconds);
    }

    /** The detections that begin in a span. */
    public Catalogue run(Recording input, Stations stations, Span span, Progress progress, Warnings warnings) {
        return run(input, stations, span, PIECE, progress, warnings);
    }

    Catalogue run(
            Recording input, Stations stations, Span span, int pieceSamples, Progress progress, Warnings warnings) {
        Layout layout = input.layout();
        Sampling sampling = layout.sampling();
        StationGroups sites = new StationGroups(layout, stations);
        check(layout, sites);
        int[] channels = layout.groundChannels();
        int[] numbers = sites.numbers();
        List<ChannelTrigger> switches = IntStream.range(0, channels.length)
                .mapToObj(k -> new ChannelTrigger(layout.id(channels[k]), numbers[k], on, off))
                .toList();
        Coincidence coincidence = new Coincidence(sites.count(), leastStations, sampling.samples(moveoutSeconds));
        // An event that straddles an end of the span must come out as in a full run.
        long margin = sampling.samples(2 * (ratios.longSeconds() + moveoutSeconds));
        Span searched = span.widen(margin, margin);
        List<Span> pieces = Span.union(Arrays.stream(channels)
                        .boxed()
                        .flatMap(channel -> input.coverage(channel).stream())
                        .toList())
                .stream()
                .map(part -> part.intersect(searched))
                .filter(part -> !part.isEmpty())
                .flatMap(part -> part.split(pieceSamples).stream())
                .toList();
        Recording curves = ratios.of(input, Cache.withBudget(64L << 20));
        for (int index = 0; index < pieces.size(); index++) {
            Span piece = pieces.get(index);
            if (index == 0
                    && Arrays.stream(channels)
                            .anyMatch(channel -> isOffset(input.read(channel, Span.ofLength(piece.from(), PIECE))))) {
                warnings.add("Offset or drift rules the samples, and so STA/LTA. Add a band-pass first.");
            }
            Parallel.map(channels.length, k -> switches.get(k).follow(curves.read(channels[k], piece), piece.from()))
                    .stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingLong(ChannelTrigger.Edge::sample))
                    .forEachOrdered(coincidence::accept);
            progress.report("Detecting", (index + 1.0) / pieces.size());
        }
        switches.forEach(channel -> channel.end().ifPresent(coincidence::accept));
        List<Detection> found = coincidence.detections(sampling, span);
        if (found.size() >= MANY
                && found.stream()
                                        .mapToLong(one -> one.endNanos() - one.timeNanos())
                                        .sum()
                                / 1e9
                        > sampling.seconds(span.length()) / 2) {
            warnings.add(
                    "Triggers fill most of the time, so many may be chance agreements. Raise the on threshold or the stations.");
        }
        return new Catalogue(Detector.STA_LTA, settings(), sampling, span, found);
    }

    private void check(Layout layout, StationGroups sites) {
        if (sites.count() < leastStations) {
            throw new DataException("A trigger needs " + Phrases.count(leastStations, "station")
                    + ", and the ground channels belong to " + sites.count() + ".");
        }
        if (ratios.shortSeconds() + ratios.longSeconds() >= layout.durationSeconds()) {
            throw new DataException("The windows take "
                    + Numbers.format(ratios.shortSeconds() + ratios.longSeconds(), 4) + " s, and the recording lasts "
                    + Numbers.format(layout.durationSeconds(), 4) + " s. Shorten the long one.");
        }
    }

    private static boolean isOffset(float[] samples) {
        Quantiles levels = Quantiles.of(samples.length, i -> samples[i]);
        double spread = levels.at(0.84) - levels.at(0.16);
        return spread > 0 && 2 * Math.abs(levels.median()) > OFFSET_LIMIT * spread;
    }
}
