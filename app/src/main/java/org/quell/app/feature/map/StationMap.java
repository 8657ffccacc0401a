package org.quell.app.feature.map;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.results.Levels;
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
    public static Picture of(Session session, Snapshot snapshot, Levels.Table levels, boolean inDepth) {
        WienerReferences wiener = WienerReferences.of(session);
        return new Picture.Plain(
                MapFigure.of(
                        snapshot.project().stations(),
                        levels.after(),
                        session.channels().selected().get(),
                        wiener.channels().isEmpty() ? TypeEdits.of(session).ringed(snapshot) : List.of(),
                        wiener.channels(),
                        inDepth),
                Stream.of(levels.plain() ? "" : extent(levels), wiener.summary())
                        .filter(sentence -> !sentence.isEmpty())
                        .collect(Collectors.joining(". ")));
    }

    public static String extent(Levels.Table levels) {
        return "Levels over " + levels.extent();
    }
}
