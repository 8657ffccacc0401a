package org.quell.app.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.cli.Cli;
import org.quell.app.cli.Terminal;
import org.quell.app.task.Tasks;
import org.quell.detection.internal.Detection;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Results;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.recording.Span;
import org.quell.work.Cache;

/** Models, compositions and detections as parts of a project. The sample in version-2 is never to be edited. */
class ProjectResultsTest {
    private static final Path SAMPLE = Path.of("src/test/resources/org/quell/app/project/version-2/results.quell");

    @TempDir
    Path folder;

    private Path file;
    private Desk desk;
    private String settings = "settings";

    @BeforeEach
    void fitComposeAndGenerate() throws IOException {
        file = folder.resolve("site.quell");
        desk = opened(TestFiles.survey(folder.resolve("data"), 0, 60));
        fit(Method.CONV);
        composer().begin();
        composer().change("noise", part -> part.withGain(2));
        composer().seed().set(7);
        composer().generate();
        desk.detections().run();
    }

    private Desk opened(Path path) {
        Desk made = new Desk(
                Tasks.sameThread(Runnable::run),
                StepCatalog.installed(),
                Cache.withBudget(1 << 26),
                Settings.load(folder.resolve(settings)));
        made.projects().askThrough(new Questions() {
            @Override
            public void saveChanges(String title, Runnable save, Runnable discard) {
                discard.run();
            }

            @Override
            public Optional<Path> projectPath(String suggestedName) {
                return Optional.of(file);
            }
        });
        made.documents().open(List.of(path));
        return made;
    }

    private Composer composer() {
        return desk.models().composer();
    }

    private void fit(Method method) {
        desk.models().fit(ModelOptions.of(method), Models.Learnt.WHOLE);
    }

    private static Snapshot applied(Desk of) {
        return of.workspace().applied().get().orElseThrow();
    }

    private static float[] samples(Desk of) {
        return applied(of).after().recording().read(1, new Span(0, 500));
    }

    private static String notice(Desk of) {
        return of.notices().notice().get().map(Notices.Notice::text).orElse("");
    }

