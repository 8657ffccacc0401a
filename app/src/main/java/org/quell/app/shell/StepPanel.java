package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Areas;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Draft;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.results.Surveys;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.TimeRange;
import org.quell.step.NoiseRanges;
import org.quell.step.Step;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.ReadOut;

/** The form of the step in hand, or a summary of the recording, above that step's warnings. */
final class StepPanel {
    private static final String FLATTERED =
            "You are looking at the noise that this step learnt from, which flatters it. Judge it on other data.";

    private final Session session;
    private final FileActions files;
    private final Label heading = Widgets.label("", "heading");
    private final VBox content = new VBox();
    private final Label warnings = Widgets.paragraph("", Styles.WARNING);
    private final Label help = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final Hyperlink imported = new Hyperlink();
    private final VBox box;
    private final Runnable focusTraces;
    private Optional<StepForm> form = Optional.empty();

    StepPanel(Session session, FileActions files, Runnable focusTraces, Runnable showImport) {
        this.files = files;
        warnings.setId("step-warnings");
        imported.setId("import-link");
        imported.setWrapText(true);
        imported.setMinHeight(Region.USE_PREF_SIZE);
        imported.setPadding(Insets.EMPTY);
        imported.setOnAction(event -> {
            imported.setVisited(false);
            showImport.run();
        });
        Widgets.explain(imported, "Open the import summary");
        Watch.all(
                () -> imported.setText(ImportLog.of(session).brief()),
                ImportLog.of(session).warnings(),
                session.workspace().applied());
        this.session = session;
        this.focusTraces = focusTraces;
        Draft draft = session.draft();
        VBox page = new VBox(10, content, warnings, help);
        page.getStyleClass().add("inset");
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        Button apply = Widgets.button("Apply", "Put this step in the history (Enter)", this::apply, Styles.ACCENT);
        apply.setId("apply");
        apply.disableProperty().bind(draft.ready().map(Optional::isEmpty));
        Button discard = Widgets.button("Discard", "Drop what was typed (Esc)", this::discard);
        Label state = Widgets.label("", Styles.TEXT_MUTED);
        HBox buttons = Widgets.shownIf(
                Widgets.bar(state, Widgets.spacer(), discard, apply),
                draft.form().map(Optional::isPresent));
        box = new VBox(Widgets.bar(heading), Widgets.growing(scroll), buttons);
        box.setMinHeight(160);
        Areas.focusable("The step's form", box)
                .focusTraversableProperty()
                .bind(draft.form().map(Optional::isPresent));
        box.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                discard();
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER
                    && !(event.getTarget() instanceof Button
                            || event.getTarget() instanceof TextField
                            || event.getTarget() instanceof Hyperlink
                            || event.getTarget() instanceof MenuButton)) {
                apply();
                event.consume();
            }
        });
        Watch.all(
                this::refresh,
                draft.form(),
                draft.problem(),
                session.workspace().applied());
        Watch.all(
                () -> {
                    boolean untouched = draft.ready().get().isEmpty()
                            && draft.problem().get().isEmpty();
                    discard.setDisable(untouched);
                    state.setText(session.workspace().previewing() ? "Not applied yet" : "");
                },
                draft.ready(),
                draft.problem(),
                session.workspace().shown());
        // Reading can add warnings, so they are looked at again whenever traces or a survey arrive.
        Watch.all(
                this::showWarnings,
                session.workspace().shown(),
                draft.form(),
                TraceDisplay.of(session).lastRead(),
                Surveys.of(session).strip().value(),
                session.viewport().selection());
    }

    Node node() {
        return box;
    }

    private void apply() {
        if (session.draft().ready().get().isPresent()) {
            session.draft().apply();
            focusTraces.run();
        }
    }

    private void discard() {
        session.draft().discard();
        focusTraces.run();
    }

    private void refresh() {
        Optional<Draft.Form> typed = session.draft().form().get();
        help.setText(typed.map(present -> present.type().help()).orElse(""));
        if (typed.isEmpty()) {
            form = Optional.empty();
            heading.setText("RECORDING");
            content.getChildren()
                    .setAll(session.workspace().applied().get().map(this::summary).stream()
                            .toList());
            return;
        }
        heading.setText(
                ((typed.get().adding() ? "New step: " : "") + typed.get().type().title()).toUpperCase(Locale.ROOT));
        if (form.filter(shown -> shown.suits(typed.get())).isEmpty()) {
            StepForm built = new StepForm(session, files, typed.get(), this::apply);
            boolean focused = content.isFocusWithin();
            content.getChildren().setAll(built.node());
            if (focused) {
                built.focusFirst();
            }
            form = Optional.of(built);
            if (typed.get().adding()) {
                // With the form itself in focus, Enter applies and the other keys still move about the data.
                if (!focused) {
                    box.requestFocus();
                }
                built.focusFirstBlank();
            }
        }
        form.orElseThrow().show(typed.get(), session.draft().problem().get());
    }

    private void showWarnings() {
        boolean unpreviewed =
                session.draft().form().get().filter(Draft.Form::adding).isPresent()
                        && !session.workspace().previewing();
        List<String> messages = session.workspace()
                .shown()
                .get()
                .filter(shown -> !unpreviewed
                        && shown.row() > 0
                        && shown.history().entries().get(shown.row() - 1).enabled())
                .map(shown -> Stream.concat(
                                shown.after().warnings().stream(),
                                Stream.of(FLATTERED)
                                        .filter(text -> shown.learntFrom(
                                                session.viewport().measured())))
                        .toList())
                .orElse(List.of());
        Optional<String> standIn =
                session.workspace().previewing() ? session.draft().standIn().map(Step.Preview::note) : Optional.empty();
        warnings.setText(Stream.concat(standIn.stream(), messages.stream()).collect(Collectors.joining("\n\n")));
    }

    private Node summary(Snapshot snapshot) {
        Layout layout = snapshot.source();
        long stations = layout.channels().stream()
                .map(channel -> channel.id().station())
                .distinct()
                .count();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Name", snapshot.project().source().title());
        facts.put("Channels", layout.channelCount() + " at " + stations + (stations == 1 ? " station" : " stations"));
        facts.put("Rate", Numbers.format(layout.sampling().rateHz(), 9) + " Hz");
        facts.put("Start", ReadOut.time(layout.sampling(), 0));
        facts.put("Length", Labels.duration(layout.durationSeconds()));
        facts.put("Unit", Labels.unit(layout.channels()));
        List<TimeRange> noise = snapshot.project().noise();
        facts.put("Noise", noise.isEmpty() ? "None picked yet" : new NoiseRanges(noise) + " s");
        GridPane grid = new GridPane(10, 6);
        facts.forEach((name, value) -> {
            Label label = Widgets.fixed(name);
            GridPane.setValignment(label, VPos.TOP);
            grid.addRow(grid.getRowCount(), label, Widgets.paragraph(value));
        });
        Label label = Widgets.fixed("Import");
        GridPane.setValignment(label, VPos.TOP);
        grid.addRow(grid.getRowCount(), label, imported);
        return grid;
    }
}
