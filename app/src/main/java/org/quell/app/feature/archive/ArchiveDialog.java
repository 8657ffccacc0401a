package org.quell.app.feature.archive;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.StepNames;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.task.Tasks;

/** Asks which archive the history is applied to and where the result goes, and shows how far that is. */
public final class ArchiveDialog {
    private static final int WIDTH = 560;

    private final Session session;
    private final Archives model;
    private final FileActions files;

    public ArchiveDialog(Session session, FileActions files) {
        this.session = session;
        this.files = files;
        model = Archives.of(session);
    }

    public void show(Dialogs dialogs) {
        ProgressBar bar = new ProgressBar(0);
        bar.setMaxWidth(Double.MAX_VALUE);
        Label state = new Label();
        state.setId("archive-state");
        state.setWrapText(true);
        state.setAlignment(Pos.TOP_LEFT);
        state.setMinHeight(80);
        state.setPrefHeight(80);
        Runnable refresh = () -> {
            Tasks.Status now = model.status();
            Optional<Notices.Notice> ending = model.ending().get();
            bar.setProgress(now.fraction());
            state.setText(
                    model.running().get()
                            ? (int) (100 * now.fraction()) + " %  " + now.activity()
                            : ending.map(Notices.Notice::text).orElse(""));
            state.pseudoClassStateChanged(
                    Styles.STATE_DANGER,
                    ending.filter(notice -> notice.kind() == Notices.Kind.ERROR).isPresent());
        };
        refresh.run();
        Timeline poll = new Timeline(new KeyFrame(Duration.millis(100), event -> refresh.run()));
        poll.setCycleCount(Animation.INDEFINITE);

        VBox content = new VBox(
                12,
                form(),
                Widgets.paragraph(
                        "Writes an SDS tree of miniSEED day files. It goes on if you close this dialog, and resumes if you start it again with the same folder.",
                        Styles.TEXT_MUTED),
                bar,
                state);
        content.setPrefWidth(WIDTH);
        ButtonType start =
                Dialogs.answer("Start", ButtonBar.ButtonData.OK_DONE, "Apply the steps to the archive, or resume");
        ButtonType stop =
                Dialogs.answer("Stop", ButtonBar.ButtonData.OTHER, "Stop, and keep the days that are written");
        Dialog<ButtonType> dialog =
                dialogs.dialog(Topic.ARCHIVES, "Apply to archive", content, stop, start, ButtonType.CLOSE);
        wire(dialog.getDialogPane().lookupButton(start), "archive-start", model::start, model.running());
        wire(
                dialog.getDialogPane().lookupButton(stop),
                "archive-stop",
                model::cancel,
                model.running().not());
        dialog.setOnHidden(event -> poll.stop());
        poll.play();
        dialog.show();
    }

    private GridPane form() {
        String steps = session.workspace().applied().get().stream()
                .flatMap(snapshot -> snapshot.history().activeSteps().stream())
                .map(StepNames::title)
                .collect(Collectors.joining(" → "));
        HBox input = folder("archive-input", model.input(), "Choose the archive", "Waveforms of the same channels");
        input.disableProperty().bind(model.elsewhere().not());
        GridPane grid = new GridPane(10, 8);
        grid.addRow(
                0,
                Widgets.fixed("Steps"),
                Widgets.paragraph(steps.isEmpty() ? "None: the samples are written as they are" : steps));
        grid.addRow(
                1,
                Widgets.fixed("Archive"),
                Widgets.either(
                        model.elsewhere(),
                        "The open recording",
                        "All of the recording that is open",
                        "Another folder",
                        "A folder with the same channels and rate. The steps keep the noise that they learnt here"));
        grid.add(input, 1, 2);
        grid.addRow(
                3,
                Widgets.fixed("Write to"),
                folder(
                        "archive-output",
                        model.output(),
                        "Choose the output folder",
                        "A new or empty folder, or one to resume"));
        grid.disableProperty().bind(model.running());
        return grid;
    }

    private HBox folder(String id, StringProperty path, String title, String prompt) {
        TextField field = Widgets.explain(new TextField(), prompt);
        field.setId(id);
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(path);
        HBox row = new HBox(
                6,
                Widgets.growing(field),
                Widgets.button(
                        "Choose…",
                        title,
                        () -> files.chooseFolder(title).map(Path::toString).ifPresent(path::set)));
        GridPane.setHgrow(row, Priority.ALWAYS);
        return row;
    }

    /** Makes a button act without closing the dialog. */
    private static void wire(Node button, String id, Runnable action, ObservableValue<Boolean> disabled) {
        button.setId(id);
        button.disableProperty().bind(disabled);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }
}
