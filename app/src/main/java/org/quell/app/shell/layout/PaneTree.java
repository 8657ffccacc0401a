package org.quell.app.shell.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Panes that share a rectangle: one pane, or two trees with a divider between them. Panes are known by their titles. */
sealed interface PaneTree {
    /** Where the second part of a split lies. */
    enum Direction {
        BESIDE,
        UNDER
    }

    /** One pane. */
    record Leaf(String title) implements PaneTree {}

    /** Two trees, of which the first has {@code share} of the room. */
    record Split(Direction direction, double share, PaneTree first, PaneTree second) implements PaneTree {
        private static final double LEAST_SHARE = 0.05;

        public Split {
            if (!(share >= 0 && share <= 1)) {
                throw new IllegalArgumentException("A divider lies between 0 and 1, not at " + share);
            }
            share = Math.round(1000 * Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share))) / 1000.0;
        }

        /** Whether its own divider is the one that parts two panes. */
        boolean parts(String one, String other) {
            return (first.has(one) && second.has(other)) || (first.has(other) && second.has(one));
        }
    }

    /** A pane's place in the unit square. */
    record Extent(double left, double top, double right, double bottom) {
        static final Extent WHOLE = new Extent(0, 0, 1, 1);

        /** Whether this lies right under another, with the same left and right edges. */
        boolean isUnder(Extent upper) {
            return left == upper.left && right == upper.right && top == upper.bottom;
        }
    }

    /** The panes, from the top left. */
    default List<String> titles() {
        return this instanceof Split split
                ? Stream.concat(split.first.titles().stream(), split.second.titles().stream())
                        .toList()
                : List.of(((Leaf) this).title);
    }

    default boolean has(String title) {
        return titles().contains(title);
    }

    /** The splits, each before those within it. */
    default List<Split> splits() {
        return this instanceof Split split
                ? Stream.of(List.of(split), split.first.splits(), split.second.splits())
                        .flatMap(List::stream)
                        .toList()
                : List.of();
    }

    /** This tree with another in place of each pane. */
    default PaneTree replacing(Function<String, PaneTree> replacement) {
        return this instanceof Split split
                ? new Split(
                        split.direction,
                        split.share,
                        split.first.replacing(replacement),
                        split.second.replacing(replacement))
                : replacement.apply(((Leaf) this).title);
    }

    /** This tree with only some panes, whose neighbours give them their room. Empty if none is left. */
    default Optional<PaneTree> keeping(Predicate<String> kept) {
        if (!(this instanceof Split split)) {
            return Optional.of(this).filter(leaf -> kept.test(((Leaf) leaf).title));
        }
        Optional<PaneTree> first = split.first.keeping(kept);
        Optional<PaneTree> second = split.second.keeping(kept);
        return first.isPresent() && second.isPresent()
                ? Optional.of(new Split(split.direction, split.share, first.get(), second.get()))
                : first.or(() -> second);
    }

    /** This tree with the divider that parts two panes moved. */
    default PaneTree withShare(String one, String other, double share) {
        return this instanceof Split split
                ? new Split(
                        split.direction,
                        split.parts(one, other) ? share : split.share,
                        split.first.withShare(one, other, share),
                        split.second.withShare(one, other, share))
                : this;
    }

    /** Whether two trees have the same splits, whatever their panes and wherever their dividers. */
    default boolean hasShapeOf(PaneTree other) {
        if (this instanceof Split one && other instanceof Split two) {
            return one.direction == two.direction
                    && one.first.hasShapeOf(two.first)
                    && one.second.hasShapeOf(two.second);
        }
        return this instanceof Leaf && other instanceof Leaf;
    }

    /** Where each pane lies, when the tree fills an extent. */
    default Map<String, Extent> extents(Extent all) {
        if (!(this instanceof Split split)) {
            return Map.of(((Leaf) this).title, all);
        }
        boolean beside = split.direction == Direction.BESIDE;
        double x = all.left + split.share * (all.right - all.left);
        double y = all.top + split.share * (all.bottom - all.top);
        Map<String, Extent> extents = new HashMap<>(
                split.first.extents(new Extent(all.left, all.top, beside ? x : all.right, beside ? all.bottom : y)));
        extents.putAll(
                split.second.extents(new Extent(beside ? x : all.left, beside ? all.top : y, all.right, all.bottom)));
        return extents;
    }
}
