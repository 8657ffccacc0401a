package org.quell.modelling;

import org.quell.step.ParameterException;

/**
 * How a model is fitted.
 *
 * @param patchSeconds COVA's patch; a noise type has its own
 * @param overlapShare how much of a patch fades into each neighbour, up to a half
 * @param buttJoints whether patches are laid end to end with their whole mean, as in the paper, and not faded
 * @param segmentSeconds the spectral method's segment
 * @param constantLevel whether ICOVA takes each type as one covariance at its mean power, as in the paper, and not as noise
 *     states at the recorded levels
 */
public record ModelOptions(
        Method method,
        double patchSeconds,
        double overlapShare,
        boolean buttJoints,
        double segmentSeconds,
        boolean constantLevel) {
    public ModelOptions {
        if (!(patchSeconds > 0)) {
            throw new ParameterException("patch", "must be above 0");
        }
        if (!(overlapShare >= 0 && overlapShare <= 0.5)) {
            throw new ParameterException("overlap", "must be from 0 to half of the patch");
        }
        if (!(segmentSeconds > 0)) {
            throw new ParameterException("segment", "must be above 0");
        }
    }

    /** Options with which ICOVA keeps the recorded levels. */
    public ModelOptions(
            Method method, double patchSeconds, double overlapShare, boolean buttJoints, double segmentSeconds) {
        this(method, patchSeconds, overlapShare, buttJoints, segmentSeconds, false);
    }

    /** The same settings for another method. */
    public ModelOptions withMethod(Method changed) {
        return new ModelOptions(changed, patchSeconds, overlapShare, buttJoints, segmentSeconds, constantLevel);
    }

    /** A method's defaults: patches of 1 s that overlap by a fifth, and segments of 4 s. */
    public static ModelOptions of(Method method) {
        return new ModelOptions(method, 1, 0.2, false, 4);
    }
}
