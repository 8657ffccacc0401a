package org.quell.app.session;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Snapshot;
import org.quell.step.StepType;

/** What can be done to the history's rows. Row 1 is the first step. */
public final class HistoryEdits {
    private final Workspace workspace;
    private final Draft draft;

    private HistoryEdits(Session session) {
        workspace = session.workspace();
        draft = session.draft();
    }

    public static HistoryEdits of(Session session) {
        return session.shared(HistoryEdits.class, HistoryEdits::new);
    }

    /** Whether the selected row is a step that has room to move by some rows. */
    public ObservableValue<Boolean> canMove(int rows) {
        return Bindings.createBooleanBinding(
                () -> draft.form().get().filter(Draft.Form::adding).isEmpty()
                        && workspace
                                .applied()
                                .get()
                                .filter(now -> fits(now, now.row()) && fits(now, now.row() + rows))
                                .isPresent(),
                workspace.applied(),
                draft.form());
    }

    public void select(int row) {
        workspace.select(row);
        draft.discard();
    }

    public void selectNext(int direction) {
        withSnapshot(now -> select(Math.max(0, Math.min(now.history().size(), now.row() + direction))));
    }

    public void pinSelected() {
        withSnapshot(now -> workspace.togglePin(now.row()));
    }

    public void toggle(int row) {
        withStep(row, (now, title) -> {
            boolean on = !now.history().entries().get(row - 1).enabled();
            workspace.editHistory(
                    (on ? "Switch on " : "Switch off ") + title,
                    history -> history.withEnabled(row - 1, on),
                    now.row());
        });
    }

    public void toggleSelected() {
        withSnapshot(now -> toggle(now.row()));
    }

    public void move(int fromRow, int toRow) {
        withStep(fromRow, (now, title) -> {
            if (fits(now, toRow)) {
                workspace.editHistory("Move " + title, history -> history.move(fromRow - 1, toRow - 1), toRow);
            }
        });
    }

    public void moveSelected(int rows) {
        withSnapshot(now -> move(now.row(), now.row() + rows));
    }

    public void deleteSelected() {
        withSnapshot(selected -> withStep(
                selected.row(),
                (now, title) ->
                        workspace.editHistory("Delete " + title, history -> history.remove(now.row() - 1), now.row())));
    }

    private void withSnapshot(Consumer<Snapshot> action) {
        workspace.applied().get().ifPresent(action);
    }

    private void withStep(int row, BiConsumer<Snapshot, String> action) {
        workspace
                .applied()
                .get()
                .filter(now -> fits(now, row))
                .ifPresent(now -> action.accept(
                        now,
                        StepType.of(now.history().entries().get(row - 1).step()).title()));
    }

    private static boolean fits(Snapshot snapshot, int row) {
        return 1 <= row && row <= snapshot.history().size();
    }
}
