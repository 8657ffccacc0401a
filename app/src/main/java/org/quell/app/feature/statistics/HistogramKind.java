package org.quell.app.feature.statistics;

import java.util.Arrays;
import java.util.List;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SummaryKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.files.Csv;
import org.quell.recording.Channel;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.statistics.internal.higher.Histogram;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.StatisticsFigure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;

/** {@code quell analyse histogram}. */
@Command(description = "Each channel's amplitude histogram, with the Gaussian of the same mean and variance.")
final class HistogramKind extends SummaryKind implements AnalyseKind.Table {
    private static final int MOST_PANELS = 12;

    HistogramKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Csv table = new Csv().row(List.of("channel", "from", "to", "samples", "gaussian"));
        Layout layout = result.last().layout();
        for (int channel : layout.allChannels()) {
            terminal.report("Counting amplitudes", channel / (double) layout.channelCount());
            Histogram.of(result.last(), channel, result.spans()).ifPresent(histogram -> {
                for (int bin = 0; bin < histogram.bins(); bin++) {
                    double from = histogram.edge(bin);
                    double to = histogram.edge(bin + 1);
                    table.row(List.of(
                            layout.id(channel), from, to, histogram.samples(bin), histogram.gaussian((from + to) / 2)));
                }
            });
        }
        return table;
    }

    @Override
    public List<Figure> figures(Waveforms.Result result, Page page) {
        Layout layout = result.last().layout();
        List<String> names =
                Labels.channels(layout.channels().stream().map(Channel::id).toList());
        int most = page.widthMm() < Page.Preset.DOUBLE.page().widthMm() ? MOST_PANELS / 3 : MOST_PANELS;
        List<Panel> panels = Arrays.stream(layout.allChannels())
                .boxed()
                .flatMap(channel -> Histogram.of(result.last(), channel, result.spans())
                        .map(histogram -> StatisticsFigure.histogram(
                                names.get(channel),
                                layout.channels().get(channel).unit(),
                                histogram,
                                Ink.AFTER))
                        .stream())
                .limit(most)
                .toList();
        if (panels.isEmpty()) {
            throw new DataException("No channel has samples here that vary.");
        }
        if (panels.size() < layout.channelCount()) {
            result.warnings()
                    .add("The figure has " + panels.size() + " of the " + layout.channelCount()
                            + " channels. A .csv output has them all.");
        }
        return List.of(Figure.row(panels));
    }
}
