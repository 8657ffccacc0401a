package org.quell.app.feature.energy;

import java.util.List;
import java.util.Set;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SummaryKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.measurement.Scope;
import org.quell.internal.files.Csv;
import org.quell.recording.DataException;
import org.quell.statistics.internal.EnergyChange;
import picocli.CommandLine.Command;

/** {@code quell analyse energy}. */
@Command(description = "The array's and each channel's mean square about its mean, before and after the last step.")
public final class EnergyKind extends SummaryKind implements AnalyseKind.Table {
    public EnergyKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Scope scope = result.scope();
        List<EnergyChange> changes = new EnergyMeasurement()
                .measure(scope, Set.copyOf(scope.ids()), result.work(terminal))
                .rows();
        if (changes.isEmpty()) {
            throw new DataException("No channel has samples here in the same unit before and after the last step.");
        }
        return EnergyMeasurement.COLUMNS.csv(changes);
    }
}
