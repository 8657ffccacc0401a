package org.quell.app.feature.spectrum;

import org.quell.statistics.internal.spectral.SegmentRule;

/** The views of the Spectrum pane. */
public enum SpectrumView {
    OVERLAY("Spectrum", SegmentRule.SPECTRUM),
    PROBABILITY("Probabilistic PSD", SegmentRule.PROBABILITY),
    CHANNELS("By channel", SegmentRule.MAP),
    COHERENCE("Coherence", SegmentRule.COHERENCE),
    DISTANCE("Coherence by distance", SegmentRule.COHERENCE);

    private final String label;
    private final SegmentRule rule;

    SpectrumView(String label, SegmentRule rule) {
        this.label = label;
        this.rule = rule;
    }

    public String label() {
        return label;
    }

    SegmentRule rule() {
        return rule;
    }
}
