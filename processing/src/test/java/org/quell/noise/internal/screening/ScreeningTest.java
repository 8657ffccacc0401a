package org.quell.noise.internal.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.step.Band;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class ScreeningTest {
    private static final Band ALL = new Band(1, 50);

    @ParameterizedTest
    @ValueSource(longs = {2, 17, 40})
    void rejectsACarAndFewCleanPatchesOfTheDemoSite(long seed) {
        DemoSite site = DemoSite.standard(seed);
        Recording recording = site.open(Cache.withBudget(100 << 20), Progress.NONE, new Warnings())
                .recording();
        Sampling sampling = recording.sampling();
        int patch = (int) sampling.samples(1);
        List<Span> cars = site.truth().cars().stream()
                .map(car -> car.span().resolve(sampling))
                .map(span -> Span.ofLength((span.from() + span.to() - patch) / 2, patch))
                .toList();
        Span clean = new Span(0, 120L * patch);
        List<Span> spans = Stream.concat(Stream.of(clean), cars.stream()).toList();

        List<Span> outliers =
                Screening.outliers(recording, recording.layout().allChannels(), spans, patch, Progress.NONE);

        assertThat(cars).isNotEmpty().noneMatch(clean::overlaps);
        assertThat(outliers).containsAll(cars);
        assertThat(outliers.stream().filter(clean::contains)).hasSizeLessThanOrEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 20, 1500})
    void sparesGaussianPatchesHoweverFewOrMany(int count) {
        int rejected = 0;
        for (int seed = 0; seed < 1500 / count; seed++) {
            Recording noise = Fixtures.recording(100, Fixtures.whiteNoise(seed, 12, 100 * count));
            rejected += Screening.outliers(
                            noise,
                            noise.layout().allChannels(),
                            List.of(noise.layout().span()),
                            100,
                            Progress.NONE)
                    .size();
        }
        assertThat(rejected).isLessThan(45);
    }

    @Test
    void namesWhatIsWrong() {
        float[][] rows = Fixtures.whiteNoise(3, 3, 6000);
        for (int t = 0; t < 100; t++) {
            rows[1][1000 + t] += (float) (20 * Math.sin(2 * Math.PI * 0.35 * t));
        }
        rows[2][2002] += 12;
        Arrays.fill(rows[0], 3000, 3100, 7);
        rows[0][4050] = Float.NaN;

        List<Screening.Finding> findings = screen(rows).findings();

        assertThat(findings.get(10).reason()).matches("S001: 2\\d dB louder at 25–50 Hz");
        assertThat(findings.get(20).reason()).startsWith("S002: spiky");
        assertThat(findings.get(30).reason()).isEqualTo("S000: flat");
        assertThat(findings.get(40).reason()).isEqualTo("S000: a gap");
        assertThat(findings.get(40).outlier()).isFalse();
    }

    @Test
    void mannWhitneyMatchesALibrarysAndDecidesNothing() {
        float[][] rows = Fixtures.whiteNoise(4, 1, 2000);
        IntStream.range(0, 100).forEach(t -> rows[0][t] += 0.4f);
        double[] all = IntStream.range(0, 2000).mapToDouble(t -> rows[0][t]).toArray();
        double expected =
                new MannWhitneyUTest().mannWhitneyUTest(Arrays.copyOf(all, 100), Arrays.copyOfRange(all, 100, 2000));

        Screening.Finding first = screen(rows).findings().get(0);

        assertThat(first.mannWhitneyP()).isLessThan(0.05).isCloseTo(expected, within(1e-6 * expected));
        assertThat(first.outlier()).isFalse();
    }

    @Test
    void findsTheSameNoiseElsewhereAndNoOther() {
        float[][] rows = Fixtures.whiteNoise(5, 8, 20_000);
        Span louder = new Span(8000, 12_000);
        for (float[] row : rows) {
            IntStream.range(8000, 12_000).forEach(t -> row[t] *= 1.6f);
        }
        Recording noise = Fixtures.recording(100, rows);

        List<Span> alike = Screening.alike(
                noise,
                noise.layout().allChannels(),
                Screening.tile(List.of(new Span(0, 2000)), 100),
                Screening.tile(List.of(new Span(2000, 20_000)), 100),
                ALL,
                Progress.NONE);

        assertThat(alike).noneMatch(louder::overlaps).hasSizeGreaterThan(125);
    }

    private static Screening.Report screen(float[][] rows) {
        Recording noise = Fixtures.recording(100, rows);
        return Screening.screen(
                noise,
                noise.layout().allChannels(),
                Screening.tile(List.of(noise.layout().span()), 100),
                ALL,
                Progress.NONE);
    }
}
