package org.quell.scoring.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.Stack;
import org.quell.recording.Marker;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;

class ScoringTest {
    private static final int RATE_HZ = 200;
    private static final String BAND = "bandpass low=6 high=40";
    private static final StepCatalog CATALOG = StepCatalog.installed();
    private static final Stations STATIONS = new Stations(IntStream.range(0, 10)
            .mapToObj(k ->
                    new Station("S00" + k, (300 + 70 * k) * Math.cos(2.4 * k), (300 + 70 * k) * Math.sin(2.4 * k), 0))
            .toList());
    private static final TestPlan PLAN = new TestPlan(
            Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Stack.Kind.SQUARED, 16, 0.05, 1);

    /** White noise of one, under a noise of some size that the channels share. */
    private static Project project(double shared) {
        float[][] rows = Fixtures.whiteNoise(3, 11, 200 * RATE_HZ);
        for (int k = 0; k < 10; k++) {
            for (int i = 0; i < rows[k].length; i++) {
                rows[k][i] += (float) (shared * rows[10][i]);
            }
        }
        return Project.of(Fixtures.source(Fixtures.recording(RATE_HZ, Arrays.copyOf(rows, 10))))
                .withStations(STATIONS);
    }

    private static Scoring scoring(Project site, String... steps) {
        Project project = site.withHistory(Recipe.parse(String.join("\n", steps), CATALOG));
        return new Scoring(
                project, new Pipeline(Cache.withBudget(1 << 27)).resolve(project, Progress.NONE), steps.length, PLAN);
    }

    @Test
    void theBandPassGainsNothingOverItself() {
        Scorecard card = scoring(project(0), BAND, "inject x=0 y=0 z=-900 time=50 snr=99")
                .score(NoiseKind.RECORDED, Progress.NONE);
        assertThat(card.gain().arrayDb().median()).isCloseTo(0, within(0.01));
        assertThat(card.locatedShiftDb().median()).isZero();
        assertThat(card.triggeredShiftDb().median()).isZero();
        assertThat(card.setting().peakHz()).isEqualTo(20);
        assertThat(card.steps()).hasSize(1);
        assertThat(Side.threshold(card.before().snrsDb())).isCloseTo(0, within(0.2));
        // Ten stations gain 10 dB, and the peak is 10 dB over the window's rms. Noise alone peaks 11 dB over its own.
        assertThat(Side.threshold(card.before().locatedDb())).isBetween(-11.0, -5.0);
    }

    @Test
    void theImagesGoFromClearToLostInEachNoise() {
        ImageGrid grid = new TestImaging(scoring(project(0))).images(List.of(), Progress.NONE);
        assertThat(grid.columns())
                .extracting(ImageGrid.Column::noise)
                .containsExactly(NoiseKind.WHITE, NoiseKind.ICOVA, NoiseKind.RECORDED);
        assertThat(grid.columns()).allSatisfy(column -> {
            Image clear = column.images().get(0);
            double[] slice = grid.slice(clear);
            assertThat(slice[slice.length / 2]).isGreaterThan(0.9);
            assertThat(grid.errorMetres(clear)).isLessThan(100);
            assertThat(grid.errorMetres(column.images().get(2))).isGreaterThan(150);
        });
    }

    @Test
    void anImagesSnrIsThatOfAnInjectedEvent() {
        Project site = project(0);
        ImageGrid grid = new TestImaging(scoring(site, BAND)).images(List.of(300.0), Progress.NONE);
        Image image = grid.columns().get(2).images().get(0);
        Place source = grid.setting().place();
        String inject = "inject x=%s y=%s z=%s time=%s snr=300 frequency=20 snr-band=wavelet"
                .formatted(source.eastMetres(), source.northMetres(), source.upMetres(), grid.originSeconds());
        Project injected = site.withHistory(Recipe.parse(inject + "\n" + BAND, CATALOG));
        Recording traces = new Pipeline(Cache.withBudget(1 << 27))
                .resolve(injected, Progress.NONE)
                .get(2)
                .recording();
        double stack = 0;
        for (int channel = 0; channel < 10; channel++) {
            double travel = Place.of(STATIONS.list().get(channel)).distanceMetres(source) / 3000;
            stack += traces.read(channel, Span.ofLength(Math.round(RATE_HZ * (grid.originSeconds() + travel)), 1))[0];
        }
        assertThat(Math.sqrt(image.at(source)) / stack).isCloseTo(1, within(0.05));
    }

