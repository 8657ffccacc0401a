package org.quell.format.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.io.Segment;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.RateException;
import org.quell.recording.Times;
import org.quell.signal.internal.Interpolator;

/** Sets aside the traces that cannot belong to the array, so that only a true mix of rates needs a decision. */
final class TraceScreening {
    /** State-of-health and long-period channels are no faster than this. */
    private static final double SLOW_HZ = 2;

    private static final double SLOW_RATIO = 20;
    /** A rate that lasts less than this share of the main one is a damaged header or a logger's start-up. */
    private static final double STRAY_SHARE = 0.01;
    /** One channel at another rate gives way to this many. */
    private static final int MAJORITY_CHANNELS = 5;

    private static final double APART_SECONDS = 365 * 86_400.0;

    private final List<Trace> kept;
    private final Map<Trace, String> aside = new LinkedHashMap<>();

    /** Traces with one rate, or of one epoch. */
    private record Group(List<Trace> traces) {
        List<ChannelId> ids() {
            return traces.stream()
                    .map(trace -> trace.channel().id())
                    .distinct()
                    .sorted()
                    .toList();
        }

        long stations() {
            return ids().stream().map(ChannelId::station).distinct().count();
        }

        long samples() {
            return traces.stream().mapToLong(Trace::count).sum();
        }

        double secondsPerChannel() {
            return samples() / rateHz() / ids().size();
        }

        /** The exact rate that the most channels have; of those, the one with the most samples. */
        double rateHz() {
            Map<Double, List<Trace>> exact = traces.stream()
                    .collect(Collectors.groupingBy(
                            trace -> trace.sampling().rateHz(), TreeMap::new, Collectors.toList()));
            return largest(exact.values().stream().map(Group::new).toList())
                    .traces
                    .get(0)
                    .sampling()
                    .rateHz();
        }
    }

    /**
     * Screens an inventory.
     *
     * @param chosenHz the user's rate, if any
     * @param only whether other rates are left out, rather than resampled
     */
    TraceScreening(Inventory inventory, OptionalDouble chosenHz, boolean only) {
        kept = new ArrayList<>(inventory.allTraces().toList());
        if (only) {
            keepOnly(chosenHz.orElseThrow());
        }
        oddRates(chosenHz);
        wrongClocks();
        if (chosenHz.isEmpty()) {
            loneChannels();
        }
    }

    /** By channel, then by time. */
    List<Trace> kept() {
        return kept;
    }

    /** Each trace that was set aside, with a phrase that can follow "because". */
    Map<Trace, String> aside() {
        return aside;
    }

    /** The one rate of what is kept; a {@link RateException} if there are several. */
    double commonRateHz() {
        List<Group> groups = byRate();
        if (groups.size() == 1) {
            return groups.get(0).rateHz();
        }
        String usual = Numbers.format(largest(groups).rateHz(), 9);
        throw new RateException(
                "The channels have different sampling rates: " + describe(groups) + ". Resample them with --rate "
                        + usual + ", or take a subset with --only-rate " + usual + " or --channels",
                groups.stream().collect(Collectors.toMap(Group::rateHz, Group::ids)),
                List.of());
    }

    private void keepOnly(double rateHz) {
        Map<Boolean, List<Trace>> same = kept.stream()
                .collect(Collectors.partitioningBy(
                        trace -> Segment.sameRate(rateHz, trace.sampling().rateHz())));
        List<Trace> others = same.getOrDefault(false, List.of());
        if (others.size() == kept.size()) {
            throw new DataException("No channel is at " + hertz(rateHz) + ". The rates are " + describe(byRate()));
        }
        setAside(new Group(others), "only " + hertz(rateHz) + " was chosen");
    }

