package org.quell.viewer.internal.pane;

import io.fair_acc.chartfx.axes.AxisLabelOverlapPolicy;
import io.fair_acc.chartfx.axes.AxisTransform;
import io.fair_acc.chartfx.axes.LogAxisType;
import io.fair_acc.chartfx.axes.spi.AbstractAxis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.TickMark;
import io.fair_acc.chartfx.axes.spi.transforms.DefaultAxisTransform;
import io.fair_acc.chartfx.utils.FXUtils;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.paint.AxisMarks;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.paint.Surface;
import org.quell.viewer.internal.paint.Ticks;

/** A ChartFX axis that is given its limits and its ticks, so that they are those of an exported page. */
final class TickAxis extends AbstractAxis {
    private static final long serialVersionUID = 1;

    private final AxisTransform transform = new DefaultAxisTransform(this);
    private AxisMarks marks = new AxisMarks(Axis.linear("", "", 0, 1), List.of(), List.of(), false);
    private double thickness;

    /** An axis whose labels may reach {@code overhang} beyond its ends. */
    TickAxis(double overhang) {
        super(0, 1);
        getStyleClass().clear();
        getCanvas().setCache(false);
        setAxisPadding(overhang);
        setOverlapPolicy(AxisLabelOverlapPolicy.DO_NOTHING);
        // The panel's outline is the pixel outside the data, and the ticks start on it.
        setTickMarkGap(0);
        setTickLength(AxisMarks.TICK);
        setMinorTickLength(AxisMarks.MINOR_TICK);
        setTickLabelGap(AxisMarks.LABEL_GAP);
        getTickLabelStyle().setFont(Font.font(Surface.FONT_SIZE));
        getTickLabelStyle().setStroke(Color.TRANSPARENT);
        getAxisLabel().setVisible(false);
    }

    void show(AxisMarks shown, double newThickness, Palette palette) {
        Color muted = CanvasSurface.colour(palette.colour(Ink.MUTED));
        if (!muted.equals(getTickLabelStyle().getFill())) {
            getTickLabelStyle().setFill(muted);
            getMajorTickStyle().setStroke(muted);
            getMinorTickStyle().setStroke(muted);
        }
        if (newThickness != thickness) {
            thickness = newThickness;
            requestAxisLayout();
        }
        if (!shown.equals(marks)) {
            marks = shown;
            Axis axis = shown.axis();
            getTickLabelStyle().setRotate(shown.upright() ? -90 : 0);
            set(axis.low(), axis.high());
            invertAxis(axis.start() > axis.end());
            invalidateTickLabels.run();
        }
    }

    @Override
    public double getDisplayPosition(double value) {
        double fraction = marks.axis().fraction(value);
        return getLength() * (getSide().isHorizontal() ? fraction : 1 - fraction);
    }

    @Override
    public double getValueForDisplay(double position) {
        double share = position / getLength();
        return marks.axis().value(getSide().isHorizontal() ? share : 1 - share);
    }

    @Override
    public boolean isLogAxis() {
        return marks.axis().isLogarithmic();
    }

    @Override
    public LogAxisType getLogAxisType() {
        return isLogAxis() ? LogAxisType.LOG10_SCALE : LogAxisType.LINEAR_SCALE;
    }

    @Override
    public AxisTransform getAxisTransform() {
        return transform;
    }

    @Override
    public double computePreferredTickUnit(double axisLength) {
        return 1;
    }

    /** ChartFX's style sheet needs Modena's colours, and reading it slows the start. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }

    @Override
    protected AxisRange autoRange(double low, double high, double length, double labelSize) {
        return computeRange(low, high, length, labelSize);
    }

    @Override
    protected AxisRange computeRange(double low, double high, double length, double labelSize) {
        return new AxisRange(low, high, length, calculateNewScale(length, low, high), 1);
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
        marks.major().forEach(tick -> values.add(tick.value()));
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList values) {
        marks.minor().forEach(value -> values.add(value.doubleValue()));
    }

    @Override
    protected void updateMajorTickMarks(AxisRange range) {
        List<Ticks.Tick> ticks = marks.major();
        List<TickMark> drawn = FXUtils.sizedList(getTickMarks(), ticks.size(), () -> new TickMark(getTickLabelStyle()));
        for (int index = 0; index < ticks.size(); index++) {
            drawn.get(index).setValue(ticks.get(index).value(), ticks.get(index).label());
        }
    }

    /** Whole pixels keep the labels sharp, and the ticks on the grid's lines. */
    @Override
    protected void updateTickMarkPositions(List<TickMark> ticks) {
        ticks.forEach(tick -> tick.setPosition(
                Math.max(0, Math.min(getLength() - 1, Math.floor(getDisplayPosition(tick.getValue()))))));
    }

    @Override
    protected void updateTickLabelAlignment() {
        if (getTickLabelRotation() == 0) {
            super.updateTickLabelAlignment();
        } else {
            getTickLabelStyle().setTextAlignment(TextAlignment.RIGHT);
            getTickLabelStyle().setTextOrigin(VPos.CENTER);
        }
    }

    @Override
    protected void drawAxisLine(GraphicsContext graphics, double length, double width, double height) {
        // The panel's outline is the axis's line.
    }

    /** ChartFX works out where the labels go while it measures the axis, so it measures even though the size is given. */
    @Override
    protected double computePrefHeight(double width) {
        double measured = super.computePrefHeight(width);
        return getSide().isHorizontal() ? thickness : measured;
    }

    @Override
    protected double computePrefWidth(double height) {
        double measured = super.computePrefWidth(height);
        return getSide().isHorizontal() ? measured : thickness;
    }
}
