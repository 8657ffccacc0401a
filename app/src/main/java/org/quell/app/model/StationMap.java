package org.quell.app.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.recording.Station;
import org.quell.viewer.internal.plot.MapFigure;

/** The stations by level, with the selection and the rings, for the window and for a page alike. */
public final class StationMap {
    public static final String NO_PLACES = "The map needs the stations' places.";

    private StationMap() {}

    /** The station of each channel that has one. */
    public static List<Station> placed(Snapshot snapshot) {
        return snapshot.source().channels().stream()
                .flatMap(channel -> snapshot.project().stations().find(channel.id()).stream())
                .toList();
    }

    /** The rings are those of a Wiener step's references, which the caption then names, or else of the noise types. */
    public static Picture of(Desk desk, Snapshot snapshot, Levels.Table levels, boolean inDepth) {
        WienerReferences wiener = WienerReferences.of(desk);
        return new Picture.Plain(
                MapFigure.of(
                        snapshot.project().stations(),
                        levels.after(),
                        desk.channels().selected().get(),
                        wiener.channels().isEmpty() ? desk.typeEdits().ringed(snapshot) : List.of(),
                        wiener.channels(),
                        inDepth),
                Stream.of(levels.plain() ? "" : extent(levels), wiener.summary())
                        .filter(sentence -> !sentence.isEmpty())
                        .collect(Collectors.joining(". ")));
    }

    static String extent(Levels.Table levels) {
        return "Levels over " + levels.extent();
    }
}
