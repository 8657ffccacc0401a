package org.quell.app.shell.layout;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.StackPane;
import org.quell.app.controls.Dividers;
import org.quell.app.shell.layout.PaneTree.Direction;
import org.quell.app.shell.layout.PaneTree.Split;

/** The centre's frames, with dividers between them. */
final class PaneSplits {
    private final Arranger arranger;
    private final Supplier<PaneFrame> newFrame;
    private final StackPane box = new StackPane();

    // In the order of the tree's panes and splits. Frames beyond its panes wait for a later layout.
    private final List<PaneFrame> frames = new ArrayList<>();
    private final List<SplitPane> splits = new ArrayList<>();
    private final List<Dividers> dividers = new ArrayList<>();
    private Optional<PaneTree> shown = Optional.empty();

    PaneSplits(Arranger arranger, Supplier<PaneFrame> newFrame) {
        this.arranger = arranger;
        this.newFrame = newFrame;
        box.setMinSize(0, 0);
    }

    Node node() {
        return box;
    }

    List<PaneFrame> frames() {
        return frames.subList(0, shown.map(tree -> tree.titles().size()).orElse(0));
    }

    /** Shows a tree, and says whether the frames had to be put together anew. */
    boolean show(PaneTree tree, Function<String, PaneContent> panes) {
        boolean reshaped = shown.filter(tree::hasShapeOf).isEmpty();
        shown = Optional.of(tree);
        List<String> titles = tree.titles();
        if (reshaped) {
            while (frames.size() < titles.size()) {
                frames.add(newFrame.get());
            }
            splits.forEach(split -> split.getItems().clear());
            splits.clear();
            dividers.clear();
            box.getChildren().setAll(List.of(build(tree, frames.iterator())));
        }
        for (int index = 0; index < titles.size(); index++) {
            frames.get(index).show(panes.apply(titles.get(index)));
        }
        for (int index = 0; index < dividers.size(); index++) {
            dividers.get(index).move(0, tree.splits().get(index).share());
        }
        return reshaped;
    }

    private Node build(PaneTree tree, Iterator<PaneFrame> unused) {
        if (!(tree instanceof Split split)) {
            return unused.next().node();
        }
        int index = splits.size();
        SplitPane pane = new SplitPane();
        pane.setOrientation(split.direction() == Direction.UNDER ? Orientation.VERTICAL : Orientation.HORIZONTAL);
        splits.add(pane);
        dividers.add(new Dividers(pane, positions -> dragged(index, positions[0]), split.share()));
        pane.getItems().setAll(build(split.first(), unused), build(split.second(), unused));
        return pane;
    }

    private void dragged(int index, double share) {
        Split split = shown.orElseThrow().splits().get(index);
        arranger.set(arranger.layout()
                .get()
                .withShare(
                        split.first().titles().get(0), split.second().titles().get(0), share));
    }
}
