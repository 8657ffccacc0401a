package org.quell.app.feature.bicoherence;

import java.util.Map;
import org.quell.app.cli.options.MapKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.MeanCoherence;
import org.quell.statistics.internal.higher.Measure;
import org.quell.statistics.internal.higher.Statistic;
import org.quell.statistics.internal.higher.StatisticMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell analyse mean-bicoherence} and {@code mean-tricoherence}. */
abstract class MeanCoherenceKind extends MapKind {
    private static final int FEWEST_FREQUENCIES = 8;
    private static final int LONGEST_SAMPLES = 1 << 22;

    private final Statistic statistic;

    @Mixin
    private PolyspectrumFlags flags = new PolyspectrumFlags();

    @Option(names = "--segments", paramLabel = "N", description = "The segments in an estimate. Default: 30.")
    private int segments = MeanCoherence.USUAL_SEGMENTS;

    @Option(
            names = "--frequencies",
            paramLabel = "N",
            description = "The most frequencies in the grid. Default: 512 for bicoherence, 64 for tricoherence.")
    private int frequencies;

    @Command(description = "Squared bicoherence averaged over its principal domain, window by window.")
    static final class Bi extends MeanCoherenceKind {
        Bi(Terminal terminal) {
            super(terminal, Statistic.MEAN_BICOHERENCE);
        }
    }

    @Command(description = "Squared tricoherence averaged over its principal domain, window by window.")
    static final class Tri extends MeanCoherenceKind {
        Tri(Terminal terminal) {
            super(terminal, Statistic.MEAN_TRICOHERENCE);
        }
    }

    private MeanCoherenceKind(Terminal terminal, Statistic statistic) {
        super(terminal);
        this.statistic = statistic;
        frequencies = MeanCoherence.usualFrequencies(statistic);
    }

    @Override
    public final Measure measure(Sampling sampling, Span span) {
        if (segments < 2) {
            throw new UsageException("--segments: must be at least 2");
        }
        if (frequencies < FEWEST_FREQUENCIES) {
            throw new UsageException("--frequencies: must be at least " + FEWEST_FREQUENCIES);
        }
        int samples = flags.segmentSamples(sampling, Math.min(LONGEST_SAMPLES, span.length()) / segments);
        return MeanCoherence.onGrid(statistic, samples, segments, frequencies, flags.normalisation());
    }

    @Override
    public final Map<String, ?> settings(StatisticMap map) {
        MeanCoherence measure = (MeanCoherence) map.measure();
        return Map.of(
                "segment_seconds", map.sampling().seconds(measure.segmentSamples()),
                "segments", segments,
                "grid_hz", measure.gridHz(map.sampling()),
                "normalisation", measure.normalisation().word());
    }
}
