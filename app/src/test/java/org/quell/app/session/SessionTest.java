package org.quell.app.session;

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
import org.quell.app.feature.Features;
import org.quell.app.feature.traces.Traces;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.project.Opening;
import org.quell.app.session.edits.NoiseEdits;
import org.quell.app.session.edits.ReferenceRoles;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.files.Documents;
import org.quell.app.session.results.Levels;
import org.quell.app.shell.Hints;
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

class SessionTest {
    private static final Map<String, String> BAND = Map.of("low", "5", "high", "20");

    @TempDir
    static Path settings;

    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final Session session = Features.newSession(
            Tasks.sameThread(queue::add),
            StepCatalog.installed(),
            Cache.withBudget(1 << 29),
            UserSettings.load(settings));
    private final Workspace workspace = session.workspace();
    private final Draft draft = session.draft();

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
        session.viewport().select(new Interval(0, 40));
        TypeEdits.of(session).create();
        settle();
        apply("bandpass", BAND);
        apply("whiten", Map.of("noise", "noise:unscreened"));
        Stage fitted = applied().after();

        session.viewport().select(new Interval(30, 40));
        TypeEdits.of(session).excludeSelection();
        assertThat(applied().project().types().list().get(0).seconds()).isEqualTo(30);
        assertThat(workspace.refitting().get()).hasValue(2);
        assertThat(applied().after()).isSameAs(fitted);
        settle();
        assertThat(workspace.refitting().get()).isEmpty();
        assertThat(applied().recipe(2)).contains("noise=0..30 ");

        session.viewport().select(new Interval(0.5, 30));
        TypeEdits.of(session).excludeSelection();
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
        session.channels().selected().set(Set.of(first));
        ReferenceRoles.toggleSelected(session);
        settle();
        assertThat(applied().recipe(applied().row())).contains("references channels=XX.A..DPZ\nbandpass");
        assertThat(session.channels().listed().get()).endsWith(first);
        session.channels().selected().set(Set.of());
        assertThat(session.channels().measured()).hasSize(3).doesNotContain(first);

        session.channels().selected().set(Set.of(first));
        ReferenceRoles.toggleSelected(session);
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
        return Traces.of(session).sections().get().orElseThrow().stream()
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
        session.viewport().select(new Interval(1.234_567, 41.01));
        NoiseEdits.useSelection(session, false);
        settle();
        draft.setText("strength", "full");
        assertThat(StepType.of(draft.ready().get().orElseThrow())
                        .texts(draft.ready().get().orElseThrow()))
                .containsEntry("noise", "1.2..41")
                .containsEntry("band", "5..20");
        draft.setMethod(session.catalog().methods("whiten").stream()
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
        HistoryEdits.of(session).moveSelected(-1);
        settle();
        HistoryEdits.of(session).toggle(1);
        settle();
        HistoryEdits.of(session).select(2);
        draft.setText("low", "8");
        draft.apply();
        settle();
        assertThat(rows()).containsExactly("Remove mean (off)", "Band-pass 8–20 Hz");
        HistoryEdits.of(session).deleteSelected();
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
        HistoryEdits.of(session).toggle(1);
        settle();
        assertThat(rows()).containsExactly("Band-pass 5–20 Hz (off)", "Whiten, spectral");
    }

    @Test
    void typingSurvivesSwitchingAnotherRowAndIsWhatGetsExported(@TempDir Path folder) {
        apply("demean", Map.of());
        apply("bandpass", BAND);
        draft.setText("high", "30");
        HistoryEdits.of(session).toggle(1);
        settle();
        assertThat(titles()).containsExactly("Preview: Band-pass 5–30 Hz");
        Documents.of(session).export(folder.resolve("out.npy"), Optional.empty());
        settle();
        assertThat(folder.resolve("out.json")).content().contains("high=30");
    }

    @Test
    void anEditThatBreaksALaterStepIsRefusedAndChangesNothing() {
        apply("bandpass", BAND);
        apply("resample", Map.of("rate", "25"));
        Snapshot before = applied();
        HistoryEdits.of(session).moveSelected(-1);
        settle();
        assertThat(workspace.refusal().get().orElseThrow().message()).startsWith("step 2, bandpass: high: ");
        assertThat(applied()).isEqualTo(before);
        workspace.undo();
        settle();
        assertThat(rows()).containsExactly("Band-pass 5–20 Hz");
    }

    @Test
    void sidesThatDifferMuchHaveTheirOwnScalesAndAPinChoosesBefore() {
        apply("bandpass", BAND);
        apply("whiten", Map.of("noise", "0..40"));
        session.comparison().set(Comparison.SIDE_BY_SIDE);
        workspace.togglePin(0);
        settle();
        assertThat(titles()).containsExactly("Before: Raw", "After: Whiten, spectral");
        List<TraceFigure.Section> sides = Traces.of(session).sections().get().orElseThrow();
        assertThat(sides.get(0).amplitudes()).allMatch(amplitude -> amplitude > 30);
        assertThat(sides.get(1).amplitudes()).allMatch(amplitude -> amplitude < 3);
        TraceDisplay.of(session).scaleToBefore().set(true);
        settle();
        assertThat(Traces.of(session).sections().get().orElseThrow().get(1).amplitudes())
                .allMatch(amplitude -> amplitude > 30);
    }

