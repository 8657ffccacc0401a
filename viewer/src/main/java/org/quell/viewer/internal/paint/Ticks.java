package org.quell.viewer.internal.paint;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quell.internal.Numbers;
import org.quell.recording.Times;
import org.quell.viewer.internal.figure.Axis;

/** Chooses an axis's labelled values. */
public final class Ticks {
    private static final int[] CLOCK_STEPS_SECONDS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400
    };
    /** Into how many parts the minor ticks divide each of those steps. */
    private static final int[] CLOCK_PARTS = {5, 4, 5, 5, 3, 6, 6, 4, 5, 5, 3, 6, 6, 4, 3, 6, 4, 4};

    private static final double LEAST_MINOR_GAP = 6;
    private static final int DAY_SECONDS = 86_400;
    private static final Map<String, DateTimeFormatter> CLOCKS = new ConcurrentHashMap<>();

    private Ticks() {}

    /** A labelled value. */
    public record Tick(double value, String label) {}

    /** Ticks whose labels, each of {@code extent}, do not touch along an axis of {@code length}. */
    static List<Tick> of(Axis axis, double length, ToDoubleFunction<String> extent) {
        double low = Math.min(axis.start(), axis.end());
        double high = Math.max(axis.start(), axis.end());
        if (!(low < high) || !Double.isFinite(high - low)) {
            return List.of();
        }
        for (double most = Math.max(1, length / 10); ; most /= 1.2) {
            List<Tick> ticks = candidates(axis.scale(), low, high, most);
            if (most < 1 || fit(axis, ticks, length, extent)) {
                return ticks;
            }
        }
    }

    /** The unlabelled ticks between and beyond some labelled ones, or none where they would crowd. */
    static List<Double> minor(Axis axis, List<Tick> major, double length) {
        if (axis.scale() instanceof Axis.Names || major.isEmpty()) {
            return List.of();
        }
        List<Double> values = axis.isLogarithmic() && axis.high() > 5 * axis.low()
                ? withinDecades(axis, length)
                : evenly(axis, major, length);
        return values.stream()
                .filter(value -> axis.low() <= value && value <= axis.high())
                .filter(value -> major.stream()
                        .allMatch(tick -> length * Math.abs(axis.fraction(tick.value) - axis.fraction(value)) > 0.5))
                .toList();
    }

    private static List<Double> withinDecades(Axis axis, double length) {
        double decade = length / Math.log10(axis.high() / axis.low());
        if (decade < LEAST_MINOR_GAP) {
            return List.of();
        }
        int factors = decade * Math.log10(10 / 9.0) >= LEAST_MINOR_GAP / 3 ? 9 : 1;
        return IntStream.rangeClosed(
                        (int) Math.floor(Math.log10(axis.low())), (int) Math.floor(Math.log10(axis.high())))
                .boxed()
                .flatMap(power -> IntStream.rangeClosed(1, factors).mapToObj(factor -> factor * Math.pow(10, power)))
                .toList();
    }

    private static List<Double> evenly(Axis axis, List<Tick> major, double length) {
        if (major.size() < 2) {
            return List.of();
        }
        double step = major.get(1).value - major.get(0).value;
        int clock = axis.scale() instanceof Axis.Time
                ? Arrays.binarySearch(CLOCK_STEPS_SECONDS, (int) Math.round(step))
                : -1;
        double leading = step / Math.pow(10, Math.floor(Math.log10(step) + 1e-6));
        int usual = clock >= 0 && step > 0.9 ? CLOCK_PARTS[clock] : Math.round(leading) == 2 ? 4 : 5;
        double apart = length * step / (axis.high() - axis.low());
        int parts = apart / usual < LEAST_MINOR_GAP ? 2 : usual;
        if (apart / parts < LEAST_MINOR_GAP) {
            return List.of();
        }
        return IntStream.rangeClosed(-parts, parts * major.size())
                .mapToObj(index -> major.get(0).value + index * step / parts)
                .toList();
    }

    /** The axis's name and unit, and on a time axis the date that its ticks leave out. */
    static String title(Axis axis) {
        return axis.scale() instanceof Axis.Time time
                ? axis.name() + " (" + axis.unit() + ") from " + clock("uuuu-MM-dd", time, axis.start())
                : axis.label();
    }

    private static boolean fit(Axis axis, List<Tick> ticks, double length, ToDoubleFunction<String> extent) {
        for (int i = 1; i < ticks.size(); i++) {
            Tick a = ticks.get(i - 1);
            Tick b = ticks.get(i);
            double apart = length * Math.abs(axis.fraction(b.value) - axis.fraction(a.value));
            if (apart < (extent.applyAsDouble(a.label) + extent.applyAsDouble(b.label)) / 2) {
                return false;
            }
        }
        return true;
    }

    private static List<Tick> candidates(Axis.Scale scale, double low, double high, double most) {
        double least = (high - low) / most;
        if (scale instanceof Axis.Names names) {
            int stride = (int) Math.ceil(least);
            return IntStream.range(0, names.names().size())
                    .filter(index -> index % stride == 0 && low <= index && index <= high)
                    .mapToObj(index -> new Tick(index, names.names().get(index)))
                    .toList();
        }
        if (scale instanceof Axis.Time time) {
            return times(time, low, high, least);
        }
        if (scale instanceof Axis.Logarithmic && high > 5 * low) {
            return decades(low, high, most);
        }
        return multiples(low, high, round(least), 0, Ticks::number);
    }

    private static List<Tick> decades(double low, double high, double most) {
        double perDecade = most / Math.log10(high / low);
        int[] factors = perDecade >= 3 ? new int[] {1, 2, 5} : new int[] {1};
        int stride = (int) Math.ceil(1 / Math.min(1, perDecade));
        List<Tick> ticks = new ArrayList<>();
        for (int power = Math.floorDiv((int) Math.floor(Math.log10(low)), stride) * stride;
                Math.pow(10, power) <= high;
                power += stride) {
            for (int factor : factors) {
                double value = factor * Math.pow(10, power);
                if (low * 0.999 <= value && value <= high * 1.001) {
                    ticks.add(new Tick(value, number(value)));
                }
            }
        }
        return ticks;
    }

    private static List<Tick> times(Axis.Time time, double low, double high, double least) {
        double step = least <= 0.5
                ? round(least)
                : Arrays.stream(CLOCK_STEPS_SECONDS)
                        .asDoubleStream()
                        .filter(seconds -> seconds >= least)
                        .findFirst()
                        .orElseGet(() -> DAY_SECONDS * round(least / DAY_SECONDS));
        int decimals = Math.min(9, (int) Math.ceil(-Math.log10(step) - 1e-9));
        String pattern;
        // Hours and minutes alone would read as minutes and seconds on a short recording.
        if (step >= 1800) {
            pattern = step >= DAY_SECONDS ? "uuuu-MM-dd" : high - low > DAY_SECONDS ? "MM-dd HH:mm" : "HH:mm";
        } else {
            pattern = step >= 1 ? "HH:mm:ss" : "HH:mm:ss." + "S".repeat(decimals);
        }
        double sinceMidnight = Math.floorMod(time.originNanos(), DAY_SECONDS * 1_000_000_000L) / 1e9;
        // The formatter truncates, so the label is read a little after the tick.
        double nudge = Math.min(step, 1) / 20;
        return multiples(low, high, step, sinceMidnight, seconds -> clock(pattern, time, seconds + nudge));
    }

    private static String clock(String pattern, Axis.Time time, double seconds) {
        Instant instant = Times.instant(time.originNanos()).plusNanos(Math.round(seconds * 1e9));
        return CLOCKS.computeIfAbsent(pattern, first -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
                .format(instant.atOffset(ZoneOffset.UTC));
    }

    private static List<Tick> multiples(
            double low, double high, double step, double offset, DoubleFunction<String> label) {
        return LongStream.rangeClosed((long) Math.ceil((low + offset) / step - 1e-6), (long)
                        Math.floor((high + offset) / step + 1e-6))
                .mapToDouble(count -> count * step - offset)
                .mapToObj(value -> new Tick(value, label.apply(value)))
                .toList();
    }

    /** The first of 1, 2, 5, 10, 20 and so on that reaches {@code least}. */
    private static double round(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double ratio = least / power;
        return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    }

    private static String number(double value) {
        return Numbers.format(value, 10).replace('-', '−');
    }
}
