package org.quell;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quell.format.Export;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Output;
import org.quell.history.Recipe;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.modelling.Modelling;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Waveforms after some fitted steps. Any thread may use it. */
public final class Processed {
    private final Project project;
    private final List<Stage> stages;
    private final List<Path> inputs;
    private final Progress progress;
    private final Warnings own = new Warnings();

    Processed(Project project, List<Stage> stages, List<Path> inputs, Progress progress) {
        this.inputs = inputs;
        this.project = project;
        this.stages = stages;
        this.progress = progress;
    }

    /** The waveforms before any step. */
    public Recording input() {
        return stages.get(0).recording();
    }

    /** The waveforms after all the steps. */
    public Recording output() {
        return stages.get(stages.size() - 1).recording();
    }

    /** The stations that were given, or else those that came with the waveforms. */
    public Stations stations() {
        return project.stations();
    }

    /** The steps as a recipe, with every parameter spelled out and each noise type replaced by its ranges. */
    public String recipe() {
        return Recipe.format(Pipeline.replayable(project.history(), stages));
    }

    /** What the files and the steps have had to say so far. Reading and writing may add more. */
    public List<String> warnings() {
        return Stream.concat(stages.stream().flatMap(stage -> stage.warnings().stream()), own.list().stream())
                .distinct()
                .toList();
    }

    /** Writes all of the output, as {@link #write(Path, Span)} does. */
    public void write(Path file) {
        write(file, output().layout().span());
    }

    /**
     * Writes some of the output's samples in the format that the file's ending names. It never replaces the waveforms that were read.
     *
     * @throws org.quell.recording.DataException if the file cannot be written
     */
    public void write(Path file, Span window) {
        Output.of(file, InputFiles.existing(inputs));
        Export.write(
                output(), window, file, new Export.About(project.outputSource(), stations(), recipe()), progress, own);
    }

    /** Finds the kinds of noise in some of the output's samples. */
    public NoiseTypes findNoiseTypes(Span window) {
        return NoiseFinder.find(output(), window, progress, own);
    }

    /** What fits noise models to the output. */
    public Modelling modelling() {
        return new Modelling(output(), stations(), project.outputSource(), recipe());
    }
}
