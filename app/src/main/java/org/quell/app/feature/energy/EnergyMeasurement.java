package org.quell.app.feature.energy;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.app.measurement.LevelTable;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.TableColumns;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.statistics.internal.EnergyChange;
import org.quell.viewer.internal.plot.Labels;

/** The array's and some channels' energy before and after. */
final class EnergyMeasurement implements Measurement<Set<ChannelId>, EnergyMeasurement.Changes> {
    static final TableColumns<EnergyChange> COLUMNS = TableColumns.of(
            TableColumns.text("channel", "Channel", "The whole array, then each shown channel", EnergyChange::name),
            energy("before", "Before", EnergyChange::before),
            energy("after", "After", EnergyChange::after),
            change("change_percent", "Change (%)", "After less before, as a share of before", EnergyChange::percent),
            change("change_db", "Change (dB)", "After over before", EnergyChange::decibels));

    /** The whole array's change and then each channel's. There are no rows if no channel has one unit before and after. */
    record Changes(LevelTable levels, List<EnergyChange> rows) {
        static Changes of(LevelTable levels, Set<ChannelId> ids) {
            List<EnergyChange> each = levels.changes(ids::contains);
            return new Changes(
                    levels,
                    each.isEmpty()
                            ? each
                            : Stream.concat(Stream.of(EnergyChange.total(each)), each.stream())
                                    .toList());
        }

        String unit() {
            return Labels.squared(Labels.unit(levels.after().channels()));
        }
    }

    @Override
    public String activity() {
        return "Measuring levels";
    }

    @Override
    public Scope scope(ViewState view) {
        return LevelTable.scope(view);
    }

    @Override
    public Set<ChannelId> settings(ViewState view, Scope scope) {
        return Set.copyOf(view.channels().shown());
    }

    @Override
    public Changes measure(Scope scope, Set<ChannelId> ids, Work work) {
        return Changes.of(
                LevelTable.measure(
                        scope,
                        IntStream.of(
                                scope.snapshot().beforeRow(), scope.snapshot().row()),
                        work.progress()),
                ids);
    }

    @Override
    public Picture picture(Changes changes, SettingValues choices) {
        if (!changes.levels.snapshot().compares() || changes.rows.isEmpty()) {
            throw new DataException(
                    "A change in energy needs a step, and a channel with samples in one unit before and after it.");
        }
        return picture(changes, changes.rows, "");
    }

    /** Some of the rows, with a note on how they were chosen. */
    static Picture picture(Changes changes, List<EnergyChange> rows, String note) {
        return COLUMNS.picture(
                "Mean square, in " + changes.unit(),
                "Over " + changes.levels.extent() + ". The array's is the sum." + note,
                rows);
    }

    private static TableColumns.Spec<EnergyChange> energy(
            String csvName, String title, ToDoubleFunction<EnergyChange> value) {
        return TableColumns.number(csvName, title, "The mean square about the mean, " + csvName, value, 0)
                .shownAs(row -> Numbers.format(value.applyAsDouble(row), 4));
    }

    private static TableColumns.Spec<EnergyChange> change(
            String csvName, String title, String help, ToDoubleFunction<EnergyChange> value) {
        return TableColumns.number(csvName, title, help, value, 1)
                .shownAs(row -> Labels.signed(value.applyAsDouble(row), 1));
    }
}
