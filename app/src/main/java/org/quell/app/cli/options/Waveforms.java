package org.quell.app.cli.options;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.Summary;
import org.quell.app.measurement.TypeSpans;
import org.quell.app.measurement.Work;
import org.quell.app.project.Opening;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.internal.Numbers;
import org.quell.recording.Contents;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.recording.Times;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Glitches;
import org.quell.step.internal.StepFiles;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.Titled;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that processes waveforms takes, and the run from files to stages. */
public final class Waveforms {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Waveform files, folders of them, or a project.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private Inputs inputs;

    @Option(
            names = "--window",
            paramLabel = "A..B",
            description =
                    "Only this range: seconds from the start, or two ISO times. The values are those of a full run.")
    private @Nullable TimeRange window;

    private LongFunction<Cache> caches = Cache::withBudget;

    Waveforms() {}

    /** For a command that takes other words before its files. */
    public Waveforms(List<Path> files, Inputs inputs, Optional<TimeRange> window) {
        this.files = files;
        this.inputs = inputs;
        this.window = window.orElse(null);
    }

    /**
     * A fitted history.
     *
     * @param span the window, in the last stage's samples
     * @param warnings takes the command's own
     * @param cache holds the fits
     * @param view how the window showed the project, if it was saved there
     * @param types the noise types that are measured in place of the window
     */
    public record Result(
            Project project,
            List<Stage> stages,
            Span span,
            Warnings warnings,
            Contents contents,
            Cache cache,
            ObjectNode view,
            Optional<TypeSpans> types) {
        /** This result with views of its stages, and with types to measure. */
        public Result over(List<Stage> views, Optional<TypeSpans> measured) {
            return new Result(project, views, span, warnings, contents, cache, view, measured);
        }

        /** The types' spans, or else the window. */
        public Excerpts measured() {
            return types.map(TypeSpans::excerpts).orElseGet(this::window);
        }

        /** The same, in the last stage's samples. */
        public List<Span> spans() {
            return types.isEmpty() ? List.of(span) : measured().spans(last().layout());
        }

        /** The window in seconds, which suits a stage at any rate. */
        public Excerpts window() {
            Sampling sampling = last().sampling();
            return Excerpts.whole(sampling.seconds(span.from()), sampling.seconds(span.to()));
        }

        /** The steps as they were applied, with noise types resolved to ranges. */
        public String recipe() {
            return Recipe.format(Pipeline.replayable(project.history(), stages));
        }

        /** This result without generated noise and the steps after it, which is what models are fitted to. */
        public Result recorded() {
            int row = project.lastRecordedRow();
            if (row == project.history().size()) {
                return this;
            }
            Layout layout = stages.get(row).recording().layout();
            return new Result(
                    project.withHistory(project.history().first(row)),
                    stages.subList(0, row + 1),
                    window().spans(layout).get(0),
                    warnings,
                    contents,
                    cache,
                    view,
                    types);
        }

        /** Every channel of the last stage, over all of the window or of the types, for a {@link Measurement}. */
        public Scope scope() {
            return new Scope(
                    new Snapshot(project, stages, stages.size() - 1, OptionalInt.empty(), false),
                    Comparison.AFTER,
                    ChannelLists.ids(last().layout()),
                    new Interval(window().fromSeconds(), window().toSeconds()),
                    types.isEmpty(),
                    new Summary(types, Glitches.NONE),
                    Double.POSITIVE_INFINITY);
        }

        public Work work(Progress progress) {
            return new Work(progress, warnings, cache);
        }

        /** The last stage, named as in the window. */
        public Scope.Side side() {
            int row = stages.size() - 1;
            return new Scope.Side(
                    new Snapshot(project, stages, row, OptionalInt.empty(), false).name(row)
                            + types.map(spans -> ", " + spans.names()).orElse(""),
                    Ink.AFTER,
                    lastStage());
        }

        /** A result of the last stage, as the only side of a comparison. */
        public <T> List<Titled<T>> alone(T measured) {
            return List.of(new Titled<>(side().title(), Ink.AFTER, measured));
        }

        public Axis time() {
            return Axis.time(last().sampling().startNanos(), window().fromSeconds(), window().toSeconds());
        }

        public Stage lastStage() {
            return stages.get(stages.size() - 1);
        }

        public Recording last() {
            return lastStage().recording();
        }
    }

