package org.quell.app.feature.archive;

import java.util.List;
import org.quell.app.controls.Action;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;

/** Applying the history to a whole archive. */
public final class ArchiveFeature implements Feature {
    @Override
    public String title() {
        return "Archives";
    }

    @Override
    public Topic topic() {
        return Topic.ARCHIVES;
    }

    @Override
    public void install(WindowContext window) {
        window.addToMenu(
                MenuName.FILE,
                List.of(Action.of(
                                "Apply to archive…",
                                "",
                                () -> new ArchiveDialog(window.session(), window.files()).show(window.dialogs()))
                        .when(window.session().workspace().opened())));
    }
}
