package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.DetectedEvent;
import org.quell.DetectionOptions;
import org.quell.EventCatalogue;
import org.quell.EventLocation;
import org.quell.LocationOptions;
import org.quell.PowerSpectra;
import org.quell.Processed;
import org.quell.Processing;
import org.quell.SpectrumOptions;
import org.quell.Velocities;
import org.quell.app.Examples;
import org.quell.app.cli.options.Terminal;
import org.quell.format.StationTable;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;

/** The library's spectra, noise types, detections and locations are those of the commands. */
class LibraryAnalysesTest {
    private static final int RATE_HZ = 100;
    private static final Span ALL = new Span(0, 120 * RATE_HZ);
    private static final String FILTER = "bandpass low=4 high=30";
    private static final String GRID = "-300:300:100,-300:300:100,-900:-300:100";
    private static final List<Station> STATIONS = List.of(
            new Station("A", -600, -500, 0),
            new Station("B", 500, -600, 0),
            new Station("C", 700, 400, 0),
            new Station("D", -400, 600, 0),
            new Station("E", 0, 0, 0));

    @TempDir
    static Path folder;

    private final Processed data = Processing.of(folder).then(FILTER).run();

    /** Pulses leave (100, −200, −600) at 30 and 50 s, at 2,000 m/s. Station A is loud from 80 to 95 s. */
    @BeforeAll
    static void writeEvents() {
        Random random = new Random(1);
        float[][] rows = new float[STATIONS.size()][ALL.size()];
        for (int k = 0; k < rows.length; k++) {
            Station at = STATIONS.get(k);
            double travel = Math.hypot(Math.hypot(at.eastMetres() - 100, at.northMetres() + 200), 600) / 2000;
            for (int i = 0; i < rows[k].length; i++) {
                double seconds = i / (double) RATE_HZ;
                double late = (seconds - (seconds < 40 ? 30 : 50) - travel) / 0.02;
                double level = k == 0 && seconds > 80 && seconds < 95 ? 10 : 1;
                rows[k][i] = (float) (level * random.nextGaussian() + 40 * Math.exp(-late * late));
            }
        }
        List<Channel> channels = Stream.of("A", "B", "C", "D", "E")
                .map(code -> Channel.inCounts(new ChannelId("XX", code, "", "HHZ")))
                .toList();
        Processing.of(Recordings.of(channels, new Sampling(0, RATE_HZ), rows))
                .run()
                .write(folder.resolve("in.mseed"));
        StationTable.write(folder.resolve("stations.csv"), new Stations(STATIONS));
    }

    private static String quell(String words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        List<String> all = Stream.concat(
                        Stream.of(words.split(" ", -1)), Stream.of(folder.toString(), "--step=" + FILTER))
                .toList();
        assertThat(Cli.run(all, new Terminal(new PrintWriter(out), new PrintWriter(err), false), new NoDesktop()))
                .as(err.toString())
                .isZero();
        return out.toString();
    }

    private static List<List<String>> table(String words, Path file) throws IOException {
        quell(words + " -o " + file);
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(row -> List.of(row.split(",", -1)))
                .toList();
    }

    private static JsonNode json(String words) throws IOException {
        return new ObjectMapper().readTree(quell(words + " --json"));
    }

    @Test
    void spectra(@TempDir Path out) throws IOException {
        assertSame(data.spectra(ALL), table("analyse psd", out.resolve("a.csv")));
        PowerSpectra part =
                data.spectra(new Span(1000, 3000), SpectrumOptions.defaults().withSegmentSeconds(2));
        assertSame(part, table("analyse psd --window=10..30 --segment=2", out.resolve("b.csv")));
        assertThat(part.segments(0)).isEqualTo(19);
    }