    @Test
    void removingASharedNoiseGainsWhatTheoryAllowsOnNoiseThatWasNotLearnt() {
        Project marked = project(10)
                .withMarkers(List.of(Marker.span(
                        Fixtures.START_NANOS + 120_000_000_000L, Fixtures.START_NANOS + 140_000_000_000L, "real")));
        Scorecard card = scoring(marked, BAND, "whiten noise=0..80").score(NoiseKind.RECORDED, Progress.NONE);
        // The noise falls from 101 to 1, and the event loses the tenth of itself that lies along the shared direction.
        assertThat(card.gain().arrayDb().median()).isCloseTo(10 * Math.log10(101 * 0.9 * 0.9), within(1.0));
        assertThat(card.locatedShiftDb().median()).isGreaterThan(12);
        assertThat(card.trialSeconds())
                .hasSize(16)
                .allMatch(seconds -> seconds > 82 && (seconds < 118 || seconds > 142));
        assertThat(card.stations())
                .hasSize(10)
                .allMatch(station -> station.decibels().median() > 16);
        assertThat(card.after().precursorDb()).isGreaterThan(card.before().precursorDb());
    }

    @Test
    void aFilterThatLowersTheNoiseButTheEventMoreIsALoss() {
        Scorecard card = scoring(project(0), BAND, "lowpass frequency=8").score(NoiseKind.RECORDED, Progress.NONE);
        assertThat(card.steps().get(1).gain().arrayDb().high()).isLessThan(-10);
        assertThat(card.locatedShiftDb().median()).isLessThan(-6);
        assertThat(card.after().correlation()).isLessThan(0.5);
    }

    @Test
    void theWaveletsSpectrumIsTheFiltersResponse() {
        Scorecard card = scoring(
                        project(0),
                        "lowpass frequency=20 order=2 phase=causal",
                        "resample rate=400",
                        "select channels=*.S00?.*.*")
                .score(NoiseKind.RECORDED, Progress.NONE);
        PassedWavelet wavelet = card.after().wavelet();
        int corner = (int) Math.round(20 / wavelet.stepHz()) - 1;
        assertThat(wavelet.amplitudesDb().get(corner)).isCloseTo(-3.01, within(0.05));
        assertThat(wavelet.phasesDegrees().get(corner)).isCloseTo(-90, within(0.5));
        assertThat(card.after().onsetShiftSeconds()).isBetween(0.003, 0.015);
        assertThat(card.after().precursorDb()).isLessThan(-50);
    }

    @Test
    void whiteNoiseHidesWhatIcovaKeeps() {
        Scoring scoring = scoring(project(10), BAND, "whiten noise=0..80");
        assertThat(scoring.score(NoiseKind.WHITE, Progress.NONE)
                        .gain()
                        .arrayDb()
                        .median())
                .isCloseTo(0, within(0.5));
        assertThat(scoring.score(NoiseKind.ICOVA, Progress.NONE)
                        .gain()
                        .arrayDb()
                        .median())
                .isGreaterThan(15);
    }

    @Test
    void recommendsWithinTheLimitAndReportsOnOtherNoise() {
        Scoring scoring = scoring(project(10), "demean", "wiener noise=0..60");
        Recommendation found = Recommendation.of(
                scoring,
                new Recommendation.Aim(0.945, Recommendation.Measure.ARRAY, Optional.empty()),
                CATALOG,
                Progress.NONE);
        assertThat(found.winner().gain().correlation()).isGreaterThanOrEqualTo(0.945);
        assertThat(found.ranked())
                .anyMatch(row -> !row.allowed())
                .filteredOn(Recommendation.Row::allowed)
                .allMatch(row -> row.gain().arrayDb().median()
                        < found.winner().gain().arrayDb().median() + 0.61);
        assertThat(found.report().gain().arrayDb().median()).isGreaterThan(10);
        assertThat(found.report().trialSeconds()).allMatch(seconds -> seconds > 60 + 140 / 3.0 - 2);
        assertThat(Recipe.format(found.appliedTo(scoring.history(), found.winner())))
                .containsSubsequence("\ndemean", "#off wiener", "\nbandpass", "noise=0..60");
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThatThrownBy(() -> scoring(project(0).withStations(Stations.NONE), BAND))
                .hasMessage(Scorecard.NO_STATIONS);
        assertThatThrownBy(() -> scoring(project(0), "whiten noise=0..190").score(NoiseKind.RECORDED, Progress.NONE))
                .hasMessageContaining("Learn from less");
    }
}
