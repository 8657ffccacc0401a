package org.quell.app.feature.models;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Composition;
import org.quell.internal.Numbers;
import org.quell.modelling.NoiseModel;
import org.quell.viewer.internal.pane.FigureView;

/** The composer: a timeline, and a row of fields for each part. */
final class ComposerDialog {
    private final Composer composer;
    private final Timeline timeline;
    private final PartRows rows;
    private final Label about = Widgets.caption();
    private final Label message = new Label();
    private final ComposerField length;
    private final ComposerField seed;
    private final Dialog<ButtonType> dialog;

    ComposerDialog(Session session, Dialogs dialogs, FileActions files, Theme theme, Runnable showLibrary) {
        composer = Models.of(session).composer();
        rows = new PartRows(composer, theme);
        FigureView view = theme.view("Timeline");
        timeline = new Timeline(composer, view);
        length = new ComposerField(
                composer,
                "Length",
                "How much noise to export, in seconds. Beside a recording, the noise is as long as that",
                90,
                () -> composer.composition()
                        .get()
                        .map(present -> Numbers.format(present.seconds()))
                        .orElse(""),
                composer::setLength);
        seed = new ComposerField(
                composer,
                "Seed",
                "The same seed gives the same samples",
                90,
                () -> "" + composer.seed().get(),
                text -> composer.seed().set(PartEdits.seed(text)));
        ObservableValue<Boolean> empty = composer.composition().map(Optional::isEmpty);

        VBox editor = new VBox(
                6,
                Widgets.growing(view),
                Widgets.label(
                        "Drag along a row to turn a part on where it is off, or off where it is on. Drag a block's end to move it.",
                        Styles.TEXT_MUTED,
                        Styles.TEXT_SMALL),
                rows.node());
        Label hint = Widgets.paragraph(
                "Add a model to begin. Its parts appear on a timeline, each with a gain and a schedule.",
                Styles.TEXT_MUTED);
        StackPane middle = new StackPane(Widgets.shownIf(editor, empty.map(is -> !is)), new StackPane(hint));
        Widgets.shownIf(middle.getChildren().get(1), empty);
        // It keeps its line while empty, so that the fields do not move under the pointer.
        message.setWrapText(true);
        message.setMinHeight(Region.USE_PREF_SIZE);
        Label silence = Widgets.paragraph("", Styles.WARNING);
        silence.setId("composer-silence");
        silence.textProperty().bind(composer.silence());
        silence.setMinHeight(Region.USE_PREF_SIZE);
        HBox bottom = row();
        VBox content = new VBox(
                8, toolbar(session, files, showLibrary, empty), Widgets.growing(middle), silence, message, bottom);
        content.setPrefSize(980, 560);
        dialog = dialogs.dialog(Topic.COMPOSER, "Compose noise", content, ButtonType.CLOSE);
        bottom.getChildren()
                .addAll(
                        Widgets.fixed("Length (s)"),
                        length.box(),
                        Widgets.fixed("Seed"),
                        seed.box(),
                        Widgets.spacer(),
                        Widgets.button(
                                "Save as a model…",
                                "Saves the parts, gains, schedules and length as a .qnm file",
                                () -> whenValid(() -> files.chooseModelPath("Save the composition", "composed")
                                        .ifPresent(composer::save))),
                        Widgets.button(
                                "Export waveforms…",
                                "Write the noise to a file. The open project stays as it is",
                                () -> whenValid(() -> composer.beforeExporting(
                                        () -> files.chooseWaveformPath("Export the noise", "noise")
                                                .ifPresent(composer::export)))),
                        generateButton(session));
        bottom.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> empty.getValue() || composer.writing().getValue(), empty, composer.writing()));
        dialog.setOnHidden(event -> composer.shown().set(false));
        Watch.all(this::refresh, composer.composition(), composer.seed());
        Watch.all(this::showNotice, composer.notice());
    }

    private Button generateButton(Session session) {
        Button generate = Widgets.button(
                "",
                "Generates the noise beside the recording. With none open, it is saved in the library and opened alone",
                () -> whenValid(composer::generate),
                Styles.ACCENT);
        generate.textProperty()
                .bind(session.workspace()
                        .opened()
                        .map(open -> open ? "Generate beside the recording" : "Open as a recording"));
        return generate;
    }

    private void showNotice() {
        Optional<Notices.Notice> notice = composer.notice().get();

        message.setText(notice.map(Notices.Notice::text).orElse(""));
        message.getStyleClass()
                .setAll(
                        "label",
                        switch (notice.map(Notices.Notice::kind).orElse(Notices.Kind.DONE)) {
                            case DONE -> Styles.SUCCESS;
                            case WARNING -> Styles.WARNING;
                            case ERROR -> Styles.DANGER;
                        });
    }

    /** Opens or closes, as the composer says. */
    void follow() {
        if (!composer.shown().get()) {
            dialog.close();
        } else if (!dialog.isShowing()) {
            dialog.show();
        }
    }

    private HBox toolbar(Session session, FileActions files, Runnable showLibrary, ObservableValue<Boolean> empty) {
        Button current = Widgets.button(
                "Add the current model", "The model that was last fitted or loaded", composer::addCurrent);
        current.disableProperty().bind(Models.of(session).current().map(Optional::isEmpty));
        Button restart = Widgets.button(
                "Start from the model",
                "Puts that model, unchanged, in place of the composition",
                composer::startFromModel);
        restart.disableProperty().bind(current.disableProperty());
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
                restart,
                clear);
    }

    private static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private void whenValid(Runnable action) {
        if (length.commit() && seed.commit() && rows.commit()) {
            action.run();
        }
    }

    private void refresh() {
        Optional<NoiseModel> model = composer.composition().get().map(Composition::model);

        about.setText(model.map(present -> Phrases.count(present.channels().size(), "channel") + " at "
                        + Numbers.format(present.sampling().rateHz(), 6) + " Hz, from "
                        + present.origin().source())
                .orElse(""));
        rows.show(model.map(NoiseModel::parts).orElse(List.of()));
        length.refresh();
        seed.refresh();
        timeline.draw();
    }
}
