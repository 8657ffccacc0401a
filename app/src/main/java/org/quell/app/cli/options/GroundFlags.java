package org.quell.app.cli.options;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.VelocityFile;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.Subsurface;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.work.Warnings;
import picocli.CommandLine.Option;

/** The options that describe the ground under the array. */
public final class GroundFlags {
    @Option(names = "--vp", paramLabel = "M/S", description = "A uniform P velocity. P goes on the vertical channels.")
    private @Nullable Double vp;

    @Option(
            names = "--vs",
            paramLabel = "M/S",
            description = "A uniform S velocity. With it, S goes on the horizontal channels.")
    private @Nullable Double vs;

    @Option(
            names = "--velocity",
            paramLabel = "FILE",
            description = "Layers, in place of --vp: a table of depth, Vp and Vs, or NonLinLoc's LAYER lines.")
    private @Nullable Path velocityFile;

    @Option(
            names = "--grid",
            paramLabel = "X0:X1:DX,Y0:Y1:DY,Z0:Z1:DZ",
            description = "Metres east, north and up, with both ends. Default: fitted to the array.")
    private @Nullable String grid;

    Optional<VelocityModel> velocity(Warnings warnings) {
        Path file = velocityFile;
        if (file != null) {
            if (vp != null || vs != null) {
                throw new UsageException("Give --velocity, or --vp and --vs, but not both");
            }
            UsageException.requireExisting(file);
            VelocityFile read = VelocityFile.read(file);
            read.notes().forEach(note -> warnings.add(file + ": " + note));
            return Optional.of(read.model());
        }
        if (vs != null && vp == null) {
            throw new UsageException("--vs needs --vp");
        }
        OptionalDouble shear = vs == null ? OptionalDouble.empty() : OptionalDouble.of(vs);
        return Optional.ofNullable(vp)
                .map(speed -> UsageException.reading(
                        vs == null ? "--vp" : "--vp, --vs", () -> VelocityModel.uniform(speed, shear)));
    }

    Optional<Grid> grid() {
        return Optional.ofNullable(grid).map(text -> UsageException.reading("--grid", () -> Grid.parse(text)));
    }

    /** The project with whatever these options give. */
    public Project over(Project project, Warnings warnings) {
        Subsurface own = project.subsurface();
        return project.withSubsurface(new Subsurface(velocity(warnings).or(own::velocity), grid().or(own::grid)));
    }

    public Optional<Path> file() {
        return Inputs.existing(velocityFile);
    }
}
