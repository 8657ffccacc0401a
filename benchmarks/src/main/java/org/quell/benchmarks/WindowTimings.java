package org.quell.benchmarks;

import static org.quell.benchmarks.WindowDriver.onFx;
import static org.quell.benchmarks.WindowDriver.run;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import org.quell.app.measurement.Interval;
import org.quell.app.project.Opening;
import org.quell.app.session.HistoryEdits;
import org.quell.app.session.Session;
import org.quell.app.session.Viewport;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.internal.cache.DiskCache;
import org.quell.recording.Layout;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.synthetic.internal.site.Demo;

/** Times the real window, and prints JSON. {@code benchmarks/jobs/window.py} makes its data and its screen. */
public final class WindowTimings {
    private static final int FRAMES = 90;
    private static final double VISIBLE_SECONDS = 10;
    private static final double VIEW_FROM_SECONDS = 210;

    /** Each kind of step, and after the colon the change that is timed. */
    private static final List<String> PREVIEWS = List.of(
            "bandpass low=10 high=60: high=70",
            "highpass frequency=5: frequency=6",
            "lowpass frequency=80: frequency=70",
            "notch frequency=50: width=2",
            "demean noise=0..200: noise=0..210",
            "detrend noise=0..200: noise=0..210",
            "resample rate=250: rate=200",
            "balance noise=0..200: noise=0..210",
            "whiten noise=0..200: noise=0..210",
            "whiten method=channel noise=0..200: noise=0..210",
            "whiten method=patch noise=0..200: noise=0..210",
            "whiten method=rolling noise=0..200: noise=0..210",
            "whiten method=rolling-covariance regularisation=0.2: regularisation=0.1",
            "whiten method=matched noise=0..200: noise=0..210",
            "inject x=0 y=0 z=1000 time=215 snr=2: snr=3",
            "winsorise factor=4: factor=3",
            "wiener noise=0..200: noise=0..210",
            "cancel mu=0.2: mu=0.1",
            "cancel method=lms mu=0.05: mu=0.02",
            "cancel method=rls memory=100: memory=120",
            "cancel method=mains memory=3: memory=2");

    private final WindowDriver window;
    private final Session session;
    private final ObjectNode results = JsonNodeFactory.instance.objectNode();
    private final ObjectNode holds = JsonNodeFactory.instance.objectNode();

    private WindowTimings(WindowDriver window) {
        this.window = window;
        session = window.session;
    }

