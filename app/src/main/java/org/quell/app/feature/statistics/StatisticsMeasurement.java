package org.quell.app.feature.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Summary;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.higher.Histogram;
import org.quell.statistics.internal.higher.MeanCoherence;
import org.quell.statistics.internal.higher.Measure;
import org.quell.statistics.internal.higher.Normalisation;
import org.quell.statistics.internal.higher.Polyspectrum;
import org.quell.statistics.internal.higher.SlidingMoments;
import org.quell.statistics.internal.higher.Statistic;
import org.quell.statistics.internal.higher.StatisticMap;
import org.quell.statistics.internal.higher.StatisticWindows;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.StatisticsFigure;

/**
 * Station-by-time maps of the shown channels, or their summary. They follow the visible window rather than the
 * selection, so that a click can select a cell without the map shrinking to it.
 */
final class StatisticsMeasurement implements Measurement<StatisticsMeasurement.Settings, StatisticsMeasurement.Maps> {
    /** The windows of the moments, and the segments of the coherences, that can be chosen. */
    static final List<Double> LENGTHS_SECONDS = List.of(0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 60.0, 300.0);

    static final Setting<Statistic> STATISTIC =
            Setting.choice("statistic", List.of(Statistic.values()), Statistic.EXCESS_KURTOSIS);
    static final Setting<Double> WINDOW_SECONDS =
            Setting.choice("statisticsWindowSeconds", LENGTHS_SECONDS, SlidingMoments.USUAL_SECONDS);
    static final Setting<Double> SEGMENT_SECONDS =
            Setting.choice("statisticsSegmentSeconds", LENGTHS_SECONDS, Polyspectrum.USUAL_SEGMENT_SECONDS);
    static final Setting<Normalisation> NORMALISATION =
            Setting.choice("statisticsNormalisation", List.of(Normalisation.values()), Normalisation.KIM_POWERS);

    /** Whether to map the whole recording, whatever is visible. */
    static final Setting<Boolean> WHOLE = Setting.flag("statisticsOfWholeRecording", false);

    /** Whether to summarise skewness and kurtosis in a table instead. */
    static final Setting<Boolean> TABULATED =
            Setting.flag("statisticsTable", false).storedOnly();

    private static final int FEWEST_COLUMNS = 4;
    private static final int MOST_CELLS = 200_000;
    private static final int MOST_COLUMNS = 4096;

    /** A little more than the hour of 51 channels at 500 Hz that Birnie et al. (2016) map. */
    private static final double MOST_SAMPLES = 1e8;

    /** With a {@code picked} channel and span, that cell is outlined and has its histogram. */
    record Settings(StatisticWindows windows, Optional<Scope> picked, boolean tabulated) {}

    /** The maps, which are the figure's first panels, and the table if it was asked for. */
    record Maps(
            Figure figure,
            String caption,
            Settings settings,
            List<StatisticsFigure.Sheet> sheets,
            List<MomentColumns.Row> table)
            implements Picture {}

    @Override
    public String activity() {
        return "Measuring windows";
    }

    @Override
    public List<Setting<?>> choices() {
        return List.of(STATISTIC, WINDOW_SECONDS, SEGMENT_SECONDS, NORMALISATION, WHOLE, TABULATED);
    }

    @Override
    public Scope scope(ViewState view) {
        Scope plain = view.scope();
        StatisticWindows windows = windows(view);
        // By length alone, so that panning does not flip between the window and the whole.
        Sampling sampling = plain.after().recording().sampling();
        Measure measure = windows.measure(sampling);
        boolean few =
                sampling.samples(view.window().seconds()) < measure.length() + (long) FEWEST_COLUMNS * measure.hop();
        Scope mapped = new Scope(
                        view.snapshot(),
                        view.comparison(),
                        plain.ids(),
                        view.get(WHOLE) || few ? whole(plain) : view.window(),
                        false)
                .on(view.channels().shown());
        // A map through time keeps to the window, and one of the moments shows where the glitches are.
        return view.get(TABULATED)
                ? mapped.summarising(view.summary()).on(mapped.ids())
                : windows.statistic().isCoherence() ? withoutGlitches(mapped, view) : mapped;
    }

    @Override
    public Settings settings(ViewState view, Scope scope) {
        return new Settings(
                windows(view),
                Optional.of(view.scope())
                        .filter(one -> one.selected() && one.ids().size() == 1 && !view.get(TABULATED))
                        .map(one -> withoutGlitches(one, view)),
                view.get(TABULATED));
    }

    @Override
    public Maps measure(Scope scope, Settings settings, Work work) {
        return scope.measuring(settings.windows.seconds(), "window", () -> maps(scope, settings, work));
    }

    @Override
    public Picture picture(Maps maps, SettingValues choices) {
        return maps.settings.tabulated
                ? MomentColumns.ON_PAGE.picture("Skewness and kurtosis of the windows", maps.caption, maps.table)
                : maps;
    }

