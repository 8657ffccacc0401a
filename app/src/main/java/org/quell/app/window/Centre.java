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
        addNoisePanes(desk, theme, files, traces);
        addEventPanes(desk, theme, files, dialogs);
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

    private void addNoisePanes(Desk desk, Theme theme, FileActions files, TracesPane traces) {
        ObservableValue<Boolean> stacked = arrangement.isEqualTo(Arrangement.STACKED);
        tabs.add(
                Job.INSPECT,
                "Spectrum",
                "Power and coherence against frequency",
                onScreen -> SummaryBar.under(SpectrumPane.of(desk, theme, files, onScreen), desk));
        tabs.add(
                Job.INSPECT,
                "Spectrogram",
                "Power against frequency and time",
                onScreen -> new SpectrogramPane(desk, theme, onScreen, traces.view(), stacked).node());
        tabs.add(
                Job.INSPECT,
                "Statistics",
                "Skewness, kurtosis and more, by station and time",
                onScreen -> SummaryBar.under(StatisticsPane.of(desk, theme, onScreen), desk));
        tabs.add(
                Job.INSPECT,
                "Bicoherence",
                "Phase coupling between frequencies",
                onScreen -> SummaryBar.under(BicoherencePane.of(desk, theme, onScreen), desk));
        tabs.add(
                Job.INSPECT,
                "Verdict",
                "Whether each channel is stationary, white and Gaussian",
                onScreen -> SummaryBar.under(new VerdictTable(desk, onScreen).node(), desk));
        tabs.add(
                Job.INSPECT,
                "Map",
                "The stations, coloured by level",
                onScreen -> SummaryBar.under(new MapPane(desk, theme.view("Large station map"), files).node(), desk));
        tabs.add(
                Job.SIMULATE,
                "Picks",
                "A noise type's realisations, which a model learns from",
                onScreen -> new PicksPane(desk, theme, onScreen).node());
        tabs.add(
                Job.SIMULATE,
                ModelPane.TITLE,
                "Fit a noise model, compare it with the recording, and generate noise",
                onScreen -> ModelPane.of(desk, theme, files, onScreen));
        tabs.add(
                Job.SIMULATE,
                "Event SNR",
                "An injected event's SNR in recorded and modelled noise",
                onScreen -> EventSnrPane.of(desk, theme, onScreen));
    }

    private void addEventPanes(Desk desk, Theme theme, FileActions files, Dialogs dialogs) {
        tabs.add(
                Job.CLEAN,
                "Energy",
                "Each channel's energy before and after",
                onScreen -> SummaryBar.under(new EnergyTable(desk).node(), desk));
        tabs.add(
                Job.CLEAN,
                "Suggest references",
                "Which channels predict the selected ones' noise",
                onScreen -> ReferencesPane.of(desk, theme, onScreen));
        tabs.add(
                Job.CLEAN,
                "Adaptation",
                "What a canceller learns",
                onScreen -> CancellerPane.of(desk, theme, onScreen));
        tabs.add(
                Job.CLEAN,
                ScorecardPane.TITLE,
                "What the steps gain on test events",
                onScreen -> new ScorecardPane(desk, theme, files, dialogs).node());
        tabs.add(
                Job.CLEAN,
                RecommendPane.TITLE,
                "Which steps gain most here",
                onScreen -> RecommendPane.of(desk, files, dialogs));
        tabs.add(
                Job.LOCATE,
                ImagePane.TITLE,
                "An event's diffraction image and location",
                onScreen -> new ImagePane(desk, theme, files, onScreen, arrangement).node());
        tabs.add(Job.LOCATE, "Markers", "Every marker and phase pick", onScreen -> new MarkerTable(desk, files).node());
        tabs.add(
                Job.LOCATE,
                "Detections",
                "The events that STA/LTA or the stack finds",
                onScreen -> new DetectionsPane(desk, theme, files).node());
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
