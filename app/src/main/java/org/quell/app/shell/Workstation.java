package org.quell.app.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.quell.app.feature.Features;
import org.quell.app.manual.ManualViewer;
import org.quell.app.project.Opening;
import org.quell.app.project.UserFolder;
import org.quell.app.session.HelpLauncher;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.UserSettings;
import org.quell.app.session.files.Documents;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.plugin.internal.PlugIns;
import org.quell.recording.DataException;
import org.quell.work.Cache;

/** Starts the window. */
public final class Workstation {
    /** The rest of the heap is for fits under way, exports and JavaFX. */
    private static final double CACHE_SHARE_OF_HEAP = 0.4;

    private static final long LARGEST_CACHE_BYTES = 3L << 30;

    private Workstation() {}

    /** An empty cache of the size that a window has. */
    public static Cache cache() {
        return Cache.withBudget(Math.min(LARGEST_CACHE_BYTES, (long)
                (CACHE_SHARE_OF_HEAP * Runtime.getRuntime().maxMemory())));
    }

    /**
     * Shows files or folders, or the demo site if there are none, and returns when the window has closed.
     *
     * @throws DataException if the display cannot be opened
     */
    public static void launch(Opening opening, ManualViewer manual) {
        UserSettings settings = UserSettings.load(UserFolder.usual());

        StepCatalog catalog = StepCatalog.installed();
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Runnable start = () -> {
            nameApplication();
            Tasks tasks = Tasks.threaded(Platform::runLater);
            Session session = Features.newSession(tasks, catalog, cache(), settings);
            tasks.catchUncaught();
            HelpLauncher.of(session).use(manual);
            // The files are indexed while the window is being built.
            Documents.of(session).open(opening);
            Stage stage = new Stage();
            stage.setOnHidden(event -> {
                tasks.close();
                closed.complete(true);
            });
            new Shell(stage, session, new SystemChooser(stage)).show();
            warnOfPlugIns(session);
        };
        try {
            Platform.startup(
                    () -> CompletableFuture.runAsync(start, Runnable::run).exceptionally(failure -> {
                        closed.completeExceptionally(failure);
                        return null;
                    }));
        } catch (RuntimeException | UnsatisfiedLinkError cause) {
            throw new DataException(
                    "The window cannot be opened (" + cause.getMessage() + "). It needs a display and, on Linux, GTK 3."
                            + " The commands need neither: see 'quell --help'.",
                    cause);
        }
        try {
            closed.join();
        } finally {
            settings.save();
            Platform.exit();
        }
    }

    /** Waits for the first recording, as opening one clears the notice. */
    private static void warnOfPlugIns(Session session) {
        List<String> untold = new ArrayList<>(PlugIns.installed().warnings());
        session.workspace().whenOpened(opened -> {
            if (!untold.isEmpty()) {
                session.notices().tell(Notices.Kind.WARNING, String.join(" ", untold));
                untold.clear();
            }
        });
    }

    /** A desktop finds a window's menu entry by this name, which is otherwise "java". JavaFX has no public way to set it. */
    private static void nameApplication() {
        try {
            Class<?> glass = Class.forName("com.sun.glass.ui.Application");
            glass.getMethod("setName", String.class)
                    .invoke(glass.getMethod("GetApplication").invoke(null), "Quell");
        } catch (ReflectiveOperationException closed) {
            System.getLogger(Workstation.class.getName())
                    .log(System.Logger.Level.DEBUG, "The window stays unnamed", closed);
        }
    }
}
