package org.quell.app.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.quell.app.controls.Chooser;

/** The platform's own file dialogs. */
public final class SystemChooser implements Chooser {
    private final Window owner;

    public SystemChooser(Window owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> openMany(Request request) {
        return Optional.ofNullable(dialog(request).showOpenMultipleDialog(owner)).orElse(List.of()).stream()
                .map(File::toPath)
                .toList();
    }

    @Override
    public Optional<Path> openOne(Request request) {
        return Optional.ofNullable(dialog(request).showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> openFolder(Request request) {
        DirectoryChooser dialog = new DirectoryChooser();
        dialog.setTitle(request.title());
        start(request).ifPresent(dialog::setInitialDirectory);
        return Optional.ofNullable(dialog.showDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> save(Request request, String suggestedName) {
        FileChooser dialog = dialog(request);
        dialog.setInitialFileName(suggestedName);
        File file = dialog.showSaveDialog(owner);
        while (file != null) {
            File ended = withEnding(file, dialog.getSelectedExtensionFilter());
            if (ended.equals(file) || !ended.exists()) {
                return Optional.of(ended.toPath());
            }
            // The user was not asked about replacing this name, so the dialog opens again with it.
            dialog.setInitialDirectory(ended.getParentFile());
            dialog.setInitialFileName(ended.getName());
            file = dialog.showSaveDialog(owner);
        }
        return Optional.empty();
    }

    /** GTK adds no ending itself. */
    private static File withEnding(File file, FileChooser.@Nullable ExtensionFilter filter) {
        if (filter == null || file.getName().contains(".")) {
            return file;
        }
        return new File(file + filter.getExtensions().get(0).replace("*", ""));
    }

    private static FileChooser dialog(Request request) {
        FileChooser dialog = new FileChooser();
        dialog.setTitle(request.title());
        start(request).ifPresent(dialog::setInitialDirectory);
        request.filters()
                .forEach(filter -> dialog.getExtensionFilters()
                        .add(new FileChooser.ExtensionFilter(filter.name(), filter.patterns())));
        return dialog;
    }

    private static Optional<File> start(Request request) {
        return Optional.of(request.folder().toFile()).filter(File::isDirectory);
    }
}
