package org.quell.app.feature.bicoherence;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse tricoherence}. */
@Command(description = "Each channel's squared tricoherence over f1 and f2, at one f3.")
final class TricoherenceKind extends BicoherenceKind {
    @Option(names = "--f3", paramLabel = "HZ", description = "The slice's frequency. Default: a tenth of Nyquist.")
    private @Nullable Double thirdHz;

    TricoherenceKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> thirdHz() {
        return Optional.of(Objects.toString(thirdHz, ""));
    }
}
