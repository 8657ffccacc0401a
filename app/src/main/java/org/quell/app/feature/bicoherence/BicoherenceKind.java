package org.quell.app.feature.bicoherence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SummaryKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.npy.ResultArray;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.Plane;
import org.quell.statistics.internal.higher.Polyspectrum;
import org.quell.statistics.internal.higher.Significance;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.BicoherenceFigure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code quell analyse bicoherence}. */
@Command(description = "Each channel's squared bicoherence over f1 and f2: one estimate over the whole window.")
public class BicoherenceKind extends SummaryKind implements AnalyseKind.Array {
    @Mixin
    private PolyspectrumFlags flags = new PolyspectrumFlags();

    public BicoherenceKind(Terminal terminal) {
        super(terminal);
    }

    Polyspectrum estimator(Sampling sampling, Span span) {
        int samples = flags.segmentSamples(sampling, Math.min(Polyspectrum.LONGEST_SAMPLES, span.length() / 2));
        return new Polyspectrum(samples, OptionalInt.empty(), flags.normalisation());
    }

    @Override
    public final void check(Layout layout, Span span) {
        estimator(layout.sampling(), span);
    }

    @Override
    public final ResultArray array(Waveforms.Result result) {
        Layout layout = result.last().layout();
        Polyspectrum estimator = estimator(layout.sampling(), result.span());
        requireSpans(result, layout.sampling().seconds(estimator.segmentSamples()), "segment");
        double binHz = estimator.binHz(layout.sampling());
        List<Double> hertz = IntStream.range(0, estimator.bins())
                .mapToObj(bin -> bin * binHz)
                .toList();
        // These fill as the planes are written, which is before the description is.
        List<Long> segments = new ArrayList<>();
        List<@Nullable Double> levels = new ArrayList<>();
        Map<String, Object> settings = new HashMap<>(Map.of(
                "segment_seconds",
                layout.sampling().seconds(estimator.segmentSamples()),
                "normalisation",
                estimator.normalisation().word(),
                "false_alarm_rate",
                Significance.FALSE_ALARM_RATE,
                "segments",
                segments,
                "significance_levels",
                levels));
        estimator.thirdBin().ifPresent(bin -> settings.put("f3_hz", bin * binHz));
        return new ResultArray(
                "squared " + estimator.quantity(),
                layout.channels(),
                List.of(new ResultArray.Axis("f1", "Hz", hertz), new ResultArray.Axis("f2", "Hz", hertz)),
                settings,
                sink -> estimator.forEach(
                        result.last(), layout.allChannels(), result.spans(), terminal, (plane, row) -> {
                            sink.put((long) row * plane.bins() * plane.bins(), plane.square());
                            segments.add(plane.segments().stream().findFirst().orElse(0L));
                            levels.add(plane.segments().isEmpty() ? null : plane.level());
                        }));
    }

    @Override
    public final List<Figure> figures(Waveforms.Result result, Page page) {
        Layout layout = result.last().layout();
        Polyspectrum estimator = estimator(layout.sampling(), result.span());
        requireSpans(result, layout.sampling().seconds(estimator.segmentSamples()), "segment");
        double binHz = estimator.binHz(layout.sampling());
        Plane plane = estimator.mean(result.last(), layout.allChannels(), result.spans(), terminal);
        String title = result.side().title() + ", " + Phrases.count(layout.channelCount(), "channel")
                + estimator.thirdBin().stream()
                        .mapToObj(bin -> ", f3 = " + Numbers.format(bin * binHz, 6) + " Hz")
                        .collect(Collectors.joining());
        return List.of(BicoherenceFigure.of(
                List.of(new BicoherenceFigure.Sheet(title, Ink.AFTER, estimator, binHz, plane)),
                plane.peak().second() * binHz,
                false));
    }
}
