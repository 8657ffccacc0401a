package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;

/** The strips above the traces: the next-step hint, and how the last file action ended. */
final class Banners {
    private Banners() {}

    static Node hint(Session session, Runnable afterwards) {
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
        act.textProperty()
                .bind(hint.map(present -> present.map(Hints.Hint::button).orElse("")));
        HBox banner = banner(
                hint.map(present -> present.map(Hints.Hint::text).orElse("")),
                () -> Hints.of(session).dismissed().set(true));
        banner.getChildren().add(1, act);
        banner.getStyleClass().add("hint");
        return banner;
    }

    static Node imported(ImportLog log, Runnable showSummary) {
        HBox banner = banner(log.alert(), log::acknowledge);
        banner.setId("import-alert");
        banner.getChildren().add(1, Widgets.button("Show", "Open the import summary", showSummary));
        banner.getStyleClass().add("notice-warning");
        return banner;
    }

    static Node notice(Session session) {
        ObjectProperty<Optional<Notices.Notice>> notice = session.notices().notice();
        HBox banner = banner(
                notice.map(present -> present.map(Notices.Notice::text).orElse("")),
                () -> notice.set(Optional.empty()));
        banner.setId("notice");
        PauseTransition fade = new PauseTransition(Duration.seconds(6));
        fade.setOnFinished(event -> notice.set(Optional.empty()));
        Watch.changes(
                () -> {
                    fade.stop();
                    notice.get().map(Notices.Notice::kind).ifPresent(kind -> {
                        banner.getStyleClass()
                                .setAll("banner", "notice-" + kind.name().toLowerCase(Locale.ROOT));
                        if (kind == Notices.Kind.DONE) {
                            fade.play();
                        }
                    });
                },
                notice);
        return banner;
    }

    private static HBox banner(ObservableValue<String> text, Runnable dismiss) {
        Label label = Widgets.growing(Widgets.paragraph(""));
        label.textProperty().bind(text);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox banner = new HBox(label, Widgets.iconButton("close", "Dismiss", dismiss));
        banner.getStyleClass().add("banner");
        banner.setMinHeight(Region.USE_PREF_SIZE);
        return Widgets.shownIf(banner, label.textProperty().isNotEmpty());
    }
}
