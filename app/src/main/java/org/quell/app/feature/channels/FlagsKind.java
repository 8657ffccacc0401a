package org.quell.app.feature.channels;

import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.measurement.TableColumns;
import org.quell.internal.files.Csv;
import org.quell.statistics.internal.ChannelFlag;
import org.quell.statistics.internal.Survey;
import picocli.CommandLine.Command;

/** {@code quell analyse flags}. */
@Command(description = "The channels that are dead, clipped or glitching, with the evidence.")
public final class FlagsKind extends AnalyseKind implements AnalyseKind.Table {
    static final TableColumns<ChannelFlag> COLUMNS = TableColumns.of(
            TableColumns.text("channel", "Channel", "", ChannelFlag::channel),
            TableColumns.text("flag", "Flag", "", flag -> flag.kind().word()),
            TableColumns.detail("seconds", flag -> flag.atSeconds().orElse(Double.NaN)),
            TableColumns.text("reason", "Evidence", "", ChannelFlag::reason));

    FlagsKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        return COLUMNS.csv(ChannelFlag.find(Survey.of(result.last(), result.span(), terminal)));
    }
}
