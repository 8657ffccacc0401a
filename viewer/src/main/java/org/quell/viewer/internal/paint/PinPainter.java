package org.quell.viewer.internal.paint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.TrackPlaces;

/** Draws markers, and the labels of tracks. A crowd of markers becomes ticks, whose number the panel's size bounds. */
final class PinPainter {
    private static final double LEAST_PIXELS_A_PIN = 3;
    private static final double TICK_PIXELS = 5;
    private static final double BAR_PIXELS = 4;
    private static final int MOST_LABEL_CHARACTERS = 40;
    private static final int MOST_LABELS = 150;
    private static final double TRACK_LABEL_PIXELS = 10;
    /** The share of the width that the labels of close tracks may take, side by side. */
    private static final double TRACK_LABELS_SHARE = 0.3;

    private final Plot plot;
    private final Box area;
    private final Surface surface;
    private final Palette palette;
    private final Flags flags;
    private final TrackPlaces places;

    /** Writes a label in the first of some rows, from {@code top} down, that is free. */
    interface Flags {
        void flag(String label, double x, double top, int rows, Ink ink);
    }

    PinPainter(Plot plot, Surface surface, Palette palette, Flags flags) {
        this.plot = plot;
        this.area = plot.area();
        this.surface = surface;
        this.palette = palette;
        this.flags = flags;
        places = TrackPlaces.of(plot.panel());
    }

    void paint(List<Layer.Pin> all) {
        labelTracks(all.stream().filter(pin -> !pin.hasTime()).toList());
        List<Layer.Pin> pins = all.stream().filter(Layer.Pin::hasTime).toList();
        double most = area.width() / LEAST_PIXELS_A_PIN;
        List<Layer.Pin> selected = pins.stream().filter(Layer.Pin::selected).toList();
        List<Layer.Pin> others = pins.stream().filter(pin -> !pin.selected()).toList();
        List<Layer.Pin> detailed = new ArrayList<>();
        for (List<Layer.Pin> group : List.of(others, selected)) {
            if (group.size() > most) {
                ticks(group);
            } else {
                group.forEach(this::pin);
                detailed.addAll(0, group);
            }
        }
        detailed.stream().limit(MOST_LABELS).forEach(this::label);
    }

    /** Writes labels at the tracks' right ends, the selected first. Those that find no room are left out. */
    private void labelTracks(List<Layer.Pin> labels) {
        List<Box> taken = new ArrayList<>();
        for (Layer.Pin label : labels.stream()
                .sorted(Comparator.comparing(pin -> !pin.selected()))
                .toList()) {
            double y = plot.pixelY(places.y(label.tracks().get(0), 0));
            if (y < area.top() || y > area.bottom()) {
                continue;
            }
            double width = surface.textWidth(label.label()) + 6;
            double top = Math.max(area.top(), Math.min(area.bottom() - TRACK_LABEL_PIXELS, y - TRACK_LABEL_PIXELS / 2));
            double right = area.right();
            for (Box other : taken) {
                right = other.overlaps(new Box(right - width, top, width, TRACK_LABEL_PIXELS)) ? other.left() : right;
            }
            Box box = new Box(right - width, top, width, TRACK_LABEL_PIXELS);
            if ((right == area.right() || area.right() - box.left() <= TRACK_LABELS_SHARE * area.width())
                    && taken.stream().noneMatch(box::overlaps)) {
                taken.add(box);
                surface.fill(box, palette.colour(Ink.GROUND, 0.9));
                surface.text(
                        label.label(),
                        box.left() + 3,
                        box.centreY(),
                        palette.colour(label.selected() ? Ink.SELECTION : Ink.TEXT));
            }
        }
    }

    private void pin(Layer.Pin pin) {
        double left = pixel(pin.from());
        double right = pixel(pin.to());
        for (Box band : bands(pin)) {
            if (pin.to() > pin.from()) {
                double bar = Math.min(BAR_PIXELS, band.height() / 3);
                surface.fill(new Box(left, band.top(), right - left, band.height()), palette.colour(ink(pin), 0.08));
                surface.fill(new Box(left, band.top(), right - left, bar), palette.colour(ink(pin), 0.75));
                edge(pin, right, band);
            }
            edge(pin, left, band);
        }
    }

