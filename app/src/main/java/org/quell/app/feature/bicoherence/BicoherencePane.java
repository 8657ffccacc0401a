package org.quell.app.feature.bicoherence;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.SpectralControls;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.viewer.internal.pane.FigureView;

/** The plane of bicoherence or tricoherence, with its controls. */
public final class BicoherencePane {
    private BicoherencePane() {}

    public static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        Bicoherence model = new Bicoherence(session, onScreen);
        FigureView view = theme.view("Bicoherence");
        view.setId("bicoherence");
        TextField third = Widgets.automatic("f3", "The slice's f3 in Hz. Auto is a tenth of Nyquist", 3);
        third.textProperty().bindBidirectional(model.thirdHz());
        AnalysisPane pane = new AnalysisPane(
                session,
                view,
                model.analysis(),
                "The phase coupling between the selection's frequencies appears here.",
                Widgets.either(
                        model.sliced(),
                        "Bi",
                        "Bicoherence: the coupling of f1 and f2 with their sum",
                        "Tri",
                        "Tricoherence: the coupling of f1, f2 and one f3 with their sum"),
                Widgets.shownIf(SpectralControls.labelled("f3 (Hz)", third), model.sliced()),
                SpectralControls.segment(model.segment(), "Auto takes 2 s, or less so that the span holds thirty"),
                SpectralControls.normalisation(model.normalisation()),
                Widgets.either(
                        model.significantOnly(),
                        "All",
                        "Colour every cell",
                        "Significant",
                        "Colour only the cells above the level that Gaussian noise passes 5 % of the time"));
        view.setOnMouseClicked(
                event -> view.hit(event.getX(), event.getY()).ifPresent(hit -> model.pick(hit.panel(), hit.y())));
        AnalysisPane.readOut(
                session,
                view,
                event -> view.hit(event.getX(), event.getY())
                        .flatMap(hit -> model.analysis()
                                .result()
                                .get()
                                .map(planes -> planes.readOut(hit.panel(), hit.x(), hit.y()))));
        return pane.withFootnote().node();
    }
}
