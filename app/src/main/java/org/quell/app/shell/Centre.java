package org.quell.app.shell;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import org.quell.app.controls.Action;
import org.quell.app.controls.ContextHelp;
import org.quell.app.controls.Dividers;
import org.quell.app.controls.Exportable;
import org.quell.app.extension.Arrangement;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.measurement.Setting;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.shell.PaneTabs.Job;
import org.quell.app.shell.printing.FigureActions;

/** The traces and the analysis panes, in one of several arrangements. */
public final class Centre {
    private static final double TRACES_SHARE = 0.62;
    private static final double TRACES_SHARE_OVER_IMAGE = 0.44;

    private final SplitPane split = new SplitPane();

    private final ObjectProperty<Arrangement> arrangement;

    private final PaneTabs tabs;
    private final FigureActions figures;

    Centre(WindowContext window, List<PaneKind> panes, FigureActions figures) {
        this.figures = figures;
        Session session = window.session();
        arrangement = window.arrangement();
        window.showPanesBy(this::showPane);
        tabs = new PaneTabs(arrangement.isNotEqualTo(Arrangement.TRACES), figures);
        PaneKind main = panes.stream()
                .filter(pane -> pane.place() == PaneKind.Place.TRACES)
                .findFirst()
                .orElseThrow();
        Node traces = main.content().make(window, arrangement.isNotEqualTo(Arrangement.ANALYSIS));
        figures.use(Exportable.pane(main.title(), traces));
        for (Job job : Job.values()) {
            panes.stream().filter(pane -> pane.place() == job.place()).forEach(pane -> tabs.add(job, pane, window));
        }
        ContextHelp.about(main.topic(), traces);
        ContextHelp.about(() -> tabs.current().topic(), tabs.node());
        split.setMinHeight(0);

        Watch.all(() -> arrange(traces), arrangement);
        session.remembered()
                .bind(
                        Setting.choice("arrangement", List.of(Arrangement.values()), Arrangement.STACKED),
                        arrangement::get,
                        arrangement::set);
        session.remembered()
                .bind(
                        Setting.choice("pane", tabs.titles(), tabs.current().title()),
                        () -> tabs.current().title(),
                        tabs::show);
        Dividers dividers = new Dividers(session, split, List.of("centreDivider"), TRACES_SHARE);
        BooleanProperty overImage = new SimpleBooleanProperty();
        dividers.limitWhile(overImage, TRACES_SHARE_OVER_IMAGE);
        Runnable makeRoom = () -> overImage.set(tabs.showsTall().get() && arrangement.get() == Arrangement.STACKED);
        Watch.changes(makeRoom, tabs.showsTall());
        Watch.changes(
                () -> {
                    overImage.set(false);
                    dividers.move(0, arrangement.get() == Arrangement.BESIDE ? 0.5 : TRACES_SHARE);
                    makeRoom.run();
                },
                arrangement);
    }

    Node node() {
        return split;
    }

    List<String> titles() {
        return tabs.titles();
    }

    /** An action for each pane, by job. The first nine have Ctrl and a digit, and the next nine Alt. */
    List<List<Action>> paneActions() {
        List<String> all = tabs.titles();
        Function<String, Action> showing = title -> {
            int index = all.indexOf(title);
            String key = index < 18 ? (index < 9 ? "Shortcut+" : "Alt+") + (index % 9 + 1) : "";
            return Action.of(title, key, () -> showPane(title));
        };
        return Arrays.stream(Job.values())
                .map(job -> tabs.titles(job).stream().map(showing).toList())
                .toList();
    }

    /** Takes the keys away from whichever text field JavaFX would give them to. */
    void focus() {
        split.getItems().get(0).requestFocus();
    }

    FigureActions figures() {
        return figures;
    }

    public void showPane(String title) {
        figures.use(tabs.node());
        tabs.show(title);
        ContextHelp.use(tabs.node());
        if (arrangement.get() == Arrangement.TRACES) {
            arrangement.set(Arrangement.STACKED);
        }
    }

    private void arrange(Node traces) {
        boolean beside = arrangement.get() == Arrangement.BESIDE;
        split.getItems()
                .setAll(
                        switch (arrangement.get()) {
                            case TRACES -> List.of(traces);
                            case ANALYSIS -> List.of(tabs.node());
                            case STACKED, BESIDE -> List.of(traces, tabs.node());
                        });
        split.setOrientation(beside ? Orientation.HORIZONTAL : Orientation.VERTICAL);
        Platform.runLater(this::focus);
    }
}
