package org.quell.format.internal.stations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.stations.Listing.Entry;
import org.quell.recording.ChannelId;
import org.quell.recording.GeographicFrame;
import org.quell.recording.Station;
import org.quell.recording.Stations;

/** Lays a listing out for a recording: one epoch, one frame, and no more places than differ. */
public final class Placement {
    /** This far from the origin, north has turned by up to a degree in middle latitudes. */
    private static final double FURTHEST_ORIGIN_METRES = 100_000;

    private Placement() {}

    /** The warnings have no full stop. */
    public static Stations of(Listing listing, StationScope scope, Consumer<String> warnings) {
        List<Entry> entries = new ArrayList<>();
        List<String> untimely = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        for (List<Entry> station : groups(Codes.fit(listing.entries(), scope, warnings), id -> Codes.name(id))) {
            String name = Codes.name(station.get(0).id());
            List<Entry> timely = station.stream()
                    .filter(entry -> scope.overlapSeconds(entry) > 0)
                    .toList();
            List<List<Entry>> epochs = groups(timely.isEmpty() ? station : timely, ChannelId::toString);
            if (scope.resembles(station.get(0).id().station())) {
                if (timely.isEmpty()) {
                    untimely.add(name);
                } else if (epochs.stream()
                        .anyMatch(
                                own -> own.stream().map(Entry::place).distinct().count() > 1)) {
                    moved.add(name);
                }
            }
            Comparator<Entry> fitness = Comparator.comparingDouble(scope::overlapSeconds)
                    .thenComparing(Entry::end)
                    .thenComparing(Entry::start);
            entries.addAll(distinct(
                    epochs.stream().map(own -> Collections.max(own, fitness)).toList()));
        }
        if (!untimely.isEmpty()) {
            warnings.accept(
                    "No epoch of " + Phrases.some(untimely) + " covers the recording, so the nearest gives the place");
        }
        if (!moved.isEmpty()) {
            warnings.accept(Phrases.some(moved) + " moved during the recording; the place that held longest is taken");
        }
        Optional<GeographicFrame> frame = listing.frame().or(() -> frame(entries, scope));
        List<Station> stations = entries.stream()
                .flatMap(entry -> station(entry, frame).stream())
                .toList();
        return new Stations(
                stations,
                frame,
                listing.sensors().stream()
                        .filter(sensor -> scope.wants(sensor.channel().station()))
                        .toList());
    }

    /** One place for the whole station, then those of the locations and channels that lie elsewhere. */
    private static List<Entry> distinct(List<Entry> station) {
        Optional<Entry> stated =
                station.stream().filter(Placement::isWholeStation).findFirst();
        Entry whole = stated.orElse(station.get(0));
        List<Entry> kept = new ArrayList<>(List.of(narrowed(whole, "")));
        for (List<Entry> level : groups(station, ChannelId::location)) {
            String location = level.get(0).id().location();
            Entry common = location.isEmpty()
                    ? whole
                    : level.stream()
                            .filter(entry -> entry.id().code().isEmpty())
                            .findFirst()
                            .or(() -> stated)
                            .orElse(level.get(0));
            if (!common.place().equals(whole.place())) {
                kept.add(narrowed(common, location));
            }
            level.stream()
                    .filter(entry -> !entry.place().equals(common.place()))
                    .forEach(kept::add);
        }
        return kept;
    }

    private static boolean isWholeStation(Entry entry) {
        return entry.id().location().isEmpty() && entry.id().code().isEmpty();
    }

    private static Entry narrowed(Entry entry, String location) {
        return new Entry(
                new ChannelId(entry.id().network(), entry.id().station(), location, ""),
                entry.place(),
                entry.start(),
                entry.end());
    }

    /** About all the listed stations, so that it stays put whichever files are opened, unless they reach far beyond those. */
    private static Optional<GeographicFrame> frame(List<Entry> entries, StationScope scope) {
        List<GeographicFrame.Geographic> all = geographic(entries.stream());
        List<GeographicFrame.Geographic> recorded = geographic(
                entries.stream().filter(entry -> scope.resembles(entry.id().station())));
        if (all.isEmpty()) {
            return Optional.empty();
        }
        GeographicFrame wide = GeographicFrame.around(all);
        GeographicFrame near = recorded.isEmpty() ? wide : GeographicFrame.around(recorded);
        GeographicFrame.Local offset = wide.toLocal(near.originLatitudeDegrees(), near.originLongitudeDegrees());
        return Optional.of(
                Math.hypot(offset.eastMetres(), offset.northMetres()) > FURTHEST_ORIGIN_METRES ? near : wide);
    }

    private static List<GeographicFrame.Geographic> geographic(Stream<Entry> entries) {
        return entries.filter(Placement::isWholeStation)
                .flatMap(entry -> entry.place() instanceof HeaderPlace.Geographic place
                        ? Stream.of(new GeographicFrame.Geographic(place.latitudeDegrees(), place.longitudeDegrees()))
                        : Stream.empty())
                .toList();
    }

    private static Optional<Station> station(Entry entry, Optional<GeographicFrame> frame) {
        ChannelId id = entry.id();
        if (entry.place() instanceof HeaderPlace.Geographic place) {
            return frame.map(known -> known.toLocal(place.latitudeDegrees(), place.longitudeDegrees()))
                    .map(local -> new Station(
                            id.network(),
                            id.station(),
                            id.location(),
                            id.code(),
                            local.eastMetres(),
                            local.northMetres(),
                            place.upMetres()));
        }
        HeaderPlace.Projected place = (HeaderPlace.Projected) entry.place();
        return Optional.of(new Station(
                id.network(),
                id.station(),
                id.location(),
                id.code(),
                place.eastMetres(),
                place.northMetres(),
                place.upMetres()));
    }

    private static List<List<Entry>> groups(List<Entry> entries, Function<ChannelId, String> key) {
        return List.copyOf(entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> key.apply(entry.id()).toUpperCase(Locale.ROOT),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }
}
