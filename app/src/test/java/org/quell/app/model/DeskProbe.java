package org.quell.app.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.quell.app.task.Failure;
import org.quell.history.internal.Project;
import org.quell.recording.Marker;
import org.quell.work.Cache;

/** What tests of the whole window need of a desk's insides. */
public final class DeskProbe {
    private DeskProbe() {}

    public static Cache cache(Desk desk) {
        return desk.cache();
    }

    /** What opens a desk's project, view and form, as they are now, on another desk that has computed nothing. */
    public static Consumer<Desk> copier(Desk from) {
        Project project = from.workspace().applied().get().orElseThrow().project();
        Set<Marker> markers = from.markers().selected().get();
        List<String> types = from.typeEdits().selected().get();
        boolean overTypes = from.summaryOptions().overTypes().get();
        ObjectNode layout = from.remembered().capture();
        Optional<Draft.Form> form = from.draft().form().get();
        return to -> {
            to.cache().clear();
            Runnable arrange = () -> {
                to.remembered().restore(layout);
                to.markers().selected().set(markers);
                to.typeEdits().selected().set(types);
                to.summaryOptions().overTypes().set(overTypes);
                form.ifPresent(typed -> {
                    if (typed.adding()) {
                        to.draft().add(typed.type().name(), Map.of());
                    }
                    to.draft().setMethod(typed.type());
                    typed.texts().forEach(to.draft()::setText);
                });
            };
            to.workspace().open((pipeline, progress) -> project, arrange, Failure::raise);
        };
    }
}
