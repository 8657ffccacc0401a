package org.quell.format.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.internal.files.TextTable;

/**
 * How a table is laid out, as its first lines show.
 *
 * @param preamble the lines above the values
 * @param headings one for each column, or none
 * @param rows the first rows of values
 */
record TableTop(
        TextTable.Separator separator,
        List<String> preamble,
        List<String> headings,
        List<List<String>> rows,
        int width) {
    private static final List<TextTable.Separator> SEPARATORS = List.of(
            TextTable.Separator.TAB,
            TextTable.Separator.SEMICOLON,
            TextTable.Separator.BAR,
            TextTable.Separator.COMMA,
            TextTable.Separator.SPACE);
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[].*[)\\]]|[mnµu]?(s|sec|v|g|pa|m|m/s|m/s\\^?[2²])|counts?|seconds|volts?|utc|-|");
    private static final Pattern DECIMALS_ONLY = Pattern.compile("-0,\\d+|-?\\d+,0\\d+");

    /** Empty unless nearly all the lines below some title are values. */
    static Optional<TableTop> of(List<String> lines) {
        return SEPARATORS.stream()
                .flatMap(separator -> cut(lines, separator).stream())
                .filter(top -> top.separator != TextTable.Separator.COMMA || !top.splitsDecimals())
                .max(Comparator.comparingLong(TableTop::rowsWithoutText)
                        .thenComparingInt(top -> top.rows.size())
                        .thenComparingInt(TableTop::width));
    }

    static boolean skipped(String line) {
        String text = line.stripLeading();
        return text.isEmpty()
                || (text.startsWith("#") && !text.matches("(?s)#(N/A|NUM!|VALUE!|DIV/0!).*"))
                || text.startsWith("%");
    }

    String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    List<String> column(int column) {
        return rows.stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .toList();
    }

    private long rowsWithoutText() {
        return rows.stream()
                .filter(row -> row.stream().noneMatch(TextCells::isText))
                .count();
    }

    /** Whether "12,5" is one number here, rather than two. */
    private boolean splitsDecimals() {
        List<String> joined = rows.stream().map(row -> String.join(",", row)).toList();
        return width == 2
                && headings.isEmpty()
                && joined.stream().allMatch(line -> line.matches("-?\\d+(,\\d+([eE][-+]?\\d+)?)?"))
                && (joined.stream().anyMatch(DECIMALS_ONLY.asMatchPredicate())
                        || preamble.stream().anyMatch(line -> line.matches("[^#%,\\s][^,\\s]*")));
    }

    private static Optional<TableTop> cut(List<String> lines, TextTable.Separator separator) {
        List<Integer> filled = new ArrayList<>();
        List<List<String>> cells = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            List<String> row = skipped(lines.get(index)) ? List.of() : TextCells.of(lines.get(index), separator);
            if (!row.isEmpty()) {
                filled.add(index);
                cells.add(row);
            }
        }
        List<Boolean> data = cells.stream().map(TextCells::isData).toList();
        int usual = IntStream.range(0, cells.size())
                .filter(data::get)
                .boxed()
                .collect(Collectors.groupingBy(row -> cells.get(row).size(), TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        // A lone number above the headings is a count or a year, not a row.
        int first = IntStream.range(0, cells.size() - 1)
                .filter(row -> data.get(row)
                        && (data.get(row + 1)
                                || (row + 2 < cells.size() && cells.get(row).size() == usual && usual > 1)))
                .filter(row -> cells.get(row).size() > 1
                        || usual == 1
                        || lines.get(filled.get(row)).matches(".*[,;\t|].*"))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return Optional.empty();
        }
        if (numbersTheColumns(cells.get(first), cells.get(first + 1))) {
            first++;
        } else {
            // A damaged first row is no title: dropping it would shift every sample.
            while (first > 0 && cells.get(first - 1).size() == usual && isDamagedRow(cells.get(first - 1))) {
                first--;
            }
        }
        List<List<String>> rows = IntStream.range(first, cells.size())
                .filter(data::get)
                .mapToObj(cells::get)
                .toList();
        if (rows.isEmpty() || cells.size() - first - rows.size() > Math.max(2, rows.size() / 10)) {
            return Optional.empty();
        }
        List<String> preamble = lines.subList(0, filled.get(first));
        List<String> headings = headings(preamble, separator, usual);
        // With no headings, a column that is mostly empty still counts, but not one damaged row's extra cells.
        int[] sizes = rows.stream().mapToInt(List::size).sorted().toArray();
        int width = headings.isEmpty() ? Math.max(usual, sizes[Math.max(0, sizes.length - 2)]) : headings.size();
        return Optional.of(new TableTop(separator, preamble, headings, rows, width));
    }

    private static boolean isDamagedRow(List<String> cells) {
        return cells.size() > 1
                && cells.get(0).chars().anyMatch(Character::isDigit)
                && cells.stream().anyMatch(TextCells::isValue);
    }

    /** The last of some lines that holds no values, whatever the separator. */
    static Optional<String> offender(List<String> lines) {
        return lines.stream()
                .filter(line -> !skipped(line)
                        && SEPARATORS.stream().noneMatch(mark -> TextCells.isData(TextCells.of(line, mark))))
                .reduce((earlier, later) -> later);
    }

    /** pandas heads unnamed columns 0, 1, 2, and people 1, 2, 3. */
    private static boolean numbersTheColumns(List<String> row, List<String> next) {
        List<String> names = row.get(0).isEmpty() ? row.subList(1, row.size()) : row;
        int from = names.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals(Integer.toString(from + i)))
                && (names.size() < row.size()
                        ? next.get(0).equals("0")
                        : names.size() > 1 && next.stream().noneMatch(cell -> cell.matches("-?\\d+")));
    }

    private static List<String> headings(List<String> preamble, TextTable.Separator separator, int width) {
        List<List<String>> above = new ArrayList<>();
        for (String line : preamble) {
            List<String> cells = new ArrayList<>(TextTable.cells(line.replaceFirst("^\\s*[#%]+", ""), separator));

            if (cells.size() > 1
                    && cells.get(0).equalsIgnoreCase("date")
                    && cells.get(1).toLowerCase(Locale.ROOT).startsWith("time")) {
                cells.remove(0);
            }
            // A remark, such as "# rate: 100", or a rule is no row of headings.
            if (!String.join("", cells).matches("[-=+ ]*|.*[:=].*")) {
                above.add(separator == TextTable.Separator.SPACE ? withUnitsJoined(cells) : cells);
            }
        }
        if (above.isEmpty()) {
            return List.of();
        }
        List<String> last = above.get(above.size() - 1);
        if (above.size() > 1
                && last.stream().allMatch(UNIT.asMatchPredicate())
                && above.get(above.size() - 2).size() >= width) {
            List<String> names = above.get(above.size() - 2);
            return IntStream.range(0, names.size())
                    .mapToObj(i -> names.get(i)
                            + (i < last.size() ? " (" + last.get(i).replaceAll("[()\\[\\]]", "") + ")" : ""))
                    .toList();
        }
        boolean fits = separator == TextTable.Separator.SPACE ? last.size() == width : last.size() >= width;
        return fits ? last : List.of();
    }

    /** Between spaces, "time (s)" is one heading. */
    private static List<String> withUnitsJoined(List<String> cells) {
        List<String> joined = new ArrayList<>();
        for (String cell : cells) {
            boolean unit = !joined.isEmpty()
                    && cell.matches("[(\\[].*[)\\]]")
                    && !cells.get(0).matches("[(\\[].*");
            joined.add(unit ? joined.remove(joined.size() - 1) + " " + cell : cell);
        }
        return joined;
    }
}
