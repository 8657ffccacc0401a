package org.quell.app.feature.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.LevelTable;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.results.CurrentView;
import org.quell.app.session.results.Levels;
import org.quell.app.task.Computed;
import org.quell.recording.Station;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.MapFigure;
import org.quell.viewer.internal.plot.ReadOut;

/** The stations, coloured by level. A click, or a drag across some, selects their channels. */
public final class MapPane {
    private static final double REACH_PIXELS = 12;

    private final Session session;
    private final FileActions files;
    private final FigureView view;
    private final Placeholder placeholder;
    private final Region band = new Region();
    private final Label references = Widgets.caption();
    private final BooleanProperty inDepth = new SimpleBooleanProperty();
    private final BooleanProperty hasRelief = new SimpleBooleanProperty();
    private List<Station> drawn = List.of();
    private Point2D anchor = Point2D.ZERO;
    private boolean onMap;

    public MapPane(Session session, FigureView view, FileActions files) {
        this.session = session;
        this.files = files;
        this.view = view;
        band.getStyleClass().add("rubber-band");
        band.setManaged(false);
        band.setMouseTransparent(true);
        band.setVisible(false);
        Computed<LevelTable> levels = Levels.of(session).table();
        view.getStyleClass().add("station-map");
        Node side = Widgets.either(inDepth, "Plan", "The stations from above", "Depth", "The stations from the side");
        Node bar = Widgets.bar(Widgets.shownIf(side, hasRelief), references);
        placeholder = new Placeholder(
                new VBox(
                        Widgets.growing(new StackPane(view, band)),
                        Widgets.shownIf(
                                bar, hasRelief.or(references.textProperty().isNotEmpty()))),
                levels);
        view.setOnMousePressed(event -> {
            anchor = new Point2D(event.getX(), event.getY());
            onMap = event.getButton() == MouseButton.PRIMARY
                    && view.hit(event.getX(), event.getY()).isPresent();
        });
        view.setOnMouseDragged(event -> {
            Box box = dragged(event);
            band.resizeRelocate(box.left(), box.top(), box.width(), box.height());
            band.setVisible(onMap);
        });
        view.setOnMouseReleased(event -> {
            if (onMap) {
                select(event);
            }
        });
        AnalysisPane.readOut(
                session,
                view,
                event -> nearest(event)
                        .map(point -> ReadOut.ofPoint(view.plots().get(0).panel(), point)));
        Watch.all(
                this::redraw,
                levels.value(),
                levels.failure(),
                inDepth,
                session.workspace().shown(),
                session.workspace().applied(),
                session.channels().selected(),
                TypeEdits.of(session).selected());
    }

    public Node node() {
        return placeholder.node();
    }

    private void redraw() {
        Optional<ViewState> shown = CurrentView.of(session, List.of());
        Optional<LevelTable> levels = Levels.of(session).table().get();
        if (shown.isEmpty()) {
            placeholder.say("The stations appear here.");
        } else if (MapMeasurement.placed(shown.get().snapshot()).isEmpty()) {
            placeholder.say(MapMeasurement.NO_PLACES, files.loadStationsButton());
        } else if (levels.isEmpty()) {
            placeholder.explain(Levels.of(session).table(), "Computing…");
        } else {
            follow(shown.get().snapshot());
            MapMeasurement measurement = new MapMeasurement(inDepth.get());
            MapMeasurement.Mapped map = new MapMeasurement.Mapped(
                    levels.get(), measurement.settings(shown.get(), measurement.scope(shown.get())));
            references.setText(MapMeasurement.caption(map, !levels.get().plain()));
            view.show(measurement.figure(map));
            placeholder.hide();
        }
    }

    /** Turns to the view that suits new stations, and otherwise keeps the user's choice. */
    private void follow(Snapshot snapshot) {
        List<Station> stations = MapMeasurement.placed(snapshot);
        if (!stations.equals(drawn)) {
            drawn = stations;
            hasRelief.set(MapFigure.hasRelief(stations));
            inDepth.set(MapFigure.isString(stations));
        }
    }

    private void select(MouseEvent event) {
        band.setVisible(false);
        Box box = dragged(event);
        Set<String> codes = (event.isStillSincePress()
                        ? nearest(event).stream()
                        : points().filter(point ->
                                box.contains(pixel(point).getX(), pixel(point).getY())))
                .map(Layer.Point::label)
                .collect(Collectors.toSet());
        session.workspace()
                .applied()
                .get()
                .ifPresent(snapshot -> session.channels()
                        .click(
                                session.channels().listed().get().stream()
                                        .filter(id -> snapshot.project()
                                                .stations()
                                                .find(id)
                                                .filter(station -> codes.contains(MapFigure.label(station)))
                                                .isPresent())
                                        .toList(),
                                event.isShortcutDown() || event.isShiftDown()));
    }

    private Box dragged(MouseEvent event) {
        return new Box(
                Math.min(anchor.getX(), event.getX()),
                Math.min(anchor.getY(), event.getY()),
                Math.abs(event.getX() - anchor.getX()),
                Math.abs(event.getY() - anchor.getY()));
    }

    private Optional<Layer.Point> nearest(MouseEvent event) {
        ToDoubleFunction<Layer.Point> distance = point -> pixel(point).distance(event.getX(), event.getY());
        return points().min(Comparator.comparingDouble(distance))
                .filter(point -> distance.applyAsDouble(point) <= REACH_PIXELS);
    }

    private Stream<Layer.Point> points() {
        return view.plots().stream()
                .flatMap(plot -> plot.panel().layers().stream())
                .flatMap(layer -> layer instanceof Layer.Points points ? points.points().stream() : Stream.empty());
    }

    private Point2D pixel(Layer.Point point) {
        Plot plot = view.plots().get(0);
        return new Point2D(plot.pixelX(point.x()), plot.pixelY(point.y()));
    }
}
