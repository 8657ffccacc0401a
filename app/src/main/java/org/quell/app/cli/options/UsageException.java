package org.quell.app.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Output;
import org.quell.format.internal.io.InputFile;
import org.quell.recording.DataException;

/** A command that was asked for wrongly. It ends with exit code 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }

    public UsageException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The result of reading an option's value, whose faults are the user's. */
    public static <T> T reading(String option, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException | DataException refusal) {
            throw new UsageException(option + ": " + refusal.getMessage(), refusal);
        }
    }

    /** Refuses an output that has no folder, or that would replace an input. */
    public static void requireFree(Path out, List<Path> inputs) {
        List<InputFile> files = InputFiles.list(inputs);
        try {
            Output.requireFree(out, files);
        } catch (DataException refusal) {
            throw new UsageException("-o: " + refusal.getMessage(), refusal);
        }
    }

    /** The one of some values that an option names, in any letter case. */
    public static <T> T choice(String option, String text, List<T> values) {
        return values.stream()
                .filter(value -> String.valueOf(value).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new UsageException(option + ": must be one of "
                        + values.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ", not '" + text
                        + "'"));
    }

    public static void requireExisting(Path path) {
        if (Files.notExists(path)) {
            throw new UsageException(path + ": no such file or folder");
        }
    }
}
