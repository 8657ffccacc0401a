package org.quell.app.project;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quell.format.FileSource;
import org.quell.format.ImportOptions;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Generate;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Results;
import org.quell.modelling.ModelFile;
import org.quell.modelling.ModelSource;
import org.quell.modelling.NoiseModel;
import org.quell.recording.DataException;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Times;
import org.quell.synthetic.internal.site.Demo;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * What to open.
 *
 * @param paths waveform files and folders, one project, one noise model, or none for a demo site
 * @param history steps to add to the project's
 * @param demo the site to open if there are no paths
 */
public record Opening(
        List<Path> paths,
        ImportOptions options,
        Optional<StationInput> stations,
        History history,
        Relinking relinking,
        Optional<Generation> generation,
        Demo demo) {
    /** An opening that, with no paths, gives the usual demo site. */
    public Opening(
            List<Path> paths,
            ImportOptions options,
            Optional<StationInput> stations,
            History history,
            Relinking relinking,
            Optional<Generation> generation) {
        this(paths, options, stations, history, relinking, generation, Demo.SURFACE_CROSS);
    }
    /** How much noise a model is to give, and from which seed. */
    public record Generation(double seconds, long seed) {}

    /**
     * An opened project, not yet fitted.
     *
     * @param stored what its project file held, if it came from one
     * @param altered whether it differs from what that file says
     */
    public record Result(Project project, Optional<Stored> stored, boolean altered) {
        /** How the window showed it. */
        public ObjectNode layout() {
            return stored.map(present -> present.project.layout()).orElseGet(JsonNodeFactory.instance::objectNode);
        }
    }

    /** A project file as it was read. */
    public record Stored(StoredFile file, StoredProject project) {}

    public static Opening of(List<Path> paths) {
        return new Opening(
                paths, ImportOptions.NONE, Optional.empty(), History.EMPTY, Relinking.NONE, Optional.empty());
    }

    public static Opening of(Demo demo) {
        return new Opening(
                List.of(), ImportOptions.NONE, Optional.empty(), History.EMPTY, Relinking.NONE, Optional.empty(), demo);
    }

    public Opening withOptions(ImportOptions changed) {
        return new Opening(paths, changed, stations, history, relinking, generation, demo);
    }

    public Opening withRelinking(Relinking changed) {
        return new Opening(paths, options, stations, history, changed, generation, demo);
    }

    /** Noise from a saved model. */
    public static Opening of(Path model, Generation generation) {
        return new Opening(
                List.of(model),
                ImportOptions.NONE,
                Optional.empty(),
                History.EMPTY,
                Relinking.NONE,
                Optional.of(generation));
    }

    /** The project file, if that is what the paths name. */
    public Optional<Path> projectFile() {
        Optional<Path> project = paths.stream().filter(ProjectFile::isProject).findFirst();
        if (project.isPresent() && paths.size() > 1) {
            throw new DataException(project.get() + " is a project, which stands in place of files: give it alone");
        }
        return project;
    }

    /** Indexes the source. The stations that were asked for are not read here, as they may need a question. */
    public Result open(Pipeline pipeline, Progress progress, Warnings warnings) {
        Optional<Path> file = projectFile();
        if (file.isEmpty()) {
            return new Result(pipeline.open(source(), progress).withHistory(history), Optional.empty(), false);
        }
        Stored read = new Stored(StoredFile.of(file.get()), ProjectFile.read(file.get(), StepCatalog.installed()));
        StoredProject stored = read.project;
        Source source;
        boolean altered = history.size() > 0 || !options.equals(ImportOptions.NONE);
        if (stored.source() instanceof StoredSource.Recorded recorded) {
            Relinking.Linked linked = relinking.link(file.get(), recorded.files(), progress, warnings);
            altered |= linked.altered();

            source = FileSource.of(linked.files()).titled(recorded.title()).withOptions(over(recorded.options()));
        } else if (stored.source() instanceof StoredSource.Modelled noise) {
            Relinking.Linked linked = relinking.link(file.get(), List.of(noise.model()), progress, warnings);
            altered |= linked.altered();
            source = of(linked.files().get(0), new Generation(noise.seconds(), noise.seed()))
                    .source();
        } else {
            StoredSource.Synthetic site = (StoredSource.Synthetic) stored.source();
            source = site.demo().site(site.seed());
        }
        Sampling sampling = pipeline.resolve(Project.of(source), progress)
                .get(0)
                .recording()
                .sampling();
        double shiftSeconds = sampling.offsetSeconds(stored.startNanos());
        if (Math.abs(shiftSeconds) * sampling.rateHz() >= 1) {
            warnings.add("The recording now starts at " + Times.format(sampling.startNanos()) + ", not "
                    + Times.format(stored.startNanos())
                    + ". Ranges in seconds count from the new start: check the noise.");
        }
        Results results = stored.results().load(relinking::byName, warnings);
        History linked = relinking.link(file.get(), stored.history(), warnings);
        if (stored.results().hasLostGenerator(results)) {
            linked = withoutGenerating(linked, warnings);
        }
        altered |= !linked.equals(stored.history());
        History steps = new History(Stream.concat(linked.entries().stream(), history.entries().stream())
                .toList());
        return new Result(
                new Project(
                        source,
                        stored.stations(),
                        stored.noise(),
                        stored.types(),
                        stored.markers(),
                        steps,
                        stored.subsurface(),
                        results),
                Optional.of(read),
                altered);
    }

    /** This opening with a project replaced by its waveform files and its options. */
    public Opening ofWaveformFiles(Progress progress, Warnings warnings) {
        Optional<Path> file = projectFile();
        if (file.isEmpty()) {
            return this;
        }
        if (ProjectFile.read(file.get(), StepCatalog.installed()).source() instanceof StoredSource.Recorded recorded) {
            return of(relinking
                            .link(file.get(), recorded.files(), progress, warnings)
                            .files())
                    .withOptions(over(recorded.options()));
        }
        throw new DataException(file.get() + " is a project of generated noise, which has no waveform files");
    }

    private static History withoutGenerating(History history, Warnings warnings) {
        History rest = new History(history.entries().stream()
                .map(entry ->
                        new History.Entry(entry.step(), entry.enabled() && !Generate.followsProject(entry.step())))
                .toList());
        if (!rest.equals(history)) {
            warnings.add("The step that generates noise from it is switched off.");
        }
        return rest;
    }

    private Source source() {
        if (paths.size() == 1 && ModelFile.isModel(paths.get(0))) {
            NoiseModel model = ModelFile.read(paths.get(0));
            Generation wanted = generation.orElse(new Generation(model.origin().seconds(), 1));
            return new ModelSource(model, Optional.of(paths.get(0)), wanted.seconds, wanted.seed);
        }
        return paths.isEmpty()
                ? demo.site(DemoSite.DEFAULT_SEED)
                : FileSource.of(paths).withOptions(options);
    }

    private ImportOptions over(ImportOptions stored) {
        Map<String, String> texts = new HashMap<>(stored.texts());
        texts.putAll(options.texts());
        return ImportOptions.parse(texts);
    }

    /** The files that would be read, which no output may replace. */
    public List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(paths);
        projectFile()
                .map(file -> ProjectFile.read(file, StepCatalog.installed()))
                .ifPresent(project -> {
                    project.results().files().stream().filter(Files::exists).forEach(inputs::add);
                    if (project.source() instanceof StoredSource.Recorded recorded) {
                        recorded.files().stream()
                                .map(StoredFile::path)
                                .filter(Files::exists)
                                .forEach(inputs::add);
                    }
                });
        stations.map(StationInput::file).ifPresent(inputs::add);
        return inputs;
    }
}
