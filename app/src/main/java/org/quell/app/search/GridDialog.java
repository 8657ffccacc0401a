package org.quell.app.search;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FieldChecks;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.imaging.internal.ground.Grid;
import org.quell.internal.Numbers;
import org.quell.recording.DataException;

/** Edits the places that are searched for an event. */
final class GridDialog {
    private static final List<String> AXES = List.of("x, east", "y, north", "z, up");
    private static final List<String> PARTS = List.of("From", "To", "Spacing");

    private final SubsurfaceEdits edits;
    private final CheckBox fitted = Widgets.explain(
            new CheckBox("Fit the grid to the array"), "Choose the extent and the spacing from the stations' places");
    private final List<TextField> fields = new ArrayList<>();
    private final Label count = Widgets.label("", Styles.TEXT_MUTED);
    private final Label problem = Widgets.paragraph("", Styles.DANGER);
    private final ObjectProperty<Optional<Grid>> grid = new SimpleObjectProperty<>(Optional.empty());
    private final FieldChecks checks = new FieldChecks();
    private boolean filling;

    GridDialog(Session session) {
        edits = new SubsurfaceEdits(session);
    }

    void show(Dialogs dialogs) {
        GridPane table = new GridPane(8, 3);
        for (int axis = 0; axis < 3; axis++) {
            table.add(Widgets.fixed(PARTS.get(axis) + " (m)"), axis + 1, 0);
            table.add(Widgets.fixed(AXES.get(axis)), 0, 2 * axis + 1);
            VBox notes = new VBox();
            table.add(notes, 1, 2 * axis + 2, 3, 1);
            for (int part = 0; part < 3; part++) {
                TextField field = field(axis, part);
                table.add(field, part + 1, 2 * axis + 1);
                notes.getChildren().add(checks.add(field, text -> requireSound(fields.indexOf(field))));
            }
        }
        fitted.setSelected(edits.grid().isEmpty());
        edits.grid().ifPresent(this::fill);
        Watch.all(this::fit, fitted.selectedProperty());
        VBox content = new VBox(10, fitted, table, count, problem);
        content.setPrefSize(440, 270);
        Dialog<ButtonType> dialog = dialogs.dialog(Topic.GRID, "Grid", content, ButtonType.CANCEL, ButtonType.OK);
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(grid.isEqualTo(Optional.empty())
                        .and(fitted.selectedProperty().not()));
        dialog.setOnHidden(event -> {
            if (ButtonType.OK.equals(dialog.getResult())) {
                edits.setGrid(grid.get().filter(typed -> !fitted.isSelected()));
            }
        });
        dialog.show();
    }

    private TextField field(int axis, int part) {
        TextField field = new TextField();
        field.setId("grid-" + fields.size());
        Widgets.named(field, AXES.get(axis) + ": " + PARTS.get(part), "In metres, in the stations' frame");
        field.setPrefColumnCount(7);
        Watch.changes(
                () -> {
                    if (!filling) {
                        fitted.setSelected(false);
                        check();
                    }
                },
                field.textProperty());
        fields.add(field);
        return field;
    }

    private void fit() {
        if (fitted.isSelected()) {
            try {
                fill(edits.fittedGrid());
            } catch (DataException unplaced) {
                problem.setText(unplaced.getMessage());
            }
        }
    }

    private void fill(Grid shown) {
        filling = true;
        for (int axis = 0; axis < 3; axis++) {
            Grid.Range range = shown.axes().get(axis);
            fields.get(3 * axis).setText(Numbers.format(range.fromMetres()));
            fields.get(3 * axis + 1).setText(Numbers.format(range.toMetres()));
            fields.get(3 * axis + 2).setText(Numbers.format(range.stepMetres()));
        }
        filling = false;
        check();
    }

    private void check() {
        try {
            Grid typed = new Grid(range(0), range(1), range(2));
            grid.set(Optional.of(typed));
            count.setText(String.format(
                    Locale.ROOT,
                    "%d × %d × %d = %,d nodes",
                    typed.east().count(),
                    typed.north().count(),
                    typed.up().count(),
                    typed.nodes()));
            problem.setText("");
        } catch (IllegalArgumentException refusal) {
            grid.set(Optional.empty());
            count.setText("");
            problem.setText(checks.fault().isPresent() ? "" : refusal.getMessage());
        }
    }

    /** Refuses one field. A grid that is fitted has nothing typed to refuse. */
    private void requireSound(int index) {
        if (fitted.isSelected()) {
            return;
        }
        double value = Numbers.parse(fields.get(index).getText());
        String from = fields.get(index - index % 3).getText();
        if (index % 3 == 1 && Numbers.isNumber(from) && value < Numbers.parse(from)) {
            throw new IllegalArgumentException("To must not be less than From");
        }
        if (index % 3 == 2 && value <= 0) {
            throw new IllegalArgumentException("The spacing must be above 0");
        }
    }

    private Grid.Range range(int axis) {
        try {
            double[] values = fields.subList(3 * axis, 3 * axis + 3).stream()
                    .mapToDouble(field -> Numbers.parse(field.getText()))
                    .toArray();
            return new Grid.Range(values[0], values[1], values[2]);
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(AXES.get(axis) + ": " + refusal.getMessage(), refusal);
        }
    }
}
