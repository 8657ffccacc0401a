package org.quell.app.feature.spectrogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quell.app.measurement.Scope;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.spectrogram.Mosaic;
import org.quell.statistics.internal.spectrogram.Pooling;
import org.quell.statistics.internal.spectrogram.Stft;
import org.quell.statistics.internal.spectrogram.Tiling;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.SpectrogramFigure;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** The spectrograms of one request, at one step of their refinement. They are made off the JavaFX thread. */
final class SpectrogramView {
    static final String REFINING = "Refining the spectrogram";

    /** How long refining goes on between two pictures. */
    private static final long STEP_NANOS = 500_000_000;

    private final Request request;
    private final List<Mosaic> mosaics;
    private final SpectrogramFigure figure;

    /** One spectrogram of each side: of a channel, or of several pooled. */
    record Strip(String name, List<ChannelId> ids) {}

    record Request(
            Scope scope,
            List<Strip> strips,
            Pooling pooling,
            double windowSeconds,
            boolean logarithmic,
            boolean everyStage,
            Spectrogram.Room room) {
        Request in(Spectrogram.Room other) {
            return new Request(scope, strips, pooling, windowSeconds, logarithmic, everyStage, other);
        }

        List<Scope.Side> sides() {
            return everyStage ? scope.stages() : scope.sides();
        }

        List<ChannelId> drawn() {
            return strips.stream().flatMap(strip -> strip.ids.stream()).toList();
        }
    }

    private SpectrogramView(Request request, List<Mosaic> mosaics) {
        this.request = request;
        this.mosaics = List.copyOf(mosaics);
        int count = request.strips.size();
        List<SpectrogramFigure.Section> sections = new ArrayList<>();
        for (Scope.Side side : request.sides()) {
            List<Channel> channels = Arrays.stream(side.indices(request.drawn()))
                    .mapToObj(side.recording().layout().channels()::get)
                    .toList();
            int first = sections.size() * count;
            sections.add(new SpectrogramFigure.Section(
                    side.title(),
                    Labels.unit(channels),
                    request.strips.stream().map(Strip::name).toList(),
                    mosaics.subList(first, first + count)));
        }
        if (request.everyStage) {
            // One above another, as in Figure 9 of Harris et al. (2017).
            List<String> titles =
                    sections.stream().map(SpectrogramFigure.Section::title).toList();
            sections = List.of(new SpectrogramFigure.Section(
                    request.strips.get(0).name, sections.get(0).unit(), titles, mosaics));
        }
        figure = new SpectrogramFigure(
                sections,
                request.logarithmic,
                request.room.rows() / sections.get(0).mosaics().size());
    }

    static SpectrogramView sketch(Request request, Cache cache) {
        List<Scope.Side> sides = request.sides();
        int pixels = request.room.columns() / (request.everyStage ? 1 : sides.size());
        List<Mosaic> mosaics = new ArrayList<>();
        for (Scope.Side side : sides) {
            Sampling sampling = side.recording().sampling();
            Span span = side.samples(request.scope.span());
            long length = Math.max(Stft.SHORTEST_SAMPLES, sampling.samples(request.windowSeconds));
            if (length > Stft.LONGEST_SAMPLES) {
                throw new DataException(
                        "A segment has at most " + Stft.LONGEST_SAMPLES + " samples. Take a shorter one.");
            }
            Stft stft = Mosaic.windows(sampling.rateHz(), (int) length, span.length(), pixels);
            for (Strip strip : request.strips) {
                Tiling tiling = new Tiling(
                        side.recording(),
                        side.indices(strip.ids),
                        request.pooling,
                        stft,
                        cache.scope(side.stage().key()));
                mosaics.add(Mosaic.sketch(tiling, span, pixels));
            }
        }
        return new SpectrogramView(request, mosaics);
    }

    SpectrogramView refined(Progress progress) {
        long start = System.nanoTime();
        List<Mosaic> next = new ArrayList<>(mosaics);
        do {
            double done = exactFraction(next);
            next.replaceAll(mosaic -> mosaic.refined(() -> progress.report(REFINING, done)));
        } while (exactFraction(next) < 1 && System.nanoTime() - start < STEP_NANOS);
        return new SpectrogramView(request, next);
    }

    SpectrogramFigure figure() {
        return figure;
    }

    long startNanos() {
        return request.scope.snapshot().source().sampling().startNanos();
    }

    double exactFraction() {
        return exactFraction(mosaics);
    }

    String caption() {
        int drawn = request.drawn().size();
        int wanted = request.scope.ids().size();
        long pooled = mosaics.get(0).windowsPerColumn();
        return (exactFraction() < 1 ? "Coarse: " + (int) (100 * exactFraction()) + " % refined; " : "")
                + (drawn < wanted ? "Room for " + drawn + " of " + wanted + " channels; " : "")
                + Numbers.format(request.windowSeconds) + " s segments"
                + (pooled > 1 ? ", peak of each " + pooled : "");
    }

    private static double exactFraction(List<Mosaic> mosaics) {
        return mosaics.stream().mapToDouble(Mosaic::exactFraction).average().orElse(1);
    }
}
