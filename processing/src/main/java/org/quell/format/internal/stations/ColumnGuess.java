package org.quell.format.internal.stations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.internal.files.Csv;

/** Works out what a sheet's columns hold, from their headings and their values. */
final class ColumnGuess {
    private static final double LEAST_UTM_NORTHING = 1e6;

    private final StationSheet sheet;
    private final StationScope scope;
    private final Consumer<Reading.Doubt> doubts;
    private final List<List<String>> values;
    private final List<Role> roles;

    ColumnGuess(StationSheet sheet, StationScope scope, Consumer<Reading.Doubt> doubts) {
        this.sheet = sheet;
        this.scope = scope;
        this.doubts = doubts;
        values = IntStream.range(0, sheet.headings().size())
                .mapToObj(sheet::values)
                .toList();
        roles = new ArrayList<>(Collections.nCopies(values.size(), Role.IGNORED));
    }

    /** With {@code unitsStated}, columns named x and y are lengths however much they look like degrees. */
    List<Role> roles(boolean unitsStated) {
        if (sheet.named()) {
            fromHeadings(unitsStated);
        } else {
            fromValues();
        }
        return roles;
    }

    private void fromHeadings(boolean unitsStated) {
        for (Role role : EnumSet.range(Role.NETWORK, Role.SCALE_UNIT)) {
            List<Integer> columns =
                    headed(role).stream().filter(column -> suits(role, column)).toList();
            if (!columns.isEmpty()) {
                int best = columns.get(0);
                roles.set(best, role);
                if (columns.size() > 1
                        && sheet.heading(best).equals(sheet.heading(columns.get(1)))
                        && !values.get(best).equals(values.get(columns.get(1)))) {
                    ask("It has the column '" + sheet.headings().get(best) + "' twice");
                }
            }
        }
        checkZones();
        dropHalfPair(Role.X, Role.Y);
        dropHalfPair(Role.LATITUDE, Role.LONGITUDE);
        chooseStation();
        int x = roles.indexOf(Role.X);
        int y = roles.indexOf(Role.Y);
        if (x >= 0 && !unitsStated && sheet.heading(x).unit().isEmpty() && (isMarked(x) || looksLikeDegrees(y, x, 5))) {
            boolean alone = !roles.contains(Role.LATITUDE);
            roles.set(x, alone ? Role.LONGITUDE : Role.IGNORED);
            roles.set(y, alone ? Role.LATITUDE : Role.IGNORED);
            if (alone && !isMarked(x)) {
                ask("'" + sheet.headings().get(x) + "' and '" + sheet.headings().get(y)
                        + "' could be metres, or longitude and latitude");
            }
        }
        checkVertical();
    }

    private void checkVertical() {
        int up = roles.indexOf(Role.ELEVATION);
        int down = roles.indexOf(Role.DEPTH);
        if (up < 0 && down < 0) {
            free().filter(column -> isNumeric(column)
                            && sheet.heading(column).role() == Role.IGNORED
                            && !sheet.headings().get(column).isEmpty())
                    .findFirst()
                    .ifPresent(column -> ask("It has no column for z, the elevation or the depth, unless '"
                            + sheet.headings().get(column) + "' is one"));
        } else if (down >= 0 && numbers(down).getMin() < 0 && numbers(down).getMax() <= 0) {
            ask("Its depths are negative, so they could count upwards or downwards");
        } else if (down >= 0
                && up >= 0
                && sheet.heading(up).name().matches("z|up")
                && numbers(down).getMax() > 0) {
            ask("'" + sheet.headings().get(up)
                    + "' could be the sensor's level, or the ground's with the depth still to be subtracted");
        }
    }

    /** Eastings in different UTM zones have no frame in common. */
    private void checkZones() {
        boolean several = free().filter(column -> sheet.headings().get(column).matches("(?i)(utm.?)?zone"))
                .anyMatch(column -> values.get(column).stream()
                                .map(zone -> zone.replaceAll("\\D", ""))
                                .distinct()
                                .count()
                        > 1);
        if (several && roles.contains(Role.Y) && largest(roles.indexOf(Role.Y)) > LEAST_UTM_NORTHING / 10) {
            if (!roles.contains(Role.LATITUDE)) {
                throw new IllegalArgumentException(
                        "its stations lie in several UTM zones: give latitudes and longitudes, or use one zone for all");
            }
            roles.replaceAll(role -> role == Role.X || role == Role.Y ? Role.IGNORED : role);
        }
    }

