package org.quell.app.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.project.Opening;
import org.quell.app.project.Relinking;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to do to waveforms, and where their stations are. */
public final class Inputs {
    @Option(
            names = "--step",
            paramLabel = "STEP",
            description = "A step, such as 'bandpass low=10 high=60'. Repeat it for several, which apply in order."
                    + " 'quell steps' lists them.")
    private List<String> steps = new ArrayList<>();

    @Option(names = "--recipe", paramLabel = "FILE", description = "Steps, one a line. They come before any --step.")
    private @Nullable Path recipe;

    @Mixin
    private ImportFlags importing;

    @Mixin
    private StationFlags stations;

    public Opening opening(List<Path> files) {
        files.forEach(UsageException::requireExisting);
        return new Opening(
                List.copyOf(files), importing.options(), stations.input(), history(), Relinking.NONE, Optional.empty());
    }

    private History history() {
        Optional<Path> file = recipeFile();
        if (file.isEmpty() && steps.isEmpty()) {
            return History.EMPTY;
        }
        StepCatalog catalog = StepCatalog.installed();
        History history = file.map(path -> Recipe.read(path, catalog)).orElse(History.EMPTY);
        for (String step : steps) {
            history = history.append(catalog.parse(step));
        }
        return history;
    }

    Optional<Path> recipeFile() {
        return existing(recipe);
    }

    public static Optional<Path> existing(@Nullable Path path) {
        Optional<Path> given = Optional.ofNullable(path);
        given.ifPresent(UsageException::requireExisting);
        return given;
    }
}
