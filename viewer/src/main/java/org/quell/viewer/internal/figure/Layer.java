package org.quell.viewer.internal.figure;

import java.util.List;
import org.quell.statistics.internal.Bins;

/** Something drawn in a panel, in the units of its axes. An empty label is not drawn. */
public sealed interface Layer {
    /** A curve, broken where a value is missing. Its label goes in the legend. */
    record Line(String label, Series x, Series y, Ink ink) implements Layer {}

    /** The area between two curves, such as a spread. */
    record Ribbon(Series x, Series low, Series high, Ink ink, double opacity) implements Layer {}

    /** A remark in the top left corner, where there is room for it. */
    record Note(String text) implements Layer {}

    /** Named peaks of a curve. Where there is no room for all labels, the earlier ones are written. */
    record Peaks(List<Peak> peaks) implements Layer {}

    /** One of {@link Peaks}: one or more places under one label. */
    record Peak(String label, Series x, Series y, Ink ink) {}

    /** Bars from zero, at each whole x from 0. */
    record Bars(Series heights, Ink ink) implements Layer {}

    /**
     * Cells coloured by the panel's bar. The edges ascend, and are one more than the cells along each axis.
     *
     * @param values row by row, x running fastest
     * @param missing the ink of a NaN
     */
    record Grid(Series xEdges, Series yEdges, Series values, Ink missing) implements Layer {
        public double get(int x, int y) {
            return values.get(y * (xEdges.size() - 1) + x);
        }
    }

    /** Panels that divide this one's area from the top down, and share its title, its x axis and its bar. */
    record Strips(List<Panel> panels) implements Layer {}

    /**
     * Named ranges of x, which stand above the panel.
     *
     * @param merged whether all share one row, which is divided where several are present; otherwise each has a row
     */
    record Lanes(List<Lane> lanes, boolean merged) implements Layer {
        /** The lanes of each row, from the top. */
        public List<List<Lane>> rows() {
            return merged && !lanes.isEmpty()
                    ? List.of(lanes)
                    : lanes.stream().map(List::of).toList();
        }
    }

    /** One of {@link Lanes}, with its ranges' starts and ends. */
    record Lane(String label, Ink ink, Series from, Series to) {}

    /** A ring round a place. */
    record Ring(double x, double y, Ink ink) {}

    /** One shape at each of some places, whatever the panel's bar. */
    record Symbols(Series x, Series y, Shape shape, Ink ink) implements Layer {}

    /** The shapes of {@link Symbols}. */
    enum Shape {
        TRIANGLE,
        RING,
        CROSS
    }

    /** Text in columns, under a row of headings. It takes the place of its panel's axes. */
    record Table(List<List<String>> rows) implements Layer {}

    /** A tint over a range of x. */
    record Shade(String label, double from, double to, Ink ink) implements Layer {}

    /** Markers along x. */
    record Pins(List<Pin> pins) implements Layer {}

    /** One of {@link Pins}: a line, or a range if its ends differ. It lies on some tracks, in order, or with none on all. */
    record Pin(String label, double from, double to, List<Integer> tracks, boolean selected) {
        /** A label for a whole track, which has no time and so no line. */
        public static Pin ofTrack(String label, int track, boolean selected) {
            return new Pin(label, Double.NaN, Double.NaN, List.of(track), selected);
        }

        public boolean hasTime() {
            return !Double.isNaN(from);
        }
    }

    /** Places, coloured by the panel's bar. */
    record Points(List<Point> points, List<Ring> rings) implements Layer {}

    /** One of {@link Points}. It is hollow if its value is NaN. */
    record Point(String label, double x, double y, double value, boolean selected) {}

    /**
     * Waveforms on a y axis that runs downwards. Bin {@code i} is centred on {@code firstX + i * binWidth}. They are
     * wiggles, unless the panel has a colour bar.
     */
    record Traces(double firstX, double binWidth, List<Track> tracks, TrackPlaces places) implements Layer {
        /** These traces with every full scale multiplied, as a wider colour bar needs. */
        public Traces stretched(double factor) {
            return new Traces(
                    firstX,
                    binWidth,
                    tracks.stream()
                            .map(track -> new Track(
                                    track.name, track.bins, track.centre, track.fullScale * factor, track.ink))
                            .toList(),
                    places);
        }
    }

    /** One of {@link Traces}: {@code centre + fullScale} reaches half a track up, or the colour bar's end. */
    record Track(String name, Bins bins, double centre, double fullScale, Ink ink) {}
}
