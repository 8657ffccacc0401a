package org.quell.app.session.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.quell.app.measurement.Interval;
import org.quell.app.project.Opening;
import org.quell.app.project.StationInput;
import org.quell.app.report.ChapterKind;
import org.quell.app.report.ReportFile;
import org.quell.app.report.Subject;
import org.quell.app.session.Notices;
import org.quell.app.session.Projects;
import org.quell.app.session.Session;
import org.quell.app.session.Workspace;
import org.quell.app.task.Failure;
import org.quell.format.Export;
import org.quell.format.MarkerFiles;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Inventory;
import org.quell.format.internal.Output;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Generate;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.recording.Contents;
import org.quell.recording.DataException;
import org.quell.recording.RateException;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.scoring.internal.TestPlan;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Glitches;
import org.quell.step.internal.StepFiles;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Opens recordings, and loads and writes recipes and waveforms, for the window. */
public final class Documents {
    private static final String LEAVES_OUT_PREVIEW = "It leaves out the step in the form, which is not applied yet.";

    private final Workspace workspace;
    private final Notices notices;
    private final Projects projects;
    private final StationImport stations;
    private final MarkerImport markers;
    private final StepCatalog catalog;
    private Runnable begun = () -> {};
    private BiPredicate<Opening, Failure> rescue = (opening, failure) -> false;

    private Documents(Session session) {
        markers = MarkerImport.of(session);
        projects = session.projects();
        workspace = session.workspace();
        notices = session.notices();
        stations = StationImport.of(session);
        catalog = session.catalog();
    }

    public static Documents of(Session session) {
        return session.shared(Documents.class, Documents::new);
    }

    /** Offers each failure to open to {@code handler}, which says whether it will ask the user what to do. */
    public void onRefusal(BiPredicate<Opening, Failure> handler) {
        rescue = rescue.or(handler);
    }

    /** Runs {@code action} after each opening that begins a new project. */
    public void onNewProject(Runnable action) {
        begun = action;
    }

    /** Opens a recording or a project, once any unsaved changes are saved or given up. */
    public void open(Opening opening) {
        projects.beforeOpening(opening.paths(), () -> load(opening));
    }

    /** Leaves the window empty, once any unsaved changes are saved or given up. */
    public void close() {
        projects.beforeClosing(() -> {
            notices.notice().set(Optional.empty());
            workspace.close();
        });
    }

    private void load(Opening opening) {
        notices.notice().set(Optional.empty());
        Warnings warnings = new Warnings();
        AtomicReference<Opening.Result> result = new AtomicReference<>();
        workspace.open(
                (pipeline, progress) -> {
                    Opening.Result opened = opening.open(pipeline, progress, warnings);
                    result.set(opened);
                    return opened.stored().isPresent()
                            ? StepRepair.of(opened.project(), pipeline, progress, warnings)
                            : opened.project();
                },
                () -> {
                    projects.began(Objects.requireNonNull(result.get()));
                    if (Objects.requireNonNull(result.get()).stored().isEmpty()) {
                        begun.run();
                    }
                    opening.stations().ifPresent(stations::load);
                    if (!warnings.list().isEmpty()) {
                        notices.tell(Notices.Kind.WARNING, String.join(" ", warnings.list()));
                    }
                },
                failure -> {
                    if (!rescue.test(opening, failure)) {
                        notices.report(failure);
                    }
                });
    }

    public void open(List<Path> paths) {
        open(Opening.of(paths));
    }

    /** Takes dropped files. A single recipe, or file of markers or stations, goes into the open project. */
    public void drop(List<Path> paths) {
        String name = paths.size() == 1 && workspace.applied().get().isPresent()
                ? paths.get(0).toString().toLowerCase(Locale.ROOT)
                : "";
        if (name.endsWith(".recipe")) {
            loadRecipe(paths.get(0));
        } else if (name.matches(".*\\.(csv|tsv|txt|xml|markers|picks)")) {
            notices.run("Reading", progress -> use(paths.get(0), progress), Runnable::run);
        } else if (!paths.isEmpty()) {
            open(paths);
        }
    }

    /** What to do with a text file, by its content. */
    private Runnable use(Path file, Progress progress) {
        if (MarkerFiles.recognises(file)) {
            return () -> markers.load(file);
        }
        return holdsWaveforms(file, progress) ? () -> open(List.of(file)) : () -> stations.load(StationInput.of(file));
    }

    private static boolean holdsWaveforms(Path file, Progress progress) {
        try {
            Inventory.of(InputFiles.list(List.of(file)), progress, new Warnings());
            return true;
        } catch (DataException refusal) {
            return refusal instanceof RateException;
        }
    }

    /** Replaces the history by a recipe's, as one edit. */
    public void loadRecipe(Path file) {
        notices.run(
                "Reading the recipe",
                progress -> Recipe.read(file, catalog),
                history -> workspace.editHistory("Load recipe", old -> history, history.size()));
    }

    public void saveRecipe(Path file) {
        boolean previewing = workspace.previewing();
        workspace
                .applied()
                .get()
                .ifPresent(snapshot -> notices.write("Saving the recipe", file, (progress, warnings) -> {
                    Recipe.write(file, snapshot.replayable(snapshot.history().size()));
                    if (previewing) {
                        warnings.add(LEAVES_OUT_PREVIEW);
                    }
                    if (snapshot.history().activeSteps().stream().anyMatch(Generate::followsProject)) {
                        warnings.add("A recipe holds no noise model. To generate without this project, save the model"
                                + " and name its file in the step.");
                    }
                }));
    }

    /** Writes the report on the whole recording and history, less the glitches that {@code omitted} gives. */
    public void report(
            Path file, List<ChapterKind> chapters, TestPlan plan, BiFunction<Stage, Progress, Glitches> omitted) {
        boolean previewing = workspace.previewing();
        workspace.applied().get().ifPresent(snapshot -> {
            Contents contents = workspace.contents();
            notices.write("Making the report", file, (progress, warnings) -> {
                Subject subject = new Subject(
                        snapshot.project(),
                        snapshot.stages(),
                        contents,
                        Excerpts.whole(0, snapshot.source().durationSeconds()),
                        plan,
                        omitted.apply(snapshot.stages().get(0), progress));
                ReportFile.write(
                        file,
                        subject,
                        chapters,
                        (activity, fraction) -> progress.report("Report: " + activity, fraction),
                        warnings);
                if (previewing) {
                    warnings.add(LEAVES_OUT_PREVIEW);
                }
            });
        });
    }

    /** Writes the samples that are on show as "after", a preview's too, over a span or all of them. */
    public void export(Path file, Optional<Interval> span) {
        workspace
                .shown()
                .get()
                .ifPresent(snapshot -> notices.write("Exporting", file, (progress, warnings) -> {
                    Recording recording = snapshot.after().recording();
                    Span window = span.map(part -> TimeRange.ofSeconds(part.fromSeconds(), part.toSeconds())
                                    .resolve(recording.sampling()))
                            .orElse(recording.layout().span())
                            .intersect(recording.layout().span());
                    Project project = snapshot.project();
                    // An array's description lies beside it, and may be that of a file that a step reads.
                    Output.of(
                            file,
                            InputFiles.existing(StepFiles.all(project.history().activeSteps())));
                    Export.write(
                            recording,
                            window,
                            file,
                            new Export.About(
                                    project.sourceOf(snapshot.row()),
                                    project.stations(),
                                    snapshot.recipe(snapshot.row())),
                            progress,
                            warnings);
                }));
    }
}
