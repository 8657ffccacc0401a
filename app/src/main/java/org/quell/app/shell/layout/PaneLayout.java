package org.quell.app.shell.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.quell.app.extension.Arrangement;
import org.quell.app.shell.layout.PaneTree.Direction;
import org.quell.app.shell.layout.PaneTree.Leaf;
import org.quell.app.shell.layout.PaneTree.Split;

/**
 * Which panes are open, and where. The traces are always among them, no pane is open twice, and the centre is never
 * empty. An edit that would break one of these rules gives the layout unchanged.
 *
 * @param tree every open pane. One that has a window keeps its place here, to return to
 * @param filling the pane that hides the centre's others for now
 * @param windows the panes that have a window of their own
 */
record PaneLayout(PaneTree tree, Optional<String> filling, Map<String, ScreenArea> windows) {
    static final String TRACES = "Traces";

    /** At 1366 × 768 this leaves a plot under the traces just enough height for its axes to be read. */
    static final double TRACES_SHARE = 0.64;

    PaneLayout {
        windows = Map.copyOf(windows);
        List<String> titles = tree.titles();
        if (!titles.contains(TRACES) || Set.copyOf(titles).size() < titles.size()) {
            throw new IllegalArgumentException("A layout holds the traces, and no pane twice");
        }
        if (!titles.containsAll(windows.keySet()) || windows.size() == titles.size()) {
            throw new IllegalArgumentException("Only open panes have windows, and one stays in the centre");
        }
        if (filling.isPresent() && (!tree.has(filling.get()) || windows.containsKey(filling.get()))) {
            throw new IllegalArgumentException("Only a pane of the centre can fill it");
        }
        // A pane that is alone in the centre hides nothing.
        filling = titles.size() - windows.size() > 1 ? filling : Optional.empty();
    }

    static PaneLayout of(PaneTree tree) {
        return new PaneLayout(tree, Optional.empty(), Map.of());
    }

    /** The traces and one other pane. */
    static PaneLayout of(Arrangement arrangement, String pane) {
        PaneLayout two = of(new Leaf(TRACES))
                .placing(pane, arrangement == Arrangement.BESIDE ? Direction.BESIDE : Direction.UNDER, TRACES);
        return switch (arrangement) {
            case STACKED, BESIDE -> two;
            case TRACES -> two.filledBy(TRACES);
            case ANALYSIS -> two.filledBy(pane);
        };
    }

    /** The centre's panes, whether or not one hides the others. */
    PaneTree docked() {
        return tree.keeping(title -> !windows.containsKey(title)).orElseThrow();
    }

    /** What the centre shows. */
    PaneTree centre() {
        return filling.<PaneTree>map(Leaf::new).orElseGet(this::docked);
    }

    boolean shows(String title) {
        return windows.containsKey(title) || centre().has(title);
    }

    /** The arrangement that the centre shows, if it is one of the four simple ones. */
    Optional<Arrangement> arrangement() {
        PaneTree centre = centre();
        if (!(centre instanceof Split split)) {
            return Optional.of(centre.has(TRACES) ? Arrangement.TRACES : Arrangement.ANALYSIS);
        }
        return split.first().equals(new Leaf(TRACES)) && split.second() instanceof Leaf
                ? Optional.of(split.direction() == Direction.UNDER ? Arrangement.STACKED : Arrangement.BESIDE)
                : Optional.empty();
    }

    /** How one pane stands to the traces, as {@code WindowContext.arrangement} tells it. */
    Arrangement arrangementOf(String title) {
        Map<String, PaneTree.Extent> extents = centre().extents(PaneTree.Extent.WHOLE);
        PaneTree.Extent own = extents.get(title);
        PaneTree.Extent traces = extents.get(TRACES);
        if (own != null && extents.size() == 1) {
            return title.equals(TRACES) ? Arrangement.TRACES : Arrangement.ANALYSIS;
        }
        return own != null && traces != null && own.isUnder(traces) ? Arrangement.STACKED : Arrangement.BESIDE;
    }

