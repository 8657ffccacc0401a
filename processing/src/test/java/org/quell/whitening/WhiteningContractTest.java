package org.quell.whitening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepType;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Cancellation;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** What every step owes its callers: refusals by name, progress, cancellation and values that no read can change. */
class WhiteningContractTest {
    private static final String ALL = "org.quell.whitening.AwkwardDataTest#ALL";

    @Test
    void spectralIsTheDefaultAndEveryMethodIsTried() {
        StepCatalog catalog = StepCatalog.installed();
        assertThat(catalog.parse("whiten noise=0..10")).isInstanceOf(SpectralWhitening.class);
        assertThat(AwkwardDataTest.ALL.stream().map(line -> StepType.of(catalog.parse(line))))
                .hasSameElementsAs(catalog.methods("whiten"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "noise=50..101 | noise | outside the data",
                "noise=0..1.2 | noise | at least 1.25 s",
                "method=channel noise=0..0.9,5..5.9 | noise | at least 1.25 s",
                "method=rolling noise=0..2 | noise | at least 2.4 s",
                "method=rolling noise=0..50 overlap=0.61 | overlap | at most 0.6 s",
                "method=patch noise=0..50 patch=0.01 | patch | at least 0.02 s",
                "method=patch noise=0..50 patch=1e30 | patch | too long",
                "noise=0..50 segment=0.03 | segment | at least 0.08 s",
                "noise=0..50 strength=full band=10..50 | band | Nyquist",
                "method=channel noise=0..50 band=10..60 | band | Nyquist",
                "method=channel noise=0..50 band=10.2..10.8 | band | lengthen the segment",
                "noise=0..50 band=10..20 | band | strength=full",
                "method=rolling-covariance | memory | lasts 100 s",
                "method=rolling-covariance memory=2 | memory | at least 2.4 s",
                "method=rolling-covariance memory=50 every=0.5 | every | at least 1 s",
                "method=rolling-covariance memory=50 noise=90..110 | noise | outside the data"
            })
    void badParametersAreRefusedByNameBeforeAnyWork(String settings, String parameter, String advice) {
        assertRefused(() -> plan(3, 10_000, settings), parameter, advice);
    }

    @Test
    void aFitThatCannotFitInMemoryIsRefusedWithWhatWouldDo() {
        assertRefused(() -> plan(500, 100_000_000, "method=rolling noise=0..70000"), "noise", "shorten this to");
        assertRefused(() -> plan(500, 100_000_000, "noise=0..70000 segment=5000"), "segment", "shorten this to");
    }

    @Test
    void noiseWithNothingInItIsRefused() {
        float[][] x = Samples.coherent(1, 2, 3000);
        for (float[] row : x) {
            Arrays.fill(row, 0, 1000, 0);
            Arrays.fill(row, 1000, 2000, Float.NaN);
        }
        assertRefused(() -> Samples.process(x, "whiten noise=0..10"), "noise", "dead or mostly missing in 0..10 s");
        assertRefused(() -> Samples.process(x, "whiten noise=10..21"), "noise", "gaps leave too little");
    }

    @ParameterizedTest
    @FieldSource(ALL)
    void aFitReportsProgressDeclaresItsMemoryAndCanBeCancelled(String line) {
        Recording input = Fixtures.recording(Samples.RATE_HZ, Samples.coherent(1, 3, 9000));
        Step step = StepCatalog.installed().parse(line);
        Set<String> activities = ConcurrentHashMap.newKeySet();
        StepContext context = context((activity, fraction) -> activities.add(activity));
        step.apply(input, context);
        assertThat(activities).containsExactly("Fitting noise");
        assertThat(context.heldBytes()).isPositive();
        Cancellation cancellation = new Cancellation();
        StepContext cancelling = context((activity, fraction) -> {
            if (fraction >= 0.4) {
                cancellation.cancel();
            }
        });
        assertThatThrownBy(() -> cancellation.run(() -> step.apply(input, cancelling)))
                .isInstanceOf(CancellationException.class);
    }

    @Property(seed = "3", tries = 5)
    void outputIsIndependentOfHowReadsAreCut(@ForAll long seed) {
        Random random = new Random(seed);
        float[][] x = Samples.coherent(seed, 4, 34_000 + random.nextInt(5000));
        for (int gap = 0; gap < 12; gap++) {
            int from = random.nextInt(x[0].length - 600);
            Arrays.fill(x[gap % x.length], from, from + (1 << random.nextInt(10)), Float.NaN);
        }
        Recording input = Fixtures.recording(Samples.RATE_HZ, x);
        for (String line : AwkwardDataTest.ALL) {
            Recording whole = Fixtures.recording(Samples.RATE_HZ, Fixtures.process(input, line));
            Project project =
                    Project.of(Fixtures.source(input)).withHistory(Recipe.parse(line, StepCatalog.installed()));
            Recording fresh = new Pipeline(Cache.withBudget(random.nextInt(200_000)))
                    .resolve(project, Progress.NONE)
                    .get(1)
                    .recording();
            for (int read = 0; read < 6; read++) {
                int[] channels = random.ints(random.nextInt(1, 4), 0, x.length).toArray();
                Span span = Span.ofLength(random.nextInt(-100, x[0].length), random.nextInt(1, 9000));
                assertThat(fresh.read(channels, span).rows())
                        .as("%s over %s", line, span)
                        .isEqualTo(whole.read(channels, span).rows());
            }
        }
    }

    private static StepContext context(Progress progress) {
        return new StepContext(Cache.withBudget(0), Stations.NONE, progress, new Warnings());
    }

    private static void plan(int channels, long samples, String settings) {
        Layout shape =
                Fixtures.recording(Samples.RATE_HZ, new float[channels][1]).layout();
        StepCatalog.installed()
                .parse("whiten " + settings)
                .plan(new Layout(shape.channels(), shape.sampling(), samples));
    }

    private static void assertRefused(Runnable work, String parameter, String advice) {
        assertThatThrownBy(work::run).isInstanceOfSatisfying(ParameterException.class, refusal -> {
            assertThat(refusal.parameter()).isEqualTo(parameter);
            assertThat(refusal.problem()).contains(advice);
        });
    }
}
