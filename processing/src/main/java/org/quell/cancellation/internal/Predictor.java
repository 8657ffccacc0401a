package org.quell.cancellation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.quell.array.internal.FrameBatch;
import org.quell.array.internal.MaskedWindow;
import org.quell.array.internal.NoiseWindows;
import org.quell.array.internal.WindowFilter;
import org.quell.kernel.internal.FrameFft;
import org.quell.recording.Block;
import org.quell.work.Cancellation;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/** Predicts each channel's noise from those of its neighbours that are present. */
final class Predictor implements WindowFilter {
    private final Framing framing;
    private final Map<Team, Prediction> predictions = new LinkedHashMap<>();

    /** The channels that share some references, as the components of a station do. */
    record Team(List<Integer> targets, BitSet references) {}

    /** {@code solver} gives a team's weights. */
    Predictor(
            Framing framing,
            Neighbours neighbours,
            BitSet present,
            Function<Team, Prediction> solver,
            Progress progress) {
        this.framing = framing;
        Map<BitSet, List<Integer>> targets = new LinkedHashMap<>();
        present.stream().forEach(channel -> {
            BitSet references = new BitSet();
            neighbours.of(channel).stream().filter(present::get).forEach(references::set);
            if (!references.isEmpty()) {
                targets.computeIfAbsent(references, key -> new ArrayList<>()).add(channel);
            }
        });
        List<Team> teams = targets.entrySet().stream()
                .map(entry -> new Team(entry.getValue(), entry.getKey()))
                .toList();
        AtomicInteger done = new AtomicInteger();
        List<Prediction> solved = Parallel.map(teams.size(), index -> {
            progress.report(NoiseWindows.ACTIVITY, (double) done.getAndIncrement() / teams.size());
            return solver.apply(teams.get(index));
        });
        for (int index = 0; index < teams.size(); index++) {
            predictions.put(teams.get(index), solved.get(index));
        }
    }

    /** A team's weights, if this predictor has them. */
    Optional<Prediction> find(Team team) {
        return Optional.ofNullable(predictions.get(team));
    }

    @Override
    public void add(Block input, int[] channels, List<MaskedWindow> cuts, float[][] output) {
        FrameFft fft = framing.newTransform();
        float[][] cells = new float[output.length][];
        Arrays.stream(channels).forEach(channel -> cells[channel] = framing.newCells());
        int largest = predictions.keySet().stream()
                .mapToInt(team -> team.targets().size())
                .max()
                .orElse(0);
        float[][] sums = new float[largest][];
        Arrays.setAll(sums, k -> framing.newCells());
        for (FrameBatch batch : FrameBatch.of(framing.grid(), cuts)) {
            Cancellation.check();
            for (int channel : channels) {
                batch.forward(fft, input.row(channel), 1, cells[channel], 0, FrameFft.CELL);
            }
            predictions.values().forEach(prediction -> prediction.add(batch, fft, cells, sums, output));
        }
    }

    @Override
    public long bytes() {
        return predictions.values().stream().mapToLong(Prediction::bytes).sum();
    }
}
