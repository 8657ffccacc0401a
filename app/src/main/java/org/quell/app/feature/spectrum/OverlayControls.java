package org.quell.app.feature.spectrum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.controlsfx.control.CheckComboBox;
import org.quell.app.controls.Action;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.WindowContext;
import org.quell.app.session.Watch;
import org.quell.step.ParameterException;

/** The list in which rows and alternatives are ticked, and the menu that keeps, uses and removes alternatives. */
final class OverlayControls {
    static final String KEEP = "Keep as an alternative…";

    private static final String LIST_HELP =
            "Tick rows of the history and alternatives, to draw their spectra with Before and After";
    private static final double LIST_WIDTH = 135;
    private static final int LONGEST_LINE = 90;

    private final WindowContext window;
    private final Overlays overlays;
    private final CheckComboBox<Item> list = new CheckComboBox<>();
    private final MenuButton menu = new MenuButton("Alternatives");
    private boolean updating;

    /** A row of the history or, with a row of -1, an alternative. */
    record Item(int row, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    OverlayControls(WindowContext window) {
        this.window = window;
        overlays = Overlays.of(window.session());
        list.setId("spectrum-overlay");
        list.setMinWidth(LIST_WIDTH);
        list.setPrefWidth(LIST_WIDTH);
        list.setTitle("Overlay");
        list.setShowCheckedCount(true);
        Widgets.named(list, "Overlay", LIST_HELP);
        // The pointer and a screen reader meet the plain list that the skin puts inside.
        Watch.changes(
                () -> list.getChildrenUnmodifiable().forEach(inner -> {
                    if (inner instanceof Control control) {
                        Widgets.named(control, "Overlay", LIST_HELP);
                    }
                }),
                list.skinProperty());
        list.getCheckModel().getCheckedItems().addListener((ListChangeListener<Item>) change -> takeTicks());
        menu.setId("spectrum-alternatives");
        menu.setMinWidth(Region.USE_PREF_SIZE);
        Widgets.explain(menu, "Keep the present result under a name, so that another method can be compared with it");
        Watch.all(this::showChoices, window.session().workspace().applied(), overlays.rows(), overlays.alternatives());
        Watch.all(this::fillMenu, overlays.alternatives());
    }

    Node node() {
        HBox box = new HBox(5, list, menu);
        box.setAlignment(Pos.CENTER_LEFT);
        return box;
    }

    static void askToKeep(WindowContext window, Overlays overlays) {
        window.dialogs()
                .askText(
                        "Keep as an alternative",
                        "A name for the steps up to After. Their spectrum stays on the plot while you try others.",
                        overlays.proposedName(),
                        name -> {
                            overlays.keep(name);
                            window.session()
                                    .remembered()
                                    .property(WelchMeasurement.VIEW)
                                    .set(SpectrumView.OVERLAY);
                            window.showPane("Spectrum");
                        });
    }

    private void showChoices() {
        if (updating) {
            return;
        }
        updating = true;
        try {
            Map<Item, Boolean> ticks = new LinkedHashMap<>();
            window.session().workspace().applied().get().ifPresent(snapshot -> {
                for (int row = 0; row <= snapshot.history().size(); row++) {
                    ticks.put(
                            new Item(row, OverlayMeasurement.rowName(snapshot, row)),
                            overlays.rows().get().contains((double) row));
                }
            });
            overlays.alternatives().get().forEach(one -> ticks.put(new Item(-1, one.label()), one.shown()));
            if (!list.getItems().equals(List.copyOf(ticks.keySet()))) {
                // The control keeps its ticks by index.
                list.getCheckModel().clearChecks();
                list.getItems().setAll(ticks.keySet());
            }
            ticks.forEach((item, ticked) -> list.getItemBooleanProperty(item).set(ticked));
        } finally {
            updating = false;
        }
    }

    private void takeTicks() {
        if (updating) {
            return;
        }
        updating = true;
        try {
            List<Item> ticked = list.getItems().stream()
                    .filter(list.getCheckModel()::isChecked)
                    .toList();
            overlays.rows()
                    .set(ticked.stream()
                            .filter(item -> item.row >= 0)
                            .map(item -> (double) item.row)
                            .toList());
            overlays.alternatives()
                    .set(overlays.alternatives().get().stream()
                            .map(one -> one.shown(ticked.contains(new Item(-1, one.label()))))
                            .toList());
        } finally {
            updating = false;
        }
    }

    private void fillMenu() {
        menu.getItems()
                .setAll(Action.of(KEEP, "", () -> askToKeep(window, overlays)).menuItem());
        for (Alternative one : overlays.alternatives().get()) {
            Menu own = new Menu(one.name());
            own.setMnemonicParsing(false);
            (one.steps().isEmpty() ? List.of("No steps") : one.steps())
                    .forEach(step -> own.getItems().add(remark(step)));
            own.getItems()
                    .addAll(
                            new SeparatorMenuItem(),
                            Action.of("Use in place of the history", "", () -> overlays.use(one))
                                    .when(new SimpleBooleanProperty(isReadable(one)))
                                    .menuItem(),
                            Action.of("Remove", "", () -> overlays.remove(one.name()))
                                    .menuItem());
            menu.getItems().add(own);
        }
    }

    private boolean isReadable(Alternative one) {
        try {
            one.history(window.session().catalog());
            return true;
        } catch (ParameterException unreadable) {
            // The pane gives the reason.
            return false;
        }
    }

    private static MenuItem remark(String text) {
        MenuItem item = new MenuItem(text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "…" : text);
        item.setMnemonicParsing(false);
        item.setDisable(true);
        return item;
    }
}
