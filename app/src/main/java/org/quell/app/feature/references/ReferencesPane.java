package org.quell.app.feature.references;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.cancellation.internal.suggest.Suggestion;
import org.quell.viewer.internal.pane.FigureView;

/** The other channels, ranked as references for the selected ones, and the chain that they suggest. */
public final class ReferencesPane {
    private static final String PURPOSE = "Select the channels to clean, to rank the others as their references.";

    private ReferencesPane() {}

    public static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        Suggestions model = new Suggestions(session, onScreen);
        Computed<Suggestions.Proposal> result = model.analysis().result();
        FigureView view = theme.view("The reduction that the references allow");
        view.setId("reduction");
        Button chain = Widgets.button(
                "Apply the chain",
                "Add an nlms step for each source, the strongest first",
                () -> model.apply(Suggestion.Form.CHAIN));
        Button joint = Widgets.button(
                "Apply as one step",
                "Add one rls step with all of the chain's references, which usually removes more",
                () -> model.apply(Suggestion.Form.JOINT));
        Button attach = Widgets.button(
                "Attach a file…",
                "Bring references from another recorder",
                () -> session.draft().add("attach", Map.of()));
        TableView<Suggestion.Candidate> table = table(session, result);
        Label warnings = Widgets.paragraph("", Styles.WARNING);
        warnings.setId("reference-warnings");
        warnings.setPadding(new Insets(3, 8, 3, 8));
        Watch.all(
                () -> {
                    Optional<Suggestion> suggestion = result.get().map(Suggestions.Proposal::suggestion);
                    table.getItems().setAll(suggestion.map(ReferencesPane::rows).orElse(List.of()));

                    warnings.setText(String.join(
                            "\n", suggestion.map(Suggestion::warnings).orElse(List.of())));
                    chain.setDisable(model.applicable().isEmpty());
                    joint.setDisable(model.applicable().isEmpty());
                },
                result.value(),
                result.pending());
        Node pane = new AnalysisPane(session, view, model.analysis(), PURPOSE, chain, joint, attach)
                .beside(Widgets.shownIf(table, result.value().map(Optional::isPresent)))
                .node();
        return new VBox(Widgets.growing(pane), warnings);
    }

    private static TableView<Suggestion.Candidate> table(Session session, Computed<Suggestions.Proposal> result) {
        TableView<Suggestion.Candidate> table =
                Tables.dense("reference-ranking", "The other channels, by their coherence with the selection");
        table.setPrefSize(470, 0);
        Tables.column(
                table,
                "Channel",
                104,
                "The chain's channels, then the others by their coherence",
                row -> session.channels().name(row.id()));
        Tables.column(
                table,
                "Coherence",
                100,
                "Weighted by the selection's power: the share of it that this channel alone predicts",
                row -> number("%.3f", row.coherence()));
        Tables.column(table, "Hz", 52, "Where it predicts the most", row -> number("%.1f", row.peakHz()));
        Tables.column(
                table,
                "Step",
                64,
                "Its place in the chain",
                row -> result.get().stream()
                        .flatMapToInt(proposal -> proposal.suggestion().place(row.id()).stream())
                        .mapToObj(String::valueOf)
                        .findFirst()
                        .orElse(""));
        Tables.column(
                table,
                "Caution",
                142,
                "A reference that records an event takes it out of the cleaned channels",
                row -> row.risk().label());
        return table;
    }

    /** The chain heads the table, because neighbours that are of no use often outrank it. */
    private static List<Suggestion.Candidate> rows(Suggestion suggestion) {
        return suggestion.ranking().stream()
                .sorted(Comparator.comparingInt(
                        row -> suggestion.place(row.id()).orElse(Integer.MAX_VALUE)))
                .toList();
    }

    private static String number(String format, double value) {
        return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, format, value);
    }
}
