package org.quell.app.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import org.quell.app.model.Channels;
import org.quell.app.model.Comparison;
import org.quell.app.model.Desk;
import org.quell.app.model.EventSnr;
import org.quell.app.model.HistoryEdits;
import org.quell.app.model.Settings;
import org.quell.app.model.Traces;
import org.quell.app.model.Viewport;
import org.quell.history.internal.Project;
import org.quell.history.internal.UndoStack;

/** Every action, by menu. The menus, the keys and the list of keys are all made from this. */
final class Actions {
    private final Desk desk;
    private final ObservableValue<Boolean> open;
    private final Action undo;
    private final Action redo;

    // A menu is groups of actions, with a line between the groups.
    private final Map<String, List<List<Action>>> menus = new LinkedHashMap<>();

    Actions(
            Desk desk,
            FileActions files,
            Dialogs dialogs,
            ProjectDialogs projects,
            Centre centre,
            Theme theme,
            Areas areas,
            HistoryPanel history,
            Runnable quit) {
        this.desk = desk;
        open = desk.workspace().opened();
        undo = reversal("Undo", "Shortcut+Z", desk.workspace()::undo, UndoStack::undoLabel);
        redo = reversal("Redo", "Shortcut+Shift+Z", desk.workspace()::redo, UndoStack::redoLabel);
        menus.put("_File", FileMenu.of(desk, files, dialogs, projects, centre.figures(), quit));
        menus.put(
                "_Edit",
                Stream.concat(Stream.of(List.of(undo, redo)), SelectionActions.menu(desk, dialogs).stream())
                        .toList());
        menus.put("_View", view(centre, desk.settings(), areas));
        menus.put("P_anes", centre.paneActions());
        menus.put("_Go", go(dialogs));
        menus.put("_Markers", new MarkerActions(desk, dialogs).menu(files));
        menus.put("_Process", process(centre, history));
        menus.put(
                "_Noise",
                Stream.concat(
                                Stream.of(SelectionActions.noise(desk)),
                                Stream.concat(
                                        TypeList.actions(desk, dialogs).stream(),
                                        Stream.of(
                                                ModelPane.actions(desk, centre),
                                                new ModelActions(desk, dialogs, files, theme).menu())))
                        .toList());
        menus.put(
                "_Locate",
                List.of(new SearchControls(desk, theme, files).actions(dialogs), ImagePane.actions(desk, centre)));
        menus.put(
                "_Help",
                List.of(
                        ContextHelp.actions(desk.guide(), centre.node()),
                        List.of(
                                Action.of(
                                        "Keys",
                                        "?",
                                        () -> dialogs.keys(all().filter(
                                                        action -> !action.key().isEmpty())
                                                .toList())),
                                Action.of(
                                                "Show hints",
                                                "",
                                                () -> desk.hints().dismissed().set(false))
                                        .when(desk.hints().dismissed()),
                                Action.of("About Quell", "", dialogs::about))));
    }

    static List<Action> addStep(Desk desk) {
        return desk.catalog().names().stream()
                .map(name -> Action.of(
                                desk.catalog().methods(name).get(0).title(),
                                "",
                                () -> desk.draft().add(name, EventSnr.startingTexts(desk, name)))
                        .when(desk.workspace().opened()))
                .toList();
    }

    Action undo() {
        return undo;
    }

    Action redo() {
        return redo;
    }

    MenuBar menuBar() {
        MenuBar bar = new MenuBar();
        menus.forEach((name, groups) -> {
            Menu menu = new Menu(name);
            for (List<Action> group : groups) {
                if (!menu.getItems().isEmpty()) {
                    menu.getItems().add(new SeparatorMenuItem());
                }
                group.forEach(action -> menu.getItems().add(action.menuItem()));
            }
            bar.getMenus().add(menu);
        });
        bar.getMenus().get(0).getItems().add(1, RecentMenu.of(desk));
        return bar;
    }

    void listenToKeys(Node root) {
        Keys.pastTextFields(root, undo, redo);
        Keys.typed(root, all().filter(Action::isTyped).toList());
        Keys.first(root, all().filter(action -> action.key().endsWith("+Tab")).toList());
    }

    private Stream<Action> all() {
        return menus.values().stream().flatMap(List::stream).flatMap(List::stream);
    }

    private Action reversal(
            String verb, String key, Runnable run, Function<UndoStack<Project>, Optional<String>> label) {
        ObservableValue<Optional<String>> edit = desk.workspace().edits().map(stack -> stack.flatMap(label));
        return Action.of(verb, key, run)
                .named(edit.map(
                        name -> verb + name.map(present -> ": " + present).orElse("")))
                .when(edit.map(Optional::isPresent));
    }

