package org.quell;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.quell.imaging.internal.VelocityFile;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.work.Warnings;

/** How fast waves travel under an array. P goes on the vertical channels and, where it is known, S on the horizontal ones. */
public final class Velocities {
    private final VelocityModel model;
    private final List<String> notes;

    private Velocities(VelocityModel model, List<String> notes) {
        this.model = model;
        this.notes = notes;
    }

    /** Uniform ground, as {@code --vp}. */
    public static Velocities uniform(double pMetresPerSecond) {
        return uniform(pMetresPerSecond, OptionalDouble.empty());
    }

    /** Uniform ground, as {@code --vp} with {@code --vs}. */
    public static Velocities uniform(double pMetresPerSecond, double sMetresPerSecond) {
        return uniform(pMetresPerSecond, OptionalDouble.of(sMetresPerSecond));
    }

    private static Velocities uniform(double p, OptionalDouble s) {
        return new Velocities(Parameters.reading("velocity", () -> VelocityModel.uniform(p, s)), List.of());
    }

    /**
     * Flat layers, as {@code --velocity}: a table of depth, Vp and Vs, or NonLinLoc's LAYER lines. What had to be assumed
     * about the file goes to the {@linkplain Processed#warnings() warnings} of whatever uses it.
     *
     * @throws org.quell.recording.DataException naming the line at fault
     */
    public static Velocities read(Path file) {
        VelocityFile read = VelocityFile.read(file);
        return new Velocities(
                read.model(),
                read.notes().stream().map(note -> file + ": " + note).toList());
    }

    VelocityModel model(Warnings warnings) {
        notes.forEach(warnings::add);
        return model;
    }
}
