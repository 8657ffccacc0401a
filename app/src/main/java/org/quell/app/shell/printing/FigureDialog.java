package org.quell.app.shell.printing;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Widgets;
import org.quell.app.export.FigureFile;
import org.quell.app.manual.Topic;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.internal.Numbers;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.print.Page;

/** Sets up and previews the page of one pane or of the composed figure, then exports or copies it. */
final class FigureDialog {
    private static final double FORM_WIDTH = 330;
    private static final double LABEL_WIDTH = 112;
    private static final Map<String, String> FORMATS = Map.of(
            ".pdf", "PDF", ".png", "PNG", ".svg", "SVG", ".csv", "The numbers, as CSV", ".npy", "The numbers, as .npy");
    private static final ButtonType EXPORT =
            Dialogs.answer("Export…", ButtonBar.ButtonData.OK_DONE, "Write the page to a file (Enter)");
    private static final ButtonType COPY =
            Dialogs.answer("Copy", ButtonBar.ButtonData.APPLY, "Put the page on the clipboard, as a picture");

    private final Printing printing;
    private final PageForm form;
    private final FigureActions actions;
    private final List<Optional<Exportable>> choices;
    // Empty for the composed figure.
    private final ObjectProperty<Optional<Exportable>> pane;
    private final ObjectProperty<Optional<CapturedPane>> taken = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<PrintJob>> job = new SimpleObjectProperty<>(Optional.empty());
    private final PagePreview preview = new PagePreview();
    private final Label formatProblem = problem();
    private final ComboBox<Optional<Page.Preset>> presets = new ComboBox<>();
    // The models outlive the dialog, so what listens to them is undone when it closes.
    private final List<Runnable> releases = new ArrayList<>();
    private boolean taking;

    FigureDialog(Printing printing, FigureActions actions, List<Exportable> panes, Optional<Exportable> first) {
        this.printing = printing;
        this.actions = actions;
        form = printing.form();
        choices = Stream.concat(panes.stream().map(Optional::of), Stream.of(Optional.<Exportable>empty()))
                .toList();
        pane = new SimpleObjectProperty<>(first);
    }

    void show(Dialogs dialogs) {
        ComboBox<Optional<Exportable>> panes = Widgets.list(
                pane,
                choices,
                choice -> choice.map(Exportable::name).orElse("Composed figure"),
                "One of the panes on the screen, or those that you have added");
        ScrollPane side = new ScrollPane(controls(panes));
        side.setFitToWidth(true);
        side.setMinWidth(FORM_WIDTH);
        side.setPrefWidth(FORM_WIDTH);
        HBox content = new HBox(10, side, Widgets.growing(preview.node()));
        content.setPrefSize(1080, 570);
        Dialog<ButtonType> dialog =
                dialogs.dialog(Topic.EXPORT, "Export figure", content, ButtonType.CLOSE, COPY, EXPORT);
        Node export = dialog.getDialogPane().lookupButton(EXPORT);
        Node copy = dialog.getDialogPane().lookupButton(COPY);
        export.setId("figure-export");
        export.addEventFilter(ActionEvent.ACTION, event -> {
            if (job.get().filter(actions::save).isEmpty()) {
                event.consume();
            }
        });
        copy.addEventFilter(ActionEvent.ACTION, event -> job.get().ifPresent(actions::copy));

        Computed<PrintJob.Print> print = printing.preview();
        Runnable redraw = () -> {
            redraw();
            copy.setDisable(job.get().isEmpty()
                    || print.failure()
                            .get()
                            .filter(failure -> !failure.cancelled())
                            .isPresent());
            export.setDisable(copy.isDisable() || !formatProblem.getText().isEmpty());
        };
        follow(redraw, job, print.value(), print.failure(), print.pending(), form.ending());
        follow(
                () -> {
                    plan();
                    redraw.run();
                },
                taken,
                form.page(),
                printing.collected());
        Watch.all(
                () -> {
                    // The columns are hidden for one pane, where a fault in them could not be corrected.
                    if (!form.problem(PageForm.Field.COLUMNS).isEmpty()) {
                        form.text(PageForm.Field.COLUMNS).set("1");
                    }
                    take();
                    plan();
                    redraw.run();
                },
                pane);
        dialog.setOnHidden(event -> {
            releases.forEach(Runnable::run);
            print.clear();
        });
        dialog.show();
        panes.requestFocus();
    }

