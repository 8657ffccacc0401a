package org.quell.benchmarks;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.Spread;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.Stacker;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.work.Progress;

/** The squared stack of a cross of 51 stations, on 33 × 33 × 17 nodes and 1,000 origin times. */
public class StackBenchmark extends ArrayBenchmark {
    private static final Grid GRID = Grid.parse("-400:400:25,-400:400:25,-2000:-1200:50");

    @Override
    protected float[][] compute(Recording input) {
        Stations stations = new Stations(IntStream.range(0, 51)
                .mapToObj(k -> new Station(
                        input.layout().id(k).station(), k < 26 ? 0 : 100 * k - 3800, k < 26 ? 100 * k - 1250 : 0, -20))
                .toList());
        Spread spread = Spread.of(
                input.layout(),
                id -> true,
                stations,
                VelocityModel.uniform(3000, OptionalDouble.empty()),
                warning -> {});
        Image image = new Stacker(spread, GRID, Stack.of(Stack.Kind.SQUARED), input.sampling())
                .image(input, new Span(0, 1000), Progress.NONE);
        float[] values = new float[GRID.nodes()];
        for (int node = 0; node < values.length; node++) {
            values[node] = (float) image.at(node % 33, node / 33 % 33, node / 33 / 33);
        }
        return new float[][] {values};
    }
}