    private static StatisticWindows windows(ViewState view) {
        Statistic shown = view.get(TABULATED) ? Statistic.EXCESS_KURTOSIS : view.get(STATISTIC);
        return new StatisticWindows(
                shown, view.get(shown.isCoherence() ? SEGMENT_SECONDS : WINDOW_SECONDS), view.get(NORMALISATION));
    }

    private static Interval whole(Scope scope) {
        return new Interval(0, scope.snapshot().source().durationSeconds());
    }

    private static Scope withoutGlitches(Scope scope, ViewState view) {
        return scope.summarising(new Summary(Optional.empty(), view.summary().glitches()));
    }

    private static Maps maps(Scope scope, Settings settings, Work work) {
        List<Scope.Side> sides = scope.sides();
        List<StatisticsFigure.Sheet> sheets = new ArrayList<>();
        List<MomentColumns.Row> table = new ArrayList<>();
        int rows = scope.ids().size();
        for (Scope.Side side : sides) {
            double done = sheets.size();
            Measure measure = settings.windows.measure(side.recording().sampling());
            long stride = StatisticMap.strideFor(
                    measure, side.samples(scope.span()), rows, Math.min(MOST_COLUMNS, MOST_CELLS / rows), MOST_SAMPLES);
            StatisticMap map =
                    scope.map(side, measure, stride, work.part(done / sides.size(), (done + 1) / sides.size()));
            sheets.add(new StatisticsFigure.Sheet(side.title(), map, false));
            if (settings.tabulated) {
                MomentColumns.rows(side, map).stream()
                        .filter(row -> !row.summary().surrogate() || sheets.size() == sides.size())
                        .forEach(table::add);
            }
        }
        table.sort(Comparator.comparing(row -> row.summary().statistic()));
        StatisticMap last = sheets.get(sheets.size() - 1).map();
        sheets.add(new StatisticsFigure.Sheet("Gaussian surrogate", last, true));
        Optional<StatisticsFigure.Outline> outline = settings.picked
                .map(one -> new StatisticsFigure.Outline(
                        scope.ids().indexOf(one.ids().get(0)),
                        one.span().fromSeconds(),
                        one.span().toSeconds()))
                .filter(box -> box.row() >= 0);
        return new Maps(
                StatisticsFigure.of(
                        sheets,
                        settings.windows.statistic(),
                        outline,
                        settings.picked.flatMap(StatisticsMeasurement::histogram)),
                caption(scope, settings, last),
                settings,
                List.copyOf(sheets),
                List.copyOf(table));
    }

    private static Optional<Panel> histogram(Scope one) {
        Scope.Side side = one.sides().get(one.sides().size() - 1);
        Layout layout = side.recording().layout();
        int index = side.indices(one.ids())[0];
        Excerpts excerpts = one.excerpts(MeanCoherence.USUAL_SEGMENTS);
        String name = Labels.channels(ChannelLists.ids(layout)).get(index) + (excerpts.isWhole() ? "" : " (excerpts)");
        return Histogram.of(side.recording(), index, excerpts.spans(layout))
                .map(histogram -> StatisticsFigure.histogram(
                        name, layout.channels().get(index).unit(), histogram, side.ink()));
    }

    private static String caption(Scope scope, Settings settings, StatisticMap map) {
        String extent = scope.types().isPresent()
                ? "Over " + scope.describe(scope.wanted())
                : scope.span().equals(whole(scope))
                        ? "Whole recording"
                        : "The visible " + Labels.duration(scope.span().seconds());
        Sampling sampling = map.sampling();
        String windows = map.measure() instanceof MeanCoherence mean
                ? mean.segments() + " × " + Labels.duration(sampling.seconds(mean.segmentSamples())) + " on a "
                        + Numbers.format(mean.gridHz(sampling), 3) + " Hz grid"
                : Labels.duration(sampling.seconds(map.measure().length())) + " windows, half overlapping";
        long skipped = map.values(settings.windows.statistic(), false)
                .filter(Double::isNaN)
                .count();
        return (map.stride() == 1 ? "" : "One window in " + map.stride() + ". ") + extent + "; " + windows
                + (skipped == 0 || scope.types().isPresent() ? "" : "; " + skipped + " skipped for gaps or no signal")
                + notes(scope, settings);
    }

    private static String notes(Scope scope, Settings settings) {
        String own = scope.notes(scope.wanted(), settings.windows.seconds());
        return !own.isEmpty()
                ? own
                : settings.picked
                        .map(one -> one.notes(one.excerpts(MeanCoherence.USUAL_SEGMENTS), 0))
                        .filter(note -> !note.isEmpty())
                        .map(note -> note + " in the histogram")
                        .orElse("");
    }
}
