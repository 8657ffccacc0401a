package org.quell.cancellation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.instrument.Response;
import org.quell.kernel.internal.RealFft;
import org.quell.recording.Block;
import org.quell.recording.Span;
import org.quell.step.StepContext;
import org.quell.work.Parallel;

/**
 * Recursive least squares in each bin of a short-time Fourier transform, on three neighbouring frames of every
 * reference. The references' covariance, and so the gain of each update, is shared by all targets.
 *
 * <p>In a bin, the weights w minimise the sum over past frames of |d − w·x|², each faded by exp(−age / memory). The
 * output is the error before the update. It extends the time-domain filters of Harris et al. (2017),
 * doi:10.1190/geo2016-0452.1.
 */
public final class RecursiveLeastSquares implements Adaptation {
    /** The frames of a reference that predict one of a target. */
    public static final int NEIGHBOURS = 3;

    public static final int HOPS_PER_SEGMENT = 4;

    private static final int TILE_FRAMES = 64;

    /**
     * Added to the covariance's diagonal, in frames of a reference's mean power. It slows the bins where a reference has
     * next to nothing, whose weights would otherwise grow until any click in it became a burst.
     */
    private static final double LOADING = 1e-3;

    private final Plan plan;
    private final List<CovarianceRoot> roots;

    /** By target and regressor: every bin's real part, then every bin's imaginary part. */
    private final float[][][] weights;

    /** What the last frames predict beyond the tile. */
    private final double[][] pending;

    private int turn;

    private record Plan(
            CancellerChannels wiring,
            int hop,
            double forgetting,
            RealFft fft,
            List<Double> scales,
            StepContext context) {
        int segment() {
            return HOPS_PER_SEGMENT * hop;
        }

        int regressors() {
            return NEIGHBOURS * scales.size();
        }
    }

    /** A frame's regressors, and the gains by which its error changes the weights; none if it is not learnt from. */
    private record Frame(List<float[]> regressors, List<float[]> gains) {}

    /** A filter of zeros. */
    public RecursiveLeastSquares(CancellerChannels wiring, int hop, double memorySamples, StepContext context) {
        int segment = HOPS_PER_SEGMENT * hop;
        // A Hann window's squares sum to three eighths of its length.
        List<Double> scales = wiring.variances().stream()
                .map(variance -> variance > 0 ? 1 / Math.sqrt(variance * segment * 3 / 8) : 0)
                .toList();
        plan = new Plan(wiring, hop, Math.exp(-hop / memorySamples), new RealFft(segment), scales, context);
        roots = Stream.generate(() -> new CovarianceRoot(plan.regressors(), LOADING))
                .limit(plan.fft.bins())
                .toList();
        weights = new float[wiring.targets().size()][plan.regressors()][2 * plan.fft.bins()];
        pending = new double[weights.length][segment - hop];
    }

    private RecursiveLeastSquares(RecursiveLeastSquares other) {
        plan = other.plan;
        turn = other.turn;
        roots = other.roots.stream().map(CovarianceRoot::copy).toList();
        weights = Arrays.stream(other.weights)
                .map(rows -> Arrays.stream(rows).map(float[]::clone).toArray(float[][]::new))
                .toArray(float[][][]::new);
        pending = Arrays.stream(other.pending).map(double[]::clone).toArray(double[][]::new);
    }

    /** What one state takes. */
    public static double bytes(int targets, int references, long segment) {
        double regressors = (double) NEIGHBOURS * references;
        return 4 * segment * (regressors * (regressors + 1) + targets * (regressors + 2));
    }

    @Override
    public long bytes() {
        return (long) bytes(weights.length, plan.scales.size(), plan.segment());
    }

    @Override
    public int tileSamples() {
        return TILE_FRAMES * plan.hop;
    }

    @Override
    public Adaptation copy() {
        return new RecursiveLeastSquares(this);
    }

    @Override
    public float[][] run(Span tile) {
        double[] window = RealFft.hann(plan.segment());
        List<Frame> frames = frames(tile, window);
        Parallel.forEach(roots.size(), bin -> learn(frames, bin));
        turn = (turn
                        + (int) frames.stream()
                                .filter(frame -> !frame.gains.isEmpty())
                                .count())
                % plan.regressors();
        float[][] rows = plan.wiring.readTargets(tile.widen(0, (long) plan.segment() - plan.hop));
        return Parallel.map(rows.length, target -> clean(target, rows[target], frames, window))
                .toArray(float[][]::new);
    }

    @Override
    public List<Response> responses(int target) {
        int bins = plan.fft.bins();
        return IntStream.range(0, plan.scales.size())
                .mapToObj(reference -> new Response(
                        plan.wiring.referenceName(reference),
                        IntStream.range(0, bins)
                                .mapToObj(bin -> gain(target, reference, bin))
                                .toList()))
                .toList();
    }

    /** The gain for a steady tone at a bin, whose phase turns from frame to frame. */
    private double gain(int target, int reference, int bin) {
        double re = 0;
        double im = 0;
        for (int lag = 0; lag < NEIGHBOURS; lag++) {
            float[] weight = weights[target][NEIGHBOURS * reference + lag];
            double angle = 2 * Math.PI * bin * lag / HOPS_PER_SEGMENT;
            re += weight[bin] * Math.cos(angle) - weight[plan.fft.bins() + bin] * Math.sin(angle);
            im += weight[bin] * Math.sin(angle) + weight[plan.fft.bins() + bin] * Math.cos(angle);
        }
        return plan.scales.get(reference) * Math.hypot(re, im);
    }

