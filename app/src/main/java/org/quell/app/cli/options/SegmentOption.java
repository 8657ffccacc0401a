package org.quell.app.cli.options;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.spectral.SegmentRule;
import picocli.CommandLine.Option;

/** A {@code --segment} that, if it is not given, is chosen as the window would. */
public final class SegmentOption {
    @Option(
            names = "--segment",
            paramLabel = "SECONDS",
            description = "The length of a segment. Longer ones resolve more. Default: to suit the window.")
    private @Nullable Double seconds;

    public void check(Layout layout, Span span, int fewestSamples, double timesInSpan) {
        if (seconds != null) {
            WelchKind.checkSegment(seconds, layout.sampling(), span, fewestSamples, timesInSpan);
        }
    }

    public double seconds(Waveforms.Result result, SegmentRule rule) {
        Sampling sampling = result.last().sampling();
        return seconds == null
                ? result.types()
                        .map(types -> rule.seconds(sampling, types.excerpts()))
                        .orElseGet(() -> rule.seconds(
                                sampling, sampling.seconds(result.span().length())))
                : seconds;
    }

    public OptionalDouble given() {
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }
}
