package org.quell.noise.internal.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.recording.Span;
import org.quell.step.Band;
import org.quell.work.Cancellation;

/** Episodes with one spatial and spectral signature: the occurrences of one noise. */
final class EpisodeGroup {
    private static final double SAME_PLACE = 0.6;
    private static final double SAME_SPECTRUM = 0.7;

    /** Rises whose lengths differ by more than this factor are different things, however alike otherwise. */
    private static final double SAME_DURATION = 6;

    /** A channel or a band belongs to a family if its change is at least this share of the largest. */
    private static final double SHARE_OF_LARGEST = 0.25;

    /** A window is part of an episode if any of its channels has changed by this much. */
    private static final double FAR_DB = 5;

    private final Signatures signatures;
    private final List<Episode> episodes = new ArrayList<>();
    private final double[] channelsDb;
    private final double[] bandsDb;

    EpisodeGroup(Signatures signatures) {
        this.signatures = signatures;
        channelsDb = new double[signatures.channels()];
        bandsDb = new double[signatures.features()];
    }

    /** Sorts episodes into families, the strongest first. */
    static List<EpisodeGroup> group(List<Episode> episodes, Signatures signatures) {
        List<EpisodeGroup> families = new ArrayList<>();
        for (Episode episode : episodes.stream()
                .sorted(Comparator.comparingDouble(each -> -each.strength()))
                .toList()) {
            Cancellation.check();
            double[] place = episode.acrossChannels(signatures.channels());
            double[] spectrum = episode.acrossBands();
            Optional<EpisodeGroup> home = families.stream()
                    .filter(family -> family.suits(episode)
                            && cosine(family.channelsDb, place) > SAME_PLACE
                            && cosine(family.bandsDb, spectrum) > SAME_SPECTRUM)
                    .max(Comparator.comparingDouble(
                            family -> cosine(family.channelsDb, place) * cosine(family.bandsDb, spectrum)));
            EpisodeGroup family = home.orElseGet(() -> new EpisodeGroup(signatures));
            family.add(episode);
            if (home.isEmpty()) {
                families.add(family);
            }
        }
        families.sort(Comparator.comparingDouble(family -> -family.strength()));
        return families;
    }

    void add(Episode episode) {
        episodes.add(episode);
        double[] place = episode.acrossChannels(channelsDb.length);
        double[] spectrum = episode.acrossBands();
        Arrays.setAll(channelsDb, channel -> channelsDb[channel] + place[channel]);
        Arrays.setAll(bandsDb, band -> bandsDb[band] + spectrum[band]);
    }

    List<Episode> episodes() {
        return episodes;
    }

    /** Whether the episodes are a source's pauses rather than its bursts. */
    boolean pauses() {
        return episodes.get(0).sign() < 0;
    }

    List<Span> windows() {
        return Span.union(episodes.stream()
                .flatMap(episode -> episode.windows(FAR_DB).stream())
                .toList());
    }

    /** The channels that it reaches, the strongest first. */
    List<Integer> channels() {
        return strong(channelsDb)
                .boxed()
                .sorted(Comparator.comparingDouble(channel -> -channelsDb[channel]))
                .toList();
    }

    Band band() {
        IntSummaryStatistics bands =
                strong(Arrays.copyOf(bandsDb, signatures.bands())).summaryStatistics();
        return signatures.band(bands.getMin(), bands.getMax() + 1);
    }

    private double strength() {
        return episodes.stream().mapToDouble(Episode::strength).sum();
    }

    private boolean suits(Episode episode) {
        double ratio = episode.leader().windows().length()
                / (double) episodes.get(0).leader().windows().length();
        return episode.sign() == episodes.get(0).sign() && (pauses() || Math.max(ratio, 1 / ratio) <= SAME_DURATION);
    }

    private static IntStream strong(double[] values) {
        double least = SHARE_OF_LARGEST * Arrays.stream(values).max().orElseThrow();
        return IntStream.range(0, values.length).filter(index -> values[index] >= least);
    }

    private static double cosine(double[] one, double[] other) {
        double product = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < one.length; i++) {
            product += one[i] * other[i];
            first += one[i] * one[i];
            second += other[i] * other[i];
        }
        return product / Math.sqrt(first * second);
    }
}
