package org.quell.app.feature.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SegmentOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.measurement.Scope;
import org.quell.format.internal.npy.ResultArray;
import org.quell.internal.files.Csv;
import org.quell.recording.Channel;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.DefaultSegments;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.SpectralAxes;
import org.quell.viewer.internal.plot.SpectrumFigure;
import org.quell.viewer.internal.plot.Titled;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse psd}. */
@Command(description = "Each channel's Welch power spectral density, in its unit squared per hertz.")
final class PsdKind extends WelchKind implements AnalyseKind.Table, AnalyseKind.Array {
    @Option(names = "--segment", paramLabel = "SECONDS", description = "The length of a segment. Default: 1.")
    private double segmentSeconds = DefaultSegments.IN_COMMAND_SECONDS;

    PsdKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        SegmentOption.checkSegment(segmentSeconds, layout.sampling(), span, Spectra.SHORTEST_SAMPLES, 1);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        if (TypeSpectraMeasurement.suits(result.types())) {
            return medians(byType(result));
        }
        Spectra spectra = spectra(result, segmentSeconds);
        Csv table = new Csv()
                .row(Stream.concat(
                                Stream.of("frequency_hz"),
                                spectra.channels().stream().map(Channel::id))
                        .toList());
        for (int bin = 0; bin < spectra.bins(); bin++) {
            List<Double> row = new ArrayList<>(List.of(spectra.frequencyHz(bin)));
            for (int channel = 0; channel < spectra.channels().size(); channel++) {
                row.add(spectra.density(channel, bin));
            }
            table.row(row);
        }
        return table;
    }

    @Override
    public ResultArray array(Waveforms.Result result) {
        if (TypeSpectraMeasurement.suits(result.types())) {
            throw new UsageException("--type: several types give a table or a figure, not a .npy");
        }
        Spectra spectra = spectra(result, segmentSeconds);
        return new ResultArray(
                "power spectral density",
                spectra.channels(),
                List.of(frequencies(spectra.bins(), spectra::frequencyHz)),
                Map.of("segment", segmentSeconds),
                sink -> IntStream.range(0, spectra.channels().size())
                        .forEach(row -> sink.put(
                                (long) row * spectra.bins(),
                                floats(spectra.bins(), bin -> spectra.density(row, bin)))));
    }

    @Override
    public List<Figure> figures(Waveforms.Result result, Page page) {
        SpectralAxes axes = new SpectralAxes(true, result.scope().keptBand());
        if (TypeSpectraMeasurement.suits(result.types())) {
            String stage = result.over(result.stages(), Optional.empty()).side().title();
            return List.of(SpectrumFigure.several(List.of(new Titled<>(stage, Ink.AFTER, byType(result))), axes));
        }
        return List.of(SpectrumFigure.single(
                spectra(result, segmentSeconds), result.side().title(), axes, true));
    }

    private List<Titled<Spectra>> byType(Waveforms.Result result) {
        requireSpans(result, segmentSeconds, "segment");
        Scope scope = result.scope();
        List<Scope> each = TypeSpectraMeasurement.each(scope, scope.summary(), scope.ids());
        return new TypeSpectraMeasurement()
                .measure(scope, new TypeSpectraMeasurement.Settings(segmentSeconds, each), result.work(terminal))
                .sides()
                .get(0)
                .result();
    }

    /** Each type's curve: the median of its channels' levels, as a density. */
    private static Csv medians(List<Titled<Spectra>> types) {
        Csv table = new Csv()
                .row(Stream.concat(Stream.of("frequency_hz"), types.stream().map(Titled::title))
                        .toList());
        Spectra first = types.get(0).result();
        IntStream.range(0, first.bins())
                .forEach(bin -> table.row(Stream.concat(
                                Stream.of(first.frequencyHz(bin)),
                                types.stream().map(type -> median(type.result(), bin)))
                        .toList()));
        return table;
    }

    private static double median(Spectra spectra, int bin) {
        return Math.exp(Quantiles.of(IntStream.range(0, spectra.channels().size())
                        .mapToDouble(row -> Math.log(spectra.density(row, bin)))
                        .filter(Double::isFinite))
                .median());
    }
}