    private List<Path> files(String under, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder.resolve(under))) {
            return all.filter(path -> path.toString().endsWith(ending)).sorted().toList();
        }
    }

    private String quell(String line) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        List<String> words = Arrays.stream(line.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toList();
        return Cli.run(words, new Terminal(writer, writer, false), null) + " " + text;
    }

    @Test
    void versionTwoOpensWholeAndSavesAllThatItHeld() {
        Desk sample = opened(SAMPLE);
        Results results = applied(sample).project().results();
        assertThat(notice(sample)).isEmpty();
        assertThat(results.model().orElseThrow().types()).hasSize(1);
        assertThat(results.composition().orElseThrow().model().parts().get(0).gain())
                .isEqualTo(2);
        assertThat(results.detections().orElseThrow().catalogue().detections())
                .extracting(Detection::location)
                .extracting(Optional::isPresent)
                .containsExactly(false, true);
        assertThat(Arrays.copyOf(samples(sample), 3))
                .containsExactly(new float[] {129.82571f, 249.86409f, -12.654903f}, within(1e-4f));

        sample.projects().saveAs();
        assertThat(samples(opened(file))).isEqualTo(samples(sample));
        assertThat(applied(opened(file)).project().results().detections()).isEqualTo(results.detections());
    }

    @Test
    void autosavesWriteEachModelOnceAndRecoverThem() throws IOException {
        List<Path> models = files("settings/recovery", ".qnm");
        assertThat(models).hasSize(2);
        FileTime written = Files.getLastModifiedTime(models.get(0));
        desk.viewport().select(new Interval(0, 10));
        desk.useSelectionAsNoise(false);
        assertThat(files("settings/recovery", ".qnm")).isEqualTo(models);
        assertThat(Files.getLastModifiedTime(models.get(0))).isEqualTo(written);

        // A copy has no lock, as after a crash.
        settings = "restarted";
        for (Path left : files("settings", "")) {
            Files.copy(
                    left,
                    folder.resolve(settings).resolve(folder.resolve("settings").relativize(left)));
        }
        Desk recovered = opened(files("restarted/recovery", ".quell").get(0));
        assertThat(samples(recovered)).isEqualTo(samples(desk));
        assertThat(recovered.detections().result().get()).isPresent();
        recovered.projects().save();
        assertThat(files("restarted/recovery", ".qnm")).isEmpty();
        assertThat(samples(opened(file))).isEqualTo(samples(desk));
    }

    @Test
    void savingDeletesOnlyTheModelsThatNoProjectNamesAndUndoBringsThemBack() throws IOException {
        float[] composed = samples(desk);
        desk.projects().save();
        Path copy = Files.copy(file, folder.resolve("copy.quell"));
        Path foreign = Files.writeString(folder.resolve("site.models/mine.qnm"), "not Quell's to delete");
        composer().startFromModel();
        desk.projects().save();
        assertThat(samples(opened(copy))).isEqualTo(composed);

        Files.delete(copy);
        desk.projects().save();
        assertThat(files("site.models", ".qnm")).hasSize(2).contains(foreign);
        desk.workspace().undo();
        desk.projects().save();
        Desk again = opened(file);
        assertThat(samples(again)).isEqualTo(composed);

        again.models().composer().reset("noise");
        assertThat(samples(again)[9]).isEqualTo(composed[9] / 2);
    }

    @Test
    void aMissingOrDamagedModelIsNamedAndTheRestOpens() throws IOException {
        desk.projects().save();
        List<Path> models = files("site.models", ".qnm");
        Files.delete(models.get(0));
        Files.writeString(models.get(1), "damaged");

        Desk other = opened(file);
        assertThat(notice(other))
                .contains(
                        models.get(0).getFileName() + " is missing",
                        models.get(1).getFileName() + " is damaged");
        assertThat(applied(other).history().activeSteps()).isEmpty();
        assertThat(other.detections().result().get()).isPresent();
        assertThat(quell("synth @site.quell")).startsWith("1 ").contains("is missing");

        desk.projects().save();
        assertThat(samples(opened(file))).isEqualTo(samples(desk));
    }

    @Test
    void aModelIsFittedToAndShownBesideTheRecordedRow() {
        composer().startFromModel();
        desk.workspace().editHistory("Filter", old -> Recipe.parse("bandpass low=5 high=20", desk.catalog()), 1);
        composer().generate();
        assertThat(applied(desk).beforeTitle()).isEqualTo("Recorded");

        float[] first = samples(desk);
        desk.workspace().togglePin(0);
        fit(Method.WGN);
        assertThat(desk.models().current().get().orElseThrow().model().origin().recipe())
                .contains("bandpass")
                .doesNotContain("generate");
        assertThat(samples(desk)).isNotEqualTo(first);
        assertThat(applied(desk).beforeTitle()).startsWith("Recorded: Band-pass");
    }

    @Test
    void aModelOfAnotherRateSwitchesGeneratedNoiseOff() {
        composer().startFromModel();
        quell("model @data --method wgn --noise 0..50 --step resample\trate=50 -o @slow.qnm");
        desk.models().load(folder.resolve("slow.qnm"));
        assertThat(notice(desk)).contains("switched off");
        composer().generate();
        assertThat(composer().notice().get().orElseThrow().text()).contains("100 Hz", "50 Hz");
    }

    @Test
    void commandsUseWhatTheProjectHolds() throws IOException {
        desk.projects().save();
        assertThat(quell("project @site.quell -o @other.quell --save-detections @found.csv"))
                .startsWith("0 ");
        assertThat(folder.resolve("found.csv")).isNotEmptyFile();
        assertThat(quell("synth @other.quell -o @synth.npy")).startsWith("0 ");
        assertThat(quell("process @other.quell -o @process.npy")).contains("generated noise");
        assertThat(samples(opened(folder.resolve("synth.npy")))).isEqualTo(samples(desk));
        assertThat(folder.resolve("process.npy")).hasSameBinaryContentAs(folder.resolve("synth.npy"));
        assertThat(folder.resolve("process.json")).content().containsPattern("\"synthetic\" ?: true");

        assertThat(quell("model @other.quell --method wgn --noise 0..50 -o @a.qnm"))
                .startsWith("0 ");
        assertThat(quell("project @data --model @a.qnm --step generate -o @made.quell"))
                .startsWith("0 ");
        assertThat(opened(folder.resolve("made.quell"))
                        .models()
                        .current()
                        .get()
                        .orElseThrow()
                        .model()
                        .origin()
                        .recipe())
                .doesNotContain("generate");
        assertThat(quell("process @data --step generate -o @none.npy")).contains("no noise model");
    }
}
