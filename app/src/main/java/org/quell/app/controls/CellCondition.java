package org.quell.app.controls;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quell.internal.Numbers;

/** What is typed to filter a column: words that a cell must hold, or bounds for the first number that it shows. */
final class CellCondition {
    private static final Pattern NUMBER = Pattern.compile("((?<![\\w.])[-+])?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern COMPARISON = Pattern.compile("(<=|>=|<|>|=)(.*)");

    private CellCondition() {}

    /**
     * Reads such as "STN1", "not yes", "> 5" or "2..8". Commas part alternatives.
     *
     * @throws IllegalArgumentException if a bound is no number
     */
    static Predicate<String> parse(String typed) {
        return Arrays.stream(plain(typed).split(",", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .map(CellCondition::one)
                .reduce(Predicate::or)
                .<Predicate<String>>map(condition -> cell -> condition.test(plain(cell)))
                .orElse(cell -> true);
    }

    private static Predicate<String> one(String typed) {
        if (typed.startsWith("not ")) {
            return one(typed.substring(4).strip()).negate();
        }
        Matcher comparison = COMPARISON.matcher(typed);
        if (comparison.matches()) {
            double bound = Numbers.parse(comparison.group(2).strip());
            return number(
                    switch (comparison.group(1)) {
                        case "<" -> value -> value < bound;
                        case "<=" -> value -> value <= bound;
                        case ">" -> value -> value > bound;
                        case ">=" -> value -> value >= bound;
                        default -> value -> value == bound;
                    });
        }
        // A channel's id may hold two dots as well.
        List<String> ends =
                Arrays.stream(typed.split("\\.\\.", -1)).map(String::strip).toList();
        if (ends.size() == 2 && ends.stream().allMatch(Numbers::isNumber)) {
            double first = Numbers.parse(ends.get(0));
            double second = Numbers.parse(ends.get(1));
            return number(value -> value >= Math.min(first, second) && value <= Math.max(first, second));
        }
        List<String> words = List.of(typed.split("\\s+", -1));
        return cell -> words.stream().allMatch(cell::contains);
    }

    private static Predicate<String> number(DoublePredicate test) {
        return cell -> {
            Matcher found = NUMBER.matcher(cell);
            return found.find() && test.test(Double.parseDouble(found.group()));
        };
    }

    private static String plain(String text) {
        return text.replace('−', '-').toLowerCase(Locale.ROOT);
    }
}
