package org.quell.app.feature.bicoherence;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.app.session.results.SegmentChoice;
import org.quell.app.session.results.SummaryOptions;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.higher.MeanCoherence;
import org.quell.statistics.internal.higher.Normalisation;
import org.quell.statistics.internal.higher.Plane;
import org.quell.statistics.internal.higher.Polyspectrum;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.step.ParameterException;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.BicoherenceFigure;
import org.quell.viewer.internal.plot.Labels;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** The bicoherence, or a slice of the tricoherence, of the selected channels and span. */
public final class Bicoherence {

    private static final int MOST_SAMPLES = 2048;

    private final Session session;
    private final Analysis<Planes> analysis;
    private final BooleanProperty sliced = new SimpleBooleanProperty();
    private final BooleanProperty significantOnly = new SimpleBooleanProperty();
    private final SegmentChoice segment;
    private final ObjectProperty<Normalisation> normalisation = new SimpleObjectProperty<>(Normalisation.KIM_POWERS);
    private final StringProperty thirdHz = new SimpleStringProperty("");
    private final ObjectProperty<OptionalDouble> cutHz = new SimpleObjectProperty<>(OptionalDouble.empty());

    /** The planes, which are the figure's first panels, and the f2 of the cut that follows them. */
    public record Planes(Figure figure, String caption, List<BicoherenceFigure.Sheet> sheets, double cutHz)
            implements Picture {
        /** What lies at a point of a panel. */
        public String readOut(int panel, double x, double y) {
            return BicoherenceFigure.readOut(
                    sheets.get(Math.min(panel, sheets.size() - 1)), x, panel < sheets.size() ? y : cutHz);
        }
    }

    public Bicoherence(Session session, ObservableValue<Boolean> onScreen) {
        this.session = session;
        segment = new SegmentChoice(session, "bicoherenceSegmentSeconds", Bicoherence::lengths);
        analysis = new Analysis<>(
                session,
                onScreen,
                "Estimating bicoherence",
                this::plan,
                sliced,
                significantOnly,
                segment.seconds(),
                normalisation,
                thirdHz,
                cutHz,
                SummaryOptions.of(session).choice());
        session.workspace().whenOpened(snapshot -> {
            thirdHz.set("");
            cutHz.set(OptionalDouble.empty());
        });
        Remembered kept = session.remembered();
        kept.flag("tricoherence", sliced);
        kept.flag("bicoherenceSignificantOnly", significantOnly);
        kept.text("tricoherenceF3Hz", thirdHz::get, thirdHz::set);
        kept.choice(
                "bicoherenceNormalisation", List.of(Normalisation.values()), normalisation::get, normalisation::set);
    }

    public Analysis<Planes> analysis() {
        return analysis;
    }

    /** Whether to show a slice of tricoherence. */
    public BooleanProperty sliced() {
        return sliced;
    }

    public BooleanProperty significantOnly() {
        return significantOnly;
    }

    public SegmentChoice segment() {
        return segment;
    }

    public ObjectProperty<Normalisation> normalisation() {
        return normalisation;
    }

    /** The slice's f3 as it was typed; empty for the usual one. */
    public StringProperty thirdHz() {
        return thirdHz;
    }

    /** Moves the cut to a point of a plane or, for the cut's own panel, back to the peak. */
    public void pick(int panel, double secondHz) {
        analysis.result()
                .get()
                .ifPresent(planes ->
                        cutHz.set(panel < planes.sheets.size() ? OptionalDouble.of(secondHz) : OptionalDouble.empty()));
    }

    private static List<Double> lengths(Sampling sampling) {
        return SegmentRule.choices(sampling).stream()
                .filter(seconds -> sampling.samples(seconds) <= MOST_SAMPLES)
                .toList();
    }

    private static double usualSeconds(Scope scope) {
        double longest = Math.min(
                Polyspectrum.USUAL_SEGMENT_SECONDS,
                1.001
                        * Math.min(
                                scope.wanted().shortSpanSeconds(),
                                scope.wanted().wantedSeconds() / MeanCoherence.USUAL_SEGMENTS));
        return lengths(scope.after().recording().sampling()).stream()
                .reduce((shorter, longer) -> longer <= longest ? longer : shorter)
                .orElse(longest);
    }

