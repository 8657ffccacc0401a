package org.quell.viewer.internal.plot;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quell.scoring.internal.PassedWavelet;
import org.quell.scoring.internal.Scorecard;
import org.quell.scoring.internal.Side;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** A scorecard's figures. */
public final class ScoreFigure {
    private static final String BEFORE = "Band-pass";
    private static final String AFTER = "These steps";
    private static final double DEEPEST_DB = 50;

    /** Further down than this, the phase is that of leakage. */
    private static final double PHASE_DB = 30;

    private static final double SNR_STEP_DB = 0.25;

    private ScoreFigure() {}

    /** The share of the events that are found against their SNR, with a row for each kind of noise. */
    public static Figure detection(List<Scorecard> cards) {
        Axis snr = Axis.around(
                "SNR after the band-pass",
                "dB",
                cards.stream()
                        .flatMap(card -> Stream.of(card.before(), card.after()))
                        .flatMap(side -> Stream.concat(side.locatedDb().stream(), side.triggeredDb().stream()))
                        .mapToDouble(Double::doubleValue),
                10);
        if (cards.size() == 1) {
            return Figure.row(List.of(
                    found("Located", cards.get(0), Side::locatedDb, snr),
                    found("Triggered", cards.get(0), Side::triggeredDb, snr)));
        }
        return Figure.row(List.of(
                byNoise("Located", cards, Side::locatedDb, snr), byNoise("Triggered", cards, Side::triggeredDb, snr)));
    }

    public static Figure stations(Scorecard card) {
        List<Scorecard.StationGain> stations = card.stations().stream()
                .sorted(Comparator.comparing(Scorecard.StationGain::name))
                .toList();
        Series gains =
                Series.of(stations.size(), k -> stations.get(k).decibels().median());
        return Figure.of(new Panel(
                "SNR gain over the band-pass; the array's is "
                        + ScoreText.decibels(card.gain().arrayDb().median()),
                new Axis(
                        "Station, by name",
                        "",
                        -0.6,
                        stations.size() - 0.4,
                        new Axis.Names(stations.stream()
                                .map(Scorecard.StationGain::name)
                                .toList())),
                Axis.around("Gain", "dB", DoubleStream.concat(DoubleStream.of(0), gains.stream()), 2),
                List.of(new Layer.Bars(gains, Ink.AFTER))));
    }

    /** The wavelet, and its amplitude and phase spectra (Birnie et al. 2017, Figure 8). */
    public static Figure wavelet(Scorecard card) {
        PassedWavelet sent = PassedWavelet.sent(card.setting().peakHz());
        Function<Curve, List<Layer.Line>> three = curve -> List.of(
                curve.of("True", sent, Ink.KIND_2),
                curve.of(BEFORE, card.before().wavelet(), Ink.BEFORE),
                curve.of(AFTER, card.after().wavelet(), Ink.AFTER));
        List<Layer.Line> shapes = three.apply((label, wavelet, ink) -> new Layer.Line(
                label,
                Series.of(wavelet.samples().size(), i -> 1000 * wavelet.seconds(i)),
                Series.of(wavelet.samples().size(), wavelet.samples()::get),
                ink));
        List<Layer.Line> amplitudes =
                three.apply((label, wavelet, ink) -> spectrum(wavelet, wavelet.amplitudesDb()::get, ink));
        double top = amplitudes.stream()
                .flatMapToDouble(line -> line.y().stream())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        List<Layer.Line> phases = three.apply((label, wavelet, ink) -> spectrum(
                wavelet,
                bin -> wavelet.amplitudesDb().get(bin) > top - PHASE_DB
                        ? wavelet.phasesDegrees().get(bin)
                        : Double.NaN,
                ink));
        Axis frequency = Axis.linear(
                "Frequency", "Hz", 0, sent.stepHz() * sent.amplitudesDb().size());
        return new Figure(List.of(
                new Figure.Cell(
                        new Panel(
                                "Wavelet",
                                Axis.linear(
                                        "Time from the true peak",
                                        "ms",
                                        1000 * sent.seconds(0),
                                        -1000 * sent.seconds(0)),
                                Axis.around(
                                        "Amplitude",
                                        "× true",
                                        shapes.stream().flatMapToDouble(line -> line.y().stream()),
                                        1),
                                List.copyOf(shapes)),
                        new Box(0, 0, 0.44, 1)),
                new Figure.Cell(
                        new Panel(
                                "Amplitude spectrum",
                                frequency,
                                Axis.linear("Amplitude", "dB", top - DEEPEST_DB, top + 3),
                                List.copyOf(amplitudes)),
                        new Box(0.44, 0, 0.28, 1)),
                new Figure.Cell(
                        new Panel(
                                "Phase spectrum",
                                frequency,
                                Axis.around(
                                        "Phase", "°", phases.stream().flatMapToDouble(line -> line.y().stream()), 20),
                                List.copyOf(phases)),
                        new Box(0.72, 0, 0.28, 1))));
    }