    private List<Frame> frames(Span tile, double[] window) {
        int bins = plan.fft.bins();
        Span read = tile.widen(plan.hop, plan.segment());
        float[][] rows = plan.wiring.readReferences(read);
        float[][][] spectra = new float[rows.length][TILE_FRAMES + NEIGHBOURS - 1][2 * bins];
        Parallel.forEach(rows.length, row -> {
            for (int frame = 0; frame < spectra[row].length; frame++) {
                transform(rows[row], frame * plan.hop, window, plan.scales.get(row), spectra[row][frame]);
            }
        });
        List<List<Span>> stretches = Arrays.stream(rows)
                .map(row -> Block.stretches(row, read.from()))
                .toList();
        float[] nothing = new float[2 * bins];
        List<Frame> frames = new ArrayList<>();
        for (int frame = 0; frame < TILE_FRAMES; frame++) {
            Span needed = Span.ofLength(read.from() + (long) frame * plan.hop, plan.segment() + 2L * plan.hop);
            float[][] regressors = new float[plan.regressors()][];
            boolean learnt = true;
            for (int row = 0; row < rows.length; row++) {
                boolean whole = stretches.get(row).stream().anyMatch(stretch -> stretch.contains(needed));
                learnt &= whole || stretches.get(row).stream().noneMatch(needed::overlaps);
                if (!whole && plan.wiring.input().layout().span().contains(needed)) {
                    plan.context.warn(Gaps.warning(plan.wiring.referenceName(row)));
                }
                for (int lag = 0; lag < NEIGHBOURS; lag++) {
                    regressors[NEIGHBOURS * row + lag] = whole ? spectra[row][frame + lag] : nothing;
                }
            }
            frames.add(new Frame(List.of(regressors), List.of(new float[learnt ? regressors.length : 0][2 * bins])));
        }
        return frames;
    }

    private void learn(List<Frame> frames, int bin) {
        int size = plan.regressors();
        int bins = plan.fft.bins();
        CovarianceRoot root = roots.get(bin);
        double[] x = new double[2 * size];
        double[] scratch = new double[2 * size];
        int loaded = turn;
        for (Frame frame : frames) {
            if (!frame.gains.isEmpty()) {
                for (int p = 0; p < size; p++) {
                    x[2 * p] = frame.regressors.get(p)[bin];
                    x[2 * p + 1] = frame.regressors.get(p)[bins + bin];
                }
                System.arraycopy(x, 0, scratch, 0, x.length);
                root.update(Math.sqrt(plan.forgetting), scratch, 0);
                // The loading fades too, and is topped up one element at a time, which costs a rank-one update.
                Arrays.fill(scratch, 0);
                scratch[2 * loaded] = Math.sqrt(LOADING * size * (1 - plan.forgetting));
                root.update(1, scratch, loaded);
                loaded = (loaded + 1) % size;
                root.solve(x);
                for (int p = 0; p < size; p++) {
                    frame.gains.get(p)[bin] = (float) x[2 * p];
                    frame.gains.get(p)[bins + bin] = (float) -x[2 * p + 1];
                }
            }
        }
    }

    private float[] clean(int target, float[] row, List<Frame> frames, double[] window) {
        int bins = plan.fft.bins();
        double[] estimate = Arrays.copyOf(pending[target], row.length);
        float[] predicted = new float[2 * bins];
        float[] error = new float[2 * bins];
        double[] data = new double[2 * bins];
        for (int index = 0; index < frames.size(); index++) {
            Frame frame = frames.get(index);
            int start = index * plan.hop;
            Arrays.fill(predicted, 0);
            for (int p = 0; p < frame.regressors.size(); p++) {
                addProduct(weights[target][p], frame.regressors.get(p), predicted);
            }
            transform(row, start, window, 1, error);
            if (!Float.isNaN(error[0])) {
                for (int i = 0; i < error.length; i++) {
                    error[i] -= predicted[i];
                }
                for (int p = 0; p < frame.gains.size(); p++) {
                    addProduct(frame.gains.get(p), error, weights[target][p]);
                }
            }
            for (int bin = 0; bin < bins; bin++) {
                data[2 * bin] = predicted[bin];
                data[2 * bin + 1] = predicted[bins + bin];
            }
            plan.fft.inverse(data);
            for (int i = 0; i < window.length; i++) {
                // The squares of Hann windows at a quarter's spacing sum to 1.5.
                estimate[start + i] += window[i] * data[i] / 1.5;
            }
        }
        float[] residual = new float[tileSamples()];
        for (int i = 0; i < residual.length; i++) {
            residual[i] = (float) (row[i] - estimate[i]);
        }
        pending[target] = Arrays.copyOfRange(estimate, residual.length, estimate.length);
        return residual;
    }

    /** A windowed frame's spectrum, as its real parts and then its imaginary ones. A gap makes it NaN. */
    private void transform(float[] row, int start, double[] window, double scale, float[] spectrum) {
        int bins = plan.fft.bins();
        double[] data = new double[2 * bins];
        for (int i = 0; i < window.length; i++) {
            data[i] = window[i] * row[start + i];
        }
        plan.fft.forward(data);
        for (int bin = 0; bin < bins; bin++) {
            spectrum[bin] = (float) (scale * data[2 * bin]);
            spectrum[bins + bin] = (float) (scale * data[2 * bin + 1]);
        }
    }

    private static void addProduct(float[] a, float[] b, float[] sum) {
        int bins = sum.length / 2;
        for (int re = 0, im = bins; re < bins; re++, im++) {
            sum[re] += a[re] * b[re] - a[im] * b[im];
            sum[im] += a[re] * b[im] + a[im] * b[re];
        }
    }
}
