package org.quell.app.shell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Tables;
import org.quell.app.extension.Arrangement;
import org.quell.app.feature.Features;
import org.quell.app.session.Draft;
import org.quell.app.session.Questions;
import org.quell.app.session.Session;
import org.quell.app.session.UserSettings;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.paint.FigurePainter;
import org.quell.viewer.internal.paint.ImageSurface;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.work.Cache;

/** One real window under a soak. All but {@link #settle} and {@link #onFx} is for the JavaFX thread. */
final class SoakWindow {
    private static final int WIDTH = 500;
    private static final int HEIGHT = 300;

    final Stage stage = new Stage();
    final Session session;
    private final Shell shell;

    SoakWindow(Path folder) {
        // So small a cache is always evicting.
        session = Features.newSession(
                Tasks.threaded(Platform::runLater),
                StepCatalog.installed(),
                Cache.withBudget(4 << 20),
                UserSettings.load(folder.resolve(UUID.randomUUID().toString())));
        shell = new Shell(stage, session, new SystemChooser(stage));
        shell.show();
        stage.setOnHidden(event -> session.tasks().close());
        session.projects().askThrough(new Questions() {
            @Override
            public void saveChanges(String title, Runnable save, Runnable discard) {
                discard.run();
            }

            @Override
            public Optional<Path> projectPath(String suggestedName) {
                return Optional.empty();
            }
        });
    }

    static <T> T onFx(Callable<T> query) {
        FutureTask<T> task = new FutureTask<>(query);
        Platform.runLater(task);
        try {
            return task.get(60, TimeUnit.SECONDS);
        } catch (ExecutionException | InterruptedException | TimeoutException failure) {
            throw new AssertionError(failure);
        }
    }

    static void doOnFx(Runnable action) {
        onFx(Executors.callable(action));
    }

    /** The items of a menu, such as "Go". */
    List<MenuItem> menu(String name) {
        return ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .filter(menu -> menu.getText().replace("_", "").equals(name))
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> item.getText() != null && !item.isDisable() && !(item instanceof Menu))
                        .toList();
    }

    /** The items of a menu's submenu, such as "Add a pane below". */
    List<MenuItem> submenu(String name) {
        return ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> name.equals(item.getText()) && !item.isDisable())
                        .flatMap(item -> ((Menu) item).getItems().stream())
                        .filter(item -> item.getText() != null && !item.isDisable())
                        .toList();
    }

    List<Window> paneWindows() {
        return shell.centre().panes().windows();
    }

    /** Waits until all work has ended and been drawn, for some looks in a row. */
    void settle() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        int calm = 0;
        while (calm < 3) {
            if (deadline - System.nanoTime() < 0) {
                throw new AssertionError("The window never settled: " + onFx(this::unrest));
            }
            LockSupport.parkNanos(10_000_000);
            calm = onFx(this::unrest).isEmpty() ? calm + 1 : 0;
        }
    }

    /** Has every pane make its controls, and ends with the first.  */
    void showEveryPane() {
        // A ready layout closes the panes' own windows.
        menu("Layout").get(0).fire();
        menu("View").stream()
                .filter(item -> item.getText().equals(Arrangement.STACKED.label()))
                .forEach(MenuItem::fire);
        List<MenuItem> panes = menu("Panes");
        for (int index = panes.size() - 1; index >= 0; index--) {
            panes.get(index).fire();
            stage.getScene().getRoot().applyCss();

            stage.getScene().getRoot().layout();
        }
    }

    /** What is still under way. */
    private Optional<String> unrest() {
        if (!session.tasks().idle()) {
            return Optional.of(session.tasks().status() + " with "
                    + session.draft().form().get().map(Draft.Form::texts));
        }
        if (!stage.isShowing()) {
            // A closed window is never laid out or drawn again.
            return Optional.empty();
        }
        return roots().flatMap(root -> unrest(root).stream()).findFirst();
    }

    private Stream<Parent> roots() {
        return Stream.concat(Stream.of(stage), paneWindows().stream())
                .map(window -> window.getScene().getRoot());
    }

    private static Optional<String> unrest(Parent root) {
        return root.isNeedsLayout()
                ? Optional.of("the layout of "
                        + root.lookupAll("*").stream()
                                .filter(node -> node instanceof Parent parent && parent.isNeedsLayout())
                                .limit(40)
                                .toList())
                : Exportable.below(root).stream()
                        .filter(each -> each.node() instanceof FigureView view && view.isStale())
                        .map(Exportable::name)
                        .findFirst();
    }

    /** What every visible figure and table holds: a digest of its pixels at one size, or its text. */
    List<String> pictures() {
        return roots().flatMap(root -> Exportable.below(root).stream())
                .map(each -> each.name()
                        + (each.isPending() ? " (pending): " : ": ")
                        + (each.node() instanceof FigureView view
                                ? digest(view.figure())
                                : each.node() instanceof TableView<?> table ? Tables.text(table) : ""))
                .toList();
    }

    private static String digest(Figure figure) {
        ImageSurface surface = new ImageSurface(WIDTH, HEIGHT, 1);
        List<Plot> plots = FigurePainter.paint(figure, surface, Palette.LIGHT, WIDTH, HEIGHT);
        return plots.stream().map(plot -> plot.panel().title()).toList() + " "
                + Arrays.hashCode(surface.image().getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH));
    }
}
