package org.quell.app.feature.models;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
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
        TableView<Ranking.Row> table = Tables.dense("model-ranking", "The methods' errors on held-out noise");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        Tables.column(
                        table,
                        "Rank",
                        60,
                        "By the geometric mean of the errors of spectrum, level, coherence and spread",
                        row -> row.rank().isPresent()
                                ? String.valueOf(row.rank().getAsInt())
                                : "–")
                .setMaxWidth(80);
        Tables.column(
                        table,
                        "Method",
                        135,
                        "“Told when” gives ICOVA the times at which each type was on in the second half. “First half” is the recording itself: what the noise changes by",
                        Ranking.Row::name)
                .setMinWidth(135);
        Tables.numbers(
                table,
                "Spectrum (dB)",
                "The rms error of the PSD, over channels and the pass band",
                row -> row.likeness().spectrumDb(),
                2);
        Tables.numbers(
                table,
                "Level (dB)",
                "The rms error of the channels' levels",
                row -> row.likeness().levelDb(),
                2);
        Tables.numbers(
                table,
                "Coherence",
                "The mean error, over pairs and the pass band",
                row -> row.likeness().coherence(),
                3);
        Tables.numbers(
                table,
                "Spread (dB)",
                "The rms error of each second's level, sorted: how often it is how loud",
                row -> row.likeness().spreadDb(),
                2);
        Tables.numbers(
                table,
                "Timing (dB)",
                "The rms error of each second's level, in order. It does not count for the rank",
                row -> row.likeness().timingDb(),
                2);
        return table;
    }

    static Node of(Modeller modeller) {
        TableView<Ranking.Row> table = table();
        Computed<Modeller.Ranked> ranking = modeller.ranking();
        Label caption = Widgets.caption();
        Label warnings = Widgets.label("", Styles.WARNING);
        warnings.setMinWidth(Region.USE_PREF_SIZE);
        Placeholder placeholder = new Placeholder(
                new VBox(
                        Widgets.growing(table),
                        Widgets.bar(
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
                                        table.getItems().setAll(ranked.rows());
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
