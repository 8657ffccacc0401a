package org.quell.app.feature.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Work;
import org.quell.history.History;
import org.quell.history.internal.FittedModel;
import org.quell.internal.Numbers;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.modelling.Origin;
import org.quell.modelling.internal.Likeness;
import org.quell.modelling.internal.Profile;
import org.quell.modelling.internal.Ranking;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.statistics.internal.Envelope;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Overview;
import org.quell.statistics.internal.spectral.Coherence;
import org.quell.statistics.internal.spectral.Pairs;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.statistics.internal.spectrogram.Mosaic;
import org.quell.statistics.internal.spectrogram.Pooling;
import org.quell.statistics.internal.spectrogram.Stft;
import org.quell.statistics.internal.spectrogram.Tiling;
import org.quell.step.Band;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.CoherenceFigure;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.ModelFigure;
import org.quell.viewer.internal.plot.SpectralAxes;
import org.quell.viewer.internal.plot.SpectrogramFigure;
import org.quell.viewer.internal.plot.SpectrumFigure;
import org.quell.viewer.internal.plot.Titled;
import org.quell.viewer.internal.plot.TraceFigure;
import org.quell.viewer.internal.plot.TraceScale;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** One view of the recorded noise and a model's, over the same times and on the same scales. */
record ModelPictures(Scope scope, Choice choice) {
    private static final int COLUMNS = 600;
    private static final int ROWS = 256;

    /** A visible span with fewer patches than this says little of a model, so the whole recording is measured. */
    private static final int FEWEST_PATCHES = 30;

    private static final long PROFILES_BYTES = 64 << 20;

    /** The model, if there is one, and how to show it. {@code tracks} are the channels that the traces have room for. */
    record Choice(Optional<FittedModel> model, ModelView view, List<ChannelId> tracks, TraceFigure.Style style) {}

    /** Recorded or modelled noise, and its own scope of the cache. */
    private record Noise(Recording recording, Cache cache) {
        int[] indices(List<ChannelId> ids) {
            return ids.stream().mapToInt(recording.layout()::indexOf).toArray();
        }
    }

    private record Measured(Profile recorded, Profile modelled, Likeness likeness) {}

    Picture draw(Work work) {
        Progress progress = work.progress();
        if (scope.snapshot().isGenerated(scope.snapshot().row())) {
            throw new DataException("These data are generated noise, so there is no recording to compare a model with."
                    + " Open the recording, and use Noise ▸ Load model.");
        }
        FittedModel held = choice.model.orElseThrow(() -> new Refusal(ModelView.NO_MODEL, Remedy.FIT_MODEL));
        Layout layout = scope.after().recording().layout();
        held.model().requireFits(layout);
        Cache cache = work.cache().scope(held.model());
        Cache own = cache.scope(layout.length());
        Noise recorded = new Noise(
                scope.after().recording(), cache.scope(scope.after().stage().key()));
        Noise modelled = new Noise(held.model().generate(layout.durationSeconds(), Ranking.SEED, own), own);
        List<Titled<Noise>> sides = List.of(
                new Titled<>(ModelFigure.RECORDED, Ink.BEFORE, recorded),
                new Titled<>(ModelFigure.MODELLED, Ink.AFTER, modelled));
        Axis time = Axis.time(
                layout.sampling().startNanos(),
                scope.span().fromSeconds(),
                scope.span().toSeconds());
        History history = scope.snapshot().history().first(scope.snapshot().row());
        Origin origin = held.model().origin();
        String about = "The " + origin.method() + " model"
                + (origin.recipe()
                                .equals(scope.snapshot().recipe(scope.snapshot().row()))
                        ? ""
                        : ", fitted after other steps,");
        Picture picture = switch (choice.view) {
            case TRACES, RANKING -> new Picture.Plain(traces(sides, time, progress), "of " + origin.noise());
            case SPECTROGRAM -> new Picture.Plain(spectrograms(sides, time, progress), "of " + origin.noise());
            case SPECTRA, LEVELS, COHERENCE, MANN_WHITNEY ->
                statistics(recorded, modelled, Likeness.band(history.activeSteps()), progress);
        };
        boolean current = scope.snapshot().project().types().list().containsAll(held.types());
        return new Picture.Plain(
                picture.figure(),
                (current ? "" : "The noise types have changed since the fit. ") + about + " " + picture.caption());
    }

    private Figure traces(List<Titled<Noise>> sides, Axis time, Progress progress) {
        List<ChannelId> chosen =
                scope.ids().stream().filter(choice.tracks::contains).toList();
        List<ChannelId> ids = chosen.isEmpty() ? scope.ids() : chosen;
        List<TraceFigure.Section> sections = new ArrayList<>();
        for (Titled<Noise> side : sides) {
            Noise noise = side.result();
            Envelope envelope = new Overview(noise.recording, noise.cache.scope(Overview.class))
                    .envelope(noise.indices(ids), scope.after().samples(scope.span()), COLUMNS, progress);
            List<TraceScale> scales =
                    envelope.rows().stream().map(TraceScale::of).toList();
            sections.add(new TraceFigure.Section(
                    side.title(),
                    side.ink(),
                    envelope,
                    scales.stream().map(TraceScale::centre).toList(),
                    sections.isEmpty()
                            ? scales.stream().map(TraceScale::amplitude).toList()
                            : sections.get(0).amplitudes()));
        }
        List<String> names = Labels.channels(ids);
        return TraceFigure.of(sections, time, choice.style, id -> names.get(ids.indexOf(id)), Set.of(), List.of());
    }