    private void edge(Layer.Pin pin, double x, Box band) {
        int solid = palette.colour(ink(pin));
        if (!pin.tracks().isEmpty()) {
            double width = pin.selected() ? 3 : 2;
            surface.fill(new Box(x - 1, band.top(), width, band.height()), solid);
            return;
        }
        // Solid only at its ends, so that it does not hide the arrival that it marks.
        double end = Math.min(Frames.LINE, band.height() / 4);
        double reach = pin.selected() ? 1 : 0;
        surface.fill(new Box(x, band.top(), 1, band.height()), palette.colour(ink(pin), pin.selected() ? 1 : 0.3));
        surface.fill(new Box(x - reach, band.top(), 1 + 2 * reach, end), solid);
        surface.fill(new Box(x - reach, band.bottom() - end, 1 + 2 * reach, end), solid);
    }

    private void label(Layer.Pin pin) {
        String text = pin.label().strip().replaceAll("\\s+", " ");
        if (text.codePointCount(0, text.length()) > MOST_LABEL_CHARACTERS) {
            text = text.substring(0, text.offsetByCodePoints(0, MOST_LABEL_CHARACTERS - 1)) + "…";
        }
        if (pin.tracks().isEmpty()) {
            double top = area.top() + (pin.to() > pin.from() ? BAR_PIXELS : 0);
            flags.flag(text, Math.max(area.left(), pixel(pin.from()) + 2), top, 3, ink(pin));
        } else {
            // Before the pick, where it covers noise rather than the arrival.
            double top = Math.max(
                    area.top(),
                    Math.min(area.bottom() - Frames.LINE, bands(pin).get(0).top()));
            flags.flag(text, Math.max(area.left(), pixel(pin.from()) - surface.textWidth(text) - 10), top, 1, ink(pin));
        }
    }

    /** Marks the pixel columns that hold a marker: on each track, and along the top for those on all of them. */
    private void ticks(List<Layer.Pin> pins) {
        Map<Integer, BitSet> columns = new TreeMap<>();
        for (Layer.Pin pin : pins) {
            int from = (int) Math.max(0, pixel(pin.from()));
            int to = (int) Math.max(from, pixel(pin.to())) + 1;
            for (int track : pin.tracks().isEmpty() ? List.of(-1) : pin.tracks()) {
                columns.computeIfAbsent(track, key -> new BitSet()).set(from, to);
            }
        }
        int colour = palette.colour(ink(pins.get(0)));
        columns.forEach((track, taken) -> {
            Box band = track < 0 ? area : band(track, track);
            double height = Math.min(TICK_PIXELS, band.height() / 2);
            for (int from = taken.nextSetBit(0); from >= 0; from = taken.nextSetBit(taken.nextClearBit(from))) {
                surface.fill(new Box(from, band.top(), taken.nextClearBit(from) - from, height), colour);
            }
        });
    }

    /** A box for each run of neighbouring tracks. */
    private List<Box> bands(Layer.Pin pin) {
        List<Integer> tracks = pin.tracks();
        List<Box> bands = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= tracks.size(); next++) {
            if (next == tracks.size() || places.y(tracks.get(next), 0) > places.y(tracks.get(next - 1), 1)) {
                bands.add(band(tracks.get(first), tracks.get(next - 1)));
                first = next;
            }
        }
        return bands.isEmpty() ? List.of(area) : bands;
    }

    private Box band(int firstTrack, int lastTrack) {
        double top = plot.pixelY(places.y(firstTrack, -0.5));
        return new Box(area.left(), top, area.width(), plot.pixelY(places.y(lastTrack, 0.5)) - top);
    }

    private double pixel(double x) {
        return Math.floor(Math.max(area.left() - 4, Math.min(area.right() + 4, plot.pixelX(x))));
    }

    private static Ink ink(Layer.Pin pin) {
        return pin.selected() ? Ink.SELECTION : Ink.MARKER;
    }
}
