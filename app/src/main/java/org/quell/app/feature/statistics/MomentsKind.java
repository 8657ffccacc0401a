package org.quell.app.feature.statistics;

import java.util.Map;
import org.quell.app.cli.options.MapKind;
import org.quell.app.cli.options.Terminal;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.Measure;
import org.quell.statistics.internal.higher.SlidingMoments;
import org.quell.statistics.internal.higher.StatisticMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell analyse moments}. */
@Command(description = "Mean, variance, energy, skewness and excess kurtosis in half-overlapping windows.")
final class MomentsKind extends MapKind {
    @Mixin
    private Length length = new Length();

    /** The option that the kinds of moments share. */
    static final class Length {
        @Option(names = "--length", paramLabel = "SECONDS", description = "The length of a window. Default: 5.")
        private double seconds = SlidingMoments.USUAL_SECONDS;

        SlidingMoments measure(Sampling sampling, Span span) {
            long most = Math.min(SlidingMoments.LONGEST_SAMPLES, span.length());
            return new SlidingMoments(samples("--length", seconds, sampling, SlidingMoments.SHORTEST_SAMPLES, most));
        }
    }

    MomentsKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Measure measure(Sampling sampling, Span span) {
        return length.measure(sampling, span);
    }

    @Override
    public Map<String, ?> settings(StatisticMap map) {
        return Map.of("length_seconds", map.sampling().seconds(map.measure().length()));
    }
}
