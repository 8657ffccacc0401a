package org.quell.viewer.internal.pane;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Limits;
import org.quell.viewer.internal.figure.Quantity;
import org.quell.viewer.internal.figure.Zoom;

/**
 * The mouse on any plot: the wheel zooms, a drag pans, Ctrl+drag zooms to a box, and a click on the legend switches a
 * curve. Over the data, a pane that handles the wheel or a drag itself keeps that.
 */
final class PlotGestures {
    private static final double WHEEL_NOTCH_PIXELS = 40;
    private static final double ZOOM_PER_NOTCH = 1.25;

    /** A box that is thinner than this leaves that axis alone. */
    private static final double THINNEST_BOX_PIXELS = 8;

    /** The share of a colour bar, at each end, where a drag moves that end alone. */
    private static final double BAR_END = 1.0 / 3;

    private final FigureView view;
    private final Region band = new Region();
    private Optional<Grab> grab = Optional.empty();
    private boolean dragged;
    private boolean pointing;

    private record Grab(PlotTarget target, Point2D start, boolean boxing, List<Optional<Limits>> bounds) {}

    private PlotGestures(FigureView view) {
        this.view = view;
        band.getStyleClass().add("rubber-band");
        band.setMouseTransparent(true);
        band.setVisible(false);
    }

    static void install(FigureView view) {
        PlotGestures gestures = new PlotGestures(view);
        view.addEventFilter(MouseEvent.ANY, gestures::handle);
        view.addEventFilter(ScrollEvent.SCROLL, gestures::scroll);
    }

