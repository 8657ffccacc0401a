package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.cli.options.Terminal;
import org.quell.app.manual.Browser;
import org.quell.app.manual.ManualViewer;
import org.quell.app.project.Opening;
import org.quell.app.project.StationInput;
import org.quell.format.Export;
import org.quell.format.FileSource;
import org.quell.history.StepCatalog;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.step.StepType;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** The commands, run in this process. */
public class CliTest {
    private static final String FILTER = "bandpass low=5 high=20";

    private final FakeDesktop desktop = new FakeDesktop();
    private boolean watched;
    private String input;

    @TempDir
    Path folder;

    private record Result(int code, String out, String err) {}

    /** Notes what it is asked to open, and opens no window. */
    public static final class FakeDesktop implements Desktop {
        private final List<List<Object>> launches = new ArrayList<>();
        private boolean display = true;
        private boolean exhausted;
        ManualViewer manual = new ManualViewer(Path.of("target", "manual"), Browser.NONE);

        @Override
        public ManualViewer manual() {
            return manual;
        }

        @Override
        public boolean hasDisplay() {
            return display;
        }

        @Override
        public void launch(Opening opening) {
            if (exhausted) {
                throw new OutOfMemoryError();
            }
            launches.add(List.of(
                    opening.paths(),
                    opening.stations().map(StationInput::file),
                    opening.history().size()));
        }
    }

    /** Two channels of 60 s at 100 Hz; the first counts up, with a gap from 10 to 11 s. */
    @BeforeEach
    void writeInput() {
        float[][] rows = new float[2][6000];
        Random random = new Random(1);
        for (int i = 0; i < 6000; i++) {
            rows[0][i] = i >= 1000 && i < 1100 ? Float.NaN : i;
            rows[1][i] = (float) random.nextGaussian();
        }
        input = write("in.mseed", 100, rows, "XX.A..DPZ", "XX.B..DPZ");
    }

    @Test
    void analysePrintsTheNumbersBehindThePanes() throws IOException {
        // Ten samples that count up have a variance of 8.25.
        assertThat(quell("analyse", "energy", input, "--window", "0..0.1").out())
                .startsWith("channel,before,after,change_percent,change_db\nArray,")
                .contains("\nXX.A..DPZ,8.25,8.25,0,0\n");
        assertThat(quell("analyse", "psd", input, "--segment", "0.5", "-o", path("psd.csv"))
                        .code())
                .isZero();
        List<String> lines = Files.readAllLines(folder.resolve("psd.csv"));
        assertThat(lines).hasSize(27).startsWith("frequency_hz,XX.A..DPZ,XX.B..DPZ");
        assertThat(Double.parseDouble(lines.get(11).split(",", -1)[2])).isBetween(0.015, 0.025);
        assertThat(quell("analyse", "psd", input, "--segment", "100").err()).contains("--segment");
        assertThat(quell("analyse", "flags", write("dead.mseed", 100, new float[1][500], "=1.A..Z"))
                        .out())
                .contains("\n'=1.A..Z,dead,,");
        assertThat(quell("analyse").code()).isEqualTo(2);
    }

    @Test
    void analyseGivesDistributionsCoherenceAndLines() {
        Result ppsd = quell("analyse", "ppsd", input, "--segment", "1");
        assertThat(ppsd.out())
                .startsWith("channel,frequency_hz,p5_db")
                .contains(",counts,27,2,0\n", ",counts,29,0,0\n");
        assertThat(ppsd.err()).contains("56 windows, 2 skipped at gaps", "StationXML");
        assertThat(quell("analyse", "coherence", input, "--by-distance").err()).contains("--stations");
        Map.of("psd", "(2, 51)", "coherence", "(2, 2, 51)", "ppsd", "(2, 37, ").forEach((kind, shape) -> {
            assertThat(quell("analyse", kind, input, "--segment", "1", "-o", path(kind + ".npy"))
                            .code())
                    .isZero();
            assertThat(folder.resolve(kind + ".npy"))
                    .content(StandardCharsets.ISO_8859_1)
                    .contains(shape);
        });
        float[][] hum = new float[1][6000];
        Random random = new Random(1);
        for (int i = 0; i < 6000; i++) {
            hum[0][i] = (float) (random.nextGaussian() + 9 * Math.sin(2 * Math.PI * 16.675 * i / 100));
        }
        assertThat(quell("analyse", "lines", write("hum.mseed", 100, hum, "XX.A..DPZ"))
                        .out())
                .hasLineCount(2)
                .contains("XX.A..DPZ,16.67");
    }

