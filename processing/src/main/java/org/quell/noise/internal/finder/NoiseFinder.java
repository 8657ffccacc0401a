package org.quell.noise.internal.finder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.noise.Presence;
import org.quell.noise.internal.TypeVerdict;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.ChannelFlag;
import org.quell.statistics.internal.Survey;
import org.quell.step.Band;
import org.quell.step.Step;
import org.quell.work.Parallel;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Finds the kinds of noise in a recording from their spectral and spatial signatures.
 *
 * <p>Where channels rise above, or fall below, their usual levels together, that is an episode. Episodes that are alike
 * across the channels and the bands make a type: of bursts if they rise, and of a steady source with pauses if they
 * fall. Spectral lines that no such source explains make further types. Slower changes of the whole array's level
 * make {@link LoudEpisodes}. The background is what has none of those and no burst in it.
 */
public final class NoiseFinder {
    static final String BACKGROUND = "background";

    private static final int FEWEST_SEGMENTS = 15;
    private static final double STEADY_SECONDS = 30;
    private static final double LONGEST_BURST_SECONDS = 60;
    private static final int MOST_BURST_TYPES = 4;
    private static final int MOST_OF_OTHER_TYPES = 3;
    private static final int MOST_LISTED_STATIONS = 2;

    private final Signatures signatures;
    private final Layout layout;
    private final List<NoiseType> found = new ArrayList<>();

    private NoiseFinder(Signatures signatures) {
        this.signatures = signatures;
        layout = signatures.layout();
    }

    /**
     * The noise types in a span, the background first. It reads the span twice, in bounded memory.
     *
     * @throws DataException if the span is too short to tell what is usual in it, or has no signal
     */
    public static NoiseTypes find(Recording recording, Span span, Progress progress, Warnings warnings) {
        return find(recording, List.of(), span, NoiseTypes.NONE, progress, warnings);
    }

    /**
     * The analyst's own types, and after them those that are found in the remaining time.
     *
     * @param steps the active steps that made the recording, whose filters give the band in which stationarity is judged
     * @param earlier the types so far, of which those that an earlier search left untouched are replaced
     */
    public static NoiseTypes find(
            Recording recording,
            List<Step> steps,
            Span span,
            NoiseTypes earlier,
            Progress progress,
            Warnings warnings) {
        Sampling sampling = recording.sampling();
        long fewest = (long) FEWEST_SEGMENTS * Signatures.segmentSamples(sampling);
        if (span.length() < fewest) {
            throw new DataException("Finding noise types needs at least " + Numbers.format(sampling.seconds(fewest), 3)
                    + " s of data, not " + Numbers.format(sampling.seconds(span.length()), 3) + " s.");
        }
        Signatures signatures = Signatures.of(recording, span, progress.part(0, 0.5));
        List<ChannelFlag> glitches = ChannelFlag.find(Survey.of(recording, span, progress.part(0.5, 0.75))).stream()
                .filter(flag -> flag.kind() == ChannelFlag.Kind.GLITCH)
                .toList();
        NoiseTypes kept = earlier.own();
        NoiseTypes types = kept;
        for (NoiseType proposed : new NoiseFinder(signatures).sort(glitches, warnings)) {
            Optional<NoiseType> left = KeptTypes.remainder(proposed, kept);
            if (left.isPresent()) {
                types = types.add(left.get()
                        .withBehaviour(TypeVerdict.classOf(recording, steps, left.get(), progress.part(0.75, 1))));
            }
        }
        return types;
    }

