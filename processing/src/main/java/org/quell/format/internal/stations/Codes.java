package org.quell.format.internal.stations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.ChannelId;

/** Respells a list's codes as the recording spells them, where that leaves no doubt. */
final class Codes {
    private Codes() {}

    static List<Listing.Entry> fit(List<Listing.Entry> entries, StationScope scope, Consumer<String> warnings) {
        Set<ChannelId> listed =
                entries.stream().map(entry -> station(entry.id())).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<ChannelId> placed = new HashSet<>();
        Map<ChannelId, List<ChannelId>> claims = new LinkedHashMap<>();
        boolean networksAgree = listed.stream()
                .anyMatch(own -> scope.alike(own.station()).stream().anyMatch(id -> sameNetwork(own, id)));
        for (ChannelId own : listed) {
            List<ChannelId> alike = Stream.concat(
                            scope.alike(own.station()).stream().filter(id -> !networksAgree || sameNetwork(own, id)),
                            scope.alike(own.network() + own.station()).stream())
                    .distinct()
                    .toList();
            List<ChannelId> exact = alike.stream()
                    .filter(id -> sameNetwork(own, id) && id.station().equalsIgnoreCase(own.station()))
                    .toList();
            placed.addAll(exact);
            if (exact.isEmpty() && alike.size() == 1) {
                claims.computeIfAbsent(alike.get(0), first -> new ArrayList<>()).add(own);
            }
        }
        Map<ChannelId, ChannelId> respelled = new HashMap<>();
        List<String> notable = new ArrayList<>();
        claims.forEach((recorded, owns) -> {
            if (owns.size() == 1 && !placed.contains(recorded)) {
                respelled.put(owns.get(0), recorded);
                if (!name(owns.get(0)).replaceAll("[_ -]", ".").equalsIgnoreCase(name(recorded))) {
                    notable.add(name(owns.get(0)) + " for " + name(recorded));
                }
            }
        });
        if (!notable.isEmpty()) {
            warnings.accept("Took " + Phrases.some(notable));
        }
        Set<String> locations =
                scope.channels().stream().map(ChannelId::location).collect(Collectors.toSet());
        return entries.stream()
                .map(entry -> {
                    ChannelId id = entry.id();
                    ChannelId to = respelled.getOrDefault(station(id), id);
                    boolean lostZero = !locations.contains(id.location())
                            && locations.contains("0" + id.location())
                            && !id.location().isEmpty();
                    return new Listing.Entry(
                            new ChannelId(to.network(), to.station(), (lostZero ? "0" : "") + id.location(), id.code()),
                            entry.place(),
                            entry.start(),
                            entry.end());
                })
                .toList();
    }

    static String name(ChannelId id) {
        return id.network().isEmpty() ? id.station() : id.network() + "." + id.station();
    }

    private static ChannelId station(ChannelId id) {
        return new ChannelId(id.network(), id.station(), "", "");
    }

    private static boolean sameNetwork(ChannelId one, ChannelId other) {
        return one.network().isEmpty()
                || other.network().isEmpty()
                || one.network().equalsIgnoreCase(other.network());
    }
}
