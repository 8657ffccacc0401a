package org.quell.app.feature.score;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.WindowContext;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.internal.Numbers;
import org.quell.internal.refusal.Remedy;
import org.quell.scoring.internal.Recommendation;
import org.quell.viewer.internal.plot.ScoreText;

/** The methods, ranked by what they gain on this recording. */
final class RecommendPane {
    static final String TITLE = "Recommend";

    private static final String PURPOSE =
            "Try the methods on test events in this recording's noise, and rank them. They learn from the noise that you picked, or else from the recording's start.";

    private RecommendPane() {}

    static Node of(Session session, FileActions files, Dialogs dialogs) {
        Scores scores = Scores.of(session);
        Computed<Recommendation> result = scores.recommendation();
        TableView<Recommendation.Row> table = Tables.filtered("recommendations", "The methods, by their gain");
        List<TableColumn<Recommendation.Row, Recommendation.Row>> columns =
                Tables.add(table, RecommendationColumns.ALL, false);
        List<Integer> widths = List.of(400, 90, 90, 130);
        IntStream.range(0, widths.size()).forEach(index -> columns.get(index).setPrefWidth(widths.get(index)));
        Label verdict = Widgets.paragraph("");
        verdict.setId("recommendation");
        verdict.setPadding(new Insets(3, 10, 5, 10));
        Label warnings = Widgets.caption();
        warnings.getStyleClass().add(Styles.WARNING);
        Button apply = Widgets.button(
                "Apply",
                "Add the selected row's steps to the history, and switch off those that they stand in for",
                () -> scores.apply(table.getSelectionModel().getSelectedItem()));
        apply.setId("apply-recommendation");
        apply.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        Placeholder placeholder = new Placeholder(new VBox(verdict, Widgets.growing(table)), result);
        placeholder.offer(Remedy.LOAD_STATIONS, files.loadStationsButton());
        Button start = Widgets.button("Try the methods", PURPOSE, scores::recommend);
        Watch.all(
                () -> {
                    Tables.rows(table)
                            .setAll(result.get().map(Recommendation::ranked).orElse(List.of()));
                    table.getSelectionModel().selectFirst();
                    warnings.setText(String.join(
                            " ", result.get().map(Recommendation::warnings).orElse(List.of())));
                    result.get()
                            .ifPresentOrElse(
                                    found -> {
                                        verdict.setText("The first row, on other noise than it was chosen on: "
                                                + String.join(" ", ScoreText.findings(found.report())));
                                        placeholder.hide();
                                    },
                                    () -> placeholder.invite(result, PURPOSE, start));
                },
                result.value(),
                result.failure(),
                result.pending());
        HBox bar = Widgets.wrappingBar(
                Widgets.button("Recommend", PURPOSE, scores::recommend, Styles.ACCENT),
                Widgets.list(
                        scores.leastCorrelation(),
                        List.of(0.99, 0.98, 0.95, 0.9, 0.85, 0.8, 0.7, 0.5, 0.0),
                        least -> least == 0 ? "Any waveform" : "Correlation ≥ " + Numbers.format(least),
                        "How well the waveform must be kept"),
                Widgets.list(
                        scores.measure(),
                        List.of(Recommendation.Measure.values()),
                        measure -> "By " + measure + " gain",
                        "The stack's gain is what imaging gets; the array's is the traces'"),
                TestDialog.button(session, scores, dialogs),
                apply,
                warnings);
        bar.disableProperty().bind(session.workspace().empty());
        return new VBox(bar, Widgets.growing(placeholder.node()));
    }

    /** The two panes' part of the menu. Each action brings its pane forward. */
    static List<Action> actions(Session session, WindowContext window) {
        return Stream.of(
                        Action.of("Score the steps", "F9", () -> {
                            window.showPane(ScorecardPane.TITLE);
                            Scores.of(session).score();
                        }),
                        Action.of("Recommend steps", "Shift+F9", () -> {
                            window.showPane(TITLE);
                            Scores.of(session).recommend();
                        }))
                .map(action -> action.when(session.workspace().opened()))
                .toList();
    }
}
