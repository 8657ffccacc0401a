package org.quell.format.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.npy.ArrayDescription;
import org.quell.internal.files.FileErrors;
import org.quell.recording.DataException;
import org.quell.work.Cancellation;

/** Lists the files that users mean when they name files and folders. */
public final class InputFiles {
    private InputFiles() {}

    /** Each file once, in the order given. Folders are searched to any depth, in name order, but for hidden entries. */
    public static List<InputFile> list(List<Path> filesOrFolders) {
        Map<Path, InputFile> files = new LinkedHashMap<>();
        Set<Path> folders = new HashSet<>();
        for (Path path : filesOrFolders) {
            add(path, true, files, folders);
        }
        if (files.isEmpty()) {
            throw new DataException(
                    filesOrFolders.isEmpty()
                            ? "No file was given"
                            : "There are no files in " + Phrases.some(filesOrFolders));
        }
        return List.copyOf(files.values());
    }

    /** As {@link #list}, for those of the paths that exist, which may be none. */
    public static List<InputFile> existing(List<Path> filesOrFolders) {
        Map<Path, InputFile> files = new LinkedHashMap<>();
        Set<Path> folders = new HashSet<>();
        filesOrFolders.stream().filter(Files::exists).forEach(path -> add(path, true, files, folders));
        return List.copyOf(files.values());
    }

    private static void add(Path path, boolean named, Map<Path, InputFile> files, Set<Path> folders) {
        Cancellation.check();
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isRegularFile()) {
                files.merge(
                        path.toRealPath(), InputFile.of(path, attributes, named), (old, again) -> named ? again : old);
                // An array's description is part of it, even if only the array was named.
                ArrayDescription.beside(path)
                        .filter(json -> named && Files.isRegularFile(json))
                        .ifPresent(json -> add(json, false, files, folders));
            } else if (!attributes.isDirectory()) {
                throw new FileSystemException(
                        path.toString(), null, "it is a pipe or a device; save it as a file first");
            } else if (folders.add(path.toRealPath())) {
                for (Path child : children(path)) {
                    add(child, false, files, folders);
                }
            }
        } catch (IOException cause) {
            if (named) {
                throw FileErrors.reading(path, cause);
            }
            // A broken link or a locked subfolder must not stop the rest; the inventory lists it as passed over.
            files.put(path, InputFile.unreadable(path));
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }
}
