package org.quell.app;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quell.app.cli.Cli;
import org.quell.app.cli.Desktop;
import org.quell.app.cli.options.Terminal;
import org.quell.app.manual.ManualViewer;
import org.quell.app.manual.SystemBrowser;
import org.quell.app.project.Opening;
import org.quell.app.project.UserFolder;
import org.quell.app.shell.Workstation;
import org.quell.history.StepCatalog;
import org.quell.internal.cache.DiskCache;
import org.quell.plugin.internal.PlugIns;

/** Quell's entry point. It is no JavaFX application itself, so the commands start without the toolkit. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Quell is in English, so JavaFX's buttons and the libraries' numbers must be too.
        Locale.setDefault(Locale.ENGLISH);
        Terminal terminal = new Terminal(writer(System.out), writer(System.err), Boolean.getBoolean("quell.terminal"));
        DiskCache.install(UserFolder.cache());
        PlugIns.install(
                PlugIns.load(UserFolder.plugIns(), () -> StepCatalog.installed().types()));
        terminal.warn(PlugIns.installed().warnings());
        System.exit(Cli.run(List.of(arguments), terminal, new SystemDesktop()));
    }

    private static PrintWriter writer(PrintStream stream) {
        Charset charset = Charset.defaultCharset();
        // With no locale set, as in most containers, Java 17 would print a question mark for each µ or ².
        return new PrintWriter(
                stream, false, charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset);
    }

    static final class SystemDesktop implements Desktop {
        @Override
        public boolean hasDisplay() {
            String system = System.getProperty("os.name", "");
            return system.startsWith("Windows")
                    || system.startsWith("Mac")
                    || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                            .anyMatch(name ->
                                    !System.getenv().getOrDefault(name, "").isBlank());
        }

        @Override
        public void launch(Opening opening) {
            Workstation.launch(opening, manual());
        }

        @Override
        public ManualViewer manual() {
            return new ManualViewer(UserFolder.manual(), SystemBrowser.usual());
        }
    }
}
