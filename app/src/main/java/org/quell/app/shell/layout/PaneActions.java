package org.quell.app.shell.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.quell.app.controls.Action;
import org.quell.app.extension.PaneKind;
import org.quell.app.shell.layout.PaneTree.Direction;

/** What can be done with one pane, for its header and for the Layout menu. */
final class PaneActions {
    private final Arranger arranger;
    private final ObservableValue<String> title;
    private final Supplier<ScreenArea> newWindow;

    /** Acts on whichever pane {@code title} names at the time. */
    PaneActions(Arranger arranger, ObservableValue<String> title, Supplier<ScreenArea> newWindow) {
        this.arranger = arranger;
        this.title = title;
        this.newWindow = newWindow;
    }

    ObservableValue<Boolean> filling() {
        return whether((layout, pane) -> layout.filling().equals(Optional.of(pane)));
    }

    ObservableValue<Boolean> detached() {
        return whether((layout, pane) -> layout.windows().containsKey(pane));
    }

    Action fill() {
        return Action.of("", "Shortcut+Shift+M", () -> arranger.toggleFilling(title.getValue()))
                .named(named(filling(), "Give back the centre", "Fill the centre"))
                .when(whether(PaneLayout::canLeave));
    }

    Action detach() {
        Runnable move = () -> edit((layout, pane) ->
                layout.windows().containsKey(pane) ? layout.docking(pane) : layout.detaching(pane, newWindow.get()));
        return Action.of("", "Shortcut+Shift+D", move)
                .named(named(detached(), "Return to the main window", "Move to a window of its own"))
                .when(whether(PaneLayout::canLeave));
    }

    Action close() {
        return Action.of("", "Shortcut+Shift+W", () -> edit(PaneLayout::closing))
                .named(title.map(pane -> "Close the pane: " + pane))
                .when(whether(PaneLayout::canClose));
    }

    /** The two menus that put any other pane next to this one. */
    List<Menu> neighbours() {
        return List.of(
                neighbours("Add a pane to the right", Direction.BESIDE),
                neighbours("Add a pane below", Direction.UNDER));
    }

    /** An item for each pane, by job, with the traces last if they are wanted. */
    List<MenuItem> eachPane(boolean withTraces, Function<String, Action> action) {
        List<MenuItem> items = new ArrayList<>();
        PaneKind.Place last = arranger.kinds().get(0).place();
        for (PaneKind pane : arranger.kinds()) {
            if (withTraces || Job.of(pane).isPresent()) {
                if (pane.place() != last) {
                    items.add(new SeparatorMenuItem());
                }
                last = pane.place();
                items.add(action.apply(pane.title()).menuItem());
            }
        }
        return items;
    }

    private Menu neighbours(String text, Direction direction) {
        Menu menu = new Menu(text);
        menu.disableProperty().bind(detached());
        menu.getItems()
                .setAll(eachPane(
                        true,
                        other -> Action.of(
                                        other,
                                        "",
                                        () -> arranger.edit(
                                                other, layout -> layout.placing(other, direction, title.getValue())))
                                .when(title.map(pane -> !pane.equals(other)))));
        return menu;
    }

    private void edit(BiFunction<PaneLayout, String, PaneLayout> change) {
        String pane = title.getValue();
        arranger.edit(pane, layout -> change.apply(layout, pane));
    }

    private ObservableValue<Boolean> whether(BiPredicate<PaneLayout, String> test) {
        return arranger.layout().flatMap(layout -> title.map(pane -> test.test(layout, pane)));
    }

    private ObservableValue<String> named(ObservableValue<Boolean> condition, String ifSo, String ifNot) {
        return condition.flatMap(is -> title.map(pane -> (is ? ifSo : ifNot) + ": " + pane));
    }
}
