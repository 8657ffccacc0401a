package org.quell.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The installed launcher, with a Java that only prints its locale and its arguments. */
@EnabledOnOs(OS.LINUX)
class InstalledLauncherTest {
    @TempDir
    Path folder;

    private Path root;
    private Path classes;

    @BeforeEach
    void install() throws IOException {
        Path sources = Path.of(Files.exists(Path.of("installers")) ? "." : "..", "installers", "launcher");
        root = Files.createDirectories(folder.toRealPath().resolve("a place"));
        classes = folder.resolve("cache/quell/classes");
        write("launcher/start.sh", Files.readString(sources.resolve("start.sh")));
        write("launcher/build", "1");
        write("bin/quell", Files.readString(sources.resolve("quell")));
        write("runtime/bin/java", "#!/bin/sh\nprintf '%s\\n' \"$LC_ALL\" \"$@\"\n");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a place/bin/quell"));
    }

    @Test
    void passesArgumentsIntactThroughALinkAndChoosesTheOptions() throws Exception {
        assertThat(run("process", "a  b*", "--step", "whiten noise=0..1"))
                .startsWith("C.UTF-8", "@" + root + "/launcher/common.options")
                .contains("@" + root + "/launcher/command.options")
                .endsWith("-Xmx1g", "-ea", "org.quell.app.Main", "process", "a  b*", "--step", "whiten noise=0..1");
        assertThat(run("my survey.quell")).contains("@" + root + "/launcher/window.options");
    }

    @Test
    void aNewBuildRemovesItsOldArchiveAndAbandonedOnes() throws Exception {
        run("info");
        Path first = archives().get(0);
        Path other = Files.createDirectory(classes.resolve("7-7"));
        Path abandoned = Files.createDirectory(classes.resolve("8-8"));
        Files.setLastModifiedTime(abandoned, FileTime.from(Instant.now().minus(Duration.ofDays(40))));
        write("launcher/build", "2");
        run("info");
        assertThat(archives()).hasSize(2).contains(other).doesNotContain(first, abandoned);
    }

    private List<Path> archives() throws IOException {
        try (Stream<Path> found = Files.list(classes)) {
            return found.toList();
        }
    }

    private void write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private List<String> run(String... arguments) throws IOException, InterruptedException {
        // The launcher's background job inherits descriptor 3, so the output ends only when that job has.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "./link \"$@\" 3>&1 | cat", "sh"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("QUELL_JAVA_OPTIONS", "-Xmx1g -ea");
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return printed.lines().toList();
    }
}