    private Request plan(Scope plain) {
        Scope scope = plain.summarising(SummaryOptions.of(session).choice().get())
                .onTypes(session.channels().shown().get());
        Optional<String> third = Optional.of(thirdHz.get()).filter(text -> sliced.get());
        return new Request(
                scope,
                segment.orElse(() -> usualSeconds(scope)),
                third,
                normalisation.get(),
                cutHz.get(),
                significantOnly.get(),
                session.cache());
    }

    private record PlaneKey(Polyspectrum estimator, List<ChannelId> ids, List<Span> spans) {}

    private record Request(
            Scope scope,
            double segment,
            Optional<String> third,
            Normalisation normalisation,
            OptionalDouble cutHz,
            boolean significantOnly,
            Cache cache)
            implements Analysis.Request<Planes> {
        @Override
        public Planes compute(Progress progress) {
            return scope.measuring(segment, "segment", () -> planes(progress));
        }

        private Planes planes(Progress progress) {
            Excerpts excerpts = scope.excerpts(3 * segment);
            List<Scope.Side> sides = scope.sides();
            List<BicoherenceFigure.Sheet> sheets = IntStream.range(0, sides.size())
                    .mapToObj(index -> sheet(
                            sides.get(index),
                            excerpts,
                            progress.part(index / (double) sides.size(), (index + 1.0) / sides.size())))
                    .toList();
            BicoherenceFigure.Sheet last = sheets.get(sheets.size() - 1);
            double cut = cutHz.orElseGet(() -> last.plane().peak().second() * last.binHz());
            List<Long> segments = last.plane().segments();
            long fewest = Collections.min(segments);
            long most = Collections.max(segments);
            String slice = last.estimator().thirdBin().stream()
                    .mapToObj(bin -> "f3 = " + Numbers.format(bin * last.binHz(), 6) + " Hz; ")
                    .collect(Collectors.joining());
            String caption = slice + (fewest == most ? "" : fewest + " to ") + most + " × "
                    + Labels.duration(1 / last.binHz()) + " segments; "
                    + (scope.ids().size() == 1
                            ? scope.ids().get(0).toString()
                            : "mean of " + segments.size() + " channels")
                    + "; " + scope.describe(excerpts) + scope.notes(excerpts, segment);
            return new Planes(BicoherenceFigure.of(sheets, cut, significantOnly), caption, sheets, cut);
        }

        private BicoherenceFigure.Sheet sheet(Scope.Side side, Excerpts excerpts, Progress progress) {
            Recording recording = side.recording();
            Polyspectrum estimator = estimator(recording.sampling());
            List<Span> spans = excerpts.spans(recording.layout());
            Plane plane = cache.scope(side.stage().key())
                    .get(
                            new PlaneKey(estimator, scope.ids(), spans),
                            () -> estimator.mean(recording, side.indices(scope.ids()), spans, progress),
                            made -> (long) made.bins() * (made.bins() + 16));
            return new BicoherenceFigure.Sheet(
                    side.title(), side.ink(), estimator, estimator.binHz(recording.sampling()), plane);
        }

        private Polyspectrum estimator(Sampling sampling) {
            long samples = Math.max(
                    Polyspectrum.SHORTEST_SAMPLES, Math.min(Polyspectrum.LONGEST_SAMPLES, sampling.samples(segment)));
            Polyspectrum plain = new Polyspectrum((int) samples, OptionalInt.empty(), normalisation);
            return third.map(text -> {
                        if (!text.isBlank() && !Numbers.isNumber(text)) {
                            throw new ParameterException("f3", "'" + text + "' is not a number of hertz");
                        }
                        double usual = Polyspectrum.USUAL_THIRD_SHARE * sampling.nyquistHz();
                        return plain.sliceAt(text.isBlank() ? usual : Numbers.parse(text), sampling);
                    })
                    .orElse(plain);
        }
    }
}
