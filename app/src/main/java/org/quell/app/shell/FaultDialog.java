package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.session.Faults;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;

/** Shows unexpected errors, with details to copy into a bug report. Those that come while it is open join it. */
final class FaultDialog {
    private static final double WIDTH = 640;

    private final Session session;
    private final Dialogs dialogs;
    private Optional<TextArea> open = Optional.empty();

    private FaultDialog(Session session, Dialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
    }

    static void install(Session session, Dialogs dialogs) {
        FaultDialog dialog = new FaultDialog(session, dialogs);
        Watch.changes(
                () -> Faults.of(session).latest().get().ifPresent(dialog::add),
                Faults.of(session).latest());
    }

    private void add(Faults.Fault fault) {
        open.ifPresentOrElse(details -> details.appendText("\n" + fault.details()), () -> show(fault));
    }

    private void show(Faults.Fault fault) {
        TextArea details = new TextArea(fault.details());
        details.setId("fault-details");
        Widgets.explain(details, "Details of the error. Put them in a bug report");
        details.setEditable(false);
        details.setPrefRowCount(12);
        Label place = Widgets.paragraph(
                fault.log()
                        .map(file -> "These details are also in " + file)
                        .orElse("The log could not be written, so copy these details to report the error."),
                Styles.TEXT_MUTED);
        place.setId("fault-log");
        boolean memory = fault.failure().outOfMemory();
        VBox content = new VBox(
                8,
                Widgets.paragraph(
                        memory ? fault.failure().message() : "Something went wrong inside Quell.", Styles.TEXT_BOLD),
                Widgets.paragraph(
                        "Your work is kept, and you can go on. If the window misbehaves, save it and start again."),
                Widgets.growing(details),
                place);
        content.setPrefWidth(WIDTH);
        ButtonType copy = Dialogs.answer("Copy details", ButtonBar.ButtonData.LEFT, "Put the details on the clipboard");
        ButtonType save =
                Dialogs.answer("Save project", ButtonBar.ButtonData.OTHER, "Close this dialog, and save your work");
        Dialog<ButtonType> dialog = dialogs.dialog(
                Topic.FAULTS, memory ? "Not enough memory" : "Unexpected error", content, copy, save, ButtonType.CLOSE);
        dialog.getDialogPane()
                .lookupButton(save)
                .setDisable(session.workspace().applied().get().isEmpty());
        dialog.getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            Widgets.copy(details.getText());
            details.selectAll();
            event.consume();
        });
        dialog.setOnHidden(event -> {
            open = Optional.empty();
            if (save.equals(dialog.getResult())) {
                Platform.runLater(session.projects()::save);
            }
        });
        open = Optional.of(details);
        dialog.show();
    }
}
