package org.quell.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.Processing;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;

/** The JSON fields and the CSV columns that the commands write, gathered by running them on a tiny synthetic array. */
final class WrittenFields {
    private static final int RATE_HZ = 50;
    private static final int SECONDS = 120;
    private static final int[][] PLACES_METRES = {{-200, -200}, {200, -200}, {200, 200}, {-200, 200}};
    private static final String SEARCH = " --vp=2000 --grid=-200:200:100,-200:200:100,-600:-200:100";
    private static final String TEST_EVENTS = " --trials=3 --frequency=10 --band=4..20";
    private static final String INJECT = " --step=inject+x=0+y=0+z=-400+time=30+snr=1+frequency=10";
    private static final String CANCEL = " --step=cancel+method=nlms+references=XX.S3.*.*";

    /** A label, and the command, in which @ stands for the folder and + for a space within a word. */
    private static final List<String> PRINTING_JSON = List.of(
            "info: info @/data",
            "stations: stations @/data/stations.xml",
            "markers: markers @/markers.csv",
            "detect: detect @/data --vp=2000",
            "detect image: detect @/data --method=image --window=90..110" + SEARCH,
            "locate: locate @/data --origin=99..101" + SEARCH,
            "score: score @/data --step=whiten+noise=0..40 --snrs=2 --images=@/images.svg" + TEST_EVENTS,
            "recommend: recommend @/data --noise=0..40" + TEST_EVENTS);

    private static final List<String> TABLES = List.of(
            "coherence",
            "coherence --by-distance",
            "energy --step=demean",
            "flags",
            "histogram",
            "lines",
            "lines --median",
            "mean-bicoherence",
            "mean-tricoherence",
            "moment-summary",
            "moments",
            "ppsd",
            "psd",
            "types",
            "verdict",
            "models",
            "references --target=XX.S0.*.* --ranking",
            "references --target=XX.S0.*.* --by-frequency",
            "picks --noise=0..20",
            "picks --noise=0..20 --show=convergence",
            "picks --noise=0..20 --show=shape",
            "picks --noise=0..20 --show=eigenvalues",
            "neighbours --step=wiener+noise=0..40",
            "learning" + CANCEL,
            "filter" + CANCEL,
            "snr --models=wgn" + INJECT,
            "snr --models=wgn --errors" + INJECT);

    private static final List<String> ARRAYS = List.of(
            "bicoherence",
            "coherence",
            "mean-bicoherence",
            "mean-tricoherence",
            "moments",
            "ppsd",
            "psd",
            "spectrogram",
            "tricoherence");

    private static final List<String> FIGURES = List.of(
            "verdicts -o @/figure.csv",
            "spectrum -o @/figure.csv",
            "spectrum -o @/figure.npy",
            "spectrogram -o @/figure.csv",
            "spectrogram -o @/figure.npy",
            "map -o @/figure.csv");

    private static final String STATION = """
            <Station code="S%1$d">%2$s<Channel code="HHZ" locationCode="" startDate="2019-01-01T00:00:00" endDate="2030-01-01T00:00:00">
            %2$s<Depth>0</Depth><Azimuth>0</Azimuth><Dip>-90</Dip><SampleRate>50</SampleRate><Response>
            <InstrumentSensitivity><Value>1000</Value><Frequency>5</Frequency>%3$s</InstrumentSensitivity>
            <Stage number="1"><PolesZeros>%3$s<PzTransferFunctionType>LAPLACE (RADIANS/SECOND)</PzTransferFunctionType>
            <NormalizationFactor>1</NormalizationFactor><NormalizationFrequency>5</NormalizationFrequency>
            <Zero><Real>0</Real><Imaginary>0</Imaginary></Zero><Pole><Real>-1</Real><Imaginary>0</Imaginary></Pole>
            </PolesZeros><StageGain><Value>1000</Value><Frequency>5</Frequency></StageGain></Stage>
            <Stage number="2"><Coefficients><CfTransferFunctionType>DIGITAL</CfTransferFunctionType><Numerator>1</Numerator></Coefficients>
            <Decimation><InputSampleRate>50</InputSampleRate><Factor>1</Factor><Offset>0</Offset><Delay>0</Delay><Correction>0</Correction></Decimation>
            <StageGain><Value>1</Value><Frequency>5</Frequency></StageGain></Stage></Response></Channel></Station>""";

    private final Path folder;
    private final Function<List<String>, String> quell;
    private final Set<String> lines = new TreeSet<>();

    private WrittenFields(Path folder, Function<List<String>, String> quell) {
        this.folder = folder;
        this.quell = quell;
    }

