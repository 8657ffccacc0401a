package org.quell.batch.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quell.history.History;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.recording.DataException;
import org.quell.step.Fits;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** What a history's steps learnt, to be handed to them again in place of reading the noise. */
public final class SavedFits {
    private final FitsFile content;
    private final String name;

    /**
     * A fitted history.
     *
     * @param fresh all that its steps learnt, if any of that was not saved already
     */
    public record Fitted(List<Stage> stages, Optional<SavedFits> fresh) {}

    private SavedFits(FitsFile content, String name) {
        this.content = content;
        this.name = name;
    }

    public static SavedFits read(Path file) {
        return new SavedFits(FitsFile.read(file), file.toString());
    }

    /** Whether a file holds fits, and so may be replaced by newer ones. */
    public static boolean recognises(Path file) {
        return FitsFile.recognises(file);
    }

    /** Fits a project's steps. */
    public static SavedFits learn(Pipeline pipeline, Project project, Progress progress, Warnings warnings) {
        Identity input = identify(pipeline, project, progress);
        SavedFits none = none(input);
        Fitted fitted = none.resolve(pipeline, project, input, progress, warnings);
        fitted.stages.forEach(stage -> stage.warnings().forEach(warnings::add));
        return fitted.fresh.orElse(none);
    }

    static Identity identify(Pipeline pipeline, Project project, Progress progress) {
        return Identity.of(
                project,
                pipeline.resolve(project.withHistory(History.EMPTY), progress)
                        .get(0)
                        .recording());
    }

    static SavedFits none(Identity input) {
        return new SavedFits(
                new FitsFile(input, input.recording(), List.of(), Map.of()), "the fits of the open recording");
    }

    public boolean isEmpty() {
        return content.tables().isEmpty();
    }

    public void write(Path file) {
        content.write(file);
    }

    /**
     * A project's stages, with these fits.
     *
     * @throws DataException if they were made for other steps or channels
     */
    public List<Stage> resolve(Pipeline pipeline, Project project, Progress progress, Warnings warnings) {
        return resolve(pipeline, project, identify(pipeline, project, progress), progress, warnings).stages;
    }

    String learntFrom() {
        return content.learntFrom();
    }

    void requireSuits(Identity input) {
        content.input().unlike(input).ifPresent(difference -> {
            throw new DataException("Cannot use " + name + ": made for " + difference);
        });
    }

    Fitted resolve(Pipeline pipeline, Project project, Identity input, Progress progress, Warnings warnings) {
        requireSuits(input);
        content.warnings().forEach(warnings::add);
        Recall recall =
                new Recall(name, content.tables(), content.input().recording().equals(input.recording()), warnings);
        try {
            List<Stage> stages = pipeline.resolve(project, progress, recall::ofStep);
            List<String> said = Stream.concat(
                            content.warnings().stream(),
                            stages.stream()
                                    .filter(stage -> !stage.equals(stages.get(0)))
                                    .flatMap(stage -> stage.warnings().stream()))
                    .distinct()
                    .toList();
            return new Fitted(
                    stages,
                    recall.fresh
                            ? Optional.of(new SavedFits(
                                    new FitsFile(input, learntFrom(), said, new TreeMap<>(recall.tables)), name))
                            : Optional.empty());
        } finally {
            // The stages keep their contexts, and must not keep a second copy of each fit with them.
            recall.tables.clear();
        }
    }

    private static final class Recall {
        private final String source;
        private final Map<String, double[][]> tables;
        private final boolean sameRecording;
        private final Warnings warnings;
        private boolean fresh;

        Recall(String source, Map<String, double[][]> saved, boolean sameRecording, Warnings warnings) {
            this.source = source;
            this.sameRecording = sameRecording;
            this.warnings = warnings;
            tables = new TreeMap<>(saved);
        }

        Fits ofStep(int step) {
            return new Fits() {
                @Override
                public <T> T learn(
                        String part,
                        Validity validity,
                        Supplier<T> fit,
                        Function<T, double[][]> save,
                        Function<double[][], T> restore) {
                    String key = "step " + step + ": " + part;
                    double[][] saved = tables.get(key);
                    if (saved != null && (sameRecording || validity == Validity.CHANNELS)) {
                        return restored(key, saved, restore);
                    }
                    if (saved != null) {
                        warnings.add(
                                "What step " + step
                                        + " measured holds only for the recording that it was fitted on, so it is measured again on this one.");
                    }
                    T result = fit.get();
                    tables.put(
                            key,
                            Arrays.stream(save.apply(result))
                                    .map(double[]::clone)
                                    .toArray(double[][]::new));
                    fresh = true;
                    return result;
                }
            };
        }

        private <T> T restored(String key, double[][] saved, Function<double[][], T> restore) {
            try {
                return restore.apply(saved);
            } catch (IllegalArgumentException | IndexOutOfBoundsException misfit) {
                throw new DataException(
                        "Cannot use " + source + ": '" + key + "' does not suit the step. Fit again", misfit);
            }
        }
    }
}
