package org.quell.app.feature.map;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.app.measurement.LevelTable;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.noise.NoiseType;
import org.quell.recording.ChannelId;
import org.quell.recording.Station;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.MapFigure;

/** The stations by level, with the selection and the rings. */
record MapMeasurement(boolean inDepth) implements Measurement<MapMeasurement.Rings, MapMeasurement.Mapped> {
    static final String NO_PLACES = "The map needs the stations' places.";

    /** What is marked on the stations: the selected channels, and either a Wiener step's references or noise types. */
    record Rings(Set<ChannelId> selected, List<NoiseType> types, WienerReferences references) {}

    record Mapped(LevelTable levels, Rings rings) {}

    /** The station of each channel that has one. */
    static List<Station> placed(Snapshot snapshot) {
        return snapshot.source().channels().stream()
                .flatMap(channel -> snapshot.project().stations().find(channel.id()).stream())
                .toList();
    }

    @Override
    public String activity() {
        return "Measuring levels";
    }

    @Override
    public Scope scope(ViewState view) {
        return LevelTable.scope(view);
    }

    /** The selected types are ringed or, with none, those that reach at most half of the channels. */
    @Override
    public Rings settings(ViewState view, Scope scope) {
        Snapshot snapshot = view.snapshot();
        WienerReferences wiener = WienerReferences.of(view);
        List<NoiseType> types = view.selectedTypes().isEmpty()
                ? snapshot.project().types().list().stream()
                        .filter(type ->
                                2 * type.channels().size() <= snapshot.source().channelCount())
                        .toList()
                : view.selectedTypes();
        return new Rings(view.channels().selected(), wiener.channels().isEmpty() ? types : List.of(), wiener);
    }

    @Override
    public Mapped measure(Scope scope, Rings rings, Work work) {
        if (placed(scope.snapshot()).isEmpty()) {
            throw new Refusal(NO_PLACES, Remedy.LOAD_STATIONS);
        }
        return new Mapped(
                LevelTable.measure(scope, IntStream.of(scope.snapshot().row()), work.progress()), rings);
    }

    @Override
    public Picture picture(Mapped map, SettingValues choices) {
        Snapshot snapshot = map.levels.snapshot();
        return new Picture.Plain(
                MapFigure.withKey(figure(map), snapshot.name(snapshot.row()), map.rings.types), caption(map, true));
    }

    Figure figure(Mapped map) {
        return MapFigure.of(
                map.levels.snapshot().project().stations(),
                map.levels.after(),
                map.rings.selected,
                map.rings.types,
                map.rings.references.channels(),
                inDepth);
    }

    /** The window leaves out the extent where that is only the span on show. */
    static String caption(Mapped map, boolean withExtent) {
        return Stream.of(withExtent ? "Levels over " + map.levels.extent() : "", map.rings.references.summary())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(". "));
    }
}
