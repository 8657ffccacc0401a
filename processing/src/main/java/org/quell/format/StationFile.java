package org.quell.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.stations.Placement;
import org.quell.format.internal.stations.Reading;
import org.quell.format.internal.stations.Role;
import org.quell.format.internal.stations.StationScope;
import org.quell.format.internal.stations.StationSheet;
import org.quell.format.internal.stations.StationXml;
import org.quell.format.internal.stations.TableListing;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Stations;
import org.quell.work.Warnings;

/** Reads stations from StationXML or a table, recognised by content. */
public final class StationFile {
    private StationFile() {}

    /**
     * Reads all the stations, each at its latest place.
     *
     * @throws AmbiguousStationsException if a table's columns or units must be stated
     * @throws DataException naming the file, and the line and value at fault
     */
    public static Stations read(Path file, StationOptions options, Warnings warnings) {
        return read(file, options, StationScope.ALL, warnings);
    }

    /**
     * Reads the stations for a recording: the places during it, under its spelling of the codes, and only its stations'
     * instruments. It fails as {@link #read(Path, StationOptions, Warnings)} does.
     */
    public static Stations read(Path file, StationOptions options, Layout layout, Warnings warnings) {
        Stations stations = read(file, options, StationScope.of(layout), warnings);
        unplaced(stations, layout).ifPresent(warnings::add);
        return stations;
    }

    /** Says which of a recording's stations have no place. */
    static Optional<String> unplaced(Stations stations, Layout layout) {
        List<String> codes = layout.channels().stream()
                .map(Channel::id)
                .filter(id -> stations.find(id).isEmpty())
                .map(ChannelId::station)
                .distinct()
                .toList();
        return codes.isEmpty()
                ? Optional.empty()
                : Optional.of("There is no place for " + Phrases.some(codes) + " among the stations.");
    }

    private static Stations read(Path file, StationOptions options, StationScope scope, Warnings warnings) {
        Consumer<String> warn = warning -> warnings.add(file + ": " + warning + ".");
        try {
            if (StationXml.isXml(file)) {
                return Placement.of(StationXml.read(file, scope, warn), scope, warn);
            }
            StationSheet sheet = StationSheet.read(file);
            Reading reading = Reading.of(sheet, options.columns(), options.units(), scope);
            String questions = reading.doubts().stream()
                    .filter(doubt -> !doubt.harmless())
                    .map(reading::explain)
                    .collect(Collectors.joining(". "));
            if (!questions.isEmpty()) {
                throw new AmbiguousStationsException(
                        file + ": " + questions, Role.format(reading.roles()), reading.unitsText());
            }
            reading.doubts().stream().map(reading::explain).forEach(warn);
            return Placement.of(TableListing.of(sheet, reading, !options.units().isEmpty(), warn), scope, warn);
        } catch (IllegalArgumentException fault) {
            throw new DataException(file + ": " + fault.getMessage(), fault);
        }
    }
}
