package org.quell.app.feature.spectrum;

/** The views of the Spectrum pane. */
enum SpectrumView {
    OVERLAY("Spectrum"),
    PROBABILITY("Probabilistic PSD"),
    CHANNELS("By channel"),
    COHERENCE("Coherence"),
    DISTANCE("Coherence by distance");

    private final String label;

    SpectrumView(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
