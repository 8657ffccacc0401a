package org.quell.app.cli;

import java.util.List;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.manual.Link;
import org.quell.app.manual.Manual;
import org.quell.app.manual.ManualViewer;
import org.quell.app.manual.Topic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quell manual}: the window's Help. */
@Command(
        sortOptions = false,
        description = "Open the manual in the browser, and print the path of its page.",
        footerHeading = "%nExamples:%n",
        footer = {"  quell manual", "  quell manual tutorial", "  quell manual whitening#patch-and-rolling"})
final class ManualCommand implements Runnable {
    private final Terminal terminal;
    private final Desktop desktop;

    @Parameters(
            arity = "0..1",
            paramLabel = "PAGE",
            description = "A page, perhaps with #HEADING, or a step's name. Default: the contents.")
    private String page = "";

    @Option(names = "--no-browser", description = "Only write the pages and print the path.")
    private boolean noBrowser;

    @Mixin
    HelpOption help;

    ManualCommand(Terminal terminal, Desktop desktop) {
        this.terminal = terminal;
        this.desktop = desktop;
    }

    @Override
    public void run() {
        Manual manual = Manual.bundled();
        Link named = Link.named(page);
        Link link = manual.has(named)
                ? named
                : Topic.ofStep(page).map(Topic::link).orElseThrow(() -> unknown(manual, named));
        ManualViewer viewer = desktop.manual();
        terminal.out().println(viewer.write(manual, link));
        terminal.out().flush();
        if (!noBrowser && !(desktop.hasDisplay() && viewer.browse(link))) {
            terminal.warn(List.of("No browser could be opened. Open that file in one."));
        }
    }

    private UsageException unknown(Manual manual, Link link) {
        List<String> headings = manual.anchors(link);
        return new UsageException(
                headings.isEmpty()
                        ? "The manual has no page '" + page + "'. It has " + String.join(", ", manual.names()) + "."
                        : "That page has no heading '" + link.anchor() + "'. It has " + String.join(", ", headings)
                                + ".");
    }
}