    /** A line for each field's path and each table's header. {@code quell} runs a command and gives its output. */
    static Set<String> gather(Path folder, Function<List<String>, String> quell) throws IOException {
        WrittenFields fields = new WrittenFields(folder, quell);
        fields.writeInputs();
        fields.runCommands();
        return fields.lines;
    }

    private void runCommands() throws IOException {
        for (String entry : PRINTING_JSON) {
            String[] parts = entry.split(": ", 2);
            addJson(parts[0], run(parts[1] + " --json"));
        }
        for (String kind : TABLES) {
            run("analyse " + kind + " @/data -o @/table.csv");
            lines.add("csv analyse " + kind.replaceAll(" --(step|noise|models|target)=\\S+", "") + ": "
                    + Files.readAllLines(folder.resolve("table.csv")).get(0).replace("\uFEFF", ""));
        }
        for (String kind : ARRAYS) {
            addFile("analyse " + kind, "analyse " + kind + " @/data --window=0..60 -o @/array.npy", "array.json");
        }
        addFile("process", "process @/data --step=demean -o @/samples.npy", "samples.json");
        for (String figure : FIGURES) {
            addFile("figure", "figure " + figure + " @/data --window=0..60", "figure.json");
        }
        run("process @/data --step=whiten+noise=0..40 --sds -o @/batch");
        try (Stream<Path> files = Files.walk(folder.resolve("batch"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".json")).toList()) {
                addJson("batch " + file.getFileName().toString().replaceAll("\\d+", "N"), Files.readString(file));
            }
        }
    }

    private String run(String command) {
        return quell.apply(Stream.of(command.split(" ", -1))
                .map(word -> word.replace('+', ' ').replace("@", folder.toString()))
                .toList());
    }

    private void addFile(String label, String command, String sidecar) throws IOException {
        run(command);
        addJson(label, Files.readString(folder.resolve(sidecar)));
        Files.delete(folder.resolve(sidecar));
    }

    private void addJson(String label, String text) throws IOException {
        addFields("json " + label + ": ", new ObjectMapper().readTree(text));
    }

    private void addFields(String path, JsonNode node) {
        if (node.isArray()) {
            node.forEach(element -> addFields(path + "[]", element));
        }
        node.properties().forEach(field -> {
            lines.add(path + "." + field.getKey());
            addFields(path + "." + field.getKey(), field.getValue());
        });
    }

    /** White noise with a shared part and a tone, and a pulse that leaves (0, 0, -400) at 100 s. */
    private void writeInputs() throws IOException {
        Random random = new Random(1);
        float[][] rows = new float[PLACES_METRES.length][RATE_HZ * SECONDS];
        for (int i = 0; i < rows[0].length; i++) {
            double seconds = i / (double) RATE_HZ;
            double shared = random.nextGaussian() + Math.sin(2 * Math.PI * 17 * seconds);
            double late = (seconds - 100 - Math.hypot(Math.hypot(200, 200), 400) / 2000) / 0.04;
            for (float[] row : rows) {
                row[i] = (float) (100 * (random.nextGaussian() + shared + 100 * late * Math.exp(-late * late)));
            }
        }
        List<Channel> channels = IntStream.range(0, rows.length)
                .mapToObj(k -> Channel.inCounts(new ChannelId("XX", "S" + k, "", "HHZ")))
                .toList();
        Path data = Files.createDirectories(folder.resolve("data"));
        Processing.of(Recordings.of(channels, new Sampling(1_577_836_800_000_000_000L, RATE_HZ), rows))
                .run()
                .write(data.resolve("array.mseed"));
        Files.writeString(data.resolve("notes.md"), "A file that is passed over.\n");
        Files.writeString(
                data.resolve("stations.xml"),
                IntStream.range(0, rows.length)
                        .mapToObj(WrittenFields::station)
                        .collect(Collectors.joining(
                                "",
                                "<FDSNStationXML xmlns=\"http://www.fdsn.org/xml/station/1\"><Network code=\"XX\">",
                                "</Network></FDSNStationXML>")));
        Files.writeString(
                folder.resolve("markers.csv"),
                "time,end,label,channel,depth_m\n2020-01-01T00:00:10,2020-01-01T00:00:12,first,XX.S0..HHZ,400\n");
    }

    private static String station(int index) {
        String place = String.format(
                Locale.ROOT,
                "<Latitude>%.6f</Latitude><Longitude>%.6f</Longitude><Elevation>0</Elevation>",
                PLACES_METRES[index][1] / 111e3,
                10 + PLACES_METRES[index][0] / 111e3);
        String units = "<InputUnits><Name>m/s</Name></InputUnits><OutputUnits><Name>count</Name></OutputUnits>";
        return String.format(Locale.ROOT, STATION, index, place, units);
    }
}
