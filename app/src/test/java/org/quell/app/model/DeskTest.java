package org.quell.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestSource;
import org.quell.app.project.Opening;
import org.quell.app.task.Tasks;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Stage;
import org.quell.recording.ChannelId;
import org.quell.recording.Marker;
import org.quell.recording.Station;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Envelope;
import org.quell.step.StepType;
import org.quell.synthetic.internal.site.Demo;
import org.quell.viewer.internal.plot.TraceFigure;
import org.quell.work.Cache;

class DeskTest {
    private static final Map<String, String> BAND = Map.of("low", "5", "high", "20");

    @TempDir
    static Path settings;

    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final Desk desk = new Desk(
            Tasks.sameThread(queue::add), StepCatalog.installed(), Cache.withBudget(1 << 29), Settings.load(settings));
    private final Workspace workspace = desk.workspace();
    private final Draft draft = desk.draft();

    @BeforeEach
    void open() {
        workspace.open((pipeline, progress) -> pipeline.open(new TestSource(), progress), () -> {}, failure -> {
            throw new AssertionError(failure.cause());
        });
        settle();
    }

    private void settle() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    private void apply(String name, Map<String, String> texts) {
        draft.add(name, texts);
        draft.apply();
        settle();
    }

    @Test
    void changedPicksShowAtOnceAndTheirStepsAreRefittedBehindThem() {
        desk.viewport().select(new Interval(0, 40));
        desk.typeEdits().create();
        settle();
        apply("bandpass", BAND);
        apply("whiten", Map.of("noise", "noise:unscreened"));
        Stage fitted = applied().after();

        desk.viewport().select(new Interval(30, 40));
        desk.typeEdits().excludeSelection();
        assertThat(applied().project().types().list().get(0).seconds()).isEqualTo(30);
        assertThat(workspace.refitting().get()).hasValue(2);
        assertThat(applied().after()).isSameAs(fitted);
        settle();
        assertThat(workspace.refitting().get()).isEmpty();
        assertThat(applied().recipe(2)).contains("noise=0..30 ");

        desk.viewport().select(new Interval(0.5, 30));
        desk.typeEdits().excludeSelection();
        settle();
        assertThat(workspace.refusal().get().orElseThrow().message()).contains("noise: is too short");
        assertThat(applied().project().types().list().get(0).seconds()).isEqualTo(30);
        workspace.undo();
        settle();
        assertThat(applied().after()).isSameAs(fitted);
    }

    @Test
    void aMarkedReferenceIsListedLastIsNotMeasuredAndIsInTheRecipe() {
        ChannelId first = ChannelId.parse("XX.A..DPZ");
        apply("bandpass", BAND);
        desk.channels().selected().set(Set.of(first));
        Roles.toggleSelected(desk);
        settle();
        assertThat(applied().recipe(applied().row())).contains("references channels=XX.A..DPZ\nbandpass");
        assertThat(desk.channels().listed().get()).endsWith(first);
        desk.channels().selected().set(Set.of());
        assertThat(desk.channels().measured()).hasSize(3).doesNotContain(first);

        desk.channels().selected().set(Set.of(first));
        Roles.toggleSelected(desk);
        settle();
        assertThat(rows()).containsExactly("Band-pass 5–20 Hz");
    }

    private Snapshot applied() {
        return workspace.applied().get().orElseThrow();
    }

    private List<String> rows() {
        return IntStream.rangeClosed(1, applied().history().size())
                .mapToObj(applied()::name)
                .toList();
    }

    private List<String> titles() {
        return desk.traces().sections().get().orElseThrow().stream()
                .map(TraceFigure.Section::title)
                .toList();
    }

    @Test
    void aPreviewFollowsTheFormAndLeavesTheHistoryAlone() {
        draft.add("bandpass", BAND);
        settle();
        assertThat(titles()).containsExactly("Preview: Band-pass 5–20 Hz");
        draft.setText("high", "30");
        settle();
        assertThat(titles()).containsExactly("Preview: Band-pass 5–30 Hz");
        draft.setText("high", "80");
        settle();
        assertThat(draft.problem().get().orElseThrow().message())
                .startsWith("high: ")
                .contains("Nyquist");
        assertThat(draft.ready().get()).isEmpty();
        assertThat(titles()).containsExactly("Raw");
        assertThat(rows()).isEmpty();
    }