    @Test
    void aSpectrogramIsChannelsByFrequencyByWindow() throws IOException {
        String out = path("gram.npy");
        assertThat(quell("analyse", "spectrogram", input, "--window", "5..60", "-o", out)
                        .code())
                .isZero();
        byte[] bytes = Files.readAllBytes(Path.of(out));
        assertThat(new String(bytes, 10, 100, StandardCharsets.US_ASCII)).contains("(2, 51, 109");
        int size = Float.BYTES * 2 * 51 * 109;
        FloatBuffer values = ByteBuffer.wrap(bytes, bytes.length - size, size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        assertThat(IntStream.range(0, 109).filter(window -> Float.isNaN(values.get(7 * 109 + window))))
                .containsExactly(9, 10, 11);
        assertThat(IntStream.range(0, 109)
                                .mapToDouble(window -> values.get(61 * 109 + window))
                                .sum()
                        / 109)
                .isBetween(0.015, 0.025);
        assertThat(folder.resolve("gram.json")).content().contains("[ 5.5, 6.0,");
        assertThat(quell("analyse", "spectrogram", input, "--overlap", "1", "-o", out)
                        .err())
                .contains("--overlap");
        assertThat(quell("analyse", "spectrogram", input, "--segment", "61", "-o", out)
                        .err())
                .contains("--segment");
    }

    @Test
    void theManualsReferenceOfStepsIsCurrent() {
        assertThat(Path.of("../docs/steps.md"))
                .as("Run: ./quell steps --markdown > docs/steps.md")
                .content(StandardCharsets.UTF_8)
                .isEqualToNormalizingNewlines(quell("steps", "--markdown").out());
    }

    @Test
    void aProjectStandsInPlaceOfFilesAndCanBeRelinked() throws IOException {
        String project = path("site.quell");
        Files.writeString(folder.resolve("shots.csv"), "time,label\n12.5,Shot\n");
        assertThat(quell("project", input, "--step", FILTER, "--markers", path("shots.csv"), "-o", project)
                        .code())
                .isZero();
        assertThat(quell("project", input, "-o", project).err()).contains("--replace");
        assertThat(quell("markers", project).out()).contains("00:00:12.500", "Shot");
        assertThat(quell("info", project).out()).isEqualTo(quell("info", input).out());
        String direct = quell("analyse", "energy", input, "--step", FILTER, "--step", "balance")
                .out();
        assertThat(quell("analyse", "energy", project, "--step", "balance").out())
                .isEqualTo(direct)
                .contains("Array");
        assertThat(quell("process", project, "-o", input).err()).contains("one of the inputs");

        Files.move(
                Path.of(input), Files.createDirectory(folder.resolve("moved")).resolve("in.mseed"));
        assertThat(quell("process", project, "-o", path("out.npy")).err()).contains("cannot be found", "--relink");
        assertThat(quell("project", project, "--relink", path("moved")).code()).isZero();
        assertThat(quell("process", project, "-o", path("out.npy")).code()).isZero();
    }

    @Test
    void noiseTypesAreListedAndKeptInAProject() throws IOException {
        assertThat(quell("analyse", "types", input, "--channels", "*.B.*").out())
                .isEqualTo("type,class,low_hz,high_hz,from_s,to_s,channels\nbackground,stationary,1.17,50,0,60,*\n");
        assertThat(quell("project", input, "--find-types", "-o", path("a.quell"))
                        .code())
                .isZero();
        assertThat(folder.resolve("a.quell")).content().contains("\"name\": \"background\"");
    }

    private String write(String name, double rateHz, float[][] rows, String... ids) {
        Recording recording = Recordings.of(
                Stream.of(ids).map(id -> Channel.inCounts(ChannelId.parse(id))).toList(),
                new Sampling(Times.parse("2020-01-01"), rateHz),
                rows);
        Export.write(
                recording,
                recording.layout().span(),
                folder.resolve(name),
                new Export.About(DemoSite.standard(1), Stations.NONE, ""),
                Progress.NONE,
                new Warnings());
        return path(name);
    }

    @Test
    void analyseGivesMomentsAndCoherences() throws IOException {
        // 500 samples that count up have a variance of (500² - 1) / 12. The gap spoils the windows from 7.5 and 10 s.
        assertThat(quell("analyse", "moments", input, "--window", "4..20").out())
                .startsWith("channel,from_seconds,to_seconds,mean,variance,energy,skewness,excess_kurtosis,surrogate_")
                .contains("\nXX.A..DPZ,5,10,749.5,20833.25,582583.5,0,-1.2", "\nXX.A..DPZ,7.5,12.5,,,,,,,,,,\n");
        assertThat(quell("analyse", "moment-summary", input).out()).contains("\nexcess_kurtosis,surrogate,44,");
        assertThat(quell("analyse", "histogram", input, "--window", "0..1").out())
                .contains("\nXX.A..DPZ,-0.5,9.5,10,");
        for (String kind : List.of("mean-bicoherence", "mean-tricoherence")) {
            assertThat(quell("analyse", kind, input).out()).contains("\nXX.A..DPZ,0,60,,\n", "\nXX.B..DPZ,0,60,0.03");
        }
        Map.of("moments", "(2, 23, 10", "bicoherence", "(2, 101, 101", "tricoherence", "(2, 101, 101")
                .forEach((kind, shape) -> {
                    assertThat(quell("analyse", kind, input, "-o", path(kind + ".npy"))
                                    .code())
                            .isZero();
                    assertThat(folder.resolve(kind + ".npy"))
                            .content(StandardCharsets.ISO_8859_1)
                            .contains(shape);
                });
        assertThat(Files.readString(folder.resolve("tricoherence.json")).replaceAll("\\s", ""))
                .contains("\"f3_hz\":5.0", "\"segments\":[29,30]", "\"significance_levels\":[0.101");
        String out = path("x.npy");
        assertFails(
                2,
                "--segment: must be from 0.08 to 30 s",
                "analyse",
                "bicoherence",
                input,
                "--segment",
                "31",
                "-o",
                out);
        assertFails(
                2,
                "--f3: must be above 0 and at most 49 Hz",
                "analyse",
                "tricoherence",
                input,
                "--f3",
                "50",
                "-o",
                out);
        assertFails(2, "kim-powers or birnie", "analyse", "mean-bicoherence", input, "--normalisation", "x");
        assertFails(2, "--length: must be from", "analyse", "moments", input, "--length", "61");
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private Result quell(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code =
                Cli.run(List.of(arguments), new Terminal(new PrintWriter(out), new PrintWriter(err), watched), desktop);
        assertThat(err.toString()).doesNotContain("Exception", "\tat ");
        return new Result(code, out.toString(), err.toString());
    }

    private void assertFails(int code, String message, String... arguments) {
        String[] before = folder.toFile().list();
        Result result = quell(arguments);
        assertThat(result.err()).contains(message);
        assertThat(result.code()).isEqualTo(code);
        assertThat(result.out()).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
        assertThat(desktop.launches).isEmpty();
    }

    private Source.Opened open(String name) {
        return FileSource.of(List.of(folder.resolve(name))).open(Cache.withBudget(0), Progress.NONE, new Warnings());
    }

    @Test
    void infoListsSegmentsAtMixedRatesAndWhatItPassedOver() throws IOException {
        write("slow.mseed", 40, new float[][] {new float[400]}, "XX.C..BHZ");
        Files.writeString(folder.resolve("notes.txt"), "Sunny");
        JsonNode json = new ObjectMapper()
                .readTree(quell("info", path(""), "--json", "--stats").out());
        assertThat(json.at("/channels/0/segments/1"))
                .hasToString("{\"start\":\"2020-01-01T00:00:11Z\",\"rate\":100.0,\"samples\":4900,"
                        + "\"min\":1100.0,\"max\":5999.0,\"mean\":3549.5,\"missing\":0}");
        assertThat(json.at("/channels/2/segments/0/rate").asDouble()).isEqualTo(40);
        assertThat(json.at("/passedOver/0/file").asText()).endsWith("notes.txt");
        assertThat(quell("info", path("")).out())
                .containsPattern("XX.C..BHZ +2020-01-01T00:00:00Z +10 +40 +400\n")
                .contains("3 channels in 4 segments", "1 channel at 40 Hz, 2 channels at 100 Hz", "notes.txt");
        assertFails(1, "40 Hz (XX.C..BHZ)", "process", path(""), "-o", path("out.npy"));
        assertThat(quell("info", path(""), "--rate", "100").out()).contains("XX.C..BHZ: resampled to 100 Hz");
        assertThat(quell("info", path(""), "--only-rate", "40").out()).contains("Set aside: 2 channels");
        assertThat(quell("info", path(""), "--channels", "*.BHZ").out()).contains("1 channel in 1 segment");
        assertFails(2, "--rate: a rate must be", "info", path(""), "--rate", "-5");
        assertFails(2, "--channels: expected", "info", path(""), "--channels", ",");
        assertFails(1, "notes.txt (not miniSEED", "info", path("notes.txt"));
    }

    @Test
    void aWindowIsASliceOfTheFullRunAndARecipeEqualsItsSteps() throws IOException {
        Files.writeString(folder.resolve("steps.txt"), "# first\ndemean\n");
        assertThat(quell("process", input, "--step", "demean", "--step", FILTER, "-o", path("full.mseed")))
                .isEqualTo(new Result(0, "", ""));
        Recording full = open("full.mseed").recording();
        assertThat(full.read(1, new Span(0, 9)))
                .isNotEqualTo(open("in.mseed").recording().read(1, new Span(0, 9)));
        for (String window : List.of("9.5..20", "2020-01-01T00:00:09.5Z..2020-01-01T00:00:20Z")) {
            quell(
                    "process",
                    input,
                    "--step",
                    FILTER,
                    "--recipe",
                    path("steps.txt"),
                    "--window",
                    window,
                    "-o",
                    path("part.mseed"));
            Recording part = open("part.mseed").recording();
            assertThat(part.sampling().startNanos()).isEqualTo(full.sampling().timeNanos(950));
            assertThat(part.read(part.layout().span()).rows())
                    .isEqualTo(full.read(new Span(950, 2000)).rows());
        }
        assertThat(quell("process", input, "--window", "-5..1", "-o", path("cut.npy"))
                        .err())
                .contains("is cut to the data");
        assertThat(folder.resolve("cut.npy")).hasSize(128 + 2 * 100 * 4);
    }

    @Test
    void badUsageIsNamedAndWritesNothing() throws IOException {
        String out = path("out.npy");
        assertFails(
                2, "step 2, lowpass", "process", input, "--step", FILTER, "--step", "lowpass frequency=80", "-o", out);
        assertFails(2, "'bandpas' is not a step", "process", input, "--step", "bandpas", "-o", out);
        assertFails(2, "--window: 70..80", "process", input, "--window", "70..80", "-o", out);
        assertFails(2, "--window", "process", input, "--window", "soon", "-o", out);
        assertFails(2, "--output", "process", input);
        assertFails(2, ".mseed, .miniseed, .mseed3", "process", input, "-o", path("out.wav"));
        assertFails(2, "folder does not exist", "process", input, "-o", path("no/out.npy"));
        assertFails(2, "one of the inputs", "process", input, "-o", input);
        assertFails(2, "gone.mseed: no such file", "info", path("gone.mseed"));
        assertFails(2, "Put the command first", "--step", FILTER, "process", input, "-o", out);
        Files.writeString(folder.resolve("out.json"), "demean");
        assertFails(2, "out.json: it is one of the inputs", "process", input, "--recipe", path("out.json"), "-o", out);
    }

    @Test
    void badDataIsNamedAndWritesNothing() throws IOException {
        Files.writeString(folder.resolve("places.csv"), "station,x,y,z\nA,1,north,3\n");
        assertFails(
                1,
                "line 2, y of A: 'north'",
                "process",
                input,
                "--stations",
                path("places.csv"),
                "-o",
                path("out.npy"));
        assertFails(
                1,
                "only gaps",
                "process",
                input,
                "--step",
                "select channels=*.A.*",
                "--window",
                "10..11",
                "-o",
                path("out.mseed"));
    }

    @Test
    void aWarningFromALateReadIsPrinted() throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of(input));
        // The first record now claims to be Steim 2, and is blank.
        bytes[52] = 11;
        Arrays.fill(bytes, 64, 4096, (byte) 0);
        Files.write(Path.of(input), bytes);
        Result result = quell("process", input, "-o", path("out.npy"));
        assertThat(result.code()).isZero();
        assertThat(result.err()).containsOnlyOnce("cannot be decoded").startsWith("quell: warning: ");
    }

