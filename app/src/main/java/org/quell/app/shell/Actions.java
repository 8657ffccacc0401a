package org.quell.app.shell;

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
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import org.quell.app.controls.Action;
import org.quell.app.controls.Areas;
import org.quell.app.controls.ContextHelp;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Keys;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.WindowContext;
import org.quell.app.feature.Features;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.Comparison;
import org.quell.app.session.Channels;
import org.quell.app.session.HelpLauncher;
import org.quell.app.session.HistoryEdits;
import org.quell.app.session.Session;
import org.quell.app.session.Viewport;
import org.quell.app.shell.layout.LayoutMenu;
import org.quell.app.shell.printing.FigureActions;
import org.quell.history.internal.Project;
import org.quell.history.internal.UndoStack;

/** Every action, by menu. The menus, the keys and the list of keys are all made from this. */
final class Actions {
    private static final String LAYOUT = "La_yout";

    private final Session session;
    private final LayoutMenu layouts;
    private final ObservableValue<Boolean> open;
    private final Action undo;
    private final Action redo;

    // A menu is groups of actions, with a line between the groups.
    private final Map<String, List<List<Action>>> menus = new LinkedHashMap<>();

    /** What the main window and a pane's own window each have of their own. */
    private record Surroundings(Node node, Dialogs dialogs, FigureActions figures, Areas areas) {}

    Actions(
            WindowContext window,
            ProjectDialogs projects,
            Centre centre,
            Areas areas,
            HistoryPanel history,
            Runnable quit) {
        this(
                window,
                projects,
                centre,
                history,
                quit,
                new Surroundings(centre.node(), window.dialogs(), centre.figures(), areas));
        centre.panes().bindKeysBy((root, dialogs, figures, home) -> {
            Actions own = new Actions(
                    window,
                    projects,
                    centre,
                    history,
                    quit,
                    new Surroundings(root, dialogs, figures, new Areas(root, home)));
            own.listenToKeys(root);
            Keys.accelerate(
                    root.getScene(),
                    own.all().filter(action -> !action.isTyped()).toList());
        });
    }

    private Actions(
            WindowContext window,
            ProjectDialogs projects,
            Centre centre,
            HistoryPanel history,
            Runnable quit,
            Surroundings here) {
        session = window.session();
        layouts = centre.panes().menu();
        Dialogs dialogs = here.dialogs;
        open = session.workspace().opened();
        undo = reversal("Undo", "Shortcut+Z", session.workspace()::undo, UndoStack::undoLabel);
        redo = reversal("Redo", "Shortcut+Shift+Z", session.workspace()::redo, UndoStack::redoLabel);
        menus.put("_File", FileMenu.of(window, Features.chapters(), projects, here.figures, quit));
        menus.put(
                "_Edit",
                Stream.concat(Stream.of(List.of(undo, redo)), SelectionActions.menu(session, dialogs).stream())
                        .toList());
        menus.put("_View", view(window, here));
        menus.put("_Traces", window.menu(MenuName.TRACES));
        menus.put("P_anes", centre.paneActions());
        menus.put(LAYOUT, layouts.groups(dialogs));
        menus.put("_Go", go(dialogs));
        menus.put("_Markers", window.menu(MenuName.MARKERS));
        menus.put("_Process", process(window, history));
        menus.put(
                "_Noise",
                Stream.of(
                                List.of(SelectionActions.noise(session)),
                                window.menu(MenuName.NOISE_TYPES),
                                window.menu(MenuName.NOISE))
                        .flatMap(List::stream)
                        .toList());
        menus.put("_Locate", window.menu(MenuName.LOCATE));
        menus.put(
                "_Help",
                List.of(
                        ContextHelp.actions(HelpLauncher.of(session), here.node),
                        List.of(
                                Action.of(
                                        "Keys",
                                        "?",
                                        () -> dialogs.dialog(
                                                        Topic.KEYS,
                                                        "Keys",
                                                        KeyList.of(all().filter(action -> !action.key()
                                                                        .isEmpty())
                                                                .toList()),
                                                        ButtonType.CLOSE)
                                                .show()),
                                Action.of(
                                                "Show hints",
                                                "",
                                                () -> Hints.of(session)
                                                        .dismissed()
                                                        .set(false))
                                        .when(Hints.of(session).dismissed()),
                                Action.of("About Quell", "", dialogs::about))));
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
            if (name.equals(LAYOUT)) {
                layouts.complete(menu);
            }
            bar.getMenus().add(menu);
        });
        bar.getMenus().get(0).getItems().add(1, RecentMenu.of(session));
        return bar;
    }

    void listenToKeys(Node root) {
        SelectionActions.clearOnEscape(root, session);
        Keys.pastTextFields(root, undo, redo);
        Keys.typed(root, all().filter(Action::isTyped).toList());
        Keys.first(root, all().filter(action -> action.key().endsWith("+Tab")).toList());
    }

    private Stream<Action> all() {
        return menus.values().stream().flatMap(List::stream).flatMap(List::stream);
    }

    private Action reversal(
            String verb, String key, Runnable run, Function<UndoStack<Project>, Optional<String>> label) {
        ObservableValue<Optional<String>> edit = session.workspace().edits().map(stack -> stack.flatMap(label));
        return Action.of(verb, key, run)
                .named(edit.map(
                        name -> verb + name.map(present -> ": " + present).orElse("")))
                .when(edit.map(Optional::isPresent));
    }

    private List<List<Action>> view(WindowContext window, Surroundings here) {
        List<Comparison> sides = List.of(Comparison.values());

        return List.of(
                numbered(
                        sides.size(),
                        i -> Action.choice(sides.get(i).label(), "" + (i + 1), session.comparison(), sides.get(i))),
                window.menu(MenuName.VIEW).stream().flatMap(List::stream).toList(),
                here.figures.plotActions(),
                layouts.arrangements(),
                here.areas.actions(),
                List.of(Action.toggle(
                        "Dark theme", "Shortcut+D", session.settings().dark())));
    }

    private List<List<Action>> go(Dialogs dialogs) {
        Viewport viewport = session.viewport();
        Channels channels = session.channels();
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

    private List<List<Action>> process(WindowContext window, HistoryPanel history) {
        HistoryEdits edits = HistoryEdits.of(session);
        return List.of(
                List.of(
                        Action.of("Add step…", "c", history::chooseStep).when(open),
                        Action.of("Apply the step", "Shortcut+Enter", session.draft()::apply)
                                .when(session.draft().ready().map(Optional::isPresent)),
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
                window.menu(MenuName.PROCESS).stream().flatMap(List::stream).toList(),
                List.of(Action.of("Cancel the running work", "Shortcut+Period", session.tasks()::cancel)));
    }

    private static List<Action> numbered(int count, IntFunction<Action> action) {
        return IntStream.range(0, count).mapToObj(action).toList();
    }
}
