package org.quell.cancellation.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.quell.array.internal.MethodChecks;
import org.quell.array.internal.NoiseAdvice;
import org.quell.array.internal.NoiseWindows;
import org.quell.array.internal.OverlapAdd;
import org.quell.array.internal.WindowGrid;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.step.ParameterException;
import org.quell.step.StepContext;
import org.quell.work.Progress;

/** The output of {@code wiener}, which also tells what each channel was predicted from. */
public record WienerFiltered(Recording output, Neighbours neighbours) implements Recording {
    /** Fits the filter to some noise, and applies it lazily. */
    public static WienerFiltered fit(
            Recording input, NoiseWindows noise, Framing framing, int group, double condition, StepContext context) {
        Layout layout = input.layout();
        BitSet fitted = noise.fitted();
        Neighbours neighbours = new Neighbours(layout, context.stations(), fitted, group);
        review(layout, noise, framing.grid(), neighbours, context);
        PairSpectra spectra = new PairSpectra(
                noise,
                framing,
                neighbours,
                layout.channelCount(),
                context.progress().part(0.2, 0.7),
                context.fits());
        context.hold(spectra.bytes());
        Function<Predictor.Team, Prediction> solver =
                team -> new Prediction(spectra, team.targets(), team.references(), condition);
        Predictor whole = new Predictor(
                framing, neighbours, fitted, solver, context.progress().part(0.7, 1));
        // A drop-out changes the weights of its neighbours alone.
        Function<Predictor.Team, Prediction> remaining = team -> whole.find(team)
                .orElseGet(() -> context.cache().get(team, () -> solver.apply(team), Prediction::bytes));
        OverlapAdd predicted = new OverlapAdd(
                        framing.grid(),
                        fitted,
                        whole,
                        present -> new Predictor(framing, neighbours, present, remaining, Progress.NONE))
                .heldBy(context);
        return new WienerFiltered(framing.subtract(input, input, predicted, context.cache()), neighbours);
    }

    /** The filter that made the last of two consecutive stages, if one did. A step that is off hands its input on. */
    public static Optional<WienerFiltered> between(Recording before, Recording after) {
        return after instanceof WienerFiltered filtered && !filtered.equals(before)
                ? Optional.of(filtered)
                : Optional.empty();
    }

    private static void review(
            Layout layout, NoiseWindows noise, WindowGrid grid, Neighbours neighbours, StepContext context) {
        int most = noise.fitted().stream()
                .map(channel -> neighbours.of(channel).size())
                .max()
                .orElse(0);
        if (most == 0) {
            throw new ParameterException(
                    "group",
                    "references come from other stations, and all the live channels are of one station at one place");
        }
        int[] unplaced = neighbours.unplaced(noise.fitted());
        if (unplaced.length == noise.fitted().cardinality()) {
            context.warn(
                    "The stations have no coordinates, so neighbours go by channel order. Load the stations to use the nearest.");
        } else if (unplaced.length > 0) {
            context.warn("There are no coordinates for " + NoiseAdvice.names(layout, unplaced)
                    + ", whose neighbours go by channel order.");
        }
        // Frames that overlap by more than half add little that is new, and a weight needs at least two.
        long needed = (long) most * grid.length();
        if (grid.samplesFor(noise.count()) < needed) {
            context.warn(
                    "The noise is too short for " + most + " references, so the filter may add noise. Use well over "
                            + MethodChecks.seconds(layout.sampling(), needed) + " of noise, or a smaller group.");
        }
    }

    @Override
    public Layout layout() {
        return output.layout();
    }

    @Override
    public List<Span> coverage(int channel) {
        return output.coverage(channel);
    }

    @Override
    public Block read(int[] channels, Span span) {
        return output.read(channels, span);
    }
}
