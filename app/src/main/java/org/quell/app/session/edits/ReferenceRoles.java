package org.quell.app.session.edits;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.cancellation.MarkReferences;
import org.quell.history.History;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.step.internal.ChannelChoice;

/** Marks channels as references, through a step that heads the history. */
public final class ReferenceRoles {
    private ReferenceRoles() {}

    /** Marks the selected channels or, if they all are references, releases them. */
    public static void toggleSelected(Session session) {
        Set<ChannelId> chosen = session.channels().selected().get();
        session.workspace().applied().get().filter(present -> !chosen.isEmpty()).ifPresent(snapshot -> {
            boolean release = chosen.stream().allMatch(session.channels()::isReference);
            History edited = marking(snapshot.history(), snapshot.source(), chosen, !release);
            if (edited.equals(snapshot.history())) {
                session.notices()
                        .tell(Notices.Kind.WARNING, "A later step of the history gives these channels their role.");
                return;
            }
            session.workspace()
                    .editHistory(
                            release ? "Release references" : "Mark references",
                            pending -> edited,
                            Math.max(
                                    0,
                                    snapshot.row()
                                            + edited.size()
                                            - snapshot.history().size()));
        });
    }

    /** A history whose first step marks, or no longer marks, those of some channels that the source has. */
    static History marking(History history, Layout source, Collection<ChannelId> ids, boolean mark) {
        Set<ChannelId> marked = new HashSet<>();
        History rest = history;
        if (history.size() > 0 && history.entries().get(0).step() instanceof MarkReferences first) {
            Arrays.stream(first.channels().select(source.channels()))
                    .mapToObj(source::id)
                    .forEach(marked::add);
            rest = history.remove(0);
        }
        if (mark) {
            ids.stream().filter(id -> source.indexOf(id) >= 0).forEach(marked::add);
        } else {
            marked.removeAll(ids);
        }
        return marked.isEmpty() ? rest : rest.insert(0, new MarkReferences(ChannelChoice.exactly(marked)));
    }
}
