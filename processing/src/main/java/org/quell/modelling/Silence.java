package org.quell.modelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Span;

/** Finds where a model would generate nothing at all. */
final class Silence {
    /** Later periods have nothing new to show, and a schedule of seconds may be asked to fill years. */
    private static final int MOST_PERIODS = 1000;

    private Silence() {}

    /** A warning on the channels that are silent for some or all of the time, but for some that the user has been told of. */
    static Optional<String> warning(NoiseModel model, double seconds, long seed, Set<ChannelId> told) {
        double examinedSeconds = model.parts().stream()
                .map(Part::schedule)
                .filter(schedule -> !schedule.isAlways() && schedule.periodSeconds() > 0)
                .mapToDouble(schedule -> MOST_PERIODS * schedule.periodSeconds())
                .reduce(seconds, Math::min);
        Span all = new Span(0, Math.max(1, model.sampling().samples(examinedSeconds)));
        Map<ChannelId, List<Part>> parts = new HashMap<>();
        model.parts()
                .forEach(part -> part.channels()
                        .forEach(id -> parts.computeIfAbsent(id, first -> new ArrayList<>())
                                .add(part)));
        Map<List<Part>, Long> silentSamples = new HashMap<>();
        List<ChannelId> silent = new ArrayList<>();
        List<ChannelId> unmodelled = new ArrayList<>();
        for (Channel channel : model.channels()) {
            if (!parts.containsKey(channel.id())) {
                unmodelled.add(channel.id());
                continue;
            }
            long samples = silentSamples.computeIfAbsent(
                    parts.get(channel.id()),
                    own -> Learning.length(Span.without(
                            List.of(all),
                            own.stream()
                                    .flatMap(part -> part.spans(model.sampling(), all, seed).stream())
                                    .toList())));
            if (samples > 0) {
                silent.add(channel.id());
            }
        }
        unmodelled.removeAll(told);
        String absent = unmodelled.isEmpty()
                ? ""
                : named(unmodelled, model) + " will be silent, because the model has no part there.";
        if (silent.isEmpty()) {
            return Optional.of(absent).filter(text -> !text.isEmpty());
        }
        long longest = Collections.max(silentSamples.values());
        boolean same = silentSamples.values().stream().allMatch(samples -> samples == 0 || samples == longest);
        return Optional.of((named(silent, model)
                        + " will be silent for " + (same ? "" : "up to ")
                        + Numbers.format(100.0 * longest / all.length(), 3)
                        + " % of the time, because no part of the model is on there. For continuous noise, every channel needs"
                        + " a part that is always on. " + absent)
                .strip());
    }

    private static String named(List<ChannelId> ids, NoiseModel model) {
        return ids.size() == model.channels().size()
                ? "Every channel"
                : Phrases.count(ids.size(), "channel") + " (" + Phrases.some(ids) + ")";
    }
}
