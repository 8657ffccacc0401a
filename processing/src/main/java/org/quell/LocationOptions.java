package org.quell;

import java.util.Arrays;
import java.util.Optional;
import org.quell.imaging.internal.Search;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.ground.Grid;
import org.quell.step.Band;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;
import org.quell.work.Warnings;

/**
 * How a diffraction stack is formed, for {@link Processed#locate} and {@link DetectionOptions#image}. The options are
 * immutable, and a bad value throws {@link ParameterException}.
 */
public final class LocationOptions {
    private final Velocities velocities;
    private final Optional<Grid> grid;
    private final Stack stack;
    private final Optional<Matching> matching;

    private record Matching(NoiseRanges noise, double waveletHz) {}

    private LocationOptions(Velocities velocities, Optional<Grid> grid, Stack stack, Optional<Matching> matching) {
        this.velocities = velocities;
        this.grid = grid;
        this.stack = stack;
        this.matching = matching;
    }

    /** Those of {@code quell locate}: the stack {@code squared}, on a grid that is fitted to the array. */
    public static LocationOptions of(Velocities velocities) {
        return new LocationOptions(velocities, Optional.empty(), Stack.of(Stack.Kind.SQUARED), Optional.empty());
    }

    /** The same on another grid, as {@code --grid}: {@code X0:X1:DX,Y0:Y1:DY,Z0:Z1:DZ} in metres east, north and up. */
    public LocationOptions withGrid(String ranges) {
        return new LocationOptions(
                velocities, Optional.of(Parameters.reading("grid", () -> Grid.parse(ranges))), stack, matching);
    }

    /** The same with another stack, as {@code --stack}: squared, semblance, envelope or onset. */
    public LocationOptions withStack(String name) {
        Stack.Kind kind = Parameters.choice(
                "stack",
                name,
                Arrays.stream(Stack.Kind.values())
                        .filter(each -> each != Stack.Kind.MATCHED)
                        .toList());
        return stacking(kind, Optional.empty());
    }

    /** The same with the stack {@code matched}, which weights by pure noise and correlates with a Ricker wavelet. */
    public LocationOptions withMatchedStack(NoiseRanges noise, double waveletHz) {
        if (!(waveletHz > 0 && Double.isFinite(waveletHz))) {
            throw new ParameterException("wavelet", "must be above 0 Hz");
        }
        return stacking(Stack.Kind.MATCHED, Optional.of(new Matching(noise, waveletHz)));
    }

    /** The same with other windows for the stack {@code onset}, as {@code --onset-short} and {@code --onset-long}. */
    public LocationOptions withOnsetWindows(double shortSeconds, double longSeconds) {
        Stack changed = Parameters.reading("onset", () -> new Stack(stack.kind(), shortSeconds, longSeconds));
        return new LocationOptions(velocities, grid, changed, matching);
    }

    private LocationOptions stacking(Stack.Kind kind, Optional<Matching> filter) {
        return new LocationOptions(
                velocities, grid, new Stack(kind, stack.shortSeconds(), stack.longSeconds()), filter);
    }

    Search search(Optional<Band> passBand, Warnings warnings) {
        return new Search(
                velocities.model(warnings),
                grid,
                stack,
                matching.map(given -> Search.matching(given.noise(), given.waveletHz(), passBand)));
    }
}
