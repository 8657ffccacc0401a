package org.quell.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quell.format.internal.Assembly;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Inventory;
import org.quell.format.internal.UnusedFiles;
import org.quell.format.internal.io.InputFile;
import org.quell.recording.Contents;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.Source;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * The waveforms in some files and folders, recognised by their content.
 *
 * <p>It is a value that includes each file's size and modification time, so a changed file makes another source.
 */
public final class FileSource implements Source {
    private final String title;
    private final List<InputFile> files;
    private final ImportOptions options;

    private final boolean synthetic;

    private FileSource(String title, List<InputFile> files, ImportOptions options, boolean synthetic) {
        this.synthetic = synthetic;
        this.options = options;
        this.title = title;
        this.files = files;
    }

    /**
     * Lists the files, and those in the folders and their subfolders.
     *
     * @throws DataException if one of the paths cannot be read, or there is no file at all
     */
    public static FileSource of(List<Path> filesOrFolders) {
        List<InputFile> files = InputFiles.list(filesOrFolders);
        Path first = filesOrFolders.get(0).toAbsolutePath().normalize();
        String name = String.valueOf(first.getFileName() == null ? first : first.getFileName());
        int others = filesOrFolders.size() - 1;
        return new FileSource(
                others == 0 ? name : name + " and " + others + " more",
                files,
                ImportOptions.NONE,
                Inventory.synthetic(files));
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public boolean synthetic() {
        return synthetic;
    }

    /**
     * {@inheritDoc}
     *
     * @throws org.quell.recording.RateException if the options must give a rate
     */
    @Override
    public Opened open(Cache cache, Progress progress, Warnings warnings) {
        Inventory inventory = Inventory.of(files, options.rateHz(), options.channels(), progress, warnings);
        Assembly assembly = Assembly.of(
                inventory,
                options.rateHz(),
                options.otherRates() == ImportOptions.OtherRates.LEAVE_OUT,
                cache,
                warnings);
        Recording recording = assembly.recording();
        List<Inventory.PassedOver> others = new ArrayList<>(inventory.passedOver());
        StationFinder.Found found = StationFinder.find(
                others.stream().map(Inventory.PassedOver::file).toList(),
                inventory.places(),
                recording.layout(),
                warnings);

        others.removeIf(other -> found.files().contains(other.file().path()) || other.isQuells());
        Contents contents = new Contents(
                assembly.stretches(),
                files.stream()
                        .map(InputFile::path)
                        .filter(assembly.files()::contains)
                        .toList(),
                others.stream()
                        .map(other -> new Contents.PassedOver(other.file().path(), other.reason(), other.lost()))
                        .toList(),
                found.source(),
                List.copyOf(found.files()));
        UnusedFiles.lostWarning(contents).ifPresent(warnings::add);
        UnusedFiles.harmlessWarning(contents).ifPresent(warnings::add);
        return new Opened(recording, found.stations(), List.of(), contents);
    }

    /** The same files, read with other options. */
    public FileSource withOptions(ImportOptions changed) {
        return new FileSource(title, files, changed, synthetic);
    }

    /** The same source under another name. */
    public FileSource titled(String changed) {
        return new FileSource(changed, files, options, synthetic);
    }

    public ImportOptions options() {
        return options;
    }

    List<InputFile> files() {
        return files;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileSource source && files.equals(source.files) && options.equals(source.options);
    }

    @Override
    public int hashCode() {
        return files.hashCode();
    }

    @Override
    public String toString() {
        return title;
    }
}
