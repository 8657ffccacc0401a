package org.quell.format.internal.stations;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.Phrases;
import org.quell.instrument.Response;
import org.quell.instrument.Sensitivity;
import org.quell.internal.Numbers;
import org.quell.internal.files.Csv;
import org.quell.internal.files.TableNumbers;
import org.quell.internal.files.TextTable.Row;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.GeographicFrame;
import org.quell.recording.Sensor;
import org.quell.recording.Station;

/** Turns a sheet's rows into places, once it is settled how to read them. */
public final class TableListing {
    // "SUM" and "MEAN" could be station codes.
    private static final Pattern TOTAL = Pattern.compile("(?i:totals?|average):?|Sum:?|Mean:?");

    private final StationSheet sheet;
    private final Reading reading;
    private final boolean unitsStated;
    private final List<ColumnHeading> headings;
    private final TableNumbers numbers;

    private TableListing(StationSheet sheet, Reading reading, boolean unitsStated) {
        this.sheet = sheet;
        this.reading = reading;
        this.unitsStated = unitsStated;
        headings = IntStream.range(0, sheet.headings().size())
                .mapToObj(sheet::heading)
                .toList();
        numbers = sheet.numbers(reading.roles());
    }

    /**
     * Throws an {@link IllegalArgumentException} that names the line and the value at fault.
     *
     * @param unitsStated whether the reading's units overrule the headings'
     */
    public static Listing of(StationSheet sheet, Reading reading, boolean unitsStated, Consumer<String> warnings) {
        Role.lack(reading.roles()).ifPresent(fault -> {
            throw new IllegalArgumentException(fault);
        });
        return new TableListing(sheet, reading, unitsStated).read(warnings);
    }

