package org.quell.modelling;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.quell.noise.NoiseType;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Fits noise models to a recording.
 *
 * @param source where the recording came from, and {@code recipe} the steps that it has been through, for the record
 */
public record Modelling(Recording recording, Stations stations, Source source, String recipe) {
    /**
     * A model of all that is in some ranges, on every channel.
     *
     * @throws ParameterException if the method needs noise types, or the noise does not suit the options
     */
    public NoiseModel fit(NoiseRanges ranges, ModelOptions options, Progress progress, Warnings warnings) {
        if (options.method().needsTypes()) {
            throw new ParameterException("method", options.method().word() + " models noise types, not ranges");
        }
        progress.report("Fitting the model", 0);
        Layout layout = recording.layout();
        Learning noise = Learning.of(recording, layout.allChannels(), ranges.resolve(layout), warnings);
        noise.windowSamples("noise", layout.sampling().seconds(2), 2);
        RandomProcess process = switch (options.method()) {
            case WGN -> Filtered.white(noise);
            case CONV -> Filtered.convolution(noise);
            case SPECTRAL -> CrossSpectral.fit(noise, options.segmentSeconds(), progress);
            case COVA, ICOVA, ICOVA_LPF -> Patches.fit(noise, options.patchSeconds(), options, progress);
        };
        if (process instanceof Patches patches && patches.realisations() < Patches.WANTED) {
            warnings.add(Patches.tooFew("The noise", patches.realisations()));
        }
        return model(List.of(new Part("noise", noise.ids(), process, 1, Schedule.ALWAYS)), options, ranges.toString());
    }

    /**
     * A model of some noise types. ICOVA and ICOVA-LPF take them one by one; the other methods take all their accepted
     * times as one noise.
     *
     * @throws ParameterException if no type has enough realisations
     */
    public NoiseModel fit(List<NoiseType> types, ModelOptions options, Progress progress, Warnings warnings) {
        if (options.method().needsTypes()) {
            String names = types.stream().map(NoiseType::name).collect(Collectors.joining(", "));
            NoiseModel model = model(new Icova(recording, options, warnings).fit(types, progress), options, names);
            // The fit has said why it left out any channel of a type.
            Set<ChannelId> typed =
                    types.stream().flatMap(type -> type.channels().stream()).collect(Collectors.toSet());
            Silence.warning(model, model.origin().seconds(), 1, typed).ifPresent(warnings::add);
            return model;
        }
        Layout layout = recording.layout();
        Sampling sampling = layout.sampling();
        List<TimeRange> ranges = Span.union(types.stream()
                        .flatMap(type -> type.accepted().stream())
                        .map(range -> range.resolve(sampling).intersect(layout.span()))
                        .toList())
                .stream()
                .map(span -> TimeRange.ofSeconds(sampling.seconds(span.from()), sampling.seconds(span.to())))
                .toList();
        if (ranges.isEmpty()) {
            throw new ParameterException("noise", "the noise types have no time in this recording");
        }
        return fit(new NoiseRanges(ranges), options, progress, warnings);
    }

    private NoiseModel model(List<Part> parts, ModelOptions options, String noise) {
        Layout layout = recording.layout();
        Origin origin = new Origin(
                options.method().word(), source.title(), source.synthetic(), recipe, noise, layout.durationSeconds());
        return new NoiseModel(layout.channels(), layout.sampling(), stations, parts, origin);
    }
}
