package org.quell.app.controls;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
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

    /** Holds one divider for each name, under which the project keeps it. */
    public Dividers(Session session, SplitPane split, List<String> names, double... positions) {
        this(split, dragged -> {}, positions);
        for (int index = 0; index < names.size(); index++) {
            int divider = index;
            session.remembered()
                    .bind(
                            Setting.number(names.get(index), positions[index], position -> true),
                            () -> Math.round(1000 * wanted[divider]) / 1000.0,
                            position -> move(divider, position));
        }
    }

    /** Holds dividers that are kept elsewhere. {@code moved} is given their positions after each drag. */
    public Dividers(SplitPane split, Consumer<double[]> moved, double... positions) {
        this.split = split;
        wanted = positions.clone();
        Watch.changes(() -> Platform.runLater(this::place), split.widthProperty(), split.heightProperty());
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress() && event.getTarget() instanceof Node target && isDivider(target)) {
                double[] dragged = split.getDividerPositions();
                System.arraycopy(dragged, 0, wanted, 0, Math.min(dragged.length, wanted.length));
                moved.accept(wanted.clone());
            }
        });
        place();
    }

    public void move(int divider, double position) {
        wanted[divider] = Math.max(0, Math.min(1, position));
        place();
    }

    private void place() {
        split.setDividerPositions(wanted);
    }

    private boolean isDivider(Node target) {
        return Exportable.upwards(target)
                .anyMatch(node ->
                        split.equals(node.getParent()) && node.getStyleClass().contains("split-pane-divider"));
    }
}
