package org.quell.app.feature.models;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.quell.app.cli.options.Terminal;
import org.quell.app.project.Opening;
import org.quell.app.project.ProjectFile;
import org.quell.app.project.StoredResults;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Generate;
import org.quell.history.internal.Results;
import org.quell.modelling.ModelFile;
import org.quell.modelling.NoiseModel;
import org.quell.recording.DataException;
import org.quell.work.Warnings;

/** A model as a command is given it: a {@code .qnm} file, or a project, whose recording is not read. */
final class ModelInput {
    private ModelInput() {}

    static NoiseModel read(Path file, Terminal terminal) {
        if (!ProjectFile.isProject(file)) {
            return ModelFile.read(file);
        }
        StoredResults stored = ProjectFile.read(file, StepCatalog.installed()).results();
        Warnings warnings = new Warnings();
        Results results = stored.load(UnaryOperator.identity(), warnings);
        terminal.warn(warnings.list());
        if (stored.hasLostGenerator(results)) {
            throw new DataException("The noise model of " + file + " cannot be read");
        }
        return results.generator()
                .orElseThrow(() -> new DataException(
                        file + " holds no noise model. Fit one in the window, or with 'quell model'"));
    }

    /** The seed of a project's generated noise, or else 1. */
    static long seed(Path file) {
        return !ProjectFile.isProject(file)
                ? 1
                : Generate.seedIn(
                                ProjectFile.read(file, StepCatalog.installed()).history())
                        .orElse(1);
    }

    /** The files, with those that any project among them names. */
    static List<Path> paths(List<Path> files) {
        return files.stream()
                .flatMap(file -> Opening.of(List.of(file)).inputs().stream())
                .toList();
    }
}
