package org.quell.app.feature.channels;

import java.util.List;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.files.Csv;
import org.quell.statistics.internal.ChannelFlag;
import org.quell.statistics.internal.Survey;
import picocli.CommandLine.Command;

/** {@code quell analyse flags}. */
@Command(description = "The channels that are dead, clipped or glitching, with the evidence.")
public final class FlagsKind extends AnalyseKind implements AnalyseKind.Table {
    public FlagsKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Csv table = new Csv().row(List.of("channel", "flag", "seconds", "reason"));
        for (ChannelFlag flag : ChannelFlag.find(Survey.of(result.last(), result.span(), terminal))) {
            table.row(
                    List.of(flag.channel(), flag.kind().word(), flag.atSeconds().orElse(Double.NaN), flag.reason()));
        }
        return table;
    }
}
