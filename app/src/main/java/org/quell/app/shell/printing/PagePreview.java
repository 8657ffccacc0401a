package org.quell.app.shell.printing;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Watch;

/** The page as it will be printed, with its size and its faults. */
final class PagePreview {
    private static final double MARGIN = 12;
    /** A page that would be narrower than this share of the room scrolls instead. */
    private static final double LEAST_SHARE = 0.5;

    private final ImageView picture = new ImageView();
    private final Label message = Widgets.paragraph("");
    private final Label size = Widgets.label("", Styles.TEXT_MUTED);
    private final Label faults = Widgets.paragraph("", Styles.WARNING, Styles.TEXT_SMALL);
    private final ScrollPane scroll;

    PagePreview() {
        picture.setId("page-preview");
        picture.setAccessibleText("Preview of the page");
        picture.setPreserveRatio(true);
        message.setId("page-message");
        StackPane ground = new StackPane(picture, message);
        ground.getStyleClass().add("page-ground");
        ground.setPadding(new Insets(MARGIN));
        scroll = new ScrollPane(ground);
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinSize(0, 0);
        scroll.setPrefSize(0, 0);
        faults.setPrefWidth(0);
        faults.setMaxWidth(Double.MAX_VALUE);
        Watch.changes(this::fit, scroll.widthProperty(), scroll.heightProperty(), picture.imageProperty());
    }

    Node node() {
        return new VBox(4, Widgets.growing(scroll), size, faults);
    }

    void show(PrintJob.Print print, String sizeText) {
        picture.setImage(FigureActions.image(print));
        picture.setOpacity(1);
        message.setText("");
        size.setText(sizeText);
        faults.setText(String.join(" ", print.faults()));
    }

    /** Keeps the last page in view, as one that is out of date. */
    void dim(String why) {
        picture.setOpacity(0.45);
        message.setText("");
        size.setText(why);
    }

    void say(String text) {
        picture.setImage(null);
        message.setText(text);
        size.setText("");
        faults.setText("");
    }

    private void fit() {
        Optional.ofNullable(picture.getImage()).ifPresent(image -> {
            double across = scroll.getWidth() - 3 * MARGIN;
            double whole = (scroll.getHeight() - 3 * MARGIN) * image.getWidth() / image.getHeight();
            picture.setFitWidth(Math.max(1, Math.min(across, Math.max(whole, LEAST_SHARE * across))));
        });
    }
}
