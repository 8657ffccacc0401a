package org.quell.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.quell.app.cli.options.Inputs;
import org.quell.app.cli.options.UsageException;
import org.quell.app.project.Opening;
import org.quell.recording.DataException;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code quell} does with no command: it opens the window. */
@Command(
        name = "quell",
        mixinStandardHelpOptions = true,
        versionProvider = WindowCommand.Version.class,
        sortOptions = false,
        customSynopsis = {"quell [FILE... | FOLDER | PROJECT.quell] [OPTIONS]", "       quell COMMAND ..."},
        description = "A workstation for seismic noise. With no command it opens its window on the files, or on a"
                + " synthetic demo site. The commands need no display.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell",
            "  quell survey/ --stations stations.csv",
            "  quell info survey/",
            "  quell process survey/ --step 'whiten noise=0..210' -o white.mseed",
            "",
            "'quell COMMAND --help' describes a command.",
            "Exit codes: 0 for success, 1 for bad data, 2 for bad usage."
        })
final class WindowCommand implements Runnable {
    private final Desktop desktop;
    private final List<String> commands;

    @Parameters(paramLabel = "FILE", description = "Waveform files, folders of them, or a project.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private Inputs inputs;

    WindowCommand(Desktop desktop, List<String> commands) {
        this.desktop = desktop;
        this.commands = commands;
    }

    @Override
    public void run() {
        String others = String.join(", ", commands) + ". See 'quell --help'.";
        if (!files.isEmpty() && Files.notExists(files.get(0))) {
            throw new UsageException(
                    "'" + files.get(0) + "' is not a command, a file or a folder. The commands are " + others);
        }
        Opening opening = inputs.opening(files);
        if (!desktop.hasDisplay()) {
            throw new DataException("There is no display to open the window on. These commands need none: " + others);
        }
        desktop.launch(opening);
    }

    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Version.class.getPackage().getImplementationVersion();
            return new String[] {"quell " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
