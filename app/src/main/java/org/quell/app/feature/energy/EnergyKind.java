package org.quell.app.feature.energy;

import java.util.List;
import java.util.stream.Stream;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SummaryKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.files.Csv;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Excerpts;
import picocli.CommandLine.Command;

/** {@code quell analyse energy}. */
@Command(description = "The array's and each channel's mean square about its mean, before and after the last step.")
public final class EnergyKind extends SummaryKind implements AnalyseKind.Table {
    public EnergyKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Excerpts window = result.measured();
        Recording before =
                result.stages().get(Math.max(0, result.stages().size() - 2)).recording();
        List<EnergyChange> changes = EnergyChange.byChannel(
                Energies.measure(before, window, terminal.part(0, 0.5)),
                Energies.measure(result.last(), window, terminal.part(0.5, 1)),
                id -> true);
        if (changes.isEmpty()) {
            throw new DataException("No channel has samples here in the same unit before and after the last step.");
        }
        Csv table = new Csv().row(List.of("channel", "before", "after", "change_percent", "change_db"));
        Stream.concat(Stream.of(EnergyChange.total(changes)), changes.stream())
                .forEach(change -> table.row(
                        List.of(change.name(), change.before(), change.after(), change.percent(), change.decibels())));
        return table;
    }
}
