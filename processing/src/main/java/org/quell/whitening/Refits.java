package org.quell.whitening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.NoiseWindows;
import org.quell.array.internal.OverlapAdd;
import org.quell.array.internal.WindowGrid;
import org.quell.recording.Block;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Span;
import org.quell.step.Fits;
import org.quell.step.StepContext;
import org.quell.work.Cancellation;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * Whitens each patch by the last refit at or before its first sample. Refits fall on multiples of {@code every}.
 *
 * <p>A fit is far larger than the few seconds that it whitens. So what is cached is the change that it makes to a run of
 * patches, and a tile is its input plus the changes of the runs that reach into it.
 */
final class Refits {
    private final Recording input;
    private final PatchSettings patches;
    private final WindowGrid grid;
    private final OverlapAdd first;
    private final long every;
    private final long memory;
    private final StepContext context;
    private final int longestRun;

    /** Many processors could otherwise make more fits at once than the heap holds. */
    private final Semaphore room;

    private record RunKey(long firstPatch) {}

    private record FitKey(long sample) {}

    private record Fit(OverlapAdd whitener, long bytes) {}

    /** {@code first} serves where there is no memory to refit on. Lengths are in samples. */
    Refits(Recording input, PatchSettings patches, OverlapAdd first, long every, long memory, StepContext context) {
        this.input = input;
        this.patches = patches;
        this.first = first;
        this.every = every;
        this.memory = memory;
        this.context = context;
        grid = patches.grid();
        longestRun = patches.tileHops(input.layout());
        double bytes = patches.peakBytes(input.layout(), memory);
        room = new Semaphore(
                (int) Math.max(1, Math.min(Parallel.threads(), MethodChecks.availableBytes() / 2 / bytes)));
    }

    Recording recording() {
        int tileSamples = (int) Math.min(every, (long) longestRun * grid.hop());
        return Recordings.byArray(input.layout(), input::coverage, context.cache(), tileSamples, this::tile);
    }

    private float[][] tile(Span tile) {
        List<Span> runs = new ArrayList<>();
        Span needed = grid.touching(tile);
        for (long patch = needed.from();
                patch < needed.to();
                patch = runs.get(runs.size() - 1).to()) {
            runs.add(runOf(patch));
        }
        // The first run is usually the tile before's last, so another thread may be at work on it.
        Collections.reverse(runs);
        List<Block> changes = Parallel.map(runs.size(), index -> cachedChange(runs.get(index)));
        float[][] rows = input.read(tile).rows();
        for (Block change : changes) {
            Span shared = change.span().intersect(tile);
            int from = (int) (shared.from() - change.span().from());
            int to = (int) (shared.from() - tile.from());
            int count = shared.size();
            for (int channel = 0; channel < rows.length; channel++) {
                for (int i = 0; i < count; i++) {
                    rows[channel][to + i] += change.row(channel)[from + i];
                }
            }
        }
        return rows;
    }

    private long refitOf(long patch) {
        return Math.floorDiv(grid.start(patch), every) * every;
    }

    /** The patches that are whitened together with one: they share its refit, and there are not too many. */
    private Span runOf(long patch) {
        long refit = refitOf(patch);
        long start = Math.max(0, grid.firstFrom(refit));
        long from = start + (patch - start) / longestRun * longestRun;
        return new Span(from, Math.min(from + longestRun, grid.firstFrom(refit + every)));
    }

    private Block cachedChange(Span run) {
        return context.cache()
                .get(
                        new RunKey(run.from()),
                        () -> changeInTurn(run),
                        block -> Float.BYTES * block.span().length() * block.rows().length);
    }

    private Block changeInTurn(Span run) {
        try {
            while (!room.tryAcquire(20, TimeUnit.MILLISECONDS)) {
                Cancellation.check();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
        try {
            return change(run);
        } finally {
            room.release();
        }
    }

    private Block change(Span run) {
        Block block = input.read(grid.samples(run));
        OverlapAdd whitener = whitenerAt(refitOf(run.from()));
        float[][] rows = whitener.sum(block);
        float[] taper = patches.taper();
        float[] weights = new float[block.span().size()];
        for (int start = 0; start + taper.length <= weights.length; start += grid.hop()) {
            for (int i = 0; i < taper.length; i++) {
                weights[start + i] += taper[i];
            }
        }
        whitener.fitted().stream().forEach(channel -> {
            for (int i = 0; i < weights.length; i++) {
                rows[channel][i] -= weights[i] * block.row(channel)[i];
            }
        });
        return new Block(block.span(), rows);
    }

    private OverlapAdd whitenerAt(long sample) {
        if (sample < memory) {
            return first;
        }
        boolean severalRuns = every > (long) longestRun * grid.hop();
        return (severalRuns ? context.cache().get(new FitKey(sample), () -> refit(sample), Fit::bytes) : refit(sample))
                .whitener();
    }

    private Fit refit(long sample) {
        Span range = new Span(sample - memory, sample);
        NoiseWindows noise = new NoiseWindows(input, List.of(range), patches.realisations(), Progress.NONE);
        if (noise.count() < MethodChecks.FEWEST_WINDOWS
                || 2L * noise.count() < patches.realisations().countIn(range)) {
            context.warn("Where the memory is mostly gaps or dead, the fit of the starting noise is used instead.");
            return new Fit(first, 0);
        }
        for (int channel : input.layout().groundChannels()) {
            if (!noise.fitted().get(channel)) {
                context.warn(input.layout().id(channel)
                        + " passes unchanged where it is dead during the memory or covers under half of it.");
            }
        }
        PatchCovariance covariance = PatchCovariance.of(noise, grid.length(), Progress.NONE, Fits.NONE);
        OverlapAdd whitener = patches.whitener(covariance, noise.fitted(), Progress.NONE);
        return new Fit(whitener, whitener.bytes() + covariance.bytes());
    }
}
