package org.quell.format.internal.stations;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.internal.files.TableNumbers;

/** Works out the units of a sheet's lengths. They are metres unless something speaks against it. */
record UnitGuess(StationSheet sheet, List<Role> roles, Consumer<Reading.Doubt> doubts) {
    private static final double HIGHEST_KM = 9;
    private static final double KM_PER_DEGREE = 111;

    /** The horizontal and the vertical unit. */
    List<LengthUnit> units() {
        Optional<LengthUnit> horizontal = stated(Role.X).or(() -> stated(Role.Y));
        Optional<LengthUnit> vertical = stated(roles.contains(Role.ELEVATION) ? Role.ELEVATION : Role.DEPTH);
        if (vertical.isEmpty()
                && horizontal.orElse(LengthUnit.M) != LengthUnit.M
                && Stream.of(Role.ELEVATION, Role.DEPTH)
                        .anyMatch(role -> numbers(role).anyMatch(value -> value != 0))) {
            doubts.accept(new Reading.Doubt(
                    "Its horizontal unit is " + horizontal.orElseThrow().symbol() + ", but it states no vertical one",
                    true,
                    false));
            vertical = horizontal;
        }
        return List.of(horizontal.orElse(LengthUnit.M), vertical.orElseGet(this::ofElevations));
    }

    /** The cells that are plain numbers, with a lone comma taken for the decimal mark. */
    static DoubleStream roughly(List<String> cells) {
        return cells.stream()
                .map(StationSheet::withoutUnit)
                .filter(TableNumbers::isNumber)
                .mapToDouble(cell -> new TableNumbers(!cell.contains(","), cell.contains(",")).parse(cell));
    }

    /** Lists in degrees often have kilometres and do not say so. */
    private LengthUnit ofElevations() {
        DoubleSummaryStatistics range = numbers(Role.ELEVATION).summaryStatistics();
        double relief = range.getMax() - range.getMin();
        TableNumbers marks = sheet.numbers(roles);
        boolean hasThousands = roles.contains(Role.ELEVATION)
                && marks.decimalPoints() != marks.decimalCommas()
                && sheet.values(roles.indexOf(Role.ELEVATION)).stream()
                        .anyMatch(cell -> cell.matches(marks.decimalPoints() ? "[1-9],\\d{3}" : "[1-9]\\.\\d{3}"));
        boolean couldBeKilometres = !roles.contains(Role.X)
                && !hasThousands
                && Math.max(-range.getMin(), range.getMax()) < HIGHEST_KM
                && numbers(Role.ELEVATION).anyMatch(value -> Math.abs(10 * value - Math.rint(10 * value)) > 1e-9)
                && !(relief > KM_PER_DEGREE * Math.hypot(spread(Role.LATITUDE), spread(Role.LONGITUDE)));
        if (!couldBeKilometres) {
            return LengthUnit.M;
        }
        doubts.accept(new Reading.Doubt(
                "Its elevations, such as " + Numbers.format(range.getMax()) + ", could be kilometres or metres",
                true,
                relief == 0 && !roles.contains(Role.DEPTH)));
        return LengthUnit.KM;
    }

    private Optional<LengthUnit> stated(Role role) {
        int column = roles.indexOf(role);
        if (column < 0) {
            return Optional.empty();
        }
        if (sheet.heading(column).hasStrangeUnit()) {
            doubts.accept(
                    new Reading.Doubt("The unit of '" + sheet.headings().get(column) + "' is not clear", true, false));
        }
        return sheet.heading(column)
                .unit()
                .or(() -> sheet.values(column).stream()
                        .flatMap(cell -> StationSheet.unit(cell).stream())
                        .findFirst());
    }

    /** Infinite if the column has no plain numbers. */
    private double spread(Role role) {
        DoubleSummaryStatistics range = numbers(role).summaryStatistics();
        return Math.abs(range.getMax() - range.getMin());
    }

    private DoubleStream numbers(Role role) {
        return roles.contains(role) ? roughly(sheet.values(roles.indexOf(role))) : DoubleStream.empty();
    }
}
