package org.quell.app.feature.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.app.TestFiles;
import org.quell.app.TestSource;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.feature.Features;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.Summary;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recordings;
import org.quell.recording.Source;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** The first limits and the overlays, through {@code quell figure}'s own drawings. */
class SpectralFiguresTest {
    private static final String BAND = "bandpass low=8 high=16";

    private final Cache cache = Cache.withBudget(1 << 27);
    private final Warnings warnings = new Warnings();

    /** The test's usual samples, with a gain that {@code calibrate} can apply. */
    private record WithGains() implements Source {
        @Override
        public String title() {
            return "Test";
        }

        @Override
        public boolean synthetic() {
            return true;
        }

        @Override
        public Opened open(Cache cache, Progress progress, Warnings warnings) {
            Opened usual = new TestSource().open(cache, progress, warnings);
            Layout layout = usual.recording().layout();
            List<Channel> channels = layout.channels().stream()
                    .map(one -> new Channel(one.id(), one.unit(), 1e-6, "m/s"))
                    .toList();
            return new Opened(
                    Recordings.of(
                            channels,
                            layout.sampling(),
                            usual.recording().read(layout.span()).rows()),
                    usual.stations(),
                    List.of());
        }
    }

    private ViewState view(String... steps) {
        Pipeline pipeline = new Pipeline(cache);
        Project project = pipeline.open(new WithGains(), Progress.NONE)
                .withHistory(Recipe.parse(String.join("\n", steps), StepCatalog.installed()));
        Snapshot snapshot = new Snapshot(
                project, pipeline.resolve(project, Progress.NONE), steps.length, OptionalInt.empty(), false);
        List<ChannelId> ids = ChannelLists.ids(snapshot.source());
        return new ViewState(
                snapshot,
                Comparison.AFTER,
                new ViewState.InView(ids, ids, Set.of(), ids),
                new Interval(0, 60),
                Optional.empty(),
                List.of(),
                Summary.PLAIN,
                SettingValues.DEFAULTS,
                List.of());
    }

    private Picture draw(String kind, ViewState view) {
        return Features.gather(Feature::figures).stream()
                .filter(one -> one.name().equals(kind))
                .findFirst()
                .orElseThrow()
                .drawing()
                .draw(view, Page.Preset.DOUBLE.page(), new Work(Progress.NONE, warnings, cache));
    }

    private static List<Panel> panels(Picture picture) {
        return picture.figure().cells().stream().map(Figure.Cell::panel).toList();
    }

    private static List<String> labels(Panel panel) {
        return panel.layers(Layer.Line.class).stream().map(Layer.Line::label).toList();
    }

    private static double at(Panel panel, int curve, double hertz) {
        Layer.Line line = panel.layers(Layer.Line.class).get(curve);
        return line.y().get(line.x().countUpTo(hertz + 1e-9) - 1);
    }

    private static ViewState keeping(ViewState view, String alternatives) {
        return view.with(OverlayMeasurement.ALTERNATIVES, Alternative.parse(alternatives));
    }

    @ParameterizedTest
    @ValueSource(strings = {"spectrum", "ppsd", "channel-spectra", "coherence", "coherence-distance", "spectrogram"})
    void theFrequencyAxisShowsTheBandAndTheLayersKeepMore(String kind) {
        Panel panel = panels(draw(kind, view(BAND))).get(0);
        boolean upright = !panel.strips().isEmpty();
        Axis frequency = upright ? panel.y() : panel.x();
        assertThat(frequency.start()).isBetween(5.0, 7.5);
        assertThat(frequency.end()).isBetween(17.0, 20.0);
        Series drawn = upright
                ? panel.strips().get(0).layers(Layer.Grid.class).get(0).yEdges()
                : Stream.concat(
                                panel.layers(Layer.Grid.class).stream().map(Layer.Grid::xEdges),
                                panel.layers(Layer.Line.class).stream().map(Layer.Line::x))
                        .findFirst()
                        .orElseThrow();
        assertThat(drawn.get(0)).isStrictlyBetween(0.0, frequency.start());
        assertThat(drawn.get(drawn.size() - 1)).isGreaterThan(frequency.end() + 2);
    }

