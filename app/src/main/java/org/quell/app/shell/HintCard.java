package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.NotificationPane;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.shell.status.Cards;

/** The next-step hint with its button. It lies over the foot of the history's list, beside Add step. */
final class HintCard {
    private HintCard() {}

    /** Puts the hint over a list, which gains room at its end so that every row can be scrolled clear of the hint. */
    static Node over(ScrollPane list, Region rows, Session session, Runnable afterwards) {
        ReadOnlyObjectProperty<Optional<Hints.Hint>> hint = Hints.of(session).hint();
        Button act = Widgets.button(
                "",
                "Do what the hint says",
                () -> {
                    afterwards.run();
                    hint.get().ifPresent(present -> present.action().run());
                },
                Styles.ACCENT);
        act.setId("hint-action");
        Button close = Widgets.iconButton(
                "close",
                "Dismiss the hints",
                () -> Hints.of(session).dismissed().set(true));
        Label text = Widgets.paragraph("");
        text.setId("hint");
        VBox card = new VBox(text, new HBox(act, Widgets.spacer(), close));
        card.getStyleClass().addAll("notice-card", "hint");
        NotificationPane pane = new NotificationPane(list);
        pane.setShowFromTop(false);
        Cards.fill(pane, card);
        for (Button button : List.of(act, close)) {
            Widgets.leavingFocus(button);
            button.disableProperty().bind(hint.map(Optional::isEmpty));
        }
        Watch.all(
                () -> hint.get()
                        .ifPresentOrElse(
                                present -> {
                                    text.setText(present.text());
                                    act.setText(present.button());
                                    pane.show();
                                },
                                pane::hide),
                hint);
        Watch.all(
                () -> rows.setPadding(new Insets(0, 0, pane.isShowing() ? card.getHeight() : 0, 0)),
                pane.showingProperty(),
                card.heightProperty());
        return pane;
    }
}
