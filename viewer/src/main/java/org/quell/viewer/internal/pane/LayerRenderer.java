package org.quell.viewer.internal.pane;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.BasicDataSetRenderer;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.DataSetError;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import javafx.scene.canvas.GraphicsContext;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.paint.AxisPainter;
import org.quell.viewer.internal.paint.CurvePainter;
import org.quell.viewer.internal.paint.LayerPainter;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.paint.PanelLayout;
import org.quell.viewer.internal.paint.Plot;

/**
 * Draws a chart's layers in order. Curves, ribbons and bars come from its data sets, through its axes. Traces and
 * rasters go to Quell's painters, because ChartFX's reduction would lose spikes and lines one bin wide.
 */
final class LayerRenderer extends BasicDataSetRenderer {
    private final CanvasSurface surface;
    private Optional<Content> content = Optional.empty();
    private List<Layer> held = List.of();
    private Ink stroke = Ink.TEXT;

    /** A part whose area starts at the chart's own origin. */
    private record Content(PanelLayout.Part part, Palette palette, boolean titled, double scale) {}

    LayerRenderer(CanvasSurface surface) {
        this.surface = surface;
        setShowInLegend(false);
        setDrawMarker(false);
        // A velocity profile doubles back.
        setAssumeSortedData(false);
    }

    /** Whether that changes what is drawn. */
    boolean show(PanelLayout.Part part, Palette palette, boolean titled, double scale) {
        Plot plot = part.plot();
        Box area = new Box(0, 0, plot.area().width(), plot.area().height());
        Optional<Content> shown = Optional.of(new Content(
                new PanelLayout.Part(
                        new Plot(withoutIndicators(plot.panel()), area, area, plot.x(), plot.y()),
                        part.across(),
                        part.upward(),
                        part.lowest()),
                palette,
                titled,
                scale));
        if (shown.equals(content)) {
            return false;
        }
        content = shown;
        List<Layer> curves =
                plot.panel().layers().stream().filter(LayerDataSets::holds).toList();
        if (!curves.equals(held)) {
            held = curves;
            getDatasets().setAll(curves.stream().map(LayerDataSets::of).toList());
        }
        return true;
    }

    /** An indicator leaves nothing to draw here, unless it has a label. */
    private static Panel withoutIndicators(Panel panel) {
        List<Layer> layers = panel.layers().stream()
                .filter(layer -> !(layer instanceof Layer.Shade shade
                        && Indicators.shows(shade)
                        && shade.label().isEmpty()))
                .toList();
        return new Panel(panel.title(), panel.x(), panel.y(), layers, panel.bar(), panel.equalScales());
    }

    @Override
    public void updateAxisRange(Axis axis, AxisRange range) {
        // The figure gives the limits.
    }

    @Override
    public void render() {
        content.ifPresent(this::render);
    }

    private void render(Content shown) {
        updateAxes();
        updateCachedVariables();
        surface.beginFrame(shown.scale);
        Plot plot = shown.part.plot();
        new AxisPainter(surface, shown.palette).grid(shown.part);
        LayerPainter painter = new LayerPainter(plot, surface, shown.palette);
        Iterator<DataSetNode> sets = getDatasetNodes().iterator();
        for (Layer layer : plot.panel().layers()) {
            if (LayerDataSets.holds(layer)) {
                render(layer, sets.next(), shown);
            } else if (layer instanceof Layer.Shade shade && Indicators.shows(shade)) {
                painter.paintLabel(shade);
            } else {
                painter.paint(layer);
            }
        }
        if (shown.titled) {
            painter.paintTitle();
        }
        surface.endFrame();
    }

    private void render(Layer layer, DataSetNode node, Content shown) {
        DataSet data = node.getDataSet();
        IntToDoubleFunction x = i -> xAxis.getDisplayPosition(data.get(DataSet.DIM_X, i));
        IntToDoubleFunction y = i -> yAxis.getDisplayPosition(data.get(DataSet.DIM_Y, i));
        if (layer instanceof Layer.Line line) {
            stroke = line.ink();
            render(getChart().getCanvas().getGraphicsContext2D(), data, node);
        } else if (layer instanceof Layer.Ribbon ribbon && data instanceof DataSetError spread) {
            curves(shown)
                    .ribbon(
                            data.getDataCount(),
                            x,
                            y,
                            i -> yAxis.getDisplayPosition(
                                    data.get(DataSet.DIM_Y, i) + spread.getErrorPositive(DataSet.DIM_Y, i)),
                            shown.palette.colour(ribbon.ink(), ribbon.opacity()));
        } else if (layer instanceof Layer.Bars bars) {
            curves(shown).bars(data.getDataCount(), x, y, bars.ink());
        }
    }

    @Override
    protected void drawPolyLine(GraphicsContext graphics, DataSetNode node, double[] x, double[] y, int count) {
        content.ifPresent(shown -> curves(shown).stroke(x, y, count, stroke));
    }

    private CurvePainter curves(Content shown) {
        return new CurvePainter(shown.part.plot(), surface, shown.palette);
    }
}
