package org.quell.app.cli.options;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.history.internal.Stage;
import org.quell.internal.cache.DiskCache;
import org.quell.statistics.internal.Glitches;
import org.quell.statistics.internal.Overviews;
import org.quell.statistics.internal.Survey;
import org.quell.work.Progress;
import picocli.CommandLine.Option;

/** The {@code --glitches} of the commands that summarise a time. */
public final class GlitchOption {
    private static final String OMIT = "omit";

    @Option(
            names = "--glitches",
            paramLabel = "WHAT",
            description =
                    "keep (the default), or omit: leave glitches out of summaries, on their own channels, as the window does.")
    private @Nullable String word;

    /** Whether to leave them out, if the user said. */
    public Optional<Boolean> omits() {
        return Optional.ofNullable(word)
                .map(text -> UsageException.choice("--glitches", text, List.of("keep", OMIT))
                        .equals(OMIT));
    }

    /** The glitches to leave out. They are those of the whole recording as read, whatever the window. */
    public Glitches omitted(Waveforms.Result result, Progress progress) {
        return omits().orElse(false) ? find(result, progress) : Glitches.NONE;
    }

    public static Glitches find(Waveforms.Result result, Progress progress) {
        Stage raw = result.stages().get(0);
        Survey survey = new Overviews(result.cache(), DiskCache.shared())
                .survey(raw.recording(), raw.key(), raw::warnings, progress);
        return Glitches.find(raw.recording(), survey, result.cache(), progress);
    }
}
