package org.quell.synthetic.internal;

/** A pulse whose largest swing has size one, at time zero. */
public interface Wavelet {
    double at(double seconds);

    /** The frequency at which its amplitude spectrum is highest. */
    double peakHz();

    /** How long before its peak the first break lies. */
    double leadSeconds();

    /** How far from its peak, on either side, it can differ from zero. */
    double reachSeconds();
}
