package org.quell.app.window;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.quell.app.model.Desk;
import org.quell.app.model.Interval;
import org.quell.app.model.Surveys;
import org.quell.app.model.Watch;
import org.quell.app.task.Computed;
import org.quell.viewer.internal.pane.FigureView;

/** The whole recording at a glance. A click goes there, and Shift+drag selects. */
final class OverviewStrip {
    private static final double HEIGHT = 62;

    private final Desk desk;
    private final FigureView view;
    private final StackPane stack;
    private double anchorSeconds;
    private boolean selecting;

    OverviewStrip(Desk desk, Theme theme) {
        this.desk = desk;
        Computed<Surveys.Strip> strip = desk.surveys().strip();
        view = Exportable.pane("Overview", theme.view("Overview"));
        Exportable.offer(view, desk.surveys()::printable);
        Exportable.pendingWhile(view, strip.pending()::get);
        view.setMinHeight(HEIGHT);
        view.setPrefHeight(HEIGHT);
        Tooltip.install(
                view,
                Widgets.tooltip(
                        "The whole recording: the median channel (blue) and the loudest (grey), in dB over their usual levels."
                                + " Click to go there; Shift+drag selects."));
        Button retry = Widgets.button(
                "Survey the recording", "Draws this overview and flags faulty channels", strip::resumeAll);
        stack = new StackPane(view, Widgets.shownIf(retry, strip.failure().map(Optional::isPresent)));
        Widgets.shownIf(stack, desk.workspace().opened());
        Watch.all(
                () -> desk.surveys().figure().ifPresent(view::show),
                desk.workspace().applied(),
                desk.viewport().window(),
                desk.viewport().selection(),
                desk.markers().all(),
                desk.markers().selected(),
                strip.value());
        view.setOnMousePressed(event -> {
            selecting = event.isShiftDown();
            anchorSeconds = seconds(event.getX());
            follow(event);
        });
        view.setOnMouseDragged(this::follow);
        view.setOnScroll(event -> desk.viewport()
                .zoom(
                        TraceGestures.zoomFactor(event),
                        desk.viewport().window().get().middleSeconds()));
    }

    Node node() {
        return stack;
    }

    private void follow(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (selecting) {
            desk.viewport().select(Interval.between(anchorSeconds, seconds(event.getX())));
        } else {
            desk.viewport().centreOn(seconds(event.getX()));
        }
    }

    private double seconds(double pixel) {
        return view.plots().isEmpty() ? 0 : view.plots().get(0).valueX(pixel);
    }
}
