package org.quell.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Holds the parts of the manual that are made from the code to that code. */
public final class GeneratedDocs {
    private static final String UPDATE = "QUELL_UPDATE_DOCS";

    private GeneratedDocs() {}

    /** Asserts what follows a heading to the end of a page, having written it if the environment asks for that. */
    public static void holdEnding(String page, String heading, String ending) throws IOException {
        Path file = Path.of("../docs", page);
        String text = Files.readString(file).replace("\r\n", "\n");
        assertThat(text).contains(heading);
        String wanted = text.substring(0, text.indexOf(heading)) + heading + ending;
        if (System.getenv(UPDATE) != null) {
            Files.writeString(file, wanted);
        }
        assertThat(file)
                .as("To rewrite docs/%s, run this test with %s=1 in the environment", page, UPDATE)
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(wanted);
    }
}
