package org.quell.modelling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.quell.kernel.internal.RealFft;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Span;
import org.quell.statistics.internal.Moments;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * White noise through a root L of the cross-spectral matrix, LLᴴ = S, frame by frame under sine windows that overlap by
 * half. L is Cholesky's factor: every root gives the same distribution.
 *
 * @param root channels × channels × 2 × bins: for each pair the real parts, then the imaginary ones
 * @param segment a frame's length in samples. Frequencies above the root's last bin have no power
 */
record CrossSpectral(Table root, Table mean, int segment) implements RandomProcess {
    static final String KIND = "cross-spectral";

    /** A pivot this far below its channel's power is rounding: the channels before it explain all. */
    private static final double EXPLAINED = 1e-6;

    private static final int BATCH = 16;
    private static final int MOST_SEGMENT_SAMPLES = 1 << 28;

    CrossSpectral {
        root.require(root.length(0), 4);
        mean.require(root.length(0), 2);
        if (root.length(1) != root.length(0)
                || root.length(2) != 2
                || root.length(3) < 3
                || segment % 2 != 0
                || root.length(3) > segment / 2 + 1
                || segment > MOST_SEGMENT_SAMPLES) {
            throw new IllegalArgumentException("the root has the shape " + root.shape());
        }
    }

    /** A root that has every bin up to the Nyquist frequency. */
    CrossSpectral(Table root, Table mean) {
        this(root, mean, 2 * (root.require(root.length(0), 4).length(3) - 1));
    }

    /** Fits Hann segments that overlap by three quarters. */
    static CrossSpectral fit(Learning noise, double segmentSeconds, Progress progress) {
        int length = noise.windowSamples("segment", segmentSeconds, 8) / 4 * 4;
        return fit(noise, length, length / 2 + 1, progress);
    }

    /**
     * Fits the lowest bins of segments whose length is a multiple of four, and of which the noise holds at least one. With fewer
     * than all bins each segment loses its own straight line, since drift that no segment resolves would leak into all of them.
     */
    static CrossSpectral fit(Learning noise, int length, int bins, Progress progress) {
        int channels = noise.channels();
        RealFft fft = new RealFft(length);
        Learning.requireMemory("segment", 3.0 * Double.BYTES * channels * channels * bins);
        List<Span> segments = noise.windows(length, length / 4);
        double[] hann = RealFft.hann(length);
        List<Moments> moments = noise.moments();
        // The lower triangle: for i, then j up to i, the real and the imaginary parts by bin.
        double[][][][] sums = IntStream.range(0, channels)
                .mapToObj(i -> new double[i + 1][2][bins])
                .toArray(double[][][][]::new);
        for (Span batch : new Span(0, segments.size()).split(BATCH)) {
            progress.report("Fitting the model", batch.from() / (double) segments.size());
            List<double[][][]> spectra = Parallel.map(batch.size(), index -> {
                float[][] rows = noise.read(segments.get((int) batch.from() + index));
                return IntStream.range(0, channels)
                        .mapToObj(c -> transform(
                                centred(
                                        rows[c],
                                        bins < fft.bins(),
                                        moments.get(c).mean()),
                                hann,
                                fft,
                                bins))
                        .toArray(double[][][]::new);
            });
            Parallel.forEach(channels, i -> {
                for (int j = 0; j <= i; j++) {
                    for (double[][][] spectrum : spectra) {
                        accumulate(spectrum[i], spectrum[j], sums[i][j]);
                    }
                }
            });
        }
        // So that the inverse transform of L times unit complex noise has the recording's variance.
        double scale =
                length / Arrays.stream(hann).map(weight -> weight * weight).sum() / segments.size();
        float[][] rows = new float[channels][2 * channels * bins];
        Parallel.forEach(bins, bin -> factor(sums, bin, scale, rows));
        return new CrossSpectral(new Table(rows, channels, 2, bins), Filtered.means(moments), length);
    }

    /** The lowest bins of this noise with no offset, each with its amplitude multiplied by a gain. */
    CrossSpectral filtered(int bins, IntToDoubleFunction gain) {
        float[][] rows = new float[channels()][2 * channels() * bins];
        for (int channel = 0; channel < rows.length; channel++) {
            for (int i = 0; i < rows[channel].length; i++) {
                rows[channel][i] = (float)
                        (gain.applyAsDouble(i % bins) * root.row(channel)[i / bins * root.length(3) + i % bins]);
            }
        }
        return new CrossSpectral(new Table(rows, channels(), 2, bins), new Table(new float[channels()][1], 1), segment);
    }

    /** A channel's power in some bins, up to a factor that all share. */
    double power(int channel, int firstBin, int endBin) {
        float[] row = root.row(channel);
        int bins = root.length(3);
        return IntStream.range(0, row.length)
                .filter(i -> i % bins >= firstBin && i % bins < endBin)
                .mapToDouble(i -> (double) row[i] * row[i])
                .sum();
    }