    @Test
    void bicoherenceShowsTheBandAndLeavesLeakageBlank() {
        Panel plane = panels(draw("bicoherence", view(BAND))).get(0);
        assertThat(plane.x().start())
                .isCloseTo(6.4, within(1e-9))
                .isEqualTo(plane.y().start());
        assertThat(plane.x().end()).isCloseTo(17.6, within(1e-9));
        // The bins are 0.5 Hz apart.
        Layer.Grid grid = plane.layers(Layer.Grid.class).get(0);
        assertThat(grid.get(20, 18)).isBetween(0.0, 1.0);
        assertThat(grid.get(20, 12)).isBetween(0.0, 1.0);
        assertThat(List.of(grid.get(20, 1), grid.get(20, 4), grid.get(70, 20))).containsOnly(Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"channel-spectra", "spectrogram"})
    void theColoursSuitTheBand(String kind) {
        // White noise of variance 401 at 100 Hz has 9 dB counts²/Hz.
        Axis colours = panels(draw(kind, view(BAND))).get(0).bar().orElseThrow().axis();
        assertThat(colours.start()).isBetween(-16.0, 5.0);
        assertThat(colours.end()).isBetween(10.0, 25.0);
    }

    @Test
    void aBandThatTheSegmentsMissIsSaidAndNeverGivesABlankView() {
        ViewState slow = view("lowpass frequency=0.5").with(WelchMeasurement.SEGMENT.setting(), 1.0);
        Picture picture = draw("spectrum", slow);
        assertThat(picture.caption()).contains("too short for the filter's band");
        assertThat(panels(picture).get(0).x()).isEqualTo(Axis.logarithmic("Frequency", "Hz", 2, 50));
        assertThat(panels(draw("bicoherence", view("highpass frequency=40")))
                        .get(0)
                        .x()
                        .start())
                .isZero();
    }

    @Test
    void whatAFilterRemovedIsShownAtEveryFrequency() {
        ViewState view = view(BAND);
        Scope removed =
                new Scope(view.snapshot(), Comparison.REMOVED, view.scope().ids(), view.window(), false);
        assertThat(removed.keptBand()).isEqualTo(KeptBand.ALL);
    }

    @Test
    void theDrawnRatioNeverClimbsBelowTheBand() {
        Panel ratio = panels(draw("spectrum", view(BAND).with(WelchMeasurement.SEGMENT.setting(), 2.0)))
                .get(1);
        Layer.Line line = ratio.layers(Layer.Line.class).get(0);
        assertThat(line.y().stream().limit(line.x().countUpTo(8)).toArray())
                .hasSizeGreaterThan(4)
                .isSorted();
        assertThat(ratio.y().start()).isBetween(-30.0, -10.0);
    }

    @Test
    void anAlternativeAndARowAreDrawnWithTheirChangeFromBefore() {
        ViewState view = keeping(
                        view("demean", "demean", "lowpass frequency=20"), "Causal: lowpass frequency=20 phase=causal")
                .with(OverlayMeasurement.ROWS, List.of(1.0))
                .with(WelchMeasurement.SEGMENT.setting(), 2.0);
        List<Panel> panels = panels(draw("spectrum", view));
        assertThat(labels(panels.get(0)))
                .containsExactly("Remove mean", "Remove mean (2)", "Low-pass 20 Hz", "Causal (alternative)");
        assertThat(panels.get(0).layers(Layer.Line.class))
                .extracting(Layer.Line::ink)
                .doesNotHaveDuplicates();
        assertThat(panels.get(1).title()).isEqualTo("Change from Remove mean (2)");
        // A corner is 3 dB down after one pass, and 6 dB after two.
        assertThat(at(panels.get(1), 0, 20)).isCloseTo(0, within(0.01));
        assertThat(at(panels.get(1), 1, 20)).isCloseTo(-6.02, within(0.2));
        assertThat(at(panels.get(1), 2, 20)).isCloseTo(-3.01, within(0.2));
    }

