package org.quell.app.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.quell.app.session.edits.Markers;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.results.SummaryOptions;
import org.quell.history.internal.Project;
import org.quell.recording.Marker;
import org.quell.work.Cache;

/** What tests of the whole window need of a session's insides. */
public final class SessionProbe {
    private SessionProbe() {}

    public static Cache cache(Session session) {
        return session.cache();
    }

    /** What opens a session's project, view and form, as they are now, on another session that has computed nothing. */
    public static Consumer<Session> copier(Session from) {
        Project project = from.workspace().applied().get().orElseThrow().project();
        Set<Marker> markers = Markers.of(from).selected().get();
        List<String> types = TypeEdits.of(from).selected().get();
        boolean overTypes = SummaryOptions.of(from).overTypes().get();
        ObjectNode layout = from.remembered().capture();
        Optional<Draft.Form> form = from.draft().form().get();
        return to -> {
            to.cache().clear();
            Runnable arrange = () -> {
                to.remembered().restore(layout);
                Markers.of(to).selected().set(markers);
                TypeEdits.of(to).selected().set(types);
                SummaryOptions.of(to).overTypes().set(overTypes);
                form.ifPresent(typed -> {
                    if (typed.adding()) {
                        to.draft().add(typed.type().name(), Map.of());
                    }
                    to.draft().setMethod(typed.type());
                    typed.texts().forEach(to.draft()::setText);
                });
            };
            to.workspace().open((pipeline, progress) -> project, arrange, failure -> {
                throw new AssertionError(failure.message(), failure.cause());
            });
        };
    }
}