    /** Every file and folder that is read, which no output may replace. */
    public List<Path> paths() {
        Opening opening = inputs.opening(files);
        return Stream.of(
                        opening.inputs().stream(),
                        inputs.recipeFile().stream(),
                        StepFiles.all(opening.history().activeSteps()).stream().filter(Files::exists))
                .flatMap(paths -> paths)
                .toList();
    }

    public Optional<TimeRange> window() {
        return Optional.ofNullable(window);
    }

    /** Tells it that the command reads its result only once, in order. */
    public void readOnce() {
        caches = Cache::forOnePass;
    }

    /** A history that is checked but not fitted, with the layout of its result and the window in that. */
    public record Planned(
            Pipeline pipeline,
            Project project,
            Layout layout,
            Span span,
            Warnings warnings,
            Cache cache,
            ObjectNode view) {}

    /** Checks the steps, lets {@code check} refuse the planned output, and only then fits and calls {@code use}. */
    public void run(Terminal terminal, BiConsumer<Layout, Span> check, Consumer<Result> use) {
        plan(terminal, planned -> {
            check.accept(planned.layout, planned.span);
            use(terminal, planned, planned.pipeline.resolve(planned.project, terminal), use);
        });
    }

    /** Hands fitted stages on, and prints their warnings. */
    public static void use(Terminal terminal, Planned planned, List<Stage> stages, Consumer<Result> use) {
        try {
            warn(terminal, stages);
            use.accept(new Result(
                    planned.project,
                    stages,
                    planned.span,
                    planned.warnings,
                    planned.pipeline.contents(planned.project.source(), terminal),
                    planned.cache,
                    planned.view,
                    Optional.empty()));
        } finally {
            warn(terminal, stages);
        }
    }

    /** Opens the files and checks the steps, and leaves the fitting to {@code use}. */
    public void plan(Terminal terminal, Consumer<Planned> use) {
        Opening opening = inputs.opening(files);

        Cache cache = caches.apply(Runtime.getRuntime().maxMemory() / 3);
        Pipeline pipeline = new Pipeline(cache);
        Warnings own = new Warnings();
        Opening.Result stored = opening.open(pipeline, terminal, own);
        Project opened = stored.project();
        History history = opened.history();
        List<Stage> stages = pipeline.resolve(opened.withHistory(History.EMPTY), terminal);
        try {
            warn(terminal, stages);
            Layout read = stages.get(0).recording().layout();
            Optional<Stations> stations = opening.stations().map(input -> input.read(read, own));
            if (opened.lastRecordedRow() < history.size() - opening.history().size()) {
                own.add("Step " + (opened.lastRecordedRow() + 1) + " of the project replaces the recording by generated"
                        + " noise, so the samples after it are synthetic.");
            }
            terminal.warn(own.list());
            Layout planned = Pipeline.plan(read, history, opened.types());
            Span span = span(terminal, planned);
            use.accept(new Planned(
                    pipeline,
                    opened.withStations(stations.orElse(opened.stations())),
                    planned,
                    span,
                    own,
                    cache,
                    stored.layout()));
        } finally {
            // Reads add warnings too, and those may explain a failure.
            warn(terminal, stages);
            terminal.warn(own.list());
        }
    }

    private Span span(Terminal terminal, Layout layout) {
        if (window == null) {
            return layout.span();
        }
        Span asked = window.resolve(layout.sampling());
        Span span = asked.intersect(layout.span());
        String data = "the data, which span 0.." + Numbers.format(layout.durationSeconds()) + " s from "
                + Times.format(layout.sampling().startNanos());
        if (span.isEmpty()) {
            throw new UsageException("--window: " + window + " holds no sample of " + data);
        }
        if (!span.equals(asked)) {
            terminal.warn(List.of("--window " + window + " is cut to " + data + "."));
        }
        return span;
    }

    private static void warn(Terminal terminal, List<Stage> stages) {
        stages.forEach(stage -> terminal.warn(stage.warnings()));
    }
}
