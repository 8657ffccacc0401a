package org.quell.format.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quell.internal.files.TableNumbers;
import org.quell.internal.files.TextTable;
import org.quell.recording.Times;

/** What the cells of a table of samples can hold. */
final class TextCells {
    private static final Pattern MISSING =
            Pattern.compile("(?i)|[-+]?(nan|inf|infinity)|#?n/?a|null|none|-{1,2}|#(num|value|div/0)!");
    private static final Pattern STAMP = Pattern.compile("(?i)(?:(\\d{1,4})([-/.])(\\d\\d?)\\2(\\d{1,4})[T ]+)?"
            + "(\\d\\d?):(\\d\\d):(\\d\\d)(?:[.,](\\d{1,9})\\d*)? ?([AP]M)? ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern DATE_THEN_TIME = Pattern.compile("(\\d[-/.]\\d\\d?[-/.]\\d{1,4})[ \\t,;]+(\\d\\d?:)");
    private static final int LONGEST = 64;

    private TextCells() {}

    /** A line's cells. A date and the time of day after it are one. */
    static List<String> of(String line, TextTable.Separator separator) {
        return TextTable.cells(
                line.indexOf(':') < 0 ? line : DATE_THEN_TIME.matcher(line).replaceFirst("$1T$2"), separator);
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    static boolean isNumber(String cell) {
        return cell.length() <= LONGEST && TableNumbers.isNumber(cell);
    }

    static boolean isStamp(String cell) {
        return STAMP.matcher(cell).matches();
    }

    static boolean isValue(String cell) {
        return isNumber(cell) || isStamp(cell);
    }

    static boolean isText(String cell) {
        return !isValue(cell) && !isMissing(cell);
    }

    /** Whether a row holds values and nothing else, or begins with one and has more values than remarks. */
    static boolean isData(List<String> cells) {
        long texts = cells.stream().filter(TextCells::isText).count();
        return texts == 0
                ? cells.stream().anyMatch(cell -> !cell.matches("-*"))
                : isValue(cells.get(0))
                        && cells.stream().filter(TextCells::isValue).count() > texts;
    }

    /** A number, or NaN for a missing one; an {@link IllegalArgumentException} for anything else. */
    static double number(String cell, TableNumbers numbers) {
        // Patterns would take most of the time that a large table needs.
        boolean plain =
                !cell.isEmpty() && cell.length() <= LONGEST && Character.isDigit(cell.charAt(cell.length() - 1));
        char mark = numbers.decimalCommas() ? ',' : '.';
        for (int i = 0; plain && i < cell.length(); i++) {
            char c = cell.charAt(i);
            plain = (c >= '0' && c <= '9') || c == mark || c == '-' || c == '+' || c == 'e' || c == 'E';
        }
        if (plain) {
            return Double.parseDouble(cell.replace(',', '.'));
        }
        if (cell.length() > LONGEST) {
            throw new IllegalArgumentException("a value is too long");
        }
        return isMissing(cell) ? Double.NaN : numbers.parse(cell);
    }

    /** A date and time, in UTC unless it has an offset. A time of day alone is on 1970-01-01. */
    static long stampNanos(String cell) {
        Matcher parts = STAMP.matcher(cell);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + cell + "' is not a time");
        }
        try {
            int hour = Integer.parseInt(parts.group(5));
            hour = parts.group(9) == null ? hour : hour % 12 + (parts.group(9).equalsIgnoreCase("PM") ? 12 : 0);
            String fraction = (Objects.requireNonNullElse(parts.group(8), "") + "000000000").substring(0, 9);
            String zone = Objects.requireNonNullElse(parts.group(10), "Z");
            return Times.nanos(date(parts, cell)
                    .atTime(
                            hour,
                            Integer.parseInt(parts.group(6)),
                            Integer.parseInt(parts.group(7)),
                            Integer.parseInt(fraction))
                    .toInstant(Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone)));
        } catch (DateTimeException | ArithmeticException impossible) {
            throw new IllegalArgumentException("'" + cell + "' is not a possible time", impossible);
        }
    }

    private static LocalDate date(Matcher parts, String cell) {
        if (parts.group(1) == null) {
            return LocalDate.EPOCH;
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        int third = Integer.parseInt(parts.group(4));
        if (parts.group(1).length() == 4) {
            return LocalDate.of(first, second, third);
        }
        boolean dayFirst = parts.group(2).equals(".") || first > 12 || first == second;
        if (parts.group(4).length() != 4 || (!dayFirst && second <= 12)) {
            throw new IllegalArgumentException(
                    "the date in '" + cell + "' can be read in two ways; write it as 2020-01-31");
        }
        return dayFirst ? LocalDate.of(third, second, first) : LocalDate.of(third, first, second);
    }
}
