package org.quell.app.controls;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.quell.app.manual.Topic;
import org.quell.app.session.HelpLauncher;
import org.quell.app.session.Session;
import org.quell.recording.Sampling;

/** Makes dialogs, and has the small ones: go to, select a range, about. */
public final class Dialogs {

    private static final Map<ButtonType, String> HELP = new WeakHashMap<>(Map.of(
            ButtonType.OK, "Take what is typed, and close (Enter)",
            ButtonType.CANCEL, "Close, and change nothing (Esc)",
            ButtonType.CLOSE, "Close this dialog (Esc)"));

    private final Window owner;
    private final Session session;

    public Dialogs(Window owner, Session session) {
        this.owner = owner;
        this.session = session;
    }

    public void goTo() {
        askTime(
                "Go to",
                "Seconds from the start (215), a UTC time (22:45:10), or a range of either (0..210)",
                "",
                session.viewport()::goTo);
    }

    public void selectRange() {
        session.workspace()
                .applied()
                .get()
                .ifPresent(snapshot -> askTime(
                        "Select a range",
                        "FROM..TO, in seconds from the start (0..210) or in UTC (22:45..22:46:30)",
                        session.viewport().measured().rounded(snapshot.source()).toString(),
                        session.viewport()::select));
    }

    /** Asks for one line of text. */
    public void askText(String title, String question, String text, Consumer<String> answered) {
        TextField entry = Widgets.explain(new TextField(text), question);
        entry.setId("answer");
        entry.setAccessibleText(question);
        entry.setPrefColumnCount(28);
        ask(
                title,
                new VBox(8, new Label(question), entry),
                () -> answered.accept(entry.getText().strip()));
        entry.requestFocus();
        entry.selectAll();
    }

    /** Shows a form. It stays open, with the reason, if {@code accept} throws an {@link IllegalArgumentException}. */
    void ask(String title, Node form, Runnable accept) {
        asking(title, form, accept).show();
    }

    public void ask(Topic topic, String title, Node form, Runnable accept) {
        explained(topic, asking(title, form, accept)).show();
    }

    /** Shows a form that stays open while one of its fields is at fault. */
    public void ask(Topic topic, String title, Node form, FieldChecks checks, Runnable accept) {
        Dialog<ButtonType> dialog = asking(title, form, accept);
        dialog.getDialogPane().addEventFilter(ActionEvent.ACTION, event -> {
            if (event.getTarget().equals(dialog.getDialogPane().lookupButton(ButtonType.OK)) && !checks.pass()) {
                event.consume();
            }
        });
        explained(topic, dialog).show();
    }

    private Dialog<ButtonType> asking(String title, Node form, Runnable accept) {
        Label problem = Widgets.label("", Styles.DANGER);
        problem.setWrapText(true);
        problem.setMinHeight(36);
        problem.setPrefWidth(0);
        problem.setMaxWidth(Double.MAX_VALUE);
        Dialog<ButtonType> dialog = dialog(title, new VBox(8, form, problem), ButtonType.CANCEL, ButtonType.OK);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                accept.run();
            } catch (IllegalArgumentException refusal) {
                problem.setText(refusal.getMessage());
                event.consume();
            }
        });
        return dialog;
    }

    private void askTime(String title, String question, String text, BiConsumer<String, Sampling> answered) {
        askText(
                title,
                question,
                text,
                answer -> session.workspace()
                        .applied()
                        .get()
                        .ifPresent(snapshot ->
                                answered.accept(answer, snapshot.source().sampling())));
    }

    public void about() {
        String version = Objects.requireNonNullElse(Dialogs.class.getPackage().getImplementationVersion(), "");
        dialog(
                        "About Quell",
                        new VBox(
                                8,
                                Widgets.label("Quell " + version, Styles.TITLE_3),
                                new Label("A workstation for seismic noise, under the Apache License 2.0."),
                                new Label(
                                        "Covariance whitening: Birnie, Chambers and Angus (2017), doi:10.1016/j.pepi.2016.11.006")),
                        ButtonType.CLOSE)
                .show();
    }

    /** A dialog with a way to its page of the manual. */
    public Dialog<ButtonType> dialog(Topic topic, String title, Node content, ButtonType... buttons) {
        return explained(topic, dialog(title, content, buttons));
    }

    private Dialog<ButtonType> explained(Topic topic, Dialog<ButtonType> dialog) {
        ContextHelp.add(dialog, () -> HelpLauncher.of(session).show(topic));
        return dialog;
    }

    /** Asks a question, and runs the answer that is chosen, or none for the button {@code neither}. */
    public void choose(
            Topic topic,
            String title,
            String heading,
            String detail,
            Map<ButtonType, Runnable> answers,
            String neither) {
        VBox content = new VBox(8, Widgets.paragraph(heading, Styles.TEXT_BOLD), Widgets.paragraph(detail));
        content.setPrefWidth(480);
        ButtonType[] buttons = Stream.concat(
                        answers.keySet().stream(),
                        Stream.of(
                                answer(neither, ButtonBar.ButtonData.CANCEL_CLOSE, "Close, and change nothing (Esc)")))
                .toArray(ButtonType[]::new);
        Dialog<ButtonType> dialog = dialog(topic, title, content, buttons);
        // Later, so that a file dialog does not open while this one is still closing.
        dialog.setOnHidden(event ->
                Optional.ofNullable(dialog.getResult()).map(answers::get).ifPresent(Platform::runLater));
        dialog.show();
    }

    /** One of a dialog's buttons, with its tooltip. */
    public static ButtonType answer(String text, ButtonBar.ButtonData role, String help) {
        ButtonType answer = new ButtonType(text, role);
        HELP.put(answer, help);
        return answer;
    }

    Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        // Some window managers give a dialog of fixed size no room at all.
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        for (ButtonType button : buttons) {
            Widgets.explain((Control) dialog.getDialogPane().lookupButton(button), HELP.getOrDefault(button, ""));
        }
        return dialog;
    }
}
