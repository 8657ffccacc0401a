package org.quell.cancellation;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quell.cancellation.internal.CancellerChannels;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepType;
import org.quell.step.internal.ChannelChoice;

/** What the methods of {@code cancel} share: their help, their channels and their preview. */
final class Cancelling {
    static final String REFERENCES =
            "The channels that record the interference. By default, those marked as references.";
    static final String CHANNELS = "The channels to clean. By default, all but this step's references.";
    static final String HALF_LENGTH = "The filter's taps on each side of its middle. 1 is enough for a pure tone.";
    static final String MU = "The step size. Larger values follow changes sooner, and add more noise.";
    static final String RESTART =
            "How often the filter starts afresh, so that any window can be computed alone. 0 is never.";
    static final String WARM_UP = "How long the filter adapts before each restart.";

    private static final double LEAST_RESTART_SECONDS = 1;
    private static final double LEAST_PREVIEW_SECONDS = 30;

    private Cancelling() {}

    static int[] references(Optional<ChannelPattern> pattern, Layout layout) {
        int[] chosen = pattern.map(given -> ChannelChoice.of("references", given, layout))
                .orElseGet(() -> Arrays.stream(layout.allChannels())
                        .filter(channel -> layout.channels().get(channel).reference())
                        .toArray());
        if (chosen.length == 0) {
            throw new ParameterException(
                    "references", "name the channels that record the interference, or mark them as references first");
        }
        return chosen;
    }

    static int[] targets(Optional<ChannelPattern> pattern, int[] references, Layout layout) {
        int[] chosen = pattern.map(given -> ChannelChoice.of("channels", given, layout))
                .orElseGet(layout::allChannels);
        int[] targets = Arrays.stream(chosen)
                .filter(channel -> Arrays.binarySearch(references, channel) < 0)
                .toArray();
        if (targets.length == 0) {
            throw new ParameterException(
                    pattern.isPresent() ? "channels" : "references",
                    "no channel is left to clean, as a reference cannot clean itself");
        }
        return targets;
    }

    static CancellerChannels wiring(
            Optional<ChannelPattern> references,
            Optional<ChannelPattern> channels,
            Recording input,
            StepContext context) {
        Layout layout = input.layout();
        Stream.concat(references.stream(), channels.stream())
                .forEach(pattern -> ChannelChoice.warnUnmatched(pattern, layout, context));
        int[] sources = references(references, layout);
        return CancellerChannels.measured(input, targets(channels, sources, layout), sources, context);
    }

    static void checkRestart(double seconds, Layout layout) {
        double least = Math.max(LEAST_RESTART_SECONDS, layout.sampling().seconds(1));
        if (seconds != 0 && seconds < least) {
            throw new ParameterException(
                    "restart", "must be 0, for never, or at least " + Numbers.format(least) + " s");
        }
    }

    /** Refuses a state that would crowd the tiles out of the cache. */
    static void checkMemory(String parameter, double bytes) {
        if (bytes > Runtime.getRuntime().maxMemory() / 32.0) {
            throw new ParameterException(
                    parameter,
                    "the filters would take " + Numbers.format(bytes / 1e6, 3)
                            + " MB for each tile; shorten this, or use fewer references or channels");
        }
    }

    static Layout planLeastMeanSquares(
            Optional<ChannelPattern> references,
            Optional<ChannelPattern> channels,
            int halfLength,
            double restartSeconds,
            Layout layout) {
        int[] sources = references(references, layout);
        int targets = targets(channels, sources, layout).length;
        checkRestart(restartSeconds, layout);
        checkMemory("half-length", 2.0 * Float.BYTES * halfLength * sources.length * targets);
        return layout;
    }

    /** The same step with restarts close together, if that spares work. */
    static Optional<Step.Preview> preview(Step step, double restartSeconds, double warmUpSeconds, Layout layout) {
        double sooner = Math.max(LEAST_PREVIEW_SECONDS, warmUpSeconds);
        double exact = Math.min(restartSeconds == 0 ? Double.MAX_VALUE : restartSeconds, layout.durationSeconds());
        if (exact <= 2 * sooner) {
            return Optional.empty();
        }
        StepType type = StepType.of(step);
        Map<String, String> texts = type.texts(step);
        texts.put("restart", Numbers.format(sooner));
        return Optional.of(
                new Step.Preview(
                        type.create(texts),
                        "This preview adapts over little more than the warm-up. The applied step is exact, and may remove more."));
    }
}
