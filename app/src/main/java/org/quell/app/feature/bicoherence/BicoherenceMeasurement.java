package org.quell.app.feature.bicoherence;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SegmentSetting;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.higher.Normalisation;
import org.quell.statistics.internal.higher.Plane;
import org.quell.statistics.internal.higher.Polyspectrum;
import org.quell.statistics.internal.spectral.EstimableBins;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.statistics.internal.spectral.PolyspectrumSegments;
import org.quell.step.ParameterException;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.BicoherenceFigure;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.Titled;

/** The bicoherence, or a slice of the tricoherence, on each side of the comparison. */
final class BicoherenceMeasurement
        implements Measurement<BicoherenceMeasurement.Settings, BicoherenceMeasurement.Measured> {
    static final SegmentSetting SEGMENT = SegmentSetting.of("bicoherenceSegmentSeconds", PolyspectrumSegments::choices);

    /** Whether to show a slice of tricoherence. */
    static final Setting<Boolean> SLICED = Setting.flag("tricoherence", false).storedOnly();

    static final Setting<Boolean> SIGNIFICANT_ONLY = Setting.flag("bicoherenceSignificantOnly", false);

    /** The slice's f3 as it was typed; blank for the usual one. */
    static final Setting<String> THIRD_HZ = Setting.text("tricoherenceF3Hz", "").perRecording();

    static final Setting<Normalisation> NORMALISATION =
            Setting.choice("bicoherenceNormalisation", List.of(Normalisation.values()), Normalisation.KIM_POWERS);

    /** The f2 of the cut; NaN for the peak's. */
    static final Setting<Double> CUT_HZ =
            Setting.number("bicoherenceCutHz", Double.NaN, hertz -> true).perRecording();

    static final List<Setting<?>> STORED =
            List.of(SEGMENT.setting(), SLICED, SIGNIFICANT_ONLY, THIRD_HZ, NORMALISATION);

    /** About what a cached run of bins takes, with its key. */
    private static final long BINS_BYTES = 1024;

    /** With a {@code thirdHz}, as for {@link #THIRD_HZ}, a slice of tricoherence is measured. */
    record Settings(double segmentSeconds, Optional<String> thirdHz, Normalisation normalisation) {
        Polyspectrum estimator(Sampling sampling) {
            long samples = Math.max(
                    Polyspectrum.SHORTEST_SAMPLES,
                    Math.min(Polyspectrum.LONGEST_SAMPLES, sampling.samples(segmentSeconds)));
            Polyspectrum plain = new Polyspectrum((int) samples, OptionalInt.empty(), normalisation);
            return thirdHz.map(text -> {
                        if (!text.isBlank() && !Numbers.isNumber(text)) {
                            throw new ParameterException("f3", "'" + text + "' is not a number of hertz");
                        }
                        double usual = Polyspectrum.USUAL_THIRD_SHARE * sampling.nyquistHz();
                        return plain.sliceAt(text.isBlank() ? usual : Numbers.parse(text), sampling);
                    })
                    .orElse(plain);
        }
    }

    record Measured(List<BicoherenceFigure.Sheet> sheets, KeptBand band, String caption) {}

    /** The planes, which are the figure's first panels, and the f2 of the cut that follows them. */
    record Planes(Figure figure, String caption, List<BicoherenceFigure.Sheet> sheets, double cutHz)
            implements Picture {
        /** What lies at a point of a panel. */
        String readOut(int panel, double x, double y) {
            return BicoherenceFigure.readOut(
                    sheets.get(Math.min(panel, sheets.size() - 1)), x, panel < sheets.size() ? y : cutHz);
        }
    }

    private record BinsKey(int segmentSamples, List<ChannelId> ids, List<Span> spans) {}

    private record PlaneKey(Polyspectrum estimator, List<ChannelId> ids, List<Span> spans) {}

    @Override
    public String activity() {
        return "Estimating bicoherence";
    }

    @Override
    public List<Setting<?>> choices() {
        return Stream.concat(STORED.stream(), Stream.of(CUT_HZ)).toList();
    }

    @Override
    public Scope scope(ViewState view) {
        return view.summarised().onTypes(view.channels().shown());
    }

    @Override
    public Settings settings(ViewState view, Scope scope) {
        return new Settings(
                SEGMENT.in(
                        view,
                        () -> PolyspectrumSegments.seconds(
                                scope.after().recording().sampling(), scope.wanted())),
                Optional.of(view.get(THIRD_HZ)).filter(text -> view.get(SLICED)),
                view.get(NORMALISATION));
    }

    @Override
    public Measured measure(Scope scope, Settings settings, Work work) {
        double segment = settings.segmentSeconds;
        Excerpts excerpts = scope.excerpts(3 * segment);
        List<BicoherenceFigure.Sheet> sheets = scope
                .measuring(
                        segment,
                        "segment",
                        () -> scope.measureSides(work.progress(), (side, part) -> {
                            Recording recording = side.recording();
                            Polyspectrum estimator = settings.estimator(recording.sampling());
                            List<Span> spans = excerpts.spans(recording.layout());
                            Plane plane = work.cache()
                                    .scope(side.stage().key())
                                    .get(
                                            new PlaneKey(estimator, scope.ids(), spans),
                                            () -> estimator.mean(recording, side.indices(scope.ids()), spans, part),
                                            made -> (long) made.bins() * (made.bins() + 16));
                            EstimableBins estimable = work.cache()
                                    .scope(side.stage().key())
                                    .get(
                                            new BinsKey(estimator.segmentSamples(), scope.ids(), spans),
                                            () -> EstimableBins.ofMedian(Spectra.estimate(
                                                    recording,
                                                    side.indices(scope.ids()),
                                                    excerpts,
                                                    recording.sampling().seconds(estimator.segmentSamples()),
                                                    part.part(1, 1))),
                                            bins -> BINS_BYTES);
                            return new BicoherenceFigure.Sheet(
                                    side.title(),
                                    side.ink(),
                                    estimator,
                                    estimator.binHz(recording.sampling()),
                                    plane,
                                    estimable);
                        }))
                .stream()
                .map(Titled::result)
                .toList();
        BicoherenceFigure.Sheet last = sheets.get(sheets.size() - 1);
        List<Long> segments = last.plane().segments();
        long fewest = Collections.min(segments);
        long most = Collections.max(segments);
        return new Measured(
                sheets,
                scope.keptBand(),
                slice(last).map(text -> text + "; ").orElse("") + (fewest == most ? "" : fewest + " to ") + most + " × "
                        + Labels.duration(1 / last.binHz()) + " segments; "
                        + (scope.ids().size() == 1
                                ? scope.ids().get(0).toString()
                                : "mean of " + segments.size() + " channels")
                        + "; " + scope.describe(excerpts) + scope.notes(excerpts, segment) + "; significant above "
                        + Numbers.format(last.plane().level(), 3));
    }

    @Override
    public Picture picture(Measured measured, SettingValues choices) {
        BicoherenceFigure.Sheet last = measured.sheets.get(measured.sheets.size() - 1);
        double cutHz =
                choices.get(CUT_HZ).isNaN() ? last.peak(measured.band).second() * last.binHz() : choices.get(CUT_HZ);
        return new Planes(
                BicoherenceFigure.of(measured.sheets, measured.band, cutHz, choices.get(SIGNIFICANT_ONLY)),
                measured.caption,
                measured.sheets,
                cutHz);
    }

    /** Names the slice, such as "f3 = 5 Hz", if a sheet is of tricoherence. */
    static Optional<String> slice(BicoherenceFigure.Sheet sheet) {
        return sheet.estimator().thirdBin().stream()
                .mapToObj(bin -> "f3 = " + Numbers.format(bin * sheet.binHz(), 6) + " Hz")
                .findFirst();
    }
}
