package org.quell.app.controls;

import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.quell.app.session.Pointer;
import org.quell.viewer.internal.pane.FigureView;

/** Something on the traces that the mouse can take hold of, before a drag pans or a click selects a channel. */
public interface TraceTool {
    /** Makes a tool for a view of the traces, given the time and the channel at each of its pixels. */
    @FunctionalInterface
    interface Maker {
        TraceTool make(FigureView view, Function<Point2D, Optional<Pointer>> places);
    }

    /** Follows the pointer. */
    void point(MouseEvent event);

    /** Returns whether the press took hold of something. */
    boolean press(MouseEvent event);

    /** Drags what it holds to a time. */
    void drag(MouseEvent event, double seconds);

    /** Returns whether the click was for this tool. */
    boolean click(MouseEvent event);
}
