package org.quell.app.window;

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
import org.quell.app.model.Desk;
import org.quell.app.model.Levels;
import org.quell.app.model.Printable;
import org.quell.app.model.TablePictures;
import org.quell.app.model.Watch;
import org.quell.app.task.Computed;
import org.quell.internal.Numbers;
import org.quell.statistics.internal.EnergyChange;
import org.quell.viewer.internal.plot.Labels;

/** The array's and each channel's energy before and after, as numbers. */
final class EnergyTable {
    private final Desk desk;
    private final TableView<EnergyChange> table = Tables.sortable("energy", "Energy before and after");
    private final Label caption = Widgets.label("", Styles.TEXT_MUTED);
    private final Placeholder placeholder;
    private final VBox box;

    EnergyTable(Desk desk) {
        this.desk = desk;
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
        Computed<Levels.Table> levels = desk.levels().table();
        placeholder = new Placeholder(table, levels);
        // The unit is in the caption here, and must be on the page.
        Exportable.offer(table, () -> levels.get().map(found -> Printable.of(TablePictures.energy(desk, found))));
        box = new VBox(Widgets.bar(caption), Widgets.growing(placeholder.node()));
        Watch.all(
                this::refresh, levels.value(), levels.failure(), desk.channels().shown());
    }

    Node node() {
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
        Optional<Levels.Table> levels = desk.levels().table().get();
        if (levels.isEmpty()) {
            placeholder.explain(desk.levels().table(), "Each channel's change in energy appears here.");
            return;
        }
        List<EnergyChange> changes =
                levels.get().changes(Set.copyOf(desk.channels().shown().get())::contains);
        if (!levels.get().snapshot().compares()) {
            placeholder.say(
                    "Add a step, or select one in the history, to see how it changes each channel's energy.",
                    Widgets.button(
                            "Add a band-pass",
                            "Begin a step that keeps one band of frequencies",
                            () -> desk.draft().add("bandpass", Map.of())));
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
}