    private Node controls(ComboBox<Optional<Exportable>> panes) {
        panes.setId("figure-pane");
        panes.setMinWidth(0);
        panes.setPrefWidth(0);
        panes.setMaxWidth(Double.MAX_VALUE);
        ObservableValue<Boolean> composed = pane.map(Optional::isEmpty);
        Button add = Widgets.button(
                "Add",
                "Add this pane, as it is now, to the composed figure",
                () -> taken.get().ifPresent(captured -> {
                    printing.collected().add(captured);
                    pane.set(Optional.empty());
                    panes.requestFocus();
                }));
        add.setId("figure-add");
        add.disableProperty().bind(taken.map(Optional::isEmpty));

        ComboBox<String> format = Widgets.list(
                mirror(form.ending()),
                FigureFile.ENDINGS,
                ending -> FORMATS.getOrDefault(ending, ending),
                "The kind of file");
        format.setId("figure-format");
        TextField title = Widgets.named(entry("figure-title", form.title()), "Title", "A line above the figure");
        title.setPromptText("None");
        VBox box = new VBox(
                5,
                row("Pane", new HBox(4, Widgets.growing(panes), add)),
                Widgets.shownIf(
                        new VBox(
                                5,
                                new CollectedList(printing.collected()).node(),
                                number(PageForm.Field.COLUMNS),
                                tick(
                                        "Share axes and colour bars",
                                        "Give panels of the same quantity one range",
                                        form.shared())),
                        composed),
                row("Page", presets()),
                number(PageForm.Field.WIDTH),
                number(PageForm.Field.HEIGHT),
                number(PageForm.Field.DPI),
                number(PageForm.Field.FONT),
                row("Title", title),
                tick(
                        "Letter the panels (a), (b), (c)",
                        "Put a letter before each panel's title, for a caption to refer to",
                        form.lettered()),
                labels(),
                row("Format", format),
                formatProblem);
        box.setPadding(new Insets(1, 10, 1, 1));
        return box;
    }

    private Node labels() {
        Button edit = Widgets.button(
                "Limits, labels and colours…",
                "Edit this plot's limits, titles, legend and colours, on the page and on the screen",
                () -> plot().ifPresent(view -> actions.edit(view, this::take)));
        edit.setId("figure-labels");
        return Widgets.shownIf(edit, pane.map(chosen -> plot().isPresent()).orElse(false));
    }

    private Optional<FigureView> plot() {
        return pane.get()
                .map(Exportable::node)
                .filter(node -> node instanceof FigureView view && view.isAdjustable())
                .map(FigureView.class::cast);
    }

    private Control presets() {
        presets.setId("figure-preset");
        Widgets.named(presets, "Page", "Sets the size, the resolution and the font for a journal or a slide");
        presets.setConverter(
                Widgets.naming(preset -> preset.map(Page.Preset::title).orElse("Custom")));
        Arrays.stream(Page.Preset.values()).map(Optional::of).forEach(presets.getItems()::add);
        presets.getItems().add(Optional.empty());
        presets.setValue(form.preset());
        Watch.changes(
                () -> presets.getValue()
                        .filter(preset -> !form.preset().equals(Optional.of(preset)))
                        .ifPresent(form::use),
                presets.valueProperty());
        return presets;
    }

