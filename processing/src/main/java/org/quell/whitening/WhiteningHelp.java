package org.quell.whitening;

import org.quell.array.internal.NoiseWindows;

/** Lines of help that several methods share. */
final class WhiteningHelp {
    static final String NOISE = NoiseWindows.HELP;
    static final String SEGMENT = "The length of each spectrum. Longer ones resolve finer lines and need more noise.";
    static final String BAND =
            "The frequencies to keep, such as 10..60. Without it, a filter's stop band comes back up.";
    static final String PATCH = "The length of the pieces that are learnt and whitened.";
    static final String OVERLAP = "How long neighbouring patches fade into each other; at most half a patch.";
    static final String RIDGE =
            "White noise added to the fit, as a share of its mean power. Larger values remove less.";
    static final String CAUSAL = " Unlike spectral and channel, it cannot put a precursor before an onset.";

    static final String LIKENESS = "Larger values trust the likeness between channels less, and remove less.";

    private WhiteningHelp() {}
}
