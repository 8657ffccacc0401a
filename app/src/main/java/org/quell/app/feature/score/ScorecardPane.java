package org.quell.app.feature.score;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Printable;
import org.quell.app.measurement.SettingValues;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.internal.refusal.Remedy;
import org.quell.scoring.internal.ImageGrid;
import org.quell.scoring.internal.Scorecard;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.ScoreText;

/** What the selected row gains over a band-pass alone. */
final class ScorecardPane {
    static final String TITLE = "Scorecard";

    private static final String PURPOSE =
            "Lower noise does not prove better data. Bury test events, to see what the steps up to the selected row gain over a band-pass alone.";

    private static final String IMAGES_PURPOSE =
            "See how the image of a test event breaks up as its SNR falls, in white, ICOVA and recorded noise.";

    private final Scores scores;
    private final FigureView view;
    private final Label findings = Widgets.paragraph("");
    private final Label notes = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final GridPane table = new GridPane(24, 3);
    private final Label caption = Widgets.caption();
    private final Placeholder placeholder;
    private final Button start;
    private final Button startImages;
    private final VBox box;

    ScorecardPane(Session session, Theme theme, FileActions files, Dialogs dialogs) {
        scores = Scores.of(session);
        view = theme.view("Scorecard");
        AnalysisPane.readOut(session, view);
        findings.setId("score-findings");
        VBox page = new VBox(10, findings, table, notes);
        page.setPadding(new Insets(6, 10, 8, 10));
        ScrollPane summary = new ScrollPane(page);
        summary.setFitToWidth(true);
        Exportable.offer(
                summary,
                () -> scores.cards()
                        .get()
                        .map(cards -> Printable.of(ScoreMeasurement.TABLE.picture(cards, SettingValues.DEFAULTS))));
        summary.visibleProperty().bind(scores.page().isEqualTo(ScorePage.SUMMARY));
        view.visibleProperty().bind(summary.visibleProperty().not());
        placeholder = new Placeholder(new StackPane(view, summary), scores.cards());
        placeholder.offer(Remedy.LOAD_STATIONS, files.loadStationsButton());
        start = Widgets.button(
                "Score the steps", "Bury test events, and measure what the steps gain (F9)", scores::score);

        startImages = Widgets.button("Image a test event", IMAGES_PURPOSE, scores::image);
        BooleanBinding images = scores.page().isEqualTo(ScorePage.IMAGES);
        HBox bar = Widgets.wrappingBar(
                Widgets.button("Score", PURPOSE, scores::score, Styles.ACCENT),
                Widgets.list(scores.page(), List.of(ScorePage.values()), ScorePage::title, "What to show"),
                Widgets.shownIf(
                        Widgets.list(
                                scores.noises(), BuriedIn.ALL, BuriedIn::title, "What the test events are buried in"),
                        images.not()),
                Widgets.shownIf(Widgets.fixed("SNRs"), images),
                Widgets.shownIf(snrField(), images),
                TestDialog.button(session, scores, dialogs));
        bar.disableProperty().bind(session.workspace().empty());
        box = new VBox(
                bar,
                Widgets.growing(placeholder.node()),
                Widgets.shownIf(
                        Widgets.footnote(caption), caption.textProperty().isNotEmpty()));
        Watch.all(
                this::redraw,
                scores.page(),
                scores.cards().value(),
                scores.cards().failure(),
                scores.cards().pending(),
                scores.images().value(),
                scores.images().failure(),
                scores.images().pending());
    }

    Node node() {
        return box;
    }

    private TextField snrField() {
        TextField field = Widgets.automatic(
                "score-snrs",
                "The array's SNR in each row, such as 1.5,1,0.25. Leave it empty for three from a clear image to a lost one",
                8);
        field.textProperty().bindBidirectional(scores.snrs());
        field.setOnAction(event -> scores.image());
        return field;
    }

    private void redraw() {
        caption.setText("");
        if (scores.page().get() == ScorePage.IMAGES) {
            scores.images()
                    .get()
                    .ifPresentOrElse(
                            this::show, () -> placeholder.invite(scores.images(), IMAGES_PURPOSE, startImages));
        } else {
            scores.cards().get().ifPresentOrElse(this::show, () -> placeholder.invite(scores.cards(), PURPOSE, start));
        }
    }

    private void show(ImageGrid grid) {
        Picture picture = new ImageGridMeasurement().picture(grid, SettingValues.DEFAULTS);
        caption.setText((String.join(" ", grid.warnings()) + " " + picture.caption()).strip());
        view.show(picture.figure());
        placeholder.hide();
    }

    private void show(List<Scorecard> cards) {
        Scorecard card = cards.get(0);
        findings.setText(Stream.concat(
                        ScoreText.findings(card).stream(),
                        cards.stream()
                                .skip(1)
                                .map(other -> "In " + other.setting().noise().title() + ": "
                                        + ScoreText.findings(other).get(0)))
                .collect(Collectors.joining("\n")));
        notes.setText(Stream.concat(Stream.of(ScoreText.method(card)), card.warnings().stream())
                .collect(Collectors.joining("\n")));
        table.getChildren().clear();
        table.addRow(
                0,
                ScoreText.Row.HEADINGS.cells().stream()
                        .map(cell -> Widgets.label(cell, Styles.TEXT_BOLD))
                        .toArray(Node[]::new));
        ScoreText.rows(card)
                .forEach(row -> table.addRow(
                        table.getRowCount(),
                        row.cells().stream().map(Widgets::label).toArray(Node[]::new)));
        scores.page().get().figure().ifPresent(shown -> {
            Picture picture = new ScoreMeasurement(Optional.of(shown)).picture(cards, SettingValues.DEFAULTS);
            caption.setText(picture.caption());
            view.show(picture.figure());
        });
        placeholder.hide();
    }
}
