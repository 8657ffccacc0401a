package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Envelope;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.TrackPlaces;

/** Waveforms against time: one stage, or several side by side. */
public final class TraceFigure {
    /** The usual amplitude fills this much of half a track, or of the colour bar. */
    private static final double WIGGLE_FILL = 0.8;

    private static final double IMAGE_FILL = 0.55;

    private TraceFigure() {}

    /**
     * One stage's traces.
     *
     * @param centres each trace's own middle
     * @param amplitudes each trace's usual amplitude in the stage that sets the scale
     * @param lagsSeconds how much earlier than its true time each trace is drawn; none unless they are flattened
     */
    public record Section(
            String title,
            Ink ink,
            Envelope envelope,
            List<Double> centres,
            List<Double> amplitudes,
            List<Double> lagsSeconds) {
        public Section(String title, Ink ink, Envelope envelope, List<Double> centres, List<Double> amplitudes) {
            this(title, ink, envelope, centres, amplitudes, List.of());
        }

        public double lagSeconds(int row) {
            return lagsSeconds.isEmpty() ? 0 : lagsSeconds.get(row);
        }
    }

    /**
     * How traces are drawn. {@code gain} magnifies them, and the {@code references} stand apart, each to its own scale.
     *
     * @param evened whether a trace that the common gain makes unreadable gets a factor, which is written on it
     */
    public record Style(boolean image, boolean perTrace, double gain, Set<ChannelId> references, boolean evened) {
        public Style(boolean image, boolean perTrace, double gain, Set<ChannelId> references) {
            this(image, perTrace, gain, references, false);
        }

        public Style(boolean image, boolean perTrace, double gain) {
            this(image, perTrace, gain, Set.of());
        }

        /** Whether any trace of some sections gets a factor of its own. */
        public boolean givesFactors(List<Section> sections) {
            return sections.stream()
                    .anyMatch(section -> TraceGains.of(section, this).hasFactors());
        }

        private double fill() {
            return gain * (image ? IMAGE_FILL : WIGGLE_FILL);
        }
    }

    /** Draws sections whose traces are in the order of their names. */
    public static Figure of(
            List<Section> sections,
            Axis time,
            Style style,
            Function<ChannelId, String> names,
            Set<ChannelId> selected,
            List<Layer> marks) {
        return of(sections, time, TraceAxis.BY_NAME, style, names, selected, marks);
    }

    /**
     * Draws sections over a time axis.
     *
     * @param names a short name for each channel
     * @param marks layers that go over every section
     */
    public static Figure of(
            List<Section> sections,
            Axis time,
            TraceAxis order,
            Style style,
            Function<ChannelId, String> names,
            Set<ChannelId> selected,
            List<Layer> marks) {
        List<TraceGains> sides =
                sections.stream().map(section -> TraceGains.of(section, style)).toList();
        boolean shared = sections.stream().map(Section::amplitudes).distinct().count() == 1;
        List<Panel> panels = new ArrayList<>();
        for (TraceGains side : sides) {
            List<ChannelId> ids = side.section().envelope().channels().stream()
                    .map(Channel::id)
                    .toList();
            // The title gives the component, and short labels hide less of the traces.
            List<String> plain =
                    order.component().isEmpty() ? ids.stream().map(names).toList() : Labels.channels(ids);
            List<String> labels = IntStream.range(0, ids.size())
                    .mapToObj(row -> plain.get(row) + (side.isReference(row) ? " ref" : ""))
                    .toList();
            TraceRows rows = TraceRows.of(order, ids, labels, style.image());
            List<Layer> layers = new ArrayList<>(traces(side, labels, rows.places(), selected));
            if (!order.note().isEmpty() && panels.isEmpty()) {
                layers.add(new Layer.Note(order.note()));
            }
            layers.addAll(marks);
            String scale = scale(side, sides.get(0), shared, sides.size() > 1, rows.trackWords());
            panels.add(new Panel(
                    side.section().title()
                            + (order.component().isEmpty() ? "" : "  ·  " + order.component())
                            + (scale.isEmpty() ? "" : "  ·  " + scale),
                    time,
                    rows.axis(),
                    layers,
                    Optional.of(side).filter(gains -> style.image()).map(gains -> bar(gains, shared)),
                    false));
        }
        return Figure.row(panels);
    }

    /** The traces, and any labels that are written on them. */
    private static List<Layer> traces(
            TraceGains side, List<String> names, TrackPlaces places, Set<ChannelId> selected) {
        Section section = side.section();
        Envelope envelope = section.envelope();
        List<Layer.Track> tracks = new ArrayList<>();
        List<Layer.Pin> labels = new ArrayList<>();
        for (int row = 0; row < names.size(); row++) {
            boolean chosen = selected.contains(envelope.channels().get(row).id());
            tracks.add(new Layer.Track(
                    names.get(row),
                    envelope.rows().get(row),
                    section.centres().get(row),
                    side.amplitude(row) / side.style().fill(),
                    chosen ? Ink.SELECTION : side.isReference(row) ? Ink.REFERENCE : section.ink()));
            String label = ((places.isEven() ? "" : names.get(row)) + " " + side.factorLabel(row)).strip();
            if (!label.isEmpty()) {
                labels.add(Layer.Pin.ofTrack(label, row, chosen));
            }
        }
        Layer traces = new Layer.Traces(envelope.firstSeconds(), envelope.binSeconds(), tracks, places);
        return labels.isEmpty() ? List.of(traces) : List.of(traces, new Layer.Pins(labels));
    }

    /** States a side's scale, as far as no colour bar does, and how it differs from the first side's. */
    private static String scale(TraceGains side, TraceGains first, boolean shared, boolean several, String track) {
        Style style = side.style();
        String unit = unit(side);
        String own = style.image()
                ? ""
                : style.perTrace()
                        ? "gain per trace"
                        : Numbers.format(2 * side.common() / style.fill(), 2) + " " + unit + " " + track;
        double ratio = first.common() / side.common();
        String against = "";
        if (several && !side.equals(first) && unit.equals(unit(first))) {
            against = shared
                    ? style.perTrace() ? "same gains" : ""
                    : (ratio >= 1 ? "×" : "÷") + Numbers.format(Math.max(ratio, 1 / ratio), 2);
        }
        return against.isEmpty() ? own : own.isEmpty() ? (shared ? "" : "gain ") + against : own + " (" + against + ")";
    }

    private static ColourBar bar(TraceGains side, boolean shared) {
        Style style = side.style();
        double end = (style.perTrace() ? 1 : side.common()) / style.fill();
        // A composed page gives bars of one name one range, which would undo the sides' own scales.
        String name = shared
                ? "Amplitude"
                : "Amplitude, " + side.section().title().split(":", 2)[0].toLowerCase(Locale.ROOT);
        return new ColourBar(
                Axis.linear(name, style.perTrace() ? "× the trace's usual peak" : unit(side), -end, end),
                ColourBar.Ramp.SIGNED);
    }

    private static String unit(TraceGains side) {
        return Labels.unit(side.section().envelope().channels());
    }
}
