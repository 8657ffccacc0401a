package org.quell.app.cli.options;

import java.util.stream.Collectors;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.finder.NoiseFinder;

/** The noise types that a command works with. */
public final class NamedTypes {
    private NamedTypes() {}

    /** The project's noise types, or else those that are found. */
    public static NoiseTypes known(Waveforms.Result result, Terminal terminal) {
        return result.project().types().list().isEmpty()
                ? found(result, terminal)
                : result.project().types();
    }

    /** The types that are found after the steps, whatever types the project has. */
    public static NoiseTypes found(Waveforms.Result result, Terminal terminal) {
        return NoiseFinder.find(
                result.last(),
                result.project().history().activeSteps(),
                result.span(),
                NoiseTypes.NONE,
                terminal,
                result.warnings());
    }

    /** The type that {@code --type} names. */
    public static NoiseType named(NoiseTypes known, String name) {
        return known.find(name)
                .orElseThrow(() -> new UsageException("--type: there is no '" + name + "'; the types are "
                        + known.list().stream().map(NoiseType::name).collect(Collectors.joining(", "))));
    }
}
