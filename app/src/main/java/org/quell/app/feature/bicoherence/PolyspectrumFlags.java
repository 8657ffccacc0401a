package org.quell.app.feature.bicoherence;

import java.util.Arrays;
import org.quell.app.cli.options.MapKind;
import org.quell.app.cli.options.UsageException;
import org.quell.recording.Sampling;
import org.quell.statistics.internal.higher.Normalisation;
import org.quell.statistics.internal.higher.Polyspectrum;
import picocli.CommandLine.Option;

/** The options that the kinds of bicoherence and tricoherence share. */
final class PolyspectrumFlags {
    @Option(names = "--segment", paramLabel = "SECONDS", description = "The length of a segment. Default: 2.")
    private double segmentSeconds = Polyspectrum.USUAL_SEGMENT_SECONDS;

    @Option(
            names = "--normalisation",
            paramLabel = "NAME",
            description = "kim-powers (the default), which is at most 1, or birnie, which is unbounded.")
    private String normalisation = Normalisation.KIM_POWERS.word();

    /** The samples in a segment, unless it is too short or longer than {@code most}. */
    int segmentSamples(Sampling sampling, long most) {
        return MapKind.samples("--segment", segmentSeconds, sampling, Polyspectrum.SHORTEST_SAMPLES, most);
    }

    Normalisation normalisation() {
        return Arrays.stream(Normalisation.values())
                .filter(each -> each.word().equals(normalisation))
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "--normalisation: must be kim-powers or birnie, not '" + normalisation + "'"));
    }
}
