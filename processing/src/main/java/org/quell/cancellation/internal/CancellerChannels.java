package org.quell.cancellation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Moments;
import org.quell.step.Fits;
import org.quell.step.StepContext;

/**
 * Which channels a canceller cleans, and with what.
 *
 * @param sources the recording that holds the references, which is the input unless they are made up
 * @param meanSquares each reference's long-run level, and {@code variances} the same about its mean
 */
public record CancellerChannels(
        Recording input,
        List<Integer> targets,
        Recording sources,
        List<Integer> references,
        List<Double> meanSquares,
        List<Double> variances) {
    private static final double MEASURED_SECONDS = 300;
    private static final int READ_SAMPLES = 1 << 16;

    /** Measures the references on excerpts of the whole recording, and warns of those that will not serve. */
    public static CancellerChannels measured(Recording input, int[] targets, int[] references, StepContext context) {
        Layout layout = input.layout();
        List<Double> meanSquares = new ArrayList<>();
        List<Double> variances = new ArrayList<>();
        for (int reference : references) {
            context.progress().report("Measuring the references", (double) variances.size() / references.length);
            double[] level = context.fits()
                    .learn(
                            "reference " + reference,
                            Fits.Validity.RECORDING,
                            () -> level(input, reference),
                            row -> new double[][] {row},
                            rows -> rows[0]);
            double variance = level[1] > 0 ? level[1] : 0;
            double offset = variance > 0 ? level[0] * level[0] : 0;
            variances.add(variance);
            meanSquares.add(variance + offset);
            if (variance == 0) {
                context.warn("The reference " + layout.id(reference) + " is silent, and is not used.");
            } else if (offset > variance) {
                context.warn("An offset rules the reference " + layout.id(reference)
                        + ", and slows the filter. Put a high-pass before this step.");
            }
        }
        return new CancellerChannels(input, boxed(targets), input, boxed(references), meanSquares, variances);
    }

    /** References that are all the channels of another recording, each a sinusoid of unit amplitude. */
    public static CancellerChannels ofTones(Recording input, int[] targets, Recording tones) {
        List<Double> halves = Collections.nCopies(tones.layout().channelCount(), 0.5);
        return new CancellerChannels(
                input, boxed(targets), tones, boxed(tones.layout().allChannels()), halves, halves);
    }

    float[][] readTargets(Span span) {
        return input.read(targets.stream().mapToInt(Integer::intValue).toArray(), span)
                .rows();
    }

    /** The references, with a silent one as zeros. */
    float[][] readReferences(Span span) {
        float[][] rows = sources.read(
                        references.stream().mapToInt(Integer::intValue).toArray(), span)
                .rows();
        for (int row = 0; row < rows.length; row++) {
            if (variances.get(row) == 0) {
                Arrays.fill(rows[row], 0);
            }
        }
        return rows;
    }

    String referenceName(int row) {
        return sources.layout().id(references.get(row)).toString();
    }

    /** A channel's mean and variance. */
    private static double[] level(Recording input, int channel) {
        Moments moments = new Moments();
        Sampling sampling = input.sampling();
        List<Span> covered = input.coverage(channel);
        if (!covered.isEmpty()) {
            Excerpts excerpts = Excerpts.atMost(
                    sampling.seconds(covered.get(0).from()),
                    sampling.seconds(covered.get(covered.size() - 1).to()),
                    MEASURED_SECONDS,
                    0);
            excerpts.spans(input.layout()).stream()
                    .flatMap(span -> span.split(READ_SAMPLES).stream())
                    .forEach(piece -> moments.add(input.read(channel, piece), 0, piece.size()));
        }
        return new double[] {moments.mean(), moments.variance()};
    }

    private static List<Integer> boxed(int[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
