package org.quell.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.internal.files.FileErrors;
import org.quell.modelling.ModelFile;
import org.quell.modelling.Origin;
import org.quell.recording.DataException;

/** A folder of saved models, which need not exist yet. */
public record ModelLibrary(Path folder) {
    /** The names of {@link Entry#cells}. */
    public static final List<String> COLUMNS =
            List.of("Model", "Method", "Channels", "Rate (Hz)", "Recorded (UTC)", "Saved (UTC)", "Size (MB)", "Source");

    /**
     * One file.
     *
     * @param fault why there is no summary, or ""
     */
    public record Entry(Path file, Instant saved, long bytes, Optional<ModelFile.Summary> summary, String fault) {
        /** One line of text for each of {@link #COLUMNS}. The fault stands in place of the source. */
        public List<String> cells() {
            return Stream.of(
                            String.valueOf(file.getFileName()),
                            summary.map(about -> about.origin().method()).orElse("unreadable"),
                            summary.map(about -> "" + about.channels()).orElse(""),
                            summary.map(about -> Numbers.format(about.rateHz(), 6))
                                    .orElse(""),
                            summary.map(about -> minute(Instant.EPOCH.plusNanos(about.startNanos())))
                                    .orElse(""),
                            saved.equals(Instant.EPOCH) ? "" : minute(saved),
                            String.format(Locale.ROOT, "%.2f", bytes / 1e6),
                            summary.map(about -> source(about.origin())).orElse(fault))
                    .map(cell -> cell.replaceAll("\\p{Cc}", " "))
                    .toList();
        }

        private static String source(Origin origin) {
            return origin.source()
                    + (origin.synthetic() && !origin.source().contains("synthetic") ? " (synthetic)" : "");
        }

        private static String minute(Instant time) {
            return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).format(time.atOffset(ZoneOffset.UTC));
        }
    }

    /** The library beside a user's settings. */
    public static ModelLibrary in(Path userFolder) {
        return new ModelLibrary(userFolder.resolve("models"));
    }

    /** The models, newest first. Only their descriptions are read. */
    public List<Entry> list() {
        if (Files.notExists(folder)) {
            return List.of();
        }
        if (!Files.isDirectory(folder)) {
            throw new DataException(folder + " is not a folder");
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(ModelFile::isModel)
                    .map(ModelLibrary::entry)
                    .sorted(Comparator.comparing(Entry::saved).reversed().thenComparing(Entry::file))
                    .toList();
        } catch (IOException cause) {
            throw FileErrors.reading(folder, cause);
        }
    }

    /** Makes the folder if it is missing, and returns it. */
    public Path create() {
        try {
            return Files.createDirectories(folder);
        } catch (IOException cause) {
            throw FileErrors.writing(folder, cause);
        }
    }

    /** A name for a model's file that tells one site's from another's, such as {@code wellington-icova}. */
    public static String stem(Origin origin) {
        String site = origin.source().replaceAll("[^\\p{L}\\p{N}]+", "-");
        return (site.substring(0, Math.min(40, site.length())) + "-" + origin.method()).replaceAll("^-|(?<=-)-", "");
    }

    /** Deletes a model's file for good. */
    public static Path delete(Path file) {
        try {
            Files.deleteIfExists(file);
            return file;
        } catch (IOException cause) {
            throw FileErrors.writing(file, cause);
        }
    }

    /** The first of {@code stem-1.qnm}, {@code stem-2.qnm} and so on that is not taken. */
    public Path freeName(String stem) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> folder.resolve(stem + "-" + number + ModelFile.ENDING))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    private static Entry entry(Path file) {
        Instant saved = Instant.ofEpochMilli(file.toFile().lastModified());
        long bytes = file.toFile().length();
        try {
            return new Entry(file, saved, bytes, Optional.of(ModelFile.summary(file)), "");
        } catch (DataException fault) {
            return new Entry(
                    file,
                    saved,
                    bytes,
                    Optional.empty(),
                    String.valueOf(fault.getMessage()).replace(file.toString(), "The file"));
        }
    }
}
