package org.quell.app.search;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FieldChecks;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.internal.Numbers;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.VelocityFigure;

/** Edits the project's velocities, uniform or in layers, beside their plot. */
final class VelocityDialog {
    private static final double WIDTH = 720;
    private static final double FIELD_WIDTH = 104;
    private static final double NEW_LAYER_METRES = 500;
    private static final List<String> HEADINGS = List.of("Top, z (m)", "Vp (m/s)", "Vs (m/s)");

    private final SubsurfaceEdits edits;
    private final FileActions files;
    private final FigureView plot;
    private final BooleanProperty layered = new SimpleBooleanProperty();
    private final List<List<TextField>> rows = new ArrayList<>();
    private final FieldChecks checks = new FieldChecks();
    private final Map<TextField, Label> reasons = new HashMap<>();
    private final GridPane table = new GridPane(6, 2);
    private final Label notes = Widgets.paragraph("", Styles.WARNING);
    private final Label problem = Widgets.paragraph("", Styles.DANGER);
    private final ObjectProperty<Optional<VelocityModel>> model = new SimpleObjectProperty<>(Optional.empty());

    VelocityDialog(Session session, Theme theme, FileActions files) {
        this.files = files;
        edits = new SubsurfaceEdits(session);
        plot = theme.view("Velocity plot");
        edits.velocity().ifPresentOrElse(this::fill, () -> rows.add(row("0", "", "")));
        Watch.all(this::layOut, layered);
    }

    void show(Dialogs dialogs) {
        ObservableValue<Boolean> invalid = model.map(Optional::isEmpty);
        Button save = Widgets.button(
                "Save…",
                "Write these layers as a table",
                () -> model.get()
                        .ifPresent(velocity ->
                                files.chooseVelocitiesPath().ifPresent(file -> edits.save(velocity, file))));
        save.disableProperty().bind(invalid);
        HBox top = new HBox(
                8,
                Widgets.either(
                        layered,
                        "Uniform",
                        "The same velocities everywhere",
                        "Layered",
                        "Flat layers, with head waves"),
                Widgets.shownIf(Widgets.button("Add a layer", "Add one under the last", this::addLayer), layered),
                Widgets.spacer(),
                Widgets.button("Load…", "A table of depths and velocities, or NonLinLoc's LAYER lines", this::load),
                save);
        ScrollPane scroll = new ScrollPane(table);
        scroll.setMinWidth(3 * FIELD_WIDTH + 90);
        scroll.setPrefHeight(330);
        VBox content = new VBox(
                10,
                top,
                Widgets.growing(new HBox(10, scroll, Widgets.growing(plot))),
                Widgets.paragraph(
                        "z is up, in the stations' frame, so depths are negative. The first layer also fills all above it."
                                + " Vs is optional: with it, S is stacked on the horizontal channels.",
                        Styles.TEXT_MUTED),
                notes,
                problem);
        content.setPrefSize(WIDTH, 460);
        Dialog<ButtonType> dialog =
                dialogs.dialog(Topic.VELOCITIES, "Velocities", content, ButtonType.CANCEL, ButtonType.OK);
        dialog.getDialogPane().lookupButton(ButtonType.OK).disableProperty().bind(invalid);
        dialog.setOnHidden(event -> model.get()
                .filter(velocity -> ButtonType.OK.equals(dialog.getResult()))
                .ifPresent(edits::setVelocity));
        dialog.show();
        rows.get(0).get(1).requestFocus();
    }

    private void load() {
        files.chooseVelocities()
                .ifPresent(file -> edits.load(
                        file,
                        read -> {
                            fill(read.model());
                            notes.setText(String.join(" ", read.notes()));
                        },
                        failure -> problem.setText(failure.message())));
    }

    private void fill(VelocityModel velocity) {
        rows.clear();
        velocity.layers()
                .forEach(layer -> rows.add(row(
                        Numbers.format(layer.topUpMetres()),
                        Numbers.format(layer.pMetresPerSecond()),
                        velocity.hasS() ? Numbers.format(layer.metresPerSecond(VelocityModel.Wave.S)) : "")));
        layered.set(rows.size() > 1);
        layOut();
    }

