package org.quell.format.internal.stations;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quell.internal.files.TableNumbers;
import org.quell.internal.files.TextFiles;
import org.quell.internal.files.TextTable;
import org.quell.internal.files.TextTable.Row;

/**
 * A station table's cells. An angle that was spread over several columns stands whole in the first of them.
 *
 * @param headings one for each column, "" where there is none
 * @param named whether the headings name the coordinates
 */
public record StationSheet(List<String> headings, boolean named, List<Row> rows) {
    private static final int MOST_COLUMNS = 256;
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)(.*\\d) ?(m|km|ft)");
    private static final Pattern WIDE = Pattern.compile("[０-９．＋－]+");
    private static final Pattern NEGATIVE = Pattern.compile("^\\((\\d[\\d.,]*)\\)$|^(\\d[\\d.,]*)-$");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[-–—?]+|#?n/?a|nan|null|none|tbd");

    /** Throws an {@link IllegalArgumentException} that names the line at fault. */
    public static StationSheet read(Path file) {
        String text = TextFiles.read(file);
        if (text.startsWith("PK\003\004") || text.startsWith("ÐÏ")) {
            throw new IllegalArgumentException("it is a workbook or an archive: save the table as CSV");
        }
        return parse(text);
    }

    public static StationSheet parse(String text) {
        TextTable table = TextTable.parse(closeUp(text), StationSheet::isHeader, cells -> isData(tidied(cells)))
                .orElseThrow(() -> new IllegalArgumentException(
                        "found no stations: a table needs a code and two coordinates in each row, as in station,x,y,z"
                                + " or station,latitude,longitude,elevation"));
        List<Row> rows = new ArrayList<>(table.rows());
        rows.replaceAll(row -> new Row(row.line(), tidied(row.cells()), false));
        if (table.header().isEmpty()) {
            // A title such as "Survey 12 2020" has numbers too, but not where the rows have them.
            while (rows.size() > 2 && isTitle(rows.get(0), rows.get(1), rows.get(2))) {
                rows.remove(0);
            }
        }
        List<String> header =
                new ArrayList<>(table.header().map(Row::cells).orElseGet(() -> strangeHeader(table, rows.get(0))));
        if (table.header().isEmpty()) {
            int columns = rows.get(0).cells().size();
            rows.addAll(
                    0,
                    table.above().stream()
                            .filter(row -> isFaultyStation(row, columns, table.separator()))
                            .toList());
        }
        if (!rows.isEmpty()
                && !isData(rows.get(0).cells())
                && rows.get(0).cells().stream().filter(ColumnHeading::isUnit).count() >= 2) {
            addUnits(header, rows.remove(0), table.separator());
        }
        if (table.header().isPresent()) {
            rows.replaceAll(row -> fitted(row, header, table.separator()));
        }
        int width = Math.max(
                header.size(),
                rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        if (rows.isEmpty() || width > MOST_COLUMNS) {
            throw new IllegalArgumentException(
                    rows.isEmpty()
                            ? "there are no stations below the header"
                            : "a station table has at most " + MOST_COLUMNS + " columns");
        }
        header.addAll(Collections.nCopies(width - header.size(), ""));
        StationSheet sheet =
                new StationSheet(List.copyOf(header), table.header().isPresent(), List.copyOf(rows));
        for (int column = width - 1; column > 0; column--) {
            sheet = sheet.continuesAngle(column) ? sheet.joinedLeft(column) : sheet;
        }
        return sheet;
    }

    /** Whether it lists any of a recording's stations. */
    public boolean names(Reading reading, StationScope scope) {
        return values(reading.roles().indexOf(Role.STATION)).stream().anyMatch(scope::resembles);
    }

    ColumnHeading heading(int column) {
        return ColumnHeading.of(headings.get(column));
    }

    /** A column's filled cells, in the rows that look like stations. */
    List<String> values(int column) {
        return rows.stream()
                .filter(row -> !isBlank(row.cell(column)) && isData(row.cells()))
                .map(row -> row.cell(column))
                .toList();
    }

    /** Reads lengths with the decimal mark that the coordinates show. */
    TableNumbers numbers(List<Role> roles) {
        List<String> telling = new ArrayList<>();
        for (int column = 0; column < roles.size(); column++) {
            switch (roles.get(column)) {
                case X, Y, ELEVATION, DEPTH -> values(column).forEach(cell -> telling.add(withoutUnit(cell)));
                // Degrees have no thousands, and more digits show that.
                case LATITUDE, LONGITUDE -> values(column).forEach(cell -> telling.add(cell + "0000"));
                default -> {}
            }
        }
        return TableNumbers.suiting(telling);
    }

    static boolean isBlank(String cell) {
        return NO_VALUE.matcher(cell).matches();
    }

    static boolean isCoordinate(String cell) {
        return cell.length() < 60 && (TableNumbers.isNumber(withoutUnit(cell)) || Angles.isAngle(cell));
    }

    static String withoutUnit(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return (parts.matches() ? parts.group(1) : cell).replace('–', '-');
    }

    static Optional<LengthUnit> unit(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return parts.matches() ? LengthUnit.named(parts.group(2)) : Optional.empty();
    }

    private static boolean isHeader(List<String> cells) {
        return Role.hasPair(cells.stream()
                .limit(MOST_COLUMNS)
                .map(cell -> ColumnHeading.of(cell).role())
                .toList());
    }

    private static boolean isData(List<String> cells) {
        return cells.stream()
                        .limit(MOST_COLUMNS)
                        .filter(StationSheet::isCoordinate)
                        .limit(2)
                        .count()
                == 2;
    }

    /** Takes out the spaces within "x (m)" and "64° 02' 56" N", which might be taken for separators. */
    private static String closeUp(String text) {
        String whole = "(\\d{1,3}) {1,3}";
        String last = "(\\d\\d?(?:\\.\\d{1,20})?) ?";
        return text.replaceAll(
                        "(?<![\\w.])" + whole + whole + last + "([NS]) +" + whole + whole + last + "([EW])\\b",
                        "$1°$2'$3$4  $5°$6'$7$8")
                .replaceAll("(?<![\\w.])" + whole + last + "([NS]) +" + whole + last + "([EW])\\b", "$1°$2$3  $4°$5$6")
                .replaceAll("(?<=\\p{L}) (?=[(\\[][^\\s\\d]{1,9}[)\\]])", "")
                .replaceAll(
                        "(?<=\\d[°º˚]) (?=\\d\\d?([.,]\\d{1,20})?['′’´])|(?<=\\d['′’´]) (?=\\d\\d?([.,]\\d{1,20})?[\"″”'])",
                        "");
    }

    /** Respells an East Asian keyboard's wide digits, and a spreadsheet's negatives such as (20) and 20-. */
    private static List<String> tidied(List<String> cells) {
        return cells.stream()
                .map(cell -> NEGATIVE.matcher(WIDE.matcher(cell)
                                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)))
                        .replaceFirst("-$1$2"))
                .toList();
    }

    /** Whether a row above the first whole one is a station with a bad value, which must not pass for a title. */
    private static boolean isFaultyStation(Row row, int columns, TextTable.Separator separator) {
        return !row.comment()
                && row.cells().size() == columns
                && row.cells().stream().anyMatch(StationSheet::isCoordinate)
                && (!isSpaces(separator) || row.cell(0).matches(".*\\d.*"));
    }

    private static boolean isTitle(Row row, Row next, Row after) {
        Function<Row, List<Integer>> numeric =
                any -> IntStream.range(0, any.cells().size())
                        .filter(column -> isCoordinate(any.cell(column)))
                        .boxed()
                        .toList();
        return !isData(row.cells())
                || (numeric.apply(next).equals(numeric.apply(after))
                        && numeric.apply(next).stream()
                                        .filter(numeric.apply(row)::contains)
                                        .count()
                                < 2);
    }

    /** The row above the values, if it may be headings in words that are not known. */
    private static List<String> strangeHeader(TextTable table, Row first) {
        return table.above().stream()
                .skip(Math.max(0, table.above().size() - 1))
                .map(Row::cells)
                .filter(cells ->
                        cells.size() == first.cells().size() && cells.stream().noneMatch(StationSheet::isCoordinate))
                .findFirst()
                .orElse(List.of());
    }

    private static void addUnits(List<String> header, Row units, TextTable.Separator separator) {
        // Spaces cannot leave the cell below "station" empty.
        boolean shifted = isSpaces(separator) && units.cells().size() < header.size();
        int next = 0;
        for (int column = 0; column < header.size(); column++) {
            Role role = ColumnHeading.of(header.get(column)).role();
            String unit = shifted && role.compareTo(Role.X) < 0 ? "" : units.cell(next++);
            if (ColumnHeading.isUnit(unit)) {
                header.set(column, header.get(column) + " (" + unit + ")");
            }
        }
    }

    /** Refuses a row with more values than headings, which is what decimal commas between commas give. */
    private static Row fitted(Row row, List<String> header, TextTable.Separator separator) {
        List<String> cells = new ArrayList<>(row.cells());
        for (int column = cells.size() - 1; column > 0 && cells.size() > header.size(); column--) {
            if (isSpaces(separator)
                    && cells.get(column).matches("[NSEW]|m|km|ft")
                    && isCoordinate(cells.get(column - 1))) {
                String suffix = cells.remove(column);
                cells.set(column - 1, cells.get(column - 1) + " " + suffix);
            }
        }
        boolean numbersBeyond = cells.size() > header.size()
                && isCoordinate(cells.get(header.size()))
                && isCoordinate(cells.get(header.size() - 1));
        if (numbersBeyond) {
            throw new IllegalArgumentException(
                    "line " + row.line() + " has " + cells.size() + " values under " + header.size() + " headings. "
                            + (separator == TextTable.Separator.COMMA
                                    ? "Write decimals with a point"
                                    : "Give each column a heading"));
        }
        return new Row(row.line(), List.copyOf(cells), false);
    }

    private static boolean isSpaces(TextTable.Separator separator) {
        return separator == TextTable.Separator.SPACE || separator == TextTable.Separator.WIDE_SPACE;
    }

    private boolean continuesAngle(int column) {
        Role left = heading(column - 1).role();
        if (named
                && left != Role.LATITUDE
                && left != Role.LONGITUDE
                && !heading(column - 1).isPartOfAngle()) {
            return false;
        }
        List<String> cells = values(column);
        return heading(column).isPartOfAngle()
                || (!cells.isEmpty()
                        && (cells.stream().allMatch(cell -> cell.matches("(?i)[NS]"))
                                || cells.stream().allMatch(cell -> cell.matches("(?i)[EW]")))
                        && values(column - 1).stream().allMatch(StationSheet::isCoordinate));
    }

    private StationSheet joinedLeft(int column) {
        List<Row> joined = new ArrayList<>();
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(row.cells());
            if (column < cells.size()) {
                cells.set(column - 1, (cells.get(column - 1) + " " + cells.set(column, "")).strip());
            }
            joined.add(new Row(row.line(), List.copyOf(cells), false));
        }
        return new StationSheet(headings, named, List.copyOf(joined));
    }
}
