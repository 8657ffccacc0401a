package org.quell.app.feature.cancellation;

import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Setting;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.internal.refusal.Remedy;
import org.quell.viewer.internal.pane.FigureView;

/** The cancellers' learning curves or filter. */
final class CancellerPane {
    static final Setting<Showing> SHOWING = Setting.choice(
                    "cancellerShowing", List.of(Showing.values()), Showing.LEARNING)
            .storedOnly();

    /** What is drawn. */
    enum Showing {
        LEARNING,
        RESPONSE
    }

    private CancellerPane() {}

    static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        FigureView view = theme.view("Canceller");
        view.setId("canceller");
        Node choice = Widgets.choice(
                session.remembered().property(SHOWING),
                List.of(Showing.values()),
                showing -> showing == Showing.LEARNING ? "Learning curve" : "Filter response",
                showing -> showing == Showing.LEARNING
                        ? "The decibels removed against time"
                        : "The gain from each reference to the first selected channel");
        Button add = Widgets.button(
                "Cancel interference…",
                "Begin a cancel step",
                () -> session.draft().add("cancel", Map.of()));
        Measurement<?, ?> learning = new LearningMeasurement();
        Measurement<?, ?> filter = new FilterMeasurement();
        Analysis<Picture> analysis = Analysis.pictured(
                session,
                onScreen,
                learning.activity(),
                List.of(SHOWING),
                shown -> shown.get(SHOWING) == Showing.LEARNING ? learning : filter);
        return new AnalysisPane(session, view, analysis, LearningMeasurement.NO_STEP, choice)
                .offering(Remedy.ADD_CANCELLER, add)
                .node();
    }
}
