package org.quell.whitening;

import java.util.function.DoubleConsumer;
import org.quell.array.internal.NoiseWindows;
import org.quell.kernel.internal.CholeskyFactor;
import org.quell.step.Fits;
import org.quell.work.Progress;

/**
 * The covariance C of the noise's patches, each a vector of all channels at its first sample, then at its second.
 *
 * <p>With K patches as the columns of D, U = (D − mean) / √K and C = U U', after Birnie et al. (2017),
 * doi:10.1016/j.pepi.2016.11.006. Its rank is under K, so it is regularised to C + λI, where λ is the regularisation
 * times the mean of C's diagonal.
 */
interface PatchCovariance {
    /** Learns from the patches, in whichever form is the smaller. */
    static PatchCovariance of(NoiseWindows noise, int patchSamples, Progress progress, Fits fits) {
        return noise.count() > (long) noise.fitted().cardinality() * patchSamples
                ? new DenseCovariance(noise, patchSamples, progress, fits)
                : new Realisations(noise, patchSamples, progress, fits);
    }

    /** What a fit takes at its peak, for {@code count} patches of {@code size} values. */
    static double peakBytes(double size, double count) {
        return count > size
                ? Double.BYTES * size * size + CholeskyFactor.denseBytes(size)
                : Float.BYTES * size * count + CholeskyFactor.structuredBytes(size, count);
    }

    /**
     * The factor of I + C/λ for some of the fitted channels, where λ is {@code regularisation} times the mean of their
     * part of C's diagonal. Its inverse is √λ L⁻¹, whatever the samples' scale.
     */
    CholeskyFactor factor(int[] subset, double regularisation, DoubleConsumer progress);

    long bytes();
}
