package org.quell.app.window;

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
import org.quell.app.model.Desk;
import org.quell.app.model.Settings;
import org.quell.app.model.Snapshot;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.work.Cache;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, with real threads, on a headless screen. */
abstract class WindowFixture extends ApplicationTest {
    final TestSource source = new TestSource();

    /** What the next file dialogs answer. */
    final Deque<Path> answers = new ConcurrentLinkedDeque<>();

    Desk desk;
    Shell shell;

    @TempDir
    static Path folder;

    @Override
    public void start(Stage primary) {
        showEmpty(primary);
        desk.workspace().open((pipeline, progress) -> pipeline.open(source, progress), () -> {}, failure -> {
            throw new AssertionError(failure.cause());
        });
    }

    /** A new window with nothing open. */
    void showEmpty(Stage primary) {
        desk = new Desk(
                Tasks.threaded(Platform::runLater),
                StepCatalog.installed(),
                Cache.withBudget(1 << 28),
                Settings.load(folder.resolve(UUID.randomUUID().toString())));
        shell = new Shell(primary, desk, new Scripted());
        shell.show();
    }

    @Override
    public void stop() {
        desk.tasks().close();
    }

    <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(query));
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException never) {
            throw new AssertionError("The window never got there", never);
        }
    }

    /** Waits until all work has ended and been drawn. */
    void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        await(() -> desk.tasks().idle()
                && lookup((Node node) -> node instanceof FigureView figure && figure.isStale())
                        .queryAll()
                        .isEmpty()
                && !view("#traces").getScene().getRoot().isNeedsLayout());
    }

    /** Runs a menu's item. */
    void choose(String item) {
        interact(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(each -> item.equals(each.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    FigureView view(String query) {
        return lookup(query).queryAs(FigureView.class);
    }

    /** The point of the screen that shows some values in a view's first panel. */
    Point2D at(String query, double x, double y) {
        return onFx(() -> {
            Plot plot = view(query).plots().get(0);
            return view(query).localToScreen(plot.pixelX(x), plot.pixelY(y));
        });
    }

    List<String> titles(String query) {
        return onFx(() -> view(query).plots().stream()
                .map(plot -> plot.panel().title().replaceFirst(" +·.*", ""))
                .toList());
    }

    Snapshot applied() {
        return onFx(() -> desk.workspace().applied().get().orElseThrow());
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
