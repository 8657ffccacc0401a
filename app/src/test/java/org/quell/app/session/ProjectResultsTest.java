package org.quell.app.session;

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
import org.quell.app.cli.options.Terminal;
import org.quell.app.feature.Features;
import org.quell.app.feature.detection.Detections;
import org.quell.app.feature.models.Composer;
import org.quell.app.feature.models.ModelFit;
import org.quell.app.feature.models.Models;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.edits.NoiseEdits;
import org.quell.app.session.files.Documents;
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
    private Session session;
    private String settings = "settings";

    @BeforeEach
    void fitComposeAndGenerate() throws IOException {
        file = folder.resolve("site.quell");
        session = opened(TestFiles.survey(folder.resolve("data"), 0, 60));
        fit(Method.CONV);
        composer().begin();
        composer().change("noise", part -> part.withGain(2));
        composer().seed().set(7);
        composer().generate();
        Detections.of(session).run();
    }

    private Session opened(Path path) {
        Session made = Features.newSession(
                Tasks.sameThread(Runnable::run),
                StepCatalog.installed(),
                Cache.withBudget(1 << 26),
                UserSettings.load(folder.resolve(settings)));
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
        Documents.of(made).open(List.of(path));
        return made;
    }

    private Composer composer() {
        return Models.of(session).composer();
    }

    private void fit(Method method) {
        Models.of(session).fit(ModelOptions.of(method), ModelFit.Learnt.WHOLE);
    }

    private static Snapshot applied(Session of) {
        return of.workspace().applied().get().orElseThrow();
    }

    private static float[] samples(Session of) {
        return applied(of).after().recording().read(1, new Span(0, 500));
    }

    private static String notice(Session of) {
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
        Session sample = opened(SAMPLE);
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
        session.viewport().select(new Interval(0, 10));
        NoiseEdits.useSelection(session, false);
        assertThat(files("settings/recovery", ".qnm")).isEqualTo(models);
        assertThat(Files.getLastModifiedTime(models.get(0))).isEqualTo(written);

        // A copy has no lock, as after a crash.
        settings = "restarted";
        for (Path left : files("settings", "")) {
            Files.copy(
                    left,
                    folder.resolve(settings).resolve(folder.resolve("settings").relativize(left)));
        }
        Session recovered = opened(files("restarted/recovery", ".quell").get(0));
        assertThat(samples(recovered)).isEqualTo(samples(session));
        assertThat(Detections.of(recovered).result().get()).isPresent();
        recovered.projects().save();
        assertThat(files("restarted/recovery", ".qnm")).isEmpty();
        assertThat(samples(opened(file))).isEqualTo(samples(session));
    }

    @Test
    void savingDeletesOnlyTheModelsThatNoProjectNamesAndUndoBringsThemBack() throws IOException {
        float[] composed = samples(session);
        session.projects().save();
        Path copy = Files.copy(file, folder.resolve("copy.quell"));
        Path foreign = Files.writeString(folder.resolve("site.models/mine.qnm"), "not Quell's to delete");
        composer().startFromModel();
        session.projects().save();
        assertThat(samples(opened(copy))).isEqualTo(composed);

        Files.delete(copy);
        session.projects().save();
        assertThat(files("site.models", ".qnm")).hasSize(2).contains(foreign);
        session.workspace().undo();
        session.projects().save();
        Session again = opened(file);
        assertThat(samples(again)).isEqualTo(composed);

        Models.of(again).composer().reset("noise");
        assertThat(samples(again)[9]).isEqualTo(composed[9] / 2);
    }

    @Test
    void aMissingOrDamagedModelIsNamedAndTheRestOpens() throws IOException {
        session.projects().save();
        List<Path> models = files("site.models", ".qnm");
        Files.delete(models.get(0));
        Files.writeString(models.get(1), "damaged");

        Session other = opened(file);
        assertThat(notice(other))
                .contains(
                        models.get(0).getFileName() + " is missing",
                        models.get(1).getFileName() + " is damaged");
        assertThat(applied(other).history().activeSteps()).isEmpty();
        assertThat(Detections.of(other).result().get()).isPresent();
        assertThat(quell("synth @site.quell")).startsWith("1 ").contains("is missing");

        session.projects().save();
        assertThat(samples(opened(file))).isEqualTo(samples(session));
    }

    @Test
    void aModelIsFittedToAndShownBesideTheRecordedRow() {
        composer().startFromModel();
        session.workspace().editHistory("Filter", old -> Recipe.parse("bandpass low=5 high=20", session.catalog()), 1);
        composer().generate();
        assertThat(applied(session).beforeTitle()).isEqualTo("Recorded");

        float[] first = samples(session);
        session.workspace().togglePin(0);
        fit(Method.WGN);
        assertThat(Models.of(session)
                        .current()
                        .get()
                        .orElseThrow()
                        .model()
                        .origin()
                        .recipe())
                .contains("bandpass")
                .doesNotContain("generate");
        assertThat(samples(session)).isNotEqualTo(first);
        assertThat(applied(session).beforeTitle()).startsWith("Recorded: Band-pass");
    }

    @Test
    void aModelOfAnotherRateSwitchesGeneratedNoiseOff() {
        composer().startFromModel();
        quell("model @data --method wgn --noise 0..50 --step resample\trate=50 -o @slow.qnm");
        Models.of(session).load(folder.resolve("slow.qnm"));
        assertThat(notice(session)).contains("switched off");
        composer().generate();
        assertThat(composer().notice().get().orElseThrow().text()).contains("100 Hz", "50 Hz");
    }

    @Test
    void commandsUseWhatTheProjectHolds() throws IOException {
        session.projects().save();
        assertThat(quell("project @site.quell -o @other.quell --save-detections @found.csv"))
                .startsWith("0 ");
        assertThat(folder.resolve("found.csv")).isNotEmptyFile();
        assertThat(quell("synth @other.quell -o @synth.npy")).startsWith("0 ");
        assertThat(quell("process @other.quell -o @process.npy")).contains("generated noise");
        assertThat(samples(opened(folder.resolve("synth.npy")))).isEqualTo(samples(session));
        assertThat(folder.resolve("process.npy")).hasSameBinaryContentAs(folder.resolve("synth.npy"));
        assertThat(folder.resolve("process.json")).content().containsPattern("\"synthetic\" ?: true");

        assertThat(quell("model @other.quell --method wgn --noise 0..50 -o @a.qnm"))
                .startsWith("0 ");
        assertThat(quell("project @data --model @a.qnm --step generate -o @made.quell"))
                .startsWith("0 ");
        assertThat(Models.of(opened(folder.resolve("made.quell")))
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
