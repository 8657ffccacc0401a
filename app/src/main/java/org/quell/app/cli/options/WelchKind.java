package org.quell.app.cli.options;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quell.format.internal.npy.ResultArray;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Spectra;

/** A kind that is measured on Welch's segments. */
public abstract class WelchKind extends SummaryKind {
    public WelchKind(Terminal terminal) {
        super(terminal);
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

    public static ResultArray.Axis frequencies(int count, IntToDoubleFunction hertz) {
        return new ResultArray.Axis(
                "frequency",
                "Hz",
                IntStream.range(0, count).mapToDouble(hertz).boxed().toList());
    }

    public static float[] floats(int count, IntToDoubleFunction value) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) value.applyAsDouble(i);
        }
        return values;
    }

    public Spectra spectra(Waveforms.Result result, double segmentSeconds) {
        requireSpans(result, segmentSeconds, "segment");
        return Spectra.estimate(
                        result.last(),
                        result.last().layout().allChannels(),
                        result.measured(),
                        segmentSeconds,
                        terminal)
                .requireSegments();
    }
}
