package org.quell.app.shell;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.manual.Topic;
import org.quell.app.project.MissingFilesException;
import org.quell.app.project.Opening;
import org.quell.app.project.Recovery;
import org.quell.app.project.Relinking;
import org.quell.app.session.Notices;
import org.quell.app.session.Questions;
import org.quell.app.session.Session;
import org.quell.app.session.files.Documents;

/** Asks about unsaved work, missing files and recovery. */
final class ProjectDialogs implements Questions {

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final Session session;
    private final Dialogs dialogs;
    private final FileActions files;

    ProjectDialogs(Session session, Dialogs dialogs, FileActions files) {
        this.session = session;
        this.dialogs = dialogs;
        this.files = files;
        session.projects().askThrough(this);
        Documents.of(session).onRefusal((opening, failure) -> {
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
        answers.put(Dialogs.answer("Don't save", ButtonBar.ButtonData.LEFT, "Go on, and lose it"), discard);
        answers.put(Dialogs.answer("Save", ButtonBar.ButtonData.OK_DONE, "Save it, and then go on (Enter)"), save);
        dialogs.choose(
                Topic.PROJECTS,
                "Unsaved changes",
                "Save the changes to " + title + "?",
                "The changes to the history, picks, models, detections, markers and stations are lost otherwise.",
                answers,
                "Cancel");
    }

    @Override
    public Optional<Path> projectPath(String suggestedName) {
        return files.chooseProjectPath(suggestedName);
    }

    /** Offers the work that earlier windows left unsaved, newest first, and says so if asked and there is none. */
    void offerRecovery(boolean asked) {
        session.projects().findOrphans(session.catalog(), orphans -> {
            if (orphans.isEmpty() && asked) {
                session.notices().tell(Notices.Kind.DONE, "There is no unsaved work to recover.");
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
        answers.put(Dialogs.answer("Discard it", ButtonBar.ButtonData.LEFT, "Delete this autosave"), () -> {
            session.projects().discard(orphan);
            offer(rest);
        });
        if (!rest.isEmpty()) {
            answers.put(
                    Dialogs.answer(
                            "Show older work",
                            ButtonBar.ButtonData.OTHER,
                            "Keep this autosave, and see the one before it"),
                    () -> offer(rest));
        }
        answers.put(
                Dialogs.answer("Recover", ButtonBar.ButtonData.OK_DONE, "Open the work as it was autosaved (Enter)"),
                () -> Documents.of(session).open(List.of(orphan.file())));
        dialogs.choose(
                Topic.PROJECTS,
                "Recover unsaved work",
                "Quell ended before your work on " + orphan.title() + " was saved.",
                "It was autosaved at " + CLOCK.format(orphan.saved().atZone(ZoneId.systemDefault()))
                        + ", local time. It stays under File ▸ Recover unsaved work until you recover or discard it.",
                answers,
                "Not now");
    }

    private void relink(Opening opening, MissingFilesException missing) {
        Consumer<Relinking> reopen = relinking -> Documents.of(session).open(opening.withRelinking(relinking));
        Map<ButtonType, Runnable> answers = new LinkedHashMap<>();
        if (missing.someRemain()) {
            answers.put(
                    Dialogs.answer("Open without them", ButtonBar.ButtonData.LEFT, "Open the files that remain"),
                    () -> reopen.accept(opening.relinking().skippingMissing()));
        }
        answers.put(
                Dialogs.answer("Find the folder…", ButtonBar.ButtonData.OK_DONE, "Say where the files are now (Enter)"),
                () -> files.chooseFolder("Where are the files now?")
                        .ifPresentOrElse(
                                folder -> reopen.accept(opening.relinking().searching(folder)),
                                () -> relink(opening, missing)));
        String heading = opening.relinking().folders().isEmpty()
                ? "This project's data have moved."
                : "Some files are not in that folder either.";
        dialogs.choose(Topic.PROJECTS, "Missing files", heading, missing.summary(), answers, "Cancel");
    }
}
