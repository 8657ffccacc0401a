package org.quell.statistics.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.signal.internal.MaskedRecording;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** Every glitch of the data as read, by the tests of {@link ChannelFlag}, and views of any stage without them. */
public final class Glitches {
    public static final Glitches NONE = new Glitches(Map.of(), Cache.withBudget(0));

    private static final int MOST_NAMED_STATIONS = 3;
    private static final int SPAN_BYTES = 32;

    private final Map<ChannelId, List<Excerpts.Part>> times;
    private final int hash;
    private final Cache cache;

    private record ExtentKey(int channel, Span glitch) {}

    private Glitches(Map<ChannelId, List<Excerpts.Part>> times, Cache cache) {
        this.times = times;
        this.cache = cache;
        hash = times.hashCode();
    }

    /**
     * Finds them from a survey of the whole recording. Only the windows that may hold a spike are read again.
     *
     * @param cache keeps how far each glitch reaches in each stage
     */
    public static Glitches find(Recording recording, Survey survey, Cache cache, Progress progress) {
        Layout layout = recording.layout();
        Map<ChannelId, List<Excerpts.Part>> times = new HashMap<>();
        for (ChannelFlag flag : ChannelFlag.find(survey)) {
            if (flag.kind() == ChannelFlag.Kind.GLITCH) {
                int channel = layout.indexOf(flag.channel());
                progress.report("Finding glitches", channel / (double) layout.channelCount());
                List<Span> spans = new ArrayList<>(spikes(recording, survey, channel));
                // A window's first step starts from the sample before it.
                ChannelFlag.jumps(survey, channel)
                        .forEach(window -> spans.add(survey.samples(window).widen(1, 0)));
                times.put(flag.channel(), Excerpts.ofSpans(spans, layout).parts());
            }
        }
        return new Glitches(Map.copyOf(times), cache);
    }

    private static List<Span> spikes(Recording recording, Survey survey, int channel) {
        if (!(survey.spikeRatio(channel) > ChannelFlag.SPIKE_STEP_RATIO)) {
            return List.of();
        }
        List<Span> suspect = Span.union(IntStream.range(0, survey.windows())
                .filter(window -> survey.stepRatio(channel, window) > ChannelFlag.SPIKE_STEP_RATIO)
                .mapToObj(window -> survey.samples(window).widen(Spikes.MEMORY_SAMPLES, Spikes.LEAD_SAMPLES))
                .map(recording.layout().span()::intersect)
                .toList());
        List<Span> found = new ArrayList<>();
        for (Span span : suspect) {
            Spikes spikes = Spikes.above(
                    ChannelFlag.SPIKE_STEP_RATIO * survey.typicalStep(channel),
                    index -> found.add(Span.ofLength(index, 1)));
            span.split(Survey.READ_SAMPLES).forEach(piece -> spikes.add(recording.read(channel, piece), piece.from()));
        }
        return found;
    }

    public boolean isEmpty() {
        return times.isEmpty();
    }

    /** The times of a channel's glitches in the data as read, in order. */
    public List<Excerpts.Part> on(ChannelId id) {
        return times.getOrDefault(id, List.of());
    }

    /**
     * A stage of the data with a gap at each glitch, as wide as the steps have made it. Nothing is read until it is.
     *
     * @param key all that the stage's samples were computed from
     */
    public Recording omittedFrom(Recording stage, Object key) {
        return isEmpty() ? stage : new MaskedRecording(stage, mask(stage, key));
    }

    /** A stage with the gaps of another stage too, so that a comparison of the two is of the same times. */
    public Recording omittedFrom(Recording stage, Object key, Recording compared, Object comparedKey) {
        MaskedRecording.Mask theirs = mask(compared, comparedKey);
        return new MaskedRecording(omittedFrom(stage, key), (channel, span) -> {
            int same = compared.layout().indexOf(stage.layout().id(channel));
            return same < 0
                    ? List.of()
                    : theirs.gaps(same, resampled(span, stage, compared).widen(1, 1)).stream()
                            .map(gap -> resampled(gap, compared, stage))
                            .toList();
        });
    }

    private static Span resampled(Span span, Recording from, Recording to) {
        return new Span(
                to.sampling().samples(from.sampling().seconds(span.from())),
                to.sampling().samples(from.sampling().seconds(span.to())));
    }

    /** Such as "a glitch on STN14 is left out (44–54 s)"; empty if {@link #omittedFrom} changes none of these samples. */
    public String describe(Recording stage, Object key, Collection<ChannelId> ids, Excerpts excerpts) {
        MaskedRecording.Mask mask = mask(stage, key);
        Layout layout = stage.layout();
        List<Span> measured = excerpts.spans(layout);
        Map<String, List<Span>> byStation = new HashMap<>();
        for (ChannelId id : ids) {
            int channel = layout.indexOf(id);
            if (channel >= 0 && times.containsKey(id)) {
                measured.forEach(span -> mask.gaps(channel, span).stream()
                        .filter(span::overlaps)
                        .forEach(gap -> byStation
                                .computeIfAbsent(id.station(), first -> new ArrayList<>())
                                .add(gap.intersect(layout.span()))));
            }
        }
        return byStation.isEmpty() ? "" : describe(byStation, layout.sampling());
    }

    private static String describe(Map<String, List<Span>> byStation, Sampling sampling) {
        List<Span> gaps = byStation.values().stream()
                .map(Span::union)
                .flatMap(List::stream)
                .toList();
        String stations = byStation.size() > MOST_NAMED_STATIONS
                ? byStation.size() + " stations"
                : byStation.keySet().stream().sorted().collect(Collectors.joining(", "));
        String length = Numbers.format(
                sampling.seconds(gaps.stream().mapToLong(Span::length).sum()), 3);
        return gaps.size() == 1
                ? "a glitch on " + stations + " is left out (" + length + " s from "
                        + Numbers.format(
                                Math.floor(10 * sampling.seconds(gaps.get(0).from())) / 10, 9) + " s)"
                : gaps.size() + " glitches on " + stations + " are left out (" + length + " s in all)";
    }

    private MaskedRecording.Mask mask(Recording stage, Object key) {
        Cache extents = cache.scope(List.of(Glitches.class, key));
        Sampling sampling = stage.sampling();
        return (channel, span) -> {
            Span near = span.widen(GlitchExtent.REACH_SAMPLES, GlitchExtent.REACH_SAMPLES);
            return on(stage.layout().id(channel)).stream()
                    .map(part -> samples(part, sampling))
                    .filter(near::overlaps)
                    .map(glitch -> extents.get(
                            new ExtentKey(channel, glitch),
                            () -> GlitchExtent.of(stage, channel, glitch),
                            extent -> SPAN_BYTES))
                    .toList();
        };
    }

    /** A spike keeps a sample even where a step has lowered the rate. */
    private static Span samples(Excerpts.Part part, Sampling sampling) {
        long from = sampling.samples(part.fromSeconds());
        return new Span(from, Math.max(from + 1, sampling.samples(part.toSeconds())));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Glitches glitches && hash == glitches.hash && Objects.equals(times, glitches.times);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
