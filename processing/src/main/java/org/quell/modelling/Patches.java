package org.quell.modelling;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Span;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * COVA. With U the K realisations less their mean μ, over √K, a patch Ub + μ has the covariance UUᵀ for K normal values
 * b, just as Lb + μ has, and needs no factor.
 *
 * @param deviations U, as channels × K × patch
 * @param mean channels × patch, or channels × 1 for each channel's constant
 * @param overlap the samples over which neighbours fade by sine and cosine, which keeps the variance
 */
record Patches(Table deviations, Table mean, int overlap) implements RandomProcess {
    static final String KIND = "patches";

    /** The paper finds that the mean settles at about this many realisations. */
    static final int WANTED = 200;

    /** More realisations than fit in this are thinned evenly, but never below twice what is wanted. */
    private static final long USUAL_BYTES = 48 << 20;

    Patches {
        deviations.require(deviations.length(0), 3);
        mean.require(deviations.length(0), 2);
        if (overlap < 0
                || 2 * overlap > deviations.length(2)
                || (mean.length(1) != 1 && mean.length(1) != deviations.length(2))) {
            throw new IllegalArgumentException("the overlap or the mean does not suit the patch");
        }
    }

    /** Fits the consecutive patches of the noise. */
    static Patches fit(Learning noise, double patchSeconds, ModelOptions options, Progress progress) {
        int patch = noise.windowSamples("patch", patchSeconds, 2);
        List<Span> chosen = realisations(noise, patch);
        int count = chosen.size();
        float[][] rows = read(noise, chosen, progress);
        float[][] means = Parallel.map(
                        rows.length, channel -> centre(rows[channel], count, patch, options.buttJoints()))
                .toArray(float[][]::new);
        return new Patches(new Table(rows, count, patch), new Table(means, means[0].length), overlap(patch, options));
    }

    /** The consecutive patches of the noise, thinned evenly if they are very many. */
    static List<Span> realisations(Learning noise, int patch) {
        List<Span> all = noise.windows(patch, patch);
        int count =
                (int) Math.min(all.size(), Math.max(2 * WANTED, USUAL_BYTES / Float.BYTES / patch / noise.channels()));
        Learning.requireMemory("patch", (double) Float.BYTES * noise.channels() * count * patch);
        return IntStream.range(0, count)
                .mapToObj(k -> all.get((int) ((long) k * all.size() / count)))
                .toList();
    }

    /** Each channel's patches, end to end. */
    static float[][] read(Learning noise, List<Span> patches, Progress progress) {
        int patch = patches.get(0).size();
        float[][] rows = new float[noise.channels()][Math.multiplyExact(patches.size(), patch)];
        for (int k = 0; k < patches.size(); k++) {
            progress.report("Fitting the model", k / (double) patches.size());
            float[][] samples = noise.read(patches.get(k));
            for (int channel = 0; channel < rows.length; channel++) {
                System.arraycopy(samples[channel], 0, rows[channel], k * patch, patch);
            }
        }
        return rows;
    }

    /** The warning for a noise with fewer realisations than are wanted. */
    static String tooFew(String subject, int realisations) {
        return subject + " has " + realisations + " realisations, and " + WANTED + " are wanted for a stable model.";
    }

    static int overlap(int patch, ModelOptions options) {
        return options.buttJoints() ? 0 : (int) (options.overlapShare() * patch + 1e-9);
    }

    /** The fade of a patch, whose squares sum to one with those of its neighbours. */
    static float[] taper(int patch, int overlap) {
        float[] taper = new float[patch];
        for (int t = 0; t < patch; t++) {
            int inside = Math.min(t, patch - 1 - t);
            taper[t] = inside >= overlap ? 1 : (float) StrictMath.sin(Math.PI / 2 * (inside + 0.5) / overlap);
        }
        return taper;
    }

    /**
     * Turns realisations into U, and gives their mean. A mean that repeats with the patches would print a comb on the
     * spectrum, so without {@code wholeMean} it is one constant. The rest of it stays in U: mains hum is in step with
     * patches of a whole second, and would otherwise be lost.
     */
    private static float[] centre(float[] row, int count, int patch, boolean wholeMean) {
        double[] sums = new double[wholeMean ? patch : 1];
        for (int i = 0; i < row.length; i++) {
            sums[i % sums.length] += row[i];
        }
        float[] mean = new float[sums.length];
        IntStream.range(0, sums.length).forEach(t -> mean[t] = (float) (sums[t] * sums.length / row.length));
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) ((row[i] - mean[i % mean.length]) / Math.sqrt(count));
        }
        return mean;
    }

    int realisations() {
        return deviations.length(1);
    }

    @Override
    public int channels() {
        return deviations.length(0);
    }

    @Override
    public float[][] draw(Draw draw) {
        int patch = deviations.length(2);
        int hop = patch - overlap;
        long first = Math.floorDiv(draw.span().from() - overlap, hop);
        int count = (int) (Math.floorDiv(draw.span().to() - 1, hop) - first + 1);
        WhiteNoise white = draw.white(0);
        float[][] weights = new float[count][realisations()];
        for (int p = 0; p < count; p++) {
            for (int k = 0; k < realisations(); k++) {
                weights[p][k] = (float) white.at((first + p) * realisations() + k);
            }
        }
        float[] taper = taper(patch, overlap);
        return Parallel.map(
                        channels(),
                        channel -> join(channel, combine(channel, weights), taper, first * hop, draw.span()))
                .toArray(float[][]::new);
    }

    private float[][] combine(int channel, float[][] weights) {
        int patch = deviations.length(2);
        float[][] patches = new float[weights.length][patch];
        // A copy, because the JIT vectorises a loop only if its arrays share their index.
        float[] realisation = new float[patch];
        for (int k = 0; k < realisations(); k++) {
            System.arraycopy(deviations.row(channel), k * patch, realisation, 0, patch);
            for (int p = 0; p < patches.length; p++) {
                addScaled(weights[p][k], realisation, patches[p]);
            }
        }
        return patches;
    }

    static void addScaled(float weight, float[] from, float[] into) {
        for (int t = 0; t < into.length; t++) {
            into[t] += weight * from[t];
        }
    }

    private float[] join(int channel, float[][] patches, float[] taper, long start, Span span) {
        float[] level = mean.row(channel);
        float[] samples = new float[span.size()];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = level[Math.floorMod(span.from() + i, level.length)];
        }
        for (int p = 0; p < patches.length; p++) {
            Span place = Span.ofLength(start + (long) p * (taper.length - overlap), taper.length);
            Span part = place.intersect(span);
            for (long at = part.from(); at < part.to(); at++) {
                int t = (int) (at - place.from());
                samples[(int) (at - span.from())] += taper[t] * patches[p][t];
            }
        }
        return samples;
    }

    @Override
    public String description() {
        return "covariance of " + realisations() + " patches";
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, Integer> settings() {
        return Map.of("overlapSamples", overlap);
    }

    @Override
    public Map<String, Table> tables() {
        return Map.of("deviations", deviations, "mean", mean);
    }
}
