package org.quell.app.project;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.quell.format.internal.Fields;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Results;
import org.quell.internal.files.AtomicFile;
import org.quell.internal.files.FileErrors;
import org.quell.internal.files.TextFiles;
import org.quell.recording.DataException;

/** Reads and saves {@code .quell} files. */
public final class ProjectFile {
    /** What makes a file a project. */
    public static final String ENDING = ".quell";

    private ProjectFile() {}

    public static boolean isProject(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ENDING) && !Files.isDirectory(path);
    }

    /**
     * Reads a project without looking at its source.
     *
     * @throws DataException if it is damaged, or from a newer Quell
     */
    public static StoredProject read(Path file, StepCatalog catalog) {
        JsonNode json = parse(file);
        if (!json.path("format").asText().equals(ProjectJson.FORMAT)) {
            throw new DataException(file + " is not a Quell project");
        }
        try {
            requireKnownVersion(file, new Fields(json, "").get("version").whole());
            return new ProjectJson(folder(file)).read(json, catalog);
        } catch (IllegalArgumentException fault) {
            throw new DataException(file + ": " + fault.getMessage(), fault);
        }
    }

    /**
     * Saves a project with its results. The models go first, into a folder beside the file, and those that are no longer
     * needed are deleted last, so that the file never names one that is not there.
     *
     * @throws DataException as {@link #write(Path, StoredProject)} does
     */
    public static void write(Path file, StoredProject project, Results results) {
        if (Files.isRegularFile(file)) {
            requireReplaceable(file, project);
        }
        ModelFolder models = ModelFolder.of(target(file));
        List<Path> needed = List.of();
        try {
            StoredResults stored = StoredResults.store(results, models);
            replace(file, project.withResults(stored));
            needed = stored.files();
        } finally {
            // After a failure, the old file still names its own.
            models.tidy(needed);
        }
    }

    /**
     * Saves a project, and waits until the disk has it. If anything fails, the old file is left whole.
     *
     * @throws DataException also if that would replace a project from a newer Quell, or one of its own sources
     */
    public static void write(Path file, StoredProject project) {
        if (Files.isRegularFile(file)) {
            requireReplaceable(file, project);
        }
        replace(file, project);
    }

    private static void replace(Path file, StoredProject project) {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        try {
            AtomicFile.writeText(
                    file,
                    Json.MAPPER.writer(printer).writeValueAsString(new ProjectJson(folder(file)).write(project))
                            + "\n");
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static void requireReplaceable(Path file, StoredProject project) {
        if (project.source() instanceof StoredSource.Recorded recorded
                && recorded.files().stream()
                        .anyMatch(source -> source.path()
                                .normalize()
                                .equals(file.toAbsolutePath().normalize()))) {
            throw new DataException("Cannot write " + file + ": it is one of the project's waveform files");
        }
        long version;
        try {
            version = parse(file).path("version").asLong(ProjectJson.VERSION);
        } catch (DataException damaged) {
            return;
        }
        if (version > ProjectJson.VERSION) {
            requireKnownVersion(file, version);
        }
    }

    private static void requireKnownVersion(Path file, long version) {
        if (version > ProjectJson.VERSION) {
            throw new DataException(
                    file + " was saved by a newer Quell: it has format version " + version + ", and this one knows "
                            + ProjectJson.VERSION + ". It was left as it is. Update Quell to open it.");
        }
        if (version < 1) {
            throw new IllegalArgumentException("there is no format version " + version);
        }
    }

    /** The folder that really holds the file, so that a link to a project finds its data too. */
    private static Path folder(Path file) {
        return target(file).resolveSibling(".");
    }

    private static Path target(Path file) {
        try {
            return Files.isSymbolicLink(file) && Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        } catch (IOException cause) {
            throw FileErrors.reading(file, cause);
        }
    }

    private static JsonNode parse(Path file) {
        String text = TextFiles.read(file, Json.LARGEST_BYTES);
        if (text.isBlank()) {
            throw new DataException(file + " is empty");
        }
        try {
            return Json.MAPPER.readTree(text);
        } catch (JsonProcessingException fault) {
            JsonLocation where = fault.getLocation();
            throw new DataException(
                    file + " is damaged or not a project: " + (where == null ? "" : "line " + where.getLineNr() + ": ")
                            + fault.getOriginalMessage()
                                    .replaceFirst("(?s)( \\((start marker|for |code )|: enable ).*", ""),
                    fault);
        }
    }

    /** Apart, so that asking whether a path is a project does not load Jackson. */
    private static final class Json {
        private static final int LARGEST_BYTES = 1 << 30;
        private static final JsonMapper MAPPER = JsonMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }
}
