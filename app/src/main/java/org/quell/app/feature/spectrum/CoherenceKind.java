package org.quell.app.feature.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SegmentOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.format.internal.npy.ResultArray;
import org.quell.internal.files.Csv;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.Welch;
import org.quell.statistics.internal.spectral.Coherence;
import org.quell.statistics.internal.spectral.Pairs;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.SpectralAxes;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell analyse coherence}. */
@Command(description = "Magnitude-squared coherence between channels: over pairs as a table, or of each pair as .npy.")
final class CoherenceKind extends WelchKind implements AnalyseKind.Table, AnalyseKind.Array {
    @Mixin
    private SegmentOption segment;

    @Option(names = "--by-distance", description = "In a table, the median in each class of the stations' distances.")
    private boolean byDistance;

    CoherenceKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        if (layout.channelCount() < 2) {
            throw new DataException(Pairs.TOO_FEW);
        }
        segment.check(layout, span, Spectra.SHORTEST_SAMPLES, 1.5);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Coherence coherence = measure(result).sides().get(0).result();
        return byDistance ? distances(coherence) : spread(coherence);
    }

    @Override
    public List<Figure> figures(Waveforms.Result result, Page page) {
        CoherenceMeasurement.Measured measured = measure(result);
        return List.of(new CoherenceMeasurement(byDistance)
                .figure(
                        result.alone(measured.sides().get(0).result()),
                        measured.pairs(),
                        new SpectralAxes(true, measured.band())));
    }

    private CoherenceMeasurement.Measured measure(Waveforms.Result result) {
        List<ChannelId> ids = ids(result.last());
        if (byDistance
                && Pairs.of(ids, ids, result.project().stations()).list().stream()
                        .allMatch(pair -> Double.isNaN(pair.metres()))) {
            throw new UsageException("--by-distance: needs the stations' places. Give them with --stations.");
        }
        double seconds = segment(result);
        requireSpans(result, seconds, "segment");
        CoherenceMeasurement.Measured measured = new CoherenceMeasurement(byDistance)
                .measure(
                        result.scope(),
                        new CoherenceMeasurement.Settings(
                                seconds, ids, result.last().sampling().samples(seconds)),
                        result.work(terminal));
        if (measured.pairs().list().size() < measured.pairs().possible()) {
            terminal.warn(List.of("The table is of " + measured.pairs().describe() + ". A .npy output has them all."));
        }
        return measured;
    }

    @Override
    public ResultArray array(Waveforms.Result result) {
        if (byDistance) {
            throw new UsageException("--by-distance: gives a table, so OUT must end in .csv");
        }
        List<ChannelId> ids = ids(result.last());
        requireSpans(result, segment(result), "segment");
        Welch welch = new Welch(result.last().sampling(), segment(result));
        return new ResultArray(
                "magnitude-squared coherence",
                result.last().layout().channels(),
                List.of(
                        new ResultArray.Axis(
                                "other channel",
                                "",
                                ids.stream().map(ChannelId::toString).toList()),
                        frequencies(welch.bins(), bin -> bin * welch.binHz())),
                Map.of("segment", segment(result)),
                sink -> fill(result, ids, welch.bins(), sink));
    }

    /** Square blocks of the matrix bound the memory, and each reads few channels. */
    private void fill(Waveforms.Result result, List<ChannelId> ids, int bins, ResultArray.Sink sink) {
        int side = (int) Math.sqrt(Pairs.most(bins));
        int count = ids.size();
        Layout layout = result.last().layout();
        for (int top = 0; top < count; top += side) {
            for (int left = top; left < count; left += side) {
                List<Pairs.Pair> pairs = new ArrayList<>();
                for (int i = top; i < Math.min(count, top + side); i++) {
                    for (int j = Math.max(i, left); j < Math.min(count, left + side); j++) {
                        pairs.add(new Pairs.Pair(ids.get(i), ids.get(j), Double.NaN));
                    }
                }
                terminal.report("Estimating coherence", 1 - Math.pow(1 - top / (double) count, 2));
                Coherence coherence =
                        Coherence.estimate(result.last(), pairs, result.measured(), segment(result), Progress.NONE);
                IntStream.range(0, pairs.size()).forEach(pair -> {
                    long i = layout.indexOf(pairs.get(pair).one());
                    long j = layout.indexOf(pairs.get(pair).other());
                    float[] values = floats(bins, bin -> coherence.at(pair, bin));
                    sink.put((i * count + j) * bins, values);
                    sink.put((j * count + i) * bins, values);
                });
            }
        }
    }

    private static Csv spread(Coherence coherence) {
        Csv table = new Csv().row(List.of("frequency_hz", "p10", "median", "p90", "noise_level"));
        double level = coherence.noiseLevel();
        for (int bin = 0; bin < coherence.bins(); bin++) {
            Quantiles pairs = coherence.overPairs(bin);
            table.row(List.of(coherence.frequencyHz(bin), pairs.at(0.1), pairs.median(), pairs.at(0.9), level));
        }
        return table;
    }

    private static Csv distances(Coherence coherence) {
        Csv table = new Csv().row(List.of("from_m", "to_m", "pairs", "frequency_hz", "median", "noise_level"));
        double level = coherence.noiseLevel();
        for (Coherence.DistanceClass range : coherence.classes()) {
            for (int bin = 0; bin < coherence.bins(); bin++) {
                table.row(List.of(
                        range.fromMetres(),
                        range.toMetres(),
                        range.to() - range.from(),
                        coherence.frequencyHz(bin),
                        coherence.median(range, bin),
                        level));
            }
        }
        return table;
    }

    private double segment(Waveforms.Result result) {
        return segment.seconds(result, SegmentRule.COHERENCE);
    }
}
