package org.quell.app.controls;

import java.util.Optional;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Viewport;
import org.quell.app.session.Watch;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Limits;
import org.quell.viewer.internal.figure.Quantity;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.pane.AxisOwner;
import org.quell.viewer.internal.pane.FigureView;

/** The mouse on a view of the visible window: drag pans, Shift+drag selects, the wheel zooms, and a cursor follows. */
public final class TimeGestures {
    public static final double WHEEL_NOTCH_PIXELS = 40;
    private static final double ZOOM_PER_NOTCH = 1.25;

    private final FigureView view;
    private final Viewport viewport;

    public TimeGestures(FigureView view, Viewport viewport) {
        this.view = view;
        this.viewport = viewport;
        Watch.changes(() -> view.setCursorX(viewport.cursorSeconds().get()), viewport.cursorSeconds());
        view.axes().delegate(new AxisOwner() {
            @Override
            public boolean owns(Quantity quantity) {
                return quantity.axis().scale() instanceof Axis.Time;
            }

            @Override
            public void limit(Limits limits) {
                viewport.show(new Interval(limits.low(), limits.high()));
            }

            @Override
            public void reset() {
                viewport.showAll();
            }
        });
    }

    /** How many times longer the window gets for a turn of the wheel. */
    public static double zoomFactor(ScrollEvent event) {
        return Math.pow(ZOOM_PER_NOTCH, -event.getDeltaY() / WHEEL_NOTCH_PIXELS);
    }

    /** The time at the pointer or, beyond the plot that a drag began in, at its nearer end. */
    public static double visibleSeconds(FigureView.Hit start, MouseEvent event) {
        Plot plot = start.plot();
        return Math.max(plot.x().start(), Math.min(plot.x().end(), plot.valueX(event.getX())));
    }

    /** Follows a drag from {@code start}, which has the axes as they were then. */
    public void drag(FigureView.Hit start, boolean selecting, MouseEvent event) {
        if (selecting) {
            viewport.select(Interval.between(start.x(), visibleSeconds(start, event)));
        } else {
            viewport.centreOn(
                    start.plot().x().value(0.5) + start.x() - start.plot().valueX(event.getX()));
        }
        point(Optional.empty());
    }

    public void scroll(ScrollEvent event) {
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            viewport.pan(-event.getDeltaX() / view.getWidth());
        } else {
            view.hit(event.getX(), event.getY()).ifPresent(hit -> {
                // Several notches may come within a frame, so the drawn axis may be out of date.
                Interval window = viewport.window().get();
                viewport.zoom(
                        zoomFactor(event), window.fromSeconds() + hit.plot().x().fraction(hit.x()) * window.seconds());
            });
        }
    }

    public void point(Optional<FigureView.Hit> hit) {
        viewport.cursorSeconds().set(hit.stream().mapToDouble(FigureView.Hit::x).findFirst());
    }
}
