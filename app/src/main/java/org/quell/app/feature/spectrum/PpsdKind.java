package org.quell.app.feature.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SegmentOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.format.internal.npy.ResultArray;
import org.quell.internal.Numbers;
import org.quell.internal.files.Csv;
import org.quell.recording.Channel;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.spectral.LevelCounts;
import org.quell.statistics.internal.spectral.Peterson;
import org.quell.statistics.internal.spectral.Ppsd;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.PpsdFigure;
import org.quell.viewer.internal.plot.SpectralAxes;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell analyse ppsd}. */
@Command(description = "Each channel's probabilistic PSD in decibels: of acceleration, if the responses are known.")
final class PpsdKind extends WelchKind implements AnalyseKind.Table, AnalyseKind.Array {
    private static final List<Integer> PERCENTILES = List.of(5, 10, 25, 50, 75, 90, 95);
    private static final double WIDEST_OCTAVES = 3;

    @Mixin
    private SegmentOption segment;

    @Option(
            names = "--smoothing",
            paramLabel = "OCTAVES",
            description = "The width of the bands that power is averaged over. Default: 0.125.")
    private double smoothingOctaves = Ppsd.STEP_OCTAVES;

    PpsdKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        segment.check(layout, span, Ppsd.SHORTEST_SAMPLES, Ppsd.SEGMENTS_LONG);
        if (!(smoothingOctaves >= 0 && smoothingOctaves <= WIDEST_OCTAVES)) {
            throw new UsageException("--smoothing: must be from 0 to " + Numbers.format(WIDEST_OCTAVES) + " octaves");
        }
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Ppsd ppsd = estimate(result);
        List<Object> heading = new ArrayList<>(List.of("channel", "frequency_hz"));
        PERCENTILES.forEach(percent -> heading.add("p" + percent + "_db"));
        heading.addAll(List.of("nlnm_db", "nhnm_db", "unit", "windows", "skipped_gaps", "skipped_flat"));
        Csv table = new Csv().row(heading);
        List<List<Double>> models = IntStream.range(0, ppsd.bands())
                .mapToObj(band -> Stream.of(Peterson.values())
                        .map(model -> ppsd.lack().isEmpty() ? model.decibels(ppsd.frequencyHz(band)) : Double.NaN)
                        .toList())
                .toList();
        List<Channel> channels = ppsd.channels();
        for (int row = 0; row < channels.size(); row++) {
            Ppsd.Tally tally = ppsd.tally(row);
            for (int band = 0; band < ppsd.bands(); band++) {
                LevelCounts levels = ppsd.levels(row, band);
                List<Object> cells = new ArrayList<>(List.of(channels.get(row).id(), ppsd.frequencyHz(band)));
                PERCENTILES.forEach(percent -> cells.add(levels.quantileDb(percent / 100.0)));
                cells.addAll(models.get(band));
                cells.addAll(List.of(channels.get(row).unit(), tally.used(), tally.gaps(), tally.flat()));
                table.row(cells);
            }
        }
        return table;
    }

    @Override
    public ResultArray array(Waveforms.Result result) {
        Ppsd ppsd = estimate(result);
        int bands = ppsd.bands();
        Quantiles ends = Quantiles.of(2 * bands, i -> ppsd.pooled(i / 2).quantileDb(i % 2));
        int lowest = (int) Math.floor(ends.at(0));
        int count = (int) Math.ceil(ends.at(1)) - lowest;
        int rows = ppsd.channels().size();
        return new ResultArray(
                "share of windows at each power spectral density",
                ppsd.channels(),
                List.of(
                        frequencies(bands, ppsd::frequencyHz),
                        new ResultArray.Axis(
                                "level",
                                "dB",
                                IntStream.range(0, count)
                                        .mapToObj(i -> lowest + i + 0.5)
                                        .toList())),
                Map.of(
                        "segment", segment(result),
                        "smoothing", smoothingOctaves,
                        "windows",
                                IntStream.range(0, rows).mapToObj(ppsd::tally).toList()),
                sink -> IntStream.range(0, rows * bands)
                        .forEach(cell -> sink.put(
                                (long) cell * count,
                                floats(
                                        count,
                                        i -> ppsd.levels(cell / bands, cell % bands)
                                                .share(lowest + i)))));
    }

    @Override
    public List<Figure> figures(Waveforms.Result result, Page page) {
        return List.of(PpsdFigure.of(
                result.alone(estimate(result)),
                new SpectralAxes(true, result.scope().keptBand())));
    }

    private double segment(Waveforms.Result result) {
        return segment.seconds(result, SegmentRule.PROBABILITY);
    }

    private Ppsd estimate(Waveforms.Result result) {
        requireSpans(result, Ppsd.SEGMENTS_LONG * segment(result), "window");
        Ppsd ppsd = new PpsdMeasurement()
                .measure(result.scope(), new Ppsd.Settings(segment(result), smoothingOctaves), result.work(terminal))
                .last();
        terminal.warn(ppsd.lack().stream().toList());
        if (ppsd.tally().gaps() + ppsd.tally().flat() > 0) {
            terminal.warn(List.of("Over all channels: " + PpsdFigure.describe(ppsd.tally()) + "."));
        }
        return ppsd;
    }
}
