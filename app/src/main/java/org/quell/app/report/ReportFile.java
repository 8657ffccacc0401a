package org.quell.app.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Output;
import org.quell.internal.files.AtomicFile;
import org.quell.recording.DataException;
import org.quell.step.internal.StepFiles;
import org.quell.viewer.internal.print.FigureFormat;
import org.quell.work.Cancellation;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Makes a report and writes it, for the window and the command line alike. The file appears whole or not at all. */
public final class ReportFile {
    private ReportFile() {}

    /**
     * Checks an output before any work.
     *
     * @throws DataException if its ending is unknown, it has no folder, or it is one of some inputs
     */
    public static void check(Path out, List<Path> inputs) {
        if (!out.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(html?|pdf)")) {
            throw new DataException(out + ": a report's name must end in .html or .pdf");
        }
        Output.requireFree(out, InputFiles.existing(inputs));
    }

    /** Writes HTML or a PDF, by the name's ending. The report also lists the {@code warnings} so far. */
    public static void write(
            Path out, Subject subject, List<ChapterKind> chapters, Progress progress, Warnings warnings) {
        check(
                out,
                Stream.concat(
                                subject.contents().files().stream(),
                                StepFiles.all(subject.project().history().activeSteps()).stream())
                        .toList());
        Report report = Report.of(subject, chapters, progress.part(0, 0.95), warnings);
        progress.report("Drawing the report", 0.95);
        byte[] bytes =
                FigureFormat.ofName(out.toString()).isPresent() ? PdfReport.bytes(report) : HtmlReport.bytes(report);
        Cancellation.check();
        AtomicFile.writeBytes(out, bytes);
    }
}
