package org.quell.app.window;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.quell.app.model.Desk;
import org.quell.app.model.EventSnr;
import org.quell.synthetic.internal.Snr;
import org.quell.viewer.internal.pane.FigureView;

/** The injected event's SNR at each station, with its controls. */
final class EventSnrPane {
    private EventSnrPane() {}

    static Node of(Desk desk, Theme theme, ObservableValue<Boolean> onScreen) {
        EventSnr model = new EventSnr(desk, onScreen);
        FigureView view = theme.view("Event SNR");
        view.setId("event-snr");
        Button inject = Widgets.button(
                "Inject an event…",
                "Begin a step that adds a synthetic event under the array",
                () -> desk.draft().add("inject", EventSnr.startingTexts(desk, "inject")));
        return new AnalysisPane(
                        desk,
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
                .offering(EventSnr.NO_EVENT, inject)
                .withFootnote()
                .node();
    }
}
