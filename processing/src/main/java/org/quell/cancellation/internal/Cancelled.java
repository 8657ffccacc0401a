package org.quell.cancellation.internal;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.quell.recording.Block;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.work.Cache;
import org.quell.work.Cancellation;

/**
 * The output of an adaptive filter. The filter restarts on a fixed grid, after a warm-up, so any window can be computed
 * alone. Its state is cached between tiles, and a read resumes from the latest that is still held.
 */
public final class Cancelled implements Recording {
    private final CancellerChannels wiring;
    private final Adaptation fresh;
    private final long restartSamples;
    private final long warmUpSamples;
    private final Cache cache;
    private final int[] rowOf;

    /** The {@code index}-th tile of the run that ends in an epoch. */
    private record Tile(long epoch, long index) {}

    private record Outcome(List<float[]> residuals, Adaptation after) {}

    /** A {@code restartSeconds} of 0 means never. */
    public Cancelled(
            CancellerChannels wiring, Adaptation fresh, double restartSeconds, double warmUpSeconds, Cache cache) {
        this.wiring = wiring;
        this.fresh = fresh;
        this.cache = cache;
        Layout layout = wiring.input().layout();
        long length = Math.max(1, layout.length());
        restartSamples = restartSeconds == 0
                ? length
                : Math.min(length, layout.sampling().samples(restartSeconds));
        warmUpSamples = layout.sampling().samples(warmUpSeconds);
        rowOf = Arrays.stream(layout.allChannels())
                .map(wiring.targets()::indexOf)
                .toArray();
    }

    @Override
    public Layout layout() {
        return wiring.input().layout();
    }

    @Override
    public List<Span> coverage(int channel) {
        return wiring.input().coverage(channel);
    }

    /** What the filter is given. */
    public Recording input() {
        return wiring.input();
    }

    /** The cancellers among a history's stages, by their place. A step that is off repeats the stage before it. */
    public static NavigableMap<Integer, Cancelled> among(List<Recording> stages) {
        NavigableMap<Integer, Cancelled> found = new TreeMap<>();
        for (int index = 0; index < stages.size(); index++) {
            if (stages.get(index) instanceof Cancelled step && !found.containsValue(step)) {
                found.put(index, step);
            }
        }
        return found;
    }

    /** Those of some channels that this step changes. */
    public int[] cleaned(Predicate<ChannelId> wanted) {
        return wiring.targets().stream()
                .mapToInt(Integer::intValue)
                .filter(channel -> wanted.test(layout().id(channel)))
                .toArray();
    }

    private boolean cleans(int channel) {
        return rowOf[channel] >= 0;
    }

    /** A cleaned channel's filters as they stand at the end of the tile that holds a sample. */
    public List<Adaptation.Response> responses(int channel, long sample) {
        long inside = Math.max(0, Math.min(layout().length() - 1, sample));
        long epoch = inside / restartSamples;
        Tile tile = new Tile(epoch, (inside - start(epoch)) / fresh.tileSamples());
        return outcome(tile).after().responses(rowOf[channel]);
    }

    @Override
    public Block read(int[] channels, Span span) {
        int[] passing =
                Arrays.stream(channels).filter(channel -> !cleans(channel)).toArray();
        Iterator<float[]> passed =
                Arrays.asList(wiring.input().read(passing, span).rows()).iterator();
        float[][] rows = new float[channels.length][];
        Arrays.setAll(rows, row -> cleans(channels[row]) ? Block.gap(span.size()) : passed.next());
        for (Span part : span.intersect(layout().span()).split(restartSamples)) {
            if (Arrays.stream(channels).filter(this::cleans).anyMatch(channel -> covers(channel, part))) {
                fill(channels, part, rows, span.from());
            }
        }
        return new Block(span, rows);
    }

    private void fill(int[] channels, Span part, float[][] rows, long origin) {
        long epoch = part.from() / restartSamples;
        long start = start(epoch);
        int size = fresh.tileSamples();
        Outcome outcome = null;
        for (Span piece : part.widen(start, -start).split(size)) {
            Tile tile = new Tile(epoch, piece.from() / size);
            outcome = outcome == null ? outcome(tile) : next(tile, outcome.after());
            for (int row = 0; row < rows.length; row++) {
                if (cleans(channels[row])) {
                    System.arraycopy(
                            outcome.residuals().get(rowOf[channels[row]]),
                            (int) (piece.from() % size),
                            rows[row],
                            (int) (piece.from() + start - origin),
                            piece.size());
                }
            }
        }
    }

    private Outcome outcome(Tile wanted) {
        long index = wanted.index();
        Optional<Outcome> known = cache.peek(wanted);
        while (known.isEmpty() && index > 0) {
            known = cache.peek(new Tile(wanted.epoch(), --index));
        }
        Outcome outcome = known.orElseGet(() -> next(new Tile(wanted.epoch(), 0), fresh));
        while (index < wanted.index()) {
            outcome = next(new Tile(wanted.epoch(), ++index), outcome.after());
        }
        return outcome;
    }

    private Outcome next(Tile tile, Adaptation before) {
        Cancellation.check();
        int size = fresh.tileSamples();
        return cache.get(
                tile,
                () -> {
                    Adaptation filter = before.copy();
                    return new Outcome(
                            List.of(filter.run(Span.ofLength(start(tile.epoch()) + tile.index() * size, size))),
                            filter);
                },
                outcome -> (long) Float.BYTES * size * outcome.residuals().size()
                        + outcome.after().bytes());
    }

    private long start(long epoch) {
        return Math.max(0, epoch * restartSamples - warmUpSamples);
    }

    private boolean covers(int channel, Span part) {
        return coverage(channel).stream().anyMatch(part::overlaps);
    }
}