    private List<NoiseType> sort(List<ChannelFlag> glitches, Warnings warnings) {
        List<Integer> live = IntStream.range(0, signatures.channels())
                .filter(channel -> !recorded(List.of(channel)).isEmpty())
                .boxed()
                .toList();
        if (live.isEmpty()) {
            throw new DataException("No channel has a stretch of signal that is long enough to find noise types in.");
        }
        List<Departure> departures =
                Parallel.map(live.size(), index -> Departures.of(signatures, live.get(index))).stream()
                        .flatMap(List::stream)
                        .toList();
        List<Departure> moved = departures.stream()
                .filter(departure -> !isGlitch(departure, glitches))
                .toList();
        List<Span> faulty = Span.union(Stream.concat(
                        departures.stream()
                                .filter(departure -> isGlitch(departure, glitches))
                                .map(Departure::windows),
                        glitches.stream().map(this::around))
                .toList());
        List<Episode> episodes = Episode.gather(moved, signatures.windowSeconds()).stream()
                .filter(episode -> episode.matters(live.size()))
                .toList();
        // A rise of the whole array that lasts for minutes is no burst, and is left to the search for loud episodes.
        List<EpisodeGroup> families = EpisodeGroup.group(episodes, signatures).stream()
                .filter(family -> family.pauses()
                        || 2 * family.channels().size() <= live.size()
                        || Windows.length(family.windows()) * signatures.windowSeconds()
                                < LONGEST_BURST_SECONDS * family.windows().size())
                .toList();
        List<EpisodeGroup> pausing =
                families.stream().filter(EpisodeGroup::pauses).toList();
        List<EpisodeGroup> bursts =
                families.stream().filter(family -> !family.pauses()).toList();

        List<Span> disturbed = Stream.concat(
                        bursts.stream().flatMap(family -> family.windows().stream()), faulty.stream())
                .toList();
        List<Span> calm = Windows.without(recorded(live), disturbed);
        if (Windows.length(calm) < Windows.length(recorded(live)) / 5) {
            warnings.add(
                    "Under a fifth of the time is free of bursts on every channel, so there is little pure background.");
        }
        addBackground(live, calm, families);
        for (EpisodeGroup source : atMost(MOST_OF_OTHER_TYPES, pausing)) {
            List<Span> running = Windows.without(recorded(source.channels()), source.windows());
            found.add(type("steady source", source.channels(), source.band(), running)
                    .withBehaviour(NoiseType.Behaviour.PSEUDO_NON_STATIONARY));
        }
        List<Tones> tones = Tones.find(signatures, pausing);
        tones.stream().limit(MOST_OF_OTHER_TYPES).forEach(this::addTones);
        if (tones.size() > MOST_OF_OTHER_TYPES) {
            warnings.add((tones.size() - MOST_OF_OTHER_TYPES)
                    + " weaker sets of spectral lines were left in the background.");
        }
        addBursts(bursts);
        if (!glitches.isEmpty()) {
            List<Integer> channels = glitches.stream()
                    .map(flag -> layout.indexOf(flag.channel()))
                    .toList();
            String place = stations(channels.stream()).size() > MOST_LISTED_STATIONS ? "" : place(channels);
            found.add(type("glitches" + place, channels, signatures.band(0, signatures.bands()), faulty));
        }
        return found;
    }

    /** Adds the background, and the loud episodes that are taken out of its calm times. */
    private void addBackground(List<Integer> live, List<Span> calm, List<EpisodeGroup> families) {
        // These have changed the whole array's level for a reason that is known already.
        List<Span> explained = families.stream()
                .filter(family -> family.pauses() || 2 * family.channels().size() > live.size())
                .flatMap(family -> family.windows().stream())
                .toList();
        List<LoudEpisodes> loud = LoudEpisodes.find(signatures, Windows.without(recorded(live), explained));
        Band whole = signatures.band(0, signatures.bands());
        List<Span> quiet = Windows.without(
                calm, loud.stream().flatMap(kind -> kind.windows().stream()).toList());
        if (Windows.length(quiet) < Windows.length(calm) / 10) {
            // The quietest times are all taken up by bursts, and nothing would be left to learn the background from.
            loud = List.of();
            quiet = calm;
        }
        found.add(type(BACKGROUND, live, whole, quiet)
                .withBehaviour(NoiseType.Behaviour.STATIONARY)
                .withPresence(Presence.ALWAYS));
        for (LoudEpisodes kind : loud) {
            found.add(type(kind.name(signatures), live, whole, kind.windows())
                    .withBehaviour(NoiseType.Behaviour.NON_STATIONARY));
        }
    }

    private void addBursts(List<EpisodeGroup> unmerged) {
        // Two types of one name would tell the analyst nothing, and a model's states keep their differences.
        Map<String, EpisodeGroup> byPlace = new LinkedHashMap<>();
        for (EpisodeGroup family : unmerged) {
            family.episodes()
                    .forEach(
                            byPlace.computeIfAbsent(place(family.channels()), first -> new EpisodeGroup(signatures))
                                    ::add);
        }
        List<EpisodeGroup> families = List.copyOf(byPlace.values());
        int most = MOST_BURST_TYPES;
        List<EpisodeGroup> kept = atMost(most, families);
        for (EpisodeGroup family : kept) {
            boolean rest = families.size() > most && family.equals(kept.get(most - 1));
            List<Integer> channels = rest
                    ? family.episodes().stream()
                            .flatMap(episode -> episode.members().stream())
                            .map(Departure::channel)
                            .distinct()
                            .toList()
                    : family.channels();
            NoiseType type =
                    type(rest ? "other bursts" : "bursts" + place(channels), channels, family.band(), family.windows());
            // Many short bursts are no steady source, whatever their share of the time.
            boolean brief = type.seconds() < STEADY_SECONDS * type.spans().size();
            found.add(
                    brief
                            ? type.withBehaviour(NoiseType.Behaviour.NON_STATIONARY)
                                    .withPresence(Presence.AUTOMATIC)
                            : type);
        }
    }

