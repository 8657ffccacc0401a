package org.quell.noise.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.quell.kernel.internal.Matrix;
import org.quell.kernel.internal.Products;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.signal.BandPass;
import org.quell.signal.Phase;
import org.quell.statistics.internal.higher.Shape;
import org.quell.step.StepContext;
import org.quell.work.Cache;
import org.quell.work.Cancellation;
import org.quell.work.Parallel;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Statistics across realisations, at each point of the patch: Figures 15 and 16 of Birnie et al. (2016,
 * doi:10.1093/gji/ggw203), and the covariance's eigenvalues. Each is one pass that holds a few channels at a time.
 */
public final class Ensemble {
    /** More realisations than this are thinned evenly. */
    public static final int MOST_REALISATIONS = 2 * Picks.WANTED;

    private static final int FEWEST_REALISATIONS = 4;
    private static final int MOST_POINTS = 2048;
    private static final int HELD_VALUES = 1 << 23;
    private static final long CACHE_BYTES = 32 << 20;

    private final Recording recording;
    private final int[] channels;
    private final List<Span> patches;
    private final int stride;
    private final int points;

    /**
     * The estimates from the first {@code count} realisations.
     *
     * @param mean the root mean square of the mean patch, in standard deviations: 1/√count for independent ones
     * @param variance over that from all the realisations, averaged over the channels; then the channels' extremes
     */
    public record Estimate(int count, double mean, double variance, double lowestVariance, double highestVariance) {}

    /** One channel's skewness and excess kurtosis at each point. */
    public record Shapes(ChannelId id, List<Shape> points) {}

    /** The ensemble of sorted patches of one length, as they are. */
    public Ensemble(Recording recording, int[] channels, List<Span> all) {
        if (all.size() < FEWEST_REALISATIONS) {
            throw new DataException("This needs at least " + FEWEST_REALISATIONS
                    + " accepted realisations without a gap; there are " + all.size() + ".");
        }
        this.recording = recording;
        this.channels = channels.clone();
        patches = Screening.thin(all, MOST_REALISATIONS);
        int length = all.get(0).size();
        stride = (length + MOST_POINTS - 1) / MOST_POINTS;
        points = (length + stride - 1) / stride;
    }

    /** The ensemble of a type's usable realisations, in its band. */
    public static Ensemble of(Recording recording, Picks picks, List<Span> usable) {
        return new Ensemble(inBand(recording, picks.type()), picks.channels(), usable);
    }

    /** Even a wide band is filtered, because a drift that no patch resolves would be all that is measured. */
    private static Recording inBand(Recording recording, NoiseType type) {
        double nyquistHz = recording.sampling().nyquistHz();
        double lowHz = Math.max(type.band().lowHz(), 0.5 / type.patchSeconds());
        double highHz = Math.min(type.band().highHz(), 0.95 * nyquistHz);
        if (lowHz >= highHz) {
            return recording;
        }
        return new BandPass(lowHz, highHz, 4, Phase.ZERO)
                .apply(
                        recording,
                        new StepContext(Cache.withBudget(CACHE_BYTES), Stations.NONE, Progress.NONE, new Warnings()));
    }

    public int realisations() {
        return patches.size();
    }

    /** The time between the points, which is several samples in a long patch. */
    public double pointSeconds() {
        return recording.sampling().seconds(stride);
    }

    /** The estimates from two realisations up to all, in order of time. */
    public List<Estimate> convergence(Progress progress) {
        List<double[][]> curves = new ArrayList<>();
        visit(progress, (id, values) -> curves.add(running(values)));
        return IntStream.range(1, realisations())
                .mapToObj(k -> {
                    DoubleSummaryStatistics variance =
                            curves.stream().mapToDouble(curve -> curve[1][k]).summaryStatistics();
                    double squares =
                            curves.stream().mapToDouble(curve -> curve[0][k]).sum();
                    return new Estimate(
                            k + 1,
                            Math.sqrt(squares / curves.size()),
                            variance.getAverage(),
                            variance.getMin(),
                            variance.getMax());
                })
                .toList();
    }

