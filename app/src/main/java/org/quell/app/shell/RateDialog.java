package org.quell.app.shell;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.validation.ValidationResult;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FieldChecks;
import org.quell.app.controls.Widgets;
import org.quell.app.manual.Topic;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.files.Documents;
import org.quell.format.ImportOptions;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.RateException;

/** Asks for the rate when files have several, or state none, and opens them again with the answer. */
final class RateDialog {
    private static final double WIDTH = 560;

    private final RateException question;
    private final TextField rate = new TextField();
    private final ToggleGroup choice = new ToggleGroup();
    private final Map<Toggle, Double> subsets = new HashMap<>();
    private final FieldChecks checks = new FieldChecks();

    private RateDialog(RateException question) {
        this.question = question;
        rate.setId("import-rate");
        Widgets.named(rate, "Rate in Hz", "The recording's samples per second");
        rate.setPrefColumnCount(8);
    }

    static void answerFor(Session session, Dialogs dialogs) {
        Documents.of(session).onRefusal((opening, failure) -> {
            if (failure.cause() instanceof RateException question) {
                new RateDialog(question)
                        .show(
                                dialogs,
                                opening.options(),
                                options -> Documents.of(session).open(opening.withOptions(options)));
                return true;
            }
            return false;
        });
    }

    private void show(Dialogs dialogs, ImportOptions options, Consumer<ImportOptions> answer) {
        VBox content = question.filesWithoutRate().isEmpty() ? mixed() : unstated();
        content.getChildren()
                .add(content.getChildren().indexOf(rate.getParent()) + 1, checks.add(rate, () -> judge(options)));
        Watch.changes(checks::recheck, choice.selectedToggleProperty());
        content.setPrefWidth(WIDTH);
        ButtonType open = Dialogs.answer("Open", ButtonBar.ButtonData.OK_DONE, "Open the files at this rate (Enter)");
        Dialog<ButtonType> dialog = dialogs.dialog(Topic.RATES, "Sampling rate", content, ButtonType.CANCEL, open);
        dialog.getDialogPane().lookupButton(open).addEventFilter(ActionEvent.ACTION, event -> {
            if (!checks.pass()) {
                event.consume();
            }
        });
        dialog.setOnHidden(event -> {
            if (open.equals(dialog.getResult())) {
                answer.accept(chosen(options));
            }
        });
        dialog.show();
        rate.requestFocus();
    }

    private ValidationResult judge(ImportOptions options) {
        return FieldChecks.refusal(() -> chosen(options))
                .map(reason ->
                        ValidationResult.fromError(rate, rate.getText().isBlank() ? "Type the rate in Hz." : reason))
                .orElseGet(ValidationResult::new);
    }

    private ImportOptions chosen(ImportOptions options) {
        Double only = subsets.get(choice.getSelectedToggle());
        return only == null
                ? options.withRate(Numbers.parse(rate.getText()), ImportOptions.OtherRates.RESAMPLE)
                : options.withRate(only, ImportOptions.OtherRates.LEAVE_OUT);
    }

    private VBox unstated() {
        List<Path> files = question.filesWithoutRate();
        String names = Phrases.some(files.stream().map(Path::getFileName).toList());
        return new VBox(
                10,
                paragraph(names + (files.size() == 1 ? " states" : " state") + " no sampling rate."),
                entry(new Label("The samples were taken at")));
    }

    private VBox mixed() {
        SortedMap<Double, List<ChannelId>> rates = question.channelsByRateHz();
        rate.setText(Numbers.format(Collections.max(
                        rates.entrySet(),
                        Comparator.comparingInt(one -> one.getValue().size()))
                .getKey()));
        TextArea channels = new TextArea(rates.entrySet().stream()
                .sorted(Comparator.comparingInt(one -> one.getValue().size()))
                .map(one -> describe(one.getKey(), one.getValue()) + ":\n"
                        + one.getValue().stream().map(ChannelId::toString).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("\n\n")));
        Widgets.explain(channels, "The channels at each rate");
        channels.setEditable(false);
        channels.setWrapText(true);
        channels.setPrefHeight(170);
        RadioButton resample =
                option("Keep every channel, resampled to", "Channels at other rates are resampled as they are read");
        resample.setSelected(true);
        rate.textProperty().addListener((property, before, after) -> resample.setSelected(true));
        VBox content = new VBox(
                10,
                paragraph("A recording has one sampling rate, and these files have " + rates.size()
                        + ". The files are not changed."),
                Widgets.growing(channels),
                entry(resample));
        // The commonest few are the ones worth a button.
        rates.entrySet().stream()
                .sorted(Comparator.comparingInt(one -> -one.getValue().size()))
                .limit(6)
                .forEach(one -> {
                    RadioButton subset = option(
                            "Take only the " + describe(one.getKey(), one.getValue()),
                            "Leave out the channels at other rates");
                    subsets.put(subset, one.getKey());
                    content.getChildren().add(subset);
                });
        return content;
    }

    private RadioButton option(String text, String help) {
        RadioButton button = Widgets.explain(new RadioButton(text), help);
        button.setToggleGroup(choice);
        return button;
    }

    private HBox entry(Node before) {
        HBox row = new HBox(8, before, rate, new Label("Hz"));
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private static Label paragraph(String text) {
        Label label = Widgets.paragraph(text);
        label.setPrefWidth(WIDTH);
        return label;
    }

    private static String describe(double rateHz, List<ChannelId> channels) {
        return Phrases.count(channels.size(), "channel") + " at " + Numbers.format(rateHz, 9) + " Hz";
    }
}