    @Test
    void progressIsForTerminalsAndClearsItsLine() {
        watched = true;
        assertThat(quell("process", input, "-o", path("out.npy")).err())
                .contains("Writing 100 %")
                .endsWith(" \r");
    }

    @Test
    void theWindowOpensOnlyForAGoodCommandLineWithADisplay() {
        assertFails(2, "'proces' is not a command", "proces", input);
        assertFails(2, "gone: no such file", input, path("gone"));
        assertFails(2, "not a step", "--step", "polish");
        desktop.display = false;
        assertFails(1, "no display to open the window on. These commands need none: info, process, analyse");
        desktop.display = true;
        desktop.exhausted = true;
        assertFails(1, "Ran out of memory");
        desktop.exhausted = false;
        assertThat(quell(input, "--step", FILTER).code()).isZero();
        assertThat(desktop.launches).containsExactly(List.of(List.of(Path.of(input)), Optional.empty(), 1));
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        for (String command : List.of("info", "process", "demo", "steps")) {
            assertThat(quell("--help").out()).contains("\n  " + command + " ");
            assertThat(quell(command, "--help").out()).contains("Examples:", "  quell " + command + " ");
        }
        assertThat(quell("--version").out()).startsWith("quell ");
    }

    @Test
    void theReferenceHasEveryParameter() {
        String text = quell("steps").out().replaceAll("\\s+", " ");
        for (StepType type : StepCatalog.installed().types()) {
            assertThat(text).contains(type.heading(), type.help());
            type.parameters()
                    .forEach(parameter -> assertThat(text).contains(parameter.name() + " (", parameter.help()));
        }
        assertThat(quell("steps", "bandpass", "--markdown").out())
                .startsWith("## `bandpass`")
                .contains("| `order` | whole number")
                .doesNotContain("## `notch`");
        assertFails(2, "'polish' is not a step", "steps", "polish");
    }

