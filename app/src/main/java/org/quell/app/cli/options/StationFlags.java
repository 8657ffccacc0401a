package org.quell.app.cli.options;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.app.project.StationInput;
import org.quell.format.StationOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the stations are. */
public final class StationFlags {
    @Option(
            names = "--stations",
            paramLabel = "FILE",
            description =
                    "StationXML, or a table such as station,x,y,z (metres east, north and up) or station,latitude,longitude,elevation.")
    private @Nullable Path file;

    @Mixin
    private TableFlags table;

    public Optional<StationInput> input() {
        StationOptions options = table.options();
        if (file == null && !options.equals(StationOptions.NONE)) {
            throw new UsageException("--station-columns and --station-units describe the table that --stations names");
        }
        return Inputs.existing(file).map(path -> new StationInput(path, options));
    }
}
