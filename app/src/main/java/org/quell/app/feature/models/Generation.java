package org.quell.app.feature.models;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.Workspace;
import org.quell.history.History;
import org.quell.history.internal.Generate;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.modelling.ModelSource;
import org.quell.modelling.NoiseModel;
import org.quell.recording.DataException;

/** The history's row of generated noise: adding it beside the recording, and keeping it in step with the models. */
final class Generation {
    private Generation() {}

    /**
     * Adds the row, or switches it on with this seed, and shows it beside the recorded row that the model stands for.
     *
     * @throws DataException naming the difference, if the model fits no recorded row
     */
    static void show(Session session, NoiseModel model, int seed) {
        Workspace workspace = session.workspace();
        Snapshot now = workspace.applied().get().orElseThrow();
        OptionalInt present = index(now.history());
        int lastRecorded = now.project().lastRecordedRow();
        History others = present.isPresent() ? now.history().remove(present.getAsInt()) : now.history();
        int input = lastFitting(model, now.stages(), Math.min(lastRecorded, present.orElse(lastRecorded)));
        int fitted = IntStream.rangeClosed(0, input)
                .filter(row -> now.recipe(row).equals(model.origin().recipe()))
                .max()
                .orElse(input);
        OptionalInt pin = fitted == input ? OptionalInt.empty() : OptionalInt.of(fitted);
        if (!pin.equals(now.pinnedRow())) {
            workspace.togglePin(pin.orElseGet(now.pinnedRow()::getAsInt));
        }
        History changed = others.insert(input, new Generate(seed, Optional.empty()));
        workspace.editHistory("Generate noise", old -> changed, input + 1);
        boolean recorded = !(now.project().source() instanceof ModelSource);
        session.comparison().set(recorded ? Comparison.SIDE_BY_SIDE : Comparison.AFTER);
    }

    /** The project with each row switched off that its composition or model can no longer give. */
    static Project withoutUnfit(Project project, Snapshot shown) {
        History history = project.history();
        for (int index = 0; index < Math.min(history.size(), shown.stages().size()); index++) {
            Stage input = shown.stages().get(index);
            if (Generate.followsProject(history.entries().get(index).step())
                    && project.results()
                            .generator()
                            .filter(model -> fits(model, input))
                            .isEmpty()) {
                history = history.withEnabled(index, false);
            }
        }
        return project.withHistory(history);
    }

    private static OptionalInt index(History history) {
        return IntStream.range(0, history.size())
                .filter(index ->
                        Generate.followsProject(history.entries().get(index).step()))
                .findFirst();
    }

    private static int lastFitting(NoiseModel model, List<Stage> stages, int lastRow) {
        int row = IntStream.rangeClosed(0, lastRow)
                .filter(each -> fits(model, stages.get(each)))
                .max()
                .orElse(lastRow);
        model.requireFits(stages.get(row).recording().layout());
        return row;
    }

    private static boolean fits(NoiseModel model, Stage stage) {
        try {
            model.requireFits(stage.recording().layout());
            return true;
        } catch (DataException different) {
            return false;
        }
    }
}