    @Test
    void theDemoFolderOpensAsTheSiteOfItsSeed() throws IOException {
        assertThat(quell("demo", "--seed", "7", path("site")))
                .extracting(Result::code, Result::err)
                .containsExactly(0, "");
        DemoSite site = DemoSite.standard(7);
        Source.Opened generated = site.open(Cache.withBudget(0), Progress.NONE, new Warnings());
        Source.Opened read = open("site");
        Span span = Span.ofLength(400_000, 2000);
        assertThat(read.recording().layout().length())
                .isEqualTo(generated.recording().layout().length());
        assertThat(read.recording().read(span).rows())
                .isEqualTo(generated.recording().read(span).rows());
        assertThat(read.stations()).isEqualTo(generated.stations());
        JsonNode truth = new ObjectMapper()
                .readTree(folder.resolve("site/demo-truth.json").toFile());
        assertThat(truth.at("/events/0/z").asDouble())
                .isEqualTo(site.truth().events().get(0).upMetres());
        assertThat(folder.resolve("site/demo-README.txt")).content().contains("synthetic", "--seed 7");
        assertFails(2, "Name one folder", "demo");
    }

    @Test
    void anotherDemoSiteIsWrittenWithItsRecipeAndTruth() throws IOException {
        assertThat(quell("demo", "--site", "injection", path("site")).code()).isZero();
        assertThat(open("site").recording().layout().channelCount()).isEqualTo(13);
        assertThat(folder.resolve("site/demo-truth.json")).content().contains("pumpStopSeconds");
        assertThat(folder.resolve("site/demo.recipe"))
                .hasContent(
                        quell("demo", "--site", "injection", "--print-recipe").out());
        assertFails(2, "surface-cross, borehole, injection", "demo", "--site", "moon", path("moon"));
        assertFails(2, "takes no folder", "demo", "--print-recipe", path("moon"));
        assertThat(folder.resolve("moon")).doesNotExist();
    }
}
