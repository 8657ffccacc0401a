package org.quell.app.controls;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Control;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import org.controlsfx.validation.Severity;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;
import org.controlsfx.validation.decoration.ValidationDecoration;
import org.quell.app.session.Watch;
import org.quell.step.ParameterException;

/** Checks a form's fields as they are typed. A field at fault is outlined, and the reason stands in its note. */
public final class FieldChecks {
    private static final double NOTE_WIDTH = 200;

    private final ValidationSupport support = new ValidationSupport();
    private final Map<Control, Checked> fields = new LinkedHashMap<>();

    private record Checked(Label note, Supplier<ValidationResult> check) {}

    public FieldChecks() {
        // The library's own decorations would replace the scene's root, and hide the reason in a tooltip.
        support.setValidationDecorator(new Notes());
        support.initInitialDecoration();
    }

    /**
     * Checks a field's text, unless the field is disabled.
     *
     * @param reader throws an {@link IllegalArgumentException} with the reason
     * @return the note, to be put beside the field. It takes no room while it is empty
     */
    public Label add(TextInputControl field, Consumer<String> reader) {
        Watch.changes(this::recheck, field.textProperty(), field.disabledProperty());
        return add(
                field,
                () -> refusal(() -> reader.accept(field.getText()))
                        .filter(reason -> !field.isDisabled())
                        .map(reason -> ValidationResult.fromError(field, reason))
                        .orElseGet(ValidationResult::new));
    }

    /** As the other, for a control that something else judges. Call {@link #recheck} when the judgement changes. */
    public Label add(Control field, Supplier<ValidationResult> check) {
        Label note = Widgets.paragraph("", "field-note");
        note.setLabelFor(field);
        // A long reason wraps, and does not widen its form.
        note.setPrefWidth(NOTE_WIDTH);
        note.setMaxWidth(Double.MAX_VALUE);
        Watch.changes(() -> Platform.runLater(() -> makeRoom(note)), note.textProperty());
        fields.put(field, new Checked(note, check));
        support.registerValidator(field, false, (control, value) -> check.get());
        return note;
    }

    /** Checks every field again, because one may depend on another. */
    public void recheck() {
        support.revalidate();
    }

    /** The first field that is at fault at this moment. */
    public Optional<Control> fault() {
        return fields.entrySet().stream()
                .filter(field -> !field.getValue().check.get().getErrors().isEmpty())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Whether all is well. If not, the first field at fault takes the focus. */
    public boolean pass() {
        recheck();
        Optional<Control> fault = fault();
        fault.ifPresent(Control::requestFocus);
        return fault.isEmpty();
    }

    /** Why some reading fails, if it does. */
    public static Optional<String> refusal(Runnable reading) {
        try {
            reading.run();
            return Optional.empty();
        } catch (ParameterException refused) {
            return Optional.of(refused.problem());
        } catch (IllegalArgumentException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    /** The text with a capital and a full stop. */
    public static String sentence(String text) {
        return text.isEmpty()
                ? text
                : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + (text.endsWith(".") ? "" : ".");
    }

    /** A dialog does not grow by itself, and a note would push its buttons out. */
    private static void makeRoom(Label note) {
        if (note.getScene() != null
                && note.getScene().getRoot() instanceof DialogPane pane
                && pane.prefHeight(pane.getWidth()) > pane.getScene().getHeight()) {
            pane.getScene().getWindow().sizeToScene();
        }
    }

    private final class Notes implements ValidationDecoration {
        @Override
        public void removeDecorations(Control target) {
            mark(target, "", false);
        }

        @Override
        public void applyValidationDecoration(ValidationMessage message) {
            mark(message.getTarget(), sentence(message.getText()), message.getSeverity() == Severity.ERROR);
        }

        @Override
        public void applyRequiredDecoration(Control target) {}

        private void mark(Control target, String text, boolean error) {
            Label note = Objects.requireNonNull(fields.get(target)).note;
            note.setText(text);
            note.pseudoClassStateChanged(Styles.STATE_DANGER, error);
            target.pseudoClassStateChanged(Styles.STATE_DANGER, error);
        }
    }
}
