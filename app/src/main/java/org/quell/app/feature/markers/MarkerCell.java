package org.quell.app.feature.markers;

import java.util.Optional;
import java.util.function.BiPredicate;
import javafx.application.Platform;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.quell.app.controls.Widgets;
import org.quell.recording.Marker;

/** One field of a marker. Enter or a click elsewhere keeps what was typed, and Esc drops it. */
final class MarkerCell extends TableCell<Marker, Marker> {
    private final MarkerField field;
    private final BiPredicate<Marker, String> commit;
    private final TextField entry = new TextField();
    private Optional<Marker> edited = Optional.empty();

    /** {@code commit} says whether it took the text. */
    MarkerCell(MarkerField field, BiPredicate<Marker, String> commit) {
        this.field = field;
        this.commit = commit;
        Widgets.named(
                entry,
                field.title(),
                (field == MarkerField.TIME ? "Seconds from the start, or UTC with or without the date. " : "")
                        + "Enter keeps what is typed, and Esc drops it");
        entry.setStyle("-fx-padding: 1px 4px;");
        entry.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                Optional<Marker> marker = edited;
                edited = Optional.empty();
                if (event.getCode() == KeyCode.ESCAPE
                        || marker.filter(own -> !keep(own, entry.getText())).isEmpty()) {
                    getTableView().requestFocus();
                    cancelEdit();
                } else {
                    edited = marker;
                }
                event.consume();
            }
        });
        entry.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                cancelEdit();
            }
        });
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (isEditing() && getItem() != null) {
            edited = Optional.of(getItem());
            entry.setText(field.text(getItem()));
            display();
            entry.requestFocus();
            entry.selectAll();
        }
    }

    @Override
    public void cancelEdit() {
        String text = entry.getText();
        // Later, because the table may be in the midst of changing its rows.
        edited.ifPresent(marker -> Platform.runLater(() -> keep(marker, text)));
        edited = Optional.empty();
        super.cancelEdit();
        display();
    }

    @Override
    protected void updateItem(@Nullable Marker marker, boolean empty) {
        super.updateItem(marker, empty);
        display();
    }

    private boolean keep(Marker marker, String text) {
        return text.equals(field.text(marker)) || commit.test(marker, text);
    }

    private void display() {
        setText(isEditing() || isEmpty() || getItem() == null ? null : field.text(getItem()));
        setGraphic(isEditing() ? entry : null);
    }
}
