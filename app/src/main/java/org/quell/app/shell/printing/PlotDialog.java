package org.quell.app.shell.printing;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.session.Watch;
import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.FigureLabels;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Quantity;
import org.quell.viewer.internal.pane.FigureView;

/** A plot's limits, titles, legend and colours. The plot follows each change, and Cancel takes them all back. */
final class PlotDialog {
    private static final double TALLEST = 460;
    private static final double TITLE_BAR = 30;
    private static final ButtonType DEFAULTS = Dialogs.answer(
            "Defaults", ButtonBar.ButtonData.LEFT, "Forget all that was chosen for this plot, and close");

    private final FigureView view;
    private final Figure figure;
    private final ObjectProperty<Adjustments> chosen;
    private final Label problem = Widgets.label("", Styles.DANGER);
    private final List<AxisRow> axes = new ArrayList<>();

    PlotDialog(FigureView view) {
        this.view = view;
        figure = view.figure();
        chosen = view.adjustments();
    }

    /** Shows it, and runs {@code closed} afterwards. */
    void show(Dialogs dialogs, Runnable closed) {
        Adjustments before = chosen.get();
        VBox sections = new VBox(12, section("Axes", axes()), section("Titles", titles()));
        GridPane curves = curves();
        if (!curves.getChildren().isEmpty()) {
            sections.getChildren().add(section("Legend and colours", curves));
        }
        sections.setPadding(new Insets(2, 10, 2, 2));
        ScrollPane scroll = new ScrollPane(sections);
        scroll.setFitToWidth(true);
        scroll.setMaxHeight(TALLEST);
        problem.setId("plot-problem");
        problem.setWrapText(true);
        problem.setMinHeight(18);
        problem.setPrefWidth(0);
        problem.setMaxWidth(Double.MAX_VALUE);
        Dialog<ButtonType> dialog = dialogs.dialog(
                new Topic("plots"),
                "Limits, labels and colours",
                new VBox(6, scroll, problem),
                DEFAULTS,
                ButtonType.CANCEL,
                ButtonType.OK);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            if (!axes.stream().allMatch(AxisRow::commit)) {
                event.consume();
            }
        });
        dialog.setOnHidden(event -> {
            axes.forEach(AxisRow::close);
            if (DEFAULTS.equals(dialog.getResult())) {
                view.axes().reset();
                chosen.set(Adjustments.NONE);
            } else if (!ButtonType.OK.equals(dialog.getResult())) {
                axes.forEach(AxisRow::restore);
                chosen.set(before);
            }
            closed.run();
        });
        dialog.show();
        moveClear(dialog);
        axes.stream().findFirst().ifPresent(AxisRow::focus);
    }

    /** Goes above or below the plot, so that the user sees it follow. */
    private void moveClear(Dialog<?> dialog) {
        Window owner = view.getScene().getWindow();
        Bounds plot = view.localToScreen(view.getLayoutBounds());
        boolean above = plot.getCenterY() > owner.getY() + owner.getHeight() / 2;
        double wanted = above ? plot.getMinY() - dialog.getHeight() - TITLE_BAR : plot.getMaxY();
        dialog.setY(Math.max(
                owner.getY(), Math.min(owner.getY() + owner.getHeight() - dialog.getHeight() - TITLE_BAR, wanted)));
    }

    private GridPane axes() {
        GridPane grid = grid();
        grid.addRow(0, Widgets.fixed("Name"), new Label(), Widgets.fixed("From"), Widgets.fixed("To"));
        view.axes().quantities().forEach(quantity -> {
            AxisRow row = new AxisRow(view.axes(), quantity, problem::setText);
            axes.add(row);
            TextField name = text(quantity.name(), quantity.name(), "The name of this axis", 14);
            // An axis that the figure leaves unnamed has no place for a name.
            name.setDisable(
                    quantity.uses().stream().allMatch(use -> use.axis().name().isEmpty()));
            grid.addRow(
                    grid.getRowCount(),
                    name,
                    Widgets.fixed(
                            (quantity.axis().unit() + (quantity.role() == Quantity.Role.COLOUR ? " (colours)" : ""))
                                    .strip()));
            grid.addRow(grid.getRowCount() - 1, row.controls());
        });
        return grid;
    }

    private GridPane titles() {
        GridPane grid = grid();
        List<String> seen = new ArrayList<>();
        for (int cell = 0; cell < figure.cells().size(); cell++) {
            String key = FigureLabels.titleKey(figure, cell);
            if (!seen.contains(key)) {
                seen.add(key);
                TextField title =
                        text(key, figure.cells().get(cell).panel().title(), "The title of panel " + (cell + 1), 40);
                title.setId("plot-title-" + (cell + 1));
                grid.addRow(grid.getRowCount(), Widgets.fixed("Panel " + (cell + 1)), title);
            }
        }
        return grid;
    }

    private GridPane curves() {
        GridPane grid = grid();
        FigureLabels.legend(figure).forEach((label, ink) -> {
            CheckBox shown = Widgets.named(
                    new CheckBox(), "Show " + label, "Draw this curve. A click on the legend switches it too");
            shown.setSelected(!chosen.get().hidden().contains(label));
            Watch.changes(() -> change(now -> now.withHidden(label, !shown.isSelected())), shown.selectedProperty());
            TextField text = text(label, label, "The legend's text for " + label, 30);
            text.setId("plot-legend-" + (grid.getRowCount() + 1));
            grid.addRow(grid.getRowCount(), shown, text, colour(label, ink));
        });
        for (Ink ink : FigureLabels.otherInks(figure)) {
            grid.addRow(
                    grid.getRowCount(),
                    new Label(),
                    new Label(FigureLabels.describe(figure, ink)),
                    colour(ink.name(), ink));
        }
        return grid;
    }

    private TextField text(String key, String original, String help, int columns) {
        TextField field = Widgets.named(new TextField(chosen.get().texts().getOrDefault(key, original)), help, help);
        field.setPrefColumnCount(columns);
        Watch.changes(
                () -> change(now -> now.withText(key, field.getText().equals(original) ? key : field.getText())),
                field.textProperty());
        return field;
    }

    private ColorPicker colour(String name, Ink ink) {
        int rgb = chosen.get().colours().getOrDefault(name, view.palette().colour(ink));
        ColorPicker picker = Widgets.named(
                new ColorPicker(Color.rgb((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255)),
                "The colour of " + name,
                "Its colour, on the screen and on the page");
        Watch.changes(() -> change(now -> now.withColour(name, rgb(picker.getValue()))), picker.valueProperty());
        return picker;
    }

    private static int rgb(Color colour) {
        return (int) ((Math.round(255 * colour.getRed()) << 16)
                | (Math.round(255 * colour.getGreen()) << 8)
                | Math.round(255 * colour.getBlue()));
    }

    private void change(UnaryOperator<Adjustments> edit) {
        chosen.set(edit.apply(chosen.get()));
    }

    private static GridPane grid() {
        return new GridPane(8, 5);
    }

    private static Node section(String title, Node content) {
        return new VBox(4, Widgets.label(title, Styles.TEXT_BOLD), content);
    }
}
