package org.quell.array.internal;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.step.ParameterException;

/** The checks that every method makes before any work. */
public final class MethodChecks {
    /** A covariance needs two realisations. */
    public static final int FEWEST_WINDOWS = 2;

    private static final int LONGEST_WINDOW = 1 << 24;

    private MethodChecks() {}

    /** A window's length in samples. */
    public static int window(String parameter, double seconds, int fewestSamples, Layout layout) {
        Sampling sampling = layout.sampling();
        long samples = sampling.samples(seconds);
        if (samples < fewestSamples) {
            throw new ParameterException(
                    parameter,
                    Numbers.format(seconds) + " s is under " + fewestSamples + " samples; use at least "
                            + seconds(sampling, fewestSamples));
        }
        long most = Math.min(layout.length(), LONGEST_WINDOW);
        if (samples > most) {
            throw new ParameterException(
                    parameter,
                    Numbers.format(seconds) + " s is too long for this recording; keep it well under "
                            + seconds(sampling, most));
        }
        return (int) samples;
    }

    /** Refuses ranges that hold too few windows, which users know as {@code windows}, such as "patches". */
    public static void requireWindows(
            String parameter, List<Span> ranges, WindowGrid grid, String windows, Layout layout) {
        if (grid.countIn(ranges) < FEWEST_WINDOWS) {
            throw new ParameterException(
                    parameter,
                    "is too short: " + FEWEST_WINDOWS + " " + windows + " of "
                            + seconds(layout.sampling(), grid.length()) + " need at least "
                            + seconds(layout.sampling(), grid.samplesFor(FEWEST_WINDOWS)));
        }
    }

    /**
     * Refuses a fit that would take over half of the heap.
     *
     * @param samples the length that {@code parameter} sets
     * @param bytes what the fit takes at a length
     */
    public static void requireMemory(String parameter, long samples, LongToDoubleFunction bytes, Layout layout) {
        double available = availableBytes();
        if (bytes.applyAsDouble(samples) <= available) {
            return;
        }
        long fitting = samples;
        while (fitting > 0 && bytes.applyAsDouble(fitting) > available) {
            fitting = fitting * 9 / 10;
        }
        throw new ParameterException(
                parameter,
                "the fit of " + layout.channelCount() + " channels needs " + gigabytes(bytes.applyAsDouble(samples))
                        + " of memory and may take " + gigabytes(available) + "; "
                        + (fitting >= 8 ? "shorten this to " + seconds(layout.sampling(), fitting) + ", " : "")
                        + "select fewer channels, or give Java more memory (-Xmx)");
    }

    public static double availableBytes() {
        return Runtime.getRuntime().maxMemory() / 2.0;
    }

    public static String seconds(Sampling sampling, long samples) {
        return Numbers.format(sampling.seconds(samples), 6) + " s";
    }

    private static String gigabytes(double bytes) {
        return Numbers.format(bytes / 1e9, 3) + " GB";
    }
}
