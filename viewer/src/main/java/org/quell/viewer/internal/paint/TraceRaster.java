package org.quell.viewer.internal.paint;

import java.util.Arrays;
import java.util.Optional;
import org.quell.statistics.internal.Bins;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.TrackPlaces;

/** Draws waveforms straight into pixels. Every column shows the extremes that fall in it, so no spike is lost. */
final class TraceRaster {
    /** How far a wiggle may stray, in half tracks, before it is cut off. */
    private static final double CLIP = 1.8;

    /** In logical pixels: about 0.4 pt, which is what journals ask for at least. */
    private static final double PRINTED_STROKE = 0.6;

    private static final int HATCH_PIXELS = 8;

    private final Plot plot;
    private final Palette palette;
    private final double stroke;
    private final int columns;
    private final int rows;

    TraceRaster(Plot plot, Palette palette, double scale) {
        this.plot = plot;
        this.palette = palette;
        stroke = scale > 2 ? PRINTED_STROKE * scale : scale;
        columns = Math.max(1, (int) Math.round(plot.area().width() * scale));
        rows = Math.max(1, (int) Math.round(plot.area().height() * scale));
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    void draw(Layer.Traces traces, int[] pixels) {
        Arrays.fill(pixels, 0, columns * rows, palette.colour(Ink.GROUND));
        double first = columns * plot.x().fraction(traces.firstX());
        double pitch = columns * traces.binWidth() / (plot.x().end() - plot.x().start());
        Optional<ColourMap> map = plot.panel().bar().map(bar -> palette.map(bar.ramp()));
        Columns extremes = new Columns(columns);
        TrackPlaces places = traces.places();
        Image image = new Image();
        if (map.isEmpty()) {
            shadeGaps(traces, first, pitch, pixels);
        }
        for (int index = 0; index < traces.tracks().size(); index++) {
            Layer.Track track = traces.tracks().get(index);
            gather(track, first, pitch, extremes);
            if (map.isPresent()) {
                image.draw(firstRow(places, index), endRow(places, index), extremes, map.get(), pixels);
            } else {
                wiggle(
                        rowOf(places.y(index, 0)),
                        rowOf(places.y(index, 0.5)),
                        extremes,
                        palette.colour(track.ink()),
                        pixels);
            }
        }
        if (map.isPresent()) {
            shadeGaps(traces, first, pitch, pixels);
        }
    }

    private void gather(Layer.Track track, double first, double pitch, Columns extremes) {
        Bins bins = track.bins();
        double gain = 1 / track.fullScale();
        if (pitch <= 1 && bins.nextGap(0) < 0) {
            extremes.fill(bins, first, pitch, track.centre(), gain);
            return;
        }
        extremes.clear();
        int end = (int) Math.min(bins.size(), (columns - first) / pitch + 2);
        for (int bin = (int) Math.max(0, -first / pitch - 1); bin < end; bin++) {
            double low = (bins.min(bin) - track.centre()) * gain;
            double high = (bins.max(bin) - track.centre()) * gain;
            extremes.add(first + bin * pitch, low, high, false);
        }
    }

    private void shadeGaps(Layer.Traces traces, double first, double pitch, int[] pixels) {
        int colour = palette.colour(Ink.GAP);
        for (int index = 0; index < traces.tracks().size(); index++) {
            Bins bins = traces.tracks().get(index).bins();
            int top = firstRow(traces.places(), index);
            int bottom = endRow(traces.places(), index);
            int bin = bins.nextGap(0);
            while (bin >= 0) {
                int end = bin + 1;
                while (bins.nextGap(end) == end) {
                    end++;
                }
                int left = (int) Math.max(0, Math.floor(first + (bin - 0.5) * pitch));
                int right = (int) Math.min(columns, Math.ceil(first + (end - 0.5) * pitch));
                for (int row = top; left < right && row < bottom; row++) {
                    Arrays.fill(pixels, row * columns + left, row * columns + right, colour);
                    // Hatching tells a wide gap from any colour of the image.
                    for (int x = left + (HATCH_PIXELS - (left + row) % HATCH_PIXELS);
                            right - left > 3 * HATCH_PIXELS && x < right;
                            x += HATCH_PIXELS) {
                        pixels[row * columns + x] = palette.colour(Ink.MUTED);
                    }
                }
                bin = bins.nextGap(end);
            }
        }
    }

    private void wiggle(double middle, double foot, Columns extremes, int colour, int[] pixels) {
        double half = foot - middle;
        // In print a column is far thinner than the stroke, so a steep line takes in its neighbours.
        int reach = (int) (stroke / 2.2);
        for (int column = 0; column < columns; column++) {
            if (extremes.has(column)) {
                double high = extremes.high(column);
                double low = extremes.low(column);
                for (int near = Math.max(0, column - reach);
                        reach > 0 && near <= Math.min(columns - 1, column + reach);
                        near++) {
                    high = Math.max(high, extremes.high(near));
                    low = Math.min(low, extremes.low(near));
                }
                double top = within(middle - half * clip(high) - stroke / 2, 0, rows);
                double bottom = within(middle - half * clip(low) + stroke / 2, 0, rows);
                if (top < bottom) {
                    strokeColumn(column, top, bottom, colour, pixels);
                }
            }
        }
    }

    /** Only the two ends cover part of a pixel. */
    private void strokeColumn(int column, double top, double bottom, int colour, int[] pixels) {
        int firstRow = (int) top;
        int lastRow = Math.min(rows - 1, (int) bottom);
        int at = firstRow * columns + column;
        int end = lastRow * columns + column;
        if (at == end) {
            pixels[at] = ColourMap.blend(pixels[at], colour, bottom - top);
            return;
        }
        pixels[at] = ColourMap.blend(pixels[at], colour, firstRow + 1 - top);
        for (int inside = at + columns; inside < end; inside += columns) {
            pixels[inside] = colour;
        }
        pixels[end] = ColourMap.blend(pixels[end], colour, bottom - lastRow);
    }

    private static double clip(double value) {
        return within(value, -CLIP, CLIP);
    }

    /** These branches are almost never taken, so they cost less than Math.min and Math.max. */
    private static double within(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }

    private double rowOf(double y) {
        return rows * (1 - plot.y().fraction(y));
    }

    private int firstRow(TrackPlaces places, int track) {
        return (int) Math.max(0, Math.min(rows - 1, Math.round(rowOf(places.top(track)))));
    }

    /** A track has at least one row, unless it lies beyond the axis's limits. */
    private int endRow(TrackPlaces places, int track) {
        double bottom = rowOf(places.bottom(track));
        return bottom <= 0 || rowOf(places.top(track)) >= rows
                ? 0
                : (int) Math.min(rows, Math.max(firstRow(places, track) + 1, Math.round(bottom)));
    }

    /** Where several tracks share a row of pixels, the strongest value wins. */
    private final class Image {
        private final double[] strongest = new double[columns];
        private int lastRow = -1;

        void draw(int row, int endRow, Columns extremes, ColourMap map, int[] pixels) {
            if (row >= endRow) {
                return;
            }
            if (row != lastRow) {
                Arrays.fill(strongest, -1);
                lastRow = row;
            }
            for (int column = 0; column < columns; column++) {
                if (extremes.has(column)) {
                    double low = extremes.low(column);
                    double high = extremes.high(column);
                    double value = high > -low ? high : low;
                    if (Math.abs(value) > strongest[column]) {
                        strongest[column] = Math.abs(value);
                        pixels[row * columns + column] = map.at((value + 1) / 2);
                    }
                }
            }
            for (int copy = row + 1; copy < endRow; copy++) {
                System.arraycopy(pixels, row * columns, pixels, copy * columns, columns);
            }
        }
    }
}
