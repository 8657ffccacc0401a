package org.quell.imaging.internal.ground;

import java.util.Optional;

/**
 * What an analyst has said of the ground under an array.
 *
 * @param grid empty for one that is fitted to the array
 */
public record Subsurface(Optional<VelocityModel> velocity, Optional<Grid> grid) {
    public static final Subsurface UNKNOWN = new Subsurface(Optional.empty(), Optional.empty());

    public Subsurface withVelocity(VelocityModel changed) {
        return new Subsurface(Optional.of(changed), grid);
    }

    public Subsurface withGrid(Optional<Grid> changed) {
        return new Subsurface(velocity, changed);
    }
}