    @Test
    void anotherRateIsNamedAndEndsAtItsOwnNyquist() {
        List<Panel> panels = panels(draw("spectrum", keeping(view("demean"), "Slow: resample rate=40")));
        assertThat(labels(panels.get(1))).containsExactly("Remove mean", "Slow (alternative), sampled at 40 Hz");
        assertThat(panels.get(1).layers(Layer.Line.class).get(1).x().stream()
                        .max()
                        .orElseThrow())
                .isBetween(16.0, 20.0);
        assertThat(at(panels.get(1), 1, 10)).isCloseTo(0, within(0.05));
    }

    @Test
    void anotherUnitHasItsOwnAxisAndNoChange() {
        Picture picture = draw("spectrum", keeping(view("demean"), "Velocity: calibrate"));
        List<Panel> panels = panels(picture);
        assertThat(panels)
                .extracting(SpectralFiguresTest::labels)
                .containsExactly(
                        List.of("Raw", "Remove mean"), List.of("Velocity (alternative)"), List.of("Remove mean"));
        assertThat(panels.get(1).y().unit()).isNotEqualTo(panels.get(0).y().unit());
        assertThat(warnings.list()).singleElement().asString().contains("is in another unit than Raw");
    }

    @Test
    void everyCurveIsOfTheChannelsThatAllHave() {
        Picture picture = draw(
                "spectrum",
                keeping(view("demean"), "Two: select channels=XX.A..*,XX.B..* | Third: select channels=XX.C..*"));
        assertThat(panels(picture).get(0).title()).isEqualTo("Median of 2");
        assertThat(picture.caption()).endsWith("Not drawn: Third (alternative)");
        assertThat(warnings.list()).hasSize(2).first().asString().contains("only 2 of the 4 channels");
    }

    @Test
    void anAlternativeThatNoLongerAppliesSaysWhyAndTheOthersAreDrawn() {
        String text = "Typed: whiten noise=traffic | Plug-in: despike | Good: detrend";
        ViewState view = keeping(view("demean"), text);
        assertThat(labels(panels(draw("spectrum", view)).get(0)))
                .containsExactly("Raw", "Remove mean", "Good (alternative)");
        assertThat(warnings.list())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("Typed (alternative) no longer applies")
                                .contains("traffic"),
                        second -> assertThat(second).contains("despike"));
    }

    @Test
    void alternativesSurviveBeingWritten() {
        List<Alternative> all = List.of(
                Alternative.of("A; b=c", List.of(StepCatalog.installed().parse("attach file=a;b|c.mseed"))),
                new Alternative("None", List.of(), false),
                new Alternative(
                        "Times", List.of("demean noise=2020-01-01T00:00:00..2020-01-01T00:00:09", "detrend"), true));
        assertThat(Alternative.parse(Alternative.format(all))).isEqualTo(all);
        assertThatThrownBy(() -> Alternative.parse("demean")).hasMessageContaining("NAME: STEP");
        assertThatThrownBy(() -> Alternative.parse("A: demean | A: detrend")).hasMessageContaining("two alternatives");
    }

    @Test
    void theCommandWritesEveryCurveAndRefusesWhatItCannotDraw(@TempDir Path folder) throws IOException {
        String noise = TestFiles.noiseWithABurst(folder).toString();
        Path table = folder.resolve("overlay.csv");
        StringWriter said = new StringWriter();
        ToIntFunction<String> run = setting -> Cli.run(
                List.of(
                        "figure",
                        "spectrum",
                        noise,
                        "-o",
                        table.toString(),
                        "--step",
                        "demean",
                        "--step",
                        BAND,
                        "--set",
                        "spectrumRows=0",
                        "--set",
                        setting),
                new Terminal(new PrintWriter(said, true), new PrintWriter(said, true), false),
                new CliTest.FakeDesktop());
        assertThat(run.applyAsInt("spectrumAlternatives=Wide: demean; bandpass low=4 high=30"))
                .isZero();
        assertThat(Files.readString(table))
                .contains(
                        ",Raw,",
                        "Change from Remove mean,Band-pass 8–16 Hz,",
                        "Change from Remove mean,Wide (alternative),");
        assertThat(run.applyAsInt("spectrumAlternatives=Wide: bandpass low=4 high=3000"))
                .isNotZero();
        assertThat(said.toString()).contains("The alternative 'Wide' does not apply", "Nyquist");
        assertThat(run.applyAsInt("spectrumRows=3")).isNotZero();
    }
}
