package org.quell.app.window;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.model.Desk;
import org.quell.app.model.Printable;
import org.quell.app.model.Scores;
import org.quell.app.model.TablePictures;
import org.quell.app.model.Watch;
import org.quell.scoring.internal.Scorecard;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.ScoreText;
import org.quell.viewer.internal.plot.ScoreView;

/** What the selected row gains over a band-pass alone. */
final class ScorecardPane {
    static final String TITLE = "Scorecard";

    private static final String PURPOSE =
            "Lower noise does not prove better data. Bury test events, to see what the steps up to the selected row gain over a band-pass alone.";

    private final Scores scores;
    private final FigureView view;
    private final Label findings = Widgets.paragraph("");
    private final Label notes = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final GridPane table = new GridPane(24, 3);
    private final Label caption = Widgets.caption();
    private final Placeholder placeholder;
    private final Button start;
    private final VBox box;

    ScorecardPane(Desk desk, Theme theme, FileActions files, Dialogs dialogs) {
        scores = desk.scores();
        view = theme.view("Scorecard");
        AnalysisPane.readOut(desk, view);
        findings.setId("score-findings");
        VBox page = new VBox(10, findings, table, notes);
        page.setPadding(new Insets(6, 10, 8, 10));
        ScrollPane summary = new ScrollPane(page);
        summary.setFitToWidth(true);
        Exportable.offer(
                summary, () -> scores.cards().get().map(cards -> Printable.of(TablePictures.scorecard(cards.get(0)))));
        summary.visibleProperty().bind(scores.view().map(Optional::isEmpty));
        view.visibleProperty().bind(summary.visibleProperty().not());
        placeholder = new Placeholder(new StackPane(view, summary), scores.cards());
        placeholder.offer(Scorecard.NO_STATIONS, files.loadStationsButton());
        start = Widgets.button(
                "Score the steps", "Bury test events, and measure what the steps gain (F9)", scores::score);

        List<Optional<ScoreView>> views = Stream.concat(
                        Stream.of(Optional.<ScoreView>empty()),
                        Arrays.stream(ScoreView.values()).map(Optional::of))
                .toList();
        HBox bar = Widgets.bar(
                Widgets.button("Score", PURPOSE, scores::score, Styles.ACCENT),
                Widgets.list(
                        scores.noises(),
                        Scores.NOISES,
                        kinds -> kinds.size() > 1
                                ? "In all three noises"
                                : "In " + kinds.get(0).title().replace("the recording's", "recorded"),
                        "What the test events are buried in"),
                TestDialog.button(scores, dialogs),
                Widgets.list(
                        scores.view(),
                        views,
                        shown -> shown.map(ScoreView::title).orElse("Summary"),
                        "What to show"),
                caption);
        bar.disableProperty().bind(desk.workspace().empty());
        box = new VBox(bar, Widgets.growing(placeholder.node()));
        Watch.all(
                this::redraw,
                scores.view(),
                scores.cards().value(),
                scores.cards().failure(),
                scores.cards().pending());
    }

    Node node() {
        return box;
    }

    private void redraw() {
        List<Scorecard> cards = scores.cards().get().orElse(List.of());
        caption.setText(cards.isEmpty() || scores.view().get().isEmpty() ? "" : ScoreText.method(cards.get(0)));
        if (cards.isEmpty()) {
            placeholder.invite(scores.cards(), PURPOSE, start);
            return;
        }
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
        scores.view().get().ifPresent(shown -> view.show(shown.of(cards)));
        placeholder.hide();
    }
}
