package org.quell.injection.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.format.internal.io.Phrases;
import org.quell.history.History;
import org.quell.history.internal.GeneratedSource;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.modelling.Method;
import org.quell.modelling.ModelSource;
import org.quell.modelling.Modelling;
import org.quell.modelling.internal.Stretch;
import org.quell.noise.NoiseTypes;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.signal.HighPass;
import org.quell.signal.Phase;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.ParameterException;
import org.quell.step.StepContext;
import org.quell.synthetic.internal.EventWaves;
import org.quell.synthetic.internal.SnrWindows;
import org.quell.synthetic.internal.StationSnr;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Buries an injected event in its input and in models of that (Birnie et al. 2016, doi:10.1190/segam2016-13858910.1,
 * Figure 3). One event has the step's SNR in each noise, as in the paper. Repeated events have one amplitude at all times
 * and in all noises, so that a model must get the noise's level right too.
 *
 * @param input the stage that the step is applied to
 * @param types those to model; with none, they are found
 */
public record SnrComparison(
        Source source, Stage input, Inject step, Stations stations, NoiseTypes types, SnrPlan plan) {
    /** Models are fitted to a stretch of this length, so that an archive is not read whole. */
    private static final double SEARCH_SECONDS = 3600;

    private static final double WHITE_LEVEL_SECONDS = 30;
    private static final String RECORDED = "Recorded";

    /** The comparison for the last event that is switched on in the first {@code rows} steps. */
    public static Optional<SnrComparison> ofLast(Project project, List<Stage> stages, int rows, SnrPlan plan) {
        for (int index = rows - 1; index >= 0; index--) {
            History.Entry entry = project.history().entries().get(index);
            if (entry.enabled() && entry.step() instanceof Inject step) {
                return Optional.of(new SnrComparison(
                        project.sourceOf(index), stages.get(index), step, project.stations(), project.types(), plan));
            }
        }
        return Optional.empty();
    }

    /** Measures each noise. A model that cannot be fitted is left out, with a warning. */
    public StationSnr measure(Cache cache, Progress progress, Warnings warnings) {
        // The step has given these warnings already.
        SnrWindows windows = step.windows(input.recording(), stations, warning -> {});
        Cache own = cache.scope(List.of(input.key(), stations, windows.band()));
        return plan.events() == 1 ? once(windows, own, progress, warnings) : repeated(windows, own, progress, warnings);
    }

    private StationSnr once(SnrWindows windows, Cache cache, Progress progress, Warnings warnings) {
        Layout layout = input.recording().layout();
        Modelling modelling = new Modelling(withoutDrift(windows, cache), stations, source, "");
        double arrival = windows.waves().arrivalsSeconds().getMin();
        Span minute = TimeRange.ofSeconds(
                        Math.max(0, arrival - WHITE_LEVEL_SECONDS),
                        Math.min(layout.durationSeconds(), arrival + WHITE_LEVEL_SECONDS))
                .resolve(layout.sampling());
        return compare(
                input.recording(),
                method -> new SiteModels(modelling, method == Method.WGN ? minute : range(), types, cache),
                (name, noise) -> {
                    EventWaves waves = step.scaled(windows, noise, stations);
                    return new StationSnr.Noise(
                            name, waves.amplitude(), List.of(windows.measure(waves.recording(), noise)));
                },
                progress,
                warnings);
    }

    private StationSnr repeated(SnrWindows windows, Cache cache, Progress progress, Warnings warnings) {
        Span range = range();
        Span fitted = plan.heldOut() ? Span.ofLength(range.from(), range.length() / 2) : range;
        Recording tested = new Stretch(input.recording(), plan.heldOut() ? new Span(fitted.to(), range.to()) : range);
        List<SnrWindows> events = spread(windows, tested.layout()).stream()
                .filter(event ->
                        !event.measure(event.waves().recording(), tested).isEmpty())
                .toList();
        if (events.isEmpty()) {
            throw new DataException("The noise is silent or missing at every one of the events' times.");
        }
        double amplitude = Quantiles.of(events.stream()
                        .mapToDouble(
                                event -> step.scaled(event, tested, stations).amplitude()))
                .median();
        Recording training = new Stretch(withoutDrift(windows, cache), fitted);
        Sampling sampling = training.sampling();
        TimeRange seen = new TimeRange(sampling.startNanos(), sampling.timeNanos(fitted.length()), true);
        SiteModels models = new SiteModels(
                new Modelling(training, stations, source, ""),
                training.layout().span(),
                new NoiseTypes(types.list().stream()
                        .map(type -> type.during(seen))
                        .filter(type -> !type.accepted().isEmpty())
                        .toList()),
                cache.scope(fitted));
        return compare(
                tested,
                method -> models,
                (name, noise) -> new StationSnr.Noise(
                        name,
                        amplitude,
                        events.stream()
                                .map(event -> event.measure(
                                        event.waves().withAmplitude(amplitude).recording(), noise))
                                .toList()),
                progress,
                warnings);
    }

    private StationSnr compare(
            Recording recorded,
            Function<Method, SiteModels> models,
            BiFunction<String, Recording, StationSnr.Noise> bury,
            Progress progress,
            Warnings warnings) {
        String own = source instanceof GeneratedSource || source instanceof ModelSource ? "Generated" : RECORDED;
        List<StationSnr.Noise> noises = new ArrayList<>(List.of(bury.apply(own, recorded)));
        double count = plan.models().size();
        for (Method method : plan.models()) {
            int index = plan.models().indexOf(method);
            try {
                noises.add(bury.apply(
                        SiteModels.name(method),
                        models.apply(method)
                                .generate(
                                        method,
                                        recorded.layout().durationSeconds(),
                                        plan.seed(),
                                        progress.part(index / count, (index + 1) / count),
                                        warnings)));
            } catch (ParameterException | DataException refusal) {
                warnings.add(SiteModels.name(method) + " is left out: " + refusal.getMessage());
            }
        }
        return new StationSnr(sites(recorded.layout()), List.copyOf(noises));
    }

    /** The event at evenly spread times. */
    private List<SnrWindows> spread(SnrWindows windows, Layout layout) {
        DoubleSummaryStatistics arrivals = windows.waves().arrivalsSeconds();
        double margin = windows.marginSeconds() + windows.seconds();
        double room = layout.durationSeconds() - 2 * margin - (arrivals.getMax() - arrivals.getMin());
        if (room < plan.events() * windows.seconds()) {
            throw new DataException("There is room for "
                    + Phrases.count((int) Math.max(0, room / windows.seconds()), "event") + ", not " + plan.events()
                    + ". Take fewer, or a longer range.");
        }
        EventWaves waves = windows.waves().on(layout);
        return IntStream.range(0, plan.events())
                .mapToObj(k -> windows.of(waves.delayed(margin + room * (k + 0.5) / plan.events() - arrivals.getMin())))
                .toList();
    }

    /** The plan's range, or the hour that holds the event. */
    private Span range() {
        Layout layout = input.recording().layout();
        Sampling sampling = layout.sampling();
        long length = Math.min(layout.length(), sampling.samples(SEARCH_SECONDS));
        long from = sampling.samples(step.time().seconds(sampling)) / length * length;
        return plan.range()
                .map(range -> range.resolve(sampling).intersect(layout.span()))
                .orElse(Span.ofLength(Math.min(from, layout.length() - length), length));
    }

    /** Where the SNR is within a band, drift below it must not set a white noise's level, nor leak from a patch's ends. */
    private Recording withoutDrift(SnrWindows windows, Cache cache) {
        return windows.band()
                .map(band -> new HighPass(band.lowHz() / 2, 4, Phase.ZERO)
                        .apply(
                                input.recording(),
                                new StepContext(cache.scope(band), stations, Progress.NONE, new Warnings())))
                .orElse(input.recording());
    }

    private List<StationSnr.Site> sites(Layout layout) {
        Map<Station, List<Integer>> channels = new LinkedHashMap<>();
        for (int channel : layout.allChannels()) {
            stations.find(layout.id(channel))
                    .ifPresent(station -> channels.computeIfAbsent(station, first -> new ArrayList<>())
                            .add(channel));
        }
        Map<String, Long> codes =
                channels.keySet().stream().collect(Collectors.groupingBy(Station::code, Collectors.counting()));
        return channels.entrySet().stream()
                .map(entry -> new StationSnr.Site(
                        codes.getOrDefault(entry.getKey().code(), 0L) > 1
                                ? entry.getKey().name()
                                : entry.getKey().code(),
                        entry.getKey(),
                        List.copyOf(entry.getValue())))
                .toList();
    }
}
