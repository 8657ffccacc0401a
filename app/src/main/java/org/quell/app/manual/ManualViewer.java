package org.quell.app.manual;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.quell.internal.files.AtomicFile;
import org.quell.internal.files.FileErrors;

/** Writes the manual into a folder as HTML, and hands its pages to a browser. */
public record ManualViewer(Path folder, Browser browser) {
    /**
     * Brings the folder up to date, and returns the link's page.
     *
     * @throws DataException if the folder cannot be written
     */
    public Path write(Manual manual, Link link) {
        manual.rendered().forEach((name, content) -> update(folder.resolve(name), content));
        return folder.resolve(link.rendered());
    }

    /** Returns whether a browser took the page, which must have been written. */
    public boolean browse(Link link) {
        if (link.anchor().isEmpty()) {
            return browser.open(folder.resolve(link.rendered()));
        }
        // Every system's opener drops the #heading of a file's address, so it gets a page that leads on to that.
        String address = "../" + link.rendered() + "#" + link.anchor();
        Path signpost = folder.resolve("to").resolve(link.name().replace('#', '.') + ".html");
        String html = "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<meta http-equiv=\"refresh\" content=\"0; url="
                + address + "\">\n<title>Quell manual</title>\n<a href=\"" + address + "\">Go on to the manual</a>\n";
        update(signpost, html.getBytes(StandardCharsets.UTF_8));
        return browser.open(signpost);
    }

    private static void update(Path file, byte[] content) {
        try {
            if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
                return;
            }
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
        } catch (IOException cause) {
            throw FileErrors.writing(file, cause);
        }
        AtomicFile.writeBytes(file, content);
    }
}
