package org.quell.app.shell.status;

import impl.org.controlsfx.skin.NotificationPaneSkin;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import org.controlsfx.control.NotificationPane;

/** Sets up the notification panes, which lie over their content and so never move it. */
public final class Cards {
    private Cards() {}

    /** Makes a card all that a pane shows. The pane's own text would not wrap, and its own buttons take the focus. */
    public static void fill(NotificationPane pane, Region card) {
        card.prefWidthProperty().bind(pane.widthProperty());
        // The pane asks for its graphic's height without giving a width, which a wrapped text needs.
        Group sized = new Group(card);
        pane.setGraphic(sized);
        pane.setText("");
        pane.setCloseButtonVisible(false);
        pane.setFocusTraversable(false);
        // A skin that is made after the first message has come would leave that hidden.
        pane.setSkin(new NotificationPaneSkin(pane));
        card.heightProperty().addListener(height -> Platform.runLater(pane::requestLayout));
    }
}
