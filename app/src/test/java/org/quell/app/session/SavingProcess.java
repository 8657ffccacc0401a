package org.quell.app.session;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.quell.app.feature.Features;
import org.quell.app.session.files.Documents;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.recording.Marker;
import org.quell.work.Cache;

/** A process for tests to kill. It opens a project, then adds a marker and saves, again and again. */
final class SavingProcess {
    /** Enough markers that a save takes a while to write. */
    static final int BALLAST = 20_000;

    private SavingProcess() {}

    public static void main(String[] arguments) {
        Session session = Features.newSession(
                Tasks.sameThread(Runnable::run),
                StepCatalog.installed(),
                Cache.withBudget(1 << 26),
                UserSettings.load(Path.of(arguments[1])));
        Documents.of(session).open(List.of(Path.of(arguments[0])));
        for (int save = 0; save < 500; save++) {
            int count = Math.max(
                            BALLAST,
                            session.workspace()
                                    .applied()
                                    .get()
                                    .orElseThrow()
                                    .project()
                                    .markers()
                                    .size())
                    + 1;
            session.workspace().edit("Add marker", project -> project.withMarkers(markers(count)));
            System.out.println("edited " + count);
            session.projects().save();
            if (session.projects().modified().get()) {
                System.out.println(
                        session.notices().notice().get().orElseThrow().text());
                return;
            }
            System.out.println("saved " + count);
        }
    }

    static List<Marker> markers(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> new Marker(index * 1_000_000L, "Marker " + index))
                .toList();
    }
}
