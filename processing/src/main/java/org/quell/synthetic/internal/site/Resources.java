package org.quell.synthetic.internal.site;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the sites' built-in files. */
final class Resources {
    private Resources() {}

    static String text(String name) {
        String path = "/org/quell/" + name;
        try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException cause) {
            throw new UncheckedIOException(path, cause);
        }
    }

    static <T> T description(Demo demo, Class<T> type) {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .readValue(text("sites/" + demo + ".json"), type);
        } catch (IOException cause) {
            throw new UncheckedIOException(demo.toString(), cause);
        }
    }
}
