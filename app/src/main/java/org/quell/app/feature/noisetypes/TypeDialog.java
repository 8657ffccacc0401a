package org.quell.app.feature.noisetypes;

import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.quell.app.controls.BandSlider;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FieldChecks;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.ClockTimes;
import org.quell.app.session.Session;
import org.quell.app.session.edits.TypeEdits;
import org.quell.noise.NoiseType;
import org.quell.noise.Presence;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;

/** Edits one noise type's name, band, patch, channels, spans and the times when it is on. */
final class TypeDialog {
    private TypeDialog() {}

    static void show(Session session, Dialogs dialogs, NoiseType type) {
        Layout layout = session.workspace().applied().get().orElseThrow().source();
        TypeForm form = TypeForm.of(type, layout);
        TextField name = new TextField(form.name());
        name.setId("type-name");
        ComboBox<Presence.Rule> on = new ComboBox<>(FXCollections.observableArrayList(Presence.Rule.values()));
        on.setId("type-on");
        on.setConverter(Widgets.naming(TypeForm::title));
        on.setValue(form.on());
        TextField onTimes = new TextField(form.onTimes());
        onTimes.setId("type-on-times");
        onTimes.disableProperty().bind(on.valueProperty().isNotEqualTo(Presence.Rule.GIVEN_TIMES));
        TextField band = new TextField(form.band());
        TextField patch = new TextField(form.patch());
        TextArea channels = area(form.channels());
        TextArea spans = area(form.spans());

        Supplier<TypeForm> typed = () -> new TypeForm(
                name.getText(),
                band.getText(),
                patch.getText(),
                channels.getText(),
                spans.getText(),
                on.getValue(),
                onTimes.getText());
        FieldChecks checks = new FieldChecks();
        Sampling sampling = layout.sampling();
        String times = ClockTimes.HELP + ", comma-separated";
        GridPane grid = new GridPane(10, 8);
        row(grid, "Name", name, "Steps and models refer to the type by it", checks.add(name, TypeForm::requireName));
        row(
                grid,
                "Band (Hz)",
                band,
                "The frequencies that it has, as LOW..HIGH",
                BandSlider.of(band.textProperty(), sampling.nyquistHz()),
                checks.add(band, text -> TypeForm.band(text, sampling)));
        row(
                grid,
                "Patch (s)",
                patch,
                "The length of a realisation",
                checks.add(patch, text -> TypeForm.patch(text, type, layout)));
        row(
                grid,
                "Channels",
                channels,
                "Ids with * and ?, comma-separated",
                checks.add(channels, text -> TypeForm.channels(text, layout)));
        row(
                grid,
                "Spans (s or UTC)",
                spans,
                "The examples that it is learnt from. " + times,
                checks.add(spans, text -> TypeForm.ranges(text, sampling)));
        row(
                grid,
                "On in a model",
                on,
                "When a model of this type generates it. That need not be at the times of its examples");
        row(grid, "Times on (s or UTC)", onTimes, times, checks.add(onTimes, text -> TypeForm.timesOn(text, sampling)));
        dialogs.ask(
                Topic.NOISE_TYPES,
                "Noise type",
                grid,
                checks,
                () -> TypeEdits.of(session).replace(type, typed.get().read(type, layout)));
        name.requestFocus();
        name.selectAll();
    }

    private static TextArea area(String text) {
        TextArea area = new TextArea(text);
        area.setWrapText(true);
        area.setPrefRowCount(3);
        area.setPrefColumnCount(32);
        return area;
    }

    private static void row(GridPane grid, String label, Control control, String help, Node... under) {
        VBox column = new VBox(3, Widgets.growing(Widgets.named(control, label, help)));
        column.getChildren().addAll(under);
        Label name = Widgets.fixed(label);
        name.setPadding(new Insets(4, 0, 0, 0));
        GridPane.setValignment(name, VPos.TOP);
        GridPane.setHgrow(column, Priority.ALWAYS);
        grid.addRow(grid.getRowCount(), name, column);
    }
}
