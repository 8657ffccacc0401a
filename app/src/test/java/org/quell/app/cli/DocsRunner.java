package org.quell.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.quell.app.cli.options.Terminal;
import org.quell.app.manual.ManualViewer;
import org.quell.internal.cache.DiskCache;
import org.quell.internal.files.AtomicFile;

/**
 * Runs the manual's commands through {@link Cli}, each page's in order and on fresh fixtures, and prints those that fail.
 * It is a program only because a JVM cannot change its working folder.
 */
final class DocsRunner {
    private static final Path HERE = Path.of("").toAbsolutePath();
    private static final Path FIXTURES = HERE.resolveSibling("fixtures");

    private final CliTest.FakeDesktop desktop = new CliTest.FakeDesktop();

    private DocsRunner() {}

    /** Takes the repository's root. */
    public static void main(String[] arguments) throws IOException {
        DiskCache.install(DiskCache.at(HERE.resolveSibling("cache"), HERE.resolveSibling("cache-limit")));
        DocsRunner runner = new DocsRunner();
        runner.desktop.manual = new ManualViewer(HERE.resolveSibling("manual"), page -> true);
        DocsFixtures.make(line -> runner.run("fixtures", line));
        link(HERE, FIXTURES);
        for (DocsExamples page : DocsExamples.all(Path.of(arguments[0]))) {
            for (String line : page.lines()) {
                runner.run(page.page(), line);
            }
            for (Path file :
                    below(HERE).stream().sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
            link(FIXTURES, HERE);
        }
    }

    private void run(String page, String line) {
        List<String> words = DocsExamples.words(line.replace("$SLURM_ARRAY_TASK_ID", "7"));
        int redirection = words.indexOf(">");
        List<String> arguments = (redirection < 0 ? words : words.subList(0, redirection))
                .stream().flatMap(DocsRunner::expand).toList();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Cli.run(arguments, new Terminal(new PrintWriter(out), new PrintWriter(err), false), desktop);
        System.out.println(code == 0 ? "ran " + page + ": " + line : "FAILED " + page + ": " + line + "\n" + err);
        if (redirection >= 0) {
            AtomicFile.writeText(Path.of(words.get(redirection + 1)), out.toString());
        }
    }

    /** As a shell does, but only in the last part of a path. */
    private static Stream<String> expand(String word) {
        if (!word.contains("*") || word.contains("'") || word.contains("\"")) {
            return Stream.of(DocsExamples.unquoted(word));
        }
        int slash = word.lastIndexOf('/') + 1;
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of(word.substring(0, slash)), word.substring(slash))) {
            return StreamSupport.stream(files.spliterator(), false).map(Path::toString).sorted().toList().stream();
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    /** Quell replaces a file and never writes into it, so a link is as safe as a copy. */
    private static void link(Path from, Path to) throws IOException {
        for (Path file : below(from)) {
            if (Files.isRegularFile(file)) {
                Path twin = to.resolve(from.relativize(file));
                Files.createDirectories(twin.getParent());
                Files.createLink(twin, file);
            }
        }
    }

    private static List<Path> below(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.skip(1).toList();
        }
    }
}
