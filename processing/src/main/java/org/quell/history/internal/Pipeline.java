package org.quell.history.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.io.InputFile;
import org.quell.history.History;
import org.quell.modelling.ModelFile;
import org.quell.modelling.NoiseModel;
import org.quell.noise.NoiseTypes;
import org.quell.recording.Contents;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Source;
import org.quell.recording.Stations;
import org.quell.step.Fits;
import org.quell.step.Noise;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepType;
import org.quell.step.internal.StepFiles;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Turns projects into recordings. Fits and tiles are cached by all that they were resolved from, so returning to an
 * earlier project costs nothing and never shows a stale result.
 */
public final class Pipeline {
    private static final int HEAP_TO_RECENT_FITS = 20;
    /** A stage holds on to those before it, so each is charged enough to keep their number small. */
    private static final long LEAST_FIT_BYTES = 8 << 20;

    private final Cache cache;
    // A pass over a long recording pushes all else out of the shared budget, and undo would then fit again.
    private final Cache recentFits;

    // Outside the budget: an index is small, and dear to make again.
    private volatile @Nullable Root root;

    public Pipeline(Cache cache) {
        this(cache, cache.reserve(Runtime.getRuntime().maxMemory() / HEAP_TO_RECENT_FITS));
    }

    private Pipeline(Cache cache, Cache recentFits) {
        this.cache = cache;
        this.recentFits = recentFits;
    }

    /** Opens a source as a new project, with the stations and markers that came with it. */
    public Project open(Source source, Progress progress) {
        Source.Opened opened = root(source, progress).opened();
        return Project.of(source).withStations(opened.stations()).withMarkers(opened.markers());
    }

    /** What a source's files hold. It costs nothing for the source that was last opened or resolved. */
    public Contents contents(Source source, Progress progress) {
        return root(source, progress).opened().contents();
    }

    /**
     * Checks every step against its input, without reading a sample, and gives the final layout.
     *
     * @throws ParameterException naming the step and the parameter at fault
     */
    public static Layout plan(Layout source, History history, NoiseTypes types) {
        Layout layout = source;
        for (int index = 0; index < history.size(); index++) {
            History.Entry entry = history.entries().get(index);
            if (entry.enabled()) {
                Layout input = layout;
                layout = blaming(index, entry, () -> plan(input, entry.step(), types));
            }
        }
        return layout;
    }

    /** Checks one step, as {@link #plan(Layout, History, NoiseTypes)} does. */
    public static Layout plan(Layout input, Step step, NoiseTypes types) {
        StepType type = StepType.of(step);
        if (model(step).isPresent()) {
            Layout output = ModelNoise.learning(step, input).plan(ModelNoise.drawn(input));
            return new Layout(output.channels(), output.sampling(), input.length());
        }
        // Going through its texts holds a step that was built in code to the declared ranges too.
        return NoiseBinding.unscreened(type.create(type.texts(step)), types, input)
                .plan(input);
    }

    /**
     * Checks all the steps, then fits them in order. Element 0 is the data as read, and element {@code i} the data after
     * {@code i} entries of the history.
     */
    public List<Stage> resolve(Project project, Progress progress) {
        return resolve(project, progress, step -> Fits.NONE);
    }

    /**
     * As {@link #resolve(Project, Progress)}, with what the steps learn saved or recalled.
     *
     * @param fits gives each active step's own, by its number from 1
     */
    public List<Stage> resolve(Project project, Progress progress, IntFunction<Fits> fits) {
        return resolve(root(project.source(), progress).stage(), project, progress, fits);
    }

    /**
     * The stages of another history on data that are open already. With the cache of the pipeline that opened them, the
     * two histories share their fits and tiles.
     *
     * @param read element 0 of the stages of any project on the same source
     */
    public static List<Stage> resolveFrom(Stage read, Project project, Cache cache, Progress progress) {
        return new Pipeline(cache, Cache.withBudget(0)).resolve(read, project, progress, step -> Fits.NONE);
    }

    private List<Stage> resolve(Stage read, Project project, Progress progress, IntFunction<Fits> fits) {
        plan(read.recording().layout(), project.history(), project.types());
        List<Stage> active = new ArrayList<>(List.of(read));
        List<Stage> stages = new ArrayList<>(List.of(read));
        for (History.Entry entry : project.history().entries()) {
            if (entry.enabled()) {
                active.add(blaming(
                        stages.size() - 1,
                        entry,
                        () -> apply(active, entry.step(), project, progress, fits.apply(active.size()))));
            }
            stages.add(active.get(active.size() - 1));
        }
        return List.copyOf(stages);
    }

    /**
     * A history that needs no project: each noise type is replaced by the ranges that were learnt from.
     *
     * @param stages what {@link #resolve} gave for this history, or for a longer one that begins with it
     */
    public static History replayable(History history, List<Stage> stages) {
        History resolved = history;
        for (int index = 0; index < history.size(); index++) {
            if (history.entries().get(index).enabled()) {
                resolved = resolved.replace(index, stages.get(index + 1).step().orElseThrow());
            }
        }
        return resolved;
    }

