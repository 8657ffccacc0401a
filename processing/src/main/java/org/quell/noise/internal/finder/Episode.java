package org.quell.noise.internal.finder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quell.recording.Span;
import org.quell.work.Cancellation;

/** Departures that rise and fall together on one or more channels, the strongest first: one occurrence of a noise. */
record Episode(List<Departure> members) {
    /** Profiles at least this alike belong together. A 4 s event in a minute's traffic reaches about 0.3. */
    private static final double TOGETHER = 0.55;

    /** How far a wave may lag from one channel to another. */
    private static final double MOVEOUT_SECONDS = 4;

    private static final double LOUD_DB = 15;
    private static final double WIDE_SHARE = 0.2;

    static List<Episode> gather(List<Departure> departures, double windowSeconds) {
        int reach = (int) Math.ceil(MOVEOUT_SECONDS / windowSeconds);
        List<Episode> episodes = new ArrayList<>();
        // The episodes by the windows that their leaders touch, so that a long recording is not quadratic.
        Map<Long, List<Episode>> byWindow = new HashMap<>();
        for (Departure departure : departures.stream()
                .sorted(Comparator.comparingDouble(each -> -each.strength()))
                .toList()) {
            Cancellation.check();
            Span near = departure.windows().widen(reach, reach);
            Optional<Episode> home = byWindow.getOrDefault((near.from() + near.to()) / 2, List.of()).stream()
                    .filter(episode -> episode.sign() == departure.sign()
                            && episode.leader().likeness(departure, reach) > TOGETHER)
                    .findFirst();
            if (home.isPresent()) {
                home.get().members.add(departure);
            } else {
                Episode episode = new Episode(new ArrayList<>(List.of(departure)));
                episodes.add(episode);
                LongStream.range(near.from(), near.to())
                        .forEach(window -> byWindow.computeIfAbsent(window, first -> new ArrayList<>())
                                .add(episode));
            }
        }
        return episodes;
    }

    Departure leader() {
        return members.get(0);
    }

    int sign() {
        return leader().sign();
    }

    /** The leader's run, and the windows in which any other channel is far from its usual level. */
    List<Span> windows(double farDb) {
        List<Span> runs = new ArrayList<>(List.of(leader().windows()));
        for (Departure member : members) {
            IntStream.range(0, member.profileDb().size())
                    .filter(index -> member.profileDb().get(index) > farDb)
                    .forEach(index -> runs.add(Span.ofLength(member.windows().from() + index, 1)));
        }
        return Span.union(runs);
    }

    /** The spatial signature: each channel's largest change. */
    double[] acrossChannels(int channels) {
        double[] peaks = new double[channels];
        members.forEach(member -> peaks[member.channel()] = Math.max(peaks[member.channel()], member.peakDb()));
        return peaks;
    }

    /** The spectral signature: the change in each band, with the strong channels counting most. */
    double[] acrossBands() {
        double total = members.stream().mapToDouble(Departure::peakDb).sum();
        return IntStream.range(0, leader().spectrumDb().size())
                .mapToDouble(band -> members.stream()
                                .mapToDouble(member ->
                                        member.peakDb() * member.spectrumDb().get(band))
                                .sum()
                        / total)
                .toArray();
    }

    /** Whether it is loud somewhere, or reaches much of the array. The rest is the background's own unrest. */
    boolean matters(int channels) {
        double peakDb = members.stream().mapToDouble(Departure::peakDb).max().orElseThrow();
        return peakDb >= LOUD_DB
                || members.stream().map(Departure::channel).distinct().count() >= WIDE_SHARE * channels;
    }

    double strength() {
        return members.stream().mapToDouble(Departure::strength).sum();
    }
}