    /** Equal events' SNR against their time, and the gain (Birnie et al. 2017, Figure 11). */
    public static Figure time(Scorecard card) {
        int count = card.trialSeconds().size();
        Series seconds = Series.of(count, card.trialSeconds()::get);
        Series before = Series.of(count, card.before().snrsDb()::get);
        Series after = Series.of(count, card.after().snrsDb()::get);
        Series gain = Series.of(count, k -> after.get(k) - before.get(k));
        Axis around = Axis.around("", "", seconds.stream(), 1);
        Axis time = Axis.time(card.setting().startNanos(), around.start(), around.end());
        return Figure.row(List.of(
                new Panel(
                        "SNR of equal test events",
                        time,
                        Axis.around("Array SNR", "dB", DoubleStream.concat(before.stream(), after.stream()), 6),
                        List.of(
                                new Layer.Line(BEFORE, seconds, before, Ink.BEFORE),
                                new Layer.Line(AFTER, seconds, after, Ink.AFTER))),
                new Panel(
                        "Gain over the band-pass",
                        time,
                        Axis.around("Gain", "dB", DoubleStream.concat(DoubleStream.of(0), gain.stream()), 3),
                        List.of(new Layer.Line("", seconds, gain, Ink.REMOVED)))));
    }

    private interface Curve {
        Layer.Line of(String label, PassedWavelet wavelet, Ink ink);
    }

    private static Layer.Line spectrum(PassedWavelet wavelet, IntToDoubleFunction value, Ink ink) {
        int bins = wavelet.amplitudesDb().size();
        return new Layer.Line("", Series.of(bins, bin -> (bin + 1) * wavelet.stepHz()), Series.of(bins, value), ink);
    }

    private static Panel found(String title, Scorecard card, Function<Side, List<Double>> least, Axis snr) {
        return new Panel(
                title,
                snr,
                Axis.linear("Events", "%", -4, 104),
                List.of(
                        share(BEFORE, least.apply(card.before()), snr, Ink.BEFORE),
                        share(AFTER, least.apply(card.after()), snr, Ink.AFTER)));
    }

    private static Panel byNoise(String title, List<Scorecard> cards, Function<Side, List<Double>> least, Axis snr) {
        List<Panel> strips = cards.stream()
                .map(card -> found(card.setting().noise().toString(), card, least, snr))
                .toList();
        // Strips have no legend of their own, so lines with no points stand for theirs.
        Series none = Series.of(0, k -> 0);
        return new Panel(
                title,
                snr,
                strips.get(0).y(),
                List.of(
                        new Layer.Strips(strips),
                        new Layer.Line(BEFORE, none, none, Ink.BEFORE),
                        new Layer.Line(AFTER, none, none, Ink.AFTER)));
    }

    private static Layer.Line share(String label, List<Double> leastDb, Axis snr, Ink ink) {
        Series x = Series.of((int) ((snr.end() - snr.start()) / SNR_STEP_DB) + 2, k -> snr.start() + k * SNR_STEP_DB);
        return new Layer.Line(label, x, Series.of(x.size(), k -> 100 * Side.fraction(leastDb, x.get(k))), ink);
    }
}
