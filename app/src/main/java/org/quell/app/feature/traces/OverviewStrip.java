package org.quell.app.feature.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Theme;
import org.quell.app.controls.TimeGestures;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Marks;
import org.quell.app.measurement.Printable;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.Markers;
import org.quell.app.session.results.Surveys;
import org.quell.app.task.Computed;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.OverviewFigure;

/** The whole recording at a glance. A click goes there, and Shift+drag selects. */
final class OverviewStrip {
    static final String TITLE = "Overview";

    private static final double HEIGHT = 62;

    private final Session session;
    private final FigureView view;
    private final StackPane stack;
    private double anchorSeconds;
    private boolean selecting;

    OverviewStrip(Session session, Theme theme) {
        this.session = session;
        Computed<Surveys.Strip> strip = Surveys.of(session).strip();
        view = Exportable.pane(TITLE, theme.view(TITLE));
        view.fixLimits();
        Exportable.offer(view, this::printable);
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
        Widgets.shownIf(stack, session.workspace().opened());
        Watch.all(
                () -> figure().ifPresent(view::show),
                session.workspace().applied(),
                session.viewport().window(),
                session.viewport().selection(),
                Markers.of(session).all(),
                Markers.of(session).selected(),
                strip.value());
        view.setOnMousePressed(event -> {
            selecting = event.isShiftDown();
            anchorSeconds = seconds(event.getX());
            follow(event);
        });
        view.setOnMouseDragged(this::follow);
        view.setOnScroll(event -> session.viewport()
                .zoom(
                        TimeGestures.zoomFactor(event),
                        session.viewport().window().get().middleSeconds()));
    }

    Node node() {
        return stack;
    }

    /** The strip with the visible window marked. Without a survey it still serves to move about. */
    private Optional<Figure> figure() {
        return session.workspace().applied().get().map(snapshot -> {
            Interval window = session.viewport().window().get();
            List<Layer> marks = new ArrayList<>(Marks.of(
                    snapshot,
                    session.viewport().selection().get(),
                    Markers.of(session).overview(),
                    false));
            marks.add(new Layer.Shade("", window.fromSeconds(), window.toSeconds(), Ink.TEXT));
            return overview().orElse(OverviewFigure.NONE).figure(snapshot.source(), marks);
        });
    }

    private Optional<Printable> printable() {
        return session.workspace()
                .applied()
                .get()
                .flatMap(snapshot -> overview().map(overview -> Printable.of(OverviewPicture.of(snapshot, overview))));
    }

    private Optional<OverviewFigure> overview() {
        return Surveys.of(session).strip().get().map(Surveys.Strip::overview);
    }

    private void follow(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (selecting) {
            session.viewport().select(Interval.between(anchorSeconds, seconds(event.getX())));
        } else {
            session.viewport().centreOn(seconds(event.getX()));
        }
    }

    private double seconds(double pixel) {
        return view.plots().isEmpty() ? 0 : view.plots().get(0).valueX(pixel);
    }
}
