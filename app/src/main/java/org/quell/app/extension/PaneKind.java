package org.quell.app.extension;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.quell.app.manual.Topic;

/**
 * A pane that a feature offers.
 *
 * @param title its name, by which projects also remember the pane that was open
 * @param help its tab's tooltip
 * @param tall whether the traces give way to it while it is under them
 */
public record PaneKind(Place place, String title, String help, Topic topic, boolean tall, Content content) {
    /** Where a pane goes: among the tabs of one of the four jobs, over those, or at the side. */
    public enum Place {
        INSPECT,
        SIMULATE,
        CLEAN,
        LOCATE,
        TRACES,
        SIDE
    }

    /** Makes a pane, which is told whether it is on screen. */
    @FunctionalInterface
    public interface Content {
        Node make(WindowContext window, ObservableValue<Boolean> onScreen);
    }

    /** A feature's main pane, with its title and its topic. */
    public static PaneKind of(Feature feature, Place place, String help, Content content) {
        return new PaneKind(place, feature.title(), help, feature.topic(), false, content);
    }

    public PaneKind asTall() {
        return new PaneKind(place, title, help, topic, true, content);
    }
}