    private void handle(MouseEvent event) {
        if (!view.equals(event.getTarget()) || !view.isAdjustable()) {
            return;
        }
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            press(event);
        } else if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
            grab.ifPresent(held -> drag(held, event));
        } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
            grab.ifPresent(held -> release(held, event));
        } else if (event.getEventType() == MouseEvent.MOUSE_CLICKED) {
            click(event);
        } else if (event.getEventType() == MouseEvent.MOUSE_MOVED) {
            point(event);
        }
    }

    private void press(MouseEvent event) {
        dragged = false;
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        boolean paneDrags = view.getOnMouseDragged() != null;
        grab = view.targetAt(event.getX(), event.getY()).flatMap(target -> {
            boolean onData = target.zone() == PlotTarget.Zone.DATA;
            boolean boxing = primary
                    && onData
                    && (event.isShortcutDown() || view.boxZoom().get() || (event.isShiftDown() && !paneDrags));
            return boxing || event.getButton() == MouseButton.MIDDLE || (primary && !(onData && paneDrags))
                    ? Optional.of(new Grab(
                            target,
                            new Point2D(event.getX(), event.getY()),
                            boxing,
                            target.handles().stream().map(this::bounds).toList()))
                    : Optional.empty();
        });
        if (grab.isPresent() && view.boxZoom().get()) {
            event.consume();
        }
    }

    private void drag(Grab held, MouseEvent event) {
        event.consume();
        dragged |= !event.isStillSincePress();
        if (!dragged) {
            return;
        }
        if (held.boxing) {
            Box box = box(held, event);
            band.resizeRelocate(box.left(), box.top(), box.width(), box.height());
            if (band.getParent() == null) {
                view.overlay(band);
            }
            band.setVisible(true);
            return;
        }
        Box area = held.target.area();
        for (int index = 0; index < held.bounds.size(); index++) {
            PlotTarget.Handle handle = held.target.handles().get(index);
            double from = handle.fraction(area, held.start.getX(), held.start.getY());
            double to = handle.fraction(area, event.getX(), event.getY());
            limit(
                    handle,
                    handle.role() == Quantity.Role.COLOUR
                            ? recoloured(handle, from, to)
                            : Zoom.panned(handle.drawn(), to - from, held.bounds.get(index)));
        }
    }

    private static Optional<Limits> recoloured(PlotTarget.Handle handle, double from, double to) {
        if (handle.quantity().isSymmetric()) {
            return Zoom.scaled(handle.drawn(), 0.5, Math.pow(8, from > 0.5 ? from - to : to - from), Optional.empty());
        }
        return from < BAR_END || from > 1 - BAR_END
                ? Zoom.stretched(handle.drawn(), from, to)
                : Zoom.panned(handle.drawn(), to - from, Optional.empty());
    }

    private void release(Grab held, MouseEvent event) {
        grab = Optional.empty();
        band.setVisible(false);
        if (!dragged) {
            return;
        }
        event.consume();
        if (held.boxing) {
            view.boxZoom().set(false);
            Box box = box(held, event);
            Box area = held.target.area();
            for (PlotTarget.Handle handle : held.target.handles()) {
                limit(
                        handle,
                        Zoom.between(
                                        handle.drawn(),
                                        handle.fraction(area, box.left(), box.bottom()),
                                        handle.fraction(area, box.right(), box.top()),
                                        Optional.empty())
                                .flatMap(limits -> wholeRows(handle.drawn(), limits)));
            }
        }
    }

    /** A box over named rows takes those whose middles it holds, and cuts none in half. */
    private static Optional<Limits> wholeRows(Axis axis, Limits limits) {
        return axis.scale() instanceof Axis.Names && differ(axis, axis.within(limits))
                ? Limits.between(Math.ceil(limits.low()) - 0.5, Math.floor(limits.high()) + 0.5)
                : Optional.of(limits);
    }

    private static Box box(Grab held, MouseEvent event) {
        Box area = held.target.area();
        double width = Math.abs(event.getX() - held.start.getX());
        double height = Math.abs(event.getY() - held.start.getY());
        return new Box(
                        width < THINNEST_BOX_PIXELS ? area.left() : Math.min(event.getX(), held.start.getX()),
                        height < THINNEST_BOX_PIXELS ? area.top() : Math.min(event.getY(), held.start.getY()),
                        width < THINNEST_BOX_PIXELS ? area.width() : width,
                        height < THINNEST_BOX_PIXELS ? area.height() : height)
                .within(area);
    }

    private void click(MouseEvent event) {
        if (dragged || event.getButton() == MouseButton.MIDDLE) {
            event.consume();
        } else if (event.getButton() == MouseButton.PRIMARY) {
            view.legendAt(event.getX(), event.getY()).ifPresent(label -> {
                Adjustments now = view.adjustments().get();
                view.adjustments().set(now.withHidden(label, !now.hidden().contains(label)));
                event.consume();
            });
            view.targetAt(event.getX(), event.getY())
                    .filter(target -> event.getClickCount() == 2)
                    .ifPresent(target -> reset(target, event));
        }
    }

    private void reset(PlotTarget target, MouseEvent event) {
        if (target.zone() != PlotTarget.Zone.DATA) {
            target.handles().forEach(handle -> view.axes().reset(handle.quantity()));
            event.consume();
        } else if (view.getOnScroll() == null && view.axes().isLimited()) {
            view.axes().reset();
            event.consume();
        }
    }

    /** Shows by the pointer's shape what can be dragged or clicked. */
    private void point(MouseEvent event) {
        Optional<Cursor> shape = view.legendAt(event.getX(), event.getY())
                .map(label -> Cursor.HAND)
                .or(() -> view.targetAt(event.getX(), event.getY()).flatMap(target -> switch (target.zone()) {
                    case DATA ->
                        Optional.of(Cursor.CROSSHAIR)
                                .filter(cross -> view.boxZoom().get());
                    case X_AXIS -> Optional.of(Cursor.H_RESIZE);
                    case Y_AXIS, COLOUR_BAR -> Optional.of(Cursor.V_RESIZE);
                }));
        if (shape.isPresent() || pointing) {
            view.setCursor(shape.orElse(Cursor.DEFAULT));
        }
        // A pane's own handler would put its pointer back. It hears of the first move, to clear its read-out.
        if (shape.isPresent() && pointing && !view.boxZoom().get()) {
            event.consume();
        }
        pointing = shape.isPresent();
    }

    private void scroll(ScrollEvent event) {
        if (!view.isAdjustable()) {
            return;
        }
        // Several notches may come within a frame, and each must start from the one before.
        view.paintIfStale();
        view.targetAt(event.getX(), event.getY())
                .filter(target -> target.zone() != PlotTarget.Zone.DATA || view.getOnScroll() == null)
                .ifPresent(target -> {
                    // With Shift down, some platforms report the wheel as sideways.
                    double factor =
                            Math.pow(ZOOM_PER_NOTCH, -(event.getDeltaY() + event.getDeltaX()) / WHEEL_NOTCH_PIXELS);
                    for (PlotTarget.Handle handle : target.handles()) {
                        boolean spared = target.zone() == PlotTarget.Zone.DATA
                                && !handle.toScale()
                                && (handle.role() == Quantity.Role.X ? event.isShortcutDown() : event.isShiftDown());
                        double about = handle.quantity().isSymmetric()
                                ? 0.5
                                : Math.max(0, Math.min(1, handle.fraction(target.area(), event.getX(), event.getY())));
                        if (!spared) {
                            limit(handle, Zoom.scaled(handle.drawn(), about, factor, bounds(handle)));
                        }
                    }
                    event.consume();
                });
    }

    /** Zooming out and panning stop where the data do, but a level can be moved by as much again. */
    private Optional<Limits> bounds(PlotTarget.Handle handle) {
        Quantity quantity = handle.quantity();
        if (handle.toScale()
                || handle.role() == Quantity.Role.COLOUR
                || view.axes().isDelegated(quantity)) {
            return Optional.empty();
        }
        Optional<Limits> extent = quantity.extent()
                .flatMap(all -> handle.drawn().isLogarithmic() && all.low() <= 0
                        ? Limits.between(quantity.leastPositive(all.high()), all.high())
                        : Optional.of(all));
        boolean level = handle.role() == Quantity.Role.Y
                && !(handle.drawn().scale() instanceof Axis.Names)
                && quantity.uses().stream().allMatch(use -> use.panel().bar().isEmpty());
        return level
                ? extent.flatMap(all -> Zoom.scaled(handle.drawn().within(all), 0.5, 3, Optional.empty()))
                : extent;
    }

    /** An axis that a gesture leaves as it is does not become limited, so it goes on following the data. */
    private void limit(PlotTarget.Handle handle, Optional<Limits> limits) {
        Axis drawn = handle.drawn();
        limits.filter(wanted -> !(drawn.scale() instanceof Axis.Names) || wanted.high() - wanted.low() > 0.99)
                .filter(wanted -> handle.toScale()
                        || view.axes().isLimited(handle.quantity())
                        || differ(drawn, drawn.within(wanted)))
                .ifPresent(wanted -> view.axes().limit(handle.quantity(), wanted));
    }

    private static boolean differ(Axis one, Axis other) {
        return Math.abs(one.fraction(other.start())) + Math.abs(one.fraction(other.end()) - 1) > 1e-9;
    }
}
