package org.quell.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.quell.step.Step;
import org.quell.step.StepLibrary;

/** Compiles the Java in the manual, against the library alone. */
public final class Examples {
    private Examples() {}

    /** The code block of the library's page that declares a class. */
    public static String source(String name) throws IOException {
        return Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/library.md")))
                .results()
                .map(block -> block.group(1))
                .filter(code -> code.contains("public class " + name))
                .findFirst()
                .orElseThrow();
    }

    /** Compiles a class into a new folder, and returns that. */
    public static Path compile(String name, String source, Path parent) throws IOException {
        Path classes = Files.createTempDirectory(parent, "classes");
        Path file =
                Files.writeString(Files.createTempDirectory(parent, "source").resolve(name + ".java"), source);
        String library = Path.of(URI.create(Step.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-cp", library, "-d", classes.toString(), file.toString());
        assertThat(code).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        return classes;
    }

    /** Packs a {@code MySteps} as the manual says. */
    public static Path plugIn(String source, Path jar) throws IOException {
        Path classes = compile("MySteps", source, jar.getParent());
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(StepLibrary.class.getName()),
                "MySteps\n");
        Files.deleteIfExists(jar);
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "-c", "-f", jar.toString(), "-C", classes.toString(), "."))
                .isZero();
        return jar;
    }
}
