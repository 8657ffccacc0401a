package org.quell.app.cli;

import java.util.Map;
import java.util.TreeMap;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.feature.Features;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code quell analyse}: the numbers behind the window's panes. */
@Command(
        synopsisSubcommandLabel = "KIND",
        commandListHeading = "%nKinds:%n",
        description = "Measure waveforms, as the window's panes do.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell analyse flags survey/",
            "  quell analyse psd survey/ --window 0..210 --segment 2 -o psd.csv",
            "  quell analyse energy survey/ --window 210..240 \\",
            "      --step 'bandpass low=10 high=60' --step 'whiten noise=0..210'"
        })
final class AnalyseCommand implements Runnable {
    @Mixin
    HelpOption help;

    static Map<String, Runnable> kinds(Terminal terminal) {
        Map<String, Runnable> kinds = new TreeMap<>();
        Features.ALL.forEach(feature -> kinds.putAll(feature.analyses(terminal)));
        return kinds;
    }

    @Override
    public void run() {
        throw new UsageException("Say what to measure. 'quell analyse --help' lists the kinds.");
    }
}