    /** A segment less its straight line, or else less the mean of all the noise. */
    private static IntToDoubleFunction centred(float[] samples, boolean detrended, double mean) {
        if (!detrended) {
            return i -> samples[i] - mean;
        }
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, samples.length).forEach(i -> line.addData(i, samples[i]));
        double start = line.getIntercept();
        double slope = line.getSlope();
        return i -> samples[i] - start - slope * i;
    }

    private static double[][] transform(IntToDoubleFunction samples, double[] window, RealFft fft, int bins) {
        double[] data = new double[2 * fft.bins()];
        for (int i = 0; i < window.length; i++) {
            data[i] = samples.applyAsDouble(i) * window[i];
        }
        fft.forward(data);
        double[][] split = new double[2][bins];
        Arrays.setAll(split[0], bin -> data[2 * bin]);
        Arrays.setAll(split[1], bin -> data[2 * bin + 1]);
        return split;
    }

    private static void accumulate(double[][] one, double[][] other, double[][] sum) {
        double[] oneRe = one[0];
        double[] oneIm = one[1];
        double[] otherRe = other[0];
        double[] otherIm = other[1];
        double[] re = sum[0];
        double[] im = sum[1];
        for (int bin = 0; bin < re.length; bin++) {
            re[bin] += oneRe[bin] * otherRe[bin] + oneIm[bin] * otherIm[bin];
            im[bin] += oneIm[bin] * otherRe[bin] - oneRe[bin] * otherIm[bin];
        }
    }

    private static void factor(double[][][][] sums, int bin, double scale, float[][] rows) {
        int bins = sums[0][0][0].length;
        double[][] re = new double[sums.length][sums.length];
        double[][] im = new double[sums.length][sums.length];
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j <= i; j++) {
                double real = scale * sums[i][j][0][bin];
                double imaginary = scale * sums[i][j][1][bin];
                for (int k = 0; k < j; k++) {
                    real -= re[i][k] * re[j][k] + im[i][k] * im[j][k];
                    imaginary -= im[i][k] * re[j][k] - re[i][k] * im[j][k];
                }
                if (i == j) {
                    re[i][i] = real > EXPLAINED * scale * sums[i][i][0][bin] ? Math.sqrt(real) : 0;
                } else if (re[j][j] > 0) {
                    re[i][j] = real / re[j][j];
                    im[i][j] = imaginary / re[j][j];
                }
                rows[i][2 * j * bins + bin] = (float) re[i][j];
                rows[i][(2 * j + 1) * bins + bin] = (float) im[i][j];
            }
        }
    }

    @Override
    public int channels() {
        return root.length(0);
    }

    @Override
    public float[][] draw(Draw draw) {
        int bins = root.length(3);
        int hop = segment / 2;
        long first = Math.floorDiv(draw.span().from(), hop) - 1;
        int frames = (int) (Math.floorDiv(draw.span().to() - 1, hop) - first + 1);
        List<float[][]> drives =
                Parallel.map(channels(), channel -> drive(draw.white(channel), first, frames, bins, hop));
        RealFft fft = new RealFft(2 * hop);
        double[] window = IntStream.range(0, 2 * hop)
                .mapToDouble(t -> StrictMath.sin(Math.PI * (t + 0.5) / (2 * hop)))
                // Strong low frequencies need smoother ends than a sine's. These squares sum to one too.
                .map(sine -> bins > hop ? sine : StrictMath.sin(Math.PI / 2 * sine * sine))
                .toArray();
        return Parallel.map(channels(), channel -> {
                    float[][] spectra = mix(channel, drives, frames);
                    float[] samples = new float[draw.span().size()];
                    Arrays.fill(samples, mean.row(channel)[0]);
                    double[] data = new double[2 * fft.bins()];
                    for (int frame = 0; frame < frames; frame++) {
                        for (int i = 0; i < data.length; i++) {
                            data[i] = i < 2 * bins ? spectra[2 * frame + i % 2][i / 2] : 0;
                        }
                        fft.inverse(data);
                        long start = (first + frame) * hop;
                        Span part = Span.ofLength(start, 2L * hop).intersect(draw.span());
                        for (long at = part.from(); at < part.to(); at++) {
                            samples[(int) (at - draw.span().from())] +=
                                    (float) (window[(int) (at - start)] * data[(int) (at - start)]);
                        }
                    }
                    return samples;
                })
                .toArray(float[][]::new);
    }

    /** Complex noise of unit variance: for each frame the real parts, then the imaginary ones. The end bins are real. */
    private static float[][] drive(WhiteNoise white, long first, int frames, int bins, int nyquistBin) {
        float[][] drive = new float[2 * frames][bins];
        for (int row = 0; row < drive.length; row++) {
            for (int bin = 0; bin < bins; bin++) {
                double size = bin > 0 && bin < nyquistBin ? Math.sqrt(0.5) : 1 - row % 2;
                drive[row][bin] = (float) (size * white.at((2 * first + row) * bins + bin));
            }
        }
        return drive;
    }

    private float[][] mix(int channel, List<float[][]> drives, int frames) {
        int bins = root.length(3);
        float[][] spectra = new float[2 * frames][bins];
        float[] re = new float[bins];
        float[] im = new float[bins];
        for (int other = 0; other <= channel; other++) {
            System.arraycopy(root.row(channel), 2 * other * bins, re, 0, bins);
            System.arraycopy(root.row(channel), (2 * other + 1) * bins, im, 0, bins);
            float[][] drive = drives.get(other);
            for (int row = 0; row < spectra.length; row += 2) {
                addProducts(re, drive[row], im, drive[row + 1], -1, spectra[row]);
                addProducts(re, drive[row + 1], im, drive[row], 1, spectra[row + 1]);
            }
        }
        return spectra;
    }

    private static void addProducts(float[] a, float[] b, float[] c, float[] d, float sign, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] += a[i] * b[i] + sign * c[i] * d[i];
        }
    }

    @Override
    public String description() {
        return "cross-spectra at " + root.length(3) + " frequencies";
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, Integer> settings() {
        return Map.of("segmentSamples", segment);
    }

    @Override
    public Map<String, Table> tables() {
        return Map.of("root", root, "mean", mean);
    }
}
