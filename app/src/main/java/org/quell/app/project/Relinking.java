package org.quell.app.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Phrases;
import org.quell.history.History;
import org.quell.recording.DataException;
import org.quell.step.Step;
import org.quell.step.internal.StepFiles;
import org.quell.work.Parallel;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * What to do about a project's files that are not where it says.
 *
 * @param folders where to look for them, to any depth
 * @param skipMissing whether to go on without those that are not found
 */
public record Relinking(List<Path> folders, boolean skipMissing) {
    /** Missing files are an error. */
    public static final Relinking NONE = new Relinking(List.of(), false);

    /**
     * A project's files as they are now.
     *
     * @param altered whether any has moved, changed or gone, so that the project file is out of date
     */
    record Linked(List<Path> files, boolean altered) {}

    public Relinking searching(Path folder) {
        return new Relinking(Stream.concat(folders.stream(), Stream.of(folder)).toList(), skipMissing);
    }

    public Relinking skippingMissing() {
        return new Relinking(folders, true);
    }

    /** Finds the files, and warns of those that have changed. */
    Linked link(Path project, List<StoredFile> stored, Progress progress, Warnings warnings) {
        List<InputFile> candidates = stored.stream().allMatch(file -> Files.isRegularFile(file.path()))
                ? List.of()
                : folders.stream().flatMap(Relinking::list).toList();
        Map<String, List<InputFile>> byName =
                candidates.stream().collect(Collectors.groupingBy(file -> name(file.path())));
        Map<Long, List<InputFile>> bySize = candidates.stream().collect(Collectors.groupingBy(InputFile::sizeBytes));
        List<Path> files = new ArrayList<>();
        List<Path> missing = new ArrayList<>();
        List<StoredFile> present = new ArrayList<>();
        int moved = 0;
        for (StoredFile file : stored) {
            progress.report("Finding the files", (files.size() + missing.size()) / (double) stored.size());
            Optional<Path> found = Files.isRegularFile(file.path())
                    ? Optional.of(file.path())
                    : search(
                            file,
                            byName.getOrDefault(name(file.path()), List.of()),
                            bySize.getOrDefault(file.bytes(), List.of()));
            found.ifPresentOrElse(files::add, () -> missing.add(file.path()));
            found.map(file::at).ifPresent(present::add);
            moved += found.filter(path -> !path.equals(file.path())).isPresent() ? 1 : 0;
        }
        if (!missing.isEmpty() && (!skipMissing || files.isEmpty())) {
            throw new MissingFilesException(project, missing, stored.size());
        }
        if (!missing.isEmpty()) {
            warnings.add("Went on without " + Phrases.count(missing.size(), "missing file") + ": "
                    + Phrases.some(missing) + ".");
        }
        List<Path> changed = changed(present, progress);
        if (!changed.isEmpty()) {
            warnings.add(Phrases.count(changed.size(), "waveform file")
                    + " changed since the project was saved, so its results may differ: " + Phrases.some(changed)
                    + ".");
        }
        return new Linked(files, moved + missing.size() + changed.size() > 0);
    }

    /** Finds the files that steps read, by their names. With {@code skipMissing}, a step that lacks one is switched off. */
    History link(Path project, History history, Warnings warnings) {
        History linked = history;
        List<Path> missing = new ArrayList<>();
        for (int index = 0; index < history.size(); index++) {
            Step step = StepFiles.moved(history.entries().get(index).step(), this::byName);
            linked = linked.replace(index, step)
                    .withEnabled(index, history.entries().get(index).enabled());
            List<Path> lost =
                    StepFiles.read(step).stream().filter(Files::notExists).toList();
            if (!lost.isEmpty() && history.entries().get(index).enabled()) {
                missing.addAll(lost);
                linked = linked.withEnabled(index, false);
            }
        }
        if (!missing.isEmpty()) {
            if (!skipMissing) {
                throw new MissingFilesException(project, missing);
            }
            warnings.add("Switched off the steps that read " + Phrases.some(missing)
                    + ". Select one in the history to give it another file.");
        }
        return linked;
    }

    /** A path as it is or, if nothing is there, the only file or folder of its name among those searched. */
    Path byName(Path path) {
        if (Files.exists(path)) {
            return path;
        }
        List<Path> found = folders.stream()
                .flatMap(folder -> list(folder)
                        .flatMap(file -> Stream.iterate(
                                file.path(), each -> each != null && each.startsWith(folder), Path::getParent)))
                .filter(each -> name(each).equals(name(path)))
                .map(each -> each.toAbsolutePath().normalize())
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : path;
    }

    private static List<Path> changed(List<StoredFile> files, Progress progress) {
        AtomicInteger done = new AtomicInteger();
        List<Optional<Path>> checked = Parallel.map(files.size(), index -> {
            progress.report("Checking the files", done.getAndIncrement() / (double) files.size());
            StoredFile file = files.get(index);
            return Optional.of(file.path()).filter(path -> !file.matches(path));
        });
        return checked.stream().flatMap(Optional::stream).toList();
    }

    /** The same contents under any name, nearest name first; or else the only file of that name. */
    private static Optional<Path> search(StoredFile file, List<InputFile> sameName, List<InputFile> sameSize) {
        return Stream.concat(sameName.stream(), sameSize.stream())
                .filter(candidate -> candidate.sizeBytes() == file.bytes())
                .map(InputFile::path)
                .filter(file::matches)
                .findFirst()
                .or(() -> sameName.size() == 1 ? Optional.of(sameName.get(0).path()) : Optional.empty());
    }

    private static Stream<InputFile> list(Path folder) {
        try {
            return InputFiles.list(List.of(folder)).stream();
        } catch (DataException nothingThere) {
            return Stream.empty();
        }
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
