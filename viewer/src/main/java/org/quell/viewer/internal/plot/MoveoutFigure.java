package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.imaging.internal.Moveout;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.Channel;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.figure.TrackPlaces;

/** Adds predicted arrivals to the traces' figure, and keeps its markers on their samples while the traces are flattened. */
public final class MoveoutFigure {
    private static final double HALF_TICK_TRACKS = 0.45;

    private MoveoutFigure() {}

    /** {@code traces} has a panel for each section. */
    public static Figure over(Figure traces, List<TraceFigure.Section> sections, Optional<Moveout> arrivals) {
        return new Figure(IntStream.range(0, sections.size())
                .mapToObj(index -> new Figure.Cell(
                        panel(traces.cells().get(index).panel(), sections.get(index), arrivals),
                        traces.cells().get(index).place()))
                .toList());
    }

    private static Panel panel(Panel plain, TraceFigure.Section section, Optional<Moveout> arrivals) {
        boolean flat = !section.lagsSeconds().isEmpty();
        List<Layer> layers = new ArrayList<>();
        plain.layers()
                .forEach(layer -> layers.add(flat && layer instanceof Layer.Pins pins ? moved(pins, section) : layer));
        arrivals.ifPresent(moveout -> Arrays.stream(VelocityModel.Wave.values())
                .map(wave -> ticks(moveout, wave, section, TrackPlaces.of(plain)))
                .filter(line -> line.y().stream().anyMatch(Double::isFinite))
                .forEach(layers::add));
        Axis time = plain.x();
        return new Panel(
                (flat ? "Flattened  ·  " : "") + plain.title(),
                flat ? new Axis("Time less moveout", time.unit(), time.start(), time.end(), time.scale()) : time,
                plain.y(),
                layers,
                plain.bar(),
                false);
    }

    /** Each track has two points and a break. */
    private static Layer.Line ticks(
            Moveout moveout, VelocityModel.Wave wave, TraceFigure.Section section, TrackPlaces places) {
        List<Channel> channels = section.envelope().channels();
        Series times = Series.of(
                3 * channels.size(),
                i -> Optional.ofNullable(
                                moveout.travels().get(channels.get(i / 3).id()))
                        .map(travel -> moveout.originSeconds() + travel.seconds(wave) - section.lagSeconds(i / 3))
                        .orElse(Double.NaN));
        Series tracks = Series.of(times.size(), i -> {
            int track = i / 3;
            return i % 3 == 2 || Double.isNaN(times.get(i))
                    ? Double.NaN
                    : places.y(track, i % 3 == 0 ? -HALF_TICK_TRACKS : HALF_TICK_TRACKS);
        });
        return new Layer.Line("Predicted " + wave, times, tracks, VelocityFigure.ink(wave));
    }

    private static Layer moved(Layer.Pins pins, TraceFigure.Section section) {
        List<Integer> all =
                IntStream.range(0, section.lagsSeconds().size()).boxed().toList();
        List<Layer.Pin> moved = new ArrayList<>();
        for (Layer.Pin pin : pins.pins()) {
            List<Integer> tracks = pin.tracks().isEmpty() ? all : pin.tracks();
            for (int track : tracks) {
                double lag = section.lagSeconds(track);
                moved.add(new Layer.Pin(
                        track == tracks.get(0) ? pin.label() : "",
                        pin.from() - lag,
                        pin.to() - lag,
                        List.of(track),
                        pin.selected()));
            }
        }
        return new Layer.Pins(moved);
    }
}
