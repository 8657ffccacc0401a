package org.quell.app.feature.detection;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.validation.ValidationResult;
import org.quell.app.controls.Chooser;
import org.quell.app.controls.FieldChecks;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.search.SearchControls;
import org.quell.app.search.SearchSettings;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.detection.internal.Column;
import org.quell.detection.internal.Detection;
import org.quell.detection.internal.Detector;
import org.quell.detection.internal.DetectorSetting;
import org.quell.detection.internal.Scan;
import org.quell.history.internal.DetectionRun;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;

/** The detector's settings, and a table of what it found. */
final class DetectionsPane {
    private final Session session;
    private final Detections model;
    private final ObjectProperty<Detector> detector;
    private final TableView<Detection> table = Tables.sortable("detections", "Detections");
    private final Label caption = Widgets.caption();
    private final Label warnings = Widgets.paragraph("", Styles.WARNING);
    private final Label empty = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final FieldChecks checks = new FieldChecks();
    private final VBox box;

    DetectionsPane(Session session, Theme theme, FileActions files) {
        this.session = session;
        model = Detections.of(session);
        detector = session.remembered().property(DetectorSettings.DETECTOR);

        table.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> go());
        Tables.onClick(table, this::go);
        Tables.whenEmpty(table, empty);

        Label problem = Widgets.paragraph("", Styles.DANGER);
        problem.textProperty().bind(model.problem());
        Stream.of(problem, warnings).forEach(label -> label.setPadding(new Insets(2, 8, 2, 8)));
        box = new VBox(
                settings(new SearchControls(session, theme, files)),
                problem,
                warnings,
                Widgets.growing(table),
                footer(files));
        Watch.all(this::refresh, model.result());
        Watch.all(this::explain, model.result(), model.running(), detector);
    }

    Node node() {
        return box;
    }

    private Node settings(SearchControls search) {
        FlowPane fields = new FlowPane(
                8, 4, Widgets.choice(detector, List.of(Detector.values()), Detector::title, Detector::help));

        for (DetectorSetting setting : DetectorSetting.values()) {
            fields.getChildren().add(Widgets.shownIf(field(setting), detector.isEqualTo(setting.detector())));
        }
        Stream.of(search.stack(), search.grid())
                .forEach(control ->
                        fields.getChildren().add(Widgets.shownIf(control, detector.isEqualTo(Detector.IMAGE))));
        fields.getChildren().add(search.velocities("Velocities…"));
        fields.setAlignment(Pos.CENTER_LEFT);
        fields.setMinHeight(Region.USE_PREF_SIZE);
        Button run = Widgets.button(
                "",
                "Search the selected span or, without one, the whole recording",
                () -> {
                    if (model.running().get()) {
                        model.stop();
                    } else {
                        model.run();
                    }
                },
                Styles.ACCENT);
        run.setId("detect");
        Watch.all(
                () -> run.setText(
                        model.running().get()
                                ? "Stop"
                                : session.viewport().selection().get().isPresent() ? "Detect in selection" : "Detect"),
                model.running(),
                session.viewport().selection());
        // The style of a bar would hold it to one row.
        HBox bar = new HBox(8, Widgets.growing(fields), run);
        bar.setPadding(new Insets(3, 8, 3, 8));
        bar.setMinHeight(Region.USE_PREF_SIZE);
        bar.disableProperty().bind(session.workspace().empty());
        return bar;
    }

    private Node field(DetectorSetting setting) {
        TextField entry =
                Widgets.explain(new TextField(), setting.help() + ". Leave it empty for a default that suits the data");
        entry.setId("detector-" + setting);

        entry.setPrefWidth(setting.unit().equals("s") || setting == DetectorSetting.COARSENESS ? 50 : 40);
        entry.setOnAction(event -> model.run());
        ObjectProperty<String> text = session.remembered().property(DetectorSettings.text(setting));
        entry.textProperty().bindBidirectional(text);
        // Only the outline is wanted: the model says the reason under the bar, with those of its other problems.
        checks.add(
                entry,
                () -> DetectorSettings.fault(setting, entry.getText())
                        .map(reason -> ValidationResult.fromError(entry, reason))
                        .orElseGet(ValidationResult::new));
        Watch.all(
                () -> entry.setPromptText(
                        setting == DetectorSetting.THRESHOLD
                                ? Numbers.format(Scan.usualThreshold(
                                        SearchSettings.of(session).kind().get()))
                                : model.trigger()
                                        .get()
                                        .map(trigger -> trigger.settings().get(setting))
                                        .map(Numbers::format)
                                        .orElse("Auto")),
                model.trigger(),
                SearchSettings.of(session).choice());
        HBox pair = new HBox(
                4,
                Widgets.fixed(setting.title() + (setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")")),
                entry);
        pair.setAlignment(Pos.CENTER_LEFT);
        return pair;
    }

    private Node footer(FileActions files) {
        CheckBox curves = Widgets.tick(
                "STA/LTA on the traces",
                "Draw each track's ratio and the two thresholds over it",
                session.remembered().flag(DetectorSettings.CURVES));
        Label outdated = Widgets.label("", Styles.WARNING);
        outdated.textProperty().bind(model.outdated());
        List<Detection> selected = table.getSelectionModel().getSelectedItems();
        Button mark = Widgets.button(
                "",
                "Add a marker to the project for each selected row or, with none, for all that are listed",
                () -> model.mark(List.copyOf(selected.isEmpty() ? table.getItems() : selected)));
        mark.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> selected.isEmpty() ? "Mark all" : "Mark " + selected.size(),
                        table.getSelectionModel().getSelectedItems()));
        Button export = Widgets.button(
                "Export…",
                "Save the listed rows as CSV, Snuffler markers or QuakeML",
                () -> files.save(
                                "detections.csv",
                                "Export the detections; the name's ending sets the format",
                                FileActions.CSV,
                                FileActions.SNUFFLER,
                                new Chooser.Filter("QuakeML (.xml)", List.of("*.xml")))
                        .ifPresent(file -> model.save(file, List.copyOf(table.getItems()))));
        Stream.of(mark, export).forEach(button -> button.disableProperty().bind(Bindings.isEmpty(table.getItems())));
        return Widgets.wrappingBar(
                Widgets.shownIf(outdated, model.outdated().isNotEmpty()), caption, curves, mark, export);
    }

    private void refresh() {
        Optional<DetectionRun> result = model.result().get();
        Tables.rows(table).clear();
        Tables.clearFilters(table);
        table.getColumns().clear();
        result.map(DetectionRun::catalogue)
                .filter(catalogue -> !catalogue.detections().isEmpty())
                .ifPresent(catalogue -> {
                    // All at once, or the first would take the whole width.
                    table.getColumns()
                            .setAll(Column.of(catalogue).stream()
                                    .map(column -> column(column, catalogue.sampling()))
                                    .toList());
                    Tables.rows(table).setAll(catalogue.detections());
                });
        caption.setText(result.map(found -> found.catalogue().summary() + " of " + found.row() + "  ·  "
                        + found.catalogue().tuning())
                .orElse(""));
        warnings.setText(result.map(found -> String.join(" ", found.warnings())).orElse(""));
    }

    private void explain() {
        empty.setText(
                model.running().get()
                        ? "Detecting…"
                        : model.result().get().isPresent()
                                ? "Nothing was detected. Lower the threshold, or remove more of the noise."
                                : detector.get().help() + ". Click Detect.");
    }

    private static TableColumn<Detection, Detection> column(Column column, Sampling sampling) {
        TableColumn<Detection, Detection> view = Tables.sorting(
                column.title(),
                "Click to sort by it. Click a row to go there",
                column.isNumeric(),
                column.order(sampling),
                found -> column.text(found, sampling));
        view.setPrefWidth(column.isNumeric() ? 46 + 6 * column.title().length() : column == Column.TIME ? 190 : 140);
        view.setMinWidth(column == Column.NOTE ? 50 : 0.9 * view.getPrefWidth());

        return view;
    }

    private void go() {
        Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(model::show);
    }
}
