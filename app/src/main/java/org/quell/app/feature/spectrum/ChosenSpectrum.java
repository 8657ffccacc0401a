package org.quell.app.feature.spectrum;

import java.util.function.Function;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;

/** The measurement of whichever {@link SpectrumView} is chosen, for the pane and its figures. */
final class ChosenSpectrum implements WelchMeasurement<ChosenSpectrum.Chosen<?, ?>, Function<SettingValues, Picture>> {
    /** A measurement with its settings. */
    record Chosen<S, R>(Measurement<S, R> measurement, S settings) {
        static <S, R> Chosen<S, R> of(Measurement<S, R> measurement, ViewState view, Scope scope) {
            return new Chosen<>(measurement, measurement.settings(view, scope));
        }

        Function<SettingValues, Picture> measure(Scope scope, Work work) {
            R result = measurement.measure(scope, settings, work);
            return choices -> measurement.picture(result, choices);
        }
    }

    @Override
    public Scope scope(ViewState view) {
        return measurement(view).scope(view);
    }

    @Override
    public Chosen<?, ?> settings(ViewState view, Scope scope) {
        return Chosen.of(measurement(view), view, scope);
    }

    @Override
    public Function<SettingValues, Picture> measure(Scope scope, Chosen<?, ?> chosen, Work work) {
        return chosen.measure(scope, work);
    }

    @Override
    public Picture picture(Function<SettingValues, Picture> drawing, SettingValues choices) {
        return drawing.apply(choices);
    }

    private static Measurement<?, ?> measurement(ViewState view) {
        return switch (view.get(VIEW)) {
            case OVERLAY -> TypeSpectraMeasurement.suits(view.summary().types()) ? new TypeSpectraMeasurement() : new SpectrumMeasurement();
            case PROBABILITY -> new PpsdMeasurement();
            case CHANNELS -> new ChannelSpectraMeasurement();
            case COHERENCE -> new CoherenceMeasurement(false);
            case DISTANCE -> new CoherenceMeasurement(true);
        };
    }
}
