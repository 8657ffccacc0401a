package org.quell.imaging.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.GeographicFrame;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.step.NoiseRanges;
import org.quell.synthetic.internal.Ricker;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class StackerTest {
    private static final double RATE_HZ = 250;
    private static final VelocityModel UNIFORM = VelocityModel.uniform(3000, OptionalDouble.empty());
    private static final VelocityModel LAYERED = new VelocityModel(List.of(
            new VelocityModel.Layer(0, 1800, OptionalDouble.empty()),
            new VelocityModel.Layer(-230, 3500, OptionalDouble.empty())));
    private static final Stations STATIONS = new Stations(IntStream.range(0, 12)
            .mapToObj(k -> new Station(
                    String.format(Locale.ROOT, "S%03d", k),
                    (300 + 50 * k) * Math.cos(2.4 * k),
                    (300 + 50 * k) * Math.sin(2.4 * k),
                    3.0 * k))
            .toList());
    private static final Grid GRID = Grid.parse("-200:200:50,-200:200:50,-800:-400:50");
    private static final Place SOURCE = new Place(50, -100, -600);

    private static Search.Prepared prepare(Recording input, VelocityModel velocity, Grid grid, Stack.Kind kind) {
        return new Search(
                        velocity,
                        Optional.of(grid),
                        Stack.of(kind),
                        Optional.of(Search.matching(NoiseRanges.parse("0..20"), 25, Optional.empty()))
                                .filter(filter -> kind == Stack.Kind.MATCHED))
                .on(input, id -> true, STATIONS, Cache.withBudget(1 << 26), Progress.NONE, new Warnings());
    }

    /** An event at 22 s, whose polarity may alternate. */
    private static Recording scene(
            VelocityModel velocity, double size, boolean alternating, DoubleUnaryOperator wavelet) {
        float[][] rows = Fixtures.whiteNoise(4, 12, 6500);
        for (int k = 0; k < 12; k++) {
            Place at = Place.of(STATIONS.list().get(k));
            double arrival = 22
                    + velocity.travelSeconds(
                            VelocityModel.Wave.P, SOURCE.upMetres(), at.upMetres(), SOURCE.offsetMetres(at));
            for (int i = 5000; i < 6500; i++) {
                rows[k][i] += (float)
                        ((alternating && k % 2 == 1 ? -size : size) * wavelet.applyAsDouble(i / RATE_HZ - arrival));
            }
        }
        return Fixtures.recording(RATE_HZ, rows);
    }

    @ParameterizedTest
    @EnumSource(names = {"SQUARED", "SEMBLANCE", "ONSET"})
    void equalsThePlainLoopAcrossChunksAndGaps(Stack.Kind kind) {
        float[][] rows = Fixtures.whiteNoise(1, 12, 4400);
        Arrays.fill(rows[3], 900, 1300, Float.NaN);
        Grid grid = Grid.parse("-100:100:200,0:0:1,-700:-300:400");
        Span origins = new Span(-30, 4300);
        Search.Prepared search = prepare(Fixtures.recording(RATE_HZ, rows), UNIFORM, grid, kind);
        Image image = search.image(1, origins, Progress.NONE);
        double[] curve = new double[origins.size()];
        Arrays.fill(curve, Double.NEGATIVE_INFINITY);
        for (int node = 0; node < grid.nodes(); node++) {
            Place place = Place.of(grid, node);
            int[] delays = search.spread().taps().stream()
                    .mapToInt(tap -> (int) Math.round(place.distanceMetres(tap.place()) / 3000 * RATE_HZ))
                    .toArray();
            double[] series = LongStream.range(origins.from(), origins.to())
                    .mapToDouble(origin -> naive(kind, rows, delays, (int) origin))
                    .toArray();
            Arrays.setAll(curve, i -> Math.max(curve[i], series[i]));
            assertThat(image.at(place)).isCloseTo(Arrays.stream(series).max().orElseThrow(), within(1e-3));
        }
        assertThat(IntStream.range(0, curve.length).mapToDouble(image::curve).toArray())
                .containsExactly(curve, within(1e-3));
    }

    @Test
    void countsOnlyTheOriginsWhoseFirstArrivalIsInASpan() {
        float[][] rows = Fixtures.whiteNoise(2, 12, 4400);
        Grid grid = Grid.parse("-100:100:200,0:0:1,-900:-100:400");
        Span arrivals = new Span(4090, 4100);
        Search.Prepared search = prepare(Fixtures.recording(RATE_HZ, rows), UNIFORM, grid, Stack.Kind.ONSET);
        Image image = search.image(1, new Span(-30, 4300), Optional.of(arrivals), Progress.NONE);
        for (int node = 0; node < grid.nodes(); node++) {
            Place place = Place.of(grid, node);
            int[] delays = search.spread().taps().stream()
                    .mapToInt(tap -> (int) Math.round(place.distanceMetres(tap.place()) / 3000 * RATE_HZ))
                    .toArray();
            int first = Arrays.stream(delays).min().orElseThrow();
            assertThat(image.at(place))
                    .isCloseTo(
                            LongStream.range(arrivals.from(), arrivals.to())
                                    .mapToDouble(
                                            arrival -> naive(Stack.Kind.ONSET, rows, delays, (int) arrival - first))
                                    .max()
                                    .orElseThrow(),
                            within(1e-3));
        }
        assertThat(image.curve(0)).isFinite();
    }

    private static double naive(Stack.Kind kind, float[][] rows, int[] delays, int origin) {
        if (kind == Stack.Kind.ONSET) {
            return IntStream.range(0, 12)
                    .mapToDouble(k -> Math.log(Math.max(
                            0.4, power(rows[k], origin + delays[k], 3) / power(rows[k], origin + delays[k] - 63, 63))))
                    .filter(Double::isFinite)
                    .sum();
        }
        double shared = 0;
        double all = 0;
        for (int lag = kind == Stack.Kind.SQUARED ? 0 : -5; lag < (kind == Stack.Kind.SQUARED ? 1 : 5); lag++) {
            int at = origin + lag;
            double[] values = IntStream.range(0, 12)
                    .mapToDouble(k -> sample(rows[k], at + delays[k]))
                    .filter(Double::isFinite)
                    .toArray();
            shared += Math.pow(Arrays.stream(values).sum(), 2);
            all += Arrays.stream(values).map(value -> value * value).sum();
        }
        return kind == Stack.Kind.SQUARED ? shared : all > 0 ? shared / (12 * all) : 0;
    }

    private static double power(float[] row, int from, int count) {
        double sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += sample(row, i) * sample(row, i);
        }
        return sum / count;
    }

    private static double sample(float[] row, int index) {
        return index < 0 || index >= row.length ? Double.NaN : row[index];
    }

    @Test
    void theEnvelopesOfTonesAreTheirAmplitudes() {
        float[][] rows = new float[12][5000];
        for (int i = 0; i < 12 * 5000; i++) {
            int k = i / 5000;
            rows[k][i % 5000] = (float) ((k + 1) * Math.sin(0.3 * i + k));
        }
        Image image = prepare(Fixtures.recording(RATE_HZ, rows), UNIFORM, GRID, Stack.Kind.ENVELOPE)
                .image(1, new Span(2000, 2300), Progress.NONE);
        assertThat(IntStream.range(0, 300).mapToDouble(image::curve))
                .allSatisfy(value -> assertThat(value).isCloseTo(78, within(0.5)));
    }

    @ParameterizedTest
    @EnumSource
    void everyStackFindsAnEventThroughLayers(Stack.Kind kind) {
        boolean blind = kind == Stack.Kind.ENVELOPE || kind == Stack.Kind.ONSET;
        DoubleUnaryOperator wavelet = kind == Stack.Kind.ONSET
                ? t -> t < 0 ? 0 : Math.exp(-t / 0.03) * Math.cos(160 * t)
                : new Ricker(25)::at;
        Image image = prepare(scene(LAYERED, 10, blind, wavelet), LAYERED, GRID, kind)
                .image(1, new Span(5400, 5600), Progress.NONE);
        Location found = Location.of(image, Optional.of(new GeographicFrame(50, 10)));
        assertThat(found.place().offsetMetres(SOURCE)).isZero();
        assertThat(found.place().upMetres()).isCloseTo(SOURCE.upMetres(), within(50.0));
        assertThat(found.originSeconds()).isCloseTo(22, within(0.025));
        assertThat(found.geographic().orElseThrow().latitudeDegrees()).isCloseTo(50 - 100 / 111_229.0, within(1e-6));
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void layeredDelaysAreThoseOfTheRays() {
        Grid grid = Grid.parse("-3000:3000:370,-500:500:500,-400:-100:75");
        Spread spread = prepare(scene(UNIFORM, 0, false, t -> 0), LAYERED, grid, Stack.Kind.SQUARED)
                .spread();
        Delays delays = new Delays(spread, grid, 1000, 0);
        for (Span block : delays.blocks()) {
            int[] offsets = delays.offsets(block);
            for (int i = 0; i < offsets.length; i++) {
                double seconds = spread.travelSeconds(
                        Place.of(grid, (int) block.from() + i / 12),
                        spread.taps().get(i % 12));
                assertThat((double) offsets[i] - (double) (i % 12) * delays.pitch() + delays.least())
                        .isCloseTo(1000 * seconds, within(1.0));
            }
        }
    }

    @Test
    void aPeaksWidthAndHeightAreMeasuredOverTheBackground() {
        Grid grid = Grid.parse("-500:500:10,-500:500:10,-20:0:10");
        float[] values = new float[grid.nodes()];
        for (int node = 0; node < values.length; node++) {
            Place at = Place.of(grid, node);
            values[node] = (float) (2
                    + (8 + at.upMetres() / 100)
                            * Math.exp(
                                    -Math.pow(at.eastMetres() / 30, 2) / 2 - Math.pow(at.northMetres() / 50, 2) / 2));
        }
        Location found = Location.of(
                new Image(grid, values, new Sampling(0, 100), new Span(7, 10), new float[] {1, 2, 10}),
                Optional.empty());
        assertThat(found.contrast()).isCloseTo(5, within(1e-3));
        assertThat(found.widthsMetres().get(0)).isCloseTo(2.355 * 30, within(1.0));
        assertThat(found.widthsMetres().get(1)).isCloseTo(2.355 * 50, within(1.0));
        assertThat(found.widthsMetres().get(2)).isNaN();
        assertThat(found.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("top edge"),
                        second -> assertThat(second).contains("origin times"));
    }

    @Test
    void pGoesOnVerticalsAndSOnHorizontalsButNothingOnReferences() {
        List<Channel> channels = IntStream.range(0, 12)
                .mapToObj(k -> Channel.inCounts(new ChannelId("XX", "S00" + k / 3, "", "DP" + "ENZ".charAt(k % 3)))
                        .withReference(k >= 9))
                .toList();
        Layout layout = new Layout(channels, new Sampling(0, 100), 100);
        Function<VelocityModel, String> waves =
                velocity -> Spread.of(layout, id -> true, STATIONS, velocity, warning -> {}).taps().stream()
                        .map(tap -> tap.wave().name())
                        .collect(Collectors.joining());
        assertThat(waves.apply(UNIFORM)).isEqualTo("PPP");
        assertThat(waves.apply(VelocityModel.uniform(3000, OptionalDouble.of(1700))))
                .isEqualTo("SSPSSPSSP");
        assertThatThrownBy(() -> Spread.of(layout, id -> true, Stations.NONE, UNIFORM, warning -> {}))
                .hasMessageContaining("Load the stations");
    }

    @Test
    void aGlitchLeavesNoRoundingInLaterRatios() {
        float[] samples = new float[400];
        Arrays.fill(samples, 1e-3f);
        samples[10] = 1e12f;
        assertThat(StaLta.ratio(samples, 5, 50)[300]).isCloseTo(1, within(1e-6f));
    }
}
