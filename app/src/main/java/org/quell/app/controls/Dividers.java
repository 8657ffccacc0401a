package org.quell.app.controls;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.quell.app.measurement.Setting;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;

/**
 * Holds a split's dividers where they were put, and keeps that in the project. Left alone, a split forgets their places
 * whenever it passes through a size at which its parts are at their smallest, as a new window does.
 */
public final class Dividers {
    private final SplitPane split;
    private final double[] wanted;

    /** Holds one divider for each name. */
    public Dividers(Session session, SplitPane split, List<String> names, double... positions) {
        this.split = split;
        wanted = positions.clone();
        for (int index = 0; index < names.size(); index++) {
            int divider = index;
            session.remembered()
                    .bind(
                            Setting.number(names.get(index), positions[index], position -> true),
                            () -> Math.round(1000 * wanted[divider]) / 1000.0,
                            position -> move(divider, position));
        }
        Watch.changes(() -> Platform.runLater(this::place), split.widthProperty(), split.heightProperty());
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress()) {
                double[] dragged = split.getDividerPositions();
                System.arraycopy(dragged, 0, wanted, 0, Math.min(dragged.length, wanted.length));
            }
        });
        place();
    }

    public void move(int divider, double position) {
        wanted[divider] = Math.max(0, Math.min(1, position));
        place();
    }

    /** Moves the first divider up to a position while a condition holds, and back unless it was dragged meanwhile. */
    public void limitWhile(ObservableValue<Boolean> condition, double most) {
        double[] before = {wanted[0]};
        Watch.changes(
                () -> {
                    if (condition.getValue()) {
                        before[0] = wanted[0];
                        move(0, Math.min(most, wanted[0]));
                    } else if (wanted[0] == most) {
                        move(0, before[0]);
                    }
                },
                condition);
    }

    private void place() {
        split.setDividerPositions(wanted);
    }
}