    /** Applies a step to the last of some stages, each of which is made from the one before. */
    private Stage apply(List<Stage> before, Step typed, Project project, Progress progress, Fits fits) {
        Stage input = before.get(before.size() - 1);
        NoiseBinding.Bound bound = NoiseBinding.screened(typed, project.types(), input, cache, progress, fits);
        Step step = bound.step();
        Stations stations = step.usesStations() ? project.stations() : Stations.NONE;
        Optional<ModelNoise> model = model(step).map(ModelNoise::of);
        Optional<NoiseModel> generator = project.results().generator().filter(any -> Generate.followsProject(step));
        StepKey key = new StepKey(
                input.key(),
                bound,
                stations,
                model,
                generator,
                files(step),
                Optional.of(fits).filter(kept -> !kept.equals(Fits.NONE)));
        Supplier<Stage> fit = () -> {
            Warnings warnings = new Warnings();
            bound.notes().forEach(warnings::add);
            StepContext context = new StepContext(cache.scope(key), stations, progress, warnings).keeping(fits);
            Layout layout = input.recording().layout();
            if (model.isPresent()) {
                context = context.learningFrom(drawn(model.get(), before, project, progress, warnings));
            } else if (!step.equals(typed)) {
                // Screening may have left too little.
                step.plan(layout);
            }
            Step learning = model.isPresent() ? ModelNoise.learning(step, layout) : step;
            Recording output = learning instanceof Generate generate
                    ? generate.apply(input.recording(), generator, context)
                    : learning.apply(input.recording(), context);
            return new Stage(key, output, warnings, context.heldBytes(), Optional.of(step));
        };
        return recentFits.get(
                key,
                () -> cache.get(key, fit, Stage::heldBytes),
                stage -> Math.max(LEAST_FIT_BYTES, stage.heldBytes()));
    }

    /** A model's noise, after those of the steps so far that it had not been through when it was fitted. */
    private Recording drawn(
            ModelNoise source, List<Stage> before, Project project, Progress progress, Warnings warnings) {
        List<Step> steps =
                before.stream().flatMap(stage -> stage.step().stream()).toList();
        try {
            NoiseModel model = ModelFile.read(source.file());
            OptionalInt shared = ModelNoise.shared(model, steps);
            if (shared.isEmpty()) {
                warnings.add(
                        "The model was fitted after other steps than those before this one, and is used as it is.");
            }
            int done = shared.orElse(steps.size());
            DrawnKey key = new DrawnKey(source, before.get(done).key());
            Recording noise =
                    ModelNoise.draw(model, before.get(done).recording().layout(), cache.scope(key));
            List<Stage> stages = new ArrayList<>(List.of(new Stage(key, noise, new Warnings())));
            for (Step step : steps.subList(done, steps.size())) {
                if (!step.addsSignal()) {
                    stages.add(apply(stages, step, project, progress, Fits.NONE));
                }
            }
            return stages.get(stages.size() - 1).recording();
        } catch (DataException refusal) {
            throw new ParameterException("noise", String.valueOf(refusal.getMessage()));
        }
    }

    /** The files that a step reads, with their sizes and dates, so that an edited one makes another key. */
    private static List<InputFile> files(Step step) {
        List<InputFile> files = new ArrayList<>();
        StepFiles.of(step).forEach((parameter, path) -> {
            try {
                files.addAll(InputFiles.list(List.of(path)));
            } catch (DataException refusal) {
                throw new ParameterException(parameter, String.valueOf(refusal.getMessage()));
            }
        });
        return List.copyOf(files);
    }

    private static Optional<Noise.Model> model(Step step) {
        return StepType.of(step)
                .noise(step)
                .filter(Noise.Model.class::isInstance)
                .map(Noise.Model.class::cast);
    }

    private Root root(Source source, Progress progress) {
        Root known = root;
        if (known == null || !known.source().equals(source)) {
            Warnings warnings = new Warnings();
            SourceKey key = new SourceKey(source);
            Source.Opened opened = source.open(cache.scope(key), progress, warnings);
            known = new Root(source, opened, new Stage(key, opened.recording(), warnings));
            root = known;
        }
        return known;
    }

    private static <T> T blaming(int index, History.Entry entry, Supplier<T> work) {
        try {
            return work.get();
        } catch (ParameterException refusal) {
            throw refusal.in(
                    "step " + (index + 1) + ", " + StepType.of(entry.step()).name());
        }
    }

    private record Root(Source source, Source.Opened opened, Stage stage) {}

    private record SourceKey(Source source) {}

    private record StepKey(
            Object input,
            NoiseBinding.Bound step,
            Stations stations,
            Optional<ModelNoise> model,
            Optional<NoiseModel> generator,
            List<InputFile> files,
            Optional<Fits> fits) {}

    private record DrawnKey(ModelNoise model, Object standsFor) {}
}
