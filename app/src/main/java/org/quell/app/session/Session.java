package org.quell.app.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.ViewSettings;
import org.quell.app.project.StoredFile;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.work.Cache;

/** What one window has open and in view. It knows no feature: each keeps its own state here through {@link #shared}. */
public final class Session {
    private final Tasks tasks;
    private final StepCatalog catalog;
    private final Cache cache;
    private final UserSettings settings;
    private final Workspace workspace;
    private final Viewport viewport = new Viewport();
    private final Channels channels;
    private final Draft draft;
    private final Notices notices;
    private final Remembered remembered;
    private final Projects projects;
    private final Map<Class<?>, Object> shared = new HashMap<>();

    public Session(Tasks tasks, StepCatalog catalog, Cache cache, UserSettings settings) {
        this.tasks = tasks;
        this.catalog = catalog;
        this.cache = cache;
        this.settings = settings;
        Pipeline pipeline = new Pipeline(cache);
        workspace = new Workspace(tasks, pipeline);
        channels = new Channels(workspace);
        draft = new Draft(tasks, workspace, pipeline, catalog);
        notices = new Notices(tasks, InputGuard.of(this));
        remembered = new Remembered(workspace);
        projects = new Projects(tasks, workspace, notices, remembered, settings, cache);
        Watch.changes(
                () -> projects.file().get().map(StoredFile::path).ifPresent(InputGuard.of(this)::add),
                projects.file(),
                workspace.applied());
        StoredView.register(this);
        // Before alone would hide the preview of a step that is being added.
        draft.form()
                .map(form -> form.filter(Draft.Form::adding).isPresent())
                .addListener((property, before, adding) -> {
                    if (adding && comparison().get() == Comparison.BEFORE) {
                        comparison().set(Comparison.AFTER);
                    }
                });
        workspace.whenClosed(viewport::clearSelection);
        workspace.whenOpened(snapshot -> {
            viewport.reset(snapshot);
            channels.reset(snapshot);
        });
    }

    /** This session's one instance of a class, which is made when it is first asked for. */
    public <T> T shared(Class<T> type, Function<Session, T> make) {
        // Not computeIfAbsent: making one may ask for another.
        if (!shared.containsKey(type)) {
            shared.put(type, make.apply(this));
        }
        return type.cast(Objects.requireNonNull(shared.get(type)));
    }

    public ObjectProperty<Comparison> comparison() {
        return remembered.property(ViewSettings.COMPARISON);
    }

    public Tasks tasks() {
        return tasks;
    }

    public StepCatalog catalog() {
        return catalog;
    }

    /** The memory budget that every result shares. */
    public Cache cache() {
        return cache;
    }

    public UserSettings settings() {
        return settings;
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

    public Draft draft() {
        return draft;
    }

    public Notices notices() {
        return notices;
    }

    public Remembered remembered() {
        return remembered;
    }

    public Projects projects() {
        return projects;
    }
}
