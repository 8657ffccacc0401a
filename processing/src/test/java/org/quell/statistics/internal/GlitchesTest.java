package org.quell.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.Processing;
import org.quell.format.FileSource;
import org.quell.format.ImportOptions;
import org.quell.recording.Block;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.Normalisation;
import org.quell.statistics.internal.higher.Polyspectrum;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;

class GlitchesTest {
    private static Glitches find(Recording raw) {
        return Glitches.find(
                raw, Survey.of(raw, raw.layout().span(), Progress.NONE), Cache.withBudget(1 << 20), Progress.NONE);
    }

    /** Channel 1 has two changes of offset, channel 2 three spikes, and all have an earthquake. */
    private static Recording site(boolean faulty) {
        float[][] rows = Fixtures.whiteNoise(3, 5, 120_000);
        for (float[] row : rows) {
            for (int i = 0; i < 100; i++) {
                row[60_000 + i] += (float) (3000 * Math.sin(i) * Math.exp(-i / 20.0));
            }
        }
        if (faulty) {
            for (int i = 20_000; i < 100_000; i++) {
                rows[1][i] += 20_000;
            }
            rows[2][10_000] = 90;
            rows[2][32_768] = -300;
            rows[2][110_000] = 150;
        }
        return Fixtures.recording(100, rows);
    }

    @Test
    void everyGlitchBecomesAGapOnItsOwnChannelAndTheEarthquakeStays() {
        Recording raw = site(true);
        Glitches glitches = find(raw);
        assertThat(glitches.on(raw.layout().id(2)))
                .extracting(Excerpts.Part::fromSeconds)
                .containsExactly(100.0, 327.68, 1100.0);
        assertThat(glitches.on(raw.layout().id(1))).hasSize(2);

        Recording view = glitches.omittedFrom(raw, "raw");
        Span all = raw.layout().span();
        Block block = view.read(all);
        assertThat(Arrays.stream(raw.layout().allChannels())
                        .map(row -> block.stretches(row).size()))
                .containsExactly(1, 3, 4, 1, 1);
        assertThat(block.row(1)[20_000]).isNaN();
        assertThat(block.row(1)[60_010]).isEqualTo(raw.read(1, all)[60_010]);
        assertThat(raw.read(2, all)[10_000]).isEqualTo(90);
        for (Span piece : all.split(777)) {
            assertThat(Arrays.equals(
                            view.read(1, piece), 0, piece.size(), block.row(1), (int) piece.from(), (int) piece.to()))
                    .isTrue();
        }
        assertThat(glitches.describe(raw, "raw", List.of(raw.layout().id(2)), Excerpts.whole(0, 1200)))
                .startsWith("3 glitches on S002 are left out");
        assertThat(glitches.describe(raw, "raw", List.of(raw.layout().id(2)), Excerpts.whole(400, 1000)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"highpass frequency=1", "highpass frequency=0.1", "bandpass low=4 high=5", "lowpass frequency=2"
            })
    void whatIsLeftOfAFilteredGlitchIsBelowTheNoise(String step) {
        Recording raw = site(true);
        Span span = new Span(5000, 40_000);
        float[] kept = find(raw).omittedFrom(filtered(raw, step), step).read(1, span);
        float[] clean = filtered(site(false), step).read(1, span);
        Moments noise = new Moments();
        noise.add(clean, 0, clean.length);
        // A low-pass keeps the new offset, which is no ringing.
        double offset = step.startsWith("lowpass") ? 20_000 : 0;
        int lost = 0;
        double worst = 0;
        for (int i = 0; i < kept.length; i++) {
            if (Float.isNaN(kept[i])) {
                lost++;
            } else {
                worst = Math.max(worst, Math.abs(kept[i] - clean[i] - (span.from() + i < 20_000 ? 0 : offset)));
            }
        }
        assertThat(worst).isLessThan(Math.sqrt(noise.variance()));
        assertThat(lost).isLessThan(kept.length / 3);
    }

    @Test
    void twoSidesOfAComparisonLoseTheSameSamples() {
        Recording raw = site(true);
        Recording after = filtered(raw, "highpass frequency=1");
        Glitches glitches = find(raw);
        Span span = new Span(15_000, 25_000);
        assertThat(glitches.omittedFrom(raw, "raw", after, "after").read(span).stretches(1))
                .isEqualTo(glitches.omittedFrom(after, "after").read(span).stretches(1))
                .isNotEqualTo(glitches.omittedFrom(raw, "raw").read(span).stretches(1));
    }

    @Test
    void wellingtonsGlitchRaisesItsMeanBicoherenceMoreThanTenfold() {
        Processing files = Processing.of(FileSource.of(List.of(Fixtures.fieldData("arrays/wellington"))));
        Recording filtered = files.then("highpass frequency=1").run().output();
        double kept = meanBicoherence(filtered);
        double omitted = meanBicoherence(find(files.run().output()).omittedFrom(filtered, "filtered"));
        assertThat(kept).isCloseTo(0.106, within(0.002));
        assertThat(omitted).isLessThan(kept / 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 200})
    void hengillsEarthquakesAreNoGlitches(int rateHz) {
        FileSource files = FileSource.of(List.of(Fixtures.fieldData("arrays/hengill")))
                .withOptions(new ImportOptions(OptionalDouble.of(rateHz), Optional.empty()));
        Recording raw = Processing.of(files).run().output();
        Glitches glitches = find(raw);
        // VAL41 has lone samples throughout.
        assertThat(raw.layout().channels())
                .filteredOn(channel -> !channel.id().station().equals("VAL41"))
                .allSatisfy(channel -> assertThat(glitches.on(channel.id())).isEmpty());
    }

    private static Recording filtered(Recording raw, String step) {
        return Processing.of(raw).then(step).run().output();
    }

    private static double meanBicoherence(Recording recording) {
        float[] cells = new Polyspectrum(200, OptionalInt.empty(), Normalisation.KIM_POWERS)
                .mean(
                        recording,
                        recording.layout().allChannels(),
                        List.of(recording.layout().span()),
                        Progress.NONE)
                .square();
        Moments moments = new Moments();
        moments.add(cells, 0, cells.length);
        return moments.mean();
    }
}