    /** The strongest families, with all the rest as the last. */
    private List<EpisodeGroup> atMost(int most, List<EpisodeGroup> families) {
        if (families.size() <= most) {
            return families;
        }
        EpisodeGroup rest = new EpisodeGroup(signatures);
        families.stream()
                .skip(most - 1L)
                .flatMap(family -> family.episodes().stream())
                .forEach(rest::add);
        return Stream.concat(families.stream().limit(most - 1L), Stream.of(rest))
                .toList();
    }

    private void addTones(Tones tones) {
        double binHz = signatures.frequencyHz(1);
        double lowestHz = Collections.min(tones.frequenciesHz());
        double strongestHz = tones.frequenciesHz().get(0);
        Optional<Integer> mains = Stream.of(50, 60)
                .filter(hertz -> Math.abs(lowestHz - hertz) <= binHz / 2 + 0.1)
                .findFirst();
        String name = mains.map(hertz -> hertz + " Hz hum")
                .orElse(Numbers.format(strongestHz, 3)
                        + (tones.frequenciesHz().size() == 1 ? " Hz line" : " Hz and other lines"));
        Band band = new Band(
                Numbers.parse(Numbers.format(lowestHz - 2 * binHz, 4)),
                Numbers.parse(Numbers.format(Collections.max(tones.frequenciesHz()) + 2 * binHz, 4)));
        found.add(type(name + place(tones.channels()), tones.channels(), band, tones.windows()));
    }

    private NoiseType type(String name, List<Integer> channels, Band band, List<Span> windows) {
        List<TimeRange> spans = signatures.times(windows);
        // Against the time that was searched and recorded, which may be less than the whole.
        double share = Windows.length(windows) / (double) Windows.length(recorded(channels));
        NoiseType.Behaviour behaviour =
                Collections.min(List.of(NoiseType.Behaviour.of(spans, layout), NoiseType.Behaviour.ofShare(share)));
        return new NoiseType(
                        name, 0, behaviour, channels.stream().map(layout::id).toList(), band, spans)
                .withPresence(behaviour == NoiseType.Behaviour.STATIONARY ? Presence.ALWAYS : Presence.AUTOMATIC)
                .withFound(true);
    }

    /** Such as " at S01", by the strongest channels. */
    private String place(List<Integer> channels) {
        List<String> stations = stations(channels.stream());
        int all = stations(IntStream.range(0, layout.channelCount()).boxed()).size();
        if (stations.size() > MOST_LISTED_STATIONS && 2 * stations.size() > all) {
            return " across the array";
        }
        return stations.size() > MOST_LISTED_STATIONS
                ? " around " + stations.get(0)
                : " at " + String.join(" and ", stations);
    }

    private List<String> stations(Stream<Integer> channels) {
        return channels.map(channel -> layout.id(channel).station()).distinct().toList();
    }

    /** Whether a rise peaks at a glitch of its own channel. */
    private boolean isGlitch(Departure departure, List<ChannelFlag> glitches) {
        Span peak =
                Span.ofLength(departure.windows().from() + departure.profileDb().indexOf(departure.peakDb()), 1);
        return departure.sign() > 0
                && glitches.stream()
                        .anyMatch(flag -> flag.channel().equals(layout.id(departure.channel()))
                                && around(flag).contains(peak));
    }

    private Span around(ChannelFlag glitch) {
        return Span.ofLength(signatures.windowAt(glitch.atSeconds().orElseThrow()), 1)
                .widen(1, 1)
                .intersect(new Span(0, signatures.windows()));
    }

    /** The windows in which any of some channels has a signal. */
    private List<Span> recorded(List<Integer> channels) {
        return Windows.where(
                signatures.windows(),
                window -> channels.stream()
                        .anyMatch(channel -> !Float.isNaN(signatures.levels(channel, 0)[window])));
    }
}
