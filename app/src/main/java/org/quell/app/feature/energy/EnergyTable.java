package org.quell.app.feature.energy;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Tables;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Printable;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.results.Levels;
import org.quell.app.task.Computed;
import org.quell.internal.Numbers;
import org.quell.recording.DataException;
import org.quell.statistics.internal.EnergyChange;
import org.quell.viewer.internal.plot.Labels;

/** The array's and each channel's energy before and after, as numbers. */
public final class EnergyTable {
    private final Session session;
    private final TableView<EnergyChange> table = Tables.sortable("energy", "Energy before and after");
    private final Label caption = Widgets.label("", Styles.TEXT_MUTED);
    private final Placeholder placeholder;
    private final VBox box;

    public EnergyTable(Session session) {
        this.session = session;
        table.getColumns()
                .add(Tables.sorting(
                        "Channel",
                        "The whole array, then each shown channel",
                        false,
                        Comparator.comparing(EnergyChange::name),
                        () -> Tables.cell(EnergyChange::name)));
        addColumn(
                "Before",
                "The mean square about the mean, before",
                EnergyChange::before,
                value -> Numbers.format(value, 4));
        addColumn(
                "After",
                "The mean square about the mean, after",
                EnergyChange::after,
                value -> Numbers.format(value, 4));
        addColumn(
                "Change (%)",
                "After less before, as a share of before", EnergyChange::percent, value -> Labels.signed(value, 1));
        addColumn("Change (dB)", "After over before", EnergyChange::decibels, value -> Labels.signed(value, 1));
        Computed<Levels.Table> levels = Levels.of(session).table();
        placeholder = new Placeholder(table, levels);
        // The unit is in the caption here, and must be on the page.
        Exportable.offer(table, () -> levels.get().map(found -> Printable.of(energy(session, found))));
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

    private void addColumn(
            String title, String help, ToDoubleFunction<EnergyChange> value, DoubleFunction<String> format) {
        table.getColumns()
                .add(Tables.sorting(
                        title,
                        help,
                        true,
                        Comparator.comparingDouble(value),
                        () -> Tables.cell(row -> format.apply(value.applyAsDouble(row)))));
    }

    private void refresh() {
        caption.setText("");
        Optional<Levels.Table> levels = Levels.of(session).table().get();
        if (levels.isEmpty()) {
            placeholder.explain(Levels.of(session).table(), "Each channel's change in energy appears here.");
            return;
        }
        List<EnergyChange> changes =
                levels.get().changes(Set.copyOf(session.channels().shown().get())::contains);
        if (!levels.get().snapshot().compares()) {
            placeholder.say(
                    "Add a step, or select one in the history, to see how it changes each channel's energy.",
                    Widgets.button(
                            "Add a band-pass",
                            "Begin a step that keeps one band of frequencies",
                            () -> session.draft().add("bandpass", Map.of())));
        } else if (changes.isEmpty()) {
            placeholder.say("No shown channel has samples here in the same unit before and after.");
        } else {
            caption.setText("Mean square about the mean, in "
                    + Labels.squared(Labels.unit(levels.get().after().channels())) + ", over "
                    + levels.get().extent() + ". The array's is the sum.");
            table.getItems()
                    .setAll(Stream.concat(Stream.of(EnergyChange.total(changes)), changes.stream())
                            .toList());
            table.sort();
            placeholder.hide();
        }
    }

    static Picture energy(Session session, Levels.Table levels) {
        List<EnergyChange> changes =
                levels.changes(Set.copyOf(session.channels().shown().get())::contains);
        if (!levels.snapshot().compares() || changes.isEmpty()) {
            throw new DataException(
                    "A change in energy needs a step, and a channel with samples in one unit before and after it.");
        }
        return Picture.table(
                "Mean square, in " + Labels.squared(Labels.unit(levels.after().channels())),
                "Over " + levels.extent() + ". The array's is the sum.",
                List.of("Channel", "Before", "After", "Change (%)", "Change (dB)"),
                Stream.concat(Stream.of(EnergyChange.total(changes)), changes.stream())
                        .map(change -> List.of(
                                change.name(),
                                Numbers.format(change.before(), 4),
                                Numbers.format(change.after(), 4),
                                Labels.signed(change.percent(), 1),
                                Labels.signed(change.decibels(), 1))));
    }
}
