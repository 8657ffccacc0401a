package org.quell.app.feature.noisetypes;

import java.util.List;
import java.util.stream.Collectors;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.NamedTypes;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.files.Csv;
import org.quell.noise.NoiseType;
import org.quell.recording.ChannelId;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;
import picocli.CommandLine.Command;

/** {@code quell analyse types}. */
@Command(description = "The kinds of noise, found automatically: a row for each span of each type.")
public final class TypesKind extends AnalyseKind implements AnalyseKind.Table {
    public TypesKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Sampling sampling = result.last().sampling();
        Csv table = new Csv().row(List.of("type", "class", "low_hz", "high_hz", "from_s", "to_s", "channels"));
        for (NoiseType type : NamedTypes.found(result, terminal).list()) {
            String channels = type.channels().size() == result.last().layout().channelCount()
                    ? "*"
                    : type.channels().stream().map(ChannelId::toString).collect(Collectors.joining(","));
            for (TimeRange span : type.spans()) {
                table.row(List.of(
                        type.name(),
                        type.behaviour().word(),
                        type.band().lowHz(),
                        type.band().highHz(),
                        (span.fromNanos() - sampling.startNanos()) / 1e9,
                        (span.toNanos() - sampling.startNanos()) / 1e9,
                        channels));
            }
        }
        return table;
    }
}
