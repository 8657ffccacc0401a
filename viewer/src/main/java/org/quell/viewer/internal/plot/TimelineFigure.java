package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.Part;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** When each part of a model is on: part {@code i} is a row of blocks at y = i, which are taller for more gain. */
public record TimelineFigure(NoiseModel model, double seconds, long seed) {
    private static final int MOST_BLOCKS = 1000;
    private static final int LONGEST_NAME = 28;

    /** How much is drawn: all, unless a schedule repeats more often than could be seen. */
    public double shownSeconds() {
        return model.parts().stream()
                .map(Part::schedule)
                .filter(schedule -> !schedule.isAlways() && schedule.periodSeconds() > 0)
                .mapToDouble(schedule -> schedule.periodSeconds()
                        * Math.ceil(MOST_BLOCKS / Math.max(1.0, schedule.on().size())))
                .reduce(seconds, Math::min);
    }

    /** The times at which a part comes on and goes off, in turn. */
    public Series switchSeconds(int part) {
        Sampling sampling = model.sampling();
        List<Span> spans = model.parts()
                .get(part)
                .spans(sampling, new Span(0, Math.max(1, sampling.samples(shownSeconds()))), seed);
        return Series.of(
                2 * spans.size(),
                i -> (i % 2 == 0 ? spans.get(i / 2).from() : spans.get(i / 2).to()) / sampling.rateHz());
    }

    public Figure figure(List<Ink> inks) {
        double shown = shownSeconds();
        List<Layer> layers = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int row = 0; row < model.parts().size(); row++) {
            Part part = model.parts().get(row);
            double decibels = 20 * Math.log10(part.gain());
            double half = 0.28 + 0.008 * Math.max(-28, Math.min(20, decibels));
            layers.add(block(row, 0, shown, 0.46, Ink.GRID, 0.35));
            Series times = switchSeconds(row);
            for (int i = 0; i < times.size(); i += 2) {
                layers.add(block(row, times.get(i), times.get(i + 1), half, inks.get(row), 0.8));
            }
            String name = part.name().length() > LONGEST_NAME
                    ? part.name().substring(0, LONGEST_NAME - 1) + "…"
                    : part.name();
            names.add(decibels == 0 || part.gain() == 0 ? name : name + ", " + Labels.signed(decibels, 1) + " dB");
        }
        return Figure.of(new Panel(
                "When each part is on" + (shown < seconds ? ", in the first " + Labels.duration(shown) : ""),
                Axis.linear("Time from the start", "s", 0, shown),
                new Axis("Part", "", names.size() - 0.5, -0.5, new Axis.Names(names)),
                layers));
    }

    private static Layer block(int row, double from, double to, double half, Ink ink, double opacity) {
        return new Layer.Ribbon(
                Series.of(2, i -> i == 0 ? from : to),
                Series.of(2, i -> row - half),
                Series.of(2, i -> row + half),
                ink,
                opacity);
    }
}
