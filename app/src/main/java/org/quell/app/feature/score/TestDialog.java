package org.quell.app.feature.score;

import java.util.EnumMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.StepNames;
import org.quell.app.measurement.TestField;
import org.quell.app.session.Watch;
import org.quell.imaging.internal.Stack;
import org.quell.scoring.internal.TestPlan;
import org.quell.step.ParameterException;

/** Asks what the test events of the scorecard and the recommendation are like. */
final class TestDialog {
    private TestDialog() {}

    static Button button(Scores scores, Dialogs dialogs) {
        return Widgets.button(
                "Test events…",
                "The test events' frequency, place and number, and the band-pass to compare with",
                () -> show(scores, dialogs));
    }

    private static void show(Scores scores, Dialogs dialogs) {
        TestPlan now = scores.plan().get();
        GridPane form = new GridPane(10, 6);
        Map<TestField, String> typed = new EnumMap<>(TestField.class);
        for (TestField field : TestField.values()) {
            TextField entry =
                    Widgets.explain(new TextField(field.text(now)), "If it is left empty: " + field.whenBlank());
            entry.setPromptText(field.whenBlank());
            entry.setAccessibleText(field.label());
            entry.setPrefColumnCount(20);
            form.addRow(form.getRowCount(), Widgets.fixed(field.label()), entry);
            Watch.all(() -> typed.put(field, entry.getText()), entry.textProperty());
        }
        ObjectProperty<Stack.Kind> stack = new SimpleObjectProperty<>(now.stack());
        form.addRow(
                form.getRowCount(),
                Widgets.fixed("Stack"),
                Widgets.list(stack, TestField.STACKS, Stack.Kind::toString, "The stack that looks for the events"));
        dialogs.ask(Topic.TEST_EVENTS, "Test events", form, () -> {
            try {
                scores.plan().set(TestField.plan(field -> typed.getOrDefault(field, ""), stack.get()));
            } catch (ParameterException refusal) {
                throw new IllegalArgumentException(
                        StepNames.label(refusal.parameter()) + ": " + refusal.problem() + ".", refusal);
            }
        });
        form.getChildren().get(1).requestFocus();
    }
}
