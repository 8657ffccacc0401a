package org.quell.app.shell.printing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.quell.app.measurement.Printable;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.format.internal.io.Phrases;

/** Previews, exports and copies panes, and collects them for a composed figure. */
public final class Printing {
    private final Session session;
    private final PageForm form;
    private final ObservableList<CapturedPane> collected = FXCollections.observableArrayList();
    private final Computed<PrintJob.Print> preview;
    private final Tasks.Slot copying;

    private Printing(Session session) {
        this.session = session;
        form = new PageForm(session.settings());
        preview = new Computed<>(session.tasks(), Tasks.Priority.FOLLOWING, "Drawing the page");
        copying = session.tasks().slot(Tasks.Priority.REQUESTED);
        session.workspace().whenOpened(snapshot -> {
            collected.clear();
            form.title().set("");
        });
    }

    public static Printing of(Session session) {
        return session.shared(Printing.class, Printing::new);
    }

    public PageForm form() {
        return form;
    }

    /** The panes of the composed figure, in reading order. */
    public ObservableList<CapturedPane> collected() {
        return collected;
    }

    public Computed<PrintJob.Print> preview() {
        return preview;
    }

    /** Ties a pane's picture to the row that is on show. */
    public Optional<CapturedPane> capture(String pane, Printable printable) {
        return session.workspace()
                .shown()
                .get()
                .map(snapshot -> new CapturedPane(
                        pane, printable, snapshot, session.workspace().contents()));
    }

    public void collect(CapturedPane captured) {
        collected.add(captured);
        session.notices()
                .tell(
                        Notices.Kind.DONE,
                        "Added " + captured.name() + ". The composed figure has "
                                + Phrases.count(collected.size(), "pane") + "; see File ▸ Export the composed figure.");
    }

    public void show(PrintJob job) {
        preview.request(job, job::preview);
    }

    public void export(PrintJob job, Path file) {

        session.notices()
                .write("Exporting the figure", file, (progress, warnings) -> job.write(file, progress, warnings));
    }

    /** Draws the page, and hands it to {@code clipboard} on the JavaFX thread. */
    public void copy(PrintJob job, Consumer<PrintJob.Print> clipboard) {
        copying.submit(
                "Copying the figure",
                job::copy,
                print -> {
                    clipboard.accept(print);
                    String what = job.captures().size() > 1
                            ? "the composed figure"
                            : job.captures().get(0).pane();
                    session.notices()
                            .tell(
                                    print.faults().isEmpty() ? Notices.Kind.DONE : Notices.Kind.WARNING,
                                    ("Copied " + what + " as a picture"
                                                    + (print.text().isEmpty() ? ". " : " and as text. ")
                                                    + String.join(" ", print.faults()))
                                            .strip());
                },
                session.notices()::report);
    }
}
