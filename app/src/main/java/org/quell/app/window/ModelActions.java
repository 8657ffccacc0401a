package org.quell.app.window;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.model.Desk;
import org.quell.app.model.Watch;

/** The Noise menu's items for model files, the library and the composer. */
final class ModelActions {
    private final Desk desk;
    private final Dialogs dialogs;
    private final FileActions files;
    private final Theme theme;
    private @Nullable ComposerDialog composer;

    ModelActions(Desk desk, Dialogs dialogs, FileActions files, Theme theme) {
        this.desk = desk;
        this.dialogs = dialogs;
        this.files = files;
        this.theme = theme;
        Watch.changes(this::followComposer, desk.models().composer().shown());
    }

    List<Action> menu() {
        return List.of(
                Action.of("Save model…", "", files::saveModel)
                        .when(desk.models().current().map(Optional::isPresent)),
                Action.of("Load model…", "", files::loadModel),
                Action.of("Model library…", "", () -> showLibrary(false)),
                Action.of("Generate noise", "", desk.models().composer()::generate)
                        .when(desk.models().composer().canGenerate()),
                Action.of("Compose noise…", "", desk.models().composer()::begin));
    }

    private void showLibrary(boolean adding) {
        new LibraryDialog(desk, dialogs, files, adding).show();
    }

    private void followComposer() {
        if (composer == null) {
            composer = new ComposerDialog(desk, dialogs, files, theme, () -> showLibrary(true));
        }
        composer.follow();
    }
}
