package org.quell.app.feature.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.jspecify.annotations.Nullable;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Theme;
import org.quell.app.manual.Topic;
import org.quell.app.project.ModelLibrary;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;

/** The Noise menu's items for model files, the library and the composer. */
final class ModelActions {
    private final Session session;
    private final Dialogs dialogs;
    private final FileActions files;
    private final Theme theme;
    private @Nullable ComposerDialog composer;

    ModelActions(Session session, Dialogs dialogs, FileActions files, Theme theme) {
        this.session = session;
        this.dialogs = dialogs;
        this.files = files;
        this.theme = theme;
        Watch.changes(this::followComposer, Models.of(session).composer().shown());
    }

    List<Action> menu() {
        return List.of(
                Action.of("Save model…", "", () -> save(session, files))
                        .when(Models.of(session).current().map(Optional::isPresent)),
                Action.of(
                        "Load model…",
                        "",
                        () -> files.chooseModel("Load a noise model").ifPresent(Models.of(session)::load)),
                Action.of("Model library…", "", () -> showLibrary(false)),
                Action.of("Generate noise", "", Models.of(session).composer()::generate)
                        .when(Models.of(session).composer().canGenerate()),
                Action.of("Compose noise…", "", Models.of(session).composer()::begin));
    }

    static void save(Session session, FileActions files) {
        Models models = Models.of(session);
        models.current()
                .get()
                .flatMap(held -> files.chooseModelPath(
                        "Save the model", ModelLibrary.stem(held.model().origin())))
                .ifPresent(models::save);
    }

    /** Runs {@code close} once a composition that no project holds is saved or given up, and so is the project. */
    void beforeQuitting(Consumer<Runnable> project, Runnable close) {
        Composer composition = Models.of(session).composer();
        Runnable next = () -> project.accept(close);
        if (!composition.isUnsaved()) {
            next.run();
            return;
        }
        Map<ButtonType, Runnable> answers = new LinkedHashMap<>();
        answers.put(Dialogs.answer("Don't save", ButtonBar.ButtonData.LEFT, "Go on, and lose it"), next);
        answers.put(
                Dialogs.answer(
                        "Save in the library",
                        ButtonBar.ButtonData.OK_DONE,
                        "Save it under a new name, and then go on (Enter)"),
                () -> project.accept(() -> composition.keep(close)));
        dialogs.choose(
                Topic.PROJECTS,
                "Unsaved composition",
                "Save the composed noise?",
                "It was made with no project open, so its gains and schedules are lost otherwise.",
                answers,
                "Cancel");
    }

    private void showLibrary(boolean adding) {
        new LibraryDialog(session, dialogs, files, adding).show();
    }

    private void followComposer() {
        if (composer == null) {
            composer = new ComposerDialog(session, dialogs, files, theme, () -> showLibrary(true));
        }
        composer.follow();
    }
}
