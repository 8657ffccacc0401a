package org.quell.app.feature.models;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.app.project.ModelLibrary;
import org.quell.app.project.UserFolder;
import org.quell.format.internal.io.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code quell models}. */
@Command(
        sortOptions = false,
        description = "List the saved noise models, newest first, with where each came from.",
        footerHeading = "%nExamples:%n",
        footer = {"  quell models", "  quell models survey/models/"})
final class ModelsCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A folder of .qnm files. Default: the window's library.")
    private @Nullable Path folder;

    @Mixin
    HelpOption help;

    ModelsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Optional<Path> given = Optional.ofNullable(folder);
        given.ifPresent(UsageException::requireExisting);
        ModelLibrary library = given.map(ModelLibrary::new).orElseGet(() -> ModelLibrary.in(UserFolder.usual()));
        List<ModelLibrary.Entry> entries = library.list();
        terminal.out().println(Phrases.count(entries.size(), "model") + " in " + library.folder());
        if (!entries.isEmpty()) {
            terminal.out()
                    .print(TextColumns.align(
                            Stream.concat(
                                            Stream.of(ModelLibrary.COLUMNS),
                                            entries.stream().map(ModelLibrary.Entry::cells))
                                    .toList(),
                            ""));
        }
    }
}
