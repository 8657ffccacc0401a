package org.quell.app.feature.models;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.format.internal.io.Phrases;
import org.quell.modelling.internal.Ranking;

/** The methods' errors on noise that they were not fitted to. */
final class RankingTable {
    private static final String PURPOSE =
            "Fit all six methods to the first half of the selected span, or of the recording, and measure them against the second half.";

    private RankingTable() {}

    private static TableView<Ranking.Row> table() {
        TableView<Ranking.Row> table = Tables.filtered("model-ranking", "The methods' errors on held-out noise");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        List<TableColumn<Ranking.Row, Ranking.Row>> columns = Tables.add(table, RankingMeasurement.COLUMNS, false);
        columns.get(0).setMaxWidth(80);
        columns.get(1).setMinWidth(135);
        return table;
    }

    static Node of(Modeller modeller) {
        TableView<Ranking.Row> table = table();
        Computed<RankingMeasurement.Ranked> ranking = modeller.ranking();
        Label caption = Widgets.caption();
        Label warnings = Widgets.label("", Styles.WARNING);
        warnings.setMinWidth(Region.USE_PREF_SIZE);
        Placeholder placeholder = new Placeholder(
                new VBox(
                        Widgets.growing(table),
                        Widgets.wrappingBar(
                                caption,
                                warnings,
                                Widgets.button("Rank again", PURPOSE, modeller::rank, Styles.SMALL))),
                ranking);
        Button rank = Widgets.button(
                "Rank all six methods", "Fit each, and measure it on noise that it has not seen", modeller::rank);
        Watch.all(
                () -> {
                    ranking.get()
                            .ifPresentOrElse(
                                    ranked -> {
                                        Tables.rows(table).setAll(ranked.rows());
                                        caption.setText(ranked.caption());
                                        warnings.setText(
                                                ranked.warnings().isEmpty()
                                                        ? ""
                                                        : Phrases.count(
                                                                ranked.warnings()
                                                                        .size(),
                                                                "warning"));
                                        Widgets.explain(warnings, String.join("\n", ranked.warnings()));
                                        placeholder.hide();
                                    },
                                    () -> placeholder.invite(ranking, PURPOSE, rank));
                },
                ranking.value(),
                ranking.failure(),
                ranking.pending());
        return placeholder.node();
    }
}
