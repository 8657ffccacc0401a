package org.quell.app.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quell.internal.files.FileErrors;
import org.quell.modelling.ModelFile;
import org.quell.modelling.NoiseModel;
import org.quell.recording.DataException;

/** The folder beside a project that holds its models. Each is named by its contents, and is written only once. */
record ModelFolder(Path folder) {
    private static final System.Logger LOG = System.getLogger(ModelFolder.class.getName());
    private static final int NAME_DIGITS = 16;
    private static final Pattern OWN_NAME = Pattern.compile("[0-9a-f]{" + NAME_DIGITS + "}\\.qnm");

    // Models are compared by the identity of their parts, so only this says that a file holds one already.
    private static final Map<NoiseModel, Map<Path, Copy>> COPIES = Collections.synchronizedMap(new WeakHashMap<>());

    /** A file that held a model when it had this date. */
    private record Copy(StoredFile file, long modifiedMillis) {
        boolean isIntact() {
            return Files.isRegularFile(file.path())
                    && ((file.path().toFile().lastModified() == modifiedMillis
                                    && file.path().toFile().length() == file.bytes())
                            || file.matches(file.path()));
        }
    }

    /** {@code survey.models} for {@code survey.quell}. */
    static ModelFolder of(Path project) {
        String stem = String.valueOf(project.getFileName()).replaceFirst("(?i)\\.quell$", "");
        return new ModelFolder(
                ProjectJson.real(project.toAbsolutePath().resolveSibling(".")).resolve(stem + ".models"));
    }

    /**
     * Reads a model that a project names.
     *
     * @throws DataException if it is missing, damaged or not the one that was saved
     */
    static NoiseModel read(StoredFile file) {
        if (!Files.isRegularFile(file.path())) {
            throw new DataException(file.path() + " is missing");
        }
        if (!file.matches(file.path())) {
            throw new DataException(file.path() + " is damaged, or has been replaced since the project was saved");
        }
        NoiseModel model = ModelFile.read(file.path());
        return remember(model, file);
    }

    /** The model's file here, which is written unless it is here already. */
    StoredFile store(NoiseModel model) {
        return Optional.ofNullable(COPIES.get(model))
                .map(copies -> copies.get(folder))
                .filter(Copy::isIntact)
                .map(Copy::file)
                .orElseGet(() -> write(model));
    }

    /**
     * Deletes the models that are not {@code needed}, and then the folder if it is empty. One stays if a project beside
     * the folder names it, as a copy of the project's file does. So does any file that was not written here.
     */
    void tidy(List<Path> needed) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try {
            List<Path> spare = new ArrayList<>(list(folder));
            spare.removeIf(file -> !OWN_NAME.matcher(name(file)).matches()
                    || needed.stream().anyMatch(kept -> name(kept).equals(name(file))));
            for (Path project : spare.isEmpty() ? List.<Path>of() : list(folder.resolveSibling("."))) {
                if (ProjectFile.isProject(project)) {
                    String text = new String(Files.readAllBytes(project), StandardCharsets.UTF_8);
                    spare.removeIf(file -> text.contains(name(folder) + "/" + name(file)));
                }
            }
            for (Path file : spare) {
                Files.deleteIfExists(file);
            }
            if (list(folder).isEmpty()) {
                Files.delete(folder);
            }
        } catch (IOException cause) {
            LOG.log(System.Logger.Level.DEBUG, "A model that is left over does no harm", cause);
        }
    }

    private StoredFile write(NoiseModel model) {
        // A name of this folder's own kind, so that one that a crash leaves is tidied away.
        Path fresh = named(UUID.randomUUID().toString().replace("-", ""));
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectory(folder);
            }
            ModelFile.write(fresh, model);
            StoredFile written = StoredFile.of(fresh);
            StoredFile file = written.at(named(written.fingerprint().replaceFirst(".*:", "")));
            Files.move(fresh, file.path(), StandardCopyOption.ATOMIC_MOVE);
            remember(model, file);
            return file;
        } catch (IOException cause) {
            throw FileErrors.writing(folder, cause);
        }
    }

    private Path named(String hex) {
        return folder.resolve(hex.substring(0, NAME_DIGITS) + ModelFile.ENDING);
    }

    private static NoiseModel remember(NoiseModel model, StoredFile file) {
        COPIES.computeIfAbsent(model, first -> new ConcurrentHashMap<>())
                .put(
                        file.path().resolveSibling(".").normalize(),
                        new Copy(file, file.path().toFile().lastModified()));
        return model;
    }

    private static List<Path> list(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.toList();
        }
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