    private Listing read(Consumer<String> warnings) {
        boolean local = has(Role.X) && has(Role.Y);
        List<Role> pair = local ? List.of(Role.X, Role.Y) : List.of(Role.LATITUDE, Role.LONGITUDE);
        List<Row> rows = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        // A receiver with no fix writes 0°, 0°, which is far out at sea.
        boolean unsurveyed = !local
                && pair.stream()
                        .flatMapToDouble(role ->
                                UnitGuess.roughly(sheet.values(reading.roles().indexOf(role))))
                        .anyMatch(degrees -> Math.abs(degrees) > 5);
        for (Row row : sheet.rows()) {
            boolean total = row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .limit(1)
                    .anyMatch(TOTAL.asMatchPredicate());
            if (!total
                    && !(unsurveyed && isZero(row))
                    && pair.stream()
                            .anyMatch(role -> StationSheet.isCoordinate(cell(row, role))
                                    || cell(row, role).matches(".*\\d[.,]\\d.*"))) {
                rows.add(row);
            } else {
                skipped.add(row.line() + " ("
                        + row.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .findFirst()
                                .orElse("") + ")");
            }
        }
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("no row has numbers for "
                    + pair.get(0).word() + " and " + pair.get(1).word());
        }
        if (!skipped.isEmpty()) {
            warnings.accept("Skipped the lines that give no station's place: " + Phrases.some(skipped));
        }
        Set<String> surfaces = surfaces(rows);
        Map<List<Object>, Listing.Entry> entries = new LinkedHashMap<>();
        List<Sensor> sensors = new ArrayList<>();
        for (Row row : rows) {
            double up = length(row, Role.ELEVATION)
                    - (surfaces.contains(cell(row, Role.STATION)) ? length(row, Role.DEPTH) : 0);
            HeaderPlace place = local
                    ? new HeaderPlace.Projected(length(row, Role.X), length(row, Role.Y), up)
                    : new HeaderPlace.Geographic(angle(row, Role.LATITUDE), angle(row, Role.LONGITUDE), up);
            Listing.Entry entry = new Listing.Entry(
                    id(row),
                    place,
                    time(row, Role.START).orElse(Instant.MIN),
                    time(row, Role.END).orElse(Instant.MAX));
            Listing.Entry earlier =
                    entries.putIfAbsent(List.of(entry.id().toString().toUpperCase(Locale.ROOT), entry.start()), entry);
            if (earlier != null && !earlier.place().equals(place)) {
                throw new IllegalArgumentException(
                        "line " + row.line() + " gives " + entry.id().station() + " a second place");
            }
            if (has(Role.SCALE) && !entry.id().code().isEmpty()) {
                sensors.add(sensor(row, entry.id()));
            }
        }
        return new Listing(List.copyOf(entries.values()), sensors, local ? frame(rows) : Optional.empty());
    }

    /**
     * The stations whose elevation is the ground's. FDSN's lists of channels give the sensor's instead, though some data
     * centres repeat the ground's at every depth.
     */
    private Set<String> surfaces(List<Row> rows) {
        Map<String, List<Row>> stations = rows.stream().collect(Collectors.groupingBy(row -> cell(row, Role.STATION)));
        if (headings.stream().anyMatch(heading -> heading.role() == Role.SCALE_UNIT)) {
            stations.values()
                    .removeIf(own -> own.stream()
                                            .map(row -> cell(row, Role.ELEVATION))
                                            .distinct()
                                            .count()
                                    > 1
                            || own.stream()
                                            .map(row -> cell(row, Role.DEPTH))
                                            .distinct()
                                            .count()
                                    == 1);
        }
        return stations.keySet();
    }

    /** The origin of x and y, if the rows have latitudes and longitudes that show it. */
    private Optional<GeographicFrame> frame(List<Row> rows) {
        try {
            return PlaneFit.frame(
                    rows.stream()
                            .map(row -> new GeographicFrame.Geographic(
                                    angle(row, Role.LATITUDE), angle(row, Role.LONGITUDE)))
                            .toList(),
                    rows.stream()
                            .map(row -> new GeographicFrame.Local(length(row, Role.X), length(row, Role.Y)))
                            .toList());
        } catch (IllegalArgumentException noDegrees) {
            return Optional.empty();
        }
    }

    private boolean isZero(Row row) {
        return Stream.of(Role.LATITUDE, Role.LONGITUDE)
                .allMatch(role -> cell(row, role).matches("0[.,]?0*"));
    }

    private ChannelId id(Row row) {
        String code = cell(row, Role.STATION);
        if (code.isEmpty()) {
            throw new IllegalArgumentException("line " + row.line() + " has no station code");
        }
        String[] parts = code.split("\\.", -1);
        if (parts.length > 1 && parts.length <= 4 && !parts[1].isBlank() && !Numbers.isNumber(code)) {
            String location = parts.length < 3 ? "" : location(parts[2], true);
            return new ChannelId(
                    parts[0],
                    parts[1].strip(),
                    location,
                    parts.length < 4 || !parts[3].matches("\\w+") ? "" : parts[3]);
        }
        return new ChannelId(
                cell(row, Role.NETWORK),
                code,
                location(cell(row, Role.LOCATION), !cell(row, Role.CHANNEL).isEmpty() && has(Role.LOCATION)),
                cell(row, Role.CHANNEL));
    }

    private static String location(String cell, boolean exact) {
        return cell.isEmpty() && exact ? Station.BLANK_LOCATION : cell.equals("*") ? "" : cell;
    }

    private Sensor sensor(Row row, ChannelId id) {
        Optional<Sensitivity> sensitivity = number(row, Role.SCALE).stream()
                .filter(scale -> scale != 0)
                .mapToObj(scale -> new Sensitivity(
                        scale,
                        number(row, Role.SCALE_FREQUENCY).orElse(0),
                        Listing.unit(cell(row, Role.SCALE_UNIT)),
                        Channel.COUNTS))
                .findFirst();
        return new Sensor(
                new ChannelId(id.network(), id.station(), id.location().replace(Station.BLANK_LOCATION, ""), id.code()),
                time(row, Role.START),
                time(row, Role.END),
                number(row, Role.AZIMUTH),
                number(row, Role.DIP),
                new Response(sensitivity, List.of()));
    }

    private OptionalDouble number(Row row, Role role) {
        return StationSheet.isBlank(cell(row, role))
                ? OptionalDouble.empty()
                : OptionalDouble.of(value(row, role, numbers::parse));
    }

    /** Only ISO times count: another date could be read in two ways, and a station with one row does not need it. */
    private Optional<Instant> time(Row row, Role role) {
        try {
            return Optional.of(cell(row, role)).filter(cell -> !cell.isEmpty()).map(Listing::time);
        } catch (IllegalArgumentException notIso) {
            return Optional.empty();
        }
    }

    private double length(Row row, Role role) {
        if (!has(role) || (role == Role.DEPTH && StationSheet.isBlank(cell(row, role)))) {
            return 0;
        }
        // The stated vertical unit is the elevation's, so a depth beside it keeps its own.
        boolean overruled = unitsStated && !(role == Role.DEPTH && has(Role.ELEVATION));
        LengthUnit unit = heading(role)
                .unit()
                .filter(own -> !overruled)
                .orElse(role == Role.X || role == Role.Y ? reading.horizontal() : reading.vertical());
        return value(row, role, cell -> {
            double metres =
                    StationSheet.unit(cell).orElse(unit).toMetres(numbers.parse(StationSheet.withoutUnit(cell)));
            if (Math.abs(metres) > 1e9) {
                throw new IllegalArgumentException("'" + cell + "' is beyond any place on the Earth");
            }
            return metres + 0.0;
        });
    }

    private double angle(Row row, Role role) {
        return value(
                row,
                role,
                cell -> Angles.parse(cell, role, has(role) && heading(role).reversed()));
    }

    private double value(Row row, Role role, ToDoubleFunction<String> parser) {
        try {
            return parser.applyAsDouble(cell(row, role));
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException(
                    "line " + row.line() + ", " + role.word() + " of " + cell(row, Role.STATION) + ": "
                            + fault.getMessage(),
                    fault);
        }
    }

    private ColumnHeading heading(Role role) {
        return headings.get(reading.roles().indexOf(role));
    }

    private boolean has(Role role) {
        return reading.roles().contains(role);
    }

    private String cell(Row row, Role role) {
        return has(role) ? Csv.unguarded(row.cell(reading.roles().indexOf(role))) : "";
    }
}
