package org.quell.app.feature.imaging;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Json;
import org.quell.app.cli.options.SearchFlags;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.format.internal.io.Phrases;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.Search;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.recording.Times;
import org.quell.viewer.internal.plot.LocationText;
import org.quell.work.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell locate}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Locate an event by a diffraction stack.",
        footerHeading = "%nExample:%n",
        footer = {
            "  quell locate survey/ --stations stations.csv --vp 3000 --origin 214..216 \\",
            "      --grid=-400:400:25,-400:400:25,-2000:-1200:50 \\",
            "      --step 'bandpass low=10 high=60' --step 'whiten noise=0..210'"
        })
final class LocateCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--origin",
            paramLabel = "A..B",
            description = "The origin times to try. Default: the window, or the whole recording.")
    private @Nullable TimeRange origin;

    @Mixin
    private SearchFlags search;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private Waveforms waveforms;

    @Mixin
    HelpOption help;

    LocateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        search.check();
        waveforms.run(terminal, this::origins, result -> {
            Search given = search.search(result.project(), result.warnings());
            Layout layout = result.last().layout();
            Span span = origins(layout, result.span());
            TimeRange times = TimeRange.ofSeconds(
                    layout.sampling().seconds(span.from()), layout.sampling().seconds(span.to()));
            ImagePicture image = new ImageMeasurement(false)
                    .measure(
                            result.scope(),
                            new ImageMeasurement.Settings((project, row) -> given, Optional.of(times)),
                            result.work(terminal));
            image.allWarnings().forEach(result.warnings()::add);
            Location found = image.location();
            Search.Prepared prepared = image.searches().get(0);
            terminal.out()
                    .print(
                            json
                                    ? json(found, prepared, result.warnings()).toPrettyString() + "\n"
                                    : text(found, prepared));
        });
    }

    private Span origins(Layout layout, Span window) {
        Span span = origin == null ? window : origin.resolve(layout.sampling());
        if (span.isEmpty() || span.from() >= layout.length() || span.to() < -layout.length()) {
            throw new UsageException("--origin: " + origin + " holds no sample of the data, which span 0.."
                    + Numbers.format(layout.durationSeconds()) + " s");
        }
        return span;
    }

    private static String text(Location found, Search.Prepared search) {
        return TextColumns.align(
                Stream.concat(
                                LocationText.rows(found, search.unit()).entrySet().stream()
                                        .map(row -> List.of(row.getKey(), row.getValue())),
                                Stream.of(
                                        List.of(
                                                "Stack",
                                                search.stack().kind() + ", of "
                                                        + Phrases.count(
                                                                search.spread()
                                                                        .taps()
                                                                        .size(),
                                                                "channel")),
                                        List.of("Grid", search.grid().toString())))
                        .toList(),
                "");
    }

    private static ObjectNode json(Location found, Search.Prepared search, Warnings warnings) {
        ObjectNode json = new ObjectMapper()
                .createObjectNode()
                .put("x", found.place().eastMetres())
                .put("y", found.place().northMetres())
                .put("z", found.place().upMetres())
                .put("time", Times.format(found.originNanos()))
                .put("seconds", found.originSeconds());
        found.geographic()
                .ifPresent(earth ->
                        json.put("latitude", earth.latitudeDegrees()).put("longitude", earth.longitudeDegrees()));
        json.put("peak", found.peak())
                .put("background", found.background())
                .put("deviations", Json.known(found.deviations()));
        ObjectNode width = json.putObject("width");
        IntStream.range(0, 3)
                .forEach(axis -> width.put(
                        "xyz".substring(axis, axis + 1),
                        Json.known(found.widthsMetres().get(axis))));
        return json.put("stack", search.stack().kind().toString())
                .put("channels", search.spread().taps().size())
                .put("grid", search.grid().toString())
                .putPOJO("warnings", warnings.list());
    }
}
