package org.quell.app.feature.eventsnr;

import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.injection.internal.Inject;
import org.quell.injection.internal.UsualEvent;
import org.quell.internal.refusal.Remedy;
import org.quell.step.StepType;
import org.quell.synthetic.internal.Snr;
import org.quell.viewer.internal.pane.FigureView;

/** The injected event's SNR at each station, with its controls. */
final class EventSnrPane {
    static final String STEP = StepType.of(Inject.class).name();

    private EventSnrPane() {}

    /** What an inject step's form starts from, beyond its defaults. An event arrives amid the selection or the view. */
    static Map<String, String> startingTexts(Session session) {
        return session.workspace()
                .applied()
                .get()
                .map(snapshot -> UsualEvent.texts(
                        snapshot.stages()
                                .get(snapshot.history().size())
                                .recording()
                                .layout(),
                        snapshot.project().stations(),
                        session.viewport().measured().middleSeconds()))
                .orElse(Map.of());
    }

    static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        FigureView view = theme.view("Event SNR");
        view.setId("event-snr");
        Button inject = Widgets.button(
                "Inject an event…",
                "Begin a step that adds a synthetic event under the array",
                () -> session.draft().add(STEP, startingTexts(session)));
        return new AnalysisPane(
                        session,
                        view,
                        Analysis.pictured(session, onScreen, new SnrMeasurement()),
                        SnrMeasurement.NO_EVENT,
                        Widgets.choice(
                                session.remembered().property(SnrMeasurement.DEFINITION),
                                List.of(Snr.values()),
                                snr -> switch (snr) {
                                    case RMS -> "RMS";
                                    case PEAK -> "Peak";
                                    case DB -> "dB";
                                },
                                snr -> "The event against the noise after the first break, as " + snr.title()),
                        Widgets.either(
                                session.remembered().flag(SnrMeasurement.PROFILES),
                                "Stations",
                                "Every station, by name",
                                "Profiles",
                                "The stations on the north–south and west–east lines through the array's middle"),
                        Widgets.list(
                                session.remembered().property(SnrMeasurement.TIMES),
                                List.of(SnrMeasurement.Times.values()),
                                SnrMeasurement.Times::title,
                                "When the event is buried: one window is largely chance, and many show what a model predicts"))
                .offering(Remedy.INJECT_EVENT, inject)
                .withFootnote()
                .node();
    }
}
