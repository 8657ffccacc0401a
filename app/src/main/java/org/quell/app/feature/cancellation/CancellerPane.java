package org.quell.app.feature.cancellation;

import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.internal.Remedy;
import org.quell.viewer.internal.pane.FigureView;

/** The cancellers' learning curves or filter. */
public final class CancellerPane {
    private CancellerPane() {}

    public static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        Canceller model = new Canceller(session, onScreen);
        FigureView view = theme.view("Canceller");
        view.setId("canceller");
        Node choice = Widgets.choice(
                model.showing(),
                List.of(Canceller.Showing.values()),
                showing -> showing == Canceller.Showing.LEARNING ? "Learning curve" : "Filter response",
                showing -> showing == Canceller.Showing.LEARNING
                        ? "The decibels removed against time"
                        : "The gain from each reference to the first selected channel");
        Button add = Widgets.button(
                "Cancel interference…",
                "Begin a cancel step",
                () -> session.draft().add("cancel", Map.of()));
        return new AnalysisPane(session, view, model.analysis(), Canceller.NO_STEP, choice)
                .offering(Remedy.ADD_CANCELLER, add)
                .node();
    }
}