    @Test
    void theFilterAndTheTicksChooseTheTracks() {
        session.channels().filter().set("xx.a, .c., d.");
        session.channels().setHidden(List.of(ChannelId.parse("XX.C..DPZ")), true);
        assertThat(session.channels().onTracks().get())
                .extracting(ChannelId::station)
                .containsExactly("A", "D");
        session.channels().changeTracks(-1);
        session.channels().click(List.of(ChannelId.parse("XX.D..DPZ")), false);
        assertThat(session.channels().onTracks().get())
                .extracting(ChannelId::station)
                .containsExactly("D");
    }

    @Test
    void zoomKeepsThePointersTimeAndStaysInTheRecording() {
        Viewport viewport = session.viewport();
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
        Documents.of(session).saveRecipe(folder.resolve("a.recipe"));
        Documents.of(session).export(folder.resolve("out.npy"), Optional.of(new Interval(10, 12)));
        workspace.undo();
        settle();
        Documents.of(session).drop(List.of(folder.resolve("a.recipe")));
        settle();
        assertThat(applied().history()).isEqualTo(history);
        assertThat(Files.size(folder.resolve("out.npy"))).isEqualTo(128 + 4 * 200 * 4);
        assertThat(folder.resolve("out.json")).content().contains("bandpass low=5 high=20");
    }

    @Test
    void aDroppedTableIsTakenForWhatItHolds(@TempDir Path folder) throws IOException {
        Documents.of(session)
                .drop(List.of(Files.writeString(folder.resolve("a.csv"), "time,label\n2020-01-01T00:00:05Z,Shot\n")));
        Documents.of(session).drop(List.of(Files.writeString(folder.resolve("b.csv"), "station,x,y,z\nA,7,8,9\n")));
        settle();
        assertThat(applied().project().markers()).extracting(Marker::label).containsExactly("Shot");
        assertThat(applied().project().stations().list()).containsExactly(new Station("A", 7, 8, 9));
        String samples = IntStream.range(0, 500)
                .mapToObj(i -> i / 50.0 + "," + i % 7 + "\n")
                .collect(Collectors.joining());
        Documents.of(session).drop(List.of(Files.writeString(folder.resolve("c.csv"), "time,geophone\n" + samples)));
        settle();
        assertThat(applied().source().sampling().rateHz()).isEqualTo(50);
    }

    @Test
    void aFileThatCannotBeOpenedLeavesTheProject(@TempDir Path folder) throws IOException {
        apply("bandpass", BAND);
        Documents.of(session).open(List.of(Files.writeString(folder.resolve("notes.md"), "no waveform")));
        settle();
        assertThat(session.notices().notice().get().orElseThrow().text()).contains("notes.md");
        assertThat(rows()).hasSize(1);
    }

    @Test
    void theDemosHintRevealsTheEventInFiveClicks() {
        Documents.of(session).open(List.of());
        settle();
        for (int click = 0; click < 5; click++) {
            Hints.of(session).hint().get().orElseThrow().action().run();
            settle();
        }
        assertThat(titles()).containsExactly("Before: Band-pass 10–60 Hz", "After: Whiten, spectral");
        List<TraceFigure.Section> sides = Traces.of(session).sections().get().orElseThrow();
        assertThat(tracesThatPeakAtTheMarker(sides.get(0).envelope())).isLessThan(10);
        assertThat(tracesThatPeakAtTheMarker(sides.get(1).envelope())).isGreaterThan(45);
    }

    @Test
    void theInjectionSitesHintAppliesItsRecipeAndComparesWithTheRawData() {
        Documents.of(session).open(Opening.of(Demo.INJECTION));
        settle();
        for (int click = 0; click < 2; click++) {
            Hints.of(session).hint().get().orElseThrow().action().run();
            settle();
        }
        assertThat(applied().history()).isEqualTo(Recipe.parse(Demo.INJECTION.recipe(), session.catalog()));
        assertThat(titles()).hasSize(2).startsWith("Before: Raw");
        // The references are loud and mostly unchanged, and must not hide what the ground channels gain.
        assertThat(EnergyChange.total(
                                Levels.of(session).table().get().orElseThrow().changes(id -> true))
                        .decibels())
                .isLessThan(-15);

        session.workspace().editHistory("Own step", old -> Recipe.parse("demean", session.catalog()), 1);
        settle();
        assertThat(Hints.of(session).hint().get())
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
