package org.quell.app.feature.models;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.TextField;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Notices;

/** One of the composer's texts, taken on Enter or on leaving it. If it is refused it stays, marked, to be corrected. */
final class ComposerField {
    private final TextField box = new TextField();
    private final Composer composer;
    private final Supplier<String> value;
    private final Consumer<String> take;
    private String shown = "";

    ComposerField(
            Composer composer, String name, String help, double width, Supplier<String> value, Consumer<String> take) {
        this.composer = composer;
        this.value = value;
        this.take = take;
        box.setPrefWidth(width);
        Widgets.named(box, name, help).setOnAction(event -> commit());
        box.focusedProperty().addListener((property, before, focused) -> {
            // A row that is taken away loses the focus too, and its part is gone.
            if (!focused && box.getParent() != null) {
                commit();
            }
        });
    }

    TextField box() {
        return box;
    }

    void refresh() {
        if (!value.get().equals(shown)) {
            restore();
        }
    }

    /** Returns whether the text was taken. */
    boolean commit() {
        try {
            if (!box.getText().equals(shown)) {
                take.accept(box.getText());
                composer.notice().set(Optional.empty());
            }
            restore();
            return true;
        } catch (IllegalArgumentException refusal) {
            box.pseudoClassStateChanged(Styles.STATE_DANGER, true);
            composer.notice()
                    .set(Optional.of(new Notices.Notice(
                            Notices.Kind.ERROR, box.getAccessibleText() + ": " + refusal.getMessage() + ".")));
            return false;
        }
    }

    /** Drops what was typed. */
    void restore() {
        shown = value.get();
        box.setText(shown);
        box.pseudoClassStateChanged(Styles.STATE_DANGER, false);
    }
}
