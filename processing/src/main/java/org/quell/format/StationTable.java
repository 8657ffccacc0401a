package org.quell.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quell.format.internal.stations.Reading;
import org.quell.format.internal.stations.Role;
import org.quell.format.internal.stations.StationScope;
import org.quell.format.internal.stations.StationSheet;
import org.quell.internal.files.Csv;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.work.Warnings;

/** Station tables as CSV. {@link StationFile} reads them with options, and for a recording. */
public final class StationTable {
    private StationTable() {}

    /**
     * Reads a table, however it was saved, and drops any warnings.
     *
     * @throws org.quell.recording.DataException naming the file, and the line and value at fault
     */
    public static Stations read(Path file) {
        return StationFile.read(file, StationOptions.NONE, new Warnings());
    }

    /**
     * Saves {@code station,x,y,z} in metres, with the other codes and the latitude and longitude where they are known. A
     * code that a spreadsheet would not keep as text gets an apostrophe, which reading drops.
     */
    public static void write(Path file, Stations stations) {
        Csv table = table(stations, "");
        // Small numbers that lie close together could be taken for degrees, unless the headings say otherwise.
        boolean clear = stations.isEmpty()
                || Reading.of(StationSheet.parse(table.toString()), "", "", StationScope.ALL)
                        .roles()
                        .contains(Role.X);
        (clear ? table : table(stations, " (m)")).write(file);
    }

    private static Csv table(Stations stations, String unit) {
        Map<String, Function<Station, Object>> columns = new LinkedHashMap<>();
        columns.put("network", Station::network);
        columns.put("station", Station::code);
        columns.put("location", Station::location);
        columns.put("channel", Station::channel);
        columns.entrySet()
                .removeIf(column -> !column.getKey().equals("station")
                        && stations.list().stream().map(column.getValue()).allMatch(""::equals));
        columns.put("x" + unit, Station::eastMetres);
        columns.put("y" + unit, Station::northMetres);
        columns.put("z" + unit, Station::upMetres);
        stations.frame().ifPresent(frame -> {
            columns.put(
                    "latitude",
                    station -> rounded(frame.toGeographic(station.eastMetres(), station.northMetres())
                            .latitudeDegrees()));
            columns.put(
                    "longitude",
                    station -> rounded(frame.toGeographic(station.eastMetres(), station.northMetres())
                            .longitudeDegrees()));
        });
        Csv table = new Csv().row(List.copyOf(columns.keySet()));
        stations.list()
                .forEach(station -> table.row(columns.values().stream()
                        .map(column -> column.apply(station))
                        .toList()));
        return table;
    }

    private static double rounded(double degrees) {
        return Math.round(degrees * 1e10) / 1e10;
    }
}
