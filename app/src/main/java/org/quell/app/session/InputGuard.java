package org.quell.app.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Output;
import org.quell.step.internal.StepFiles;

/** Knows the files that the open project was made from, so that nothing that the window writes replaces one. */
public final class InputGuard {
    private final Set<Path> inputs = new HashSet<>();

    private InputGuard(Session session) {
        Workspace workspace = session.workspace();
        workspace.whenOpened(snapshot -> {
            inputs.clear();
            inputs.addAll(workspace.contents().files());
            inputs.addAll(workspace.contents().stationFiles());
        });
        // A deleted step's file stays guarded, as undo brings the step back.
        Watch.changes(
                () -> workspace
                        .shown()
                        .get()
                        .ifPresent(snapshot ->
                                inputs.addAll(StepFiles.all(snapshot.history().activeSteps()))),
                workspace.shown());
    }

    public static InputGuard of(Session session) {
        return session.shared(InputGuard.class, InputGuard::new);
    }

    public void add(Path file) {
        inputs.add(file);
    }

    /** A check, for any thread, that refuses a file if it is one of the inputs so far. */
    Runnable check(Path file) {
        List<Path> now = List.copyOf(inputs);
        return () -> Output.requireFree(file, InputFiles.existing(now));
    }
}
