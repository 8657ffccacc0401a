package org.quell.app.feature.spectrum;

import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.ViewState;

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

    /** What measures this view of the chosen times and overlays. */
    Measurement<?, ?> measurement(ViewState view) {
        return switch (this) {
            case OVERLAY ->
                OverlayMeasurement.suits(view.settings())
                        ? new OverlayMeasurement()
                        : TypeSpectraMeasurement.suits(view.summary().types())
                                ? new TypeSpectraMeasurement()
                                : new SpectrumMeasurement();
            case PROBABILITY -> new PpsdMeasurement();
            case CHANNELS -> new ChannelSpectraMeasurement();
            case COHERENCE -> new CoherenceMeasurement(false);
            case DISTANCE -> new CoherenceMeasurement(true);
        };
    }
}
