package org.quell.app.controls;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A pane's controls, which take a second line in a narrow pane instead of being cut off. */
public final class WrappingBar extends FlowPane {
    private static final double GAP = 8;

    private WrappingBar(Node... controls) {
        super(GAP, 3, controls);
        setAlignment(Pos.CENTER_LEFT);
    }

    /** A bar of controls, to which a caption can be added. */
    public static HBox of(Node... controls) {
        HBox bar = Widgets.bar(new WrappingBar(controls));
        bar.setMinHeight(Region.USE_PREF_SIZE);
        return bar;
    }

    @Override
    protected double computePrefWidth(double height) {
        return getManagedChildren().stream().mapToDouble(control -> snapSizeX(control.prefWidth(-1)) + GAP).sum();
    }
}
