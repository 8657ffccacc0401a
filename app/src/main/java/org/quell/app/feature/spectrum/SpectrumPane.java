package org.quell.app.feature.spectrum;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.SpectralControls;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.WindowContext;
import org.quell.app.measurement.Picture;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.internal.refusal.Remedy;
import org.quell.viewer.internal.pane.FigureView;

/** The views of spectra and coherence, with their controls. */
final class SpectrumPane {
    private SpectrumPane() {}

    static Node of(WindowContext window, ObservableValue<Boolean> onScreen) {
        Session session = window.session();
        Remembered kept = session.remembered();
        ObjectProperty<SpectrumView> chosen = kept.property(WelchMeasurement.VIEW);
        SpectrumMeasurement usual = new SpectrumMeasurement();
        Analysis<Picture> analysis = Analysis.pictured(
                session,
                onScreen,
                usual.activity(),
                usual.choices(),
                state -> state.get(WelchMeasurement.VIEW).measurement(state));
        Supplier<Optional<ChannelSpectraMeasurement.Rows>> rows = () -> analysis.result()
                .get()
                .filter(ChannelSpectraMeasurement.Rows.class::isInstance)
                .map(ChannelSpectraMeasurement.Rows.class::cast);

        FigureView view = window.theme().view("Spectrum");
        view.axes().delegateScale("Frequency", kept.flag(WelchMeasurement.LOGARITHMIC));
        view.setOnMouseClicked(event -> view.hit(event.getX(), event.getY())
                .filter(hit -> event.getButton() == MouseButton.PRIMARY)
                .flatMap(hit -> rows.get().map(map -> map.at(hit.y())))
                .ifPresent(id -> {
                    session.channels().click(List.of(id), event.isShortcutDown());
                    session.channels().reveal(id);
                }));
        CheckBox lines = Widgets.tick(
                "Lines",
                "Label spectral lines, and each harmonic comb as its fundamental × its number of lines",
                kept.flag(WelchMeasurement.LINES));
        Node smoothing = Widgets.list(
                kept.property(WelchMeasurement.SMOOTHING_OCTAVES),
                WelchMeasurement.WIDTHS_OCTAVES,
                octaves -> (octaves < 1 ? "1/" : "") + Math.round(1 / octaves) + " octave",
                "The width of the bands that power is averaged over");
        Label problems = Widgets.paragraph("", Styles.WARNING, "footnote");
        problems.setId("spectrum-problems");
        problems.textProperty()
                .bind(analysis.result()
                        .value()
                        .map(picture -> picture.orElse(null) instanceof OverlayMeasurement.Overlaid overlaid
                                ? String.join(" ", overlaid.problems())
                                : ""));
        Node pane = new AnalysisPane(
                        session,
                        view,
                        analysis,
                        "The spectra of the shown channels appear here.",
                        Widgets.list(
                                chosen,
                                List.of(SpectrumView.values()),
                                SpectrumView::label,
                                "What to show of the spectra"),
                        SpectralControls.frequencyAxis(kept.flag(WelchMeasurement.LOGARITHMIC)),
                        SpectralControls.segment(
                                session,
                                WelchMeasurement.SEGMENT,
                                "Longer ones resolve finer lines; shorter ones give a smoother curve"),
                        Widgets.shownIf(lines, chosen.isEqualTo(SpectrumView.OVERLAY)),
                        Widgets.shownIf(new OverlayControls(window).node(), chosen.isEqualTo(SpectrumView.OVERLAY)),
                        Widgets.shownIf(smoothing, chosen.isEqualTo(SpectrumView.PROBABILITY)))
                .hinting(() -> rows.get().map(map -> "A click selects a channel"))
                .offering(Remedy.LOAD_STATIONS, window.files().loadStationsButton())
                .withFootnote()
                .node();
        return new VBox(Widgets.growing(pane), problems);
    }
}
