package org.quell.app.feature.references;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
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
import org.quell.app.session.results.Analysis;
import org.quell.app.task.Computed;
import org.quell.cancellation.internal.suggest.Suggestion;
import org.quell.history.History;
import org.quell.step.Step;
import org.quell.viewer.internal.pane.FigureView;

/** The other channels, ranked as references for the selected ones, and the chain that they suggest. */
public final class ReferencesPane {
    private static final String PURPOSE = "Select the channels to clean, to rank the others as their references.";

    private ReferencesPane() {}

    public static Node of(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        Analysis<ReferencesMeasurement.Proposal> analysis =
                Analysis.measured(session, onScreen, new ReferencesMeasurement());
        Computed<ReferencesMeasurement.Proposal> result = analysis.result();
        FigureView view = theme.view("The reduction that the references allow");
        view.setId("reduction");
        Button chain = Widgets.button(
                "Apply the chain",
                "Add an nlms step for each source, the strongest first",
                () -> apply(session, result, Suggestion.Form.CHAIN));
        Button joint = Widgets.button(
                "Apply as one step",
                "Add one rls step with all of the chain's references, which usually removes more",
                () -> apply(session, result, Suggestion.Form.JOINT));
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
                    Optional<Suggestion> suggestion = result.get().map(ReferencesMeasurement.Proposal::suggestion);
                    Tables.rows(table)
                            .setAll(suggestion.map(ReferencesPane::rows).orElse(List.of()));

                    warnings.setText(String.join(
                            "\n", suggestion.map(Suggestion::warnings).orElse(List.of())));
                    chain.setDisable(applicable(result).isEmpty());
                    joint.setDisable(applicable(result).isEmpty());
                },
                result.value(),
                result.pending());
        Node pane = new AnalysisPane(session, view, analysis, PURPOSE, chain, joint, attach)
                .beside(Widgets.shownIf(table, result.value().map(Optional::isPresent)))
                .node();
        return new VBox(Widgets.growing(pane), warnings);
    }

    /** The proposal, if it has steps and is of the project as it stands. */
    private static Optional<ReferencesMeasurement.Proposal> applicable(
            Computed<ReferencesMeasurement.Proposal> result) {
        return result.get()
                .filter(proposal -> !result.pending().get()
                        && !proposal.snapshot().preview()
                        && !proposal.suggestion().chain().isEmpty());
    }

    /** Puts the steps after the selected row, as one edit. */
    private static void apply(Session session, Computed<ReferencesMeasurement.Proposal> result, Suggestion.Form form) {
        applicable(result).ifPresent(proposal -> {
            List<Step> steps = proposal.suggestion().steps(form);
            int row = proposal.snapshot().row();
            UnaryOperator<History> inserting = history -> {
                History longer = history;
                for (int k = 0; k < steps.size(); k++) {
                    longer = longer.insert(row + k, steps.get(k));
                }
                return longer;
            };
            session.workspace().editHistory("Apply suggested references", inserting, row + steps.size());
        });
    }

    private static TableView<Suggestion.Candidate> table(
            Session session, Computed<ReferencesMeasurement.Proposal> result) {
        TableView<Suggestion.Candidate> table =
                Tables.filtered("reference-ranking", "The other channels, by their coherence with the selection");
        table.setPrefSize(470, 0);
        Tables.add(
                table,
                ReferencesMeasurement.columns(
                        id -> result.get()
                                .map(proposal -> proposal.suggestion().place(id))
                                .orElse(OptionalInt.empty()),
                        session.channels()::name),
                false);
        return table;
    }

    /** The chain heads the table, because neighbours that are of no use often outrank it. */
    private static List<Suggestion.Candidate> rows(Suggestion suggestion) {
        return suggestion.ranking().stream()
                .sorted(Comparator.comparingInt(
                        row -> suggestion.place(row.id()).orElse(Integer.MAX_VALUE)))
                .toList();
    }
}
