package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.session.Watch;
import org.quell.app.shell.printing.FigureActions;
import org.quell.viewer.internal.pane.FigureView;

/** The analysis panes as tabs. One job's tabs show at a time, as all of them would not fit a small screen. */
final class PaneTabs {
    private static final double SWITCH_GAP = 12;
    private static final int EXPORT_ROOM = 32;

    private final Map<Job, TabPane> tabs = new EnumMap<>(Job.class);
    private final Map<Tab, PaneKind> kinds = new HashMap<>();
    private final BooleanProperty showsTall = new SimpleBooleanProperty();
    private final ObjectProperty<Job> job = new SimpleObjectProperty<>(Job.INSPECT);
    private final ObservableValue<Boolean> onScreen;
    private final HBox jobs = Widgets.choice(job, List.of(Job.values()), each -> each.label, each -> each.help);
    private final StackPane box = new StackPane(jobs);

    enum Job {
        INSPECT("Inspect", "What is in the noise"),
        SIMULATE("Simulate", "Pick realisations, model the noise, and bury events in it"),
        CLEAN("Clean", "What the steps remove, and what that gains"),
        LOCATE("Locate", "Mark, detect and image events");

        private final String label;
        private final String help;

        Job(String label, String help) {
            this.label = label;
            this.help = help;
        }

        PaneKind.Place place() {
            return PaneKind.Place.valueOf(name());
        }
    }

    PaneTabs(ObservableValue<Boolean> onScreen, FigureActions figures) {
        this.onScreen = onScreen;
        jobs.getStyleClass().add("jobs");
        jobs.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        StackPane.setAlignment(jobs, Pos.TOP_LEFT);
        for (Job each : Job.values()) {
            TabPane pane = new TabPane();
            pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
            pane.getStyleClass().add(Styles.DENSE);
            pane.setMinSize(0, 0);
            pane.setAccessibleText(each.label + " panes");
            Watch.changes(() -> indent(pane), pane.skinProperty(), jobs.widthProperty());
            tabs.put(each, Widgets.shownIf(pane, job.isEqualTo(each)));
            box.getChildren().add(0, pane);
        }
        box.setMinSize(200, 100);
        box.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getTarget() instanceof Node target
                    && Exportable.paneOf(target).isEmpty()) {
                figures.use(box);
            }
        });
        Button export = Widgets.iconButton("export", "Export, copy or compose this pane's figure (Ctrl+G)", () -> {
            figures.use(box);
            figures.export();
        });
        export.setId("export-pane");
        StackPane.setAlignment(export, Pos.TOP_RIGHT);
        StackPane.setMargin(export, new Insets(2, 4, 0, 0));
        box.getChildren().add(export);
    }

    Node node() {
        return box;
    }

    /** Adds a pane, which is told whether it is on screen. */
    void add(Job owner, PaneKind pane, WindowContext window) {
        Tab tab = new Tab(pane.title());
        kinds.put(tab, pane);
        tab.setTooltip(Widgets.tooltip(pane.help()));
        ObservableValue<Boolean> shown = Bindings.createBooleanBinding(
                () -> tab.isSelected() && job.get() == owner && onScreen.getValue(),
                tab.selectedProperty(),
                job,
                onScreen);
        Node content = Exportable.pane(pane.title(), pane.content().make(window, shown));
        if (pane.tall()) {
            Watch.changes(() -> showsTall.set(shown.getValue()), shown);
        }
        List<FigureView> asleep = new ArrayList<>();
        // The tab keeps the binding alive, which its sources hold only weakly.
        tab.setUserData(shown);
        Watch.changes(
                () -> {
                    if (shown.getValue()) {
                        // Not before it is first shown: styling and laying out every pane slows the start.
                        tab.setContent(content);
                        asleep.forEach(FigureView::wake);
                        asleep.clear();
                    } else {
                        content.lookupAll("FigureView").forEach(view -> asleep.add((FigureView) view));
                        asleep.forEach(FigureView::sleep);
                    }
                },
                shown);
        of(owner).getTabs().add(tab);
    }

    List<String> titles(Job owner) {
        return of(owner).getTabs().stream().map(Tab::getText).toList();
    }

    List<String> titles() {
        return Arrays.stream(Job.values())
                .flatMap(each -> titles(each).stream())
                .toList();
    }

    PaneKind current() {
        return Objects.requireNonNull(
                kinds.get(of(job.get()).getSelectionModel().getSelectedItem()));
    }

    /** Whether a pane that needs more height is on screen. */
    BooleanProperty showsTall() {
        return showsTall;
    }

    void show(String title) {
        for (Job each : Job.values()) {
            if (titles(each).contains(title)) {
                of(each).getSelectionModel().select(titles(each).indexOf(title));
                job.set(each);
            }
        }
    }

    private TabPane of(Job owner) {
        return Objects.requireNonNull(tabs.get(owner));
    }

    /** Leaves room for the jobs' buttons, which lie over the tabs' row. */
    private void indent(TabPane pane) {
        Optional.ofNullable(pane.lookup(".tab-header-area"))
                .ifPresent(header -> header.setStyle(
                        "-fx-padding: 0 " + EXPORT_ROOM + "px 0 " + (int) (jobs.getWidth() + SWITCH_GAP) + "px"));
    }
}
