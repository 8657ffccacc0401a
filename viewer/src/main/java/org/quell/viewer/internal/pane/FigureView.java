package org.quell.viewer.internal.pane;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.paint.FigurePainter;
import org.quell.viewer.internal.paint.Margins;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.plot.FigureWords;

/** Shows a figure, redrawn at most once a frame, and tells which values lie under the pointer. */
public final class FigureView extends Region {
    private Canvas canvas = new Canvas();
    private CanvasSurface surface = new CanvasSurface(canvas);
    private final Group cursors = new Group();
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
        cursors.setManaged(false);
        cursors.setMouseTransparent(true);
        getChildren().addAll(canvas, cursors);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setMinSize(0, 0);
        setPrefSize(300, 200);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .addListener((property, before, after) -> invalidate());
    }

    public Figure figure() {
        return figure;
    }

    public void show(Figure shown) {
        figure = shown;
        invalidate();
    }

    public void setPalette(Palette changed) {
        palette = changed;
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
        placeCursors();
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
                ? FigureWords.of(figure)
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    protected void layoutChildren() {
        if (!asleep && (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight())) {
            paint();
        }
    }

    private void paint() {
        nextFrame.stop();
        stale = false;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        surface.beginFrame(renderScale());
        FigurePainter.Page page = FigurePainter.paint(figure, surface, palette, getWidth(), getHeight(), least);
        surface.endFrame();
        plots = page.plots();
        placeCursors();
        needed.set(page.needed());
    }

    private void invalidate() {
        if (!asleep) {
            stale = true;
            nextFrame.start();
        }
    }

    private void placeCursors() {
        while (cursors.getChildren().size() < plots.size()) {
            cursors.getChildren().add(new Rectangle(1, 1));
        }
        for (int index = 0; index < cursors.getChildren().size(); index++) {
            Rectangle line = (Rectangle) cursors.getChildren().get(index);
            line.setVisible(false);
            if (index < plots.size() && cursor.isPresent()) {
                Box area = plots.get(index).area();
                line.setX(Math.floor(plots.get(index).pixelX(cursor.getAsDouble())));
                line.setY(area.top());
                line.setHeight(area.height());
                // A map of levels is mostly dark in either theme.
                boolean onMap = plots.get(index).panel().layers().stream().anyMatch(Layer.Grid.class::isInstance);
                line.setFill(CanvasSurface.colour(
                        onMap ? Palette.DARK.colour(Ink.TEXT, 0.8) : palette.colour(Ink.TEXT, 0.45)));
                line.setVisible(area.contains(line.getX(), area.top()));
            }
        }
    }
}
