package org.quell.app.window;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quell.app.model.Desk;
import org.quell.app.model.Snapshot;
import org.quell.app.model.Traces;
import org.quell.app.model.Watch;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.pane.FigureView;

/** The overview strip, the traces and their controls. */
final class TracesPane {
    private final Desk desk;
    private final FileActions files;
    private final FigureView view;
    private final Placeholder placeholder;
    private final ScrollBar scroll = new ScrollBar();
    private final VBox box;
    private boolean placingScroll;

    TracesPane(Desk desk, Theme theme, FileActions files) {
        this.desk = desk;
        this.files = files;
        Traces traces = desk.traces();
        view = theme.view("Traces");
        Exportable.offer(view, traces::printable);

        TraceGestures.install(view, desk);
        PickGestures.install(view, desk);
        placeholder = new Placeholder(view, traces.sections());
        scroll.setOrientation(Orientation.VERTICAL);
        Widgets.explain(scroll, "Channels on the tracks (Shift+wheel, Page Up, Page Down)");
        scroll.managedProperty().bind(scroll.visibleProperty());
        box = new VBox(
                new OverviewStrip(desk, theme).node(),
                controls(),
                Widgets.growing(new HBox(Widgets.growing(placeholder.node()), scroll)));
        box.setMinSize(300, 180);
        Areas.focusable("Traces", box);
        box.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> focus());

        Watch.changes(this::resize, view.widthProperty());
        Watch.all(
                this::redraw,
                traces.sections().value(),
                traces.sections().failure(),
                desk.workspace().shown());
        Watch.changes(
                this::redraw,
                desk.viewport().window(),
                desk.viewport().selection(),
                desk.channels().selected());
        Watch.changes(
                this::redraw,
                traces.image(),
                traces.lanes(),
                traces.picks(),
                traces.perTrace(),
                traces.gain(),
                desk.channels().shown());
        Watch.changes(
                this::redraw,
                desk.markers().all(),
                desk.markers().selected(),
                desk.markers().moved());
        Watch.changes(this::redraw, traces.arrivals());
        Watch.changes(this::redraw, traces.ratios(), desk.workspace().opened());
        Watch.all(this::placeScroll, desk.channels().shown(), desk.channels().onTracks());
        Watch.changes(
                () -> {
                    if (!placingScroll) {
                        desk.channels().scrollTo((int) Math.round(scroll.getValue()));
                    }
                },
                scroll.valueProperty());
    }

    Node node() {
        return box;
    }

    FigureView view() {
        return view;
    }

    void focus() {
        box.requestFocus();
    }

    private Node controls() {
        Traces traces = desk.traces();
        Button noise = Widgets.button(
                "Use as noise",
                "New steps will learn the noise from the selected span (U)",
                () -> desk.useSelectionAsNoise(false),
                Styles.ACCENT);
        Widgets.leavingFocus(noise);
        ObservableValue<Boolean> selected = desk.viewport().selection().map(Optional::isPresent);
        Button lower = Widgets.iconButton("minus", "Lower the gain (<)", () -> traces.changeGain(-1));
        Button raise = Widgets.iconButton("plus", "Raise the gain (>)", () -> traces.changeGain(1));
        Widgets.leavingFocus(lower);
        Widgets.leavingFocus(raise);
        HBox fit = new HBox(
                8,
                Widgets.fixed("Fit to"),
                Widgets.either(
                        traces.scaleToBefore(),
                        "After",
                        "Fit the shared scale to After (F)",
                        "Before",
                        "Fit the shared scale to Before (F)"));
        fit.setAlignment(Pos.CENTER_LEFT);
        Widgets.shownIf(
                fit,
                desk.workspace()
                        .shown()
                        .map(shown -> shown.filter(Snapshot::compares).isPresent()));
        FlowPane display = new FlowPane(
                8,
                4,
                Widgets.either(
                        traces.image(),
                        "Wiggles",
                        "Draw each trace as a line (I)",
                        "Image",
                        "Draw amplitudes as colours (I)"),
                Widgets.fixed("Gain"),
                Widgets.either(
                        traces.perTrace(),
                        "Common",
                        "One gain for all traces (T)",
                        "Per trace",
                        "Each trace to its own level (T)"),
                new HBox(lower, raise),
                fit);
        display.setAlignment(Pos.CENTER_LEFT);
        display.setPrefWrapLength(470);
        display.setMinHeight(Region.USE_PREF_SIZE);
        Label hint = Widgets.label("", Styles.TEXT_MUTED);
        Watch.all(
                () -> hint.setText(
                        desk.picking().isPicking() ? "Drag picks, click rejects, E ends" : "Shift+drag selects a span"),
                desk.picking().active(),
                desk.picking().picks());
        HBox bar = Widgets.bar(
                Widgets.growing(display),
                Widgets.shownIf(hint, selected.map(is -> !is)),
                Widgets.shownIf(noise, selected));
        bar.setMinHeight(Region.USE_PREF_SIZE);
        bar.disableProperty().bind(desk.workspace().empty());
        return bar;
    }

    private void resize() {

        // Rounded up, so that dragging a divider does not ask for new traces at every pixel.
        desk.traces().columns().set(200 * (1 + (int) (view.getWidth() * view.renderScale() / 200)));
    }

    private void redraw() {
        Optional<Figure> figure = desk.traces().figure();
        if (figure.isPresent()) {
            view.show(figure.get());
            placeholder.hide();
        } else if (desk.workspace().applied().get().isEmpty()) {
            placeholder.say(
                    "Open a recording, or drop its files or its folder here.",
                    Widgets.button(
                            "Open folder…",
                            "Open all the waveform files in a folder as one recording (Ctrl+Shift+O)",
                            files::openFolder,
                            Styles.ACCENT),
                    Widgets.button(
                            "Open files…", "Open some waveform files as one recording (Ctrl+O)", files::openFiles),
                    Widgets.button("Open project…", "Open work that you saved earlier (Ctrl+P)", files::openProject),
                    Widgets.button("Demo site", "A synthetic array to try things on", files::openDemo));
        } else if (desk.channels().shown().get().isEmpty()) {
            placeholder.say(
                    "Every channel is hidden or filtered out.",
                    Widgets.button(
                            "Show all channels",
                            "Tick every channel, and clear the filter (A)",
                            desk.channels()::showAll));
        } else {
            placeholder.explain(desk.traces().sections(), "Before and after have none of these channels in common.");
        }
    }

    private void placeScroll() {
        int all = desk.channels().shown().get().size();
        int visible = desk.channels().onTracks().get().size();
        placingScroll = true;
        scroll.setVisible(visible < all);
        scroll.setMax(Math.max(1, all - visible));
        scroll.setVisibleAmount(scroll.getMax() * visible / Math.max(1, all));
        scroll.setBlockIncrement(visible);
        scroll.setValue(desk.channels().firstTrack());
        placingScroll = false;
    }
}
