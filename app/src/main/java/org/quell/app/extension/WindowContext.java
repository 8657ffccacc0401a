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
    private final ObjectProperty<Arrangement> arrangement = new SimpleObjectProperty<>(Arrangement.STACKED);
    private final Map<MenuName, List<List<Action>>> menus = new EnumMap<>(MenuName.class);
    private final List<Consumer<FigureView>> timeGestures = new ArrayList<>();
    private final List<TraceTool.Maker> traceTools = new ArrayList<>();
    private final FigureView traces;
    private Consumer<String> showPane = title -> {};
    private Consumer<Runnable> beforeQuitting;

    public WindowContext(Session session, Theme theme, FileActions files, Dialogs dialogs) {
        this.session = session;
        this.theme = theme;
        this.files = files;
        this.dialogs = dialogs;
        traces = theme.view("Traces");
        beforeQuitting = session.projects()::beforeClosing;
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

    public ObjectProperty<Arrangement> arrangement() {
        return arrangement;
    }

    /** The view that the traces are drawn in, which a pane under them can line up with. */
    public FigureView traces() {
        return traces;
    }

    /** Brings the pane of a title forward. */
    public void showPane(String title) {
        showPane.accept(title);
    }

    public void showPanesBy(Consumer<String> show) {
        showPane = show;
    }

    /** Adds a group of actions to a menu, with a line before it. */
    public void addToMenu(MenuName menu, List<Action> group) {
        menus.computeIfAbsent(menu, first -> new ArrayList<>()).add(group);
    }

    public List<List<Action>> menu(MenuName menu) {
        return List.copyOf(menus.getOrDefault(menu, List.of()));
    }

    /** Adds a gesture to every view of the visible window, such as the traces and the spectrogram. */
    public void addTimeGesture(Consumer<FigureView> install) {
        timeGestures.add(install);
    }

    /** Gives a view of the visible window the gestures of all features. */
    public void installTimeGestures(FigureView view) {
        timeGestures.forEach(install -> install.accept(view));
    }

    public void addTraceTool(TraceTool.Maker tool) {
        traceTools.add(tool);
    }

    public List<TraceTool.Maker> traceTools() {
        return List.copyOf(traceTools);
    }

    /** Asks a question before the project's own, when the user quits. It is given the way on to those, and the way to close. */
    public void askBeforeQuitting(BiConsumer<Consumer<Runnable>, Runnable> ask) {
        Consumer<Runnable> later = beforeQuitting;
        beforeQuitting = close -> ask.accept(later, close);
    }

    /** Runs {@code close} once all unsaved work is saved or given up. */
    public void quit(Runnable close) {
        beforeQuitting.accept(close);
    }
}
