package org.quell.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.stations.Listing;
import org.quell.format.internal.stations.Placement;
import org.quell.format.internal.stations.PlaneFit;
import org.quell.format.internal.stations.Reading;
import org.quell.format.internal.stations.StationScope;
import org.quell.format.internal.stations.StationSheet;
import org.quell.format.internal.stations.StationXml;
import org.quell.format.internal.stations.TableListing;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.GeographicFrame;
import org.quell.recording.Layout;
import org.quell.recording.Sensor;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.work.Cancellation;
import org.quell.work.Warnings;

/** Finds the stations that came with some waveforms. */
final class StationFinder {
    private static final long LARGEST_TABLE_BYTES = 4 << 20;
    private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv|txt|tab|dat|sta|stations|lst|xyz)");
    private static final double LEAST_DISAGREEMENT_METRES = 1;
    /** Of the array's extent. Map projections differ in scale by less. */
    private static final double LEAST_DISAGREEMENT = 0.005;

    /** How far UTM's north may be from true north. */
    private static final double GRID_TURN_RADIANS = Math.toRadians(4);

    private final Layout layout;
    private final StationScope scope;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final List<String> refusals = new ArrayList<>();

    /**
     * The stations, and the files that turned out to list stations.
     *
     * @param source where the places were taken from, or "" if there are none
     */
    record Found(Stations stations, Set<Path> files, String source) {}

    /** From the most trusted to the least. */
    private enum Kind {
        XML,
        TABLE,
        HEADERS,
        GUESSED
    }

    private record Candidate(String source, Kind kind, Stations stations, List<String> warnings, long placed) {}

    private StationFinder(Layout layout) {
        this.layout = layout;
        scope = StationScope.of(layout);
    }

    /**
     * Takes, of the lists that need no guess, the one that places the most channels; then one that needs a harmless guess.
     *
     * @param headers the places in the waveform files themselves
     */
    static Found find(List<InputFile> others, Map<ChannelId, HeaderPlace> headers, Layout layout, Warnings warnings) {
        StationFinder finder = new StationFinder(layout);
        finder.files(others);
        finder.headers(headers);
        return finder.choose(warnings);
    }

    private Found choose(Warnings warnings) {
        candidates.sort(Comparator.comparing((Candidate candidate) -> candidate.kind() == Kind.GUESSED)
                .thenComparingLong(candidate -> -candidate.placed())
                .thenComparing(Candidate::kind)
                .thenComparing(candidate -> candidate.stations().frame().isEmpty()));
        if (candidates.isEmpty()) {
            refusals.forEach(warnings::add);
            return new Found(Stations.NONE, files, "");
        }
        Candidate best = candidates.get(0);
        best.warnings().forEach(warnings::add);
        for (Candidate other : candidates.subList(1, candidates.size())) {
            double metres = disagreementMetres(best.stations(), other.stations());
            if (metres > 0) {
                warnings.add("The stations' places are taken from " + best.source() + ", but those in " + other.source()
                        + " differ by up to " + Numbers.format(metres, 2) + " m.");
            }
        }
        StationFile.unplaced(best.stations(), layout).ifPresent(warnings::add);
        List<Sensor> sensors = candidates.stream()
                .map(candidate -> candidate.stations().sensors())
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        return new Found(new Stations(best.stations().list(), best.stations().frame(), sensors), files, best.source());
    }

    private void files(List<InputFile> others) {
        // Data centres hand out one StationXML file for each station.
        Map<Path, Listing> documents = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (InputFile file : others) {
            Path path = file.path();
            Cancellation.check();
            try {
                if (file.sizeBytes() > 0 && StationXml.isXml(path)) {
                    documents.put(path, StationXml.read(path, scope, note -> notes.add(path + ": " + note + ".")));
                } else if (file.sizeBytes() > 0
                        && file.sizeBytes() <= LARGEST_TABLE_BYTES
                        && (file.named() || TABLE_NAME.matcher(path.toString()).matches())) {
                    table(path);
                }
            } catch (StationXml.DamagedException fault) {
                refusals.add(path + ": " + fault.getMessage());
            } catch (DataException | IllegalArgumentException ignored) {
                // Most files beside waveforms are not meant to list stations.
            }
        }
        String source = Phrases.some(documents.keySet());
        if (offer(source, Kind.XML, Listing.joined(documents.values()), notes)) {
            files.addAll(documents.keySet());
        }
    }

    private void table(Path file) {
        StationSheet sheet = StationSheet.read(file);
        Reading reading = Reading.of(sheet, "", "", scope);
        if (!sheet.names(reading, scope)) {
            return;
        }
        List<String> notes = new ArrayList<>();
        reading.doubts().forEach(doubt -> notes.add(file + ": " + reading.explain(doubt) + "."));
        if (!reading.doubts().stream().allMatch(Reading.Doubt::harmless)) {
            refusals.add(
                    file
                            + " may list the stations, but can be read in more than one way. Load it with File ▸ Load stations, or with --stations.");
            return;
        }
        try {
            Listing listing = TableListing.of(sheet, reading, false, note -> notes.add(file + ": " + note + "."));
            if (offer(file.toString(), reading.doubts().isEmpty() ? Kind.TABLE : Kind.GUESSED, listing, notes)) {
                files.add(file);
            }
        } catch (IllegalArgumentException fault) {
            refusals.add(file + " is not taken for the stations: " + fault.getMessage() + ".");
        }
    }

    private void headers(Map<ChannelId, HeaderPlace> headers) {
        // Degrees and a survey's own metres have no frame in common, so each kind stands for itself.
        for (boolean geographic : new boolean[] {true, false}) {
            Map<ChannelId, HeaderPlace> places = new LinkedHashMap<>(headers);
            places.values().removeIf(place -> (place instanceof HeaderPlace.Geographic) != geographic);
            offer("the waveforms' headers", Kind.HEADERS, Listing.of(places), new ArrayList<>());
        }
    }

    private boolean offer(String source, Kind kind, Listing listing, List<String> notes) {
        Stations stations = Placement.of(listing, scope, note -> notes.add(source + ": " + note + "."));
        long placed = layout.channels().stream()
                .filter(channel -> stations.find(channel.id()).isPresent())
                .count();
        return placed > 0 && candidates.add(new Candidate(source, kind, stations, notes, placed));
    }

    /** How far two lists' shapes differ, whatever their origins and grid norths; 0 if it is too little to matter. */
    private double disagreementMetres(Stations one, Stations other) {
        List<List<Station>> pairs = layout.channels().stream()
                .map(channel -> Stream.of(one, other)
                        .flatMap(stations -> stations.find(channel.id()).stream())
                        .toList())
                .filter(pair -> pair.size() == 2)
                .distinct()
                .toList();
        List<GeographicFrame.Local> from =
                pairs.stream().map(pair -> local(pair.get(0))).toList();
        List<GeographicFrame.Local> to =
                pairs.stream().map(pair -> local(pair.get(1))).toList();
        PlaneFit free = PlaneFit.of(from, to);
        PlaneFit fit = new PlaneFit(
                free.fromCentre(),
                free.toCentre(),
                Math.max(-GRID_TURN_RADIANS, Math.min(GRID_TURN_RADIANS, free.turnRadians())));
        double extent = from.stream()
                .mapToDouble(place -> 2 * PlaneFit.distanceMetres(place, fit.fromCentre()))
                .max()
                .orElse(0);
        double across = IntStream.range(0, pairs.size())
                .mapToDouble(index -> PlaneFit.distanceMetres(fit.apply(from.get(index)), to.get(index)))
                .max()
                .orElse(0);
        DoubleSummaryStatistics rise = pairs.stream()
                .mapToDouble(pair -> pair.get(0).upMetres() - pair.get(1).upMetres())
                .summaryStatistics();
        boolean bothHaveHeights = IntStream.range(0, 2)
                .allMatch(side -> pairs.stream().anyMatch(pair -> pair.get(side).upMetres() != 0));
        double metres = Math.max(across, bothHaveHeights ? rise.getMax() - rise.getMin() : 0);
        return metres > Math.max(LEAST_DISAGREEMENT_METRES, LEAST_DISAGREEMENT * extent) ? metres : 0;
    }

    private static GeographicFrame.Local local(Station station) {
        return new GeographicFrame.Local(station.eastMetres(), station.northMetres());
    }
}
