package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.Processed;
import org.quell.Processing;
import org.quell.app.Examples;
import org.quell.app.cli.options.Terminal;
import org.quell.history.StepCatalog;
import org.quell.internal.cache.DurableKey;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.NoiseModel;
import org.quell.noise.NoiseTypes;
import org.quell.plugin.internal.PlugIns;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.signal.Resample;
import org.quell.step.Step;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** The manual's program and its plug-in, compiled and run. */
class LibraryTest {
    @TempDir
    Path folder;

    private Path input;
    private final StringWriter out = new StringWriter();

    @BeforeEach
    void writeNoise() {
        Random random = new Random(1);
        float[][] rows = new float[3][9000];
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = (float) (100 * random.nextGaussian());
            }
        }
        List<Channel> channels = Stream.of("A", "B", "C")
                .map(code -> Channel.inCounts(new ChannelId("XX", code, "", "HHZ")))
                .toList();
        input = folder.resolve("in.mseed");
        Processing.of(Recordings.of(channels, new Sampling(0, 100), rows)).run().write(input);
    }

    @AfterEach
    void unplug() {
        PlugIns.install(PlugIns.NONE);
    }

    private int quell(Object... words) {
        PrintWriter writer = new PrintWriter(out);
        return Cli.run(
                Stream.of(words).map(String::valueOf).toList(), new Terminal(writer, writer, false), new NoDesktop());
    }

    private PlugIns plug(Path... places) {
        PlugIns.install(PlugIns.NONE);
        PlugIns.install(
                PlugIns.load(List.of(places), () -> StepCatalog.installed().types()));
        return PlugIns.installed();
    }

    private static float[][] samples(Path file) {
        Recording read = Processing.of(file).run().output();
        return read.read(read.layout().span()).rows();
    }

    @Test
    void theExampleGivesWhatTheCommandGives() throws IOException, ReflectiveOperationException {
        Path ours = folder.resolve("program.mseed");
        Path theirs = folder.resolve("command.mseed");
        URL classes = Examples.compile("Whiten", Examples.source("Whiten"), folder)
                .toUri()
                .toURL();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {classes})) {
            loader.loadClass("Whiten").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {input.toString(), ours.toString()});
        }
        assertThat(quell("process", input, "--step=bandpass low=10 high=40", "--step=whiten noise=0..30", "-o", theirs))
                .isZero();
        assertThat(samples(ours)).isDeepEqualTo(samples(theirs)).isNotEqualTo(samples(input));
    }

    @Test
    void aProgramModelsNoiseAndNeverReplacesItsInput() {
        Stations stations = new Stations(List.of(new Station("A", 1, 2, 3)));
        Processed result = Processing.of(input)
                .withStations(stations)
                .withCacheBytes(1 << 20)
                .then(new Resample(50))
                .run();
        assertThat(result.input().sampling().rateHz()).isEqualTo(100);
        assertThatThrownBy(() -> result.write(input)).isInstanceOf(DataException.class);
        NoiseTypes types = result.findNoiseTypes(result.output().layout().span());
        NoiseModel model =
                result.modelling().fit(types.list(), ModelOptions.of(Method.ICOVA), Progress.NONE, new Warnings());
        assertThat(model.stations().list()).isEqualTo(stations.list());
        assertThat(model.sampling().rateHz()).isEqualTo(50);
        assertThat(model.origin().recipe()).contains("resample rate=50");
        String name = types.list().get(0).name();
        assertThat(Processing.of(input)
                        .withNoiseTypes(types)
                        .then("whiten noise=\"" + name + "\"")
                        .run()
                        .recipe())
                .contains("..")
                .doesNotContain(name);
    }

    @Test
    void aPlugInsStepHasHelpAndChecksAndRuns() throws IOException {
        Path jar = Examples.plugIn(
                Examples.source("MySteps"),
                Files.createDirectory(folder.resolve("my plug-ins")).resolve("my.jar"));
        assertThat(plug(jar.getParent(), jar).warnings()).isEmpty();
        Path clipped = folder.resolve("clipped.mseed");
        assertThat(quell("steps", "clip")).isZero();
        assertThat(out.toString()).contains("Limits the size", "The largest size.");
        assertThat(quell("process", input, "--step=clip at=-1", "-o", clipped)).isEqualTo(2);
        assertThat(out.toString()).contains("must be above 0");
        assertThat(quell("process", input, "--step=clip at=50", "-o", clipped)).isZero();
        float[] before = samples(input)[1];
        float[] after = samples(clipped)[1];
        assertThat(after).contains(50f, -50f);
        IntStream.range(0, before.length)
                .forEach(i -> assertThat(after[i]).isEqualTo(Math.max(-50, Math.min(50, before[i]))));
    }

    @Test
    void whatIsBrokenIsNamedAndStopsNothingElse() throws IOException {
        String source = Examples.source("MySteps");
        Path text = Files.writeString(folder.resolve("text.jar"), "not a jar");
        Path good = Examples.plugIn(source, folder.resolve("good.jar"));
        assertThat(plug(text, folder.resolve("gone"), good).warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("gone", "does not exist"),
                        warning -> assertThat(warning).contains("text.jar", "not a jar"));
        assertThat(StepCatalog.installed().names()).contains("clip");

        Map<String, String> faults = Map.of(
                source.replace("\"clip\"", "\"whiten\""), "already a step 'whiten method=spectral'",
                source.replace("\"clip\"", "\"Clip it\""), "small letters",
                source.replace("double at)", "long at)"), "at is a long",
                source.replace("public record", "record"), "must be public",
                source.replace("return List.of(Clip.class);", "throw new IllegalStateException(\"no licence\");"),
                        "no licence");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            PlugIns loaded = plug(Examples.plugIn(
                    fault.getKey(), Files.createTempDirectory(folder, "p").resolve("bad.jar")));
            assertThat(loaded.steps()).isEmpty();
            assertThat(loaded.warnings()).singleElement().asString().contains("bad.jar", fault.getValue());
        }
    }

    @Test
    void aChangedPlugInNeverReadsWhatTheOldOneCached() throws IOException {
        Path jar = Examples.plugIn(Examples.source("MySteps"), folder.resolve("my.jar"));
        plug(jar);
        Step step = StepCatalog.installed().parse("clip");
        Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000));
        DurableKey old = DurableKey.of(step).orElseThrow();
        assertThat(DurableKey.of(step)).contains(old);
        Files.setLastModifiedTime(jar, FileTime.fromMillis(2_000_000));
        assertThat(DurableKey.of(step).orElseThrow()).isNotEqualTo(old);
    }
}
