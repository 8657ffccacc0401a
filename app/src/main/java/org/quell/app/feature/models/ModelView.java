package org.quell.app.feature.models;

/** What the Model pane shows. */
enum ModelView {
    TRACES("Traces"),
    SPECTRA("Spectra"),
    SPECTROGRAM("Spectrogram"),
    LEVELS("Level by station"),
    COHERENCE("Coherence"),
    MANN_WHITNEY("Mann–Whitney"),
    RANKING("Ranking");

    /** What the views say while no model is in hand. */
    static final String NO_MODEL = "Choose a method and fit it, to see the recorded noise beside modelled noise.";

    private final String title;

    ModelView(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }
}
