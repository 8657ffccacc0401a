package org.quell.app.session;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewSettings;
import org.quell.recording.ChannelId;

/** Has a project remember the session's rows, times and channels. */
final class StoredView {
    private StoredView() {}

    static void register(Session session) {
        Remembered remembered = session.remembered();
        Workspace workspace = session.workspace();
        Supplier<Snapshot> applied = () -> workspace.applied().get().orElseThrow();
        remembered.bind(ViewSettings.ROW, () -> (double) applied.get().row(), row -> workspace.select(row.intValue()));
        remembered.bind(
                ViewSettings.PINNED_ROW,
                () -> (double) applied.get().pinnedRow().orElse(-1),
                row -> {
                    if (row >= 0) {
                        workspace.togglePin(row.intValue());
                    }
                });

        Viewport viewport = session.viewport();
        remembered.bind(
                ViewSettings.WINDOW,
                () -> ends(viewport.window().get()),
                ends -> ViewSettings.interval(ends).ifPresent(viewport::show));
        remembered.bind(
                ViewSettings.SELECTION,
                () -> viewport.selection().get().map(StoredView::ends).orElse(List.of()),
                ends -> ViewSettings.interval(ends).ifPresent(viewport::select));

        Channels channels = session.channels();
        remembered.bind(ViewSettings.FILTER, channels.filter()::get, channels.filter()::set);
        remembered.bind(
                ViewSettings.HIDDEN_CHANNELS,
                () -> sorted(channels.hidden().get()),
                ids -> channels.setHidden(ids, true));
        remembered.bind(
                ViewSettings.SELECTED_CHANNELS,
                () -> sorted(channels.selected().get()),
                ids -> channels.selected().set(Set.copyOf(ids)));
        remembered.bind(
                ViewSettings.TRACKS, () -> (double) channels.tracks(), count -> channels.setTracks(count.intValue()));
        remembered.bind(
                ViewSettings.FIRST_TRACK,
                () -> (double) channels.firstTrack(),
                track -> channels.scrollTo(track.intValue()));
        remembered.property(ViewSettings.COMPARISON);
    }

    private static List<Double> ends(Interval span) {
        return List.of(span.fromSeconds(), span.toSeconds());
    }

    private static List<ChannelId> sorted(Set<ChannelId> ids) {
        return ids.stream().sorted().toList();
    }
}
