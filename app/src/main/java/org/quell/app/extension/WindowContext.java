package org.quell.app.extension;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Theme;
import org.quell.app.controls.TraceTool;
import org.quell.app.session.Session;
import org.quell.viewer.internal.pane.FigureView;

/** What a window offers its features, and what they add to it besides their panes. */
public final class WindowContext {
    private final Session session;
    private final Theme theme;
    private final FileActions files;
    private final Dialogs dialogs;
    private final ObjectProperty<Arrangement> arrangement;
    private final FigureView traces;
    private final Additions added;

    /** What the features have added, which the contexts of all panes share. */
    private static final class Additions {
        final Map<MenuName, List<List<Action>>> menus = new EnumMap<>(MenuName.class);
        final List<Consumer<FigureView>> timeGestures = new ArrayList<>();
        final List<TraceTool.Maker> traceTools = new ArrayList<>();
        Consumer<String> showPane = title -> {};
        Consumer<Runnable> beforeQuitting = Runnable::run;
    }

    public WindowContext(Session session, Theme theme, FileActions files, Dialogs dialogs) {
        this.session = session;
        this.theme = theme;
        this.files = files;
        this.dialogs = dialogs;
        arrangement = new SimpleObjectProperty<>(Arrangement.STACKED);
        traces = theme.view("Traces");
        added = new Additions();
        added.beforeQuitting = session.projects()::beforeClosing;
    }

    private WindowContext(WindowContext window, ObjectProperty<Arrangement> arrangement) {
        session = window.session;
        theme = window.theme;
        files = window.files;
        dialogs = window.dialogs;
        this.arrangement = arrangement;
        traces = window.traces;
        added = window.added;
    }

    /** The context that one pane is made with, which differs only in its {@link #arrangement}. */
    public WindowContext forPane(ObjectProperty<Arrangement> ofPane) {
        return new WindowContext(this, ofPane);
    }

    public Session session() {
        return session;
    }

    public Theme theme() {
        return theme;
    }

    public FileActions files() {
        return files;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    /**
     * How the pane that was given this context stands to the traces: {@code STACKED} right under them and as wide, {@code
     * ANALYSIS} alone in the centre, and otherwise {@code BESIDE}. Setting it to {@code ANALYSIS} has the pane fill the
     * centre, and setting it to another gives the centre back.
     */
    public ObjectProperty<Arrangement> arrangement() {
        return arrangement;
    }

    /** The view that the traces are drawn in, which a pane under them can line up with. */
    public FigureView traces() {
        return traces;
    }

    /** Brings the pane of a title forward. */
    public void showPane(String title) {
        added.showPane.accept(title);
    }

    public void showPanesBy(Consumer<String> show) {
        added.showPane = show;
    }

    /** Adds a group of actions to a menu, with a line before it. */
    public void addToMenu(MenuName menu, List<Action> group) {
        added.menus.computeIfAbsent(menu, first -> new ArrayList<>()).add(group);
    }

    public List<List<Action>> menu(MenuName menu) {
        return List.copyOf(added.menus.getOrDefault(menu, List.of()));
    }

    /** Adds a gesture to every view of the visible window, such as the traces and the spectrogram. */
    public void addTimeGesture(Consumer<FigureView> install) {
        added.timeGestures.add(install);
    }

    /** Gives a view of the visible window the gestures of all features. */
    public void installTimeGestures(FigureView view) {
        added.timeGestures.forEach(install -> install.accept(view));
    }

    public void addTraceTool(TraceTool.Maker tool) {
        added.traceTools.add(tool);
    }

    public List<TraceTool.Maker> traceTools() {
        return List.copyOf(added.traceTools);
    }

    /** Asks a question before the project's own, when the user quits. It is given the way on to those, and the way to close. */
    public void askBeforeQuitting(BiConsumer<Consumer<Runnable>, Runnable> ask) {
        Consumer<Runnable> later = added.beforeQuitting;
        added.beforeQuitting = close -> ask.accept(later, close);
    }

    /** Runs {@code close} once all unsaved work is saved or given up. */
    public void quit(Runnable close) {
        added.beforeQuitting.accept(close);
    }
}