    private void addLayer() {
        List<TextField> last = rows.get(rows.size() - 1);
        String top = last.get(0).getText();
        rows.add(row(
                Numbers.isNumber(top) ? Numbers.format(Numbers.parse(top) - NEW_LAYER_METRES) : "",
                last.get(1).getText(),
                last.get(2).getText()));
        layOut();
        rows.get(rows.size() - 1).get(0).requestFocus();
    }

    private List<TextField> row(String... texts) {
        return IntStream.range(0, texts.length)
                .mapToObj(column -> {
                    TextField field = new TextField(texts[column]);
                    Widgets.named(
                            field,
                            HEADINGS.get(column),
                            List.of(
                                            "The layer's top. Depths are negative",
                                            "The P velocity",
                                            "The S velocity, which may be left empty")
                                    .get(column));
                    field.setPrefWidth(FIELD_WIDTH);
                    reasons.put(field, checks.add(field, text -> requireSound(field, column)));
                    Watch.changes(this::check, field.textProperty());
                    return field;
                })
                .toList();
    }

    private List<List<TextField>> used() {
        return layered.get() ? rows : rows.subList(0, 1);
    }

    private void layOut() {
        table.getChildren().clear();
        int first = layered.get() ? 0 : 1;
        for (int column = first; column < HEADINGS.size(); column++) {
            table.add(Widgets.fixed(HEADINGS.get(column)), column + 1, 0);
        }
        for (int index = 0; index < used().size(); index++) {
            List<TextField> row = rows.get(index);
            VBox under = new VBox();
            table.add(under, first + 1, 2 * index + 2, row.size() - first, 1);
            for (int column = first; column < row.size(); column++) {
                row.get(column).setId(List.of("top-", "vp-", "vs-").get(column) + (index + 1));
                table.add(row.get(column), column + 1, 2 * index + 1);
                under.getChildren().add(reasons.get(row.get(column)));
            }
            if (used().size() > 1) {
                table.add(Widgets.fixed(String.valueOf(index + 1)), 0, 2 * index + 1);
                table.add(
                        Widgets.iconButton("minus", "Remove this layer", () -> {
                            rows.remove(row);
                            layOut();
                        }),
                        row.size() + 1,
                        2 * index + 1);
            }
        }
        check();
    }

    /** Refuses one field of a layer that is on show. What is still blank is named under the table. */
    private void requireSound(TextField field, int column) {
        if (field.getText().isBlank() || !table.getChildren().contains(field)) {
            return;
        }
        double value = Numbers.parse(field.getText());
        String vp = rows.stream()
                .filter(row -> row.contains(field))
                .findFirst()
                .map(row -> row.get(1).getText())
                .orElse("");
        // A layer refuses velocities that cannot be.
        if (column == 1) {
            new VelocityModel.Layer(0, value, OptionalDouble.empty());
        } else if (column == 2 && Numbers.isNumber(vp) && Numbers.parse(vp) > 0) {
            new VelocityModel.Layer(0, Numbers.parse(vp), OptionalDouble.of(value));
        }
    }

    private void check() {
        checks.recheck();
        try {
            // A layer that is added at the end may belong between two others.
            List<VelocityModel.Layer> layers = IntStream.range(0, used().size())
                    .mapToObj(this::layer)
                    .sorted(Comparator.comparingDouble(layer -> -layer.topUpMetres()))
                    .toList();
            model.set(Optional.of(new VelocityModel(layers)));
            problem.setText("");
        } catch (IllegalArgumentException refusal) {
            model.set(Optional.empty());
            boolean untouched = rows.size() == 1 && rows.get(0).get(1).getText().isEmpty();
            problem.setText(untouched || checks.fault().isPresent() ? "" : refusal.getMessage());
        }
        plot.show(model.get().map(VelocityFigure::of).orElse(new Figure(List.of())));
    }

    private VelocityModel.Layer layer(int index) {
        List<String> texts = rows.get(index).stream().map(TextField::getText).toList();
        try {
            if (texts.get(1).isBlank() || (layered.get() && texts.get(0).isBlank())) {
                throw new IllegalArgumentException(texts.get(1).isBlank() ? "Vp is missing" : "the top is missing");
            }
            return new VelocityModel.Layer(
                    layered.get() ? Numbers.parse(texts.get(0)) : 0,
                    Numbers.parse(texts.get(1)),
                    texts.get(2).isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.parse(texts.get(2))));
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(
                    (layered.get() ? "Layer " + (index + 1) + ": " : "") + refusal.getMessage(), refusal);
        }
    }
}
