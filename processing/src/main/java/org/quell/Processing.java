package org.quell;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quell.format.FileSource;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.RecordingSource;
import org.quell.noise.NoiseTypes;
import org.quell.recording.Recording;
import org.quell.recording.Source;
import org.quell.recording.Stations;
import org.quell.step.Step;
import org.quell.work.Cache;
import org.quell.work.Progress;

/**
 * Some waveforms and the steps to apply to them, as {@code quell process} does. It is immutable, and reads nothing until
 * it is {@linkplain #run() run}.
 */
public final class Processing {
    private static final int HEAP_TO_CACHE = 3;

    private final Project project;
    private final boolean ownStations;
    private final long cacheBytes;

    private Processing(Project project, boolean ownStations, long cacheBytes) {
        this.project = project;
        this.ownStations = ownStations;
        this.cacheBytes = cacheBytes;
    }

    /**
     * Waveform files, or folders of them. {@link FileSource} takes options too.
     *
     * @throws org.quell.recording.DataException if one is missing
     */
    public static Processing of(Path... files) {
        return of(FileSource.of(List.of(files)));
    }

    /** Samples that a program holds, as from {@link org.quell.recording.Recordings#of}. */
    public static Processing of(Recording recording) {
        return of(new RecordingSource(recording, "Samples from a program", false));
    }

    /** Any source of waveforms. */
    public static Processing of(Source source) {
        return new Processing(Project.of(source), false, Runtime.getRuntime().maxMemory() / HEAP_TO_CACHE);
    }

    /**
     * The same with further steps, as the text of a recipe: a step a line, such as {@code bandpass low=10 high=60}.
     *
     * @throws org.quell.step.ParameterException naming the line and the parameter at fault
     */
    public Processing then(String recipe) {
        return then(Recipe.parse(recipe, StepCatalog.installed()));
    }

    /** The same with a further step. */
    public Processing then(Step step) {
        return then(History.of(List.of(step)));
    }

    /** The same with further steps. */
    public Processing then(History steps) {
        History all = new History(Stream.concat(project.history().entries().stream(), steps.entries().stream())
                .toList());
        return new Processing(project.withHistory(all), ownStations, cacheBytes);
    }

    /** The same with these stations, in place of any that came with the waveforms. */
    public Processing withStations(Stations stations) {
        return new Processing(project.withStations(stations), true, cacheBytes);
    }

    /** The same with noise types, which a step's {@code noise} may then name. */
    public Processing withNoiseTypes(NoiseTypes types) {
        return new Processing(project.withTypes(types), ownStations, cacheBytes);
    }

    /** The same with another limit on the computed samples that are kept. It is a third of the heap otherwise. */
    public Processing withCacheBytes(long bytes) {
        return new Processing(project, ownStations, bytes);
    }

    /** As {@link #run(Progress)}, in silence. */
    public Processed run() {
        return run(Progress.NONE);
    }

    /**
     * Indexes the waveforms, checks all the steps and fits them. Samples are computed only as they are read.
     *
     * @throws org.quell.recording.DataException naming the file at fault
     * @throws org.quell.step.ParameterException naming the step and the parameter at fault
     */
    public Processed run(Progress progress) {
        Cache cache = Cache.withBudget(cacheBytes);
        Pipeline pipeline = new Pipeline(cache);
        Project placed = ownStations
                ? project
                : project.withStations(pipeline.open(project.source(), progress).stations());
        return new Processed(
                placed,
                pipeline.resolve(placed, progress),
                pipeline.contents(placed.source(), progress).files(),
                cache,
                progress);
    }
}
