package org.quell.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.quell.format.FileSource;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Stage;
import org.quell.internal.cache.DiskCache;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.Overview;
import org.quell.statistics.internal.Overviews;
import org.quell.work.Cache;
import org.quell.work.Progress;

/**
 * Times the opening of an archive, first with an empty disk cache and then with a full one, each in a new JVM with this
 * one's options. It prints JSON: the seconds from asking to open until the first traces, the whole span's overview and
 * the survey are computed, in that order. Nothing is painted.
 */
public final class OpenArchive {
    private static final int FIRST_VIEW_SAMPLES = 4000;
    private static final int COLUMNS = 1200;
    private static final double CACHE_SHARE_OF_HEAP = 0.4;

    private OpenArchive() {}

    /** Takes the archive's folder. With a cache folder after it, it makes one run with that cache. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 2) {
            System.out.print(once(Path.of(arguments[0]), Path.of(arguments[1])));
        } else if (arguments.length == 1) {
            Path folder = Files.createTempDirectory("quell-cache");
            try {
                System.out.println("{\"first\": " + fork(arguments[0], folder) + ", \"cached\": "
                        + fork(arguments[0], folder) + "}");
            } finally {
                cacheIn(folder).clear();
                Files.delete(folder);
            }
        } else {
            System.err.println("Usage: OpenArchive ARCHIVE [CACHE_FOLDER]");
            System.exit(2);
        }
    }

    private static DiskCache cacheIn(Path folder) {
        return DiskCache.at(folder, folder.resolve("limit"));
    }

    private static String fork(String archive, Path cache) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-cp", System.getProperty("java.class.path"), OpenArchive.class.getName(), archive, cache.toString()));
        Process run = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String json = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (run.waitFor() != 0) {
            throw new IOException("The run on " + archive + " failed");
        }
        return json;
    }

    private static String once(Path archive, Path cacheFolder) {
        long start = System.nanoTime();
        DoubleSupplier seconds = () -> (System.nanoTime() - start) / 1e9;
        DiskCache.install(cacheIn(cacheFolder));
        Cache cache = Cache.withBudget(
                (long) (CACHE_SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()));
        Pipeline pipeline = new Pipeline(cache);
        Stage stage = pipeline.resolve(pipeline.open(FileSource.of(List.of(archive)), Progress.NONE), Progress.NONE)
                .get(0);
        Layout layout = stage.recording().layout();
        Overviews overviews = new Overviews(cache, DiskCache.shared());
        Overview overview = overviews.of(stage.recording(), stage.key());
        overview.envelope(layout.allChannels(), new Span(0, FIRST_VIEW_SAMPLES), COLUMNS, Progress.NONE);
        double traces = seconds.getAsDouble();
        overview.envelope(layout.allChannels(), layout.span(), COLUMNS, Progress.NONE);
        double whole = seconds.getAsDouble();
        overviews.survey(stage.recording(), stage.key(), stage::warnings, Progress.NONE);
        return String.format(
                Locale.ROOT,
                "{\"firstTracesSeconds\": %.3f, \"overviewSeconds\": %.3f, \"surveySeconds\": %.3f, \"cacheBytes\": %d}",
                traces,
                whole,
                seconds.getAsDouble(),
                DiskCache.shared().usedBytes());
    }
}
