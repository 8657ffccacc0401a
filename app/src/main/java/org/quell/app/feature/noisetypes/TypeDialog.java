package org.quell.app.feature.noisetypes;

import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.session.Session;
import org.quell.app.session.edits.TypeEdits;
import org.quell.noise.NoiseType;
import org.quell.noise.Presence;
import org.quell.recording.Layout;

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

        GridPane grid = new GridPane(10, 8);
        row(grid, "Name", name, "Steps and models refer to the type by it");
        row(grid, "Band (Hz)", band, "The frequencies that it has, as LOW..HIGH");
        row(grid, "Patch (s)", patch, "The length of a realisation");
        row(grid, "Channels", channels, "Ids with * and ?, comma-separated");
        row(
                grid,
                "Spans (s)",
                spans,
                "The examples that it is learnt from: ranges in seconds from the start, or in ISO times, comma-separated");
        row(
                grid,
                "On in a model",
                on,
                "When a model of this type generates it. That need not be at the times of its examples");
        row(grid, "Times on (s)", onTimes, "Ranges in seconds from the start, or in ISO times, comma-separated");
        dialogs.ask(Topic.NOISE_TYPES, "Noise type", grid, () -> {
            TypeForm typed = new TypeForm(
                    name.getText(),
                    band.getText(),
                    patch.getText(),
                    channels.getText(),
                    spans.getText(),
                    on.getValue(),
                    onTimes.getText());
            TypeEdits.of(session).replace(type, typed.read(type, layout));
        });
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

    private static void row(GridPane grid, String label, Control control, String help) {

        grid.addRow(grid.getRowCount(), Widgets.fixed(label), Widgets.growing(Widgets.named(control, label, help)));
    }
}
