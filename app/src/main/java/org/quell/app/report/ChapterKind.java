package org.quell.app.report;

import org.quell.work.Progress;

/**
 * A chapter that a feature adds to the report.
 *
 * @param position chapters stand in the order of this
 * @param effort its usual share of the time that a report takes, against the others'
 */
public record ChapterKind(int position, String title, double effort, Writer writer) {
    /** Measures a report's subject, and says what it found. */
    @FunctionalInterface
    public interface Writer {
        void write(Subject subject, Chapter.Notes notes, Progress progress);
    }

    /** This chapter, on the data without the glitches that the report leaves out of summaries. */
    public ChapterKind summarising() {
        return new ChapterKind(
                position,
                title,
                effort,
                (subject, notes, progress) -> writer.write(subject.withoutGlitches(), notes, progress));
    }
}
