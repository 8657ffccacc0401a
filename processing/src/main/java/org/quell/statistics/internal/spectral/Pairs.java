package org.quell.statistics.internal.spectral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Station;
import org.quell.recording.Stations;

/**
 * The pairs of channels that coherence is measured on, nearest first.
 *
 * @param possible how many pairs these were chosen from
 */
public record Pairs(List<Pair> list, int possible) {
    /** What to say where distances are wanted and none is known. */
    public static final String NO_PLACES = "Coherence against distance needs the stations' places.";

    public static final String TOO_FEW = "Coherence needs at least two channels.";

    private static final int MOST = 1500;
    private static final int MOST_CELLS = 1_500_000;

    /** Two channels, and how far apart they are; NaN if that is not known. */
    public record Pair(ChannelId one, ChannelId other, double metres) {}

    /**
     * The pairs that join one of {@code some} to one of {@code all}, which includes them. A vertical has little in common
     * with a horizontal, so only like components are paired if there are any.
     *
     * @throws DataException if there is no pair
     */
    public static Pairs of(List<ChannelId> some, List<ChannelId> all, Stations stations) {
        List<Optional<Station>> places = all.stream().map(stations::find).toList();
        Set<ChannelId> wanted = Set.copyOf(some);
        List<Pair> like = new ArrayList<>();
        List<Pair> unlike = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            for (int j = i + 1; j < all.size(); j++) {
                if (wanted.contains(all.get(i)) || wanted.contains(all.get(j))) {
                    (component(all.get(i)) == component(all.get(j)) ? like : unlike)
                            .add(new Pair(all.get(i), all.get(j), metres(places.get(i), places.get(j))));
                }
            }
        }
        List<Pair> pairs = like.isEmpty() ? unlike : like;
        if (pairs.isEmpty()) {
            throw new DataException(TOO_FEW);
        }
        pairs.sort(Comparator.comparingDouble(Pair::metres));
        return new Pairs(List.copyOf(pairs), pairs.size());
    }

    /** How many pairs' spectra of some bins may be held at once. */
    public static int most(int bins) {
        return Math.max(1, Math.min(MOST, MOST_CELLS / bins));
    }

    /** Those whose distance is known. */
    public Pairs placed() {
        List<Pair> placed =
                list.stream().filter(pair -> !Double.isNaN(pair.metres)).toList();
        if (placed.isEmpty()) {
            throw new Refusal(NO_PLACES, Remedy.LOAD_STATIONS);
        }
        return new Pairs(placed, possible);
    }

    /** As many as can be held for segments of some samples, spread evenly from the nearest to the farthest. */
    public Pairs bounded(long segmentSamples) {
        int count = Math.min(list.size(), most(Math.toIntExact(segmentSamples / 2 + 1)));
        return new Pairs(
                IntStream.range(0, count)
                        .mapToObj(index -> list.get((int) ((long) index * (list.size() - 1) / Math.max(1, count - 1))))
                        .toList(),
                possible);
    }

    /** Such as "36 pairs" or "1500 of 124750 pairs". */
    public String describe() {
        return (list.size() < possible ? list.size() + " of " : "") + possible + (possible == 1 ? " pair" : " pairs");
    }

    private static char component(ChannelId id) {
        return id.code().isEmpty() ? ' ' : id.code().charAt(id.code().length() - 1);
    }

    private static double metres(Optional<Station> one, Optional<Station> other) {
        return one.flatMap(a -> other.map(b -> Math.hypot(
                        Math.hypot(a.eastMetres() - b.eastMetres(), a.northMetres() - b.northMetres()),
                        a.upMetres() - b.upMetres())))
                .orElse(Double.NaN);
    }
}
