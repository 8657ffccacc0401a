package org.quell.app.feature.traces;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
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
import org.quell.app.controls.Areas;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.WindowContext;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.Markers;
import org.quell.app.session.edits.NoiseEdits;
import org.quell.app.task.Computed;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.pane.FigureView;

/** The overview strip, the traces and their controls. */
final class TracesPane {
    private static final double LEAST_WIDTH_FOR_HINT = 760;

    private final Session session;
    private final FileActions files;
    private final FigureView view;
    private final Placeholder placeholder;
    private final ScrollBar scroll = new ScrollBar();
    private final VBox box;
    private boolean placingScroll;

    TracesPane(WindowContext window) {
        session = window.session();
        files = window.files();
        Traces traces = Traces.of(session);
        view = window.traces();
        Exportable.offer(view, traces::printable);
        Computed<TraceOrder> order = TraceSorting.of(session).order();
        Exportable.pendingWhile(view, order.pending()::get);

        TraceGestures.install(view, session, window.traceTools());
        window.installTimeGestures(view);
        placeholder = new Placeholder(view, traces.sections());
        scroll.setOrientation(Orientation.VERTICAL);
        Widgets.explain(scroll, "Channels on the tracks (Shift+wheel, Page Up, Page Down)");
        scroll.managedProperty().bind(scroll.visibleProperty());
        box = new VBox(
                new OverviewStrip(session, window.theme()).node(),
                controls(new TraceMenus(window)),
                Widgets.growing(new HBox(Widgets.growing(placeholder.node()), scroll)));
        box.setMinSize(300, 180);
        Areas.focusable("Traces", box);
        box.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> focus());

        Watch.changes(this::resize, view.widthProperty());
        Watch.all(
                this::redraw,
                traces.sections().value(),
                traces.sections().failure(),
                session.workspace().shown());
        Watch.changes(
                this::redraw,
                session.viewport().window(),
                session.viewport().selection(),
                session.channels().selected());
        Watch.changes(
                this::redraw,
                TraceDisplay.of(session).image(),
                TraceDisplay.of(session).lanes(),
                TraceDisplay.of(session).picks(),
                TraceDisplay.of(session).perTrace(),
                TraceDisplay.of(session).gain(),
                session.channels().shown());
        Watch.changes(
                this::redraw,
                Markers.of(session).all(),
                Markers.of(session).selected(),
                Markers.of(session).moved());
        Watch.changes(this::redraw, TraceDisplay.of(session).arrivals(), order.value(), order.failure());
        Watch.changes(
                this::redraw,
                TraceDisplay.of(session).ratios(),
                session.workspace().opened());
        Watch.all(
                this::placeScroll,
                session.channels().inOrder(),
                session.channels().onTracks());
        Watch.changes(
                () -> {
                    if (!placingScroll) {
                        session.channels().scrollTo((int) Math.round(scroll.getValue()));
                    }
                },
                scroll.valueProperty());
    }

    Node node() {
        return box;
    }

    void focus() {
        box.requestFocus();
    }

    private Node controls(TraceMenus menus) {
        Button noise = Widgets.button(
                "Use as noise",
                "New steps will learn the noise from the selected span (U)",
                () -> NoiseEdits.useSelection(session, false),
                Styles.ACCENT);
        Widgets.leavingFocus(noise);
        ObservableValue<Boolean> selected = session.viewport().selection().map(Optional::isPresent);
        Button lower = Widgets.iconButton(
                "minus", "Lower the gain (<)", () -> TraceDisplay.of(session).changeGain(-1));
        Button raise = Widgets.iconButton(
                "plus", "Raise the gain (>)", () -> TraceDisplay.of(session).changeGain(1));
        Widgets.leavingFocus(lower);
        Widgets.leavingFocus(raise);
        FlowPane display = new FlowPane(
                8,
                4,
                Widgets.either(
                        TraceDisplay.of(session).image(),
                        "Wiggles",
                        "Draw each trace as a line (I)",
                        "Image",
                        "Draw amplitudes as colours (I)"),
                Widgets.fixed("Gain"),
                Widgets.either(
                        TraceDisplay.of(session).perTrace(),
                        "Common",
                        "One gain for all traces (T)",
                        "Per trace",
                        "Each trace to its own level (T)"),
                new HBox(lower, raise),
                menus.scaleButton(),
                menus.orderButton());
        display.setAlignment(Pos.CENTER_LEFT);
        display.setPrefWrapLength(600);
        display.setMinHeight(Region.USE_PREF_SIZE);
        Label hint = Widgets.label("", Styles.TEXT_MUTED);
        Watch.all(
                () -> hint.setText(
                        TraceDisplay.of(session).picking().get()
                                ? "Drag picks, click rejects, E ends"
                                : "Shift+drag selects a span"),
                TraceDisplay.of(session).picking());
        HBox bar = Widgets.wrappingBar(
                Widgets.growing(display),
                // A narrow pane has no room for the hint, which would be cut to a few letters.
                Widgets.shownIf(
                        hint,
                        Bindings.createBooleanBinding(
                                () -> !selected.getValue() && view.getWidth() >= LEAST_WIDTH_FOR_HINT,
                                selected,
                                view.widthProperty())),
                Widgets.shownIf(noise, selected));
        bar.setMinHeight(Region.USE_PREF_SIZE);
        bar.disableProperty().bind(session.workspace().empty());
        return bar;
    }

    private void resize() {

        // Rounded up, so that dragging a divider does not ask for new traces at every pixel.
        TraceDisplay.of(session).columns().set(200 * (1 + (int) (view.getWidth() * view.renderScale() / 200)));
    }

    private void redraw() {
        Optional<Figure> figure = Traces.of(session).figure();
        if (figure.isPresent()) {
            view.show(figure.get());
            placeholder.hide();
        } else if (session.workspace().applied().get().isEmpty()) {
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
        } else if (session.channels().shown().get().isEmpty()) {
            placeholder.say(
                    "Every channel is hidden or filtered out.",
                    Widgets.button(
                            "Show all channels",
                            "Tick every channel, and clear the filter (A)",
                            session.channels()::showAll));
        } else {
            placeholder.explain(
                    Traces.of(session).sections(), "Before and after have none of these channels in common.");
        }
    }

    private void placeScroll() {
        int all = session.channels().inOrder().get().size();
        int visible = session.channels().onTracks().get().size();
        placingScroll = true;
        scroll.setVisible(visible < all);
        scroll.setMax(Math.max(1, all - visible));
        scroll.setVisibleAmount(scroll.getMax() * visible / Math.max(1, all));
        scroll.setBlockIncrement(visible);
        scroll.setValue(session.channels().firstTrack());
        placingScroll = false;
    }
}
