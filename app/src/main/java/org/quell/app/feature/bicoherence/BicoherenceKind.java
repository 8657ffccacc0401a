package org.quell.app.feature.bicoherence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SummaryKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.measurement.SettingValues;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.npy.ResultArray;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.higher.Polyspectrum;
import org.quell.statistics.internal.higher.Significance;
import org.quell.step.ParameterException;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.BicoherenceFigure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code quell analyse bicoherence}. */
@Command(description = "Each channel's squared bicoherence over f1 and f2: one estimate over the whole window.")
class BicoherenceKind extends SummaryKind implements AnalyseKind.Array {
    @Mixin
    private PolyspectrumFlags flags = new PolyspectrumFlags();

    BicoherenceKind(Terminal terminal) {
        super(terminal);
    }

    /** The f3 of a slice of tricoherence, blank for the usual one. */
    Optional<String> thirdHz() {
        return Optional.empty();
    }

    private BicoherenceMeasurement.Settings settings(Sampling sampling, Span span) {
        int samples = flags.segmentSamples(sampling, Math.min(Polyspectrum.LONGEST_SAMPLES, span.length() / 2));
        return new BicoherenceMeasurement.Settings(sampling.seconds(samples), thirdHz(), flags.normalisation());
    }

    private Polyspectrum estimator(Sampling sampling, Span span) {
        try {
            return settings(sampling, span).estimator(sampling);
        } catch (ParameterException refusal) {
            throw new UsageException("--" + refusal.getMessage(), refusal);
        }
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
        BicoherenceMeasurement.Settings settings = settings(layout.sampling(), result.span());
        requireSpans(result, settings.segmentSeconds(), "segment");
        BicoherenceMeasurement measurement = new BicoherenceMeasurement();
        BicoherenceFigure.Sheet sheet = measurement
                .measure(result.scope(), settings, result.work(terminal))
                .sheets()
                .get(0);
        // The page has no caption, so its title says more than the pane's.
        String title = result.side().title() + ", " + Phrases.count(layout.channelCount(), "channel")
                + BicoherenceMeasurement.slice(sheet).map(text -> ", " + text).orElse("");

        return List.of(measurement
                .picture(
                        new BicoherenceMeasurement.Measured(
                                List.of(sheet.withTitle(title)), result.scope().keptBand(), ""),
                        SettingValues.DEFAULTS)
                .figure());
    }
}
