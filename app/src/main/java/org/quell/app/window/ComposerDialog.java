package org.quell.app.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Background;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.manual.Topic;
import org.quell.app.model.Composer;
import org.quell.app.model.Desk;
import org.quell.app.model.Notices;
import org.quell.app.model.Watch;
import org.quell.app.project.Tailoring;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Part;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.pane.FigureView;

/** The composer: a timeline, and a row of fields for each part. */
final class ComposerDialog {
    private final Composer composer;
    private final Timeline timeline;
    private final GridPane grid = new GridPane(8, 4);
    private final Label about = Widgets.caption();
    private final Label message = new Label();
    private final Theme theme;
    private final Field length;
    private final Field seed;
    private final List<Field> fields = new ArrayList<>();
    private final Dialog<ButtonType> dialog;
    private List<String> names = List.of();

    ComposerDialog(Desk desk, Dialogs dialogs, FileActions files, Theme theme, Runnable showLibrary) {
        this.theme = theme;
        composer = desk.models().composer();
        FigureView view = theme.view("Timeline");
        timeline = new Timeline(composer, view);
        length = new Field(
                "Length",
                "How much noise to generate, in seconds",
                90,
                () -> composer.composition()
                        .get()
                        .map(present -> Numbers.format(present.seconds()))
                        .orElse(""),
                composer::setLength);
        seed = new Field(
                "Seed",
                "The same seed gives the same samples",
                90,
                () -> "" + composer.seed().get(),
                text -> composer.seed().set(Tailoring.seed(text)));
        ObservableValue<Boolean> empty = composer.composition().map(Optional::isEmpty);
        ScrollPane parts = new ScrollPane(grid);
        parts.setFitToWidth(true);
        parts.setMinHeight(Region.USE_PREF_SIZE);
        parts.prefHeightProperty().bind(Bindings.min(210, grid.heightProperty().add(4)));
        grid.setPadding(new Insets(2));
        VBox editor = new VBox(
                6,
                Widgets.growing(view),
                Widgets.label(
                        "Drag along a row to turn a part on where it is off, or off where it is on. Drag a block's end to move it.",
                        Styles.TEXT_MUTED,
                        Styles.TEXT_SMALL),
                parts);
        Label hint = Widgets.paragraph(
                "Add a model to begin. Its parts appear on a timeline, each with a gain and a schedule.",
                Styles.TEXT_MUTED);
        StackPane middle = new StackPane(Widgets.shownIf(editor, empty.map(is -> !is)), new StackPane(hint));
        Widgets.shownIf(middle.getChildren().get(1), empty);
        // It keeps its line while empty, so that the fields do not move under the pointer.
        message.setWrapText(true);
        message.setMinHeight(Region.USE_PREF_SIZE);
        HBox bottom = row();
        VBox content = new VBox(8, toolbar(desk, files, showLibrary, empty), Widgets.growing(middle), message, bottom);
        content.setPrefSize(980, 560);
        dialog = dialogs.dialog(Topic.COMPOSER, "Compose noise", content, ButtonType.CLOSE);
        bottom.getChildren()
                .addAll(
                        Widgets.fixed("Length (s)"),
                        length.box,
                        Widgets.fixed("Seed"),
                        seed.box,
                        Widgets.spacer(),
                        Widgets.button(
                                "Save as a model…",
                                "Saves the parts, gains, schedules and length as a .qnm file",
                                () -> whenValid(() -> files.chooseModelPath("Save the composition", "composed")
                                        .ifPresent(composer::save))),
                        Widgets.button(
                                "Open as a recording",
                                "Generates the noise, to view, process and export. What is not saved yet goes into the library first.",
                                () -> whenValid(() -> composer.open()),
                                Styles.ACCENT));
        bottom.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> empty.getValue() || composer.writing().getValue(), empty, composer.writing()));
        dialog.setOnHidden(event -> composer.shown().set(false));
        Watch.all(this::refresh, composer.composition());
        Watch.all(this::showNotice, composer.notice());
    }

    private void showNotice() {
        Optional<Notices.Notice> notice = composer.notice().get();
        boolean failed =
                notice.filter(said -> said.kind() == Notices.Kind.ERROR).isPresent();
        message.setText(notice.map(Notices.Notice::text).orElse(""));
        message.getStyleClass().setAll("label", failed ? Styles.DANGER : Styles.SUCCESS);
    }

    /** Opens or closes, as the composer says. */
    void follow() {
        if (!composer.shown().get()) {
            dialog.close();
        } else if (!dialog.isShowing()) {
            dialog.show();
        }
    }

    private HBox toolbar(Desk desk, FileActions files, Runnable showLibrary, ObservableValue<Boolean> empty) {
        Button current = Widgets.button(
                "Add the current model", "The model that was last fitted or loaded", composer::addCurrent);
        current.disableProperty().bind(desk.models().current().map(Optional::isEmpty));
        Button undo = Widgets.button("Undo", "Takes back the last change to the composition", composer::undo);
        undo.disableProperty().bind(composer.nothingToUndo());
        Button clear = Widgets.button("Clear", "Takes out every part", composer::clear);
        clear.disableProperty().bind(empty);
        return row(
                Widgets.button("Add from the library…", "Adds the parts of a saved model", showLibrary),
                Widgets.button(
                        "Add a file…",
                        "Adds the parts of a .qnm file",
                        () -> files.chooseModel("Add a noise model").ifPresent(composer::add)),
                current,
                about,
                undo,
                clear);
    }

    private static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private void whenValid(Runnable action) {
        if (List.copyOf(fields).stream().allMatch(Field::commit)) {
            action.run();
        }
    }

    private void refresh() {
        Optional<NoiseModel> model = composer.composition().get().map(Composer.Composition::model);
        List<Part> parts = model.map(NoiseModel::parts).orElse(List.of());
        about.setText(model.map(present -> Phrases.count(present.channels().size(), "channel") + " at "
                        + Numbers.format(present.sampling().rateHz(), 6) + " Hz, from "
                        + present.origin().source())
                .orElse(""));
        if (fields.isEmpty() || !names.equals(parts.stream().map(Part::name).toList())) {
            names = parts.stream().map(Part::name).toList();
            fields.clear();
            fields.addAll(List.of(length, seed));
            grid.getChildren().clear();
            grid.addRow(
                    0,
                    Widgets.fixed("Part"),
                    Widgets.fixed("Gain (dB)"),
                    Widgets.fixed("On (s)"),
                    Widgets.fixed("Repeat (s)"));
            parts.forEach(this::addRow);
        }
        fields.forEach(Field::refresh);
        timeline.draw();
    }

    private void addRow(Part first) {
        String name = first.name();
        Supplier<Part> part = () -> composer.composition().get().stream()
                .flatMap(present -> present.model().parts().stream())
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElse(first);
        Field gain = new Field(
                "Gain of " + name,
                "The level in dB over the recorded one",
                80,
                () -> Tailoring.gainText(part.get()),
                text -> composer.change(name, old -> old.withGain(Tailoring.gain(text))));
        Field repeat = new Field(
                "Repeat of " + name,
                "After how many seconds the ranges repeat. Empty: they do not.",
                90,
                () -> Tailoring.periodText(part.get()),
                text -> schedule(name, part.get().schedule().text(), text));
        repeat.box.setPromptText("none");
        repeat.box
                .disableProperty()
                .bind(composer.composition()
                        .map(any -> part.get().schedule().isAlways()
                                || part.get().schedule().on().isEmpty()));
        Field on = new Field(
                "Times of " + name,
                "Ranges in seconds, such as 30..70,200..240; always; or never",
                200,
                () -> part.get().schedule().text(),
                text -> schedule(name, text, repeat.box.getText()));
        Region swatch = new Region();
        swatch.setMinSize(11, 11);
        swatch.setMaxSize(11, 11);
        swatch.backgroundProperty()
                .bind(theme.colour(Ink.ofKind(names.indexOf(name))).map(Background::fill));
        Label label = Widgets.explain(
                new Label(name, swatch),
                name + ": " + first.description() + ", on "
                        + Phrases.count(first.channels().size(), "channel"));
        label.setMaxWidth(220);
        grid.addRow(
                names.indexOf(name) + 1,
                label,
                gain.box,
                on.box,
                repeat.box,
                Widgets.button(
                        "Reset",
                        "The gain and the schedule that the part came with: as recorded, for a fitted model",
                        () -> composer.reset(name),
                        Styles.FLAT),
                Widgets.button(
                        "Remove", "Takes the part out of the composition", () -> composer.remove(name), Styles.FLAT));
        GridPane.setHgrow(on.box, Priority.ALWAYS);
        fields.addAll(List.of(gain, repeat, on));
    }

    private void schedule(String name, String ranges, String period) {
        composer.change(name, old -> old.withSchedule(Tailoring.schedule(ranges, Tailoring.period(period))));
    }

    /** Text that is taken on Enter or on leaving it. If it is refused it stays, marked, to be corrected. */
    private final class Field {
        private final TextField box = new TextField();
        private final Supplier<String> value;
        private final Consumer<String> take;
        private String shown = "";

        Field(String name, String help, double width, Supplier<String> value, Consumer<String> take) {
            this.value = value;
            this.take = take;

            box.setPrefWidth(width);
            Widgets.named(box, name, help).setOnAction(event -> commit());
            box.focusedProperty().addListener((property, before, focused) -> {
                if (!focused && fields.contains(this)) {
                    commit();
                }
            });
        }

        void refresh() {
            if (!value.get().equals(shown)) {
                restore();
            }
        }

        boolean commit() {
            try {
                if (!box.getText().equals(shown)) {
                    take.accept(box.getText());
                    composer.notice().set(Optional.empty());
                }
                restore();
                return true;
            } catch (IllegalArgumentException refusal) {
                box.pseudoClassStateChanged(Styles.STATE_DANGER, true);
                composer.notice()
                        .set(Optional.of(new Notices.Notice(
                                Notices.Kind.ERROR, box.getAccessibleText() + ": " + refusal.getMessage() + ".")));
                return false;
            }
        }

        private void restore() {
            shown = value.get();
            box.setText(shown);
            box.pseudoClassStateChanged(Styles.STATE_DANGER, false);
        }
    }
}