    private List<List<Action>> view(Centre centre, Settings settings, Areas areas) {
        Traces traces = desk.traces();
        List<Comparison> sides = List.of(Comparison.values());
        List<Centre.Arrangement> arrangements = List.of(Centre.Arrangement.values());

        return List.of(
                numbered(
                        sides.size(),
                        i -> Action.choice(sides.get(i).label(), "" + (i + 1), traces.comparison(), sides.get(i))),
                List.of(
                        Action.toggle("Traces as an image", "i", traces.image()),
                        Action.toggle("Lanes of the noise types", "k", traces.lanes()),
                        Action.toggle("Gain per trace", "t", traces.perTrace()),
                        Action.toggle("Fit the scale to Before", "f", traces.scaleToBefore()),
                        Action.of("Raise the gain", ">", () -> traces.changeGain(1)),
                        Action.of("Lower the gain", "<", () -> traces.changeGain(-1)),
                        Action.of("Reset the gain", "0", () -> traces.gain().set(1)),
                        Action.of("More tracks", "+", () -> desk.channels().changeTracks(1)),
                        Action.of("Fewer tracks", "-", () -> desk.channels().changeTracks(-1))),
                numbered(
                        arrangements.size(),
                        i -> Action.choice(
                                arrangements.get(i).label(), "F" + (i + 5), centre.arrangement(), arrangements.get(i))),
                areas.actions(),
                List.of(Action.toggle("Dark theme", "Shortcut+D", settings.dark())));
    }

    private List<List<Action>> go(Dialogs dialogs) {
        Viewport viewport = desk.viewport();
        Channels channels = desk.channels();
        DoubleConsumer zoom =
                factor -> viewport.zoom(factor, viewport.window().get().middleSeconds());
        return Stream.of(
                        List.of(
                                Action.of("Next page", " ", () -> viewport.pan(1)),
                                Action.of("Previous page", "b", () -> viewport.pan(-1)),
                                Action.of("A little later", "Right", () -> viewport.pan(0.1)),
                                Action.of("A little earlier", "Left", () -> viewport.pan(-0.1)),
                                Action.of("Start", "Home", () -> viewport.centreOn(0)),
                                Action.of("End", "End", viewport::toEnd),
                                Action.of("Go to a time or range…", "g", dialogs::goTo)),
                        List.of(
                                Action.of("Zoom in", "z", () -> zoom.accept(0.5)),
                                Action.of("Zoom out", "x", () -> zoom.accept(2)),
                                Action.of("Zoom to the selection", "v", () -> viewport.show(viewport.measured())),
                                Action.of("Whole recording", "w", viewport::showAll)),
                        List.of(
                                Action.of(
                                        "Next channels",
                                        "Page Down",
                                        () -> channels.scrollTo(channels.firstTrack()
                                                + channels.onTracks().get().size())),
                                Action.of(
                                        "Previous channels",
                                        "Page Up",
                                        () -> channels.scrollTo(channels.firstTrack()
                                                - channels.onTracks().get().size()))))
                .map(group -> group.stream().map(action -> action.when(open)).toList())
                .toList();
    }

    private List<List<Action>> process(Centre centre, HistoryPanel history) {
        HistoryEdits edits = desk.historyEdits();
        return List.of(
                List.of(
                        Action.of("Add step…", "c", history::chooseStep).when(open),
                        Action.of("Apply the step", "Shortcut+Enter", desk.draft()::apply)
                                .when(desk.draft().ready().map(Optional::isPresent)),
                        Action.of("Select the row above", "Shortcut+Up", () -> edits.selectNext(-1))
                                .when(open),
                        Action.of("Select the row below", "Shortcut+Down", () -> edits.selectNext(1))
                                .when(open),
                        Action.of("Pin the row as Before", "Shortcut+B", edits::pinSelected)
                                .when(open),
                        Action.of("Switch the step off or on", "Shortcut+T", edits::toggleSelected)
                                .when(edits.canMove(0)),
                        Action.of("Move the step up", "Alt+Up", () -> edits.moveSelected(-1))
                                .when(edits.canMove(-1)),
                        Action.of("Move the step down", "Alt+Down", () -> edits.moveSelected(1))
                                .when(edits.canMove(1)),
                        Action.of("Delete the step", "Shortcut+Delete", edits::deleteSelected)
                                .when(edits.canMove(0))),
                RecommendPane.actions(desk, centre),
                List.of(Action.of("Cancel the running work", "Shortcut+Period", desk.tasks()::cancel)));
    }

    private static List<Action> numbered(int count, IntFunction<Action> action) {
        return IntStream.range(0, count).mapToObj(action).toList();
    }
}
