package org.quell;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quell.detection.internal.Scan;
import org.quell.detection.internal.Trigger;
import org.quell.format.Export;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Output;
import org.quell.history.Recipe;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.Search;
import org.quell.modelling.Modelling;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Spectra;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Waveforms after some fitted steps. Any thread may use it. */
public final class Processed {
    private final Project project;
    private final List<Stage> stages;
    private final List<Path> inputs;
    private final Cache cache;
    private final Progress progress;
    private final Warnings own = new Warnings();

    Processed(Project project, List<Stage> stages, List<Path> inputs, Cache cache, Progress progress) {
        this.cache = cache;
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
     * @throws DataException if the file cannot be written
     */
    public void write(Path file, Span window) {
        Output.of(file, InputFiles.existing(inputs));
        Export.write(
                output(), window, file, new Export.About(project.outputSource(), stations(), recipe()), progress, own);
    }

    /** As {@link #spectra(Span, SpectrumOptions)}, with the defaults. */
    public PowerSpectra spectra(Span window) {
        return spectra(window, SpectrumOptions.defaults());
    }

    /**
     * Every channel's power spectral density over some of the output's samples, as {@code quell analyse psd}.
     *
     * @throws DataException if no channel has a whole segment there
     */
    public PowerSpectra spectra(Span window, SpectrumOptions options) {
        Layout layout = output().layout();
        return new PowerSpectra(Spectra.estimate(
                        output(),
                        layout.allChannels(),
                        Excerpts.ofSpans(List.of(within(window)), layout),
                        options.segmentSeconds(layout.sampling()),
                        progress)
                .requireSegments());
    }

    /**
     * Finds the kinds of noise in some of the output's samples, as {@code quell analyse types}.
     *
     * @throws DataException if they are too few
     */
    public NoiseTypes findNoiseTypes(Span window) {
        return NoiseFinder.find(output(), project.history().activeSteps(), window, NoiseTypes.NONE, progress, own);
    }

    /**
     * Finds the events that begin in some of the output's samples, as {@code quell detect}.
     *
     * @throws DataException if the settings contradict each other or the data
     */
    public EventCatalogue detect(Span window, DetectionOptions options) {
        Span span = within(window);
        if (options.imaging().isPresent()) {
            Search.Prepared search = prepare(options.imaging().get());
            // No other search may find this one's stack in the cache.
            Cache apart = cache.scope(new Object());
            return EventCatalogue.of(
                    Scan.of(options.given(), search).run(search, stations().frame(), span, apart, progress));
        }
        return EventCatalogue.of(Trigger.of(
                        options.given(),
                        output().layout(),
                        project.history().passBand(),
                        stations(),
                        options.velocities().map(velocities -> velocities.model(own)),
                        own::add)
                .run(output(), stations(), span, progress, own));
    }

    /**
     * Locates the strongest event by a diffraction stack, as {@code quell locate}. A maximum on the grid's edge adds a
     * {@linkplain #warnings() warning}.
     *
     * @param origins the origin times to try, as samples of the output. They may begin before it does
     * @throws DataException if too few stations have a place, or no channel has a signal then
     */
    public EventLocation locate(Span origins, LocationOptions options) {
        long length = output().layout().length();
        requireSamples(origins.intersect(new Span(-length, length)));
        Location found = Location.of(
                prepare(options).image(1, origins, progress), stations().frame());
        found.warnings().forEach(own::add);
        return EventLocation.of(found);
    }

    /** What fits noise models to the output. */
    public Modelling modelling() {
        return new Modelling(output(), stations(), project.outputSource(), recipe());
    }

    private Search.Prepared prepare(LocationOptions options) {
        return options.search(project.history().passBand(), own)
                .on(output(), id -> true, stations(), cache.scope(this), progress, own);
    }

    private Span within(Span window) {
        return requireSamples(window.intersect(output().layout().span()));
    }

    private Span requireSamples(Span span) {
        if (span.isEmpty()) {
            throw new DataException(
                    "The span holds none of the output's " + output().layout().length() + " samples.");
        }
        return span;
    }
}
