package org.quell.app.feature.score;

import java.util.EnumMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.quell.app.controls.BandSlider;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FieldChecks;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.ClockTimes;
import org.quell.app.measurement.StepNames;
import org.quell.app.measurement.TestField;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.imaging.internal.Stack;
import org.quell.recording.Sampling;
import org.quell.scoring.internal.TestPlan;
import org.quell.step.ParameterException;

/** Asks what the test events of the scorecard and the recommendation are like. */
final class TestDialog {
    private TestDialog() {}

    static Button button(Session session, Scores scores, Dialogs dialogs) {
        return Widgets.button(
                "Test events…",
                "The test events' frequency, place and number, and the band-pass to compare with",
                () -> session.workspace()
                        .applied()
                        .get()
                        .ifPresent(snapshot ->
                                show(scores, dialogs, snapshot.source().sampling())));
    }

    private static void show(Scores scores, Dialogs dialogs, Sampling sampling) {
        TestPlan now = scores.plan().get();
        GridPane form = new GridPane(10, 6);
        FieldChecks checks = new FieldChecks();
        Map<TestField, String> typed = new EnumMap<>(TestField.class);
        for (TestField field : TestField.values()) {
            TextField entry = Widgets.explain(
                    new TextField(field.text(now)),
                    (field == TestField.TIMES ? ClockTimes.HELP + ". " : "") + "If it is left empty: "
                            + field.whenBlank());
            entry.setPromptText(field.whenBlank());
            entry.setAccessibleText(field.label());
            entry.setPrefColumnCount(20);
            VBox column = new VBox(3, entry);
            if (field == TestField.BAND) {
                column.getChildren().add(BandSlider.of(entry.textProperty(), sampling.nyquistHz()));
            }
            column.getChildren()
                    .add(checks.add(
                            entry,
                            text -> TestField.plan(
                                    other -> other == field ? stored(field, text, sampling) : "", now.stack())));
            Label name = Widgets.fixed(field == TestField.TIMES ? "Times (s or UTC)" : field.label());
            name.setPadding(new Insets(4, 0, 0, 0));
            GridPane.setValignment(name, VPos.TOP);
            form.addRow(form.getRowCount(), name, column);
            Watch.all(() -> typed.put(field, entry.getText()), entry.textProperty());
        }
        ObjectProperty<Stack.Kind> stack = new SimpleObjectProperty<>(now.stack());
        form.addRow(
                form.getRowCount(),
                Widgets.fixed("Stack"),
                Widgets.list(stack, TestField.STACKS, Stack.Kind::toString, "The stack that looks for the events"));
        dialogs.ask(Topic.TEST_EVENTS, "Test events", form, checks, () -> {
            try {
                scores.plan()
                        .set(TestField.plan(
                                field -> stored(field, typed.getOrDefault(field, ""), sampling), stack.get()));
            } catch (ParameterException refusal) {
                throw new IllegalArgumentException(
                        StepNames.label(refusal.parameter()) + ": " + refusal.problem() + ".", refusal);
            }
        });
        form.lookup(".text-field").requestFocus();
    }

    private static String stored(TestField field, String text, Sampling sampling) {
        return field == TestField.TIMES ? ClockTimes.ranges(text, sampling) : text;
    }
}
