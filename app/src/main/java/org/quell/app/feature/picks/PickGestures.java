package org.quell.app.feature.picks;

import java.util.List;
import java.util.Optional;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.quell.app.controls.TimeGestures;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Session;
import org.quell.viewer.internal.pane.FigureView;

/** The mouse on a view of the visible window while picking: drag adds realisations, and a click rejects or restores. */
final class PickGestures {
    private final FigureView view;
    private final Picking picking;
    private Optional<FigureView.Hit> grab = Optional.empty();

    private PickGestures(FigureView view, Picking picking) {
        this.view = view;
        this.picking = picking;
    }

    /** Goes before the view's usual gestures, which keep the mouse while Shift or Ctrl is down. */
    static void install(FigureView view, Session session) {
        PickGestures gestures = new PickGestures(view, Picking.of(session));
        view.addEventFilter(MouseEvent.ANY, gestures::handle);
    }

    private void handle(MouseEvent event) {
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            boolean plain = event.getButton() == MouseButton.PRIMARY && !event.isShiftDown() && !event.isShortcutDown();
            grab = view.hit(event.getX(), event.getY()).filter(hit -> plain && picking.isPicking());
            picking.dragged().set(Optional.empty());
            grab.ifPresent(start -> {
                view.requestFocus();
                event.consume();
            });
        } else if (List.of(MouseEvent.MOUSE_DRAGGED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)
                .contains(event.getEventType())) {
            grab.ifPresent(start -> follow(start, event));
        }
    }

    private void follow(FigureView.Hit start, MouseEvent event) {
        event.consume();
        Interval span = Interval.between(start.x(), TimeGestures.visibleSeconds(start, event));
        if (event.getEventType() == MouseEvent.MOUSE_DRAGGED && !event.isStillSincePress()) {
            picking.dragged().set(Optional.of(span));
        } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
            picking.dragged().set(Optional.empty());
            if (event.isStillSincePress()) {
                picking.toggle(start.x());
            } else {
                picking.add(span);
            }
        }
    }
}
