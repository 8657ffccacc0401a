package org.quell.app.model;

import java.util.Locale;

/** Every figure that a {@link Studio} makes: each pane, and each of its views. */
public enum FigureKind {
    TRACES("Waveforms, as wiggles or as an image"),
    OVERVIEW("The median and the loudest channel's level through the whole recording"),
    SPECTRUM("Spectra before and after, their ratio, and each channel's change in energy"),
    PPSD("The probabilistic power spectral density"),
    CHANNEL_SPECTRA("Each channel's spectrum as a row of a map"),
    COHERENCE("Coherence against frequency"),
    COHERENCE_DISTANCE("Coherence against frequency and distance"),
    SPECTROGRAM("Spectrograms of the selected channels, or the maximum over all"),
    STATISTICS("A statistic by station and time, beside its Gaussian surrogate"),
    MOMENT_SUMMARY("Table: skewness and kurtosis over all windows"),
    BICOHERENCE("Squared bicoherence, with a cut through it"),
    TRICOHERENCE("A slice of squared tricoherence"),
    VERDICTS("Table: whether each channel is stationary, white and Gaussian"),
    MAP("The stations, coloured by level"),
    MAP_DEPTH("The stations from the side"),
    ENERGY("Table: each channel's energy before and after"),
    REFERENCES("The reduction that the other channels allow as references for the selected"),
    REFERENCE_RANKING("Table: those channels, by their coherence"),
    LEARNING("What each cancel step removes, against time"),
    FILTER("The last cancel step's gain from each reference"),
    SCORECARD("Table: what the steps gain over a band-pass, on buried test events"),
    SCORE_DETECTION("The share of test events that are detected"),
    SCORE_STATIONS("The gain at each station"),
    SCORE_WAVELET("What the steps do to the wavelet"),
    SCORE_TIME("The SNR through time"),
    SCORE_IMAGES("A test event's image against SNR, in white, ICOVA and recorded noise"),
    IMAGE("Slices through the diffraction image, and its stack against origin time"),
    DETECTIONS("Table: what the detector finds"),
    PICKS("Table: a noise type's realisations, screened"),
    PICKS_CONVERGENCE("Their mean and variance as they are added"),
    PICKS_SHAPE("Their skewness and kurtosis, by channel and time"),
    PICKS_EIGENVALUES("The eigenvalues of their covariance"),
    MODEL_TRACES("Recorded beside modelled noise"),
    MODEL_SPECTRA("Their spectra"),
    MODEL_SPECTROGRAM("Their spectrograms"),
    MODEL_LEVELS("Their levels by station"),
    MODEL_COHERENCE("Their coherence"),
    MODEL_MANN_WHITNEY("The Mann-Whitney test between their patches"),
    MODEL_RANKING("Table: each method's errors on held-out noise"),
    EVENT_SNR("An injected event's SNR by station, in recorded and modelled noise");

    private final String help;

    FigureKind(String help) {
        this.help = help;
    }

    public String help() {
        return help;
    }

    /** Its name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
