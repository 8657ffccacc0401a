package org.quell.app.feature.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Summary;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.app.session.results.SummaryOptions;
import org.quell.history.internal.Stage;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.higher.Histogram;
import org.quell.statistics.internal.higher.MeanCoherence;
import org.quell.statistics.internal.higher.Measure;
import org.quell.statistics.internal.higher.MomentSummary;
import org.quell.statistics.internal.higher.Normalisation;
import org.quell.statistics.internal.higher.Polyspectrum;
import org.quell.statistics.internal.higher.SlidingMoments;
import org.quell.statistics.internal.higher.Statistic;
import org.quell.statistics.internal.higher.StatisticMap;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.StatisticsFigure;
import org.quell.work.Cache;
import org.quell.work.Progress;

/**
 * Station-by-time maps of the shown channels. They follow the visible window rather than the selection, so that a
 * click can select a cell without the map shrinking to it.
 */
public final class Statistics {
    /** The windows of the moments, and the segments of the coherences, that can be chosen. */
    public static final List<Double> LENGTHS_SECONDS = List.of(0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 60.0, 300.0);

    private static final int FEWEST_COLUMNS = 4;
    private static final int FEWEST_SAMPLES = 16;
    private static final int MOST_SAMPLES_IN_SEGMENT = 16_384;
    private static final int MOST_CELLS = 200_000;
    private static final int MOST_COLUMNS = 4096;

    /** A little more than the hour of 51 channels at 500 Hz that Birnie et al. (2016) map. */
    private static final double MOST_SAMPLES = 1e8;

    private final Session session;
    private final Analysis<Maps> analysis;
    private final ObjectProperty<Statistic> statistic = new SimpleObjectProperty<>(Statistic.EXCESS_KURTOSIS);
    private final ObjectProperty<Double> windowSeconds = new SimpleObjectProperty<>(SlidingMoments.USUAL_SECONDS);
    private final ObjectProperty<Double> segmentSeconds =
            new SimpleObjectProperty<>(Polyspectrum.USUAL_SEGMENT_SECONDS);
    private final ObjectProperty<Normalisation> normalisation = new SimpleObjectProperty<>(Normalisation.KIM_POWERS);
    private final BooleanProperty whole = new SimpleBooleanProperty();
    private final BooleanProperty tabulated = new SimpleBooleanProperty();

    /** A row of the table, and the data that it is of. */
    public record Row(String data, MomentSummary summary) {}

    /** The maps, which are the figure's first panels, and the table if it was asked for. */
    public record Maps(Figure figure, String caption, List<StatisticsFigure.Sheet> sheets, List<Row> table)
            implements Picture {}

    public Statistics(Session session, ObservableValue<Boolean> onScreen) {
        this.session = session;
        analysis = new Analysis<>(
                session,
                onScreen,
                "Measuring windows",
                this::plan,
                statistic,
                windowSeconds,
                segmentSeconds,
                normalisation,
                whole,
                tabulated,
                SummaryOptions.of(session).choice());
        Remembered kept = session.remembered();
        kept.choice("statistic", List.of(Statistic.values()), statistic::get, statistic::set);
        kept.choice("statisticsWindowSeconds", LENGTHS_SECONDS, windowSeconds::get, windowSeconds::set);
        kept.choice("statisticsSegmentSeconds", LENGTHS_SECONDS, segmentSeconds::get, segmentSeconds::set);
        kept.choice("statisticsNormalisation", List.of(Normalisation.values()), normalisation::get, normalisation::set);
        kept.flag("statisticsOfWholeRecording", whole);
        kept.flag("statisticsTable", tabulated);
    }

    public Analysis<Maps> analysis() {
        return analysis;
    }

    public ObjectProperty<Statistic> statistic() {
        return statistic;
    }

    public ObjectProperty<Double> windowSeconds() {
        return windowSeconds;
    }

    public ObjectProperty<Double> segmentSeconds() {
        return segmentSeconds;
    }

    public ObjectProperty<Normalisation> normalisation() {
        return normalisation;
    }

    /** Whether to map the whole recording, whatever is visible. */
    public BooleanProperty whole() {
        return whole;
    }

