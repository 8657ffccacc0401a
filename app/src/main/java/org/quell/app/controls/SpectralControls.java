package org.quell.app.controls;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.quell.app.measurement.SegmentSetting;
import org.quell.app.session.Session;
import org.quell.internal.Numbers;
import org.quell.statistics.internal.higher.Normalisation;

/** The controls that the spectral panes share, so that they look and read alike. */
public final class SpectralControls {
    private SpectralControls() {}

    /** The list of the segment lengths that suit the open recording. */
    public static Node segment(Session session, SegmentSetting segment, String help) {
        ObservableValue<List<Double>> choices = session.workspace()
                .applied()
                .map(open -> Stream.concat(
                                Stream.of(SegmentSetting.AUTOMATIC),
                                open.stream()
                                        .flatMap(snapshot ->
                                                segment
                                                        .lengths()
                                                        .apply(snapshot.source().sampling())
                                                        .stream()))
                        .toList());
        return labelled(
                "Segment",
                Widgets.list(
                        session.remembered().property(segment.setting()),
                        choices,
                        seconds -> seconds == SegmentSetting.AUTOMATIC ? "Auto" : Numbers.format(seconds) + " s",
                        "The length of a segment. " + help));
    }

    public static Node frequencyAxis(BooleanProperty logarithmic) {
        return Widgets.either(logarithmic, "Linear", "Linear frequency axis", "Log", "Logarithmic frequency axis");
    }

    public static Node normalisation(Property<Normalisation> chosen) {
        return Widgets.list(
                chosen,
                List.of(Normalisation.values()),
                Normalisation::title,
                "The normalisation. Kim and Powers' is at most 1; Birnie et al.'s is unbounded, and bursts raise it");
    }

    public static Node labelled(String name, Node... controls) {
        HBox row = new HBox(5, Widgets.fixed(name));
        row.getChildren().addAll(controls);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
