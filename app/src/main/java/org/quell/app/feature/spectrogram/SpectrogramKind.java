package org.quell.app.feature.spectrogram;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SegmentOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.format.internal.npy.ResultArray;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Times;
import org.quell.statistics.internal.spectrogram.Pooling;
import org.quell.statistics.internal.spectrogram.Stft;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse spectrogram}. */
@Command(description = "Power spectral densities of sliding windows, as a .npy of channels x frequency x window.")
final class SpectrogramKind extends AnalyseKind implements AnalyseKind.Array {
    private static final int MOST_WINDOWS = 5_000_000;

    @Option(names = "--segment", paramLabel = "SECONDS", description = "The length of a window. Default: 1.")
    private double segmentSeconds = 1;

    @Option(names = "--overlap", paramLabel = "FRACTION", description = "How much windows overlap. Default: 0.5.")
    private double overlap = 0.5;

    SpectrogramKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        SegmentOption.checkSegment(
                segmentSeconds,
                layout.sampling(),
                new Span(0, Math.min(Stft.LONGEST_SAMPLES, span.length())),
                Stft.SHORTEST_SAMPLES,
                1);
        if (!(overlap >= 0 && overlap < 1)) {
            throw new UsageException("--overlap: must be at least 0 and less than 1");
        }
        long windows = stft(layout.sampling()).windows(span.length());
        if (windows > MOST_WINDOWS) {
            throw new UsageException("--window: this span has " + windows + " windows, and a file takes " + MOST_WINDOWS
                    + ". Take a shorter span, a longer --segment or less --overlap.");
        }
    }

    @Override
    public ResultArray array(Waveforms.Result result) {
        Layout layout = result.last().layout();
        Sampling sampling = layout.sampling();
        Span span = result.span();
        Stft stft = stft(sampling);
        long windows = stft.windows(span.length());

        List<Double> middles = LongStream.range(0, windows)
                .mapToObj(window -> (span.from() + window * stft.hop() + stft.length() / 2.0) / sampling.rateHz())
                .toList();
        return new ResultArray(
                "power spectral density, in the channel's unit squared per hertz",
                layout.channels(),
                List.of(
                        frequencies(stft.bins(), bin -> bin * stft.binHz()),
                        new ResultArray.Axis("window", "s", middles)),
                Map.of(
                        "start", Times.format(sampling.startNanos()),
                        "segment_seconds", sampling.seconds(stft.length()),
                        "hop_seconds", sampling.seconds(stft.hop())),
                sink -> stft.stream(result.last(), layout.allChannels(), span, terminal, (row, first, densities) -> {
                    int count = densities.length / stft.bins();
                    for (int bin = 0; bin < stft.bins(); bin++) {
                        sink.put(
                                ((long) row * stft.bins() + bin) * windows + first,
                                Arrays.copyOfRange(densities, bin * count, (bin + 1) * count));
                    }
                }));
    }

    @Override
    public List<Figure> figures(Waveforms.Result result, Page page) {
        Scope scope = result.scope();
        List<ChannelId> ids = scope.ids();
        List<String> names = Labels.channels(ids);
        List<SpectrogramMeasurement.Strip> strips = ids.size() <= SpectrogramMeasurement.MOST_PRINTED_CHANNELS
                ? IntStream.range(0, ids.size())
                        .mapToObj(index -> new SpectrogramMeasurement.Strip(names.get(index), List.of(ids.get(index))))
                        .toList()
                : List.of(SpectrogramMeasurement.Strip.pooled(Pooling.MAXIMUM, ids));
        SpectrogramMeasurement.Settings settings = new SpectrogramMeasurement.Settings(
                strips,
                Pooling.MAXIMUM,
                segmentSeconds,
                Optional.of(stft(result.last().sampling())),
                false,
                false);
        SpectrogramMeasurement measurement =
                new SpectrogramMeasurement(SpectrogramMeasurement.Room.onPage(page, strips.size()));
        SpectrogramView view = measurement
                .sketch(scope, List.of(result.side()), settings, result.cache())
                .finished(terminal);
        return List.of(measurement.picture(view, SettingValues.DEFAULTS).figure());
    }

    private Stft stft(Sampling sampling) {
        int length = (int) sampling.samples(segmentSeconds);
        // The nudge keeps 100 × 0.29 from rounding down to 28.
        return new Stft(sampling.rateHz(), length, Math.max(1, length - (int) (length * overlap + 1e-6)));
    }
}