    /** Whether to summarise skewness and kurtosis in a table instead. */
    public BooleanProperty tabulated() {
        return tabulated;
    }

    /** Moves the selection to the cell at a point of a panel, if that is a map. */
    public void pick(int panel, double seconds, double track) {
        analysis.result().get().filter(maps -> panel < maps.sheets.size()).ifPresent(maps -> {
            StatisticMap map = maps.sheets.get(panel).map();
            int column = Series.of(map.columns() - 1, edge -> map.edgeSeconds(edge + 1))
                    .countUpTo(seconds);
            int row = (int) Math.max(0, Math.min(map.channels().size() - 1, Math.round(track)));
            ChannelId id = map.channels().get(row).id();
            Span samples = map.samples(column);
            Interval span = new Interval(
                    map.sampling().seconds(samples.from()), map.sampling().seconds(samples.to()));
            session.channels().selected().set(Set.of(id));
            session.channels().reveal(id);
            session.viewport().select(span);
            Interval visible = session.viewport().window().get();
            if (span.middleSeconds() < visible.fromSeconds() || span.middleSeconds() > visible.toSeconds()) {
                session.viewport().centreOn(span.middleSeconds());
            }
        });
    }

    private Request plan(Scope scope) {
        Statistic shown = tabulated.get() ? Statistic.EXCESS_KURTOSIS : statistic.get();
        Choice choice =
                new Choice(shown, (shown.isCoherence() ? segmentSeconds : windowSeconds).get(), normalisation.get());
        Interval visible = session.viewport().window().get();
        Interval all = new Interval(0, scope.snapshot().source().durationSeconds());
        // By length alone, so that panning does not flip between the two.
        Sampling sampling = scope.after().recording().sampling();
        Measure measure = choice.measure(sampling);
        boolean few = sampling.samples(visible.seconds()) < measure.length() + (long) FEWEST_COLUMNS * measure.hop();
        List<ChannelId> ids =
                ChannelLists.inBoth(scope.snapshot(), session.channels().shown().get());
        Scope mapped = new Scope(
                scope.snapshot(),
                scope.comparison(),
                ids.isEmpty() ? scope.ids() : ids,
                whole.get() || few ? all : visible,
                false);
        // A map through time keeps to the window, and one of the moments shows where the glitches are.
        Summary summary = SummaryOptions.of(session).choice().get();
        Summary glitchless = new Summary(Optional.empty(), summary.glitches());
        Scope measured = tabulated.get()
                ? mapped.summarising(summary).on(mapped.ids())
                : shown.isCoherence() ? mapped.summarising(glitchless) : mapped;
        String extent = measured.types().isPresent()
                ? "Over " + measured.describe(measured.wanted())
                : mapped.span().equals(all) ? "Whole recording" : "The visible " + Labels.duration(visible.seconds());
        Optional<Scope> picked = Optional.of(scope)
                .filter(one -> one.selected() && one.ids().size() == 1 && !tabulated.get())
                .map(one -> one.summarising(glitchless));
        return new Request(measured, extent, choice, picked, tabulated.get(), session.cache());
    }

    private record Choice(Statistic statistic, double seconds, Normalisation normalisation) {
        Measure measure(Sampling sampling) {
            long samples = Math.max(FEWEST_SAMPLES, sampling.samples(seconds));
            return statistic.isCoherence()
                    ? MeanCoherence.onGrid(
                            statistic,
                            (int) Math.min(MOST_SAMPLES_IN_SEGMENT, samples),
                            MeanCoherence.USUAL_SEGMENTS,
                            MeanCoherence.usualFrequencies(statistic),
                            normalisation)
                    : new SlidingMoments((int) Math.min(SlidingMoments.LONGEST_SAMPLES, samples));
        }
    }

