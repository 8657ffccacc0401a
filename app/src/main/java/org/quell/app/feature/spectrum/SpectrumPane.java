package org.quell.app.feature.spectrum;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.input.MouseButton;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.SpectralControls;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.internal.Remedy;
import org.quell.viewer.internal.pane.FigureView;

/** The views of spectra and coherence, with their controls. */
public final class SpectrumPane {
    private SpectrumPane() {}

    public static Node of(Session session, Theme theme, FileActions files, ObservableValue<Boolean> onScreen) {
        Spectrum spectrum = new Spectrum(session, onScreen);

        FigureView view = theme.view("Spectrum");
        view.setOnMouseClicked(event -> view.hit(event.getX(), event.getY())
                .filter(hit -> event.getButton() == MouseButton.PRIMARY)
                .ifPresent(hit -> spectrum.click(hit.y(), event.isShortcutDown())));
        CheckBox lines = Widgets.tick(
                "Lines",
                "Label spectral lines, and each harmonic comb as its fundamental × its number of lines",
                spectrum.labelled());
        Node smoothing = Widgets.list(
                spectrum.smoothingOctaves(),
                Spectrum.SMOOTHING_OCTAVES,
                octaves -> (octaves < 1 ? "1/" : "") + Math.round(1 / octaves) + " octave",
                "The width of the bands that power is averaged over");
        return new AnalysisPane(
                        session,
                        view,
                        spectrum.analysis(),
                        "The spectra of the shown channels appear here.",
                        Widgets.list(
                                spectrum.view(),
                                List.of(SpectrumView.values()),
                                SpectrumView::label,
                                "What to show of the spectra"),
                        SpectralControls.frequencyAxis(spectrum.logarithmic()),
                        SpectralControls.segment(
                                spectrum.segment(),
                                "Longer ones resolve finer lines; shorter ones give a smoother curve"),
                        Widgets.shownIf(lines, spectrum.view().isEqualTo(SpectrumView.OVERLAY)),
                        Widgets.shownIf(smoothing, spectrum.view().isEqualTo(SpectrumView.PROBABILITY)))
                .offering(Remedy.LOAD_STATIONS, files.loadStationsButton())
                .node();
    }
}