    @Test
    void aNewStepTakesThePickedNoiseAndTheLastBand() {
        apply("bandpass", BAND);
        draft.add("whiten", Map.of());
        desk.viewport().select(new Interval(1.234_567, 41.01));
        desk.useSelectionAsNoise(false);
        settle();
        draft.setText("strength", "full");
        assertThat(StepType.of(draft.ready().get().orElseThrow())
                        .texts(draft.ready().get().orElseThrow()))
                .containsEntry("noise", "1.2..41")
                .containsEntry("band", "5..20");
        draft.setMethod(desk.catalog().methods("whiten").stream()
                .filter(type -> type.method().equals("rolling"))
                .findFirst()
                .orElseThrow());
        assertThat(draft.form().get().orElseThrow().texts())
                .containsEntry("noise", "1.2..41")
                .containsEntry("regularisation", "0.1");
    }

    @Test
    void everyEditOfTheHistoryCanBeUndoneEvenByQuickPresses() {
        apply("bandpass", BAND);
        apply("demean", Map.of());
        desk.historyEdits().moveSelected(-1);
        settle();
        desk.historyEdits().toggle(1);
        settle();
        desk.historyEdits().select(2);
        draft.setText("low", "8");
        draft.apply();
        settle();
        assertThat(rows()).containsExactly("Remove mean (off)", "Band-pass 8–20 Hz");
        desk.historyEdits().deleteSelected();
        settle();
        assertThat(rows()).containsExactly("Remove mean (off)");
        IntStream.range(0, 4).forEach(press -> workspace.undo());
        settle();
        assertThat(rows()).containsExactly("Band-pass 5–20 Hz", "Remove mean");
        assertThat(workspace.edits().get().orElseThrow().redoLabel()).contains("Move Remove mean");
    }

    @Test
    void anEditDuringAFitKeepsBothAndASecondApplyAddsNothing() {
        apply("bandpass", BAND);
        draft.add("whiten", Map.of());
        draft.apply();
        draft.apply();
        desk.historyEdits().toggle(1);
        settle();
        assertThat(rows()).containsExactly("Band-pass 5–20 Hz (off)", "Whiten, spectral");
    }

    @Test
    void typingSurvivesSwitchingAnotherRowAndIsWhatGetsExported(@TempDir Path folder) {
        apply("demean", Map.of());
        apply("bandpass", BAND);
        draft.setText("high", "30");
        desk.historyEdits().toggle(1);
        settle();
        assertThat(titles()).containsExactly("Preview: Band-pass 5–30 Hz");
        desk.documents().export(folder.resolve("out.npy"), Optional.empty());
        settle();
        assertThat(folder.resolve("out.json")).content().contains("high=30");
    }

    @Test
    void anEditThatBreaksALaterStepIsRefusedAndChangesNothing() {
        apply("bandpass", BAND);
        apply("resample", Map.of("rate", "25"));
        Snapshot before = applied();
        desk.historyEdits().moveSelected(-1);
        settle();
        assertThat(workspace.refusal().get().orElseThrow().message()).startsWith("step 2, bandpass: high: ");
        assertThat(applied()).isEqualTo(before);
        workspace.undo();
        settle();
        assertThat(rows()).containsExactly("Band-pass 5–20 Hz");
    }

    @Test
    void bothSidesShareOneScaleAndAPinChoosesBefore() {
        apply("bandpass", BAND);
        apply("whiten", Map.of("noise", "0..40"));
        desk.traces().comparison().set(Comparison.SIDE_BY_SIDE);
        workspace.togglePin(0);
        settle();
        assertThat(titles()).containsExactly("Before: Raw", "After: Whiten, spectral");
        List<TraceFigure.Section> sides = desk.traces().sections().get().orElseThrow();
        assertThat(sides.get(0).amplitudes())
                .isEqualTo(sides.get(1).amplitudes())
                .allMatch(amplitude -> amplitude < 3);
        desk.traces().scaleToBefore().set(true);
        settle();
        assertThat(desk.traces().sections().get().orElseThrow().get(1).amplitudes())
                .allMatch(amplitude -> amplitude > 30);
    }

    @Test
    void theFilterAndTheTicksChooseTheTracks() {
        desk.channels().filter().set("xx.a, .c., d.");
        desk.channels().setHidden(List.of(ChannelId.parse("XX.C..DPZ")), true);
        assertThat(desk.channels().onTracks().get())
                .extracting(ChannelId::station)
                .containsExactly("A", "D");
        desk.channels().changeTracks(-1);
        desk.channels().click(List.of(ChannelId.parse("XX.D..DPZ")), false);
        assertThat(desk.channels().onTracks().get())
                .extracting(ChannelId::station)
                .containsExactly("D");
    }

