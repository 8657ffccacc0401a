package org.quell.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.cli.Cli;
import org.quell.app.cli.options.Terminal;
import org.quell.app.feature.Features;
import org.quell.app.project.ProjectFile;
import org.quell.app.project.Recovery;
import org.quell.app.project.StoredProject;
import org.quell.app.session.files.Documents;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.work.Cache;

/** Saving in a real process that is killed, or that runs out of room. */
@Timeout(120)
class CrashTest {
    private static final StepCatalog CATALOG = StepCatalog.installed();

    @TempDir
    Path folder;

    private Path file;
    private Path log;

    @BeforeEach
    void saveAProject() throws IOException {
        file = Files.createDirectories(folder.resolve("job")).resolve("site.quell");
        log = folder.resolve("log.txt");
        Path data = TestFiles.survey(folder.resolve("data"), 0, 60);
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        assertThat(Cli.run(
                        List.of("project", data.toString(), "--step", "demean", "-o", file.toString()),
                        new Terminal(silence, silence, false),
                        null))
                .isZero();
    }

    private Process start(String... prefix) throws IOException {
        List<String> command = new ArrayList<>(List.of(prefix));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SavingProcess.class.getName(),
                file.toString(),
                folder.resolve("settings").toString()));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    private int last(String word) throws IOException {
        return Files.readAllLines(log).stream()
                .filter(line -> line.matches(word + " \\d+"))
                .mapToInt(line -> Integer.parseInt(line.substring(word.length() + 1)))
                .max()
                .orElse(0);
    }

    private boolean halfWritten() {
        return file.getParent().toFile().list((parent, name) -> name.endsWith(".part")).length > 0;
    }

    @Test
    void aProcessKilledWhileItSavesLosesNothing() throws Exception {
        Recovery recovery = new Recovery(folder.resolve("settings/recovery"));
        // The kill may land just after a save, which would prove nothing. Only a half-written file ends the loop.
        do {
            recovery.orphans(CATALOG)
                    .forEach(orphan ->
                            recovery.resume(orphan.file()).orElseThrow().delete());
            Process process = start();
            try {
                while (last("saved") == 0 && process.isAlive()) {
                    Thread.sleep(5);
                }
                assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
                assertThat(recovery.orphans(CATALOG))
                        .as("a living window's work")
                        .isEmpty();
                while (!halfWritten() && process.isAlive()) {
                    Thread.onSpinWait();
                }
            } finally {
                process.destroyForcibly().waitFor();
            }
        } while (!halfWritten());

        StoredProject saved = ProjectFile.read(file, CATALOG);
        assertThat(saved.markers()).isEqualTo(SavingProcess.markers(last("saved")));
        assertThat(saved.history().size()).isEqualTo(1);
        assertThat(last("edited")).isEqualTo(last("saved") + 1);

        Session session = Features.newSession(
                Tasks.sameThread(Runnable::run),
                CATALOG,
                Cache.withBudget(1 << 26),
                UserSettings.load(folder.resolve("settings")));
        assertThat(recovery.orphans(CATALOG)).extracting(Recovery.Orphan::title).containsExactly("site.quell");
        Documents.of(session).open(List.of(recovery.orphans(CATALOG).get(0).file()));
        assertThat(session.projects().modified().get()).isTrue();
        session.projects().save();
        assertThat(ProjectFile.read(file, CATALOG).markers()).isEqualTo(SavingProcess.markers(last("edited")));
        assertThat(recovery.folder().toFile().list((parent, name) -> name.contains(".quell.")))
                .isEmpty();
        assertThat(recovery.orphans(CATALOG)).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteThatRunsOutOfRoomGivesAMessageAndLeavesTheOldFile() throws Exception {
        String before = Files.readString(file);
        start("sh", "-c", "ulimit -f 200 && exec \"$@\"", "sh").waitFor();
        assertThat(log).content().contains("Cannot write " + file);
        assertThat(file).hasContent(before);
        assertThat(file.getParent().toFile().list()).containsExactly("site.quell");
    }
}
