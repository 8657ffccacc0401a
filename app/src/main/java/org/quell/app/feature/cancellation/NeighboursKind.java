package org.quell.app.feature.cancellation;

import java.util.List;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.cancellation.internal.WienerFiltered;
import org.quell.history.internal.Stage;
import org.quell.internal.files.Csv;
import org.quell.recording.Layout;
import picocli.CommandLine.Command;

/** {@code quell analyse neighbours}. */
@Command(description = "The channels that the last wiener step predicts each channel from, nearest first.")
public final class NeighboursKind extends AnalyseKind implements AnalyseKind.Table {
    public NeighboursKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        WienerFiltered step = result.stages().stream()
                .map(Stage::recording)
                .filter(WienerFiltered.class::isInstance)
                .map(WienerFiltered.class::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow(() ->
                        new UsageException("This kind needs a wiener step, such as --step 'wiener noise=0..60'."));
        Layout layout = step.layout();
        Csv table = new Csv().row(List.of("channel", "reference", "distance_m"));
        for (int channel : layout.allChannels()) {
            for (int reference : step.neighbours().of(channel)) {
                table.row(List.of(
                        layout.id(channel),
                        layout.id(reference),
                        step.neighbours().metres(channel, reference)));
            }
        }
        return table;
    }
}
