package org.quell.app;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.quell.app.cli.Cli;
import org.quell.app.cli.options.Terminal;
import org.quell.app.shell.WarmUpWindow;

/**
 * Loads the classes that commands and the window use. The launcher runs it after a build, and has Java keep those
 * classes in an archive, from which they load several times faster.
 */
public final class Rehearsal {
    private static final String ENDING = ".class";

    private Rehearsal() {}

    /** Takes a folder for its files. */
    public static void main(String[] arguments) throws IOException {
        // Only running code makes its lambdas, and loads what it needs of Java and of the libraries.
        process(Path.of(arguments[0]));
        window(Path.of(arguments[0]));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            load(Path.of(entry), "org/quell/");
        }
        try (Stream<Path> modules = Files.list(Path.of(System.getProperty("jdk.module.path")))) {
            for (Path module : modules.toList()) {
                load(module, "");
            }
        }
    }

    private static void window(Path folder) {
        try {
            if (new Main.SystemDesktop().hasDisplay()) {
                WarmUpWindow.rehearse(folder);
            }
        } catch (RuntimeException | UnsatisfiedLinkError unusable) {
            System.getLogger(Rehearsal.class.getName()).log(System.Logger.Level.INFO, "No window", unusable);
        }
    }

    private static void process(Path folder) throws IOException {
        Path input = folder.resolve("in.csv");
        Random random = new Random(1);
        Files.write(
                input,
                Stream.generate(() -> random.nextInt(100) + "," + random.nextInt(100))
                        .limit(1000)
                        .toList());
        String seed = folder.resolve("in.mseed").toString();
        run("process", input.toString(), "--rate=100", "-o", seed);
        run(
                "process",
                seed,
                "--step=bandpass low=5 high=30",
                "--step=whiten method=spectral noise=0..8",
                "--step=whiten method=rolling noise=0..8",
                "-o",
                folder.resolve("out.npy").toString());
        run("info", seed);
    }

    private static void run(String... arguments) {
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        if (Cli.run(List.of(arguments), new Terminal(out, out, false), new Main.SystemDesktop()) != 0) {
            throw new IllegalStateException("Cannot rehearse " + List.of(arguments));
        }
    }

    private static void load(Path jar, String prefix) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(prefix) && name.endsWith(ENDING) && !name.contains("-"))
                    .forEach(name -> load(
                            name.substring(0, name.length() - ENDING.length()).replace('/', '.')));
        }
    }

    private static void load(String name) {
        try {
            Class.forName(name, false, Rehearsal.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError foreign) {
            System.getLogger(Rehearsal.class.getName())
                    .log(System.Logger.Level.TRACE, "Not for this platform", foreign);
        }
    }
}