    private record Request(
            Scope scope, String extent, Choice choice, Optional<Scope> picked, boolean tabulated, Cache cache)
            implements Analysis.Request<Maps> {
        @Override
        public Maps compute(Progress progress) {
            return scope.measuring(choice.seconds, "window", () -> maps(progress));
        }

        private Maps maps(Progress progress) {
            List<Scope.Side> sides = scope.sides();
            List<StatisticsFigure.Sheet> sheets = new ArrayList<>();
            List<Row> table = new ArrayList<>();
            for (Scope.Side side : sides) {
                double done = sheets.size();
                StatisticMap map = map(side, progress.part(done / sides.size(), (done + 1) / sides.size()));
                sheets.add(new StatisticsFigure.Sheet(side.title(), map, false));
                if (tabulated) {
                    MomentSummary.table(map).stream()
                            .filter(row -> !row.surrogate() || sheets.size() == sides.size())
                            .forEach(row -> table.add(new Row(row.surrogate() ? "Gaussian" : side.title(), row)));
                }
            }
            table.sort(Comparator.comparing(row -> row.summary.statistic()));
            StatisticMap last = sheets.get(sheets.size() - 1).map();
            sheets.add(new StatisticsFigure.Sheet("Gaussian surrogate", last, true));
            Optional<StatisticsFigure.Outline> outline = picked.map(one -> new StatisticsFigure.Outline(
                            scope.ids().indexOf(one.ids().get(0)),
                            one.span().fromSeconds(),
                            one.span().toSeconds()))
                    .filter(box -> box.row() >= 0);
            Optional<Panel> histogram = picked.flatMap(Request::histogram);
            return new Maps(
                    StatisticsFigure.of(sheets, choice.statistic, outline, histogram),
                    caption(last),
                    List.copyOf(sheets),
                    List.copyOf(table));
        }

        private StatisticMap map(Scope.Side side, Progress progress) {
            Measure measure = choice.measure(side.recording().sampling());
            Span span = side.samples(scope.span());
            int rows = scope.ids().size();
            long stride = StatisticMap.strideFor(
                    measure, span, rows, Math.min(MOST_COLUMNS, MOST_CELLS / rows), MOST_SAMPLES);
            Stage stage = scope.types().map(types -> types.alone(side.stage())).orElse(side.stage());
            StatisticMap map = new StatisticMap(
                    stage.recording(),
                    side.indices(scope.ids()),
                    span,
                    measure,
                    stride,
                    cache.scope(stage.key()),
                    progress);
            scope.types().ifPresent(types -> types.requireWindow(map));
            return map;
        }

        private static Optional<Panel> histogram(Scope one) {
            Scope.Side side = one.sides().get(one.sides().size() - 1);
            Layout layout = side.recording().layout();
            int index = side.indices(one.ids())[0];
            Excerpts excerpts = one.excerpts(MeanCoherence.USUAL_SEGMENTS);
            String name =
                    Labels.channels(ChannelLists.ids(layout)).get(index) + (excerpts.isWhole() ? "" : " (excerpts)");
            return Histogram.of(side.recording(), index, excerpts.spans(layout))
                    .map(histogram -> StatisticsFigure.histogram(
                            name, layout.channels().get(index).unit(), histogram, side.ink()));
        }

        private String notes() {
            String own = scope.notes(scope.wanted(), choice.seconds);
            return !own.isEmpty()
                    ? own
                    : picked.map(one -> one.notes(one.excerpts(MeanCoherence.USUAL_SEGMENTS), 0))
                            .filter(note -> !note.isEmpty())
                            .map(note -> note + " in the histogram")
                            .orElse("");
        }

        private String caption(StatisticMap map) {
            Sampling sampling = map.sampling();
            String windows = map.measure() instanceof MeanCoherence mean
                    ? mean.segments() + " × " + Labels.duration(sampling.seconds(mean.segmentSamples())) + " on a "
                            + Numbers.format(mean.gridHz(sampling), 3) + " Hz grid"
                    : Labels.duration(sampling.seconds(map.measure().length())) + " windows, half overlapping";
            long skipped =
                    map.values(choice.statistic, false).filter(Double::isNaN).count();
            return (map.stride() == 1 ? "" : "One window in " + map.stride() + ". ") + extent + "; " + windows
                    + (skipped == 0 || scope.types().isPresent()
                            ? ""
                            : "; " + skipped + " skipped for gaps or no signal")
                    + notes()
                    + (tabulated || picked.isPresent() ? "" : ". Click a cell for its histogram");
        }
    }
}
