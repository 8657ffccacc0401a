package org.quell.scoring.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.imaging.internal.Search;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.step.Band;
import org.quell.step.Noise;
import org.quell.step.Step;
import org.quell.step.StepType;

/** The steps that are worth trying on an array, each at a few settings. */
final class Candidates {
    private Candidates() {}

    /** Steps that take out interference before any method learns the rest. */
    static List<Step> first(Layout layout, Band band, History kept, StepCatalog catalog) {
        List<String> lines = new ArrayList<>(List.of("winsorise"));
        if (kept.activeSteps().stream()
                .noneMatch(step -> StepType.of(step).name().equals("cancel"))) {
            if (layout.groundChannels().length < layout.channelCount()) {
                lines.addAll(List.of("cancel method=rls", "cancel method=nlms"));
            }
            IntStream.of(50, 60)
                    .filter(hz -> band.lowHz() < hz
                            && hz
                                    < Math.min(
                                            1.2 * band.highHz(),
                                            layout.sampling().nyquistHz()))
                    .forEach(hz -> lines.add("cancel method=mains frequency=" + hz));
        }
        return lines.stream().map(catalog::parse).toList();
    }

    /** The methods that learn from pure noise. */
    static List<Step> learning(Noise noise, Band band, double peakHz, StepCatalog catalog) {
        double unit = Search.segmentSeconds(peakHz);
        DoubleFunction<String> seconds = times -> Numbers.format(times * unit, 6);
        List<String> lines = new ArrayList<>();
        for (double segment : new double[] {0.5, 1, 2}) {
            lines.add("whiten method=spectral segment=" + seconds.apply(segment));
        }
        for (String regularisation : List.of("0.01", "0.1")) {
            lines.add("whiten method=spectral segment=" + seconds.apply(1) + " regularisation=" + regularisation);
        }
        String matched = "whiten method=matched frequency=" + Numbers.format(peakHz) + " band=" + band + " segment=";
        lines.addAll(List.of(
                matched + seconds.apply(0.5),
                matched + seconds.apply(1),
                matched + seconds.apply(1) + " regularisation=0.1"));
        lines.add("whiten method=spectral strength=full band=" + band + " segment=" + seconds.apply(1));
        lines.add("whiten method=channel band=" + band + " segment=" + seconds.apply(1));
        lines.add("whiten method=rolling patch=" + seconds.apply(1.2) + " overlap=" + seconds.apply(0.2));
        lines.add("wiener");
        lines.add("wiener window=" + seconds.apply(1) + " step=" + seconds.apply(0.25) + " condition=0.03");
        return lines.stream()
                .map(line -> catalog.parse(line + " noise=0..1"))
                .map(step -> StepType.of(step).withNoise(step, noise))
                .toList();
    }

    /** Whether the candidates stand in for a step of the history, rather than follow it. */
    static boolean replace(Step step) {
        return List.of("whiten", "wiener", "winsorise")
                .contains(StepType.of(step).name());
    }
}
