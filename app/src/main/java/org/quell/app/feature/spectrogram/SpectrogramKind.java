package org.quell.app.feature.spectrogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.cli.options.WelchKind;
import org.quell.format.internal.npy.ResultArray;
import org.quell.recording.Channel;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Times;
import org.quell.statistics.internal.spectrogram.Mosaic;
import org.quell.statistics.internal.spectrogram.Pooling;
import org.quell.statistics.internal.spectrogram.Stft;
import org.quell.statistics.internal.spectrogram.Tiling;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.SpectrogramFigure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse spectrogram}. */
@Command(description = "Power spectral densities of sliding windows, as a .npy of channels x frequency x window.")
public final class SpectrogramKind extends AnalyseKind implements AnalyseKind.Array {
    private static final int MOST_WINDOWS = 5_000_000;
    private static final int MOST_STRIPS = 8;

    @Option(names = "--segment", paramLabel = "SECONDS", description = "The length of a window. Default: 1.")
    private double segmentSeconds = 1;

    @Option(names = "--overlap", paramLabel = "FRACTION", description = "How much windows overlap. Default: 0.5.")
    private double overlap = 0.5;

    public SpectrogramKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        WelchKind.checkSegment(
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
                        WelchKind.frequencies(stft.bins(), bin -> bin * stft.binHz()),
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
        Layout layout = result.last().layout();
        boolean each = layout.channelCount() <= MOST_STRIPS;
        List<int[]> strips = each
                ? Arrays.stream(layout.allChannels())
                        .mapToObj(channel -> new int[] {channel})
                        .toList()
                : List.of(layout.allChannels());
        int columns = Math.min(Spectrogram.MOST_PRINTED_COLUMNS, page.dotsAcross());
        List<Mosaic> mosaics = new ArrayList<>();
        for (int[] channels : strips) {
            Mosaic mosaic = Mosaic.sketch(
                    new Tiling(
                            result.last(),
                            channels,
                            Pooling.MAXIMUM,
                            stft(layout.sampling()),
                            result.cache().scope(result.lastStage().key())),
                    result.span(),
                    columns);
            while (mosaic.exactFraction() < 1) {
                double done = (mosaics.size() + mosaic.exactFraction()) / strips.size();
                mosaic = mosaic.refined(() -> terminal.report("Drawing the spectrogram", done));
            }
            mosaics.add(mosaic);
        }
        List<String> names = each
                ? Labels.channels(layout.channels().stream().map(Channel::id).toList())
                : List.of("Maximum of " + layout.channelCount() + " channels");
        return List.of(new SpectrogramFigure(
                        List.of(new SpectrogramFigure.Section(
                                result.side().title(), Labels.unit(layout.channels()), names, mosaics)),
                        false,
                        columns / 2 / strips.size())
                .over(result.time(), SpectrogramFigure.Range.AUTOMATIC, List.of()));
    }

    private Stft stft(Sampling sampling) {
        int length = (int) sampling.samples(segmentSeconds);
        // The nudge keeps 100 × 0.29 from rounding down to 28.
        return new Stft(sampling.rateHz(), length, Math.max(1, length - (int) (length * overlap + 1e-6)));
    }
}