    private void dropHalfPair(Role one, Role other) {
        if (roles.contains(one) != roles.contains(other)) {
            roles.replaceAll(role -> role == one || role == other ? Role.IGNORED : role);
        }
    }

    private boolean suits(Role role, int column) {
        List<String> cells = values.get(column).stream().map(Csv::unguarded).toList();
        return switch (role) {
            // "Location" may be a description, and "channel" a number on the cable.
            case LOCATION ->
                cells.stream().allMatch(cell -> cell.matches("\\w{0,2}|--|\\*"))
                        || (roles.contains(Role.NETWORK)
                                && cells.stream().allMatch(cell -> cell.matches("[A-Z\\d]{1,8}")));
            case CHANNEL -> cells.stream().allMatch(cell -> cell.matches("[A-Za-z]\\w{0,2}"));
            case SCALE -> !headed(Role.SCALE_UNIT).isEmpty() && roles.contains(Role.CHANNEL);
            case X, Y, LATITUDE, LONGITUDE ->
                !cells.isEmpty() || values.stream().allMatch(List::isEmpty);
            default -> !cells.isEmpty();
        };
    }

    private void chooseStation() {
        // In a surveyor's list, "code" is the kind of point, and repeats.
        boolean mayRepeat =
                Stream.of(Role.NETWORK, Role.LOCATION, Role.CHANNEL, Role.START).anyMatch(roles::contains);
        List<Integer> named = headed(Role.STATION).stream()
                .filter(column -> !values.get(column).isEmpty())
                .sorted(Comparator.comparing(
                        column -> !mayRepeat && sheet.heading(column).name().equals("code") && !isDistinct(column)))
                .toList();
        List<Integer> texts = free().filter(column -> !values.get(column).isEmpty() && !isNumeric(column))
                .toList();
        List<Integer> distinct = texts.stream().filter(this::isDistinct).toList();
        List<Integer> counters = free().filter(column ->
                        isDistinct(column) && values.get(column).stream().allMatch(cell -> cell.matches("\\d+")))
                .limit(1)
                .toList();
        Optional<Integer> recorded = Stream.of(
                        named, texts, named.isEmpty() && texts.isEmpty() ? counters : List.<Integer>of())
                .flatMap(List::stream)
                .filter(column -> values.get(column).stream().anyMatch(scope::resembles))
                .findFirst();
        Optional<Integer> chosen = recorded.or(() -> Stream.of(named, distinct, texts, counters, headed(Role.STATION))
                .flatMap(List::stream)
                .findFirst());
        int column = chosen.orElseThrow(() -> new IllegalArgumentException("no column has the stations' codes"));
        roles.set(column, Role.STATION);
        boolean countsFirst = column == 0 && (sheet.named() || roles.size() == 4);
        if (recorded.isEmpty() && headed(Role.STATION).isEmpty() && texts.isEmpty() && !countsFirst) {
            ask("It is not clear which column has the stations' codes");
        }
    }

    private void fromValues() {
        chooseStation();
        int station = roles.indexOf(Role.STATION);
        if (station > 0
                && !isNumeric(station - 1)
                && values.get(station - 1).stream().allMatch(cell -> cell.matches("[A-Z\\d]{1,2}"))) {
            roles.set(station - 1, Role.NETWORK);
        }
        List<Integer> numeric = free().filter(this::isNumeric).toList();
        if (numeric.size() < 2) {
            throw new IllegalArgumentException("it has no header, nor two columns of coordinates beside the codes");
        }
        // Of too many numbers, those before the code are more likely a count.
        List<Integer> after =
                numeric.stream().filter(column -> column > station).toList();
        List<Integer> taken = after.size() >= 2 ? after : numeric;
        String question = horizontal(taken.get(0), taken.get(1));
        if (taken.size() > 2) {
            roles.set(taken.get(2), Role.ELEVATION);
        }
        if (sheet.headings().stream().anyMatch(heading -> !heading.isEmpty())) {
            ask("Its headings (" + String.join(", ", sheet.headings())
                    + ") do not say which columns are the coordinates");
        } else if (numeric.size() > Math.min(3, taken.size())) {
            ask("It has no header, and " + numeric.size() + " columns of numbers that could be the coordinates");
        } else {
            doubts.accept(new Reading.Doubt("It has no header" + question, false, question.isEmpty()));
        }
    }

