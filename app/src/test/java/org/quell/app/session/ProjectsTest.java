package org.quell.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quell.Processed;
import org.quell.Processing;
import org.quell.app.TestFiles;
import org.quell.app.feature.Features;
import org.quell.app.feature.score.ScoreFeature;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.SavedPlots;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TestField;
import org.quell.app.project.Opening;
import org.quell.app.project.ProjectFile;
import org.quell.app.project.Recovery;
import org.quell.app.project.Relinking;
import org.quell.app.project.StationInput;
import org.quell.app.session.files.Documents;
import org.quell.app.session.files.MarkerImport;
import org.quell.app.session.files.StationImport;
import org.quell.app.task.Tasks;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.modelling.Method;
import org.quell.modelling.ModelFile;
import org.quell.modelling.ModelOptions;
import org.quell.recording.ChannelId;
import org.quell.recording.Marker;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.recording.Times;
import org.quell.scoring.internal.TestPlan;
import org.quell.step.Noise;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.synthetic.internal.site.Demo;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.figure.Limits;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class ProjectsTest {
    @TempDir
    Path folder;

    private Path data;
    private Path file;
    private Session session;
    private final Deque<String> answers = new ArrayDeque<>();

    @BeforeEach
    void openASurvey() throws IOException {
        data = TestFiles.survey(folder.resolve("job 1/données"), 0, 60);
        file = folder.resolve("job 1/site.quell");
        session = newSession();
        Documents.of(session).open(List.of(data));
    }

    private Session newSession() {
        Session made = Features.newSession(
                Tasks.sameThread(Runnable::run),
                StepCatalog.installed(),
                Cache.withBudget(1 << 26),
                UserSettings.load(folder.resolve("settings")));
        made.projects().askThrough(new Questions() {
            @Override
            public void saveChanges(String title, Runnable save, Runnable discard) {
                Map.of("save", save, "discard", discard, "stay", (Runnable) () -> {})
                        .get(answers.remove())
                        .run();
            }

            @Override
            public Optional<Path> projectPath(String suggestedName) {
                return Optional.of(file);
            }
        });
        return made;
    }

    private static Snapshot applied(Session of) {
        return of.workspace().applied().get().orElseThrow();
    }

    private static String notice(Session of) {
        return of.notices().notice().get().map(Notices.Notice::text).orElse("");
    }

    private void work() {
        History history = Recipe.parse("bandpass low=5 high=20\n#off demean\nwhiten noise=0..50", session.catalog());
        session.workspace()
                .edit(
                        "Work",
                        project -> project.withHistory(history)
                                .withNoise(List.of(TimeRange.parse("0..50")))
                                .withMarkers(List.of(new Marker(
                                        Times.parse("2020-01-01T00:00:10.123456789Z"), "\"Пик\" <b>&\n=1+1")))
                                .withStations(new Stations(List.of(new Station("A", 0.1 + 0.2, -3, 1e-7)))));
    }

    private Session reopened(Opening opening) {
        Session other = newSession();
        Documents.of(other).open(opening);
        return other;
    }

    private List<Recovery.Orphan> orphans() {
        return new Recovery(folder.resolve("settings/recovery")).orphans(session.catalog());
    }

    private String[] autosaves() {
        return folder.resolve("settings/recovery").toFile().list((parent, name) -> name.endsWith(".quell"));
    }

    @ParameterizedTest
    @EnumSource(names = {"BOREHOLE", "INJECTION"})
    void aProjectRemembersItsDemoSite(Demo demo) {
        Documents.of(session).open(Opening.of(demo));
        session.projects().save();
        assertThat(applied(reopened(Opening.of(List.of(file)))).project().source())
                .isEqualTo(demo.site(DemoSite.DEFAULT_SEED));
    }

    @Test
    void editedLabelsAreUnsavedWorkButZoomingIsNot() {
        session.projects().save();
        ObjectProperty<SavedPlots> plots = session.remembered().property(SavedPlots.SETTING);
        Adjustments zoomed = Adjustments.NONE.withLimits("Frequency (Hz)", new Limits(1, 2));
        plots.set(plots.get().with("Spectrum", zoomed));
        assertThat(session.projects().modified().get()).isFalse();
        plots.set(plots.get().with("Spectrum", zoomed.withText("Raw", "Пик")));
        assertThat(session.projects().modified().get()).isTrue();
        assertThat(autosaves()).hasSize(1);
        session.projects().save();
        assertThat(session.projects().modified().get()).isFalse();

        Session other = reopened(Opening.of(List.of(file)));
        assertThat(other.remembered().property(SavedPlots.SETTING).get()).isEqualTo(plots.get());
        assertThat(other.projects().modified().get()).isFalse();
    }

    @Test
    void aDamagedLimitIsPassedOverAndTheOthersAreKept() throws IOException {
        ObjectNode view = (ObjectNode) new ObjectMapper().readTree("""
                {"plots": {"Map": 3, "Spectrum": {"limits": {"a": [1, 1], "b": ["x", 2], "c": [1], "d": [4, 2]},
                  "colours": {"Raw": "red", "After": "#00ff00"}, "hidden": [1, "Raw"], "texts": [], "logarithmic": {"d": 1}}}}""");
        assertThat(SavedPlots.SETTING
                        .stored(view, applied(session))
                        .orElseThrow()
                        .of("Spectrum"))
                .isEqualTo(Adjustments.NONE
                        .withLimits("d", new Limits(2, 4))
                        .withColour("After", 0xFF00)
                        .withHidden("Raw", true));
    }

    @Test
    void aProjectMovesWithItsDataAndComesBackWhole() throws IOException {
        work();
        session.viewport().show(new Interval(12, 19.5));
        session.workspace().togglePin(0);
        session.comparison().set(Comparison.SIDE_BY_SIDE);
        session.channels().setHidden(List.of(ChannelId.parse("XX.B..DPZ")), true);
        session.projects().save();
        assertThat(session.projects().modified().get()).isFalse();
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .contains("\"path\": \"données/A.mseed\"", "\"regularisation\": 0.001", "\"band\": null")
                .doesNotContain(folder.toString());
        float[][] samples = applied(session)
                .stages()
                .get(3)
                .recording()
                .read(new Span(0, 6000))
                .rows();
        TestFiles.survey(data.resolve("later"), 0, 1);

        Path moved =
                Files.move(folder.resolve("job 1"), folder.resolve("job 2")).resolve("site.quell");
        Session other = reopened(Opening.of(List.of(moved)));
        assertThat(notice(other)).isEmpty();
        assertThat(applied(other).project())
                .usingRecursiveComparison()
                .ignoringFields("source")
                .isEqualTo(applied(session).project());
        assertThat(applied(other)
                        .stages()
                        .get(3)
                        .recording()
                        .read(new Span(0, 6000))
                        .rows())
                .isDeepEqualTo(samples);
        assertThat(other.remembered().capture()).isEqualTo(session.remembered().capture());
        assertThat(other.projects().modified().get()).isFalse();
        assertThat(newSession().settings().recent().get()).containsExactly(moved, file);
    }

    @Test
    void movedAndRenamedFilesAreRelinkedByTheirContents() throws IOException {
        work();
        session.projects().save();
        Path archive = Files.move(
                data, Files.createDirectories(folder.resolve("archive/2020")).resolve("raw"));
        Files.move(archive.resolve("B.mseed"), archive.resolve("renamed.dat"));
        TestFiles.survey(folder.resolve("archive/0 other"), 0, 30);
        Opening opening = Opening.of(List.of(file));
        assertThat(notice(reopened(opening))).contains("4 of its 4 waveform files cannot be found", "--relink");

        Session other = reopened(opening.withRelinking(Relinking.NONE.searching(folder.resolve("archive"))));
        assertThat(notice(other)).isEmpty();
        assertThat(other.projects().modified().get()).isTrue();
        other.projects().save();
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .contains("../archive/2020/raw/renamed.dat")
                .doesNotContain("0 other");
    }

    @Test
    void anAttachedFileMovesWithTheProjectOrIsRelinked() throws IOException {
        Path pump = TestFiles.survey(folder.resolve("job 1/pump"), 0, 60).resolve("A.mseed");
        session.draft().add("attach", Map.of("file", pump.toString(), "location", "90"));
        session.draft().apply();
        session.projects().save();
        Path moved = Files.move(folder.resolve("job 1"), folder.resolve("job 2"));
        Opening opening = Opening.of(List.of(moved.resolve("site.quell")));
        assertThat(applied(reopened(opening)).after().recording().layout().channelCount())
                .isEqualTo(5);

        Path away = Files.move(moved.resolve("pump"), folder.resolve("away"));
        assertThat(notice(reopened(opening))).contains("that its steps read", "A.mseed", "--relink");
        Session without = reopened(opening.withRelinking(Relinking.NONE.skippingMissing()));
        assertThat(applied(without).name(1)).endsWith("(off)");
        Session found = reopened(opening.withRelinking(Relinking.NONE.searching(away)));
        assertThat(applied(found).recipe(1)).contains(away.resolve("A.mseed").toString());
        assertThat(found.projects().modified().get()).isTrue();
    }

    @Test
    void nothingThatTheWindowWritesReplacesALoadedStationTable() throws IOException {
        String table = "station,x,y,z\nA,0,0,0\nB,9,0,0\nC,0,9,0\nD,9,9,0\n";
        Path stations = Files.writeString(folder.resolve("places.csv"), table);
        StationImport.of(session).load(StationInput.of(stations));
        for (Consumer<Path> write : List.<Consumer<Path>>of(
                MarkerImport.of(session)::save,
                Documents.of(session)::saveRecipe,
                path -> Documents.of(session).export(path, Optional.empty()))) {
            write.accept(stations);
            assertThat(notice(session)).contains("one of the inputs");
        }
        assertThat(stations).hasContent(table);
    }

    @Test
    void stationXmlBesideTheDataIsGuardedWhateverItsNameAndNumber() throws IOException {
        List<Path> documents = new ArrayList<>();
        for (String code : List.of("A", "B", "C", "D")) {
            documents.add(
                    Files.writeString(
                            data.resolve(code + ", north and south.xml"),
                            "<FDSNStationXML><Network code=\"XX\"><Station code=\"" + code + "\"><Latitude>49.00"
                                    + documents.size()
                                    + "</Latitude><Longitude>9</Longitude><Elevation>0</Elevation></Station></Network></FDSNStationXML>"));
        }
        Session opened = reopened(Opening.of(List.of(data)));

        for (Path document : documents) {
            Documents.of(opened).saveRecipe(document);
            assertThat(notice(opened)).contains("one of the inputs");
            assertThat(document).content().startsWith("<FDSNStationXML>");
        }
    }

    @Test
    void aStepsNoiseModelIsGuarded() throws IOException {
        Path model = folder.resolve("site.qnm");
        Processed recorded = Processing.of(data).run();
        ModelFile.write(
                model,
                recorded.modelling()
                        .fit(
                                recorded.findNoiseTypes(
                                                recorded.output().layout().span())
                                        .list(),
                                ModelOptions.of(Method.COVA),
                                Progress.NONE,
                                new Warnings()));
        byte[] saved = Files.readAllBytes(model);
        Step step = StepCatalog.installed().parse("whiten noise=0..1");
        History history = History.of(List.of(StepType.of(step).withNoise(step, new Noise.Model(model))));
        session.workspace().edit("Add step", project -> project.withHistory(history));

        Documents.of(session).saveRecipe(model);

        assertThat(notice(session)).contains("one of the inputs");
        assertThat(model).hasBinaryContent(saved);
    }

    @Test
    void quellsOwnDocumentsBesideTheDataNeedNoWarning() throws IOException {
        Files.writeString(data.resolve("steps.recipe"), "demean\n");
        Files.writeString(data.resolve("demo-truth.json"), "{}\n");
        Files.writeString(data.resolve("demo-README.txt"), "These data are synthetic.\n");
        assertThat(applied(reopened(Opening.of(List.of(data)))).stages().get(0).warnings())
                .isEmpty();
    }

    @Test
    void theTestEventsAreSetByNameAndKept() {
        session.remembered()
                .restore(JsonNodeFactory.instance
                        .objectNode()
                        .put("scoreTrials", "12")
                        .put("scorePlace", "0,5,-100")
                        .put("scoreNoise", "all"));
        assertThatThrownBy(() -> TestField.TRIALS.setting().typed("2.5", applied(session)))
                .hasMessage("scoreTrials: must be a whole number, not 2.5");
        session.projects().save();
        List<Setting<?>> settings = new ScoreFeature().settings();
        SettingValues kept = reopened(Opening.of(List.of(file))).remembered().values(settings);
        assertThat(kept).isEqualTo(session.remembered().values(settings));
        assertThat(TestField.plan(kept)).extracting(TestPlan::trials).isEqualTo(12);
        assertThat(kept.given().values()).map(String::valueOf).contains("all", "0,5,-100");
    }

    @Test
    void changedDataAreFlaggedAndTheWorkStillOpens() throws IOException {
        work();
        session.projects().save();
        byte[] bytes = Files.readAllBytes(data.resolve("C.mseed"));
        bytes[bytes.length / 2 + 1001] ^= 1;
        Files.write(data.resolve("C.mseed"), bytes);
        assertThat(notice(reopened(Opening.of(List.of(file)))))
                .startsWith("1 waveform file changed")
                .contains("C.mseed");

        TestFiles.survey(data, 20, 60);
        Files.delete(data.resolve("D.mseed"));
        Session other = reopened(Opening.of(List.of(file)).withRelinking(Relinking.NONE.skippingMissing()));
        assertThat(notice(other))
                .contains("D.mseed", "now starts at 2020-01-01T00:00:20Z", "Switched off", "step 3, whiten");
        assertThat(applied(other).history().entries())
                .extracting(History.Entry::enabled)
                .containsExactly(true, false, false);
    }

    @Test
    void leavingWithChangesAsksAndAFailedSaveStays() {
        List<String> closed = new ArrayList<>();
        work();
        answers.add("stay");
        session.projects().beforeClosing(() -> closed.add("stay"));
        Path good = file;
        file = folder.resolve("no such folder/site.quell");
        answers.add("save");
        session.projects().beforeClosing(() -> closed.add("failed"));
        assertThat(notice(session)).startsWith("Cannot write");
        assertThat(autosaves()).hasSize(1);
        file = good;
        answers.add("save");
        session.projects().beforeClosing(() -> closed.add("saved"));
        session.projects().beforeClosing(() -> closed.add("unchanged"));
        assertThat(closed).containsExactly("saved", "unchanged");
        assertThat(autosaves()).isEmpty();
    }

    @Test
    void workGivenUpForAnOpeningThatFailsIsStillGuarded() {
        work();
        answers.add("discard");
        Documents.of(session).open(List.of(folder.resolve("nothing")));
        assertThat(autosaves()).hasSize(1);
        assertThat(orphans()).isEmpty();
        answers.add("discard");
        Documents.of(session).open(List.of(data));
        assertThat(answers).isEmpty();
        assertThat(applied(session).history().size()).isZero();
        assertThat(autosaves()).isEmpty();
    }

    @Test
    void undoingBackToTheSavedStateLeavesNothingToAsk() {
        work();
        session.workspace().undo();
        assertThat(session.projects().modified().get()).isFalse();
        assertThat(autosaves()).isEmpty();
    }

    @Test
    void aSaveNeverOverwritesWhatSomeoneElseSaved() {
        session.projects().save();
        Session other = reopened(Opening.of(List.of(file)));
        work();
        session.projects().save();
        other.projects().save();
        assertThat(notice(other)).contains("something else has changed");
        assertThat(ProjectFile.read(file, session.catalog()).history().size()).isEqualTo(3);
    }

    @Test
    void aNewerProjectIsRefusedAndLeftUntouched() throws IOException {
        String newer = "{\"format\": \"quell-project\", \"version\": 3, \"all\": \"else\"}";
        Files.writeString(file, newer);
        assertThat(notice(reopened(Opening.of(List.of(file))))).contains("newer Quell", "version 3");
        session.projects().saveAs();
        assertThat(notice(session)).contains("newer Quell");
        assertThat(file).hasContent(newer);
    }
}
