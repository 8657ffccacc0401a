package org.quell.app.feature.models;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.quell.app.controls.Action;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Watch;
import org.quell.format.internal.io.Phrases;
import org.quell.modelling.Part;

/** The composer's table: a row of fields for each part. */
final class PartRows {
    private final Composer composer;
    private final Theme theme;
    private final GridPane grid = new GridPane(8, 4);
    private final List<ComposerField> fields = new ArrayList<>();
    private final List<Runnable> refreshes = new ArrayList<>();
    private List<String> names = List.of();

    PartRows(Composer composer, Theme theme) {
        this.composer = composer;
        this.theme = theme;
        grid.setPadding(new Insets(2));
    }

    Node node() {
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setFitToWidth(true);
        scroll.setMinHeight(Region.USE_PREF_SIZE);
        scroll.prefHeightProperty().bind(Bindings.min(210, grid.heightProperty().add(4)));
        return scroll;
    }

    /** Takes what is typed, and returns whether all of it was valid. */
    boolean commit() {
        return List.copyOf(fields).stream().allMatch(ComposerField::commit);
    }

    void show(List<Part> parts) {
        if (!names.equals(parts.stream().map(Part::name).toList())) {
            names = parts.stream().map(Part::name).toList();
            fields.forEach(ComposerField::restore);
            fields.clear();
            refreshes.clear();
            grid.getChildren().clear();
            grid.addRow(
                    0,
                    Widgets.fixed("Part"),
                    Widgets.fixed("Gain (dB)"),
                    allSchedules(),
                    Widgets.fixed("On (s)"),
                    Widgets.fixed("Repeat (s)"));
            parts.forEach(this::addRow);
        }
        fields.forEach(ComposerField::refresh);
        refreshes.forEach(Runnable::run);
    }

    private Node allSchedules() {
        MenuButton button = new MenuButton("Schedule");
        button.setId("schedule-all");
        button.getStyleClass().add(Styles.FLAT);
        Stream.of(Timing.RECORDED, Timing.AFRESH, Timing.ALWAYS)
                .forEach(timing -> button.getItems()
                        .add(Action.of(timing.title() + ", for every part", "", () -> composer.scheduleAll(timing))
                                .menuItem()));
        return Widgets.explain(button, "Give every part the same kind of schedule");
    }

    private Node timing(String name, Supplier<Part> part) {
        ObjectProperty<Timing> chosen = new SimpleObjectProperty<>(Timing.of(part.get()));
        Runnable refresh = () -> chosen.set(Timing.of(part.get()));
        refreshes.add(refresh);
        Watch.changes(
                () -> {
                    Timing timing = chosen.get();
                    if (timing != Timing.of(part.get())) {
                        double seconds =
                                composer.composition().get().orElseThrow().seconds();
                        composer.change(name, old -> timing.apply(old, seconds));
                        // A part that was always on in the recording is the same as recorded and as always on.
                        Platform.runLater(refresh);
                    }
                },
                chosen);
        ComboBox<Timing> box = Widgets.list(
                chosen,
                List.of(Timing.values()),
                Timing::title,
                "As recorded follows the recording, and is drawn afresh beyond its end. Drawn afresh has the recorded durations and levels in a random order throughout");
        box.setAccessibleText("Schedule of " + name);
        return box;
    }

    private void addRow(Part first) {
        String name = first.name();
        Supplier<Part> part = () -> composer.composition().get().stream()
                .flatMap(present -> present.model().parts().stream())
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElse(first);
        ComposerField gain = new ComposerField(
                composer,
                "Gain of " + name,
                "The level in dB over the recorded one",
                80,
                () -> PartEdits.gainText(part.get()),
                text -> composer.change(name, old -> old.withGain(PartEdits.gain(text))));
        ComposerField repeat = new ComposerField(
                composer,
                "Repeat of " + name,
                "After how many seconds the ranges repeat. Empty: they do not",
                90,
                () -> PartEdits.periodText(part.get()),
                text -> schedule(name, part.get().schedule().text(), text));
        repeat.box().setPromptText("none");
        repeat.box()
                .disableProperty()
                .bind(composer.composition()
                        .map(any -> !List.of(Timing.OWN, Timing.RECORDED).contains(Timing.of(part.get()))));
        ComposerField on = new ComposerField(
                composer,
                "Times of " + name,
                "Ranges in seconds, such as 30..70, 200..240",
                200,
                () -> PartEdits.scheduleText(part.get()).replace(",", ", "),
                text -> schedule(name, text, repeat.box().getText()));
        int index = names.indexOf(name);
        Label label = Widgets.explain(
                new Label(name, theme.swatch(composer.inks().get(index))),
                name + ": " + first.description() + ", on "
                        + Phrases.count(first.channels().size(), "channel"));
        label.setMaxWidth(220);
        grid.addRow(
                index + 1,
                label,
                gain.box(),
                timing(name, part),
                on.box(),
                repeat.box(),
                Widgets.button(
                        "Reset",
                        "The gain and the schedule that the part came with: as recorded, for a fitted model",
                        () -> composer.reset(name),
                        Styles.FLAT),
                Widgets.button(
                        "Remove", "Take the part out of the composition", () -> composer.remove(name), Styles.FLAT));
        GridPane.setHgrow(on.box(), Priority.ALWAYS);
        fields.addAll(List.of(gain, repeat, on));
    }

    private void schedule(String name, String ranges, String period) {
        composer.change(name, old -> PartEdits.scheduled(old, ranges, PartEdits.period(period)));
    }
}
