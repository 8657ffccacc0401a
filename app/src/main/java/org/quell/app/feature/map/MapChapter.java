package org.quell.app.feature.map;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.quell.app.measurement.Scope;
import org.quell.app.report.Chapter;
import org.quell.app.report.Item;
import org.quell.app.report.Subject;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.statistics.internal.Quantiles;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.plot.MapFigure;
import org.quell.viewer.internal.plot.ScoreText;
import org.quell.work.Progress;

/** The stations, coloured by how loud they are. */
public final class MapChapter {
    private MapChapter() {}

    public static void write(Subject subject, Chapter.Notes notes, Progress progress) {
        Stations stations = subject.project().stations();
        List<ChannelId> ids =
                subject.raw().layout().channels().stream().map(Channel::id).toList();
        List<Station> placed = ids.stream()
                .flatMap(id -> stations.find(id).stream())
                .distinct()
                .toList();
        if (placed.isEmpty()) {
            throw new DataException("A map needs the stations' coordinates.");
        }
        Scope scope = subject.scope().atRow(0);
        List<ChannelId> references = subject.last().layout().channels().stream()
                .filter(Channel::reference)
                .map(Channel::id)
                .toList();
        boolean string = MapFigure.isString(placed);
        MapMeasurement measurement = new MapMeasurement(string);
        Figure map = measurement.figure(measurement.measure(
                scope,
                new MapMeasurement.Rings(Set.of(), List.of(), new WienerReferences(references, "")),
                subject.work(progress)));
        List<Layer.Point> points = map.cells().get(0).panel().layers(Layer.Points.class).get(0).points().stream()
                .filter(point -> Double.isFinite(point.value()))
                .sorted(Comparator.comparingDouble(Layer.Point::value))
                .toList();
        if (points.size() > 2
                && subject.raw().layout().channels().stream()
                                .map(Channel::unit)
                                .distinct()
                                .count()
                        == 1) {
            double median = Quantiles.of(points.stream().mapToDouble(Layer.Point::value))
                    .median();
            Layer.Point loudest = points.get(points.size() - 1);
            notes.say("Of " + points.size() + " stations, " + loudest.label() + " is the loudest, at "
                    + ScoreText.decibels(loudest.value() - median) + " against the median, and "
                    + points.get(0).label() + " the quietest, at "
                    + ScoreText.decibels(points.get(0).value() - median) + ".");
        }
        List<ChannelId> lost =
                ids.stream().filter(id -> stations.find(id).isEmpty()).toList();
        if (!lost.isEmpty()) {
            notes.say("With no coordinates, and so not on the map: " + Phrases.some(lost) + ".");
        }
        notes.add(new Item.Plate(
                map,
                100,
                "The stations " + (string ? "from the side" : "from above")
                        + ", with the level of the data as read over " + Subject.describe(scope.excerpts(0)) + "."
                        + (references.isEmpty() ? "" : " A ring marks a reference.")));
    }
}
