package org.quell.injection.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.history.History;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.Modelling;
import org.quell.modelling.NoiseModel;
import org.quell.noise.NoiseTypes;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;
import org.quell.synthetic.internal.EventWaves;
import org.quell.synthetic.internal.SnrWindows;
import org.quell.synthetic.internal.StationSnr;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Buries an injected event in its input, in an ICOVA model of that and in white noise, each at the step's array SNR or
 * amplitude (Birnie et al. 2016, doi:10.1190/segam2016-13858910.1, Figure 3).
 *
 * @param input the stage that the step is applied to
 * @param types those to model; with none, they are found
 */
public record SnrComparison(Source source, Stage input, Inject step, Stations stations, NoiseTypes types, long seed) {
    /** Types are looked for in a stretch of this length, so that an archive is not read whole. */
    private static final double SEARCH_SECONDS = 3600;

    private static final double WHITE_LEVEL_SECONDS = 30;

    private record ModelKey(NoiseTypes types, Span searched) {}

    private record Fit(NoiseModel model, Warnings warnings, long bytes) {}

    /** The comparison for the last event that is switched on in the first {@code rows} steps. */
    public static Optional<SnrComparison> ofLast(Project project, List<Stage> stages, int rows, long seed) {
        for (int index = rows - 1; index >= 0; index--) {
            History.Entry entry = project.history().entries().get(index);
            if (entry.enabled() && entry.step() instanceof Inject step) {
                return Optional.of(new SnrComparison(
                        project.source(), stages.get(index), step, project.stations(), project.types(), seed));
            }
        }
        return Optional.empty();
    }

    /** Measures the three. A model that cannot be fitted is left out, with a warning. */
    public StationSnr measure(Cache cache, Progress progress, Warnings warnings) {
        Recording recorded = input.recording();
        Layout layout = recorded.layout();
        // The step has given these warnings already.
        SnrWindows windows = step.windows(recorded, stations, warning -> {});
        Cache own = cache.scope(input.key());
        Map<String, Supplier<Fit>> models = new LinkedHashMap<>();
        models.put("ICOVA", () -> icova(own, progress));
        models.put("WGN", () -> white(windows));
        List<StationSnr.Noise> noises = new ArrayList<>(List.of(buried("Recorded", windows, recorded)));
        models.forEach((name, fitting) -> {
            try {
                Fit fit = fitting.get();
                fit.warnings.list().forEach(warnings::add);
                Cache tiles = own.scope(List.of(name, types, step, stations, seed));
                noises.add(buried(name, windows, fit.model.generate(layout.durationSeconds(), seed, tiles)));
            } catch (ParameterException | DataException refusal) {
                warnings.add(name + " is left out: " + refusal.getMessage());
            }
        });
        return new StationSnr(sites(layout), List.copyOf(noises));
    }

    private StationSnr.Noise buried(String name, SnrWindows windows, Recording noise) {
        EventWaves waves = step.scaled(windows, noise);
        return new StationSnr.Noise(name, waves.amplitude(), windows.measure(waves.recording(), noise));
    }

    private Fit icova(Cache cache, Progress progress) {
        Recording recorded = input.recording();
        Layout layout = recorded.layout();
        Sampling sampling = layout.sampling();
        long length = Math.min(layout.length(), sampling.samples(SEARCH_SECONDS));
        long from = sampling.samples(step.time().seconds(sampling)) / length * length;
        Span searched = Span.ofLength(Math.min(from, layout.length() - length), length);
        Supplier<Fit> fit = () -> {
            Warnings warnings = new Warnings();
            NoiseTypes known = types.list().isEmpty()
                    ? NoiseFinder.find(recorded, searched, progress.part(0, 0.5), warnings)
                    : types;
            NoiseModel model =
                    modelling().fit(known.list(), ModelOptions.of(Method.ICOVA), progress.part(0.5, 1), warnings);
            // A type's factor is no larger than the samples that it was learnt from.
            double values = known.list().stream()
                    .mapToDouble(type ->
                            type.seconds() * sampling.rateHz() * type.channels().size())
                    .sum();
            return new Fit(model, warnings, (long) (Float.BYTES * values));
        };
        return cache.get(new ModelKey(types, searched), fit, Fit::bytes);
    }

    private Fit white(SnrWindows windows) {
        Layout layout = input.recording().layout();
        double arrival = IntStream.range(0, layout.channelCount())
                .mapToDouble(windows.waves()::arrivalSeconds)
                .filter(Double::isFinite)
                .min()
                .orElseThrow();
        TimeRange around = TimeRange.ofSeconds(
                Math.max(0, arrival - WHITE_LEVEL_SECONDS),
                Math.min(layout.durationSeconds(), arrival + WHITE_LEVEL_SECONDS));
        Warnings warnings = new Warnings();
        return new Fit(
                modelling().fit(new NoiseRanges(List.of(around)), ModelOptions.of(Method.WGN), Progress.NONE, warnings),
                warnings,
                0);
    }

    private Modelling modelling() {
        return new Modelling(input.recording(), stations, source, "");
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
