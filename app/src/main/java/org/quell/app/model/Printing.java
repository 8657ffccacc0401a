package org.quell.app.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.format.internal.io.Phrases;

/** Previews, exports and copies panes, and collects them for a composed figure. */
public final class Printing {
    private final Desk desk;
    private final PageForm form;
    private final ObservableList<Exhibit> collected = FXCollections.observableArrayList();
    private final Computed<PrintJob.Print> preview;
    private final Tasks.Slot copying;

    Printing(Desk desk) {
        this.desk = desk;
        form = new PageForm(desk.settings());
        preview = new Computed<>(desk.tasks(), Tasks.Priority.FOLLOWING, "Drawing the page");
        copying = desk.tasks().slot(Tasks.Priority.REQUESTED);
        desk.workspace().whenOpened(snapshot -> {
            collected.clear();
            form.title().set("");
        });
    }

    public PageForm form() {
        return form;
    }

    /** The panes of the composed figure, in reading order. */
    public ObservableList<Exhibit> collected() {
        return collected;
    }

    public Computed<PrintJob.Print> preview() {
        return preview;
    }

    /** Ties a pane's picture to the row that is on show. */
    public Optional<Exhibit> exhibit(String pane, Printable printable) {
        return desk.workspace()
                .shown()
                .get()
                .map(snapshot ->
                        new Exhibit(pane, printable, snapshot, desk.workspace().contents()));
    }

    public void collect(Exhibit exhibit) {
        collected.add(exhibit);
        desk.notices()
                .tell(
                        Notices.Kind.DONE,
                        "Added " + exhibit.name() + ". The composed figure has "
                                + Phrases.count(collected.size(), "pane") + "; see File ▸ Export the composed figure.");
    }

    public void show(PrintJob job) {
        preview.request(job, job::preview);
    }

    public void export(PrintJob job, Path file) {

        desk.notices().write("Exporting the figure", file, (progress, warnings) -> job.write(file, progress, warnings));
    }

    /** Draws the page, and hands it to {@code clipboard} on the JavaFX thread. */
    public void copy(PrintJob job, Consumer<PrintJob.Print> clipboard) {
        copying.submit(
                "Copying the figure",
                job::copy,
                print -> {
                    clipboard.accept(print);
                    String what = job.exhibits().size() > 1
                            ? "the composed figure"
                            : job.exhibits().get(0).pane();
                    desk.notices()
                            .tell(
                                    print.faults().isEmpty() ? Notices.Kind.DONE : Notices.Kind.WARNING,
                                    ("Copied " + what + " as a picture"
                                                    + (print.text().isEmpty() ? ". " : " and as text. ")
                                                    + String.join(" ", print.faults()))
                                            .strip());
                },
                desk.notices()::report);
    }
}