    private Node number(PageForm.Field field) {
        TextField entry = entry("figure-" + field.name().toLowerCase(Locale.ROOT), form.text(field));
        Widgets.named(
                entry,
                field.label(),
                switch (field) {
                    case WIDTH -> "The page's width, as printed";
                    case HEIGHT -> "The page's height, as printed. Leave it empty to suit the figure";
                    case DPI -> "Dots per inch, of a PNG and of the images within a PDF or an SVG";
                    case FONT -> "The size of the labels, as printed";
                    case COLUMNS -> "How many panes stand side by side";
                });
        entry.setPromptText(field == PageForm.Field.HEIGHT ? "To suit the figure" : "");
        Label problem = problem();
        follow(
                () -> {
                    problem.setText(form.problem(field));
                    entry.pseudoClassStateChanged(
                            Styles.STATE_DANGER, !problem.getText().isEmpty());
                    if (entry.isFocused()) {
                        presets.setValue(form.preset());
                    }
                },
                form.text(field));
        return new VBox(row(field.label(), entry), problem);
    }

    private TextField entry(String id, StringProperty text) {
        TextField entry = new TextField();
        entry.setId(id);
        entry.setPrefColumnCount(6);
        entry.textProperty().bindBidirectional(mirror(text));
        return entry;
    }

    private Node tick(String label, String help, BooleanProperty property) {
        CheckBox box = Widgets.tick(label, help, mirror(property));
        box.setPadding(new Insets(3, 0, 3, 0));

        return box;
    }

    private static Node row(String name, Region control) {
        Label label = Widgets.fixed(name);
        label.setMinWidth(LABEL_WIDTH);
        label.setLabelFor(control);
        control.setMaxWidth(Double.MAX_VALUE);
        HBox row = new HBox(label, Widgets.growing(control));
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private static Label problem() {
        return Widgets.paragraph("", Styles.DANGER, Styles.TEXT_SMALL);
    }

    private <T> Property<T> mirror(Property<T> property) {
        Property<T> mirror = new SimpleObjectProperty<>();
        mirror.bindBidirectional(property);
        releases.add(() -> mirror.unbindBidirectional(property));
        return mirror;
    }

    private void follow(Runnable action, Observable... values) {
        InvalidationListener listener = changed -> action.run();
        ChangeListener<Object> change = (property, before, after) -> action.run();
        for (Observable each : values) {
            if (each instanceof ObservableValue<?> value) {
                value.addListener(change);
                releases.add(() -> value.removeListener(change));
            } else {
                each.addListener(listener);
                releases.add(() -> each.removeListener(listener));
            }
        }
        action.run();
    }

    private void take() {
        Optional<Exportable> wanted = pane.get();
        taking = wanted.isPresent();
        taken.set(Optional.empty());
        wanted.ifPresent(present -> actions.take(present, captured -> {
            if (pane.get().equals(wanted)) {
                taking = false;
                taken.set(captured);
                redraw();
            }
        }));
    }

    private List<CapturedPane> captures() {
        return pane.get().isEmpty()
                ? printing.collected()
                : taken.get().stream().toList();
    }

    private void plan() {
        job.set(form.page().get().filter(page -> !captures().isEmpty()).map(page -> new PrintJob(captures(), page)));
        job.get().ifPresent(printing::show);
    }

    private void redraw() {
        Computed<PrintJob.Print> print = printing.preview();
        formatProblem.setText("");
        if (captures().isEmpty()) {
            preview.say(
                    taking
                            ? "Waiting for the pane…"
                            : pane.get().isEmpty()
                                    ? "The composed figure has no panes yet."
                                    : "This pane has nothing to export.");
        } else if (job.get().isEmpty()) {
            preview.dim(Arrays.stream(PageForm.Field.values())
                    .filter(field -> !form.problem(field).isEmpty())
                    .map(PageForm.Field::label)
                    .collect(Collectors.joining(", ", "Correct: ", "")));
        } else if (print.pending().get()) {
            preview.dim("Drawing the page…");
        } else if (print.failure().get().isPresent()) {
            preview.say(print.failure().get().orElseThrow().message());
        } else {
            print.get().ifPresent(page -> {
                preview.show(
                        page,
                        Numbers.format(job.get().orElseThrow().page().widthMm()) + " × " + Math.round(page.heightMm())
                                + " mm");
                formatProblem.setText(
                        !page.plotted() && form.ending().get().equals(".npy")
                                ? "A table holds text. Export it as CSV."
                                : "");
            });
        }
    }
}
