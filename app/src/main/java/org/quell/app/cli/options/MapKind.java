package org.quell.app.cli.options;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Work;
import org.quell.format.internal.npy.ResultArray;
import org.quell.internal.Numbers;
import org.quell.internal.files.Csv;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.Measure;
import org.quell.statistics.internal.higher.StatisticMap;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.StatisticsFigure;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** A kind of {@code quell analyse} that measures every channel window by window, beside its Gaussian surrogate. */
public abstract class MapKind extends SummaryKind implements AnalyseKind.Table, AnalyseKind.Array {
    public MapKind(Terminal terminal) {
        super(terminal);
    }

    /** The measure that the options ask for, unless they do not suit the span. */
    public abstract Measure measure(Sampling sampling, Span span);

    public abstract Map<String, ?> settings(StatisticMap map);

    @Override
    public final void check(Layout layout, Span span) {
        measure(layout.sampling(), span);
    }

    public static StatisticMap map(Waveforms.Result result, Measure measure, Progress progress) {
        Scope scope = result.scope();
        return scope.map(scope.after(), measure, 1, new Work(progress, result.warnings(), Cache.withBudget(0)));
    }

    /** The samples in an option's duration, unless they are too few or too many. */
    public static int samples(String option, double seconds, Sampling sampling, int least, long most) {
        long samples = sampling.samples(seconds);
        if (most < least) {
            throw new UsageException(option + ": the span is too short for even the least, "
                    + Numbers.format(sampling.seconds(least), 6) + " s");
        }
        if (samples < least || samples > most) {
            throw new UsageException(option + ": must be from " + Numbers.format(sampling.seconds(least), 6) + " to "
                    + Numbers.format(sampling.seconds(most), 6) + " s here");
        }
        return (int) samples;
    }

    @Override
    public final Csv table(Waveforms.Result result) {
        StatisticMap map = map(result, measure(result.last().sampling(), result.span()), terminal);
        Csv table = new Csv()
                .row(Stream.concat(Stream.of("channel", "from_seconds", "to_seconds"), names(map).stream())
                        .toList());
        for (int row = 0; row < map.channels().size(); row++) {
            for (int column = 0; column < map.columns(); column++) {
                Span span = map.samples(column);
                List<Object> cells = new ArrayList<>(List.of(
                        map.channels().get(row).id(),
                        map.sampling().seconds(span.from()),
                        map.sampling().seconds(span.to())));
                values(map, row, column).forEach(cells::add);
                table.row(cells);
            }
        }
        return table;
    }

    @Override
    public final ResultArray array(Waveforms.Result result) {
        StatisticMap map = map(result, measure(result.last().sampling(), result.span()), terminal);
        List<String> names = names(map);
        List<Double> starts = IntStream.range(0, map.columns())
                .mapToObj(column -> map.sampling().seconds(map.samples(column).from()))
                .toList();
        List<ResultArray.Axis> axes = List.of(
                new ResultArray.Axis("window start", "s", starts), new ResultArray.Axis("statistic", "", names));
        return new ResultArray("window statistics", map.channels(), axes, settings(map), sink -> {
            for (int row = 0; row < map.channels().size(); row++) {
                FloatBuffer values = FloatBuffer.allocate(map.columns() * names.size());
                for (int column = 0; column < map.columns(); column++) {
                    values(map, row, column).forEach(value -> values.put((float) value));
                }
                sink.put((long) row * values.capacity(), values.array());
            }
        });
    }

    @Override
    public final List<Figure> figures(Waveforms.Result result, Page page) {
        StatisticMap map = map(result, measure(result.last().sampling(), result.span()), terminal);
        List<StatisticsFigure.Sheet> sheets = List.of(
                new StatisticsFigure.Sheet(result.side().title(), map, false),
                new StatisticsFigure.Sheet("Gaussian surrogate", map, true));
        return map.measure().statistics().stream()
                .map(statistic -> StatisticsFigure.of(sheets, statistic, Optional.empty(), Optional.empty()))
                .toList();
    }

    private static List<String> names(StatisticMap map) {
        return Stream.of("", "surrogate_")
                .flatMap(prefix -> map.measure().statistics().stream().map(statistic -> prefix + statistic.word()))
                .toList();
    }

    private static DoubleStream values(StatisticMap map, int row, int column) {
        return Stream.of(false, true)
                .flatMapToDouble(surrogate -> map.measure().statistics().stream()
                        .mapToDouble(statistic -> map.get(statistic, surrogate, row, column)));
    }
}