    /** The centre in a simple arrangement of the traces and a pane. Other panes keep their windows. */
    PaneLayout arranged(Arrangement arrangement, String pane) {
        if (arrangement == Arrangement.TRACES || arrangement == Arrangement.ANALYSIS) {
            return filledBy(arrangement == Arrangement.TRACES ? TRACES : pane);
        }
        PaneLayout unfilled = unfilled();
        if (unfilled.arrangement().equals(Optional.of(arrangement))
                && unfilled.centre().has(pane)) {
            return unfilled;
        }
        PaneLayout simple = of(arrangement, pane);
        for (String title : tree.titles()) {
            ScreenArea area = windows.get(title);
            if (area != null && !simple.tree.has(title)) {
                simple = simple.placing(title, Direction.BESIDE, pane).detaching(title, area);
            }
        }
        return simple;
    }

    /** Shows a pane in the place of an open one. If it is open too, the two change places. */
    PaneLayout replacing(String old, String title) {
        if (!tree.has(old) || (old.equals(TRACES) && !tree.has(title))) {
            return this;
        }
        UnaryOperator<String> swap = each -> each.equals(old) ? title : each.equals(title) ? old : each;
        return new PaneLayout(
                tree.replacing(each -> new Leaf(swap.apply(each))),
                filling.map(swap),
                windows.entrySet().stream()
                        .collect(Collectors.toMap(each -> swap.apply(each.getKey()), Map.Entry::getValue)));
    }

    /** Opens a pane beside or under one of the centre, or moves it there. */
    PaneLayout placing(String title, Direction direction, String neighbour) {
        if (title.equals(neighbour) || !docked().has(neighbour)) {
            return this;
        }
        double share = neighbour.equals(TRACES) && direction == Direction.UNDER ? TRACES_SHARE : 0.5;
        return new PaneLayout(
                without(title)
                        .replacing(each -> each.equals(neighbour)
                                ? new Split(direction, share, new Leaf(neighbour), new Leaf(title))
                                : new Leaf(each)),
                Optional.empty(),
                windowsBut(title));
    }

    /** Whether a pane can leave the centre, or has done so. */
    boolean canLeave(String title) {
        return tree.has(title) && !docked().equals(new Leaf(title));
    }

    boolean canClose(String title) {
        return !title.equals(TRACES) && canLeave(title);
    }

    PaneLayout closing(String title) {
        return canClose(title) ? new PaneLayout(without(title), fillingBut(title), windowsBut(title)) : this;
    }

    /** Gives a pane a window, or moves the one that it has. */
    PaneLayout detaching(String title, ScreenArea area) {
        Map<String, ScreenArea> more = new HashMap<>(windows);
        more.put(title, area);
        return canLeave(title) ? new PaneLayout(tree, fillingBut(title), more) : this;
    }

    /** Returns a pane from its window to the place that it left. */
    PaneLayout docking(String title) {
        return windows.containsKey(title) ? new PaneLayout(tree, Optional.empty(), windowsBut(title)) : this;
    }

    /** Gives the whole centre to a pane, which is opened or returned from its window if need be. */
    PaneLayout filledBy(String title) {
        PaneLayout open = tree.has(title)
                ? this
                : placing(title, Direction.UNDER, docked().titles().get(0));
        return new PaneLayout(open.tree, Optional.of(title), windowsBut(title));
    }

    PaneLayout unfilled() {
        return new PaneLayout(tree, Optional.empty(), windows);
    }

    /** Moves the divider that parts two panes. */
    PaneLayout withShare(String one, String other, double share) {
        return new PaneLayout(tree.withShare(one, other, share), filling, windows);
    }

    private PaneTree without(String title) {
        return tree.keeping(each -> !each.equals(title)).orElseThrow();
    }

    private Optional<String> fillingBut(String title) {
        return filling.filter(each -> !each.equals(title));
    }

    private Map<String, ScreenArea> windowsBut(String title) {
        Map<String, ScreenArea> others = new HashMap<>(windows);
        others.remove(title);
        return others;
    }
}
