package org.quell.detection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edu.sc.seis.seisFile.fdsnws.quakeml.Event;
import edu.sc.seis.seisFile.fdsnws.quakeml.EventIterator;
import edu.sc.seis.seisFile.fdsnws.quakeml.Quakeml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.format.MarkerFiles;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.Search;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.GeographicFrame;
import org.quell.recording.Layout;
import org.quell.recording.Marker;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.step.Band;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class DetectionTest {
    private static final Sampling SAMPLING = new Sampling(Times.parse("2020-01-01"), 500);
    private static final Place SOURCE = new Place(100, -50, -400);
    private static final VelocityModel VELOCITY = VelocityModel.uniform(3000, OptionalDouble.empty());
    private static final Stations STATIONS = new Stations(
            IntStream.range(0, 9)
                    .mapToObj(k -> new Station("S" + k, 300 * (k % 3 - 1), 300 * (k / 3 - 1), 0))
                    .toList(),
            Optional.of(new GeographicFrame(64, -21)),
            List.of());
    private static final Trigger TRIGGER = new Trigger(new Ratios(0.04, 1), 6, 1.5, 5, 0.3);

    @TempDir
    Path folder;

    private static double travel(int station) {
        return SOURCE.distanceMetres(Place.of(STATIONS.list().get(station))) / 3000;
    }

    /** 80 s of white noise, and a 40 Hz Ricker wavelet from each origin time. */
    private static float[][] scene(double... origins) {
        Random random = new Random(5);
        float[][] rows = new float[9][40_000];
        for (int k = 0; k < rows.length; k++) {
            for (int i = 0; i < rows[k].length; i++) {
                rows[k][i] = (float) random.nextGaussian();
                for (double origin : origins) {
                    double phase = Math.pow(Math.PI * 40 * (SAMPLING.seconds(i) - origin - travel(k)), 2);
                    rows[k][i] += phase < 30 ? (float) (15 * (1 - 2 * phase) * Math.exp(-phase)) : 0;
                }
            }
        }
        return rows;
    }

    private static Recording recording(float[][] rows) {
        return recording(rows, k -> "XX.S" + k + "..DPZ");
    }

    private static Recording recording(float[][] rows, IntFunction<String> id) {
        return Recordings.of(
                IntStream.range(0, rows.length)
                        .mapToObj(k -> Channel.inCounts(ChannelId.parse(id.apply(k))))
                        .toList(),
                SAMPLING,
                rows);
    }

    private static Catalogue trigger(Recording input) {
        return TRIGGER.run(input, STATIONS, input.layout().span(), Progress.NONE, new Warnings());
    }

    private static Catalogue scan(Recording input, Span span) {
        Cache cache = Cache.withBudget(1 << 24);
        Search.Prepared search = new Search(
                        VELOCITY,
                        Optional.of(Grid.parse("-200:200:50,-200:200:50,-600:-200:50")),
                        Stack.of(Stack.Kind.SQUARED),
                        Optional.empty())
                .on(input, id -> true, STATIONS, cache, Progress.NONE, new Warnings());
        return Scan.of(Map.of(DetectorSetting.COARSENESS, 2.0, DetectorSetting.THRESHOLD, 20.0), search)
                .run(search, STATIONS.frame(), span, cache, Progress.NONE);
    }

    @Test
    void theRatioIsThatOfPlainSumsAcrossATilesEnd() {
        float[][] rows = scene(32.6);
        float[] ratio =
                TRIGGER.ratios().of(recording(rows), Cache.withBudget(0)).read(0, new Span(0, 17_000));
        for (int at = 16_300; at < 16_500; at++) {
            double brief = IntStream.rangeClosed(at - 19, at)
                    .mapToDouble(i -> Math.pow(rows[0][i], 2))
                    .average()
                    .orElseThrow();
            double lasting = IntStream.range(at - 519, at - 19)
                    .mapToDouble(i -> Math.pow(rows[0][i], 2))
                    .average()
                    .orElseThrow();
            assertThat(ratio[at] / (brief / lasting)).isCloseTo(1, within(1e-6));
        }
        assertThat(ratio[518]).isNaN();
        assertThat(ratio[519]).isPositive();
    }

    @Test
    void picksEachStationOnceAtItsArrival() {
        List<Detection> found = trigger(recording(scene(10, 50))).detections();
        assertThat(found).extracting(Detection::stations).containsExactly(9, 9);
        assertThat(found.get(1).picks())
                .allSatisfy(pick -> assertThat(SAMPLING.offsetSeconds(pick.timeNanos()))
                        .isCloseTo(50 + travel(pick.channel().station().charAt(1) - '0'), within(0.015)));
    }

    @Test
    void aWeakStrayOnsetDoesNotTimeAStrongEvent() {
        float[][] rows = scene(10, 10, 10);
        Arrays.fill(rows[0], 4990, 5000, 4);
        Detection found = trigger(recording(rows)).detections().get(0);
        assertThat(found.picks()).hasSize(9);
        assertThat(SAMPLING.offsetSeconds(found.timeNanos())).isCloseTo(10 + travel(4), within(0.02));
    }

    @Test
    void needsEnoughStationsWithinTheMoveout() {
        float[][] rows = scene(10);
        float[][] late = scene(11);
        System.arraycopy(late, 4, rows, 4, 4);
        rows[8] = scene()[8];
        assertThat(trigger(recording(rows)).detections()).isEmpty();

        // Six channels at two stations hear it, and three other stations do not.
        float[][] shared = scene(10);
        System.arraycopy(scene(), 6, shared, 6, 3);
        assertThat(trigger(recording(shared, k -> "XX.S" + (k < 6 ? k / 3 : k) + "..DP" + k))
                        .detections())
                .isEmpty();
        assertThat(trigger(recording(shared)).detections()).hasSize(1);
    }

    @Property(tries = 4, seed = "1")
    void isTheSameHoweverTheWorkIsCut(
            @ForAll @IntRange(min = 50, max = 9000) int piece, @ForAll @IntRange(min = 1, max = 39_999) int cut) {
        Recording input = recording(scene(10, 32.6, 50));
        Trigger eager = new Trigger(TRIGGER.ratios(), 2, 1.2, 3, 0.2);
        Function<Span, Stream<Detection>> part =
                span -> eager.run(input, STATIONS, span, piece, Progress.NONE, new Warnings()).detections().stream();
        assertThat(Stream.of(new Span(0, cut), new Span(cut, 40_000)).flatMap(part))
                .hasSizeGreaterThan(5)
                .isEqualTo(eager.run(input, STATIONS, input.layout().span(), Progress.NONE, new Warnings())
                        .detections());
    }

    @Test
    void gapsFillAndRingingGiveNoDetection() {
        float[][] rows = scene(70);
        for (float[] row : rows) {
            Arrays.fill(row, 5000, 15_000, Float.NaN);
            row[4990] = 100;
            row[15_010] = 100;
            Arrays.fill(row, 20_000, 28_000, 0);
        }
        Recording input = recording(rows);
        for (Catalogue found :
                List.of(trigger(input), scan(input, input.layout().span()))) {
            assertThat(found.detections())
                    .singleElement()
                    .satisfies(one ->
                            assertThat(SAMPLING.offsetSeconds(one.timeNanos())).isBetween(69.9, 70.2));
        }
    }

    @Test
    void defaultsFollowTheBandTheApertureAndTheVelocity() {
        Layout layout = recording(new float[9][10]).layout();
        assertThat(Trigger.of(
                        Map.of(),
                        layout,
                        Optional.of(new Band(10, 40)),
                        STATIONS,
                        Optional.of(VELOCITY),
                        warning -> {}))
                .isEqualTo(new Trigger(new Ratios(0.1, 2), 6, 1.5, 5, 0.38));
        List<String> warnings = new ArrayList<>();
        assertThat(Trigger.of(
                        Map.of(),
                        recording(new float[4][10]).layout(),
                        Optional.empty(),
                        Stations.NONE,
                        Optional.empty(),
                        warnings::add))
                .isEqualTo(new Trigger(new Ratios(0.08, 1.6), 6, 1.5, 3, 1.1));
        assertThat(warnings).singleElement().asString().contains("no coordinates");
    }

    @Test
    void theScanLocatesEachEventOnceAndPassesOverAStepInTheNoise() {
        float[][] rows = scene(8.19, 30);
        for (float[] row : rows) {
            for (int i = 26_100; i < row.length; i++) {
                row[i] *= 5;
            }
        }
        Recording input = recording(rows);
        List<Detection> found = scan(input, input.layout().span()).detections();
        assertThat(found)
                .extracting(one -> one.location().orElseThrow().place())
                .containsExactly(SOURCE, SOURCE);
        assertThat(SAMPLING.offsetSeconds(found.get(0).timeNanos())).isCloseTo(8.19, within(0.003));
        assertThat(scan(input, new Span(14_321, 16_000)).detections()).containsExactly(found.get(1));
    }

    private List<Event> readBack(Catalogue catalogue, Warnings warnings) throws Exception {
        Path file = folder.resolve("events.XML");
        CatalogueFiles.write(file, catalogue, "attach file=<a&b>\u0001", warnings);
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(Quakeml.class.getResource("/edu/sc/seis/seisFile/quakeml/1.2/QuakeML-1.2.xsd"))
                .newValidator()
                .validate(new StreamSource(file.toFile()));
        List<Event> events = new ArrayList<>();
        try (java.io.Reader text = Files.newBufferedReader(file)) {
            EventIterator each = new Quakeml(XMLInputFactory.newInstance().createXMLEventReader(text))
                    .getEventParameters()
                    .getEvents();
            while (each.hasNext()) {
                events.add(each.next());
            }
        }
        return events;
    }

    @Test
    void quakeMlIsValidAndSeisFileReadsItBack() throws Exception {
        Recording input = recording(scene(10));
        Event located = readBack(scan(input, new Span(0, 9000)), new Warnings()).get(0);
        assertThat(located.getPreferredOrigin().getDepth().getValue()).isEqualTo(400f);
        assertThat(located.getPreferredOrigin().getLatitude().getValue()).isCloseTo(64 - 50 / 111_480f, within(2e-5f));
        assertThat(located.getPreferredOrigin().getTime().getValue()).isEqualTo("2020-01-01T00:00:10Z");
        assertThat(located.getPickList())
                .hasSize(9)
                .allSatisfy(pick -> assertThat(pick.getPhaseHint()).isEqualTo("P"));

        Warnings warnings = new Warnings();
        Catalogue odd = trigger(recording(scene(10), k -> "XX.<&\"é" + k + "..CHANNEL_NAME"));
        Event triggered = readBack(odd, warnings).get(0);
        assertThat(triggered.getOriginList()).isEmpty();
        assertThat(triggered.getPickList())
                .extracting(pick -> pick.getWaveformID().getStationCode()
                        + Times.parse(pick.getTime().getValue()))
                .isEqualTo(odd.detections().get(0).picks().stream()
                        .map(pick -> pick.channel().station() + pick.timeNanos())
                        .toList());
        assertThat(warnings.list()).singleElement().asString().contains("8 characters");
    }

    @Test
    void writesTablesAndSnufflerMarkers() throws IOException {
        Catalogue found = trigger(recording(scene(10), k -> "=X.S" + k + "..DPZ"));
        CatalogueFiles.write(folder.resolve("a.csv"), found, "", new Warnings());
        assertThat(Files.readString(folder.resolve("a.csv")))
                .startsWith("time,seconds,duration_s,stations,sta_lta,first_channel\n2020-01-01T00:00:10.1")
                .contains(",'=X.S4..DPZ");
        assertThat(MarkerFiles.read(folder.resolve("a.csv"), OptionalLong.empty(), new Warnings()))
                .extracting(Marker::timeNanos)
                .containsExactly(found.detections().get(0).timeNanos());
        CatalogueFiles.write(folder.resolve("a.markers"), found, "", new Warnings());
        assertThat(MarkerFiles.read(folder.resolve("a.markers"), OptionalLong.empty(), new Warnings()))
                .hasSize(10)
                .startsWith(found.detections().get(0).marker());
    }
}
