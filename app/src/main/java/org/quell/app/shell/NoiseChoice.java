package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.ClockTimes;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.TypeEdits;
import org.quell.noise.NoiseType;
import org.quell.step.Noise;
import org.quell.step.NoiseRanges;

/** The controls beside a noise field, which write a type, a model or the screening into its text. */
final class NoiseChoice {
    private final Session session;
    private final FileActions files;
    private final Property<String> text;

    NoiseChoice(Session session, FileActions files, Property<String> text) {
        this.session = session;
        this.files = files;
        this.text = text;
    }

    Node menu() {
        MenuButton button =
                Widgets.explain(new MenuButton(), "Learn from the selected span, a noise type or a saved model");
        button.setId("noise-choice");
        button.setAccessibleText("Choose a noise type or a model");
        button.getStyleClass().addAll(Styles.FLAT, "field-menu");
        // Filled as it opens, so that a discarded form listens to nothing.
        button.setOnShowing(event -> fill(button));
        fill(button);
        return button;
    }

    Node screening() {
        CheckBox box = Widgets.explain(
                new CheckBox("Screen outliers"), "Leave out patches that are unlike the rest, such as a passing car");
        box.setId("noise-screening");
        Watch.all(
                () -> {
                    Noise noise = typed().orElse(null);
                    box.setDisable(noise == null || noise instanceof Noise.Model);
                    box.setSelected(
                            noise instanceof Noise.Screened || (noise instanceof Noise.Type type && type.screened()));
                },
                text);
        box.setOnAction(event -> typed().ifPresent(
                        noise -> text.setValue(screened(noise, box.isSelected()).toString())));
        VBox.setMargin(box, new Insets(0, 0, 0, StepForm.LABEL_WIDTH + 6));
        return box;
    }

    private void fill(MenuButton button) {
        button.getItems().clear();
        button.getItems()
                .add(item(
                        session.viewport().selection().get().isPresent() ? "The selected span" : "The visible span",
                        () -> session.workspace()
                                .applied()
                                .get()
                                .ifPresent(snapshot -> text.setValue(session.viewport()
                                        .measured()
                                        .rounded(snapshot.source())
                                        .toString()))));
        for (NoiseType type : TypeEdits.of(session).types().getValue()) {
            button.getItems().add(item(type.name(), () -> take(() -> new Noise.Type(type.name(), true))));
        }
        if (TypeEdits.of(session).types().getValue().isEmpty()) {
            button.getItems().add(item("Find the noise types", TypeEdits.of(session)::find));
        }
        button.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item(
                                "A saved model…",
                                () -> files.chooseModel("Learn from a noise model")
                                        .ifPresent(file -> take(() -> new Noise.Model(file)))));
    }

    private void take(Supplier<Noise> noise) {
        try {
            text.setValue(noise.get().toString());
        } catch (IllegalArgumentException refusal) {
            session.notices().tell(Notices.Kind.ERROR, refusal.getMessage() + ".");
        }
    }

    private Optional<Noise> typed() {
        try {
            return Optional.ofNullable(text.getValue())
                    .flatMap(given -> session.workspace()
                            .applied()
                            .get()
                            .map(snapshot ->
                                    ClockTimes.ranges(given, snapshot.source().sampling())))
                    .map(Noise::parse);
        } catch (IllegalArgumentException unfinished) {
            return Optional.empty();
        }
    }

    private static Noise screened(Noise noise, boolean on) {
        if (noise instanceof Noise.Type type) {
            return new Noise.Type(type.name(), on);
        }
        if (noise instanceof Noise.Screened screened && !on) {
            return screened.ranges();
        }
        return noise instanceof NoiseRanges ranges && on ? new Noise.Screened(ranges) : noise;
    }

    private static MenuItem item(String label, Runnable action) {
        MenuItem item = new MenuItem(label);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}
