package org.quell.viewer.internal.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.statistics.internal.Quantiles;

/**
 * The amplitude that each of a section's traces is drawn against.
 *
 * @param common the usual amplitude of the median trace, references apart; for evened traces, enough to keep the louder ones apart
 */
record TraceGains(TraceFigure.Section section, TraceFigure.Style style, double common) {
    /** A trace that is this much louder than the common amplitude runs into its neighbours all the time. */
    private static final double LOUDEST = 1.2;

    /** Evened traces share the common gain up to this many times the median one. */
    private static final double MOST_OVER_MEDIAN = 2.5;

    /** One that is this much quieter is a flat line. */
    private static final double QUIETEST = 8;

    static TraceGains of(TraceFigure.Section section, TraceFigure.Style style) {
        double[] amplitudes = IntStream.range(0, section.amplitudes().size())
                .filter(row -> !isReference(section, style, row))
                .mapToDouble(section.amplitudes()::get)
                .toArray();
        double median = Quantiles.of(Arrays.stream(amplitudes)).median();
        double loudest = Arrays.stream(amplitudes)
                .filter(amplitude -> amplitude <= MOST_OVER_MEDIAN * median)
                .max()
                .orElse(0);
        return new TraceGains(
                section, style, median > 0 ? Math.max(median, style.evened() ? loudest / LOUDEST : 0) : 1);
    }

    boolean isReference(int row) {
        return isReference(section, style, row);
    }

    double amplitude(int row) {
        double own = section.amplitudes().get(row);
        return (style.perTrace() || isReference(row)) && own > 0 ? own : common / factor(row);
    }

    /** A trace's own factor, such as "÷5"; empty if it has the common gain. */
    String factorLabel(int row) {
        double factor = factor(row);
        return factor == 1 ? "" : factor > 1 ? "×" + Numbers.format(factor, 6) : "÷" + Numbers.format(1 / factor, 6);
    }

    boolean hasFactors() {
        return IntStream.range(0, section.amplitudes().size()).anyMatch(row -> factor(row) != 1);
    }

    /** The round factor that makes a very loud or very quiet trace readable. */
    private double factor(int row) {
        double ratio = section.amplitudes().get(row) / common;
        if (!style.evened() || style.perTrace() || isReference(row) || !(ratio > 0) || Double.isInfinite(ratio)) {
            return 1;
        }
        return ratio > 1.001 * LOUDEST
                ? 1 / roundedUp(ratio / LOUDEST)
                : ratio < 1 / QUIETEST ? roundedUp(0.4 / ratio) : 1;
    }

    /** The first of 1, 2, 5, 10, 20 and so on that reaches a value. */
    private static double roundedUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> value / power <= step)
                        .findFirst()
                        .orElse(10);
    }

    private static boolean isReference(TraceFigure.Section section, TraceFigure.Style style, int row) {
        return style.references()
                .contains(section.envelope().channels().get(row).id());
    }
}
