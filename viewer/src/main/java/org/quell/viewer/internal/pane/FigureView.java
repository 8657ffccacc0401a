package org.quell.viewer.internal.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.paint.FigurePainter;
import org.quell.viewer.internal.paint.Margins;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.paint.PanelLayout;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.plot.FigureWords;

/**
 * Shows a figure with the user's adjustments, as a ChartFX chart for each panel or strip. Titles, legends, colour bars and
 * tables are painted behind the charts. It is redrawn at most once a frame.
 */
public final class FigureView extends Region {
    private Canvas canvas = new Canvas();
    private CanvasSurface surface = new CanvasSurface(canvas);
    private final Group charts = new Group();
    private final ObjectProperty<Adjustments> adjustments = new SimpleObjectProperty<>(Adjustments.NONE);
    private final PlotAxes axes = new PlotAxes(this, adjustments);
    private final BooleanProperty boxZoom = new SimpleBooleanProperty();
    private final List<Runnable> afterPainting = new ArrayList<>();
    private Figure painted = new Figure(List.of());
    private List<PanelLayout> layouts = List.of();
    private boolean adjustable = true;
    private Figure figure = new Figure(List.of());
    private Palette palette = Palette.LIGHT;
    private List<Plot> plots = List.of();
    private OptionalDouble cursor = OptionalDouble.empty();
    private final ReadOnlyObjectWrapper<Margins> needed = new ReadOnlyObjectWrapper<>(Margins.NONE);
    private Margins least = Margins.NONE;
    private boolean stale;
    private boolean asleep;

    // Not a layout pass: asking for one climbs the whole window, and asking for a local one is lost while hidden.
    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long nowNanos) {
            paint();
        }
    };

    /** A point of a panel, in the units of its axes. */
    public record Hit(int panel, Plot plot, double x, double y) {}

    public FigureView() {
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        charts.setManaged(false);
        charts.setAutoSizeChildren(false);
        getChildren().addAll(canvas, charts);
        PlotGestures.install(this);
        // A chart has room for labels beyond the view's edges, which must not take a neighbour's clicks.
        Rectangle edges = new Rectangle();
        edges.widthProperty().bind(widthProperty());
        edges.heightProperty().bind(heightProperty());
        setClip(edges);
        adjustments.addListener((property, before, after) -> invalidate());
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setMinSize(0, 0);
        setPrefSize(300, 200);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .addListener((property, before, after) -> invalidate());
    }

    /** The figure as it was given, without the adjustments. */
    public Figure figure() {
        return figure;
    }

    public void show(Figure shown) {
        figure = shown;
        invalidate();
    }

    /** Runs an action whenever the panels have been laid out afresh. */
    public void afterPainting(Runnable action) {
        afterPainting.add(action);
    }

    public ObjectProperty<Adjustments> adjustments() {
        return adjustments;
    }

    public PlotAxes axes() {
        return axes;
    }

    /** While this is set, the next drag zooms to a box, whatever a drag does otherwise. */
    public BooleanProperty boxZoom() {
        return boxZoom;
    }

    /** Keeps the first limits, for a view that serves to move about in another. */
    public void fixLimits() {
        adjustable = false;
    }

    /** Whether it shows a plot, and not just a table, whose limits the user may set. */
    public boolean isAdjustable() {
        return adjustable && !plots.isEmpty();
    }

    /** Lays a node over the figure. It places itself. */
    public void overlay(Node node) {
        node.setManaged(false);
        getChildren().add(node);
    }

    public Palette palette() {
        return palette;
    }

    public void setPalette(Palette changed) {
        palette = changed;
        setBackground(Background.fill(CanvasSurface.colour(changed.colour(Ink.GROUND))));
        invalidate();
    }

    /** The margins that the labels needed when they were last drawn. */
    public ReadOnlyObjectProperty<Margins> neededMargins() {
        return needed.getReadOnlyProperty();
    }

    /** Widens the panels' margins, to line them up with another view's. */
    public void setLeastMargins(Margins margins) {
        if (!margins.equals(least)) {
            least = margins;
            invalidate();
        }
    }

    /** Device pixels to a logical one. */
    public double renderScale() {
        Window window = getScene() == null ? null : getScene().getWindow();
        return window == null ? 1 : window.getRenderScaleX();
    }

    /** Draws a line at a value of x in every panel, without redrawing the figure. */
    public void setCursorX(OptionalDouble x) {
        cursor = x;
        panelCharts().forEach(chart -> chart.showCursor(x));
    }

    /** The panels as they were last drawn. */
    public List<Plot> plots() {
        return plots;
    }

    /** The panel whose data area holds a point of this view. */
    public Optional<Hit> hit(double x, double y) {
        return IntStream.range(0, plots.size())
                .filter(index -> plots.get(index).area().contains(x, y))
                .mapToObj(index -> new Hit(
                        index,
                        plots.get(index),
                        plots.get(index).valueX(x),
                        plots.get(index).valueY(y)))
                .findFirst();
    }

    /** Gives up the view's pixels, and draws nothing until it is woken. It is for a view that is out of sight. */
    public void sleep() {
        asleep = true;
        stale = false;
        nextFrame.stop();
        // A canvas keeps its textures for as long as it lives.
        canvas = new Canvas();
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        charts.getChildren().clear();
        surface = new CanvasSurface(canvas);
        getChildren().set(0, canvas);
    }

    public void wake() {
        asleep = false;
        invalidate();
    }

    /** Whether the latest figure is still to be drawn. */
    public boolean isStale() {
        return stale;
    }

    /** The description is put into words only when a screen reader asks for it. */
    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.HELP
                ? FigureWords.of(adjustments.get().applyTo(figure))
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    protected void layoutChildren() {
        if (!asleep && (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight())) {
            paint();
        }
    }

    Optional<PlotTarget> targetAt(double x, double y) {
        return PlotTarget.at(painted, layouts, x, y);
    }

    Optional<String> legendAt(double x, double y) {
        paintIfStale();
        return PlotTarget.legendAt(painted, layouts, x, y, adjustments.get()::text);
    }

    void paintIfStale() {
        if (stale) {
            paint();
        }
    }

    private void paint() {
        nextFrame.stop();
        stale = false;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        surface.beginFrame(renderScale());
        Box page = new Box(0, 0, getWidth(), getHeight());
        FigurePainter.Frame frame =
                FigurePainter.paintFrame(adjustments.get().applyOnScreen(figure), surface, palette, page, least);
        surface.endFrame();
        layouts = frame.panels();
        plots = frame.plots();
        placeCharts();
        painted = figure;
        needed.set(frame.needed());
        afterPainting.forEach(Runnable::run);
    }

    private void invalidate() {
        if (!asleep) {
            stale = true;
            nextFrame.start();
        }
    }

    private void placeCharts() {
        List<Node> nodes = charts.getChildren();
        nodes.subList(Math.min(nodes.size(), plots.size()), nodes.size()).clear();
        int index = 0;
        for (PanelLayout layout : layouts) {
            for (PanelLayout.Part part : layout.parts()) {
                if (index == nodes.size()) {
                    nodes.add(new PanelChart());
                    // This may be after the pulse's pass over styles, which gives the chart's controls their skins.
                    nodes.get(index).applyCss();
                }
                PanelChart chart = (PanelChart) nodes.get(index++);
                chart.show(part, layout.parts().size() > 1, palette, renderScale());
                chart.showCursor(cursor);
                chart.draw();
            }
        }
    }

    private Stream<PanelChart> panelCharts() {
        return charts.getChildren().stream().map(PanelChart.class::cast);
    }
}
