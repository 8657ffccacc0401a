package org.quell.app.shell;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.quell.app.feature.Features;
import org.quell.app.project.Opening;
import org.quell.app.session.Session;
import org.quell.app.session.UserSettings;
import org.quell.app.session.files.Documents;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.synthetic.internal.site.Demo;

/** Builds a window that is never shown, on the demo, so that Java sees which classes a real one needs. */
public final class WarmUpWindow {
    private static final long POLL_NANOS = 150_000_000;
    private static final int FIRST_POLLS = 30;
    private static final int PANE_POLLS = 4;

    private WarmUpWindow() {}

    /** Goes through every pane, with the settings in a folder of its own. It needs a display. */
    public static void rehearse(Path folder) {
        Platform.startup(() -> {});
        try {
            Tasks tasks = Tasks.threaded(Platform::runLater);
            Shell shell = onFx(() -> {
                Session session = Features.newSession(
                        tasks, StepCatalog.installed(), Workstation.cache(), UserSettings.load(folder));
                Documents.of(session).open(Opening.of(Demo.SURFACE_CROSS));
                Stage stage = new Stage();
                return new Shell(stage, session, new SystemChooser(stage));
            });
            settle(shell, tasks, FIRST_POLLS);
            for (String title : onFx(shell.centre()::titles)) {
                Platform.runLater(() -> shell.centre().showPane(title));
                settle(shell, tasks, PANE_POLLS);
            }
        } finally {
            Platform.exit();
        }
    }

    /** Drawing lays the panes out, which starts the work for their size. */
    private static void settle(Shell shell, Tasks tasks, int polls) {
        for (int poll = 0; poll < polls && (poll < 2 || !onFx(tasks::idle)); poll++) {
            onFx(() -> shell.scene().snapshot(null));
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private static <T> T onFx(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater).join();
    }
}
