package org.quell.viewer.internal.pane;

import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.DoubleDataSet;
import io.fair_acc.dataset.spi.DoubleErrorDataSet;
import java.util.stream.IntStream;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Series;

/** Curves, ribbons and bars as ChartFX's data sets. */
final class LayerDataSets {
    private LayerDataSets() {}

    /** Whether a layer is drawn from a data set, and not by a painter alone. */
    static boolean holds(Layer layer) {
        return layer instanceof Layer.Line || layer instanceof Layer.Ribbon || layer instanceof Layer.Bars;
    }

    /** A ribbon's values are its lower edge, and its height is their upper error. */
    static DataSet of(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return new DoubleDataSet(
                    line.label(), finite(line.x()), finite(line.y()), line.x().size(), false);
        }
        if (layer instanceof Layer.Ribbon ribbon) {
            int count = ribbon.x().size();
            Series heights =
                    Series.of(count, i -> ribbon.high().get(i) - ribbon.low().get(i));
            return new DoubleErrorDataSet(
                    "Spread",
                    finite(ribbon.x()),
                    finite(ribbon.low()),
                    new double[count],
                    finite(heights),
                    count,
                    false);
        }
        Series heights = ((Layer.Bars) layer).heights();
        double[] places = IntStream.range(0, heights.size()).asDoubleStream().toArray();
        return new DoubleDataSet("Bars", places, heights.stream().toArray(), places.length, false);
    }

    private static double[] finite(Series series) {
        return series.stream()
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }
}
