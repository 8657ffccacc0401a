package org.quell.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.feature.Features;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.files.Documents;
import org.quell.app.shell.Hints;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.work.Cache;

class DriftHintTest {
    private final Deque<Runnable> queue = new ArrayDeque<>();

    private void settle() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    @Test
    void theHintFillsInItsCornerAndEndsOnceThatIsApplied(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        Path file = Files.writeString(
                folder.resolve("drift.csv"),
                IntStream.range(0, 12_000)
                        .mapToObj(i -> String.format(
                                Locale.ROOT, "%.2f,%.4f", i / 100.0, random.nextGaussian() + 100 * Math.sin(i / 200.0)))
                        .collect(Collectors.joining("\n", "time,A\n", "\n")));
        Session session = Features.newSession(
                Tasks.sameThread(queue::add),
                StepCatalog.installed(),
                Cache.withBudget(1 << 26),
                UserSettings.load(folder.resolve("settings")));
        Documents.of(session).open(List.of(file));
        settle();
        Hints hints = Hints.of(session);
        settle();

        Hints.Hint hint = hints.hint().get().orElseThrow();
        assertThat(hint.button()).isEqualTo("Add a high-pass at 0.2 Hz");
        hint.action().run();
        settle();
        assertThat(session.draft().problem().get()).isEmpty();
        session.draft().apply();
        settle();
        Snapshot applied = session.workspace().applied().get().orElseThrow();
        assertThat(applied.name(1)).isEqualTo("High-pass 0.2 Hz");
        assertThat(applied.after().warnings()).isEmpty();
        assertThat(hints.hint().get()).isEmpty();
    }
}
