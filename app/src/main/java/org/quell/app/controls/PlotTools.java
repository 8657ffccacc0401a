package org.quell.app.controls;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.quell.app.session.Watch;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.pane.FigureView;

/** Keeps a plot's adjustments in the project, and puts the buttons for them in its corner while the pointer is on it. */
final class PlotTools {
    private static final double INSET = 3;
    private static final double HALF_A_NAME = 75;

    private final FigureView view;
    private Optional<Tools> tools = Optional.empty();
    private boolean stored;

    private record Tools(HBox box, ToggleButton zoom, Button edit, Button reset) {}

    private PlotTools(FigureView view) {
        this.view = view;
    }

    static void install(FigureView view) {
        PlotTools tools = new PlotTools(view);
        Watch.changes(tools::store, view.sceneProperty());
        Watch.changes(tools::update, view.hoverProperty(), view.boxZoom());
        view.afterPainting(tools::update);
    }

    /** Only once it is in a window does a view know its pane. */
    private void store() {
        if (!stored) {
            PlotHost.above(view)
                    .ifPresent(host -> Exportable.paneTitle(view).ifPresent(pane -> {
                        stored = true;
                        Watch.all(
                                () -> view.adjustments().set(host.saved().get().of(pane)), host.saved());
                        Watch.changes(
                                () -> host.saved()
                                        .set(host.saved()
                                                .get()
                                                .with(pane, view.adjustments().get())),
                                view.adjustments());
                    }));
        }
    }

    private void update() {
        boolean usable = view.isAdjustable();
        boolean pointed = usable && (view.isHover() || view.boxZoom().get());
        // Limits outlive the result that they were chosen for, so the way back stays in sight.
        boolean limited = usable && view.axes().isLimited();
        if (tools.isEmpty() && (pointed || limited)) {
            tools = Optional.of(make());
        }
        tools.ifPresent(own -> {
            own.box.setVisible(pointed || limited);
            show(own.zoom, pointed);
            show(own.edit, pointed && PlotHost.above(view).isPresent());
            show(own.reset, limited);
            if (own.box.isVisible()) {
                own.box.applyCss();
                own.box.autosize();
                place(own.box);
            }
        });
    }

    /** Beside the last axis's name, where there is one, and otherwise within the plot. */
    private void place(Region box) {
        Box area = view.plots().get(view.plots().size() - 1).area();
        boolean roomBelow = view.getHeight() - area.bottom() >= box.getHeight() + 17
                && view.getWidth() - box.getWidth() > area.centreX() + HALF_A_NAME;
        box.relocate(
                Math.rint((roomBelow ? view.getWidth() : area.right()) - box.getWidth() - INSET),
                Math.rint((roomBelow ? view.getHeight() : area.bottom() - INSET) - box.getHeight()));
    }

    private static void show(ButtonBase button, boolean shown) {
        button.setVisible(shown);
        button.setManaged(shown);
    }

    private Tools make() {
        ToggleButton zoom = Widgets.named(
                new ToggleButton("", Widgets.icon("box-zoom")),
                "Zoom to a box",
                "Zoom to the next box that you drag. Ctrl+drag always does that");
        zoom.selectedProperty().bindBidirectional(view.boxZoom());
        Button edit = Widgets.iconButton(
                "limits",
                "Limits, labels and colours of this plot",
                () -> PlotHost.above(view).ifPresent(host -> host.editor().accept(view)));
        Button reset =
                Widgets.button("Reset", "Go back to this plot's first limits", view.axes()::reset, Styles.ACCENT);
        reset.getStyleClass().add("plot-reset");
        HBox box = new HBox(reset, zoom, edit);
        box.getStyleClass().add("plot-tools");
        box.getStylesheets().add(Theme.sheet("plots"));
        for (ButtonBase button : new ButtonBase[] {zoom, edit, reset}) {
            // The View menu has these for the keyboard.
            button.setFocusTraversable(false);
            button.getStyleClass().add(Styles.FLAT);
        }
        // A click on a button is not one on the plot.
        box.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        view.overlay(box);
        return new Tools(box, zoom, edit, reset);
    }
}
