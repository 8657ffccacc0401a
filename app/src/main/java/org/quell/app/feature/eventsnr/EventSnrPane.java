package org.quell.app.feature.eventsnr;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.internal.Remedy;
import org.quell.synthetic.internal.Snr;
import org.quell.viewer.internal.pane.FigureView;

/** The injected event's SNR at each station, with its controls. */
public final class EventSnrPane {
    private EventSnrPane() {}

    public static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        EventSnr model = new EventSnr(session, onScreen);
        FigureView view = theme.view("Event SNR");
        view.setId("event-snr");
        Button inject = Widgets.button(
                "Inject an event…",
                "Begin a step that adds a synthetic event under the array",
                () -> session.draft().add("inject", EventSnr.startingTexts(session, "inject")));
        return new AnalysisPane(
                        session,
                        view,
                        model.analysis(),
                        EventSnr.NO_EVENT,
                        Widgets.choice(
                                model.definition(),
                                List.of(Snr.values()),
                                snr -> switch (snr) {
                                    case RMS -> "RMS";
                                    case PEAK -> "Peak";
                                    case DB -> "dB";
                                },
                                snr -> "The event against the noise after the first break, as " + snr.title()),
                        Widgets.either(
                                model.profiles(),
                                "Stations",
                                "Every station, by name",
                                "Profiles",
                                "The stations on the north–south and west–east lines through the array's middle"),
                        Widgets.list(
                                model.times(),
                                List.of(EventSnr.Times.values()),
                                EventSnr.Times::title,
                                "When the event is buried: one window is largely chance, and many show what a model predicts"))
                .offering(Remedy.INJECT_EVENT, inject)
                .withFootnote()
                .node();
    }
}