    private void oddRates(OptionalDouble chosenHz) {
        List<Group> groups = byRate();
        Group main = Collections.max(groups, Comparator.comparingLong(Group::samples));
        double mainHz = main.rateHz();
        double targetHz = chosenHz.orElse(mainHz);
        long mainStations = main.stations();
        double mainSeconds = main.secondsPerChannel();
        if (!Interpolator.supports(mainHz, targetHz)
                && groups.stream().noneMatch(group -> Segment.sameRate(targetHz, group.rateHz()))) {
            throw new DataException("Cannot resample from " + hertz(mainHz) + " to " + hertz(targetHz)
                    + ": --rate must be within " + Interpolator.MAX_RATIO + " times the data's rate");
        }
        for (Group group : groups) {
            double rateHz = group.rateHz();
            if (Segment.sameRate(targetHz, rateHz)) {
                continue;
            }
            // One fast sensor can outweigh a whole array in samples.
            boolean minor = rateHz != mainHz && group.stations() <= 2 * mainStations;
            if (minor && rateHz <= SLOW_HZ && rateHz * SLOW_RATIO <= Math.min(mainHz, targetHz)) {
                setAside(
                        group,
                        hertz(rateHz) + " is far below the array's " + hertz(mainHz)
                                + ", as state-of-health channels are");
            } else if (minor && group.secondsPerChannel() < STRAY_SHARE * mainSeconds) {
                setAside(
                        group,
                        "the rate is " + hertz(rateHz) + " for only " + Numbers.format(group.secondsPerChannel(), 3)
                                + " s, and the array's is " + hertz(mainHz));
            } else if (chosenHz.isPresent()
                    && !group.traces.stream()
                            .allMatch(trace ->
                                    Interpolator.supports(trace.sampling().rateHz(), targetHz))) {
                setAside(group, hertz(rateHz) + " is too far from " + hertz(targetHz) + " to resample");
            }
        }
    }

    private void wrongClocks() {
        List<Group> epochs = new ArrayList<>();
        double endSeconds = Double.NEGATIVE_INFINITY;
        for (Trace trace : sorted(Comparator.comparingLong(one -> one.sampling().startNanos()))) {
            double startSeconds = trace.sampling().startNanos() / 1e9;
            if (startSeconds > endSeconds + APART_SECONDS) {
                epochs.add(new Group(new ArrayList<>()));
            }
            epochs.get(epochs.size() - 1).traces.add(trace);
            endSeconds = Math.max(endSeconds, startSeconds + trace.sampling().seconds(trace.count()));
        }
        // Of two that are alike the later is believed, because a clock that has lost its time falls back.
        Collections.reverse(epochs);
        Group main = largest(epochs);
        Set<ChannelId> ids = Set.copyOf(main.ids());
        for (Group epoch : epochs) {
            // The same channels, years later, are a repeated survey.
            boolean repeat = 2 * epoch.ids().stream().filter(ids::contains).count() > ids.size()
                    && 10 * epoch.samples() >= main.samples();
            if (!repeat) {
                setAside(epoch, "the clock says " + start(epoch) + ", over a year from the array's " + start(main));
            }
        }
    }

    private void loneChannels() {
        List<Group> groups = byRate();
        Group main = largest(groups);
        List<ChannelId> ids = main.ids();
        List<Group> others =
                groups.stream().filter(group -> !group.equals(main)).toList();
        List<ChannelId> odd = others.stream()
                .flatMap(group -> group.ids().stream())
                .distinct()
                .toList();
        if (odd.size() == 1 && ids.stream().filter(id -> !odd.contains(id)).count() >= MAJORITY_CHANNELS) {
            others.forEach(group -> setAside(
                    group,
                    "no other channel is at " + hertz(group.rateHz()) + "; --rate " + Numbers.format(main.rateHz(), 9)
                            + " resamples it"));
        }
    }

    private List<Group> byRate() {
        List<Group> groups = new ArrayList<>();
        double lowestHz = 0;
        for (Trace trace :
                sorted(Comparator.comparingDouble(one -> one.sampling().rateHz()))) {
            if (!Segment.sameRate(lowestHz, trace.sampling().rateHz())) {
                lowestHz = trace.sampling().rateHz();
                groups.add(new Group(new ArrayList<>()));
            }
            groups.get(groups.size() - 1).traces.add(trace);
        }
        return groups;
    }

    private List<Trace> sorted(Comparator<Trace> order) {
        return kept.stream().sorted(order).toList();
    }

    private void setAside(Group group, String reason) {
        group.traces.forEach(trace -> aside.put(trace, reason));
        kept.removeIf(aside::containsKey);
    }

    private static Group largest(List<Group> groups) {
        return Collections.max(
                groups,
                Comparator.comparingInt((Group group) -> group.ids().size()).thenComparingLong(Group::samples));
    }

    private static String describe(List<Group> groups) {
        return groups.stream()
                .map(group -> hertz(group.rateHz()) + " (" + Phrases.some(group.ids()) + ")")
                .collect(Collectors.joining("; "));
    }

    private static String start(Group epoch) {
        return Times.format(epoch.traces.get(0).sampling().startNanos());
    }

    static String hertz(double rateHz) {
        return Numbers.format(rateHz, 9) + " Hz";
    }
}
