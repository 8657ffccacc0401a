package org.quell.app.cli.options;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Spectra;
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
            checkSegment(seconds, layout.sampling(), span, fewestSamples, timesInSpan);
        }
    }

    public double seconds(Waveforms.Result result, SegmentRule rule) {
        return seconds == null ? rule.seconds(result.last().sampling(), result.measured()) : seconds;
    }

    /** Refuses a segment of fewer than {@code fewest} samples, or one that fits the span fewer than some times. */
    public static void checkSegment(double seconds, Sampling sampling, Span span, int fewest, double times) {
        long most = Math.min(Spectra.LONGEST_SAMPLES, (long) (span.length() / times));
        if (most < fewest) {
            throw new UsageException("This window's " + span.length() + " samples are too few for a spectrum.");
        }
        if (!Double.isFinite(seconds) || sampling.samples(seconds) < fewest || sampling.samples(seconds) > most) {
            throw new UsageException("--segment: must be from " + Numbers.format(sampling.seconds(fewest), 6) + " to "
                    + Numbers.format(sampling.seconds(most), 6) + " s here");
        }
    }

    public OptionalDouble given() {
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }
}
