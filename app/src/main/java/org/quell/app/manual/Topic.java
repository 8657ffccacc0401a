package org.quell.app.manual;

import java.util.Optional;

/**
 * A place in the manual that the program leads to. A feature names its own, and a test holds each to a page and a heading that exist.
 *
 * @param name a page, perhaps with a heading after #
 */
public record Topic(String name) {
    public static final Topic CONTENTS = new Topic("contents#manual");
    public static final Topic TUTORIAL = new Topic("tutorial");
    public static final Topic CHOOSING = new Topic("choosing");
    public static final Topic KEYS = new Topic("keys");
    public static final Topic STEPS = new Topic("steps");
    public static final Topic WINDOW = new Topic("window");
    public static final Topic TRACES = new Topic("window#traces");
    public static final Topic CHANNELS = new Topic("window#channels-and-map");
    public static final Topic HISTORY = new Topic("window#history");
    public static final Topic IMPORT = new Topic("window#import-summary");
    public static final Topic FAULTS = new Topic("window#when-something-goes-wrong");
    public static final Topic PROJECTS = new Topic("projects#nothing-is-lost");
    public static final Topic RATES = new Topic("formats#one-time-axis");
    public static final Topic STATION_TABLES = new Topic("stations#ambiguous-tables");
    public static final Topic MARKERS = new Topic("markers#in-the-window");
    public static final Topic CACHE = new Topic("cache");
    public static final Topic ARCHIVES = new Topic("batch");
    public static final Topic EXPORT = new Topic("figures#the-dialog");
    public static final Topic NOISE_TYPES = new Topic("noise-types#in-the-window");
    public static final Topic MODEL_LIBRARY = new Topic("models#the-library");
    public static final Topic GENERATING = new Topic("models#generating");
    public static final Topic COMPOSER = new Topic("models#composing");
    public static final Topic INJECTION = new Topic("semi-synthetics");
    public static final Topic FILTERS = new Topic("conditioning#filters");
    public static final Topic LEVELS = new Topic("conditioning#means-trends-and-levels");
    public static final Topic RESAMPLING = new Topic("conditioning#resampling");
    public static final Topic SELECTING = new Topic("conditioning#selecting-channels");
    public static final Topic WHITENING = new Topic("whitening");
    public static final Topic WINSORISING = new Topic("wiener#winsorise");
    public static final Topic WIENER = new Topic("wiener#wiener");
    public static final Topic CANCELLERS = new Topic("cancellation#methods");
    public static final Topic REFERENCES = new Topic("cancellation#references");
    public static final Topic ATTACHING = new Topic("references#attach");
    public static final Topic TEST_EVENTS = new Topic("scorecard#the-test-events");
    public static final Topic GRID = new Topic("imaging#travel-times-and-the-grid");
    public static final Topic VELOCITIES = new Topic("imaging#velocity-files");

    public Link link() {
        return Link.named(name);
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
