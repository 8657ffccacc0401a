package org.quell.app.manual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The system's own opener of files. AWT's would start a second toolkit beside JavaFX, which can hang under GTK. */
public final class SystemBrowser implements Browser {
    private static final long PATIENCE_SECONDS = 3;

    private final List<String> opener;

    SystemBrowser(List<String> opener) {
        this.opener = opener;
    }

    public static Browser usual() {
        String system = System.getProperty("os.name", "");
        return new SystemBrowser(
                system.startsWith("Windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler")
                        : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
    }

    @Override
    public boolean open(Path file) {
        List<String> command = new ArrayList<>(opener);
        command.add(file.toAbsolutePath().toString());
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            // An opener that has started the browser itself lasts as long as that does.
            return !process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException noOpener) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
