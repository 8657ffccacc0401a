package org.quell.app.feature.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.step.Step;
import org.quell.step.StepType;

/**
 * A named recipe whose spectrum can be drawn beside the history's. It is written {@code NAME: STEP; STEP}, with a bar
 * between two of them and {@code #off} before one that is not drawn.
 *
 * @param steps a recipe's lines, which stay text so that one that can no longer be read is not lost
 */
record Alternative(String name, List<String> steps, boolean shown) {
    private static final String OFF = "#off ";
    private static final int LONGEST_NAME = 60;

    /** A parameter's value, in quotes or with no space in it. */
    private static final Pattern VALUE = Pattern.compile("=(\"[^\"]*\"|\\S*)");

    Alternative {
        if (name.isBlank()) {
            throw new IllegalArgumentException("An alternative needs a name.");
        }
        if (name.length() > LONGEST_NAME) {
            throw new IllegalArgumentException("An alternative's name has at most " + LONGEST_NAME + " characters.");
        }
        if (name.matches("(?s)#.*|.*[:|\"].*")) {
            throw new IllegalArgumentException("An alternative's name cannot hold : | or \", or begin with #.");
        }
        steps = List.copyOf(steps);
    }

    static Alternative of(String name, List<Step> steps) {
        return new Alternative(
                name,
                steps.stream().map(step -> quoted(StepType.of(step).line(step))).toList(),
                true);
    }

    /** A name that is allowed and is not taken, as near as may be to the wanted one. */
    static String freeName(String wanted, List<Alternative> others) {
        String plain = wanted.replaceAll("[:|\"#]", "").strip();
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_NAME - " (99)".length()))
                .strip();
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? stem : stem + " (" + number + ")")
                .filter(name -> others.stream().noneMatch(other -> other.name.equals(name)))
                .findFirst()
                .orElseThrow();
    }

    static List<Alternative> parse(String text) {
        List<Alternative> all = new ArrayList<>();
        for (String one : split(text, '|')) {
            boolean off = one.startsWith(OFF);
            String[] halves = one.substring(off ? OFF.length() : 0).split(":", 2);
            if (halves.length < 2 || halves[0].matches(".*\\S=\\S*\\d{4}-\\d\\d-\\d\\dT\\d\\d")) {
                throw new IllegalArgumentException("write an alternative as NAME: STEP; STEP, not '" + one + "'");
            }
            String name = halves[0].strip();
            if (all.stream().anyMatch(other -> other.name.equals(name))) {
                throw new IllegalArgumentException("two alternatives are named '" + name + "'");
            }
            all.add(new Alternative(name, split(halves[1], ';'), !off));
        }
        return List.copyOf(all);
    }

    static String format(List<Alternative> all) {
        return all.stream()
                .map(one -> ((one.shown ? "" : OFF) + one.name + ": " + String.join("; ", one.steps)).strip())
                .collect(Collectors.joining(" | "));
    }

    /** Its name in a legend, which no row of a history has. */
    String label() {
        return name + " (alternative)";
    }

    Alternative shown(boolean changed) {
        return new Alternative(name, steps, changed);
    }

    /**
     * Its steps.
     *
     * @throws ParameterException if the catalog cannot read one
     */
    History history(StepCatalog catalog) {
        return History.of(steps.stream().map(catalog::parse).toList());
    }

    /** Puts quotes round any value that holds a separator, as a file's name may. */
    private static String quoted(String line) {
        return VALUE.matcher(line)
                .replaceAll(value -> Matcher.quoteReplacement(
                        value.group(1).matches("(?!\").*[;|].*") ? "=\"" + value.group(1) + '"' : value.group()));
    }

    /** The parts between the separators that are outside quotes, without the blank ones. */
    private static List<String> split(String text, char separator) {
        return Pattern.compile("(?:[^\"" + separator + "]++|\"[^\"]*+\"?)++")
                .matcher(text)
                .results()
                .map(part -> part.group().strip())
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
