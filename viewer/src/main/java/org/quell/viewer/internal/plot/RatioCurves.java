package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Bins;
import org.quell.statistics.internal.Envelope;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.figure.TrackPlaces;

/**
 * STA/LTA and its thresholds, to draw over the traces. Zero is at the foot of a track, and twice {@code on} at its top.
 *
 * @param sides the ratios of each section, by its title
 */
public record RatioCurves(double on, double off, Map<String, Envelope> sides) {
    private static final double HEIGHT = 0.9;

    /** The traces fade by this much, or they would hide the curves. */
    private static final double VEIL = 0.65;

    /** With more tracks than this, a second threshold on each would fill them. */
    private static final int MOST_WITH_OFF = 20;

    /** The figure of some sections, with the curves of those of their tracks that have one. */
    public Figure over(Figure traces, List<TraceFigure.Section> sections) {
        return new Figure(IntStream.range(0, sections.size())
                .mapToObj(index -> {
                    Figure.Cell cell = traces.cells().get(index);
                    Panel panel = cell.panel();
                    List<Layer> layers = new ArrayList<>(panel.layers());
                    Optional.ofNullable(sides.get(sections.get(index).title()))
                            .ifPresent(ratios -> layers.addAll(1, lines(ratios, sections.get(index), panel)));
                    return new Figure.Cell(
                            new Panel(panel.title(), panel.x(), panel.y(), layers, panel.bar(), panel.equalScales()),
                            cell.place());
                })
                .toList());
    }

    private List<Layer> lines(Envelope ratios, TraceFigure.Section section, Panel panel) {
        TrackPlaces places = TrackPlaces.of(panel);
        List<Channel> tracks = section.envelope().channels();
        List<ChannelId> ids = ratios.channels().stream().map(Channel::id).toList();
        Series ends = Series.of(2, k -> panel.x().value(k));
        List<Layer> lines = new ArrayList<>();
        Series foot = Series.of(2, end -> places.y(tracks.size() - 1, 1));
        lines.add(new Layer.Ribbon(ends, foot, Series.of(2, end -> places.y(0, -1)), Ink.GROUND, VEIL));
        for (int k = 0; k < tracks.size(); k++) {
            int track = k;
            int row = ids.indexOf(tracks.get(track).id());
            if (row >= 0) {
                boolean named = lines.size() == 1;
                Bins bins = ratios.rows().get(row);
                // A flattened trace is drawn early, and its curve goes with it.
                double first = ratios.firstSeconds()
                        - (section.lagsSeconds().isEmpty()
                                ? 0
                                : section.lagsSeconds().get(track));
                if (tracks.size() <= MOST_WITH_OFF) {
                    lines.add(new Layer.Line(
                            named ? "Off " + Numbers.format(off) : "",
                            ends,
                            Series.of(2, end -> y(places, track, off)),
                            Ink.NOISE));
                }
                lines.add(new Layer.Line(
                        named ? "On " + Numbers.format(on) : "",
                        ends,
                        Series.of(2, end -> y(places, track, on)),
                        Ink.SELECTION));
                lines.add(new Layer.Line(
                        named ? "STA/LTA" : "",
                        Series.of(bins.size(), bin -> first + bin * ratios.binSeconds()),
                        Series.of(bins.size(), bin -> y(places, track, bins.max(bin))),
                        Ink.REMOVED));
            }
        }
        return lines;
    }

    private double y(TrackPlaces places, int track, double ratio) {
        return places.y(track, HEIGHT * (0.5 - Math.min(1, ratio / (2 * on))));
    }
}
