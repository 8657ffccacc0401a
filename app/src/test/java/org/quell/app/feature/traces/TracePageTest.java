package org.quell.app.feature.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quell.app.feature.Features;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.Summary;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.print.FigureNumbers;
import org.quell.viewer.internal.print.Page;
import org.quell.viewer.internal.print.Sheet;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class TracePageTest {
    private static final Page DOUBLE = Page.Preset.DOUBLE.page();
    private static final String WIDE = "low=1 high=35";
    private static final String NARROW = "low=20 high=21";

    /** Ten seconds of white noise down a borehole, with a channel every 10 m. */
    private record Borehole(int count, IntToDoubleFunction rms) implements Source {
        @Override
        public String title() {
            return "Borehole";
        }

        @Override
        public boolean synthetic() {
            return true;
        }

        @Override
        public Opened open(Cache cache, Progress progress, Warnings warnings) {
            Random random = new Random(1);
            float[][] rows = new float[count][1000];
            for (int i = 0; i < count * 1000; i++) {
                rows[i / 1000][i % 1000] = (float) (rms.applyAsDouble(i / 1000) * random.nextGaussian());
            }
            List<Station> stations = IntStream.range(0, count)
                    .mapToObj(k -> new Station("S" + (100 + k), 0, 0, -10.0 * (count - k)))
                    .toList();
            List<Channel> channels = stations.stream()
                    .map(station -> Channel.inCounts(new ChannelId("XX", station.code(), "", "DPZ")))
                    .toList();
            return new Opened(Recordings.of(channels, new Sampling(0, 100), rows), new Stations(stations), List.of());
        }
    }

    /** Both sides of a band-pass, with settings as {@code --set} takes them. */
    private static Figure draw(Borehole source, String band, String... settings) {
        Work work = new Work(Progress.NONE, new Warnings(), Cache.withBudget(1 << 26));
        Pipeline pipeline = new Pipeline(work.cache());
        Project project = pipeline.open(source, Progress.NONE)
                .withHistory(History.EMPTY.append(StepCatalog.installed().parse("bandpass " + band)));
        Snapshot snapshot =
                new Snapshot(project, pipeline.resolve(project, Progress.NONE), 1, OptionalInt.empty(), false);
        SettingValues values = SettingValues.DEFAULTS;
        for (String text : settings) {
            Setting<?> setting = Features.settings().stream()
                    .filter(each -> text.startsWith(each.key() + "="))
                    .findFirst()
                    .orElseThrow();
            values = values.withTyped(setting, text.substring(setting.key().length() + 1), snapshot);
        }
        List<ChannelId> shown = ChannelLists.listed(snapshot, "");
        ViewState view = new ViewState(
                snapshot,
                Comparison.SIDE_BY_SIDE,
                new ViewState.InView(shown, shown, Set.of(), shown),
                new Interval(0, 10),
                Optional.empty(),
                List.of(),
                Summary.PLAIN,
                values,
                List.of());
        return TraceMeasurement.onPage(view, DOUBLE, work).figure();
    }

    private static Panel side(Figure figure, int side) {
        return figure.cells().get(side).panel();
    }

    private static double fullScale(Figure figure, int side, int track) {
        return side(figure, side)
                .layers(Layer.Traces.class)
                .get(0)
                .tracks()
                .get(track)
                .fullScale();
    }

    @Test
    void thePageGrowsWithTheTracesUnlessItsHeightIsGiven() {
        for (int count : List.of(27, 60)) {
            Figure figure = draw(new Borehole(count, row -> 1), WIDE);
            assertThat(Sheet.trackPixels(figure, DOUBLE)).isGreaterThan(11);
            assertThat(Sheet.of(List.of(figure), DOUBLE).faults()).isEmpty();
            assertThat(Sheet.of(List.of(figure), new Page(178, OptionalDouble.of(60), 300, 8, "", 1, false, false))
                            .heightMm())
                    .isCloseTo(60, within(1e-9));
        }
    }

    @Test
    void tooManyTracesForWigglesAreAnImageUnlessWigglesAreAskedFor() {
        Borehole dense = new Borehole(250, row -> 1);
        assertThat(side(draw(dense, WIDE), 0).bar()).isPresent();
        assertThat(side(draw(dense, WIDE, "image=false"), 0).bar()).isEmpty();
    }

    @Test
    void sidesShareAScaleOnlyWhileBothCanBeRead() {
        Borehole even = new Borehole(8, row -> 1);
        Figure mild = draw(even, WIDE);
        assertThat(fullScale(mild, 1, 0)).isEqualTo(fullScale(mild, 0, 0));
        Figure harsh = draw(even, NARROW);
        double ratio = fullScale(harsh, 0, 0) / fullScale(harsh, 1, 0);
        assertThat(ratio).isGreaterThan(4);
        assertThat(side(harsh, 1).title()).endsWith("counts a track (×" + Numbers.format(ratio, 2) + ")");
        for (String fit : List.of("traceScale=after", "scaleToBefore=true", "scaleToBefore=false")) {
            Figure forced = draw(even, NARROW, fit);
            assertThat(fullScale(forced, 1, 0)).isEqualTo(fullScale(forced, 0, 0));
        }
    }

    @Test
    void aVeryLoudTraceIsReducedByTheFactorThatIsWrittenOnIt() {
        Figure figure = draw(new Borehole(8, row -> row == 3 ? 40 : 1), WIDE);
        assertThat(fullScale(figure, 0, 3) / fullScale(figure, 0, 0)).isCloseTo(50, within(1e-9));
        assertThat(side(figure, 0).layers()).contains(new Layer.Pins(List.of(Layer.Pin.ofTrack("÷50", 3, false))));
    }

    @Test
    void aBoreholesSectionIsAgainstDepthAndItsNumbersNameTheirChannels() {
        Borehole well = new Borehole(8, row -> 1);
        Figure figure = draw(well, WIDE, "sort=position", "recordSection=true", "tracks=3");
        assertThat(side(figure, 0).y().label()).isEqualTo("Depth (m)");
        assertThat(FigureNumbers.of(figure).stream()
                        .limit(3)
                        .map(trace ->
                                trace.name() + " " + trace.point().apply(0).get(1)))
                .containsExactly("S107 sample 10.0", "S106 sample 20.0", "S105 sample 30.0");
        assertThatThrownBy(() -> draw(well, WIDE, "sort=distance", "distanceFrom=event"))
                .hasMessageContaining("No event marker has a position");
    }
}