    /** For each count, the mean patch's mean square and the variance, both over the last variance. */
    private double[][] running(float[][] values) {
        double[] means = new double[points];
        double[][] curves = new double[2][values.length];
        double deviations = 0;
        for (int k = 0; k < values.length; k++) {
            for (int t = 0; t < points; t++) {
                double step = values[k][t] - means[t];
                means[t] += step / (k + 1);
                deviations += step * (values[k][t] - means[t]);
                curves[0][k] += means[t] * means[t];
            }
            curves[1][k] = deviations / Math.max(1, k);
        }
        double last = curves[1][values.length - 1];
        for (double[] curve : curves) {
            Arrays.setAll(curve, k -> curve[k] / last);
        }
        return curves;
    }

    public List<Shapes> shapes(Progress progress) {
        List<Shapes> shapes = new ArrayList<>();
        visit(
                progress,
                (id, values) -> shapes.add(new Shapes(id, Parallel.map(points, t -> {
                    float[] across = new float[values.length];
                    IntStream.range(0, values.length).forEach(k -> across[k] = values[k][t]);
                    return Shape.of(across);
                }))));
        return shapes;
    }

    /** The covariance's eigenvalues that can be other than zero, largest first. The K × K Gram matrix shares them. */
    public List<Double> eigenvalues(Progress progress) {
        int count = realisations();
        Matrix<double[]> gram = Matrix.doubles(count, Matrix.padded(count));
        Matrix<double[]> rows = Matrix.doubles(count, points);
        Matrix<double[]> columns = Matrix.doubles(points, Matrix.padded(count));
        int[] dimensions = {0};
        visit(progress, (id, values) -> {
            for (int t = 0; t < points; t++) {
                double sum = 0;
                for (float[] patch : values) {
                    sum += patch[t];
                }
                for (int k = 0; k < count; k++) {
                    double deviation = values[k][t] - sum / count;
                    rows.data()[rows.at(k, t)] = deviation;
                    columns.data()[columns.at(t, k)] = deviation / count;
                }
            }
            Products.DOUBLE.add(rows, columns, gram);
            dimensions[0] += points;
        });
        DMatrixRMaj square = new DMatrixRMaj(count, count);
        for (int k = 0; k < count; k++) {
            System.arraycopy(gram.data(), gram.at(k, 0), square.data, k * count, count);
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, false, true);
        if (!eigen.decompose(square)) {
            throw new DataException("The covariance's eigenvalues did not converge.");
        }
        return IntStream.range(0, count)
                .mapToObj(k -> Math.max(0, eigen.getEigenvalue(k).real))
                .sorted(Comparator.reverseOrder())
                .limit(Math.min(count - 1, dimensions[0]))
                .toList();
    }

    /** Gives each channel that varies and has no gap as realisations × points, less the channel's constant. */
    private void visit(Progress progress, BiConsumer<ChannelId, float[][]> each) {
        int group = Math.max(
                1,
                HELD_VALUES / Math.max(realisations() * points, patches.get(0).size()));
        boolean any = false;
        for (int first = 0; first < channels.length; first += group) {
            int[] some = Arrays.copyOfRange(channels, first, Math.min(channels.length, first + group));
            float[][][] values = new float[some.length][realisations()][points];
            for (int k = 0; k < realisations(); k++) {
                Cancellation.check();
                progress.report(
                        "Measuring realisations",
                        (first + some.length * (double) k / realisations()) / channels.length);
                float[][] rows = recording.read(some, patches.get(k)).rows();
                for (int row = 0; row < some.length; row++) {
                    for (int t = 0; t < points; t++) {
                        values[row][k][t] = rows[row][t * stride];
                    }
                }
            }
            for (int row = 0; row < some.length; row++) {
                Cancellation.check();
                if (centre(values[row])) {
                    each.accept(recording.layout().id(some[row]), values[row]);
                    any = true;
                }
            }
        }
        if (!any) {
            throw new DataException("Every channel is flat, or has a gap, in these realisations.");
        }
    }

    private boolean centre(float[][] values) {
        double sum = 0;
        for (float[] patch : values) {
            for (float value : patch) {
                sum += value;
            }
        }
        double mean = sum / values.length / points;
        for (float[] patch : values) {
            for (int t = 0; t < points; t++) {
                patch[t] = (float) (patch[t] - mean);
            }
        }
        return !Double.isNaN(mean) && Arrays.stream(values).anyMatch(patch -> !Arrays.equals(patch, values[0]));
    }
}
