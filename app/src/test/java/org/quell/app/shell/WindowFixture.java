package org.quell.app.shell;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.stage.Stage;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestSource;
import org.quell.app.controls.Chooser;
import org.quell.app.feature.Features;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.UserSettings;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.work.Cache;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, with real threads, on a headless screen. */
public abstract class WindowFixture extends ApplicationTest {
    public final TestSource source = new TestSource();

    /** What the next file dialogs answer. */
    public final Deque<Path> answers = new ConcurrentLinkedDeque<>();

    public Session session;
    Shell shell;

    @TempDir
    public static Path folder;

    @Override
    public void start(Stage primary) {
        showEmpty(primary);
        session.workspace().open((pipeline, progress) -> pipeline.open(source, progress), () -> {}, failure -> {
            throw new AssertionError(failure.cause());
        });
    }

    /** A new window with nothing open. */
    public void showEmpty(Stage primary) {
        session = Features.newSession(
                Tasks.threaded(Platform::runLater),
                StepCatalog.installed(),
                Cache.withBudget(1 << 28),
                UserSettings.load(folder.resolve(UUID.randomUUID().toString())));
        shell = new Shell(primary, session, new Scripted());
        shell.show();
    }

    @Override
    public void stop() {
        session.tasks().close();
    }

    public <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(query));
    }

    public void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException never) {
            throw new AssertionError("The window never got there", never);
        }
    }

    /** Waits until all work has ended and been drawn. */
    public void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        await(() -> session.tasks().idle()
                && lookup((Node node) -> node instanceof FigureView figure && figure.isStale())
                        .queryAll()
                        .isEmpty()
                && !view("#traces").getScene().getRoot().isNeedsLayout());
    }

    /** Runs a menu's item. */
    public void choose(String item) {
        interact(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(each -> item.equals(each.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    public FigureView view(String query) {
        return lookup(query).queryAs(FigureView.class);
    }

    /** The point of the screen that shows some values in a view's first panel. */
    public Point2D at(String query, double x, double y) {
        return onFx(() -> {
            Plot plot = view(query).plots().get(0);
            return view(query).localToScreen(plot.pixelX(x), plot.pixelY(y));
        });
    }

    public List<String> titles(String query) {
        return onFx(() -> view(query).plots().stream()
                .map(plot -> plot.panel().title().replaceFirst(" +·.*", ""))
                .toList());
    }

    public Snapshot applied() {
        return onFx(() -> session.workspace().applied().get().orElseThrow());
    }

    private final class Scripted implements Chooser {
        @Override
        public List<Path> openMany(Request request) {
            return openOne(request).stream().toList();
        }

        @Override
        public Optional<Path> openOne(Request request) {
            return Optional.ofNullable(answers.poll());
        }

        @Override
        public Optional<Path> openFolder(Request request) {
            return openOne(request);
        }

        @Override
        public Optional<Path> save(Request request, String suggestedName) {
            return openOne(request);
        }
    }
}
