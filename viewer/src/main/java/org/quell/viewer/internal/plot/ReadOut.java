package org.quell.viewer.internal.plot;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.Sampling;
import org.quell.recording.Times;
import org.quell.statistics.internal.Bins;
import org.quell.statistics.internal.Envelope;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;

/** Says what lies under the pointer. */
public final class ReadOut {
    private static final String GAP = "     ";

    /** The share of an axis within which the pointer is on a peak. */
    private static final double NEAR = 0.005;

    private ReadOut() {}

    /** A time as UTC, with the decimals that tell one sample from the next. */
    public static String time(Sampling sampling, double seconds) {
        int decimals = sampling.rateHz() > 1000 ? 6 : 3;
        long halfDigitNanos = decimals == 6 ? 500 : 500_000;
        Instant instant = Times.instant(sampling.startNanos()).plusNanos(Math.round(seconds * 1e9) + halfDigitNanos);
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss." + "S".repeat(decimals) + " 'UTC'", Locale.ROOT)
                .format(instant.atOffset(ZoneOffset.UTC));
    }

    /** The true time, the channel, and the nearest sample or, when zoomed out, the range of those drawn there. */
    public static String ofTrace(TraceFigure.Section section, int row, double seconds) {
        Envelope envelope = section.envelope();
        Bins bins = envelope.rows().get(row);
        Channel channel = envelope.channels().get(row);
        long nearest = Math.round((seconds - envelope.firstSeconds()) / envelope.binSeconds());
        double at = section.lagSeconds(row)
                + (envelope.binSamples() == 1 ? envelope.firstSeconds() + nearest * envelope.binSeconds() : seconds);
        String value = "no data";
        if (nearest >= 0 && nearest < bins.size() && !Float.isNaN(bins.min((int) nearest))) {
            float low = bins.min((int) nearest);
            float high = bins.max((int) nearest);
            value = (low == high ? "" : sample(low) + " to ") + sample(high) + " " + channel.unit();
        }
        return String.join(
                GAP,
                time(envelope.sampling(), at),
                String.format(Locale.ROOT, "%.3f s", at),
                channel.id().toString(),
                value);
    }

    /** Those of some parts that are not empty, as one read-out. */
    public static String joined(String... parts) {
        return String.join(GAP, Stream.of(parts).filter(part -> !part.isEmpty()).toList());
    }

    /** What a panel of cells, curves or bars has at a point. */
    public static String of(Panel panel, double x, double y) {
        for (Layer layer : panel.layers()) {
            if (layer instanceof Layer.Grid grid) {
                int column = grid.xEdges().countUpTo(x) - 1;
                int row = grid.yEdges().countUpTo(y) - 1;
                if (column < 0
                        || row < 0
                        || column >= grid.xEdges().size() - 1
                        || row >= grid.yEdges().size() - 1) {
                    return "";
                }
                return String.join(
                                GAP,
                                place(
                                        panel.x(),
                                        (grid.xEdges().get(column)
                                                        + grid.xEdges().get(column + 1))
                                                / 2),
                                place(
                                        panel.y(),
                                        (grid.yEdges().get(row) + grid.yEdges().get(row + 1)) / 2),
                                quantity(
                                        "",
                                        grid.get(column, row),
                                        panel.bar().orElseThrow().axis()))
                        .strip();
            }
        }
        return ofCurves(panel, x);
    }

    /** What a strip of cells has at a point, with the strip's name. */
    public static String ofStrip(Panel strip, double x, double y) {
        return (of(strip, x, y) + GAP + strip.title()).strip();
    }

    private static String place(Axis axis, double value) {
        if (axis.scale() instanceof Axis.Time time) {
            return time(new Sampling(time.originNanos(), 1), value);
        }
        return axis.scale() instanceof Axis.Names names
                ? names.names().get((int) Math.round(value))
                : quantity("", value, axis);
    }

    /** The curves' or the bars' values nearest to x. */
    public static String ofCurves(Panel panel, double x) {
        List<String> parts = new ArrayList<>();
        for (Layer layer : panel.layers()) {
            // A curve that is switched off has no points.
            if (layer instanceof Layer.Line line && line.x().size() > 0) {
                int index = IntStream.range(0, line.x().size())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Math.abs(line.x().get(i) - x)))
                        .orElseThrow();
                if (parts.isEmpty()) {
                    parts.add(
                            panel.x().scale() instanceof Axis.Names || panel.x().scale() instanceof Axis.Time
                                    ? place(panel.x(), line.x().get(index))
                                    : Numbers.format(line.x().get(index), 5) + " "
                                            + panel.x().unit());
                }
                parts.add(quantity(line.label(), line.y().get(index), panel.y()));
            } else if (layer instanceof Layer.Peaks peaks) {
                peaks.peaks().stream()
                        .filter(peak -> peak.x().stream()
                                .anyMatch(at -> Math.abs(panel.x().fraction(at)
                                                - panel.x().fraction(x))
                                        < NEAR))
                        .forEach(peak -> parts.add(peak.label()));
            } else if (layer instanceof Layer.Bars bars && panel.x().scale() instanceof Axis.Names names) {
                int index = (int) Math.round(x);
                if (index >= 0 && index < bars.heights().size()) {
                    parts.add(names.names().get(index));
                    parts.add(quantity("", bars.heights().get(index), panel.y()));
                }
            }
        }
        return String.join(GAP, parts);
    }

    /** A place's name, coordinates and value. */
    public static String ofPoint(Panel panel, Layer.Point point) {
        String value =
                panel.bar().map(bar -> quantity("", point.value(), bar.axis())).orElse("");
        return String.join(
                GAP, point.label(), quantity("", point.x(), panel.x()), quantity("", point.y(), panel.y()), value);
    }

    private static String quantity(String label, double value, Axis axis) {
        String name = label.isEmpty() ? axis.name() : label;
        return name + " " + (Double.isFinite(value) ? Numbers.format(value, 4) + " " + axis.unit() : "unknown");
    }

    private static String sample(float value) {
        return Numbers.format(value, value == Math.rint(value) ? 9 : 5);
    }
}
