package org.quell.app.manual;

import java.util.Optional;

/** Every place in the manual that the program leads to. A test holds each to a page and a heading that exist. */
public enum Topic {
    CONTENTS("contents#manual"),
    TUTORIAL("tutorial"),
    CHOOSING("choosing"),
    KEYS("keys"),
    STEPS("steps"),
    WINDOW("window"),
    TRACES("window#traces"),
    CHANNELS("window#channels-and-map"),
    HISTORY("window#history"),
    ENERGY("window#measurements"),
    IMPORT("window#import-summary"),
    FAULTS("window#when-something-goes-wrong"),
    PROJECTS("projects#nothing-is-lost"),
    RATES("formats#one-time-axis"),
    STATION_TABLES("stations#ambiguous-tables"),
    MARKERS("markers#in-the-window"),
    CACHE("cache"),
    ARCHIVES("batch"),
    EXPORT("figures#the-dialog"),
    SPECTRUM("spectra"),
    SPECTROGRAM("spectra#spectrogram"),
    STATISTICS("statistics#the-statistics-pane"),
    BICOHERENCE("statistics#the-bicoherence-pane"),
    VERDICTS("verdicts"),
    NOISE_TYPES("noise-types#in-the-window"),
    PICKS("picking"),
    MODEL("models#the-model-pane"),
    MODEL_LIBRARY("models#the-library"),
    GENERATING("models#generating"),
    COMPOSER("models#composing"),
    INJECTION("semi-synthetics"),
    EVENT_SNR("semi-synthetics#snr-by-station"),
    FILTERS("conditioning#filters"),
    LEVELS("conditioning#means-trends-and-levels"),
    RESAMPLING("conditioning#resampling"),
    SELECTING("conditioning#selecting-channels"),
    WHITENING("whitening"),
    WINSORISING("wiener#winsorise"),
    WIENER("wiener#wiener"),
    CANCELLERS("cancellation#methods"),
    REFERENCES("cancellation#references"),
    ADAPTATION("cancellation#seeing-it-work"),
    SUGGESTIONS("references#suggest-references"),
    ATTACHING("references#attach"),
    SCORECARD("scorecard"),
    TEST_EVENTS("scorecard#the-test-events"),
    RECOMMEND("scorecard#recommend"),
    IMAGE("imaging#the-pane"),
    GRID("imaging#travel-times-and-the-grid"),
    VELOCITIES("imaging#velocity-files"),
    DETECTIONS("detection");

    private final String name;

    Topic(String name) {
        this.name = name;
    }

    public Link link() {
        return Link.named(name);
    }

    /** What explains the pane of a tab's title. */
    public static Optional<Topic> ofPane(String title) {
        return Optional.ofNullable(
                switch (title) {
                    case "Spectrum" -> SPECTRUM;
                    case "Spectrogram" -> SPECTROGRAM;
                    case "Statistics" -> STATISTICS;
                    case "Bicoherence" -> BICOHERENCE;
                    case "Verdict" -> VERDICTS;
                    case "Map" -> CHANNELS;
                    case "Picks" -> PICKS;
                    case "Model" -> MODEL;
                    case "Event SNR" -> EVENT_SNR;
                    case "Energy" -> ENERGY;
                    case "Suggest references" -> SUGGESTIONS;
                    case "Adaptation" -> ADAPTATION;
                    case "Scorecard" -> SCORECARD;
                    case "Recommend" -> RECOMMEND;
                    case "Image" -> IMAGE;
                    case "Markers" -> MARKERS;
                    case "Detections" -> DETECTIONS;
                    default -> null;
                });
    }

    /** What explains a step's method; empty for a plug-in's. */
    public static Optional<Topic> ofStep(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "bandpass", "highpass", "lowpass", "notch" -> FILTERS;
                    case "demean", "detrend", "calibrate", "balance" -> LEVELS;
                    case "resample" -> RESAMPLING;
                    case "select" -> SELECTING;
                    case "whiten" -> WHITENING;
                    case "inject" -> INJECTION;
                    case "generate" -> GENERATING;
                    case "winsorise" -> WINSORISING;
                    case "wiener" -> WIENER;
                    case "cancel" -> CANCELLERS;
                    case "references" -> REFERENCES;
                    case "attach" -> ATTACHING;
                    default -> null;
                });
    }
}
