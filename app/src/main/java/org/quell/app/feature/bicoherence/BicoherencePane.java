package org.quell.app.feature.bicoherence;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.SpectralControls;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Picture;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.viewer.internal.pane.FigureView;

/** The plane of bicoherence or tricoherence, with its controls. */
final class BicoherencePane {
    private BicoherencePane() {}

    static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        Remembered kept = session.remembered();
        BooleanProperty sliced = kept.flag(BicoherenceMeasurement.SLICED);
        ObjectProperty<Double> cutHz = kept.unstored(BicoherenceMeasurement.CUT_HZ);
        Analysis<Picture> analysis = Analysis.pictured(session, onScreen, new BicoherenceMeasurement());
        Supplier<Optional<BicoherenceMeasurement.Planes>> shown =
                () -> analysis.result().get().map(BicoherenceMeasurement.Planes.class::cast);
        FigureView view = theme.view("Bicoherence");
        view.setId("bicoherence");
        TextField third = Widgets.automatic("f3", "The slice's f3 in Hz. Auto is a tenth of Nyquist", 3);
        third.textProperty().bindBidirectional(kept.property(BicoherenceMeasurement.THIRD_HZ));
        AnalysisPane pane = new AnalysisPane(
                session,
                view,
                analysis,
                "The phase coupling between the selection's frequencies appears here.",
                Widgets.either(
                        sliced,
                        "Bi",
                        "Bicoherence: the coupling of f1 and f2 with their sum",
                        "Tri",
                        "Tricoherence: the coupling of f1, f2 and one f3 with their sum"),
                Widgets.shownIf(SpectralControls.labelled("f3 (Hz)", third), sliced),
                SpectralControls.segment(
                        session,
                        BicoherenceMeasurement.SEGMENT,
                        "Auto takes 2 s, or less so that the span holds thirty"),
                SpectralControls.normalisation(kept.property(BicoherenceMeasurement.NORMALISATION)),
                Widgets.either(
                        kept.flag(BicoherenceMeasurement.SIGNIFICANT_ONLY),
                        "All",
                        "Colour every cell",
                        "Significant",
                        "Colour only the cells above the level that Gaussian noise passes 5 % of the time"));
        // A click on a plane moves the cut there, and one on the cut's own panel moves it back to the peak.
        view.setOnMouseClicked(event -> view.hit(event.getX(), event.getY())
                .flatMap(hit ->
                        shown.get().map(planes -> hit.panel() < planes.sheets().size() ? hit.y() : Double.NaN))
                .ifPresent(cutHz::set));
        AnalysisPane.readOut(
                session,
                view,
                event -> view.hit(event.getX(), event.getY())
                        .flatMap(hit -> shown.get().map(planes -> planes.readOut(hit.panel(), hit.x(), hit.y()))));
        return pane.withFootnote().node();
    }
}