    private Figure spectrograms(List<Titled<Noise>> sides, Axis time, Progress progress) {
        Sampling sampling = scope.after().recording().sampling();
        Span span = scope.after().samples(scope.span());
        long length = sampling.samples(
                SegmentRule.SPECTROGRAM.seconds(sampling, scope.span().seconds()));
        Stft stft = Mosaic.windows(sampling.rateHz(), (int) length, span.length(), COLUMNS);
        List<ChannelId> ids = scope.ids();
        List<SpectrogramFigure.Section> sections = new ArrayList<>();
        for (Titled<Noise> side : sides) {
            Noise noise = side.result();
            int[] channels = noise.indices(ids);
            Mosaic mosaic = Mosaic.sketch(
                    new Tiling(noise.recording, channels, Pooling.MAXIMUM, stft, noise.cache), span, COLUMNS);
            while (mosaic.exactFraction() < 1) {
                double done = (sections.size() + mosaic.exactFraction()) / sides.size();
                mosaic = mosaic.refined(() -> progress.report("Drawing the spectrogram", done));
            }
            sections.add(new SpectrogramFigure.Section(
                    side.title(),
                    Labels.unit(Arrays.stream(channels)
                            .mapToObj(noise.recording.layout().channels()::get)
                            .toList()),
                    ids.size() == 1 ? Labels.channels(ids) : List.of("max of " + ids.size()),
                    List.of(mosaic)));
        }
        return new SpectrogramFigure(sections, axes(), ROWS).over(time, SpectrogramFigure.Range.AUTOMATIC, List.of());
    }

    private Picture statistics(Noise recorded, Noise modelled, Optional<Band> band, Progress progress) {
        Stations stations = scope.snapshot().project().stations();
        double patchSeconds = Profile.patchSeconds(recorded.recording.sampling());
        boolean whole = !scope.selected() && scope.span().seconds() < FEWEST_PATCHES * patchSeconds;
        Interval span = whole ? new Interval(0, recorded.recording.layout().durationSeconds()) : scope.span();
        Excerpts excerpts = Excerpts.whole(span.fromSeconds(), span.toSeconds())
                .bounded(scope.snapshot().source(), 8 * patchSeconds);
        Profile.Plan plan = new Profile.Plan(scope.ids(), stations, excerpts);
        Measured measured = recorded.cache.get(
                plan,
                () -> {
                    Profile one = Profile.measure(recorded.recording, plan, progress.part(0, 0.4));
                    Profile other = Profile.measure(modelled.recording, plan, progress.part(0.4, 1));
                    return new Measured(one, other, Likeness.of(one, other, band));
                },
                both -> PROFILES_BYTES);
        Likeness likeness = measured.likeness;
        String over = " over "
                + (whole
                        ? (excerpts.isWhole() ? "" : "excerpts of ") + "the whole recording"
                        : scope.describe(excerpts));
        return switch (choice.view) {
            case SPECTRA ->
                new Picture.Plain(
                        SpectrumFigure.modelled(
                                measured.recorded.spectra(), measured.modelled.spectra(), axes().band()),
                        off(likeness.spectrumDb()) + " dB rms" + over);
            case LEVELS ->
                new Picture.Plain(
                        ModelFigure.levels(measured.recorded, measured.modelled),
                        off(likeness.levelDb()) + " dB rms" + over);
            case COHERENCE ->
                new Picture.Plain(
                        coherence(measured, Pairs.of(scope.ids(), scope.ids(), stations)),
                        off(likeness.coherence()) + over);
            default ->
                new Picture.Plain(ModelFigure.mannWhitney(likeness), "against the recording, patch by patch," + over);
        };
    }

    private Figure coherence(Measured measured, Pairs possible) {
        Coherence recorded = measured.recorded.coherence().orElseThrow().requireSegments();
        return CoherenceFigure.byFrequency(
                List.of(
                        new Titled<>(ModelFigure.RECORDED, Ink.BEFORE, recorded),
                        new Titled<>(
                                ModelFigure.MODELLED,
                                Ink.AFTER,
                                measured.modelled.coherence().orElseThrow())),
                new Pairs(recorded.pairs(), possible.possible()),
                axes());
    }

    private SpectralAxes axes() {
        return new SpectralAxes(
                false, scope.snapshot().keptBand(scope.snapshot().row()));
    }

    private static String off(double error) {
        return "is off by " + Numbers.format(error, 2);
    }
}
