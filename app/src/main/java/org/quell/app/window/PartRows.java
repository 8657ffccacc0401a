package org.quell.app.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.quell.app.model.Composer;
import org.quell.app.project.Tailoring;
import org.quell.format.internal.io.Phrases;
import org.quell.modelling.Part;

/** The composer's table: a row of fields for each part. */
final class PartRows {
    private final Composer composer;
    private final Theme theme;
    private final GridPane grid = new GridPane(8, 4);
    private final List<ComposerField> fields = new ArrayList<>();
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
            grid.getChildren().clear();
            grid.addRow(
                    0,
                    Widgets.fixed("Part"),
                    Widgets.fixed("Gain (dB)"),
                    Widgets.fixed("On (s)"),
                    Widgets.fixed("Repeat (s)"));
            parts.forEach(this::addRow);
        }
        fields.forEach(ComposerField::refresh);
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
                () -> Tailoring.gainText(part.get()),
                text -> composer.change(name, old -> old.withGain(Tailoring.gain(text))));
        ComposerField repeat = new ComposerField(
                composer,
                "Repeat of " + name,
                "After how many seconds the ranges repeat. Empty: they do not",
                90,
                () -> Tailoring.periodText(part.get()),
                text -> schedule(name, part.get().schedule().text(), text));
        repeat.box().setPromptText("none");
        repeat.box()
                .disableProperty()
                .bind(composer.composition()
                        .map(any -> part.get().schedule().isAlways()
                                || part.get().schedule().on().isEmpty()));
        ComposerField on = new ComposerField(
                composer,
                "Times of " + name,
                "Ranges in seconds, such as 30..70, 200..240; always; or never",
                200,
                () -> part.get().schedule().text().replace(",", ", "),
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
        composer.change(name, old -> old.withSchedule(Tailoring.schedule(ranges, Tailoring.period(period))));
    }
}
