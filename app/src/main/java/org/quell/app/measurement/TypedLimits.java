package org.quell.app.measurement;

import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;
import org.quell.recording.Times;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Limits;
import org.quell.viewer.internal.figure.Quantity;

/** The limits of an axis as the user types them: numbers, UTC on a time axis, and names on an axis of names. */
public final class TypedLimits {
    private TypedLimits() {}

    /**
     * The limits between two texts. A blank one leaves that end of {@code drawn} where it is.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Limits parse(Quantity quantity, Axis drawn, String low, String high, boolean logarithmic) {
        double margin = drawn.scale() instanceof Axis.Names ? 0.5 : 0;
        double from = low.isBlank() ? drawn.low() : value(drawn, low.strip()) - margin;
        double to = high.isBlank() ? drawn.high() : value(drawn, high.strip()) + margin;
        Limits limits = new Limits(from, to);
        if (logarithmic && (limits.high() <= 0 || (!low.isBlank() && limits.low() <= 0))) {
            throw new IllegalArgumentException("The limits of a logarithmic axis must be above zero.");
        }
        if (quantity.isSymmetric() && !low.isBlank() && !high.isBlank() && from != -to) {
            throw new IllegalArgumentException(
                    "The colours of waveforms reach equally far either side of zero. Give one limit, or two of one size.");
        }
        double size = Math.abs(high.isBlank() ? from : to);
        return quantity.isSymmetric() ? new Limits(-size, size) : limits;
    }

    /** Refuses times that lie outside a figure. */
    public static Limits within(Quantity quantity, Limits limits) {
        if (!quantity.admits(limits)) {
            throw new IllegalArgumentException("Those times are outside the figure, which runs from "
                    + format(quantity.axis(), true) + " to " + format(quantity.axis(), false) + ".");
        }
        return limits;
    }

    /** An end of an axis, as it would be typed. */
    public static String format(Axis axis, boolean lower) {
        double value = lower ? axis.low() : axis.high();
        if (axis.scale() instanceof Axis.Time time) {
            return Times.format(time.originNanos() + Math.round(value * 1e3) * 1_000_000);
        }
        if (axis.scale() instanceof Axis.Names names && !names.names().isEmpty()) {
            double row = lower ? Math.ceil(value) : Math.floor(value);
            return names.names().get((int) Math.max(0, Math.min(names.names().size() - 1, row)));
        }
        double span = axis.isLogarithmic() ? Math.min(value, axis.high() - axis.low()) : axis.high() - axis.low();
        return Numbers.format(value, 4 + (int) Math.max(0, Math.log10(Math.abs(value) / span)));
    }

    private static double value(Axis axis, String text) {
        if (axis.scale() instanceof Axis.Names names) {
            return IntStream.range(0, names.names().size())
                    .filter(index -> names.names().get(index).equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() ->
                            new IllegalArgumentException("'" + text + "' is not a name on this axis, which runs from "
                                    + format(axis, true) + " to " + format(axis, false) + "."));
        }
        String plain = text.replace('−', '-');
        if (Numbers.isNumber(plain)) {
            return Numbers.parse(plain);
        }
        if (axis.scale() instanceof Axis.Time time) {
            return TypedTimes.seconds(text, new Sampling(time.originNanos(), 1));
        }
        throw new IllegalArgumentException("'" + text + "' is not a number.");
    }
}
