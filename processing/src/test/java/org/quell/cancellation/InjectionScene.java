package org.quell.cancellation;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.quell.recording.Channel;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.synthetic.internal.site.Component;
import org.quell.synthetic.internal.site.Demo;
import org.quell.synthetic.internal.site.InjectionSite;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** One ground station of the synthetic injection site with its references, and a microseism with a sharp onset. */
final class InjectionScene {
    static final int RATE_HZ = 250;
    static final List<String> NOTCHES = List.of("notch frequency=50", "notch frequency=6.22 harmonics=16");
    static final List<String> RLS = List.of("cancel method=rls");
    private static final String STATION = "G2";

    private final List<Channel> channels;
    private final Sampling sampling;
    private final float[][] rows;

    InjectionScene(long seed, int seconds, Set<Component> components) {
        Recording site = new InjectionSite(seed, components)
                .open(Cache.withBudget(0), Progress.NONE, new Warnings())
                .recording();
        List<Channel> all = site.layout().channels();
        int[] kept = IntStream.range(0, all.size())
                .filter(k -> all.get(k).reference() || all.get(k).id().station().equals(STATION))
                .toArray();
        channels = Arrays.stream(kept).mapToObj(all::get).toList();
        sampling = site.sampling();
        rows = site.read(kept, new Span(0, (long) seconds * RATE_HZ)).rows();
    }

    /** The paper's chain of normalised LMS filters, as the site's recipe has it. */
    static List<String> chain() {
        return Demo.INJECTION
                .recipe()
                .lines()
                .filter(line -> line.contains("nlms"))
                .toList();
    }

    /** Silence but for a 25 Hz oscillation that starts at each onset and dies within half a second. */
    float[] events(double counts, int... onsetSamples) {
        float[] events = new float[rows[0].length];
        for (int onset : onsetSamples) {
            for (int i = 0; i < RATE_HZ / 2; i++) {
                double seconds = (double) i / RATE_HZ;
                events[onset + i] = (float) (counts * Math.exp(-seconds / 0.04) * Math.sin(2 * Math.PI * 25 * seconds));
            }
        }
        return events;
    }

    /** The ground station after some steps, with a signal added to it first. */
    float[] process(float[] signal, List<String> steps) {
        float[][] input = rows.clone();
        input[0] = sum(rows[0], 1, signal);
        Recording output = Fixtures.stage(Recordings.of(channels, sampling, input), steps.toArray(String[]::new))
                .recording();
        return output.read(0, output.layout().span());
    }

    static float[] sum(float[] base, double factor, float[] added) {
        float[] sum = new float[base.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = (float) (base[i] + factor * added[i]);
        }
        return sum;
    }

    static double energy(float[] samples, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(i -> (double) samples[i] * samples[i])
                .sum();
    }

    static double decibels(double powerRatio) {
        return 10 * Math.log10(powerRatio);
    }
}
