package org.quell.app.feature.models;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.UsageException;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import picocli.CommandLine.Option;

/** The settings of the modelling methods. */
final class ModelFlags {
    @Option(
            names = "--patch",
            paramLabel = "SECONDS",
            description = "The patch of cova and, in 'quell model', of every type. Default: 1, or the type's own.")
    private @Nullable Double patchSeconds;

    @Option(
            names = "--overlap",
            paramLabel = "SECONDS",
            description = "How long patches fade into each other. Default: a fifth of a patch.")
    private @Nullable Double overlapSeconds;

    @Option(
            names = "--joints",
            paramLabel = "fade|butt",
            description = "butt lays patches end to end, as the paper does. Default: fade.")
    private String joints = "fade";

    @Option(
            names = "--levels",
            paramLabel = "recorded|constant",
            description =
                    "constant gives each type of icova one covariance at its mean power, as the paper does. Default: recorded.")
    private String levels = "recorded";

    @Option(names = "--segment", paramLabel = "SECONDS", description = "The segment of spectral. Default: 4.")
    private @Nullable Double segmentSeconds;

    @Nullable
    Double patchSeconds() {
        return patchSeconds;
    }

    ModelOptions options(Method method) {
        if (!List.of("fade", "butt").contains(joints)) {
            throw new UsageException("--joints: must be fade or butt, not '" + joints + "'");
        }
        if (!List.of("recorded", "constant").contains(levels)) {
            throw new UsageException("--levels: must be recorded or constant, not '" + levels + "'");
        }
        ModelOptions usual = ModelOptions.of(method);
        double patch = Objects.requireNonNullElse(patchSeconds, usual.patchSeconds());
        return new ModelOptions(
                method,
                patch,
                overlapSeconds == null ? usual.overlapShare() : overlapSeconds / patch,
                joints.equals("butt"),
                Objects.requireNonNullElse(segmentSeconds, usual.segmentSeconds()),
                levels.equals("constant"));
    }
}
