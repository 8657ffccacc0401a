package org.quell.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Inputs;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.project.Opening;
import org.quell.app.project.ProjectFile;
import org.quell.app.project.Relinking;
import org.quell.app.project.StoredProject;
import org.quell.app.project.StoredSource;
import org.quell.detection.internal.CatalogueFiles;
import org.quell.format.MarkerFiles;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.internal.DetectionRun;
import org.quell.history.internal.FittedModel;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Results;
import org.quell.history.internal.Stage;
import org.quell.modelling.ModelFile;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.Layout;
import org.quell.recording.Marker;
import org.quell.recording.Recording;
import org.quell.recording.Source;
import org.quell.work.Cache;
import org.quell.work.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quell project}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Make a project from waveforms, or check, relink or add to one. It prints the project's recipe.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell project survey/ --step 'bandpass low=10 high=60' -o site.quell",
            "  quell project site.quell",
            "  quell project site.quell --relink /archive/survey"
        })
final class ProjectCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A project, or waveform files and folders.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The .quell file to write.")
    private @Nullable Path out;

    @Option(names = "--replace", description = "Let OUT replace another project.")
    private boolean replace;

    @Option(
            names = "--relink",
            paramLabel = "FOLDER",
            description = "Where to look for files that have moved. Without -o, the project itself is updated.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "--skip-missing", description = "Drop the files that cannot be found.")
    private boolean skipMissing;

    @Option(names = "--markers", paramLabel = "FILE", description = "Markers to add, from a CSV or Snuffler file.")
    private @Nullable Path markers;

    @Option(
            names = "--find-types",
            description = "Find the noise types after the steps. Types that you made or changed are kept.")
    private boolean findTypes;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "A .qnm file, which becomes the project's noise model.")
    private @Nullable Path model;

    @Option(
            names = "--save-detections",
            paramLabel = "FILE",
            description = "Write the project's detections as CSV, Snuffler markers or QuakeML.")
    private @Nullable Path detections;

    @Mixin
    private Inputs inputs;

    @Mixin
    HelpOption help;

    ProjectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        folders.forEach(UsageException::requireExisting);
        Opening opening = inputs.opening(files).withRelinking(new Relinking(folders, skipMissing));
        Optional<Path> target = target(opening);
        Warnings warnings = new Warnings();
        try {
            Pipeline pipeline =
                    new Pipeline(Cache.withBudget(Runtime.getRuntime().maxMemory() / 3));
            Opening.Result result = opening.open(pipeline, terminal, warnings);
            Source source = result.project().source();
            Stage raw = pipeline.resolve(Project.of(source), terminal).get(0);
            raw.warnings().forEach(warnings::add);
            Layout layout = raw.recording().layout();
            Project completed = completed(result.project(), opening, layout, warnings);
            Project project = findTypes ? withFoundTypes(completed, pipeline, warnings) : completed;
            Pipeline.plan(layout, project.history(), project.types());
            if (detections != null) {
                UsageException.requireFree(detections, opening.inputs());
                DetectionRun run = project.results()
                        .detections()
                        .orElseThrow(() -> new UsageException(
                                "--save-detections: the project holds no detections. 'quell detect' finds them"));
                CatalogueFiles.write(detections, run.catalogue(), run.recipe(), warnings);
            }
            target.ifPresent(file -> ProjectFile.write(
                    file,
                    StoredProject.of(
                            project,
                            StoredSource.of(source, pipeline.contents(source, terminal), terminal),
                            layout.sampling(),
                            result.layout()),
                    project.results()));
            terminal.out().print(Recipe.format(project.history()));
        } finally {
            terminal.warn(warnings.list());
        }
    }

    private Optional<Path> target(Opening opening) {
        boolean relinking = !folders.isEmpty() || skipMissing;
        if (out != null && !ProjectFile.isProject(out)) {
            throw new UsageException("-o: the name " + out + " must end in " + ProjectFile.ENDING);
        }
        if (opening.projectFile().isEmpty() && (out == null || relinking)) {
            throw new UsageException(
                    relinking
                            ? "--relink and --skip-missing need a project"
                            : "-o: name the project to write, such as site.quell");
        }
        if (out != null
                && Files.exists(out)
                && !replace
                && !opening.projectFile().map(ProjectCommand::whole).equals(Optional.of(whole(out)))) {
            throw new UsageException(
                    "-o: " + out + " exists, and may hold someone's work. Add --replace to replace it");
        }
        boolean adding = findTypes
                || markers != null
                || model != null
                || opening.stations().isPresent()
                || opening.history().size() > 0;
        if (adding && out == null && !relinking) {
            throw new UsageException("-o: name the project to write, which may be the same one");
        }
        return Optional.ofNullable(out).or(() -> opening.projectFile().filter(file -> relinking));
    }

    private Project withFoundTypes(Project project, Pipeline pipeline, Warnings warnings) {
        // A step that names a type must wait for it.
        History before = project.history()
                .first(Math.min(project.lastRecordedRow(), project.history().firstUsing(name -> true)));
        Recording last = pipeline.resolve(project.withHistory(before), terminal)
                .get(before.size())
                .recording();
        return project.withTypes(NoiseFinder.find(
                last, before.activeSteps(), last.layout().span(), project.types(), terminal, warnings));
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private Project completed(Project opened, Opening opening, Layout layout, Warnings warnings) {
        Project project = opening.stations()
                .map(input -> opened.withStations(input.read(layout, warnings)))
                .orElse(opened);
        Stream<Marker> added = Inputs.existing(markers).stream()
                .flatMap(file ->
                        MarkerFiles.read(file, OptionalLong.of(layout.sampling().startNanos()), warnings).stream());
        Results results = Inputs.existing(model)
                .map(file -> opened.results().withModel(new FittedModel(ModelFile.read(file), List.of())))
                .orElse(opened.results());
        return project.withResults(results)
                .withMarkers(Stream.concat(project.markers().stream(), added)
                        .distinct()
                        .toList());
    }
}