    /** Takes a folder for settings and caches, a long recording, one of many channels, and the parts to run. */
    public static void main(String[] arguments) {
        if (arguments.length < 4) {
            System.err.println("Usage: WindowTimings SCRATCH_FOLDER LONG_RECORDING WIDE_RECORDING PART...");
            System.exit(2);
        }
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            System.getLogger(thread.getName()).log(System.Logger.Level.ERROR, "The timings failed", thrown);
            Runtime.getRuntime().halt(1);
        });
        Path scratch = Path.of(arguments[0]);
        DiskCache.install(DiskCache.at(scratch.resolve("cache"), scratch.resolve("cache-limit")));
        Platform.startup(() -> {});
        WindowTimings timings =
                new WindowTimings(onFx(() -> new WindowDriver(scratch.resolve("settings-" + System.nanoTime()))));
        timings.window.open(Opening.of(Demo.SURFACE_CROSS));
        for (String part : List.of(arguments).subList(3, arguments.length)) {
            timings.window.takeHold();
            switch (part) {
                case "panes" -> timings.panes();
                case "history" -> timings.history();
                case "previews" -> timings.previews();
                case "long" -> timings.longRecording(Path.of(arguments[1]));
                case "wide" -> timings.wideRecording(Path.of(arguments[2]));
                default -> throw new IllegalArgumentException("There is no part '" + part + "'");
            }
        }
        timings.results.set("longestHold", timings.holds);
        System.out.println(timings.results);
        System.exit(0);
    }

    private void panes() {
        List<MenuItem> panes = window.menu("Panes");
        for (MenuItem pane : panes) {
            run(pane::fire);
            window.settle();
            held("pane " + pane.getText());
        }
        run(panes.get(0)::fire);
        window.settle();
    }

    private void history() {
        window.open(Opening.of(Demo.SURFACE_CROSS));
        showTheEvent();
        for (String line : List.of("bandpass low=10 high=60", "whiten noise=0..210")) {
            window.msToOtherTraces(() -> fillIn(line));
            run(session.draft()::apply);
            window.settle();
        }
        held("applying");
        Map<String, Runnable> moves = new LinkedHashMap<>();
        moves.put("undo", session.workspace()::undo);
        moves.put("redo", session.workspace()::redo);
        moves.put("rowAbove", () -> HistoryEdits.of(session).select(1));
        moves.put("rowBelow", () -> HistoryEdits.of(session).select(2));
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < 3; round++) {
            moves.forEach((name, move) -> {
                times.computeIfAbsent(name, first -> new ArrayList<>()).add(window.msToOtherTraces(move));
                window.settle();
            });
        }
        ObjectNode rows = results.putObject("historyMs");
        times.forEach((name, ms) -> rows.putObject(name)
                .put("median", round(ms.stream().sorted().toList().get(1)))
                .put("longest", round(Collections.max(ms))));
        held("history");
    }

    private void previews() {
        ObjectNode rows = results.putObject("previewMs");
        window.open(Opening.of(Demo.SURFACE_CROSS));
        showTheEvent();
        PREVIEWS.stream().filter(row -> !row.startsWith("cancel")).forEach(row -> preview(rows, row));
        // The cancellers need reference channels, and a view that lies beyond their warm-up.
        window.open(Opening.of(Demo.INJECTION));
        History recipe = Recipe.parse(Demo.INJECTION.recipe(), session.catalog());
        run(() -> session.workspace()
                .editHistory(
                        "Mark references",
                        old -> new History(recipe.entries().stream()
                                .filter(entry ->
                                        StepType.of(entry.step()).name().equals("references"))
                                .toList()),
                        1));
        showTheEvent();
        PREVIEWS.stream().filter(row -> row.startsWith("cancel")).forEach(row -> preview(rows, row));
        held("previews");
    }

    private void preview(ObjectNode rows, String row) {
        List<String> parts = List.of(row.split(": ", 2));
        List<String> change = List.of(parts.get(1).split("=", 2));
        double first = window.msToOtherTraces(() -> fillIn(parts.get(0)));
        window.settle();
        double changed = window.msToOtherTraces(() -> session.draft().setText(change.get(0), change.get(1)));
        rows.putObject(row).put("first", round(first)).put("changed", round(changed));
        run(session.draft()::discard);
        window.settle();
    }

    private void longRecording(Path recording) {
        window.open(Opening.of(List.of(recording)));
        held("opening and surveying");
        ObjectNode rows = described("longRecording");
        double seconds = onFx(() -> source().durationSeconds());
        // Not quite all of it, so that there is room to pan.
        Map<String, Double> spans = new LinkedHashMap<>();
        spans.put("tenSeconds", VISIBLE_SECONDS);
        spans.put("minute", 60.0);
        spans.put("whole", 0.95 * seconds);
        spans.forEach((name, span) -> browse(rows.putObject(name), seconds / 2, span));
        for (String measure : List.of("meanFrameMs", "freshTracesMs")) {
            rows.withObjectProperty("wholeOverMinute")
                    .put(
                            measure,
                            Math.round(100
                                            * rows.path("whole").path(measure).asDouble()
                                            / rows.path("minute").path(measure).asDouble())
                                    / 100.0);
        }
        held("browsing");
    }

    private void wideRecording(Path recording) {
        window.open(Opening.of(List.of(recording)));
        held("opening many channels");
        ObjectNode rows = described("wideRecording");
        double middle = onFx(() -> source().durationSeconds()) / 2;
        browse(rows.putObject("usualTracks"), middle, VISIBLE_SECONDS);
        describe(
                rows.putObject("scrolling"),
                window.frames(FRAMES, frame -> session.channels().scrollTo(4 * frame)));
        run(() -> IntStream.range(0, 40).forEach(more -> session.channels().changeTracks(1)));
        window.settle();
        held("browsing many channels");
        browse(rows.putObject("allTracks"), middle, VISIBLE_SECONDS);
        held("browsing all tracks");
    }

    /** Pans to and fro by a hundredth of the view in each frame, then zooms in and out by a fiftieth. */
    private void browse(ObjectNode row, double middleSeconds, double seconds) {
        Viewport viewport = session.viewport();
        run(() -> viewport.show(new Interval(middleSeconds - seconds / 2, middleSeconds + seconds / 2)));
        window.settle();
        IntConsumer move = frame -> {
            if (frame < FRAMES) {
                viewport.pan((frame + 2) / 4 % 2 == 0 ? 0.01 : -0.01);
            } else {
                viewport.zoom(frame < 1.5 * FRAMES ? 0.98 : 1 / 0.98, middleSeconds);
            }
        };
        double fxMs = WindowDriver.cpuMs("JavaFX Application");
        double renderMs = WindowDriver.cpuMs("QuantumRenderer");
        double[] frames = window.frames(2 * FRAMES, move);
        describe(row, frames);
        row.put("fxCpuMs", round((WindowDriver.cpuMs("JavaFX Application") - fxMs) / frames.length));
        row.put("renderCpuMs", round((WindowDriver.cpuMs("QuantumRenderer") - renderMs) / frames.length));
        window.settle();
        // A frame moves the traces that it has; this is the wait for those of the new view.
        double[] fresh = IntStream.range(0, 9)
                .mapToDouble(jump -> window.msToTraces(() -> viewport.zoom(0.99, middleSeconds), () -> true))
                .sorted()
                .toArray();
        row.put("freshTracesMs", round(fresh[fresh.length / 2]));
    }

    private static void describe(ObjectNode row, double[] sortedMs) {
        row.put("meanFrameMs", round(Arrays.stream(sortedMs).average().orElseThrow()));
        row.put("p95FrameMs", round(sortedMs[(int) Math.ceil(0.95 * sortedMs.length) - 1]));
        row.put(
                "percentWithin33Ms",
                round(100.0 * Arrays.stream(sortedMs).filter(ms -> ms <= 33).count() / sortedMs.length));
    }

    private ObjectNode described(String name) {
        Layout layout = onFx(this::source);
        return results.putObject(name).put("channels", layout.channelCount()).put("seconds", layout.durationSeconds());
    }

    private Layout source() {
        return session.workspace().applied().get().orElseThrow().source();
    }

    private void showTheEvent() {
        run(() -> session.viewport().show(new Interval(VIEW_FROM_SECONDS, VIEW_FROM_SECONDS + VISIBLE_SECONDS)));
        window.settle();
    }

    private void fillIn(String line) {
        Step step = session.catalog().parse(line);
        StepType type = StepType.of(step);
        session.draft().add(type.name(), Map.of());
        session.draft().setMethod(type);
        type.texts(step).forEach(session.draft()::setText);
    }

    private void held(String during) {
        WindowDriver.Hold hold = window.takeHold();
        holds.putObject(during)
                .put("ms", round(hold.ms()))
                .put("cpuMs", round(hold.cpuMs()))
                .put("gcMs", round(hold.gcMs()));
    }

    private static double round(double value) {
        return Math.round(10 * value) / 10.0;
    }
}
