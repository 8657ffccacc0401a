package org.quell.viewer.internal.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import org.quell.modelling.internal.Likeness;
import org.quell.modelling.internal.Profile;
import org.quell.recording.Channel;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** Recorded against modelled noise, in the views that no other pane has. */
public final class ModelFigure {
    public static final String RECORDED = "Recorded";

    /** The name of a history's row of generated noise. */
    public static final String GENERATED = "Generated";

    public static final String MODELLED = "Modelled";

    private ModelFigure() {}

    /** Both levels by channel, and their difference. */
    public static Figure levels(Profile recorded, Profile modelled) {
        List<Channel> channels = recorded.spectra().channels();
        int count = channels.size();
        Axis names = names(
                "Channel, by name",
                Labels.channels(channels.stream().map(Channel::id).toList()));
        Series one = levels(recorded);
        Series other = levels(modelled);
        Series difference = Series.of(count, row -> other.get(row) - one.get(row));
        return Figure.row(List.of(
                new Panel(
                        "Level by station",
                        names,
                        Axis.around(
                                "Level",
                                "dB " + Labels.squared(Labels.unit(channels)),
                                DoubleStream.concat(one.stream(), other.stream()),
                                6),
                        List.of(steps(RECORDED, one, Ink.BEFORE), steps(MODELLED, other, Ink.AFTER))),
                new Panel(
                        "Modelled less recorded",
                        names,
                        Axis.around(
                                "Difference",
                                "dB",
                                DoubleStream.concat(DoubleStream.of(-1, 1), difference.stream()),
                                2),
                        List.of(new Layer.Bars(difference, Ink.REMOVED)))));
    }

    /** The share of patches in each bin of p-value, and what a perfect model gives on independent samples. */
    public static Figure mannWhitney(Likeness likeness) {
        Axis bins = names("Mann–Whitney p-value of a recorded patch against a modelled one", Likeness.BINS);
        Series shares = Series.of(Likeness.BINS.size(), likeness.binsPercent()::get);
        double top = Math.max(
                50, 1.25 * shares.stream().filter(Double::isFinite).max().orElse(0));
        return Figure.of(new Panel(
                likeness.patches() + " patches  ·  the test compares medians only, so it ranks nothing",
                bins,
                Axis.linear("Patches", "%", 0, top),
                List.of(
                        new Layer.Bars(shares, Ink.AFTER),
                        new Layer.Line(
                                "25 %: a perfect model of independent samples",
                                Series.of(2, bins::value), Series.of(2, end -> 25), Ink.TEXT))));
    }

    private static Series levels(Profile profile) {
        List<Double> decibels = profile.levelsDb();
        return Series.of(decibels.size(), row -> Double.isFinite(decibels.get(row)) ? decibels.get(row) : Double.NaN);
    }

    /** A flat step for each channel, since there is nothing between two of them. */
    private static Layer steps(String label, Series values, Ink ink) {
        return new Layer.Line(
                label,
                Series.of(2 * values.size(), at -> Math.floorDiv(at + 1, 2) - 0.5),
                Series.of(2 * values.size(), at -> values.get(at / 2)),
                ink);
    }

    private static Axis names(String name, List<String> names) {
        return new Axis(name, "", -0.6, names.size() - 0.4, new Axis.Names(names));
    }
}
