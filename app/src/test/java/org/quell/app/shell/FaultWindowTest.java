package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quell.app.project.ProjectFile;
import org.quell.app.session.SessionProbe;
import org.quell.app.session.files.Documents;
import org.quell.app.task.Tasks;
import org.quell.history.internal.Project;
import org.quell.work.Cache;

class FaultWindowTest extends WindowFixture {
    private Thread.UncaughtExceptionHandler usual;

    @BeforeEach
    void openAFile() {
        Path file = folder.resolve(UUID.randomUUID() + ".mseed");
        SoakData.write(file, 4, 100, 60);
        settle();
        interact(() -> Documents.of(session).open(List.of(file)));
        settle();
        // As in the application, what the JavaFX thread does not catch goes to the tasks.
        interact(() -> {
            usual = Thread.currentThread().getUncaughtExceptionHandler();
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, thrown) -> session.tasks().uncaught(thrown));
        });
    }

    @AfterEach
    void restoreTheHandler() {
        interact(() -> Thread.currentThread().setUncaughtExceptionHandler(usual));
    }

    @Test
    void runningOutOfMemoryFreesTheCacheAndLosesNoWork() throws IOException {
        Cache cache = SessionProbe.cache(session);
        cache.get("ballast", () -> "held", value -> 1);
        interact(() -> session.tasks()
                .slot(Tasks.Priority.REQUESTED)
                .submit("Asking too much", progress -> new long[Integer.MAX_VALUE], done -> {}, failure -> {}));
        settle();
        assertThat(cache.peek("ballast")).isEmpty();
        assertThat(notice()).contains("not enough memory", "-Xmx", "Your work is kept");
        assertThat(lookup("#fault-details").queryTextInputControl().getText()).contains("OutOfMemoryError");
        interact(() -> lookup("Close").queryButton().fire());

        // On the JavaFX thread, in the middle of an edit: this listener is told before the autosave is.
        cache.get("ballast", () -> "held", value -> 1);
        AtomicBoolean armed = new AtomicBoolean(true);
        interact(() -> {
            session.notices().notice().set(Optional.empty());
            session.workspace().applied().addListener((Observable changed) -> {
                if (armed.getAndSet(false)) {
                    throw new OutOfMemoryError("Java heap space");
                }
            });
            session.draft().add("demean", Map.of());
            session.draft().apply();
        });
        await(() -> session.notices().notice().get().isPresent());
        settle();
        assertThat(cache.peek("ballast")).isEmpty();
        assertThat(notice()).contains("not enough memory");
        assertThat(lookup("#fault-details").tryQuery()).isEmpty();
        assertThat(titles("#traces")).singleElement().asString().startsWith("After");
        assertThat(onFx(() -> session.projects().modified().get())).isTrue();
        try (Stream<Path> kept = Files.list(session.settings().folder().resolve("recovery"))) {
            assertThat(kept.filter(ProjectFile::isProject).toList())
                    .singleElement()
                    .satisfies(file -> assertThat(file).content().contains("demean"));
        }
    }

    @Test
    void anUnexpectedErrorIsShownOnceAndLogged() {
        Project before = applied().project();
        for (int again = 0; again < 3; again++) {
            Platform.runLater(() -> {
                throw new IllegalStateException("A slip");
            });
        }
        await(() -> lookup("#fault-details").tryQuery().isPresent());
        settle();
        Path log = session.settings().folder().resolve("errors.log");
        assertThat(log).content().containsOnlyOnce("IllegalStateException: A slip");
        assertThat(lookup("#fault-log").queryLabeled().getText()).endsWith(log.toString());
        interact(() -> lookup("Copy details").queryButton().fire());
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .containsOnlyOnce("A slip")
                .contains("FaultWindowTest");
        interact(() -> lookup("Close").queryButton().fire());
        assertThat(applied().project()).isEqualTo(before);
    }

    private String notice() {
        return onFx(() -> session.notices().notice().get().orElseThrow().text());
    }
}
