package org.quell.app.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import org.quell.app.measurement.SavedPlots;
import org.quell.viewer.internal.pane.FigureView;

/**
 * What a window gives every plot below its root, so that a new pane needs no code for it.
 *
 * @param saved where the project keeps the plots' adjustments
 * @param editor opens the dialog of a plot's limits, labels and colours
 * @param menu the items of a plot's context menu, for a pane that has a menu of its own
 */
public record PlotHost(
        ObjectProperty<SavedPlots> saved, Consumer<FigureView> editor, Function<Node, List<MenuItem>> menu) {
    public void serve(Node root) {
        root.getProperties().put(PlotHost.class, this);
    }

    public static Optional<PlotHost> above(Node node) {
        return Exportable.upwards(node)
                .filter(Node::hasProperties)
                .map(each -> each.getProperties().get(PlotHost.class))
                .filter(PlotHost.class::isInstance)
                .map(PlotHost.class::cast)
                .findFirst();
    }
}
