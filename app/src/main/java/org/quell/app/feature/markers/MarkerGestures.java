package org.quell.app.feature.markers;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.PlotHost;
import org.quell.app.controls.TraceTool;
import org.quell.app.session.Pointer;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.session.edits.Markers;
import org.quell.recording.Marker;
import org.quell.viewer.internal.pane.FigureView;

/** The mouse on markers: a click selects, a drag moves, a double click adds or labels, the right button has a menu. */
final class MarkerGestures implements TraceTool {
    private final FigureView view;
    private final Session session;
    private final Function<Point2D, Optional<Pointer>> places;
    private final EventHandler<KeyEvent> escape = this::escape;
    private Optional<MarkerDrag> held = Optional.empty();
    private Optional<ContextMenu> menu = Optional.empty();
    // In the view's pixels, because the traces can move under a pointer that stays still.
    private Optional<Point2D> pointer = Optional.empty();
    private boolean cancelled;

    MarkerGestures(FigureView view, Session session, Function<Point2D, Optional<Pointer>> places) {
        this.view = view;
        this.session = session;
        this.places = places;
        TraceDisplay.of(session).locatePointerBy(() -> pointer.flatMap(places));
        view.setOnContextMenuRequested(this::showMenu);
        view.setOnMouseReleased(event -> release());
    }

    @Override
    public void point(MouseEvent event) {
        if (menu.filter(ContextMenu::isShowing).isEmpty()) {
            pointer = Optional.of(new Point2D(event.getX(), event.getY()))
                    .filter(at -> !event.getEventType().equals(MouseEvent.MOUSE_EXITED));
            view.setCursor(under().filter(MarkerDrag::loose)
                    .map(drag -> drag.resizes() ? Cursor.H_RESIZE : Cursor.HAND)
                    .orElse(Cursor.DEFAULT));
        }
    }

    @Override
    public boolean press(MouseEvent event) {
        menu.ifPresent(ContextMenu::hide);
        release();
        point(event);
        held = under().filter(drag -> drag.loose() && event.getButton() == MouseButton.PRIMARY && !event.isShiftDown());
        cancelled = false;
        held.ifPresent(drag -> {
            drag.cancel();
            view.getScene().addEventFilter(KeyEvent.KEY_PRESSED, escape);
        });
        return held.isPresent();
    }

    @Override
    public void drag(MouseEvent event, double seconds) {
        // A hand that shakes during a click must not move a pick.
        if (!event.isStillSincePress()) {
            held.ifPresent(drag -> drag.moveTo(seconds));
        }
    }

    @Override
    public boolean click(MouseEvent event) {
        Optional<Marker> marker = under().map(MarkerDrag::marker);
        if (cancelled) {
            return true;
        }
        if (event.getClickCount() == 2 && !event.isShortcutDown()) {
            marker.ifPresentOrElse(
                    found -> actions().label(),
                    () -> pointer.flatMap(places)
                            .ifPresent(at -> MarkerEdits.of(session).addTime(Optional.of(at))));
        } else if (marker.isPresent()) {
            Markers.of(session).click(marker.get(), event.isShortcutDown());
        } else if (!event.isShortcutDown()) {
            Markers.of(session).selected().set(Set.of());
        }
        return marker.isPresent();
    }

    private void release() {
        held.ifPresent(MarkerDrag::drop);
        letGo();
    }

    private void escape(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            held.ifPresent(MarkerDrag::cancel);
            cancelled = true;
            letGo();
            event.consume();
        }
    }

    private void letGo() {
        held = Optional.empty();
        view.getScene().removeEventFilter(KeyEvent.KEY_PRESSED, escape);
    }

    private void showMenu(ContextMenuEvent event) {
        pointer = Optional.of(new Point2D(event.getX(), event.getY()));
        under().map(MarkerDrag::marker)
                .filter(marker -> !Markers.of(session).selected().get().contains(marker))
                .ifPresent(marker -> Markers.of(session).click(marker, false));
        menu.ifPresent(ContextMenu::hide);
        ContextMenu shown = actions().contextMenu();
        PlotHost.above(view).ifPresent(host -> {
            shown.getItems().add(new SeparatorMenuItem());
            shown.getItems().addAll(host.menu().apply(view));
        });
        menu = Optional.of(shown);
        shown.setOnHidden(hidden -> pointer = pointer.filter(at -> view.isHover()));
        shown.show(view.getScene().getWindow(), event.getScreenX(), event.getScreenY());
    }

    private Optional<MarkerDrag> under() {
        return pointer.flatMap(places).flatMap(at -> MarkerDrag.at(session, at));
    }

    private MarkerActions actions() {
        return new MarkerActions(session, new Dialogs(view.getScene().getWindow(), session));
    }
}
