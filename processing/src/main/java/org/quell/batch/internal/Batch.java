package org.quell.batch.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quell.format.internal.io.ExportJob;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.miniseed.SdsRecords;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.internal.files.FileErrors;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * A project's history, applied to all of its recording and written as an SDS tree. Run again, it resumes.
 *
 * @param inputs the files and folders that were named as input
 * @param window in the samples of the result; all of them if it is empty
 * @param fits what the steps have learnt already
 */
public record Batch(
        Project project, List<Path> inputs, Optional<Span> window, Path out, Shard shard, Optional<SavedFits> fits) {
    /**
     * What a shard has in the tree.
     *
     * @param waitingDays those of its days that other shards have yet to finish
     * @param resumedShare how much of it, from 0 to 1, earlier runs had written
     */
    public record Outcome(int days, int files, int waitingDays, double resumedShare) {
        /** In a sentence or two. */
        public String describe(Path out) {
            if (days == 0) {
                return "This shard has nothing to write: there are more shards than chunks of data.";
            }
            String what = Phrases.count(files, "file") + " of " + Phrases.count(days, "day") + " in " + out;
            String resumed = resumedShare > 0 ? ", resuming at " + (int) (100 * resumedShare) + " %" : "";
            return (resumedShare == 1 ? "Found " + what + ", written already." : "Wrote " + what + resumed + ".")
                    + (waitingDays == 0
                            ? ""
                            : " Parts of " + Phrases.count(waitingDays, "day") + " wait for other shards.");
        }
    }

    /**
     * Checks the steps and the folder, fits, and writes what is missing.
     *
     * @throws DataException if the folder holds anything else, or cannot be written
     */
    public Outcome run(Pipeline pipeline, Progress progress, Warnings warnings) {
        BatchFolder folder = new BatchFolder(out);
        try {
            folder.requireOutside(inputs);
            Recording raw = pipeline.resolve(project.withHistory(History.EMPTY), progress)
                    .get(0)
                    .recording();
            folder.requireOutside(
                    openedFolder(pipeline.contents(project.source(), progress).files()));
            Identity input = Identity.of(project, raw);
            SavedFits given = fits.orElseGet(() -> SavedFits.none(input));
            given.requireSuits(input);
            Layout planned = Pipeline.plan(raw.layout(), project.history(), project.types());
            SdsRecords.check(planned, out);
            Span span = window.orElse(planned.span());
            Manifest manifest = new Manifest(
                    Manifest.VERSION,
                    input,
                    given.learntFrom(),
                    Identity.times(planned.sampling(), span),
                    shard.count());
            folder.check(manifest);
            List<Stage> stages = fit(pipeline, given, manifest, span, progress, warnings);
            Runnable warn = () -> stages.forEach(stage -> stage.warnings().forEach(warnings::add));
            warn.run();
            try {
                return write(job(stages, span, progress, warnings), folder);
            } finally {
                warn.run();
            }
        } catch (IOException cause) {
            throw FileErrors.writing(out, cause);
        }
    }

    /** Claims the folder only once the steps are fitted, and keeps their fits there for a run that resumes. */
    private List<Stage> fit(
            Pipeline pipeline, SavedFits given, Manifest manifest, Span span, Progress progress, Warnings warnings)
            throws IOException {
        BatchFolder folder = new BatchFolder(out);
        SavedFits known = Files.exists(folder.fits()) ? SavedFits.read(folder.fits()) : given;
        SavedFits.Fitted fitted = known.resolve(pipeline, project, manifest.input(), progress, warnings);
        if (job(fitted.stages(), span, progress, warnings).covered().isEmpty()) {
            throw folder.refusal("the window holds only gaps");
        }
        folder.begin(manifest);
        fitted.fresh().ifPresent(learnt -> learnt.write(folder.fits()));
        return fitted.stages();
    }

    private ExportJob job(List<Stage> stages, Span span, Progress progress, Warnings warnings) {
        return new ExportJob(
                stages.get(stages.size() - 1).recording(),
                span,
                Recipe.format(Pipeline.replayable(project.history(), stages)),
                project.source(),
                project.stations(),
                progress,
                warnings);
    }

    private Outcome write(ExportJob job, BatchFolder folder) throws IOException {
        FileChannel occupied = folder.occupy(shard);
        try (occupied) {
            return new SdsWriter(
                            job, new Chunks(job.recording().sampling(), job.window(), job.covered()), folder, shard)
                    .write();
        }
    }

    /** A project lists only files. The folder that they were opened from gave it its title. */
    private List<Path> openedFolder(List<Path> files) {
        return files.stream()
                .limit(1)
                .flatMap(file -> Stream.iterate(file.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent))
                .filter(folder -> String.valueOf(folder.getFileName())
                        .equals(project.source().title()))
                .limit(1)
                .toList();
    }
}
