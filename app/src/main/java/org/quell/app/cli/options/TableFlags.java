package org.quell.app.cli.options;

import java.util.function.Supplier;
import org.quell.format.StationOptions;
import picocli.CommandLine.Option;

/** The options that say how to read a station table. */
public final class TableFlags {
    @Option(
            names = "--station-columns",
            paramLabel = "NAMES",
            description = "What the station table's columns hold, such as station,latitude,longitude,-,z."
                    + " Others are x, y, depth, network, location and channel; - skips one.")
    private String columns = "";

    @Option(
            names = "--station-units",
            paramLabel = "UNIT",
            description =
                    "The unit of its lengths: m, km, ft, usft, cm or mm. Two, as in km,m, are horizontal and vertical.")
    private String units = "";

    public StationOptions options() {
        return new StationOptions(
                checked("--station-columns", () -> new StationOptions(columns, ""))
                        .columns(),
                checked("--station-units", () -> new StationOptions("", units)).units());
    }

    private static StationOptions checked(String option, Supplier<StationOptions> options) {
        try {
            return options.get();
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(option + ": " + refusal.getMessage(), refusal);
        }
    }
}
