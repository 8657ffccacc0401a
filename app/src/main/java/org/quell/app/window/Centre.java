package org.quell.app.window;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import org.quell.app.manual.Topic;
import org.quell.app.model.Desk;
import org.quell.app.model.Watch;
import org.quell.app.window.PaneTabs.Job;

/** The traces and the analysis panes, in one of several arrangements. */
final class Centre {
    private static final double TRACES_SHARE = 0.62;
    private static final double TRACES_SHARE_OVER_IMAGE = 0.44;

    private final SplitPane split = new SplitPane();

    private final ObjectProperty<Arrangement> arrangement = new SimpleObjectProperty<>(Arrangement.STACKED);

    private final PaneTabs tabs;
    private final FigureActions figures;

    enum Arrangement {
        STACKED("Traces above the analysis"),
        BESIDE("Traces beside the analysis"),
        TRACES("Traces alone"),
        ANALYSIS("Analysis alone");

        private final String label;

        Arrangement(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    Centre(Desk desk, Theme theme, FileActions files, Dialogs dialogs, FigureActions figures, TracesPane traces) {
        this.figures = figures;
        tabs = new PaneTabs(arrangement.isNotEqualTo(Arrangement.TRACES), figures);
        figures.use(Exportable.pane("Traces", traces.node()));
        tabs.add(Job.INSPECT, "Spectrum", onScreen -> SpectrumPane.of(desk, theme, files, onScreen));
        ObservableValue<Boolean> stacked = arrangement.isEqualTo(Arrangement.STACKED);
        tabs.add(
                Job.INSPECT,
                "Spectrogram",
                onScreen -> new SpectrogramPane(desk, theme, onScreen, traces.view(), stacked).node());
        tabs.add(Job.INSPECT, "Statistics", onScreen -> StatisticsPane.of(desk, theme, onScreen));
        tabs.add(Job.INSPECT, "Bicoherence", onScreen -> BicoherencePane.of(desk, theme, onScreen));
        tabs.add(Job.INSPECT, "Verdict", onScreen -> new VerdictTable(desk, onScreen).node());
        tabs.add(Job.CLEAN, "Energy", onScreen -> new EnergyTable(desk).node());
        tabs.add(Job.CLEAN, "Suggest references", onScreen -> ReferencesPane.of(desk, theme, onScreen));
        tabs.add(Job.CLEAN, "Adaptation", onScreen -> CancellerPane.of(desk, theme, onScreen));
        tabs.add(Job.CLEAN, ScorecardPane.TITLE, onScreen -> new ScorecardPane(desk, theme, files, dialogs).node());
        tabs.add(Job.CLEAN, RecommendPane.TITLE, onScreen -> RecommendPane.of(desk, files, dialogs));

        tabs.add(Job.INSPECT, "Map", onScreen -> new MapPane(desk, theme.view("Large station map"), files).node());
        tabs.add(
                Job.LOCATE,
                ImagePane.TITLE,
                onScreen -> new ImagePane(desk, theme, files, onScreen, arrangement).node());
        tabs.add(Job.LOCATE, "Markers", onScreen -> new MarkerTable(desk, files).node());
        tabs.add(Job.LOCATE, "Detections", onScreen -> new DetectionsPane(desk, theme, files).node());
        tabs.add(Job.SIMULATE, "Picks", onScreen -> new PicksPane(desk, theme, onScreen).node());
        tabs.add(Job.SIMULATE, ModelPane.TITLE, onScreen -> ModelPane.of(desk, theme, files, onScreen));
        tabs.add(Job.SIMULATE, "Event SNR", onScreen -> EventSnrPane.of(desk, theme, onScreen));
        ContextHelp.about(Topic.TRACES, traces.node());
        ContextHelp.about(() -> Topic.ofPane(tabs.current()).orElse(Topic.WINDOW), tabs.node());
        split.setMinHeight(0);

        Watch.all(() -> arrange(traces.node()), arrangement);
        desk.remembered().choice("arrangement", List.of(Arrangement.values()), arrangement::get, arrangement::set);
        desk.remembered().choice("pane", tabs.titles(), tabs::current, tabs::show);
        Dividers dividers = new Dividers(desk, split, List.of("centreDivider"), TRACES_SHARE);
        BooleanProperty overImage = new SimpleBooleanProperty();
        dividers.limitWhile(overImage, TRACES_SHARE_OVER_IMAGE);
        Runnable makeRoom =
                () -> overImage.set(desk.imaging().onScreen().get() && arrangement.get() == Arrangement.STACKED);
        Watch.changes(makeRoom, desk.imaging().onScreen());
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

    ObjectProperty<Arrangement> arrangement() {
        return arrangement;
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

    void showPane(String title) {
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
