package org.quell.app.model;

import java.util.List;
import java.util.stream.Stream;
import org.quell.app.project.StoredFile;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.internal.cache.DiskCache;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.Overviews;
import org.quell.work.Cache;

/** All the state of one window, wired together. */
public final class Desk {
    private final Tasks tasks;
    private final StepCatalog catalog;
    private final Workspace workspace;
    private final Viewport viewport = new Viewport();
    private final Channels channels;
    private final Markers markers;
    private final MarkerEdits markerEdits;
    private final MarkerImport markerImport;
    private final Draft draft;
    private final HistoryEdits historyEdits;
    private final Traces traces;
    private final Surveys surveys;
    private final SummaryOptions summaryOptions;
    private final Levels levels;
    private final TypeEdits typeEdits;
    private final Picking picking;
    private final Models models;
    private final Modeller modeller;
    private final Imaging imaging;
    private final Detections detections;
    private final Scores scores;
    private final Cache cache;
    private final Notices notices;
    private final Guide guide;
    private final StationImport stationImport;
    private final Settings settings;
    private final Remembered remembered = new Remembered();
    private final SearchSettings search = new SearchSettings(remembered);
    private final Projects projects;
    private final Documents documents;
    private final Archives archives;
    private final Hints hints;
    private final Faults faults;
    private final Printing printing;
    private final ImportLog importLog;

    public Desk(Tasks tasks, StepCatalog catalog, Cache cache, Settings settings) {
        this.settings = settings;
        this.tasks = tasks;
        this.catalog = catalog;
        Pipeline pipeline = new Pipeline(cache);
        workspace = new Workspace(tasks, pipeline);
        channels = new Channels(workspace);
        markers = new Markers(workspace, viewport, channels);
        draft = new Draft(tasks, workspace, pipeline, catalog);
        historyEdits = new HistoryEdits(workspace, draft);
        Overviews overviews = new Overviews(cache, DiskCache.shared());
        traces = new Traces(tasks, workspace, viewport, channels, markers, overviews, cache);
        surveys = new Surveys(tasks, workspace, viewport, markers, overviews, cache);
        this.cache = cache;
        InputGuard guard = new InputGuard(workspace);
        notices = new Notices(tasks, guard);
        guide = new Guide(notices);
        stationImport = new StationImport(workspace, notices, tasks, guard);
        markerEdits = new MarkerEdits(workspace, viewport, channels, markers, notices);
        markerImport = new MarkerImport(workspace, notices, markers, markerEdits);
        projects = new Projects(tasks, workspace, notices, remembered, settings, cache);
        Watch.changes(
                () -> projects.file().get().map(StoredFile::path).ifPresent(guard::add),
                projects.file(),
                workspace.applied());
        documents = new Documents(workspace, notices, projects, stationImport, markerImport, catalog);
        archives = new Archives(tasks, workspace, notices, cache);
        importLog = new ImportLog(workspace, traces, surveys);
        typeEdits = new TypeEdits(this);
        summaryOptions = new SummaryOptions(this);
        levels = new Levels(this);
        picking = new Picking(this);
        models = new Models(this);
        modeller = new Modeller(this);
        imaging = new Imaging(this);
        detections = new Detections(this);
        scores = new Scores(this);
        hints = new Hints(this);
        faults = new Faults(this);
        printing = new Printing(this);
        ViewState.register(this);
        // Before alone would hide the preview of a step that is being added.
        draft.form()
                .map(form -> form.filter(Draft.Form::adding).isPresent())
                .addListener((property, before, adding) -> {
                    if (adding && traces.comparison().get() == Comparison.BEFORE) {
                        traces.comparison().set(Comparison.AFTER);
                    }
                });
        workspace.whenClosed(() -> {
            viewport.clearSelection();
            traces.comparison().set(Comparison.AFTER);
        });
        workspace.whenOpened(snapshot -> {
            viewport.reset(snapshot);
            channels.reset(snapshot);
            traces.gain().set(1);
            traces.comparison().set(Comparison.AFTER);
            hints.dismissed().set(false);
        });
    }

    /** Makes the selected span the project's noise, or a further part of it. */
    public void useSelectionAsNoise(boolean adding) {
        workspace
                .applied()
                .get()
                .ifPresent(snapshot -> viewport.selection().get().ifPresent(span -> {
                    useAsNoise(span.rounded(snapshot.source()), adding);
                    // Gains are then measured on the visible window, not on the noise that was learnt from.
                    viewport.clearSelection();
                }));
    }

    void useAsNoise(TimeRange range, boolean adding) {
        workspace.edit(
                "Use as noise",
                project -> project.withNoise(
                        adding
                                ? Stream.concat(project.noise().stream(), Stream.of(range))
                                        .toList()
                                : List.of(range)));
    }

    public Tasks tasks() {
        return tasks;
    }

    public StepCatalog catalog() {
        return catalog;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Channels channels() {
        return channels;
    }

    public Markers markers() {
        return markers;
    }

    public MarkerEdits markerEdits() {
        return markerEdits;
    }

    public MarkerImport markerImport() {
        return markerImport;
    }

    public Draft draft() {
        return draft;
    }

    public HistoryEdits historyEdits() {
        return historyEdits;
    }

    public Traces traces() {
        return traces;
    }

    public Surveys surveys() {
        return surveys;
    }

    public SummaryOptions summaryOptions() {
        return summaryOptions;
    }

    public Levels levels() {
        return levels;
    }

    public SearchSettings search() {
        return search;
    }

    public Imaging imaging() {
        return imaging;
    }

    public Models models() {
        return models;
    }

    public Detections detections() {
        return detections;
    }

    public Picking picking() {
        return picking;
    }

    public Scores scores() {
        return scores;
    }

    public Modeller modeller() {
        return modeller;
    }

    public TypeEdits typeEdits() {
        return typeEdits;
    }

    /** The memory budget that every result shares. */
    Cache cache() {
        return cache;
    }

    public Printing printing() {
        return printing;
    }

    public Guide guide() {
        return guide;
    }

    public Notices notices() {
        return notices;
    }

    public StationImport stationImport() {
        return stationImport;
    }

    public Settings settings() {
        return settings;
    }

    public Remembered remembered() {
        return remembered;
    }

    public Projects projects() {
        return projects;
    }

    public Archives archives() {
        return archives;
    }

    public Documents documents() {
        return documents;
    }

    public ImportLog importLog() {
        return importLog;
    }

    public Faults faults() {
        return faults;
    }

    public Hints hints() {
        return hints;
    }
}
