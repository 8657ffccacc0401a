package org.quell.noise.internal.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.recording.Span;

/** Finds one channel's departures from its usual levels. */
final class Departures {
    /** A departure must somewhere be this large, and this many standard errors, in some run of bands. */
    private static final double LEAST_DB = 7;

    private static final double START_SCORE = 6.5;

    /** It lasts while the same bands stay this many standard errors away. */
    private static final double CONTINUE_SCORE = 2;

    private static final int BRIDGED_WINDOWS = 1;

    /** A rise emerges from the noise before it can be told from it, the longer the slower it is: hence a margin. */
    private static final double MARGIN_SHARE = 0.04;

    private static final int MOST_MARGIN_WINDOWS = 3;

    /** Random noise dips for a moment now and then. A source that stops stays off. */
    private static final int SHORTEST_PAUSE_WINDOWS = 8;

    /** What a filter has taken this far below the channel's strongest band is leakage. */
    private static final double STOPPED_DB = 60;

    private final int channel;
    private final int windows;
    private final List<Integer> bands = new ArrayList<>();
    private final float[][] changeDb;
    private final double[] scatterDb;

    private record Seed(int window, int first, int end, double score) {}

    private Departures(Signatures signatures, int channel) {
        this.channel = channel;
        windows = signatures.windows();
        changeDb = new float[signatures.features()][windows];
        scatterDb = new double[signatures.features()];
        List<UsualLevel> usual = IntStream.range(0, signatures.features())
                .mapToObj(band -> UsualLevel.of(signatures.levels(channel, band)))
                .toList();
        double strongest = usual.stream().mapToDouble(UsualLevel::levelDb).max().orElseThrow();
        for (int band = 0; band < usual.size(); band++) {
            float[] levels = signatures.levels(channel, band);
            scatterDb[band] = usual.get(band).scatterDb();
            if (usual.get(band).levelDb() > strongest - STOPPED_DB && scatterDb[band] > 0) {
                bands.add(band);
                for (int window = 0; window < windows; window++) {
                    changeDb[band][window] =
                            (float) (levels[window] - usual.get(band).levelDb());
                }
            }
        }
    }

    static List<Departure> of(Signatures signatures, int channel) {
        Departures finder = new Departures(signatures, channel);
        return Stream.of(1, -1).flatMap(sign -> finder.find(sign).stream()).toList();
    }

    private List<Departure> find(int sign) {
        List<Seed> seeds = IntStream.range(0, windows)
                .mapToObj(window -> seed(window, sign))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(seed -> -seed.score))
                .toList();
        BitSet taken = new BitSet();
        List<Departure> found = new ArrayList<>();
        for (Seed seed : seeds) {
            if (!taken.get(seed.window)) {
                Span run = new Span(edge(seed, sign, -1, taken), edge(seed, sign, 1, taken) + 1L);
                taken.set((int) run.from(), (int) run.to());
                Departure departure = describe(seed, sign, run);
                if (sign > 0 || isPause(departure)) {
                    found.add(departure);
                }
            }
        }
        return found;
    }

    private static boolean isPause(Departure dip) {
        return dip.profileDb().stream().filter(db -> db > LEAST_DB).count() >= SHORTEST_PAUSE_WINDOWS;
    }

    /** The run of bands that stands out most in a window, if any stands out enough. */
    private Optional<Seed> seed(int window, int sign) {
        Optional<Seed> best = Optional.empty();
        for (int first = 0; first < bands.size(); first++) {
            double errors = 0;
            double sumDb = 0;
            for (int last = first; last < bands.size(); last++) {
                double change = sign * changeDb[bands.get(last)][window];
                errors += change / scatterDb[bands.get(last)];
                sumDb += change;
                double score = errors / Math.sqrt(last - first + 1);
                if (score > START_SCORE
                        && sumDb / (last - first + 1) > LEAST_DB
                        && (best.isEmpty() || score > best.get().score)) {
                    best = Optional.of(new Seed(window, first, last + 1, score));
                }
            }
        }
        return best;
    }

    private int edge(Seed seed, int sign, int direction, BitSet taken) {
        int last = seed.window;
        // A pause has sharp ends, so it need not be followed into the noise.
        double least = sign > 0 ? CONTINUE_SCORE : Math.max(CONTINUE_SCORE, seed.score / 4);
        for (int window = last + direction;
                window >= 0 && window < windows && !taken.get(window);
                window += direction) {
            if (sign * sum(seed, window, true) / Math.sqrt(seed.end - seed.first) > least) {
                last = window;
            } else if (Math.abs(window - last) > BRIDGED_WINDOWS) {
                break;
            }
        }
        int margin =
                sign > 0 ? (int) Math.min(MOST_MARGIN_WINDOWS, 1 + 2 * MARGIN_SHARE * Math.abs(last - seed.window)) : 0;
        return Math.max(0, Math.min(windows - 1, last + direction * margin));
    }

    private double sum(Seed seed, int window, boolean inErrors) {
        double sum = 0;
        for (int band : bands.subList(seed.first, seed.end)) {
            sum += changeDb[band][window] / (inErrors ? scatterDb[band] : 1);
        }
        return sum;
    }

    private Departure describe(Seed seed, int sign, Span run) {
        DoubleUnaryOperator size = change -> sign * change > 0 ? sign * change : 0;
        List<Double> profile = IntStream.range((int) run.from(), (int) run.to())
                .mapToObj(window -> size.applyAsDouble(sum(seed, window, false)) / (seed.end - seed.first))
                .toList();
        double total = profile.stream().mapToDouble(db -> db).sum();
        List<Double> spectrum = Arrays.stream(changeDb)
                .map(band -> size.applyAsDouble(IntStream.range(0, run.size())
                                .filter(index -> profile.get(index) > 0)
                                .mapToDouble(index -> profile.get(index) * band[(int) run.from() + index])
                                .sum()
                        / total))
                .toList();
        return new Departure(channel, sign, run, profile, spectrum);
    }
}
