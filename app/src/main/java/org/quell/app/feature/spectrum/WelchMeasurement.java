package org.quell.app.feature.spectrum;

import java.util.List;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SegmentSetting;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewState;
import org.quell.internal.Numbers;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.spectral.EstimableBins;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.statistics.internal.spectral.Ppsd;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.viewer.internal.plot.SpectralAxes;

/** What the measurements on Welch's segments share: their choices, their scope and how their captions begin. */
interface WelchMeasurement<S, R> extends Measurement<S, R> {
    /** The widths of the probabilistic PSD's bands. */
    List<Double> WIDTHS_OCTAVES = List.of(Ppsd.STEP_OCTAVES, 0.5, 1.0);

    SegmentSetting SEGMENT = SegmentSetting.of("spectrumSegmentSeconds", SegmentRule::choices);
    Setting<SpectrumView> VIEW = Setting.choice("spectrumView", List.of(SpectrumView.values()), SpectrumView.OVERLAY)
            .storedOnly();
    Setting<Double> SMOOTHING_OCTAVES = Setting.choice("spectrumSmoothingOctaves", WIDTHS_OCTAVES, Ppsd.STEP_OCTAVES);

    /** Whether lines and combs are labelled. */
    Setting<Boolean> LINES = Setting.flag("spectrumLines", true);

    Setting<Boolean> LOGARITHMIC = Setting.flag("spectrumLogarithmic", true);

    @Override
    default String activity() {
        return "Estimating spectra";
    }

    @Override
    default List<Setting<?>> choices() {
        return List.of(
                SEGMENT.setting(),
                VIEW,
                SMOOTHING_OCTAVES,
                LINES,
                LOGARITHMIC,
                OverlayMeasurement.ROWS,
                OverlayMeasurement.ALTERNATIVES);
    }

    @Override
    default Scope scope(ViewState view) {
        return view.summarised().onTypes(view.channels().shown());
    }

    static SpectralAxes axes(SettingValues choices, KeptBand band) {
        return new SpectralAxes(choices.get(LOGARITHMIC), band);
    }

    /** The chosen segment, or else the rule's. */
    static double segmentSeconds(ViewState view, Scope scope, SegmentRule rule) {
        return SEGMENT.in(view, () -> rule.seconds(scope.after().recording().sampling(), scope.excerpts(0)));
    }

    static String caption(Scope scope, Excerpts excerpts, double segmentSeconds, int segmentsInWindow) {
        return "Over " + scope.describe(excerpts) + scope.notes(excerpts, segmentsInWindow * segmentSeconds) + "; "
                + Numbers.format(segmentSeconds) + " s segments"
                + (scope.keptBand().highHz() < EstimableBins.LOWEST / segmentSeconds
                        ? " (too short for the filter's band, so all that is drawn is leakage)"
                        : "");
    }
}
