package org.quell.viewer.internal.pane;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.dataset.events.ChartBits;
import java.util.List;
import java.util.OptionalDouble;
import javafx.geometry.Insets;
import org.jspecify.annotations.Nullable;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.paint.AxisMarks;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.paint.PanelLayout;
import org.quell.viewer.internal.paint.Plot;

/** One panel or strip on the screen. It is placed so that its data lie exactly where the figure's layout has them. */
final class PanelChart extends XYChart {
    /** How far half of a label may reach beyond the end of an axis. */
    private static final double OVERHANG_X = 60;

    private static final double OVERHANG_Y = 10;
    private static final double LABEL_ROW = 22;

    private final TickAxis across;
    private final TickAxis upward;
    private final LayerRenderer renderer;
    private final Indicators indicators = new Indicators(this);

    PanelChart() {
        this(new TickAxis(OVERHANG_X), new TickAxis(OVERHANG_Y));
    }

    private PanelChart(TickAxis across, TickAxis upward) {
        super(across, upward);
        this.across = across;
        this.upward = upward;
        renderer = new LayerRenderer(new CanvasSurface(getCanvas()));
        getRenderers().setAll(List.of(renderer));
        // The theme's rules for JavaFX's own charts would add padding.
        getStyleClass().clear();
        getAxesAndCanvasPane().getStyleClass().clear();
        getAxesAndCanvasPane().setPadding(new Insets(OVERHANG_Y, OVERHANG_X, 0, 0));
        getPlotBackground().getStyleClass().clear();
        getCanvas().setCache(false);
        // The title and the legend are laid out with the figure, as on a page.
        getTitleLegendPane().remove(getTitleLabel(), getLegend().getNode());
        getMenuPane().setTop(null);
        getMenuPane().setFocusTraversable(false);
        getPlotArea().setFocusTraversable(false);
        setManaged(false);
        // A gesture changes every panel of a quantity, so the figure's view takes the mouse.
        setMouseTransparent(true);
    }

    void show(PanelLayout.Part part, boolean titled, Palette palette, double scale) {
        Plot plot = part.plot();
        Box area = plot.area();
        double left = Math.ceil(Math.max(OVERHANG_X, area.left() - plot.cell().left()));
        double below =
                part.lowest() && part.across().upright() ? Math.ceil(plot.cell().bottom() - area.bottom()) : LABEL_ROW;
        across.show(
                part.lowest() ? part.across() : new AxisMarks(plot.x(), List.of(), List.of(), false), below, palette);
        upward.show(part.upward(), left, palette);
        resizeRelocate(
                area.left() - left,
                area.top() - OVERHANG_Y,
                left + area.width() + OVERHANG_X,
                OVERHANG_Y + area.height() + below);
        indicators.show(plot.panel(), palette);
        if (renderer.show(part, palette, titled, scale)) {
            fireInvalidated(ChartBits.ChartCanvas);
        }
    }

    void showCursor(OptionalDouble x) {
        indicators.showCursor(x);
    }

    /** ChartFX would wait for the end of a pulse, which a snapshot or a window that is not yet shown does not have. */
    void draw() {
        runPreLayout();
        layout();
        runPostLayout();
    }

    /** ChartFX's style sheet needs Modena's colours, and reading it slows the start. */
    @Override
    public @Nullable String getUserAgentStylesheet() {
        return null;
    }

    @Override
    public void updateAxisRange() {
        // The figure gives the limits.
    }

    /** ChartFX's own grid fills patterned rectangles, which are slow without a graphics card. */
    @Override
    protected void redrawCanvas() {
        renderer.render();
    }
}
