package org.quell.app.cli.options;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quell.format.ImportOptions;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelPattern;
import picocli.CommandLine.Option;

/** The options that say how to read waveform files. */
public final class ImportFlags {
    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "Resample channels at other rates to this one. Files that state no rate have it.")
    private @Nullable String rate;

    @Option(names = "--only-rate", paramLabel = "HZ", description = "As --rate, but leave other rates out.")
    private @Nullable String onlyRate;

    @Option(
            names = "--channels",
            paramLabel = "IDS",
            description = "Read only these: NET.STA.LOC.CHA with * and ?, comma-separated, such as '*.*.*.??Z'.")
    private @Nullable String channels;

    public ImportOptions options() {
        if (rate != null && onlyRate != null) {
            throw new UsageException("Give --rate or --only-rate, not both");
        }
        ImportOptions chosen =
                new ImportOptions(OptionalDouble.empty(), read("--channels", channels, ChannelPattern::parse));
        return read("--rate", rate, text -> chosen.withRate(Numbers.parse(text), ImportOptions.OtherRates.RESAMPLE))
                .or(() -> read(
                        "--only-rate",
                        onlyRate,
                        text -> chosen.withRate(Numbers.parse(text), ImportOptions.OtherRates.LEAVE_OUT)))
                .orElse(chosen);
    }

    private static <T> Optional<T> read(String option, @Nullable String text, Function<String, T> parser) {
        try {
            return Optional.ofNullable(text).map(parser);
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(option + ": " + refusal.getMessage(), refusal);
        }
    }
}
