package org.quell.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.work.Parallel;

/** Something wrong with a channel, with the evidence in a sentence and, if it has one, its time from the start. */
public record ChannelFlag(ChannelId channel, Kind kind, String reason, OptionalDouble atSeconds) {
    private static final double DEAD_LEVEL_RATIO = 1e-4;
    private static final int CLIPPED_FLAT_TOPS = 2;
    private static final double GLITCH_STEP_RATIO = 100;
    static final double SPIKE_STEP_RATIO = 10;
    private static final double GLITCH_OVER_OTHER_STATIONS = 20;
    private static final double MOVEOUT_SECONDS = 5;

    /** A small earthquake stands out at the nearest stations only, so the median station may hardly feel it. */
    private static final double OTHER_STATIONS_QUANTILE = 0.75;

    /** The faults that are looked for. */
    public enum Kind {
        DEAD,
        CLIPPED,
        GLITCH;

        /** The word that users see. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The faults of every channel, in channel order. */
    public static List<ChannelFlag> find(Survey survey) {
        return Parallel.map(survey.layout().channelCount(), channel -> find(survey, channel)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<ChannelFlag> find(Survey survey, int channel) {
        ChannelId id = survey.layout().id(channel);
        Optional<String> dead = deadReason(survey, channel);
        if (dead.isPresent()) {
            return List.of(new ChannelFlag(id, Kind.DEAD, dead.get(), OptionalDouble.empty()));
        }
        List<ChannelFlag> flags = new ArrayList<>();
        if (survey.flatTops(channel) >= CLIPPED_FLAT_TOPS) {
            String reason = "It runs into its extreme value and stays there " + survey.flatTops(channel) + " times.";
            flags.add(new ChannelFlag(id, Kind.CLIPPED, reason, OptionalDouble.empty()));
        }
        // A spike's time is exact, so it is the one to report unless there is a far larger jump.
        Optional<ChannelFlag> spike = spike(survey, channel);
        double largest = Quantiles.of(survey.windows(), window -> survey.stepRatio(channel, window))
                .at(1);
        spike.filter(found -> 2 * survey.spikeRatio(channel) >= largest)
                .or(() -> glitch(survey, channel))
                .or(() -> spike)
                .ifPresent(flags::add);
        return flags;
    }

    private static Optional<String> deadReason(Survey survey, int channel) {
        double level = survey.typicalLevel(channel);
        if (!(level > 0)) {
            return Optional.of(Double.isNaN(level) ? "It has no samples." : "It is constant for most of the time.");
        }
        List<Channel> channels = survey.layout().channels();
        String unit = channels.get(channel).unit();
        double usual = Quantiles.of(
                        channels.size(), c -> channels.get(c).unit().equals(unit) ? survey.typicalLevel(c) : Double.NaN)
                .median();
        return level < DEAD_LEVEL_RATIO * usual
                ? Optional.of("It is " + Math.round(20 * Math.log10(usual / level)) + " dB below the median channel.")
                : Optional.empty();
    }

    /** The windows in which a channel jumps and most other stations do not, the largest jump first. */
    static Stream<Integer> jumps(Survey survey, int channel) {
        return IntStream.range(0, survey.windows())
                .filter(window -> survey.stepRatio(channel, window) > GLITCH_STEP_RATIO)
                .boxed()
                .sorted(Comparator.comparingDouble(window -> -survey.stepRatio(channel, window)))
                .filter(window -> !isShared(survey, channel, window));
    }

    private static Optional<ChannelFlag> glitch(Survey survey, int channel) {
        return jumps(survey, channel).findFirst().map(window -> {
            double seconds = survey.middleSeconds(window);
            String reason = "Near " + Math.round(seconds) + " s it jumps by "
                    + Numbers.format(survey.stepRatio(channel, window), 2)
                    + " times its usual largest step, and most other stations do not.";
            return new ChannelFlag(survey.layout().id(channel), Kind.GLITCH, reason, OptionalDouble.of(seconds));
        });
    }

    private static Optional<ChannelFlag> spike(Survey survey, int channel) {
        if (!(survey.spikeRatio(channel) > SPIKE_STEP_RATIO)) {
            return Optional.empty();
        }
        double seconds = survey.spikeSeconds(channel);
        String reason = "At " + Numbers.format(seconds, 9) + " s one sample stands out by "
                + Numbers.format(survey.spikeRatio(channel), 2) + " times its usual largest step.";
        return Optional.of(
                new ChannelFlag(survey.layout().id(channel), Kind.GLITCH, reason, OptionalDouble.of(seconds)));
    }

    /** Whether the other stations jump at about that time too, as they do in an earthquake. */
    private static boolean isShared(Survey survey, int channel, int window) {
        Layout layout = survey.layout();
        int reach = (int) Math.ceil(MOVEOUT_SECONDS / survey.windowSeconds());
        int from = Math.max(0, window - reach);
        int count = Math.min(survey.windows(), window + reach + 1) - from;
        String station = layout.id(channel).station();
        double others = Quantiles.of(Arrays.stream(layout.allChannels())
                        .filter(other -> !layout.id(other).station().equals(station))
                        .mapToDouble(other -> Quantiles.of(count, i -> survey.stepRatio(other, from + i))
                                .at(1)))
                .at(OTHER_STATIONS_QUANTILE);
        return survey.stepRatio(channel, window) < GLITCH_OVER_OTHER_STATIONS * others;
    }
}
