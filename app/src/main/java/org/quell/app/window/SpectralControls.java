package org.quell.app.window;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.quell.app.model.SegmentChoice;
import org.quell.statistics.internal.higher.Normalisation;

/** The controls that the spectral panes share, so that they look and read alike. */
final class SpectralControls {
    private SpectralControls() {}

    static Node frequencyAxis(BooleanProperty logarithmic) {
        return Widgets.either(logarithmic, "Linear", "Linear frequency axis", "Log", "Logarithmic frequency axis");
    }

    static Node segment(SegmentChoice choice, String advice) {
        return labelled(
                "Segment",
                Widgets.list(
                        choice.seconds(),
                        choice.choices(),
                        SegmentChoice::label,
                        "The length of a segment. " + advice));
    }

    static Node normalisation(Property<Normalisation> chosen) {
        return Widgets.list(
                chosen,
                List.of(Normalisation.values()),
                Normalisation::title,
                "The normalisation. Kim and Powers' is at most 1; Birnie et al.'s is unbounded, and bursts raise it");
    }

    static Node labelled(String name, Node... controls) {
        HBox row = new HBox(5, Widgets.fixed(name));
        row.getChildren().addAll(controls);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
