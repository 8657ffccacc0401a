package org.quell.app.session.results;

import java.util.List;
import java.util.Optional;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.ViewState;
import org.quell.app.session.Channels;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.TypeEdits;

/** A session's view, as the value that measurements take. */
public final class CurrentView {
    private CurrentView() {}

    /** The view of what the panes show, with the values of some settings. It is empty while nothing is open. */
    public static Optional<ViewState> of(Session session, List<Setting<?>> settings) {
        Channels channels = session.channels();
        return session.workspace()
                .shown()
                .get()
                .map(snapshot -> new ViewState(
                        snapshot,
                        session.comparison().get(),
                        new ViewState.InView(
                                channels.shown().get(),
                                channels.onTracks().get(),
                                channels.selected().get(),
                                channels.measured()),
                        session.viewport().window().get(),
                        session.viewport().selection().get(),
                        TypeEdits.of(session).chosen(),
                        SummaryOptions.of(session).choice().get(),
                        session.remembered().values(settings),
                        List.of()));
    }

    /** Runs an action whenever that view may have changed. */
    public static void watch(Session session, List<Setting<?>> settings, Runnable action) {
        Channels channels = session.channels();
        Watch.changes(
                action,
                session.workspace().shown(),
                session.viewport().window(),
                session.viewport().selection());
        Watch.changes(action, channels.shown(), channels.onTracks(), channels.selected(), session.comparison());
        Watch.changes(
                action,
                TypeEdits.of(session).selected(),
                SummaryOptions.of(session).choice());
        settings.forEach(setting -> Watch.changes(action, session.remembered().property(setting)));
    }
}
