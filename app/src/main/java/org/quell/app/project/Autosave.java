package org.quell.app.project;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.quell.history.internal.Results;
import org.quell.internal.files.FileErrors;
import org.quell.work.Cancellation;

/**
 * The autosave of one open project. It touches the disk only once it is saved.
 *
 * <p>It holds a lock on a file beside it. The system releases that however the process ends, so an autosave with no
 * lock is work that was never saved or discarded.
 */
public final class Autosave {
    private static final System.Logger LOG = System.getLogger(Autosave.class.getName());

    // Closing any channel to a file drops the whole process's lock on it, so these are never probed.
    private static final Set<Path> OWNED = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable FileChannel lock;

    Autosave(Path file) {
        this.file = file;
    }

    /** Replaces the autosave, unless a newer request has cancelled the calling work. */
    public synchronized void save(StoredProject project, Results results) {
        Cancellation.check();
        if (lock == null) {
            claim();
        }
        ProjectFile.write(file, project, results);
    }

    /** Deletes the autosave, whose work was saved, undone or given up, unless a newer request has cancelled that. */
    public synchronized void delete() {
        Cancellation.check();
        delete(file);
        ModelFolder.of(file).tidy(List.of());
        release();
    }

    /** Lets go of the autosave, so that it is offered for recovery. */
    public synchronized void release() {
        if (lock != null) {
            try {
                lock.close();
            } catch (IOException cause) {
                LOG.log(System.Logger.Level.DEBUG, "The lock ends with the process", cause);
            }
            lock = null;
        }
        delete(lockFile());
        OWNED.remove(file);
    }

    /** Whether some window is still working on it. */
    boolean isOwned() {
        if (OWNED.contains(file)) {
            return true;
        }
        try (FileChannel probe = FileChannel.open(lockFile(), StandardOpenOption.WRITE)) {
            return probe.tryLock() == null;
        } catch (IOException noLock) {
            return false;
        }
    }

    private void claim() {
        FileChannel channel;
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            channel = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException cause) {
            throw FileErrors.writing(file, cause);
        }
        lock = channel;
        OWNED.add(file);
        try {
            channel.tryLock();
        } catch (IOException unsupported) {
            LOG.log(System.Logger.Level.DEBUG, "Without locks, another window may offer this work too", unsupported);
        }
    }

    private Path lockFile() {
        return file.resolveSibling(file.getFileName() + ".lock");
    }

    private static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException cause) {
            LOG.log(System.Logger.Level.DEBUG, "A file that is left over does no harm", cause);
        }
    }
}
