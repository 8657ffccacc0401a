package org.quell.app.cli;

import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.project.CacheUse;
import org.quell.internal.cache.DiskCache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell cache}: the folder of indexes and overviews. */
@Command(
        sortOptions = false,
        description = "Show, limit or clear the cache of indexes and overviews.",
        footerHeading = "%nExamples:%n",
        footer = {"  quell cache", "  quell cache --limit 10", "  quell cache --clear"})
final class CacheCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--limit",
            paramLabel = "GB",
            description = "The most that it may hold from now on; 0 turns it off.")
    private @Nullable String limit;

    @Option(names = "--clear", description = "Remove all that it holds.")
    private boolean clear;

    @Mixin
    HelpOption help;

    CacheCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        DiskCache cache = DiskCache.shared();
        if (limit != null) {
            cache.setLimitBytes(bytes(limit));
        }
        if (clear) {
            cache.clear();
        }
        terminal.out().println(CacheUse.of(cache).text());
    }

    private static long bytes(String text) {
        try {
            return DiskCache.parseGigabytes(text);
        } catch (IllegalArgumentException refusal) {
            throw new UsageException("--limit: " + refusal.getMessage());
        }
    }
}
