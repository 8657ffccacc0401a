package org.quell.app.shell.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.quell.app.controls.Dialogs;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.session.Watch;
import org.quell.app.shell.printing.FigureActions;

/** Shows a main window's panes where its layout puts them: in the centre, and in windows of their own. */
public final class Panes {
    private final WindowContext window;
    private final Arranger arranger;
    private final Map<String, PaneContent> contents = new LinkedHashMap<>();
    private final PaneSplits centre;
    private final LayoutMenu menu;

    // A closed window is kept for the next pane that needs one.
    private final List<PaneWindow> spare = new ArrayList<>();
    private final List<PaneWindow> open = new ArrayList<>();
    private final ObservableValue<Boolean> mainShowing;
    private KeyBinder keys = (root, dialogs, figures, home) -> {};

    /** Gives another window the keys of the main one. */
    @FunctionalInterface
    public interface KeyBinder {
        /** The window has its own dialogs and figures, and {@code home} takes the focus out of its controls. */
        void bind(Parent root, Dialogs dialogs, FigureActions figures, Runnable home);
    }

    /** Makes the traces and the jobs' panes among some. */
    public Panes(WindowContext window, List<PaneKind> kinds, FigureActions figures) {
        this.window = window;
        arranger = new Arranger(kinds);
        window.showPanesBy(this::show);
        centre = new PaneSplits(arranger, () -> new PaneFrame(arranger, figures, this::newWindow));
        // The traces first, as the others may line up with them.
        Stream.concat(Stream.of(PaneLayout.TRACES), arranger.analyses().stream())
                .forEach(title -> contents.put(title, new PaneContent(arranger.kind(title), window, arranger)));
        menu = new LayoutMenu(
                window.session(),
                arranger,
                new PaneActions(arranger, arranger.inUse(), this::newWindow),
                centre.node());
        mainShowing = centre.node()
                .sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        Watch.all(this::follow, arranger.layout(), mainShowing);
        Watch.changes(() -> frameInUse().ifPresent(PaneFrame::use), arranger.inUse());
        Watch.changes(this::mark, arranger.inUse());
        figures.use(content(PaneLayout.TRACES).content());
        StoredLayout.register(window.session().remembered(), arranger);
    }

    public Node node() {
        return centre.node();
    }

    public LayoutMenu menu() {
        return menu;
    }

    /** The analysis panes' titles, by job. */
    public List<List<String>> titles() {
        return Arrays.stream(Job.values())
                .map(job -> arranger.kinds(job).stream().map(PaneKind::title).toList())
                .toList();
    }

    /** The open windows of single panes, in the order of their titles. */
    public List<Window> windows() {
        return open.stream()
                .sorted(Comparator.comparing(each -> each.frame().title()))
                .map(each -> each.frame().node().getScene().getWindow())
                .toList();
    }

    public void bindKeysBy(KeyBinder binder) {
        keys = binder;
    }

    /** Brings a pane on screen, and has F1 and export work on it. */
    public void show(String title) {
        arranger.show(title);
        open.stream().filter(each -> each.frame().title().equals(title)).forEach(PaneWindow::toFront);
        frameInUse().ifPresent(PaneFrame::use);
    }

    /** Gives the keys to the traces or, if they are not in the centre, to its first pane. */
    public void focus() {
        List<PaneFrame> frames = centre.frames();
        frames.stream()
                .filter(frame -> frame.title().equals(PaneLayout.TRACES))
                .findFirst()
                .orElse(frames.get(0))
                .focus();
    }

    private PaneContent content(String title) {
        return Objects.requireNonNull(contents.get(title));
    }

    private Optional<PaneFrame> frameInUse() {
        return Stream.concat(centre.frames().stream(), open.stream().map(PaneWindow::frame))
                .filter(frame -> frame.title().equals(arranger.inUse().getValue()))
                .findFirst();
    }

    private void follow() {
        PaneLayout layout = arranger.layout().get();
        boolean reshaped = centre.show(layout.centre(), this::content);
        showWindows(mainShowing.getValue() ? layout.windows() : Map.of());
        wakeAndSleep();
        mark();
        if (reshaped) {
            Platform.runLater(() -> {
                focus();
                frameInUse().ifPresent(PaneFrame::use);
            });
        }
    }

    private void showWindows(Map<String, ScreenArea> wanted) {
        List<PaneWindow> left = new ArrayList<>(open);
        open.clear();
        Map<String, PaneWindow> chosen = new HashMap<>();
        // A window that stays where it is goes first, as its pane may have been changed for another.
        wanted.forEach((title, area) -> take(
                        left, each -> each.isAt(area) && each.frame().title().equals(title))
                .ifPresent(each -> chosen.put(title, each)));
        wanted.forEach((title, area) -> {
            PaneWindow own = chosen.computeIfAbsent(
                    title,
                    unplaced -> take(left, each -> each.isAt(area))
                            .or(() -> take(spare, each -> true))
                            .orElseGet(this::makeWindow));
            open.add(own);
            own.show(content(title), area);
        });
        left.forEach(PaneWindow::close);
        spare.addAll(left);
    }

    private static Optional<PaneWindow> take(List<PaneWindow> windows, Predicate<PaneWindow> wanted) {
        Optional<PaneWindow> found = windows.stream().filter(wanted).findFirst();
        found.ifPresent(windows::remove);
        return found;
    }

    private PaneWindow makeWindow() {
        PaneWindow made = new PaneWindow(window, arranger, main(), keys, this::newWindow);
        Watch.changes(this::wakeAndSleep, made.minimised());
        return made;
    }

    private void wakeAndSleep() {
        PaneLayout layout = arranger.layout().get();
        Set<String> seen = new HashSet<>(layout.centre().titles());
        open.stream()
                .filter(each -> !each.minimised().getValue())
                .forEach(each -> seen.add(each.frame().title()));
        // Those that leave go first, so that they let go of the traces' margins before another takes them.
        contents.values().stream()
                .sorted(Comparator.comparing(pane -> seen.contains(pane.kind().title())))
                .forEach(pane -> pane.follow(layout, seen.contains(pane.kind().title())));
    }

    private void mark() {
        centre.frames()
                .forEach(frame -> frame.mark(centre.frames().size() > 2
                        && frame.title().equals(arranger.inUse().getValue())));
    }

    private Stage main() {
        return (Stage) centre.node().getScene().getWindow();
    }

    private ScreenArea newWindow() {
        return ScreenArea.forNewWindow(PaneWindow.areaOf(main()), PaneWindow.screens(), open.size());
    }
}
