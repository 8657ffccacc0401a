package org.quell.app.shell.layout;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.quell.app.controls.Action;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.PaneKind;
import org.quell.app.session.Watch;

/** The choice of a frame's pane: the jobs and one job's tabs or, where those have no room, a menu. */
final class PaneTabs {
    private final Arranger arranger;
    private final ObservableValue<String> title;
    private final ObjectProperty<Job> job = new SimpleObjectProperty<>(Job.INSPECT);
    private final Map<Job, TabPane> tabs = new EnumMap<>(Job.class);
    private final HBox box = new HBox();
    private boolean following;

    PaneTabs(Arranger arranger, ObservableValue<String> title, PaneActions actions, ObservableValue<Boolean> wide) {
        this.arranger = arranger;
        this.title = title;
        MenuButton menu = Widgets.named(new MenuButton(), "Pane", "Choose the pane that is shown here");
        menu.getStyleClass().addAll(Styles.FLAT, "pane-choice");
        menu.setMnemonicParsing(false);
        menu.textProperty().bind(title);
        PaneFrame.fillWhenOpened(menu, () -> actions.eachPane(false, pane -> Action.of(pane, "", () -> choose(pane))));
        box.setAlignment(Pos.CENTER_LEFT);
        box.setMinWidth(0);
        box.getChildren().add(Widgets.shownIf(menu, wide.map(is -> !is)));
        // Not before there is room for them: a narrow frame may never need its tabs.
        Watch.all(
                () -> {
                    if (wide.getValue() && tabs.isEmpty()) {
                        box.getChildren().add(Widgets.shownIf(Widgets.growing(makeTabs()), wide));
                    }
                    follow();
                },
                wide,
                title);
        Watch.changes(
                () -> {
                    if (!following) {
                        arranger.replace(title.getValue(), job.get());
                    }
                },
                job);
    }

    Node node() {
        return box;
    }

    private Node makeTabs() {
        Region jobs = Widgets.choice(job, List.of(Job.values()), Job::label, Job::help);
        jobs.getStyleClass().add("job-choice");
        jobs.setMinWidth(Region.USE_PREF_SIZE);
        StackPane stack = new StackPane();
        for (Job each : Job.values()) {
            TabPane pane = new TabPane();
            pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
            pane.getStyleClass().add(Styles.DENSE);
            pane.setMinSize(0, 0);
            pane.setAccessibleText(each.label() + " panes");
            for (PaneKind kind : arranger.kinds(each)) {
                Tab tab = new Tab(kind.title());
                tab.setTooltip(Widgets.tooltip(kind.help()));
                pane.getTabs().add(tab);
            }
            pane.getSelectionModel()
                    .selectedItemProperty()
                    .addListener((property, before, tab) -> choose(tab.getText()));
            tabs.put(each, Widgets.shownIf(pane, job.isEqualTo(each)));
            stack.getChildren().add(pane);
        }
        HBox row = new HBox(jobs, Widgets.growing(stack));
        row.setAlignment(Pos.CENTER_LEFT);
        row.setMinWidth(0);
        return row;
    }

    private void choose(String pane) {
        if (!following) {
            arranger.replace(title.getValue(), pane);
        }
    }

    private void follow() {
        PaneKind kind = arranger.kind(title.getValue());
        following = true;
        Job.of(kind).ifPresent(owner -> {
            job.set(owner);
            Optional.ofNullable(tabs.get(owner))
                    .ifPresent(pane -> pane.getSelectionModel()
                            .select(arranger.kinds(owner).indexOf(kind)));
        });
        following = false;
    }
}
