package org.quell.app.shell.status;

import atlantafx.base.theme.Styles;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.session.Notices;
import org.quell.app.session.Notices.Logged;

/** The dialog that lists past messages, the newest first. */
public final class MessageLog {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Notices notices;
    private final Dialogs dialogs;

    public MessageLog(Notices notices, Dialogs dialogs) {
        this.notices = notices;
        this.dialogs = dialogs;
    }

    public Action action() {
        return Action.of("Message log…", "Shortcut+Shift+L", this::show);
    }

    public void show() {
        TableView<Logged> table = Tables.filtered("message-log", "Past messages");
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        Tables.whenEmpty(table, Widgets.label("There have been no messages yet.", Styles.TEXT_MUTED));
        Tables.column(table, "Time (UTC)", 150, "When the message was given", each -> TIME.format(each.time()));
        Tables.column(table, "Kind", 80, "Done, a warning or an error", MessageLog::kind);
        Tables.column(
                table,
                "Message",
                520,
                "Select a row to read all of it below",
                each -> each.notice().text());
        TextArea whole = Widgets.explain(new TextArea(), "The selected message in full");
        whole.setEditable(false);
        whole.setWrapText(true);
        whole.setPrefRowCount(4);
        whole.setMinHeight(Region.USE_PREF_SIZE);
        whole.textProperty()
                .bind(table.getSelectionModel()
                        .selectedItemProperty()
                        .map(each -> each.notice().text())
                        .orElse(""));
        Runnable copy = () -> Widgets.copy(text(table.getSelectionModel().getSelectedItems()));
        table.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy.run();
            }
        });
        InvalidationListener fill = list -> {
            List<Logged> newestFirst = new ArrayList<>(notices.log());
            Collections.reverse(newestFirst);
            Tables.rows(table).setAll(newestFirst);
            table.getSelectionModel().selectFirst();
        };
        fill.invalidated(notices.log());
        notices.log().addListener(fill);
        HBox buttons = new HBox(
                8,
                Widgets.button("Copy", "Put the selected rows on the clipboard (Ctrl+C)", copy),
                Widgets.button(
                        "Copy all",
                        "Put the listed rows on the clipboard",
                        () -> Widgets.copy(text(table.getItems()))));
        buttons.disableProperty().bind(Bindings.isEmpty(table.getItems()));
        Button dismiss = Widgets.button(
                "Dismiss all",
                "Take every waiting warning and error as seen. They stay in the log",
                () -> List.copyOf(notices.problems()).forEach(notices::dismiss));
        dismiss.disableProperty().bind(Bindings.isEmpty(notices.problems()));
        VBox content = new VBox(8, Widgets.growing(table), whole, new HBox(buttons, Widgets.spacer(), dismiss));
        content.setPrefSize(800, 420);
        Dialog<ButtonType> dialog =
                dialogs.dialog(new Topic("window#messages"), "Message log", content, ButtonType.CLOSE);
        dialog.setOnHidden(event -> notices.log().removeListener(fill));
        dialog.show();
        table.requestFocus();
    }

    private static String text(List<Logged> rows) {
        return rows.stream()
                .map(each -> TIME.format(each.time()) + " UTC\t" + kind(each) + "\t"
                        + each.notice().text() + "\n")
                .collect(Collectors.joining());
    }

    private static String kind(Logged logged) {
        return switch (logged.notice().kind()) {
            case DONE -> "Done";
            case WARNING -> "Warning";
            case ERROR -> "Error";
        };
    }
}
