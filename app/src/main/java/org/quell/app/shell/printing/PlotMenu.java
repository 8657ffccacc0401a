package org.quell.app.shell.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.quell.app.controls.Action;
import org.quell.viewer.internal.figure.Quantity;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.pane.PlotAxes;

/** What a plot's context menu offers for its limits and scales. */
final class PlotMenu {
    private PlotMenu() {}

    static List<Action> of(FigureView view, Consumer<FigureView> editor) {
        if (!view.isAdjustable()) {
            return List.of();
        }
        PlotAxes axes = view.axes();
        List<Action> actions = new ArrayList<>(List.of(
                Action.of("Zoom to a box (Ctrl+drag)", "", () -> view.boxZoom().set(true)),
                Action.of("Reset the limits", "", axes::reset).when(new SimpleBooleanProperty(axes.isLimited())),
                Action.of("Limits, labels and colours…", "", () -> editor.accept(view))));
        axes.quantities().stream().filter(Quantity::canBeLogarithmic).forEach(quantity -> {
            BooleanProperty logarithmic = new SimpleBooleanProperty(axes.isLogarithmic(quantity));
            logarithmic.addListener((property, before, after) -> axes.setLogarithmic(quantity, after));
            actions.add(Action.toggle(
                    "Logarithmic: " + quantity.axis().label()
                            + (quantity.role() == Quantity.Role.COLOUR ? ", as colour" : ""),
                    "",
                    logarithmic));
        });
        return actions;
    }
}
