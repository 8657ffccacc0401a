package org.quell.app.cli.options;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.history.History;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Search;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.step.NoiseRanges;
import org.quell.whitening.MatchedFilter;
import org.quell.work.Warnings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to image. */
public final class SearchFlags {
    @Mixin
    private GroundFlags ground = new GroundFlags();

    @Option(
            names = "--stack",
            paramLabel = "NAME",
            description = "squared (the default), semblance, envelope, onset or matched.")
    private String stack = "squared";

    @Option(names = "--noise", paramLabel = "A..B", description = "For matched: pure noise, as comma-separated ranges.")
    private @Nullable String noise;

    @Option(
            names = "--wavelet",
            paramLabel = "HZ",
            description = "For matched: the peak frequency of a Ricker wavelet.")
    private @Nullable Double waveletHz;

    @Option(
            names = "--onset-short",
            paramLabel = "S",
            description = "For onset: the window after each sample. Default: 0.01.")
    private double shortSeconds = Stack.USUAL_SHORT_SECONDS;

    @Option(names = "--onset-long", paramLabel = "S", description = "For onset: the window before it. Default: 0.25.")
    private double longSeconds = Stack.USUAL_LONG_SECONDS;

    /** Refuses what is wrong whatever the data. */
    public void check() {
        velocity(new Warnings());
        ground.grid();
        Stack.Kind kind = stack().kind();
        if (kind == Stack.Kind.MATCHED ? noise == null || waveletHz == null : noise != null || waveletHz != null) {
            throw new UsageException("--stack matched, and no other, needs --noise and --wavelet");
        }
        filter(History.EMPTY);
    }

    /** The search that these options ask for, with the project's velocities and grid where they give none. */
    public Search search(Project project, Warnings warnings) {
        return new Search(
                velocity(warnings)
                        .or(project::velocity)
                        .orElseThrow(() -> new UsageException("Give the velocity, as in --vp 3000 or --velocity FILE")),
                ground.grid().or(project.subsurface()::grid),
                stack(),
                filter(project.history()));
    }

    public Optional<VelocityModel> velocity(Warnings warnings) {
        return ground.velocity(warnings);
    }

    private Stack stack() {
        Stack.Kind kind = UsageException.choice("--stack", stack, List.of(Stack.Kind.values()));
        return UsageException.reading("--onset-short, --onset-long", () -> new Stack(kind, shortSeconds, longSeconds));
    }

    private Optional<MatchedFilter> filter(History history) {
        String ranges = noise;
        if (ranges == null || waveletHz == null) {
            return Optional.empty();
        }
        if (!(waveletHz > 0 && waveletHz < Double.POSITIVE_INFINITY)) {
            throw new UsageException("--wavelet: must be above 0 Hz");
        }
        return Optional.of(Search.matching(
                UsageException.reading("--noise", () -> NoiseRanges.parse(ranges)), waveletHz, history.passBand()));
    }
}