    private static void assertSame(PowerSpectra spectra, List<List<String>> rows) {
        assertThat(rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row.get(0)))
                        .toArray())
                .containsExactly(spectra.frequenciesHz());
        for (int channel = 0; channel < STATIONS.size(); channel++) {
            double[] densities = spectra.densities(channel);
            for (int bin = 0; bin < densities.length; bin++) {
                assertThat(Double.parseDouble(rows.get(bin).get(channel + 1)) / densities[bin])
                        .isCloseTo(1, within(1e-5));
            }
        }
    }

    @Test
    void noiseTypes(@TempDir Path out) throws IOException {
        List<List<Object>> ours = data.findNoiseTypes(ALL).list().stream()
                .flatMap(type -> type.spans().stream()
                        .map(span -> List.<Object>of(
                                type.name(), type.behaviour().word(), span.fromNanos() / 1e9, span.toNanos() / 1e9)))
                .toList();

        assertThat(table("analyse types", out.resolve("types.csv")))
                .map(row -> List.<Object>of(
                        row.get(0), row.get(1), Double.parseDouble(row.get(4)), Double.parseDouble(row.get(5))))
                .hasSizeGreaterThan(1)
                .isEqualTo(ours);
    }

    @Test
    void detections() throws IOException {
        Velocities ground = Velocities.uniform(2000);
        assertSame(data.detect(ALL, DetectionOptions.staLta()), json("detect"));
        assertSame(
                data.detect(ALL, DetectionOptions.staLta(ground).with("on", 8).with("min-stations", 4)),
                json("detect --vp=2000 --on=8 --min-stations=4"));
        EventCatalogue imaged = data.detect(
                new Span(0, 7000),
                DetectionOptions.image(LocationOptions.of(ground).withGrid(GRID))
                        .with("threshold", 30));
        assertSame(imaged, json("detect --method=image --vp=2000 --threshold=30 --window=0..70 --grid=" + GRID));
        assertThat(imaged.events()).allSatisfy(event -> {
            assertThat(event.location().orElseThrow().northMetres()).isEqualTo(-200);
            assertThat(event.arrivals()).hasSize(5).allMatch(DetectedEvent.Arrival::predicted);
        });
    }

    private static void assertSame(EventCatalogue ours, JsonNode theirs) {
        assertThat(ours.events()).hasSize(2).hasSize(theirs.get("detections").size());
        assertThat(ours.settings())
                .hasSize(theirs.get("settings").size())
                .allSatisfy((name, value) -> assertThat(value)
                        .isEqualTo(theirs.get("settings")
                                .get(name.replace('-', '_'))
                                .asDouble()));
        IntStream.range(0, 2).forEach(index -> {
            DetectedEvent event = ours.events().get(index);
            JsonNode row = theirs.get("detections").get(index);
            boolean located = event.location().isPresent();
            assertThat(Times.format(event.timeNanos()))
                    .isEqualTo(row.get("time").asText());
            assertThat(event.stations()).isEqualTo(row.get("stations").asInt());
            assertThat(event.strength()
                            / row.get(located ? "deviations" : "sta_lta").asDouble())
                    .isCloseTo(1, within(0.01));
            assertThat(event.arrivals())
                    .map(arrival -> Times.format(arrival.timeNanos()))
                    .isEqualTo(row.get(located ? "arrivals" : "picks").findValuesAsText("time"));
        });
    }

    @Test
    void locations() throws IOException {
        Span origins = new Span(2900, 3100);
        LocationOptions usual = LocationOptions.of(Velocities.uniform(2000));
        LocationOptions near = usual.withGrid(GRID);
        String command = "locate --vp=2000 --origin=29..31";

        assertSame(data.locate(origins, usual), json(command));
        assertSame(
                data.locate(origins, near.withOnsetWindows(0.05, 0.5).withStack("onset")),
                json(command + " --stack=onset --onset-short=0.05 --onset-long=0.5 --grid=" + GRID));
        EventLocation matched = data.locate(origins, near.withMatchedStack(NoiseRanges.parse("0..25"), 12));
        assertSame(matched, json(command + " --stack=matched --noise=0..25 --wavelet=12 --grid=" + GRID));
        assertThat(List.of(matched.eastMetres(), matched.northMetres(), matched.upMetres()))
                .containsExactly(100.0, -200.0, -600.0);
    }

    private static void assertSame(EventLocation ours, JsonNode theirs) {
        assertThat(Stream.of("x", "y", "z", "peak", "background", "deviations")
                        .map(name -> theirs.get(name).asDouble()))
                .containsExactly(
                        ours.eastMetres(),
                        ours.northMetres(),
                        ours.upMetres(),
                        ours.peak(),
                        ours.background(),
                        ours.deviations());
        assertThat(Stream.of("x", "y", "z")
                        .map(axis -> theirs.get("width").get(axis).asDouble(Double.NaN)))
                .containsExactly(
                        ours.width().eastMetres(),
                        ours.width().northMetres(),
                        ours.width().upMetres());
        assertThat(Times.format(ours.originNanos()))
                .isEqualTo(theirs.get("time").asText());
    }

    @Test
    void theManualsExampleLocatesBothEvents(@TempDir Path out) throws IOException, ReflectiveOperationException {
        URL classes = Examples.compile("Events", Examples.source("Events"), out)
                .toUri()
                .toURL();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream usual = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try (URLClassLoader loader = new URLClassLoader(new URL[] {classes})) {
            loader.loadClass("Events").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {folder.toString()});
        } finally {
            System.setOut(usual);
        }

        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .filteredOn(line -> line.endsWith("at z = -600.0 m"))
                .hasSize(2);
    }

    @Test
    void assumptionsAndDoubtsBecomeWarnings(@TempDir Path out) throws IOException {
        Velocities layers = Velocities.read(Files.writeString(out.resolve("layers.txt"), "0 2.0\n3.0 4.0\n"));

        data.locate(
                new Span(2900, 3100), LocationOptions.of(layers).withGrid("-300:100:100,-300:300:100,-900:-300:100"));

        assertThat(String.join(" ", data.warnings())).contains("taken as km/s", "east edge");
    }

    @Test
    void refusalsNameTheirCause() {
        LocationOptions usual = LocationOptions.of(Velocities.uniform(2000));
        Span beyond = Span.ofLength(ALL.to(), 100);

        assertThatThrownBy(() -> usual.withStack("loud"))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining("onset");
        assertThatThrownBy(() -> usual.withGrid("1:2"))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining("grid");
        assertThatThrownBy(() -> Velocities.uniform(-1)).isInstanceOf(ParameterException.class);
        assertThatThrownBy(() -> DetectionOptions.staLta().with("threshold", 3)).hasMessageContaining("min-stations");
        assertThatThrownBy(() -> DetectionOptions.staLta().with("on", -1)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> data.spectra(ALL, SpectrumOptions.defaults().withSegmentSeconds(0)))
                .hasMessageContaining("segment");
        assertThatThrownBy(() -> data.spectra(new Span(0, 50))).isInstanceOf(DataException.class);
        assertThatThrownBy(() -> data.locate(beyond, usual)).isInstanceOf(DataException.class);
        assertThatThrownBy(() -> data.detect(beyond, DetectionOptions.staLta())).isInstanceOf(DataException.class);
    }
}
