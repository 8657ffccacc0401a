package org.quell.app.feature.bicoherence;

import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.Polyspectrum;
import org.quell.step.ParameterException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse tricoherence}. */
@Command(description = "Each channel's squared tricoherence over f1 and f2, at one f3.")
public final class TricoherenceKind extends BicoherenceKind {
    @Option(names = "--f3", paramLabel = "HZ", description = "The slice's frequency. Default: a tenth of Nyquist.")
    private @Nullable Double thirdHz;

    public TricoherenceKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    Polyspectrum estimator(Sampling sampling, Span span) {
        try {
            return super.estimator(sampling, span)
                    .sliceAt(
                            thirdHz == null ? Polyspectrum.USUAL_THIRD_SHARE * sampling.nyquistHz() : thirdHz,
                            sampling);
        } catch (ParameterException refusal) {
            throw new UsageException("--" + refusal.getMessage(), refusal);
        }
    }
}
