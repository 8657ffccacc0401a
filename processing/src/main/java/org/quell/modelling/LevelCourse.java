package org.quell.modelling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The state and the levels of a noise type in each recorded window, and the order in which a model takes those windows.
 *
 * @param windows 2 × windows: each one's start, in patches from the recording's start, and then its state
 * @param gains channels × windows × octave bands: what a patch of the window's state is multiplied by
 */
record LevelCourse(Table windows, Table gains) {
    /** A chain starts anew after this many steps, so that any span can be drawn alone. */
    private static final int CHAIN_STEPS = 512;

    /** How many windows a chain follows the recording for, on average, before it jumps. */
    private static final int USUAL_RUN = 8;

    /** A time this near to a recorded window takes its neighbours' levels, mirrored. */
    private static final int MIRRORED_WINDOWS = 16;

    LevelCourse {
        float[] starts = windows.require(2, 2).row(0);
        if (gains.require(gains.length(0), 3).length(1) != starts.length
                || IntStream.range(1, starts.length).anyMatch(index -> starts[index] < starts[index - 1])) {
            throw new IllegalArgumentException("the windows are out of order, or are not those of the gains");
        }
    }

    int size() {
        return windows.length(1);
    }

    int state(int window) {
        return (int) windows.row(1)[window];
    }

    /** The window at a time in patches, or one that stands in for it if the time is near enough to any. */
    OptionalInt recorded(double patches) {
        return at(windows.row(0), patches, MIRRORED_WINDOWS);
    }

    /** The window of some sorted starts that holds a time. Outside them, that as far inside as the time is outside. */
    static OptionalInt at(float[] starts, double patches, double reach) {
        int found = Arrays.binarySearch(starts, (float) patches);
        int before = found >= 0 ? found : -found - 2;
        double past = before < 0 ? Double.POSITIVE_INFINITY : patches - starts[before] - 1;
        double ahead = before + 1 < starts.length ? starts[before + 1] - patches : Double.POSITIVE_INFINITY;
        if (Math.min(past, ahead) > reach) {
            return OptionalInt.empty();
        }
        int index = past <= ahead ? before - (int) Math.max(0, past) : before + 1 + (int) ahead;
        int folded = Math.floorMod(index, 2 * starts.length);
        return OptionalInt.of(Math.min(folded, 2 * starts.length - 1 - folded));
    }

    /**
     * The windows of a Markov chain, by step. It goes on to the next recorded window or, now and then, to the one after
     * any window of the same state. So states follow each other as often as they did, and every window is equally likely.
     */
    LongToIntFunction chain(LongFunction<Random> randomOfRun) {
        Map<Integer, List<Integer>> alike =
                IntStream.range(0, size()).boxed().collect(Collectors.groupingBy(this::state));
        Map<Long, int[]> runs = new HashMap<>();
        return step -> runs.computeIfAbsent(
                        Math.floorDiv(step, CHAIN_STEPS), run -> walk(alike, randomOfRun.apply(run)))[
                Math.floorMod(step, CHAIN_STEPS)];
    }

    private int[] walk(Map<Integer, List<Integer>> alike, Random random) {
        int[] steps = new int[CHAIN_STEPS];
        steps[0] = random.nextInt(size());
        for (int step = 1; step < steps.length; step++) {
            int from = steps[step - 1];
            if (random.nextInt(USUAL_RUN) == 0) {
                List<Integer> peers = Objects.requireNonNull(alike.get(state(from)));
                from = peers.get(random.nextInt(peers.size()));
            }
            steps[step] = (from + 1) % size();
        }
        return steps;
    }
}
