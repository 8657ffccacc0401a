package org.quell.app.window;

import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.quell.app.manual.Topic;
import org.quell.app.model.Desk;
import org.quell.app.model.TypeForm;
import org.quell.noise.NoiseType;
import org.quell.recording.Layout;

/** Edits one noise type's name, class, band, patch, channels and times. */
final class TypeDialog {
    private TypeDialog() {}

    static void show(Desk desk, Dialogs dialogs, NoiseType type) {
        Layout layout = desk.workspace().applied().get().orElseThrow().source();
        TypeForm form = TypeForm.of(type, layout);
        TextField name = new TextField(form.name());
        name.setId("type-name");
        ComboBox<NoiseType.Behaviour> behaviour =
                new ComboBox<>(FXCollections.observableArrayList(NoiseType.Behaviour.values()));
        behaviour.setConverter(Widgets.naming(NoiseType.Behaviour::word));
        behaviour.setValue(form.behaviour());
        TextField band = new TextField(form.band());
        TextField patch = new TextField(form.patch());
        TextArea channels = area(form.channels());
        TextArea spans = area(form.spans());

        GridPane grid = new GridPane(10, 8);
        row(grid, "Name", name, "Steps and models refer to the type by it");
        row(grid, "Class", behaviour, "How it behaves within an hour. Adding or removing a span sets this anew.");
        row(grid, "Band (Hz)", band, "The frequencies that it has, as LOW..HIGH");
        row(grid, "Patch (s)", patch, "The length of a realisation");
        row(grid, "Channels", channels, "Ids with * and ?, comma-separated");
        row(grid, "Times (s)", spans, "Ranges in seconds from the start, or in ISO times, comma-separated");
        dialogs.ask(Topic.NOISE_TYPES, "Noise type", grid, () -> {
            TypeForm typed = new TypeForm(
                    name.getText(),
                    behaviour.getValue(),
                    band.getText(),
                    patch.getText(),
                    channels.getText(),
                    spans.getText());
            desk.typeEdits().replace(type, typed.read(type, layout));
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
