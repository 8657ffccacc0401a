package org.quell.app.shell.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quell.app.shell.layout.PaneTree.Direction;
import org.quell.app.shell.layout.PaneTree.Leaf;
import org.quell.app.shell.layout.PaneTree.Split;
import org.quell.internal.Numbers;

/**
 * A layout as one line of text, for projects and the user's settings, such as {@code rows(0.64, Traces, columns(0.5,
 * Spectrum, Map)); fill(Traces); window(Map, 1920, 0, 800, 600)}.
 */
final class LayoutText {
    private static final Pattern TOKEN = Pattern.compile("[(),]|[^(),]+");

    /** No layout is this long, and the limit keeps a damaged one from overflowing the stack. */
    private static final int LONGEST = 4000;

    private final Deque<String> tokens;
    private final List<String> known;

    private LayoutText(String clause, List<String> known) {
        this.known = known;
        tokens = TOKEN.matcher(clause)
                .results()
                .map(token -> token.group().strip())
                .filter(token -> !token.isEmpty())
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    static String write(PaneLayout layout) {
        StringBuilder text = new StringBuilder(write(layout.tree()));
        layout.filling().ifPresent(title -> text.append("; fill(" + title + ")"));
        new TreeMap<>(layout.windows())
                .forEach((title, area) -> text.append("; window(" + title + ", " + area.x() + ", " + area.y() + ", "
                        + area.width() + ", " + area.height() + ")"));
        return text.toString();
    }

    /**
     * The layout of a text, or none if its tree is damaged. Panes that are not among those known are left out, and so is a
     * later clause that cannot be read, as these may come from a newer version.
     */
    static Optional<PaneLayout> read(String text, List<String> known) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        List<String> clauses = List.of(text.replaceAll("[\u00a0\"]", " ").split(";", -1));
        Optional<PaneLayout> layout = new LayoutText(clauses.get(0), known)
                .whole(reader ->
                        PaneLayout.of(reader.tree().keeping(known::contains).orElseThrow(LayoutText::damaged)));
        for (String clause : clauses.subList(1, clauses.size())) {
            layout = layout.map(so -> new LayoutText(clause, known)
                    .whole(reader -> reader.amended(so))
                    .orElse(so));
        }
        return layout;
    }

    private static String write(PaneTree tree) {
        return tree instanceof Split split
                ? (split.direction() == Direction.UNDER ? "rows(" : "columns(") + Numbers.format(split.share()) + ", "
                        + write(split.first()) + ", " + write(split.second()) + ")"
                : tree.titles().get(0);
    }

    private Optional<PaneLayout> whole(Function<LayoutText, PaneLayout> reading) {
        try {
            return Optional.of(reading.apply(this)).filter(layout -> tokens.isEmpty());
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private PaneTree tree() {
        String word = word();
        if (!"(".equals(tokens.peek())) {
            return new Leaf(title(word));
        }
        Direction direction = switch (word.toLowerCase(Locale.ROOT)) {
            case "rows" -> Direction.UNDER;
            case "columns" -> Direction.BESIDE;
            default -> throw damaged();
        };
        Split split = new Split(
                direction,
                Numbers.parse(after("(").word()),
                after(",").tree(),
                after(",").tree());
        after(")");
        return split;
    }

    private PaneLayout amended(PaneLayout layout) {
        String word = word().toLowerCase(Locale.ROOT);
        String title = title(after("(").word());
        if (!layout.tree().has(title)) {
            throw damaged();
        }
        PaneLayout amended = switch (word) {
            case "fill" -> layout.filledBy(title);
            case "window" -> layout.detaching(title, new ScreenArea(pixels(), pixels(), pixels(), pixels()));
            default -> throw damaged();
        };
        after(")");
        return amended;
    }

    private String title(String word) {
        return known.stream().filter(word::equalsIgnoreCase).findFirst().orElse(word);
    }

    private int pixels() {
        return Numbers.whole(Math.rint(Numbers.parse(after(",").word())));
    }

    private String word() {
        String token = tokens.poll();
        if (token == null || "(),".contains(token)) {
            throw damaged();
        }
        return token;
    }

    private LayoutText after(String mark) {
        if (!mark.equals(tokens.poll())) {
            throw damaged();
        }
        return this;
    }

    private static IllegalArgumentException damaged() {
        return new IllegalArgumentException("The layout is damaged");
    }
}
