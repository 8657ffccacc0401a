package org.quell.app.cli.options;

import picocli.CommandLine.Option;

/** Gives a command its {@code --help}. */
public final class HelpOption {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean requested;
}
