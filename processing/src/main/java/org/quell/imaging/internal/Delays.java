package org.quell.imaging.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.quell.imaging.internal.ground.Grid;
import org.quell.internal.Numbers;
import org.quell.recording.DataException;
import org.quell.recording.Span;
import org.quell.work.Cache;

/** Travel times from a grid's nodes to the taps, in samples. They are made a block at a time, and kept while there is room. */
final class Delays {
    private static final long BUDGET_BYTES = 128L << 20;
    private static final int TABLE_STEPS = 512;
    private static final int BLOCK_DELAYS = 1 << 17;
    private static final double MOST_SAMPLES = 5e7;

    private final Spread spread;
    private final Grid grid;
    private final double rateHz;
    private final int least;
    private final int most;
    private final int pitch;
    private final Cache cache = Cache.withBudget(BUDGET_BYTES);

    /** For a block of samples with a row for each tap, each {@code spareSamples} longer than the range of the delays. */
    Delays(Spread spread, Grid grid, double rateHz, int spareSamples) {
        this.spread = spread;
        this.grid = grid;
        this.rateHz = rateHz;
        DoubleSummaryStatistics bounds = spread.travelBoundsSeconds(grid);
        if (bounds.getMax() * rateHz * spread.taps().size() > MOST_SAMPLES) {
            throw new DataException("Waves would take up to " + Numbers.format(bounds.getMax(), 3)
                    + " s from the grid to the stations. Check that the grid is in the stations' frame.");
        }
        least = (int) Math.floor(bounds.getMin() * rateHz);
        most = (int) Math.ceil(bounds.getMax() * rateHz);
        pitch = most - least + spareSamples;
    }

    /** The delay of each row's first sample. */
    int least() {
        return least;
    }

    int most() {
        return most;
    }

    /** The length of a row. */
    int pitch() {
        return pitch;
    }

    /** Runs of nodes, each at one elevation. */
    List<Span> blocks() {
        int level = grid.east().count() * grid.north().count();
        int parts = Math.max(1, (int) ((long) level * spread.taps().size() / BLOCK_DELAYS));
        List<Span> within = new Span(0, level).split((level + parts - 1) / parts);
        return LongStream.range(0, grid.up().count())
                .boxed()
                .flatMap(z -> within.stream().map(part -> Span.ofLength(z * level + part.from(), part.length())))
                .toList();
    }

    /** For each node of a block and each tap in turn, the index of the sample that belongs to the first origin time. */
    int[] offsets(Span block) {
        return cache.get(block, () -> compute(block), offsets -> (long) Integer.BYTES * offsets.length);
    }

    private int[] compute(Span block) {
        int taps = spread.taps().size();
        int[] offsets = new int[block.size() * taps];
        double[] east = new double[block.size()];
        double[] north = new double[block.size()];
        int columns = grid.east().count();
        int rows = grid.north().count();
        Arrays.setAll(east, k -> grid.east().metres(((int) block.from() + k) % columns));
        Arrays.setAll(north, k -> grid.north().metres(((int) block.from() + k) / columns % rows));
        double up = Place.of(grid, (int) block.from()).upMetres();
        boolean uniform = spread.velocity().layers().size() == 1;
        for (int index = 0; index < taps; index++) {
            Spread.Tap tap = spread.taps().get(index);
            Place at = tap.place();
            double rise = at.upMetres() - up;
            double perMetre = rateHz / spread.velocity().layers().get(0).metresPerSecond(tap.wave());
            Optional<Table> table = uniform ? Optional.empty() : Optional.of(table(tap, up));
            for (int k = 0; k < east.length; k++) {
                double x = east[k] - at.eastMetres();
                double y = north[k] - at.northMetres();
                double metres = Math.sqrt(x * x + y * y + rise * rise);
                double samples = metres
                        * (uniform ? perMetre : rateHz * table.orElseThrow().slowness(Math.sqrt(x * x + y * y)));
                offsets[k * taps + index] =
                        index * pitch + Math.max(least, Math.min(most, (int) (samples + 0.5))) - least;
            }
        }
        return offsets;
    }

    private Table table(Spread.Tap tap, double up) {
        return cache.get(
                List.of(tap.place(), tap.wave(), up),
                () -> {
                    Place at = tap.place();
                    double reach = 1
                            + Math.hypot(
                                    farthest(grid.east(), at.eastMetres()), farthest(grid.north(), at.northMetres()));
                    return new Table(
                            reach / TABLE_STEPS,
                            metres -> spread.velocity().travelSeconds(tap.wave(), up, at.upMetres(), metres)
                                    / Math.hypot(metres, up - at.upMetres()));
                },
                table -> (long) Double.BYTES * TABLE_STEPS);
    }

    private static double farthest(Grid.Range range, double metres) {
        return Math.max(Math.abs(range.fromMetres() - metres), Math.abs(range.toMetres() - metres));
    }

    /** Time over straight distance, against offset. That changes far more slowly than the time does. */
    private static final class Table {
        private final double stepMetres;
        private final double[] values = new double[TABLE_STEPS + 1];

        Table(double stepMetres, DoubleUnaryOperator slowness) {
            this.stepMetres = stepMetres;
            Arrays.setAll(values, k -> slowness.applyAsDouble(Math.max(1e-3, k) * stepMetres));
        }

        double slowness(double offsetMetres) {
            double place = offsetMetres / stepMetres;
            int before = (int) place;
            return values[before] + (place - before) * (values[before + 1] - values[before]);
        }
    }
}