    @Test
    void zoomKeepsThePointersTimeAndStaysInTheRecording() {
        Viewport viewport = desk.viewport();
        viewport.show(new Interval(10, 30));
        viewport.zoom(0.5, 14);
        assertThat(viewport.window().get()).isEqualTo(new Interval(12, 22));
        viewport.pan(100);
        assertThat(viewport.window().get()).isEqualTo(new Interval(50, 60));
        viewport.zoom(1000, 55);
        assertThat(viewport.window().get()).isEqualTo(new Interval(0, 60));
    }

    @Test
    void aSavedRecipeAndAnExportHoldTheHistory(@TempDir Path folder) throws IOException {
        apply("bandpass", BAND);
        History history = applied().history();
        desk.documents().saveRecipe(folder.resolve("a.recipe"));
        desk.documents().export(folder.resolve("out.npy"), Optional.of(new Interval(10, 12)));
        workspace.undo();
        settle();
        desk.documents().drop(List.of(folder.resolve("a.recipe")));
        settle();
        assertThat(applied().history()).isEqualTo(history);
        assertThat(Files.size(folder.resolve("out.npy"))).isEqualTo(128 + 4 * 200 * 4);
        assertThat(folder.resolve("out.json")).content().contains("bandpass low=5 high=20");
    }

    @Test
    void aDroppedTableIsTakenForWhatItHolds(@TempDir Path folder) throws IOException {
        desk.documents()
                .drop(List.of(Files.writeString(folder.resolve("a.csv"), "time,label\n2020-01-01T00:00:05Z,Shot\n")));
        desk.documents().drop(List.of(Files.writeString(folder.resolve("b.csv"), "station,x,y,z\nA,7,8,9\n")));
        settle();
        assertThat(applied().project().markers()).extracting(Marker::label).containsExactly("Shot");
        assertThat(applied().project().stations().list()).containsExactly(new Station("A", 7, 8, 9));
        String samples = IntStream.range(0, 500)
                .mapToObj(i -> i / 50.0 + "," + i % 7 + "\n")
                .collect(Collectors.joining());
        desk.documents().drop(List.of(Files.writeString(folder.resolve("c.csv"), "time,geophone\n" + samples)));
        settle();
        assertThat(applied().source().sampling().rateHz()).isEqualTo(50);
    }

    @Test
    void aFileThatCannotBeOpenedLeavesTheProject(@TempDir Path folder) throws IOException {
        apply("bandpass", BAND);
        desk.documents().open(List.of(Files.writeString(folder.resolve("notes.md"), "no waveform")));
        settle();
        assertThat(desk.notices().notice().get().orElseThrow().text()).contains("notes.md");
        assertThat(rows()).hasSize(1);
    }

    @Test
    void theDemosHintRevealsTheEventInFiveClicks() {
        desk.documents().open(List.of());
        settle();
        for (int click = 0; click < 5; click++) {
            desk.hints().hint().get().orElseThrow().action().run();
            settle();
        }
        assertThat(titles()).containsExactly("Before: Band-pass 10–60 Hz", "After: Whiten, spectral");
        List<TraceFigure.Section> sides = desk.traces().sections().get().orElseThrow();
        assertThat(tracesThatPeakAtTheMarker(sides.get(0).envelope())).isLessThan(10);
        assertThat(tracesThatPeakAtTheMarker(sides.get(1).envelope())).isGreaterThan(45);
    }

    @Test
    void theInjectionSitesHintAppliesItsRecipeAndComparesWithTheRawData() {
        desk.documents().open(Opening.of(Demo.INJECTION));
        settle();
        for (int click = 0; click < 2; click++) {
            desk.hints().hint().get().orElseThrow().action().run();
            settle();
        }
        assertThat(applied().history()).isEqualTo(Recipe.parse(Demo.INJECTION.recipe(), desk.catalog()));
        assertThat(titles()).hasSize(2).startsWith("Before: Raw");
        // The references are loud and mostly unchanged, and must not hide what the ground channels gain.
        assertThat(EnergyChange.total(desk.levels().table().get().orElseThrow().changes(id -> true))
                        .decibels())
                .isLessThan(-15);

        desk.workspace().editHistory("Own step", old -> Recipe.parse("demean", desk.catalog()), 1);
        settle();
        assertThat(desk.hints().hint().get())
                .as("no offer to replace the user's steps")
                .isEmpty();
    }

    private long tracesThatPeakAtTheMarker(Envelope envelope) {
        double marker = envelope.sampling()
                .offsetSeconds(applied().project().markers().get(0).timeNanos());
        return envelope.rows().stream()
                .map(bins -> IntStream.range(0, bins.size())
                        .boxed()
                        .max(Comparator.comparing(bins::max))
                        .orElseThrow())
                .filter(bin -> Math.abs(envelope.firstSeconds() + bin * envelope.binSeconds() - marker - 0.05) < 0.1)
                .count();
    }
}
