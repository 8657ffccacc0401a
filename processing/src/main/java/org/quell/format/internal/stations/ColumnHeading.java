package org.quell.format.internal.stations;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's heading, such as "Elev. (m a.s.l.)".
 *
 * @param name in plain lower-case letters and digits
 * @param notes the words that qualify it: its unit, hemisphere or datum
 */
record ColumnHeading(String name, List<String> notes) {
    private static final int LONGEST = 80;
    private static final Pattern DEGREES = Pattern.compile("°|deg|degs|degrees?|dd|dms|dec|decimal|grad");
    private static final Pattern PARTS = Pattern.compile("min|mins|minutes?|sec|secs|seconds?");
    private static final Pattern REMARK = Pattern.compile(
            "[nsew]|north|south|east|west|up|down|in|wgs|wgs84|84|utm|local|msl|above|below|sea|level|surface|ground|a|l|bgl|zone|\\d\\d?[a-z]?");

    static ColumnHeading of(String cell) {
        if (cell.length() > LONGEST) {
            return new ColumnHeading("", List.of());
        }
        String text = Normalizer.normalize(cell.replace('º', '°'), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("us[ _]?(survey[ _])?f(ee|oo)?t|ft[ _]?us", "usft")
                .replace("°", " ° ");
        String[] halves = text.split("[(\\[]", 2);
        List<String> words = words(halves[0]);
        int end = words.size();
        while (end > 1 && Role.named(String.join("", words.subList(0, end))).isEmpty() && isNote(words.get(end - 1))) {
            end--;
        }
        List<String> notes = new ArrayList<>(words.subList(end, words.size()));
        notes.addAll(words(halves.length > 1 ? halves[1] : ""));
        return new ColumnHeading(String.join("", words.subList(0, end)), List.copyOf(notes));
    }

    /** Whether a cell, in a row below the headings, is only a unit. */
    static boolean isUnit(String cell) {
        ColumnHeading heading = of("x (" + cell + ")");
        return !cell.matches(".*\\d.*") && (heading.unit().isPresent() || heading.inDegrees());
    }

    Role role() {
        Role role = Role.named(name).orElse(Role.IGNORED);
        if (isPartOfAngle()) {
            return Role.IGNORED;
        }
        return switch (role) {
            case X -> inDegrees() ? Role.LONGITUDE : role;
            case Y -> inDegrees() ? Role.LATITUDE : role;
            case ELEVATION -> notes.contains("down") || notes.contains("depth") ? Role.DEPTH : role;
            default -> role;
        };
    }

    Optional<LengthUnit> unit() {
        return notes.stream().flatMap(note -> LengthUnit.named(note).stream()).findFirst();
    }

    /** Whether it says something of a length that may be a unit, but no known one. */
    boolean hasStrangeUnit() {
        return unit().isEmpty() && notes.stream().anyMatch(note -> !isNote(note));
    }

    /** Whether it counts southwards or westwards. */
    boolean reversed() {
        return notes.stream().anyMatch(note -> note.matches("[sw]|south|west"))
                && notes.stream().noneMatch(note -> note.matches("[ne]|north|east|neg.*"));
    }

    /** Whether it holds the minutes or seconds of the degrees to its left. */
    boolean isPartOfAngle() {
        return !inDegrees() && Stream.concat(Stream.of(name), notes.stream()).anyMatch(PARTS.asMatchPredicate());
    }

    private boolean inDegrees() {
        return notes.stream().anyMatch(DEGREES.asMatchPredicate());
    }

    private static boolean isNote(String word) {
        return LengthUnit.named(word).isPresent()
                || Stream.of(DEGREES, PARTS, REMARK)
                        .anyMatch(kind -> kind.matcher(word).matches());
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split("[^\\p{L}\\d°]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
