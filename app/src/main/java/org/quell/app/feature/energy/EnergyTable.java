package org.quell.app.feature.energy;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.LevelTable;
import org.quell.app.measurement.Printable;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.results.Levels;
import org.quell.app.task.Computed;
import org.quell.statistics.internal.EnergyChange;

/** The array's and each channel's energy before and after, as numbers. */
public final class EnergyTable {
    private final Session session;
    private final TableView<EnergyChange> table = Tables.sortable("energy", "Energy before and after");
    private final Label caption = Widgets.label("", Styles.TEXT_MUTED);
    private final Placeholder placeholder;
    private final VBox box;

    public EnergyTable(Session session) {
        this.session = session;
        Tables.add(table, EnergyMeasurement.COLUMNS, true);
        Computed<LevelTable> levels = Levels.of(session).table();
        placeholder = new Placeholder(table, levels);
        // The unit is in the caption here, and must be on the page.
        Exportable.offer(
                table,
                () -> levels.get()
                        .map(found -> Printable.of(EnergyMeasurement.picture(
                                changes(found), List.copyOf(table.getItems()), Tables.filterNote(table)))));
        box = new VBox(Widgets.bar(caption), Widgets.growing(placeholder.node()));
        Watch.all(
                this::refresh,
                levels.value(),
                levels.failure(),
                session.channels().shown());
    }

    public Node node() {
        return box;
    }

    private EnergyMeasurement.Changes changes(LevelTable levels) {
        return EnergyMeasurement.Changes.of(
                levels, Set.copyOf(session.channels().shown().get()));
    }

    private void refresh() {
        caption.setText("");
        Optional<LevelTable> levels = Levels.of(session).table().get();
        if (levels.isEmpty()) {
            placeholder.explain(Levels.of(session).table(), "Each channel's change in energy appears here.");
            return;
        }
        EnergyMeasurement.Changes changes = changes(levels.get());
        if (!levels.get().snapshot().compares()) {
            placeholder.say(
                    "Add a step, or select one in the history, to see how it changes each channel's energy.",
                    Widgets.button(
                            "Add a band-pass",
                            "Begin a step that keeps one band of frequencies",
                            () -> session.draft().add("bandpass", Map.of())));
        } else if (changes.rows().isEmpty()) {
            placeholder.say("No shown channel has samples here in the same unit before and after.");
        } else {
            caption.setText("Mean square about the mean, in "
                    + changes.unit() + ", over "
                    + levels.get().extent() + ". The array's is the sum.");
            Tables.rows(table).setAll(changes.rows());
            placeholder.hide();
        }
    }
}
