package org.quell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The commands that README and docs/ show. A new example's input belongs in {@link DocsFixtures}. */
class DocsCommandsTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    @TempDir
    Path folder;

    @Test
    @Timeout(600)
    void everyCommandInACodeBlockSucceeds() throws IOException, InterruptedException {
        Path log = folder.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-Xmx2g",
                        "-XX:+UseParallelGC",
                        "-Djava.awt.headless=true",
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DocsRunner.class.getName(),
                        ROOT.toString())
                .directory(Files.createDirectory(folder.resolve("work")).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("XDG_CONFIG_HOME", folder.resolve("settings").toString());
        Process process = builder.start();
        try {
            int code = process.waitFor();
            List<String> lines = Files.readAllLines(log);
            String trouble =
                    lines.stream().filter(line -> !line.startsWith("ran ")).collect(Collectors.joining("\n"));
            assertThat(code).as(trouble).isZero();
            assertThat(trouble).doesNotContain("FAILED");
            assertThat(lines)
                    .containsAll(DocsExamples.all(ROOT).stream()
                            .flatMap(page -> page.lines().stream().map(line -> "ran " + page.page() + ": " + line))
                            .toList())
                    .hasSizeGreaterThan(100);
        } finally {
            process.destroyForcibly();
        }
    }

    /** Those in running text are fragments, which cannot be run. */
    @Test
    void everyMentionNamesACommandAndFlagsThatExist() throws IOException {
        CommandLine quell = DocsExamples.parser(List.of());
        List<String> unknown = new ArrayList<>();
        for (DocsExamples page : DocsExamples.all(ROOT)) {
            for (String mention : page.mentions()) {
                CommandLine command = quell;
                for (String word : DocsExamples.words(mention)) {
                    Matcher flag = Pattern.compile("\\[?(--?[a-z][a-z-]*).*").matcher(word);
                    if (flag.matches() && command.getCommandSpec().findOption(flag.group(1)) == null) {
                        unknown.add(page.page() + ": " + mention);
                    } else if (word.matches("[a-z][a-z-]*")
                            && !command.getSubcommands().isEmpty()) {
                        assertThat(command.getSubcommands())
                                .as(page.page() + ": " + mention)
                                .containsKey(word);
                        command = command.getSubcommands().get(word);
                    }
                }
            }
        }
        assertThat(unknown).isEmpty();
    }
}
