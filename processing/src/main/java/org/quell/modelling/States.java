package org.quell.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quell.format.internal.io.Phrases;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Span;
import org.quell.work.Parallel;

/**
 * A noise type whose level and spectrum move: COVA within each of a few states, at the levels of a recorded window.
 *
 * <p>A patch is G U b. The columns of U are the K realisations of the window's state over √K, each brought to a common
 * level first. The weights b are K normal values scaled to the length √K, which keeps the covariance UUᵀ, while a small K
 * adds no scatter of its own to the level. G multiplies each octave band of each channel by the window's gain.
 *
 * @param deviations U of every state, as channels × realisations × patch
 * @param states 1 × realisations: the state of each, in order from 0
 * @param overlap the samples over which neighbours fade by sine and cosine
 * @param slow what is too slow for a patch, if the type has much of that
 */
record States(Table deviations, Table states, LevelCourse course, int overlap, Optional<CrossSpectral> slow)
        implements RandomProcess {
    static final String KIND = "states";

    /** One patch to draw: where it starts, the window whose levels it has, and the weights of its state's realisations. */
    private static final class Patch {
        private final long start;
        private final int window;
        private final int firstRealisation;
        private final float[] weights;

        Patch(long start, int window, int firstRealisation, float[] weights) {
            this.start = start;
            this.window = window;
            this.firstRealisation = firstRealisation;
            this.weights = weights;
        }
    }

    States {
        int patch = deviations.require(deviations.length(0), 3).length(2);
        float[] own = states.require(1, 2).row(0);
        boolean numbered = own[0] == 0
                && IntStream.range(1, own.length).allMatch(k -> own[k] == own[k - 1] || own[k] == own[k - 1] + 1);
        if (!numbered
                || own.length != deviations.length(1)
                || IntStream.range(0, course.size()).map(course::state).anyMatch(s -> s < 0 || s > own[own.length - 1])
                || course.gains().require(deviations.length(0), 3).length(2) != OctaveBands.count(patch)
                || slow.filter(added -> added.channels() != deviations.length(0))
                        .isPresent()
                || overlap < 0
                || 2 * overlap > patch) {
            throw new IllegalArgumentException("the states, the gains or the overlap do not suit the realisations");
        }
    }

    States withSlow(Optional<CrossSpectral> changed) {
        return new States(deviations, states, course, overlap, changed);
    }

    int realisations() {
        return deviations.length(1);
    }

    @Override
    public int channels() {
        return deviations.length(0);
    }

    @Override
    public float[][] draw(Draw draw) {
        OctaveBands bands = new OctaveBands(deviations.length(2), overlap);
        List<Patch> patches = plan(draw);
        float[][] rows = slow.map(added -> added.draw(
                        new Draw(draw.span(), draw.seed(), draw.name() + " slow", draw.sampling(), draw.schedule())))
                .orElseGet(() -> new float[channels()][draw.span().size()]);
        Parallel.forEach(channels(), channel -> add(channel, patches, bands, draw.span(), rows[channel]));
        return rows;
    }

    /** The patches whose frames reach a time of the span at which the part is on. */
    private List<Patch> plan(Draw draw) {
        int length = deviations.length(2);
        int hop = length - overlap;
        Span reach = draw.span().widen(2L * length, length);
        boolean always = draw.schedule().isAlways();
        List<Schedule.Occurrence> occurrences =
                always ? List.of() : draw.occurrences(reach.widen(3L * length, 3L * length));
        LongToIntFunction chain =
                course.chain(run -> new WhiteNoise(draw.seed(), draw.name() + " chain " + run).random());
        WhiteNoise white = draw.white(0);
        List<Patch> patches = new ArrayList<>();
        for (long index = Math.floorDiv(reach.from(), hop); index * hop < reach.to(); index++) {
            long middle = index * hop + length / 2;
            Optional<Schedule.Occurrence> nearest = occurrences.stream()
                    .filter(occurrence -> distance(occurrence.span(), middle) <= length)
                    .min(Comparator.comparingLong(occurrence -> distance(occurrence.span(), middle)));
            if (always || nearest.isPresent()) {
                OptionalInt recorded = always && draw.schedule().repetition() == Schedule.Repetition.AFRESH
                        ? OptionalInt.empty()
                        : course.recorded((middle
                                        - nearest.map(Schedule.Occurrence::shift)
                                                .orElse(0L))
                                / (double) length);
                int window = recorded.orElseGet(() -> chain.applyAsInt(Math.floorDiv(middle, length)));
                int first = firstOf(course.state(window));
                int count = firstOf(course.state(window) + 1) - first;
                patches.add(new Patch(index * hop, window, first, weights(white, index * realisations(), count)));
            }
        }
        return patches;
    }

    private static long distance(Span span, long sample) {
        return Math.max(0, Math.max(span.from() - sample, sample - span.to() + 1));
    }

    private int firstOf(int state) {
        return -Arrays.binarySearch(states.row(0), state - 0.5f) - 1;
    }

    private static float[] weights(WhiteNoise white, long from, int count) {
        double[] normal =
                LongStream.range(from, from + count).mapToDouble(white::at).toArray();
        double energy = Arrays.stream(normal).map(value -> value * value).sum();
        float[] weights = new float[count];
        for (int k = 0; k < count && energy > 0; k++) {
            weights[k] = (float) (normal[k] * Math.sqrt(count / energy));
        }
        return weights;
    }

    private void add(int channel, List<Patch> patches, OctaveBands bands, Span span, float[] samples) {
        int length = deviations.length(2);
        // A copy, because the JIT vectorises a loop only if its arrays share their index.
        float[] realisation = new float[length];
        for (Patch patch : patches) {
            float[] sum = new float[length];
            for (int k = 0; k < patch.weights.length; k++) {
                System.arraycopy(
                        deviations.row(channel), (patch.firstRealisation + k) * length, realisation, 0, length);
                Patches.addScaled(patch.weights[k], realisation, sum);
            }
            double[] frame = bands.scaled(sum, course.gains().row(channel), patch.window * bands.count());
            Span place = Span.ofLength(patch.start - bands.lead(), 2L * length);
            Span part = place.intersect(span);
            for (long at = part.from(); at < part.to(); at++) {
                samples[(int) (at - span.from())] += (float) frame[(int) (at - place.from())];
            }
        }
    }

    @Override
    public String description() {
        return Phrases.count((long) states.row(0)[realisations() - 1] + 1, "state") + " of " + realisations()
                + " patches, at the recorded levels";
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, Integer> settings() {
        Map<String, Integer> settings = new TreeMap<>(Map.of("overlapSamples", overlap));
        slow.ifPresent(added -> settings.putAll(added.settings()));
        return settings;
    }

    @Override
    public Map<String, Table> tables() {
        Map<String, Table> tables = new TreeMap<>(Map.of(
                "deviations", deviations, "states", states, "windows", course.windows(), "gains", course.gains()));
        slow.ifPresent(added -> tables.putAll(added.tables()));
        return tables;
    }
}
