package org.quell.app.session.files;

import org.quell.history.History;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.recording.DataException;
import org.quell.step.ParameterException;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Lets a project open although its data have changed under its steps. */
final class StepRepair {
    private StepRepair() {}

    /** The project with each step that cannot be fitted switched off, and a warning for each. */
    static Project of(Project project, Pipeline pipeline, Progress progress, Warnings warnings) {
        History history = project.history();
        for (int count = 1; count <= history.size(); count++) {
            try {
                pipeline.resolve(project.withHistory(history.first(count)), progress);
            } catch (ParameterException | DataException refusal) {
                warnings.add("Switched off a step that does not fit these data: " + refusal.getMessage() + ".");
                history = history.withEnabled(count - 1, false);
            }
        }
        return project.withHistory(history);
    }
}
