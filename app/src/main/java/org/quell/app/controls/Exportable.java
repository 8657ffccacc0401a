package org.quell.app.controls;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Printable;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.pane.FigureView;

/**
 * A figure or a table on the screen. Every {@link FigureView} and {@link TableView} within a named pane is one, so a new
 * pane needs no code to be exported.
 */
public record Exportable(String name, Node node, Node pane) {
    private enum Mark {
        NAME,
        SOURCE,
        CAPTION,
        PENDING
    }

    private record Source(Supplier<Optional<Printable>> printable) {}

    private record Pending(BooleanSupplier is) {}

    /** Makes a node a pane. */
    public static <T extends Node> T pane(String name, T node) {
        node.getProperties().put(Mark.NAME, name);
        return node;
    }

    /** Says what a node exports, where that is not just what it shows. */
    public static void offer(Node node, Supplier<Optional<Printable>> printable) {
        node.getProperties().put(Mark.SOURCE, new Source(printable));
    }

    /** Makes a label the description of its pane's figures. */
    static Label caption(Label label) {
        label.getProperties().put(Mark.CAPTION, true);
        return label;
    }

    /** Says when the figures within a node are still those of an older request. */
    public static void pendingWhile(Node node, BooleanSupplier pending) {
        node.getProperties().put(Mark.PENDING, new Pending(pending));
    }

    /** All that are visible below a node. */
    public static List<Exportable> below(Node root) {
        List<Exportable> found = visible(root)
                .filter(node -> mark(node, Mark.SOURCE).isPresent()
                        || (node instanceof FigureView view
                                && !view.figure().cells().isEmpty())
                        || (node instanceof TableView<?> table
                                && !table.getItems().isEmpty()))
                .flatMap(node ->
                        paneOf(node)
                                .map(pane -> new Exportable(
                                        mark(pane, Mark.NAME).orElseThrow().toString(), node, pane))
                                .stream())
                .sorted(Comparator.comparing(each -> each.node instanceof TableView<?>))
                .toList();
        return found.stream()
                .map(each -> each.node instanceof TableView<?>
                                && found.stream()
                                                .filter(other -> other.pane.equals(each.pane))
                                                .count()
                                        > 1
                        ? new Exportable(each.name + " table", each.node, each.pane)
                        : each)
                .toList();
    }

    public static Optional<Node> paneOf(Node node) {
        return upwards(node).filter(each -> mark(each, Mark.NAME).isPresent()).findFirst();
    }

    /** A node and its ancestors. */
    public static Stream<Node> upwards(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    public boolean isPending() {
        return upwards(node)
                .anyMatch(each ->
                        mark(each, Mark.PENDING).orElse(false) instanceof Pending pending && pending.is.getAsBoolean());
    }

    /** What it shows now, with the limits that it has on the screen; empty if it has been hidden. */
    public Optional<Printable> printable() {
        return node instanceof FigureView view
                ? unadjusted().map(given -> given.adjusted(view.adjustments().get()))
                : unadjusted();
    }

    /** The title of the pane that holds a node. */
    public static Optional<String> paneTitle(Node node) {
        return paneOf(node).flatMap(pane -> mark(pane, Mark.NAME)).map(Object::toString);
    }

    private Optional<Printable> unadjusted() {
        if (!upwards(node).allMatch(Node::isVisible)) {
            return Optional.empty();
        }
        if (mark(node, Mark.SOURCE).orElse(false) instanceof Source source) {
            return source.printable.get();
        }
        Figure figure = node instanceof TableView<?> table
                ? Figure.of(Panel.table("", Tables.text(table)))
                : ((FigureView) node).figure();
        String caption = visible(pane)
                .filter(each -> mark(each, Mark.CAPTION).isPresent())
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining(" "));
        return Optional.of(Printable.of(new Picture.Plain(figure, caption.strip())));
    }

    private static Optional<Object> mark(Node node, Mark mark) {
        return Optional.ofNullable(node.hasProperties() ? node.getProperties().get(mark) : null);
    }

    /** A node and its descendants, as far as they are visible and outside tables. */
    static Stream<Node> visible(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        return node instanceof Parent parent && !(node instanceof TableView<?>)
                ? Stream.concat(
                        Stream.of(node),
                        parent.getChildrenUnmodifiable().stream().flatMap(Exportable::visible))
                : Stream.of(node);
    }
}
