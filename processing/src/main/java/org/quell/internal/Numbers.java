package org.quell.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private Numbers() {}

    /** Whether {@link #parse} accepts the text. Java's own parser also takes "NaN", "1d" and hexadecimal. */
    public static boolean isNumber(String text) {
        String plain = plain(text);
        return DECIMAL.matcher(plain).matches() && Double.isFinite(Double.parseDouble(plain));
    }

    /** Reads a finite decimal number. */
    public static double parse(String text) {
        if (!isNumber(text)) {
            String hint = isNumber(text.replace(',', '.')) ? ": write decimals with a point" : "";
            throw new IllegalArgumentException("'" + text + "' is not a number" + hint);
        }
        return Double.parseDouble(plain(text));
    }

    /** The shortest text that reads back as the same number, with no exponent. */
    public static String format(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** The number rounded to some significant digits, for messages and labels. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean extreme = value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9);
        return extreme ? Numbers.scientific(rounded) : rounded.toPlainString();
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static String plain(String text) {
        return text.strip().replace('−', '-');
    }

    /** A value as an int, or an {@link IllegalArgumentException} if it is none. */
    public static int whole(double value) {
        if (value != (int) value) {
            throw new IllegalArgumentException("must be a whole number, not " + format(value));
        }
        return (int) value;
    }
}
