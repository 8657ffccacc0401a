package org.quell.app.controls;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A bar of controls that goes on in further rows when its pane is too narrow for one. */
final class WrappingBar extends HBox {
    private static final PseudoClass WRAPPED = PseudoClass.getPseudoClass("wrapped");
    private static final double ROW_GAP = 3;

    /** A caption takes the rest of its row, and a row of its own if that is less than this. */
    private static final double LEAST_CAPTION_WIDTH = 110;

    WrappingBar(Node... controls) {
        super(controls);
        getStyleClass().add("bar");
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        List<List<Node>> rows = rows(width);
        return rows.size() < 2
                ? super.computePrefHeight(width)
                : snappedTopInset()
                        + snappedBottomInset()
                        + ROW_GAP * (rows.size() - 1)
                        + rows.stream().mapToDouble(row -> height(row, width)).sum();
    }

    @Override
    protected void layoutChildren() {
        List<List<Node>> rows = rows(getWidth());
        pseudoClassStateChanged(WRAPPED, rows.size() > 1);
        if (rows.size() < 2) {
            super.layoutChildren();
            return;
        }
        double y = snappedTopInset();
        for (List<Node> row : rows) {
            double x = snappedLeftInset();
            double height = height(row, getWidth());
            for (Node child : row) {
                double width = width(child, row, getWidth());
                layoutInArea(child, x, y, width, height, 0, Insets.EMPTY, true, false, HPos.LEFT, VPos.CENTER);
                x += width + getSpacing();
            }
            y += height + ROW_GAP;
        }
    }

    private List<List<Node>> rows(double width) {
        List<Node> children = getManagedChildren();
        if (width < 0 || needed(children) <= room(width)) {
            return List.of(children);
        }
        List<List<Node>> rows = new ArrayList<>();
        int first = 0;
        for (int next = 1; next < children.size(); next++) {
            // A label stays with the control that it names.
            int end = Math.min(
                    children.size(),
                    next + (children.get(next) instanceof Label && !grows(children.get(next)) ? 2 : 1));
            if (needed(children.subList(first, end)) > room(width)) {
                rows.add(children.subList(first, next));
                first = next;
            }
        }
        rows.add(children.subList(first, children.size()));
        return rows;
    }

    private double room(double width) {
        return width - snappedLeftInset() - snappedRightInset();
    }

    private double needed(List<Node> row) {
        return row.stream().mapToDouble(this::needed).sum() + getSpacing() * (row.size() - 1);
    }

    private double needed(Node child) {
        if (!grows(child)) {
            return snapSizeX(child.prefWidth(-1));
        }
        return child instanceof Label caption && !caption.getText().isEmpty()
                ? LEAST_CAPTION_WIDTH
                : snapSizeX(child.minWidth(-1));
    }

    private double width(Node child, List<Node> row, double barWidth) {
        double spare = Math.max(0, room(barWidth) - needed(row));
        double share =
                grows(child) ? spare / row.stream().filter(WrappingBar::grows).count() : 0;
        return Math.min(room(barWidth), needed(child) + share);
    }

    private double height(List<Node> row, double barWidth) {
        return row.stream()
                .mapToDouble(child -> snapSizeY(child.prefHeight(width(child, row, barWidth))))
                .max()
                .orElse(0);
    }

    private static boolean grows(Node child) {
        return getHgrow(child) == Priority.ALWAYS;
    }
}
