package org.quell.app.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.VBox;
import org.quell.app.manual.Topic;
import org.quell.app.model.Desk;
import org.quell.app.model.Notices;
import org.quell.app.model.Questions;
import org.quell.app.project.MissingFilesException;
import org.quell.app.project.Opening;
import org.quell.app.project.Recovery;
import org.quell.app.project.Relinking;

/** Asks about unsaved work, missing files and recovery. */
final class ProjectDialogs implements Questions {
    private static final double TEXT_WIDTH = 480;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final Desk desk;
    private final Dialogs dialogs;
    private final FileActions files;

    ProjectDialogs(Desk desk, Dialogs dialogs, FileActions files) {
        this.desk = desk;
        this.dialogs = dialogs;
        this.files = files;
        desk.projects().askThrough(this);
        desk.documents().onRefusal((opening, failure) -> {
            if (failure.cause() instanceof MissingFilesException missing) {
                relink(opening, missing);
                return true;
            }
            return false;
        });
    }

    @Override
    public void saveChanges(String title, Runnable save, Runnable discard) {
        Map<ButtonType, Runnable> answers = new LinkedHashMap<>();
        answers.put(new ButtonType("Don't save", ButtonBar.ButtonData.LEFT), discard);
        answers.put(new ButtonType("Save", ButtonBar.ButtonData.OK_DONE), save);
        ask(
                "Unsaved changes",
                "Save the changes to " + title + "?",
                "The history, picks, markers and stations are lost otherwise.",
                answers,
                "Cancel");
    }

    @Override
    public Optional<Path> projectPath(String suggestedName) {
        return files.chooseProjectPath(suggestedName);
    }

    /** Offers the work that earlier windows left unsaved, newest first, and says so if asked and there is none. */
    void offerRecovery(boolean asked) {
        desk.projects().findOrphans(desk.catalog(), orphans -> {
            if (orphans.isEmpty() && asked) {
                desk.notices().tell(Notices.Kind.DONE, "There is no unsaved work to recover.");
            }
            offer(orphans);
        });
    }

    private void offer(List<Recovery.Orphan> orphans) {
        if (orphans.isEmpty()) {
            return;
        }
        Recovery.Orphan orphan = orphans.get(0);
        List<Recovery.Orphan> rest = orphans.subList(1, orphans.size());
        Map<ButtonType, Runnable> answers = new LinkedHashMap<>();
        answers.put(new ButtonType("Discard it", ButtonBar.ButtonData.LEFT), () -> {
            desk.projects().discard(orphan);
            offer(rest);
        });
        if (!rest.isEmpty()) {
            answers.put(new ButtonType("Show older work", ButtonBar.ButtonData.OTHER), () -> offer(rest));
        }
        answers.put(
                new ButtonType("Recover", ButtonBar.ButtonData.OK_DONE),
                () -> desk.documents().open(List.of(orphan.file())));
        ask(
                "Recover unsaved work",
                "Quell ended before your work on " + orphan.title() + " was saved.",
                "It was autosaved at " + CLOCK.format(orphan.saved().atZone(ZoneId.systemDefault()))
                        + ", local time. It stays under File ▸ Recover unsaved work until you recover or discard it.",
                answers,
                "Not now");
    }

    private void relink(Opening opening, MissingFilesException missing) {
        Consumer<Relinking> reopen = relinking -> desk.documents().open(opening.withRelinking(relinking));
        Map<ButtonType, Runnable> answers = new LinkedHashMap<>();
        if (missing.someRemain()) {
            answers.put(
                    new ButtonType("Open without them", ButtonBar.ButtonData.LEFT),
                    () -> reopen.accept(opening.relinking().skippingMissing()));
        }
        answers.put(
                new ButtonType("Find the folder…", ButtonBar.ButtonData.OK_DONE),
                () -> files.chooseFolder("Where are the files now?")
                        .ifPresentOrElse(
                                folder -> reopen.accept(opening.relinking().searching(folder)),
                                () -> relink(opening, missing)));
        String heading = opening.relinking().folders().isEmpty()
                ? "This project's data have moved."
                : "Some files are not in that folder either.";
        ask("Missing files", heading, missing.summary(), answers, "Cancel");
    }

    private void ask(String title, String heading, String detail, Map<ButtonType, Runnable> answers, String neither) {
        VBox content = new VBox(8, Widgets.paragraph(heading, Styles.TEXT_BOLD), Widgets.paragraph(detail));
        content.setPrefWidth(TEXT_WIDTH);
        ButtonType[] buttons = Stream.concat(
                        answers.keySet().stream(),
                        Stream.of(new ButtonType(neither, ButtonBar.ButtonData.CANCEL_CLOSE)))
                .toArray(ButtonType[]::new);
        Dialog<ButtonType> dialog = dialogs.dialog(Topic.PROJECTS, title, content, buttons);
        // Later, so that a file dialog does not open while this one is still closing.
        dialog.setOnHidden(event ->
                Optional.ofNullable(dialog.getResult()).map(answers::get).ifPresent(Platform::runLater));
        dialog.show();
    }
}