    /** Names two columns that have no headings, and gives what is open about them. */
    private String horizontal(int first, int second) {
        boolean marked = isMarked(first) && isMarked(second);
        if (!marked && !looksLikeDegrees(first, second, 1) && !looksLikeDegrees(second, first, 1)) {
            boolean northFirst = numbers(first).getMin() > LEAST_UTM_NORTHING
                    && numbers(second).getMax() < LEAST_UTM_NORTHING;
            roles.set(first, northFirst ? Role.Y : Role.X);
            roles.set(second, northFirst ? Role.X : Role.Y);
            return northFirst ? ", and the northing seems to come before the easting" : "";
        }
        Optional<Role> stated = Angles.axis(values.get(first).get(0));
        boolean swapped = stated.map(role -> role == Role.LONGITUDE).orElse(largest(first) > 90);
        roles.set(first, swapped ? Role.LONGITUDE : Role.LATITUDE);
        roles.set(second, swapped ? Role.LATITUDE : Role.LONGITUDE);
        if (stated.isPresent()
                || (largest(swapped ? first : second) > 90 && (marked || spread(swapped ? second : first) < 5))) {
            return "";
        }
        return ", and its numbers could be latitude and longitude in either order, or metres";
    }

    /** Whether two columns are in range, have decimals, and lie further from zero than some times their spread. */
    private boolean looksLikeDegrees(int latitude, int longitude, double spreads) {
        double distance = Math.hypot(numbers(latitude).getAverage(), smallest(longitude));
        boolean precise = Stream.of(latitude, longitude)
                .allMatch(column -> values.get(column).stream()
                        .anyMatch(cell -> cell.matches(spreads > 1 ? ".*[.,]\\d{3,}" : ".*[.,]\\d+")));
        double around = Math.min(
                spread(longitude),
                summary(longitude, value -> (value + 360) % 360).getMax()
                        - summary(longitude, value -> (value + 360) % 360).getMin());
        return precise
                && largest(latitude) <= 90
                && largest(longitude) <= 360
                && distance > spreads * Math.max(spread(latitude), around)
                && (spreads <= 1 || values.get(latitude).size() > 1);
    }

    private double largest(int column) {
        return summary(column, Math::abs).getMax();
    }

    private double smallest(int column) {
        return summary(column, Math::abs).getMin();
    }

    private double spread(int column) {
        return numbers(column).getMax() - numbers(column).getMin();
    }

    private DoubleSummaryStatistics numbers(int column) {
        return summary(column, value -> value);
    }

    private DoubleSummaryStatistics summary(int column, DoubleUnaryOperator change) {
        return UnitGuess.roughly(values.get(column)).map(change).summaryStatistics();
    }

    private boolean isMarked(int column) {
        return values.get(column).stream().anyMatch(Angles::isAngle);
    }

    private boolean isNumeric(int column) {
        return 2
                        * values.get(column).stream()
                                .filter(StationSheet::isCoordinate)
                                .count()
                > values.get(column).size();
    }

    private boolean isDistinct(int column) {
        return !values.get(column).isEmpty()
                && Set.copyOf(values.get(column)).size() == values.get(column).size();
    }

    /** The columns whose headings name a role, the best name first. */
    private List<Integer> headed(Role role) {
        return free().filter(column -> sheet.heading(column).role() == role)
                .sorted(Comparator.comparingInt(column ->
                        Math.floorMod(role.names().indexOf(sheet.heading(column).name()), Integer.MAX_VALUE)))
                .toList();
    }

    private Stream<Integer> free() {
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column) == Role.IGNORED)
                .boxed();
    }

    private void ask(String question) {
        doubts.accept(new Reading.Doubt(question, false, false));
    }
}
