package org.quell.app.session;

import java.nio.file.Path;
import java.util.Optional;
import org.quell.app.manual.Manual;
import org.quell.app.manual.ManualViewer;
import org.quell.app.manual.Topic;

/** Opens the manual for a window. */
public final class HelpLauncher {
    private final Notices notices;
    private Optional<ManualViewer> viewer = Optional.empty();

    private HelpLauncher(Session session) {
        notices = session.notices();
    }

    public static HelpLauncher of(Session session) {
        return session.shared(HelpLauncher.class, HelpLauncher::new);
    }

    /** Until this is called no browser is started, so a window under test starts none. */
    public void use(ManualViewer chosen) {
        viewer = Optional.of(chosen);
    }

    /** Shows a topic in the browser or, failing that, says where its page is. */
    public void show(Topic topic) {
        viewer.ifPresent(present -> notices.run(
                "Opening the manual",
                progress -> {
                    Path page = present.write(Manual.bundled(), topic.link());
                    return present.browse(topic.link()) ? Optional.<Path>empty() : Optional.of(page);
                },
                unopened -> unopened.ifPresent(page -> notices.tell(
                        Notices.Kind.WARNING, "No browser could be opened. The manual's page is " + page))));
    }
}
