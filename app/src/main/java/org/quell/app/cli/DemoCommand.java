package org.quell.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.HelpOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.format.Export;
import org.quell.format.StationTable;
import org.quell.internal.Numbers;
import org.quell.internal.files.AtomicFile;
import org.quell.internal.files.FileErrors;
import org.quell.recording.Channel;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Times;
import org.quell.synthetic.internal.site.BoreholeSite;
import org.quell.synthetic.internal.site.Demo;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.synthetic.internal.site.InjectionSite;
import org.quell.synthetic.internal.site.SyntheticSite;
import org.quell.synthetic.internal.site.Truth;
import org.quell.work.Cache;
import org.quell.work.Warnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code quell demo}. Every file's name begins with "demo", so that a folder's own stations or notes are safe. */
@Command(
        sortOptions = false,
        customSynopsis = {
            "quell demo [--site=NAME] [--seed=N] [-o] FOLDER",
            "       quell demo [--site=NAME] --print-recipe"
        },
        description = "Write a synthetic demo site into a folder: its waveforms, its stations, the truth that it was"
                + " made from, the recipe that cleans it, and a note.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  quell demo site/",
            "  quell demo --site borehole --seed 7 -o another/",
            "  quell demo --site injection --print-recipe"
        })
final class DemoCommand implements Runnable {
    private static final String WAVEFORMS = "demo.mseed";
    private static final String STATIONS = "demo-stations.csv";
    private static final String TRUTH = "demo-truth.json";
    private static final String RECIPE = "demo.recipe";
    private static final String NOTE = "demo-README.txt";

    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Where the files go. It is made if it is missing.")
    private @Nullable Path plainFolder;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "The same, as an option.")
    private @Nullable Path optionFolder;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Chooses the noise and the events' places (default: ${DEFAULT-VALUE}).")
    private long seed = DemoSite.DEFAULT_SEED;

    @Option(names = "--site", paramLabel = "NAME", description = "surface-cross (the default), borehole or injection.")
    private String siteName = Demo.SURFACE_CROSS.toString();

    @Option(names = "--print-recipe", description = "Print the site's recipe, and write no file.")
    private boolean printRecipe;

    @Mixin
    HelpOption help;

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Demo demo = Demo.named(siteName)
                .orElseThrow(() -> new UsageException("--site: there is no demo site '" + siteName + "'. Choose one of "
                        + Arrays.stream(Demo.values()).map(Demo::toString).collect(Collectors.joining(", "))));
        if (!printRecipe) {
            write(demo.site(seed), folder());
        } else if (plainFolder == null && optionFolder == null) {
            demo.recipe().lines().forEach(terminal.out()::println);
        } else {
            throw new UsageException("--print-recipe writes no file, so it takes no folder");
        }
    }

    private void write(SyntheticSite site, Path folder) {
        // The one warning is that miniSEED holds no gain, which the note gives instead.
        Warnings warnings = new Warnings();
        // Each tile is wanted twice at most, and soon.
        Source.Opened opened = site.open(Cache.withBudget(32L << 20), terminal, warnings);
        Recording recording = opened.recording();
        Export.write(
                recording,
                recording.layout().span(),
                folder.resolve(WAVEFORMS),
                new Export.About(site, opened.stations(), ""),
                terminal,
                warnings);
        AtomicFile.writeText(
                folder.resolve(NOTE), note(recording.layout().channels().get(0)));
        StationTable.write(folder.resolve(STATIONS), opened.stations());
        AtomicFile.writeText(
                folder.resolve(TRUTH), describe(site, recording.sampling()).toPrettyString() + "\n");
        AtomicFile.writeText(folder.resolve(RECIPE), site.demo().recipe());
        Stream.of(WAVEFORMS, STATIONS, TRUTH, RECIPE, NOTE)
                .forEach(name -> terminal.out().println(folder.resolve(name)));
    }

    private Path folder() {
        List<Path> given =
                Stream.of(plainFolder, optionFolder).filter(Objects::nonNull).toList();
        if (given.size() != 1) {
            throw new UsageException("Name one folder to write into, as in: quell demo site/");
        }
        Path folder = given.get(0);
        if (Files.isDirectory(folder)) {
            return folder;
        }
        if (Files.exists(folder)) {
            throw new UsageException(folder + " is a file, not a folder");
        }
        try {
            Files.createDirectories(folder);
            return folder;
        } catch (IOException cause) {
            throw FileErrors.writing(folder, cause);
        }
    }

    private String note(Channel channel) {
        return "These data are synthetic: no instrument recorded them.\n"
                + "They were made by 'quell demo --site " + siteName + " --seed " + seed + "'.\n\n"
                + TextColumns.align(
                        List.of(
                                List.of(
                                        WAVEFORMS,
                                        "the waveforms, in counts of " + Numbers.format(channel.gain(), 7) + " "
                                                + channel.calibratedUnit()),
                                List.of(STATIONS, "the stations, in metres east, north and up"),
                                List.of(
                                        TRUTH,
                                        "the events and the noise; places in metres, and times in seconds from the start"),
                                List.of(RECIPE, "the steps that clean the site")),
                        "");
    }

    private ObjectNode describe(SyntheticSite site, Sampling sampling) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("format", "quell-truth")
                .put("version", 1)
                .put("synthetic", true)
                .put("site", siteName)
                .put("seed", seed);
        json.put("start", Times.format(sampling.startNanos())).put("vp", site.velocityMetresPerSecond());
        ArrayNode events = json.putArray("events");
        for (Truth.Event event : site.events()) {
            events.addObject()
                    .put("x", event.eastMetres())
                    .put("y", event.northMetres())
                    .put("z", event.upMetres())
                    .put("time", Times.format(sampling.startNanos() + Math.round(event.originSeconds() * 1e9)))
                    .put("seconds", event.originSeconds())
                    .put("peakHz", event.peakHz())
                    .put("amplitudeCounts", event.amplitudeCounts());
        }
        if (site instanceof DemoSite surface) {
            describeNoise(surface.truth(), json);
        } else if (site instanceof BoreholeSite borehole) {
            ArrayNode ringing = json.putArray("ringing");
            borehole.ringingHz()
                    .forEach((channel, hz) -> ringing.addObject()
                            .put("channel", channel.toString())
                            .put("frequencyHz", hz));
        } else if (site instanceof InjectionSite injection) {
            json.put("pumpStopSeconds", injection.pumpStopSeconds());
        }
        return json;
    }

    private static void describeNoise(Truth truth, ObjectNode json) {
        ArrayNode cars = json.putArray("cars");
        truth.cars()
                .forEach(car -> cars.addObject()
                        .put("station", car.station())
                        .put("range", car.span().toString()));
        json.put("pause", truth.pause().toString());
        json.putObject("hum")
                .put("station", truth.hum().station())
                .put("frequencyHz", truth.hum().frequencyHz());
    }
}
