package org.quell.app.shell.status;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.quell.app.controls.Action;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Notices;
import org.quell.app.session.Notices.Kind;
import org.quell.app.session.Notices.Notice;
import org.quell.app.session.Watch;

/**
 * Shows one message at a time over the window's top right corner, where there are no controls. A success goes by itself;
 * warnings and errors wait, the newest first, until each is dismissed.
 */
public final class NoticeCard {
    private static final Duration SUCCESS_SHOWN = Duration.seconds(6);
    private static final double LEAST_WIDTH = 300;
    private static final double MOST_WIDTH = 620;
    private static final double MOST_TEXT_HEIGHT = 130;

    private final Notices notices;
    private final Alert imported;
    private final NotificationPane pane = new NotificationPane();
    private final Label text = Widgets.label("");
    private final Region sign = Widgets.icon("");
    private final Button more;
    private final Button show;
    private final HBox card;
    private final PauseTransition fade = new PauseTransition(SUCCESS_SHOWN);
    private Runnable dismiss = () -> {};

    /** A warning that lasts while its text is not empty, with the ways to look into it and to take it as seen. */
    public record Alert(ObservableValue<String> text, Runnable show, Runnable acknowledge) {}

    public NoticeCard(Notices notices, Alert imported, Runnable showLog) {
        this.notices = notices;
        this.imported = imported;
        more = Widgets.button("", "More messages wait behind this one. Open the log", showLog, Styles.FLAT);
        show = Widgets.button("Show", "Open the import summary", imported.show());
        show.setId("import-alert");
        Button close = Widgets.iconButton("close", "Dismiss", this::dismiss);
        close.setId("dismiss-notice");
        for (Button button : List.of(more, show, close)) {
            Widgets.leavingFocus(button);
            button.managedProperty().bind(button.visibleProperty());
        }
        text.setId("notice");
        text.setWrapText(true);
        text.setMaxSize(Double.MAX_VALUE, MOST_TEXT_HEIGHT);
        card = new HBox(sign, Widgets.growing(text), more, show, close);
        Cards.fill(pane, card);
        pane.setManaged(false);
        pane.setPickOnBounds(false);
        pane.setShowFromTop(true);
        notices.problems().addListener((InvalidationListener) list -> refresh());
        Watch.changes(
                () -> {
                    if (!imported.text().getValue().isEmpty()) {
                        notices.log(new Notice(Kind.WARNING, imported.text().getValue()));
                    }
                },
                imported.text());
        Watch.all(this::refresh, notices.notice(), imported.text());
    }

    public Node node() {
        return pane;
    }

    /** Keeps the card at the right of a window's top bar, clear of the bar's last control, or under it if that leaves no room. */
    public void placeIn(Region window, Region lastControl) {
        Watch.all(
                () -> {
                    Bounds taken = lastControl.getBoundsInParent();
                    double room = window.getWidth() - taken.getMaxX() - 6;
                    double width = Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, room));
                    pane.resizeRelocate(
                            window.getWidth() - width,
                            room < LEAST_WIDTH ? taken.getMaxY() + 2 : 0,
                            width,
                            2 * MOST_TEXT_HEIGHT);
                },
                window.widthProperty(),
                lastControl.boundsInParentProperty());
    }

    public Action dismissal() {
        return Action.of("Dismiss the message", "Shortcut+Shift+X", this::dismiss)
                .when(pane.showingProperty());
    }

    private void dismiss() {
        dismiss.run();
    }

    private void refresh() {
        fade.stop();
        List<Notice> waiting = new ArrayList<>(notices.problems());
        notices.notice().get().filter(last -> last.kind() == Kind.DONE).ifPresent(waiting::add);
        String alert = imported.text().getValue();
        int count = waiting.size() + (alert.isEmpty() ? 0 : 1);
        show.setVisible(waiting.isEmpty() && count > 0);
        more.setVisible(count > 1);
        more.setText("+" + (count - 1));
        if (count == 0) {
            dismiss = () -> {};
            pane.hide();
            return;
        }
        Notice top = waiting.isEmpty() ? new Notice(Kind.WARNING, alert) : waiting.get(waiting.size() - 1);
        dismiss = waiting.isEmpty() ? imported.acknowledge() : () -> notices.dismiss(top);
        String kind = top.kind().name().toLowerCase(Locale.ROOT);
        text.setText(top.text());
        Widgets.explain(text, top.text());
        card.getStyleClass().setAll("notice-card", "notice-" + kind);
        sign.getStyleClass().setAll("icon", kind + "-sign");
        pane.show();
        if (top.kind() == Kind.DONE) {
            fade.setOnFinished(event -> notices.dismiss(top));
            fade.play();
        }
    }
}
