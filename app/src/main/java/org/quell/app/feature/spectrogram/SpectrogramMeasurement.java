package org.quell.app.feature.spectrogram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SegmentSetting;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.statistics.internal.spectrogram.Mosaic;
import org.quell.statistics.internal.spectrogram.Pooling;
import org.quell.statistics.internal.spectrogram.Stft;
import org.quell.statistics.internal.spectrogram.Tiling;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.plot.SpectrogramFigure;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Cache;

/** The spectrograms of the visible window, as many and as fine as there is room for. */
record SpectrogramMeasurement(Room room) implements Measurement<SpectrogramMeasurement.Settings, SpectrogramView> {
    /** The most channels that a command draws one by one. */
    static final int MOST_PRINTED_CHANNELS = 8;

    static final String BAD_RANGE = "The dB range needs two numbers, the lower first";

    static final SegmentSetting SEGMENT = SegmentSetting.of("spectrogramSegmentSeconds", SegmentRule::choices);
    static final Setting<Boolean> LOGARITHMIC = Setting.flag("spectrogramLogarithmic", false);

    /** Whether to draw each row of the history up to the selected one, in place of the comparison. */
    static final Setting<Boolean> EVERY_STAGE = Setting.flag("spectrogramEveryStage", false);

    static final Setting<Showing> SHOWING =
            Setting.choice("spectrogramShowing", List.of(Showing.values()), Showing.AUTOMATIC);

    /** The colour scale's lower end in decibels, as typed. Blank suits the data. */
    static final Setting<String> LOW_DB = Setting.text("spectrogramLowDb", "").perRecording();

    static final Setting<String> HIGH_DB = Setting.text("spectrogramHighDb", "").perRecording();
    static final List<Setting<?>> CHOICES =
            List.of(SEGMENT.setting(), LOGARITHMIC, EVERY_STAGE, SHOWING, LOW_DB, HIGH_DB);

    /** More cells than this are too small to see, and noise does not compress. */
    private static final int MOST_PRINTED_COLUMNS = 1400;

    /** What is drawn of the selected channels or, with none selected, of all that are shown. */
    enum Showing {
        /** Each selected channel, or the maximum if there is none. */
        AUTOMATIC,
        EACH,
        MAXIMUM,
        MEDIAN
    }

    /** The size of a pane or a page in device pixels, and how many channels it has room for. */
    record Room(int columns, int rows, int channels) {
        static Room onPage(Page page, int channels) {
            int columns = Math.min(MOST_PRINTED_COLUMNS, page.dotsAcross());
            return new Room(columns, columns / 2, channels);
        }
    }

    /** One spectrogram of each side: of a channel, or of several pooled. */
    record Strip(String name, List<ChannelId> ids) {
        static Strip pooled(Pooling pooling, List<ChannelId> ids) {
            return new Strip(
                    (pooling == Pooling.MEDIAN ? "Median" : "Maximum") + " of " + ids.size() + " channels", ids);
        }
    }

    /** Without {@code windows}, they overlap as suits the room. */
    record Settings(
            List<Strip> strips,
            Pooling pooling,
            double windowSeconds,
            Optional<Stft> windows,
            boolean logarithmic,
            boolean everyStage) {
        List<Scope.Side> sides(Scope scope) {
            return everyStage ? scope.stages() : scope.sides();
        }

        List<ChannelId> drawn() {
            return strips.stream().flatMap(strip -> strip.ids.stream()).toList();
        }
    }

    /** The figure of {@code quell figure}. */
    static Picture onPage(ViewState view, Page page, Work work) {
        if (range(view.settings()).isEmpty()) {
            throw new DataException(BAD_RANGE + ".");
        }
        return new SpectrogramMeasurement(Room.onPage(page, MOST_PRINTED_CHANNELS)).pictureOf(view, work);
    }

    /** The typed range, unless it makes no sense. */
    static Optional<SpectrogramFigure.Range> range(SettingValues choices) {
        List<String> texts = Stream.of(LOW_DB, HIGH_DB)
                .map(end -> choices.get(end).strip().replace('−', '-'))
                .toList();
        if (!texts.stream()
                .allMatch(
                        text -> text.isEmpty() || (Numbers.isNumber(text) && Math.abs(Numbers.parse(text)) <= 1000))) {
            return Optional.empty();
        }
        List<OptionalDouble> ends = texts.stream()
                .map(text -> text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.parse(text)))
                .toList();
        return Optional.of(new SpectrogramFigure.Range(ends.get(0), ends.get(1)))
                .filter(range -> range.low().orElse(Double.NEGATIVE_INFINITY)
                        < range.high().orElse(Double.POSITIVE_INFINITY));
    }

    @Override
    public String activity() {
        return "Drawing the spectrogram";
    }

    @Override
    public List<Setting<?>> choices() {
        return CHOICES;
    }

    @Override
    public Scope scope(ViewState view) {
        return new Scope(view.snapshot(), view.comparison(), view.scope().ids(), view.window(), false);
    }

    @Override
    public Settings settings(ViewState view, Scope scope) {
        List<ChannelId> ids = scope.ids();
        ViewState.InView channels = view.channels();
        Showing showing = view.get(SHOWING);
        boolean chosen = channels.selected().contains(ids.get(0));
        boolean each = showing == Showing.EACH || ids.size() == 1 || (showing == Showing.AUTOMATIC && chosen);
        Pooling pooling = !each && showing == Showing.MEDIAN ? Pooling.MEDIAN : Pooling.MAXIMUM;
        List<Strip> strips = List.of(Strip.pooled(pooling, ids));
        if (each) {
            int most = view.get(EVERY_STAGE) ? 1 : room.channels;
            int firstTrack = channels.onTracks().isEmpty()
                    ? 0
                    : channels.shown().indexOf(channels.onTracks().get(0));
            Function<ChannelId, String> name = ChannelLists.naming(view.snapshot());
            strips = ids.stream()
                    .skip(chosen ? 0 : Math.max(0, Math.min(firstTrack, ids.size() - most)))
                    .limit(most)
                    .map(id -> new Strip(name.apply(id), List.of(id)))
                    .toList();
        }
        double seconds = SEGMENT.in(
                view,
                () -> SegmentRule.SPECTROGRAM.seconds(
                        scope.after().recording().sampling(), scope.span().seconds()));
        return new Settings(strips, pooling, seconds, Optional.empty(), view.get(LOGARITHMIC), view.get(EVERY_STAGE));
    }

    @Override
    public SpectrogramView measure(Scope scope, Settings settings, Work work) {
        return sketch(scope, settings.sides(scope), settings, work.cache()).finished(work.progress());
    }

    /** The first, coarse step of {@link #measure}, for some sides. */
    SpectrogramView sketch(Scope scope, List<Scope.Side> sides, Settings settings, Cache cache) {
        int pixels = room.columns / (settings.everyStage ? 1 : sides.size());
        List<Mosaic> mosaics = new ArrayList<>();
        for (Scope.Side side : sides) {
            Sampling sampling = side.recording().sampling();
            Span span = side.samples(scope.span());
            long length = Math.max(Stft.SHORTEST_SAMPLES, sampling.samples(settings.windowSeconds));
            if (length > Stft.LONGEST_SAMPLES) {
                throw new DataException(
                        "A segment has at most " + Stft.LONGEST_SAMPLES + " samples. Take a shorter one.");
            }
            Stft stft = settings.windows.orElseGet(
                    () -> Mosaic.windows(sampling.rateHz(), (int) length, span.length(), pixels));
            for (Strip strip : settings.strips) {
                Tiling tiling = new Tiling(
                        side.recording(),
                        side.indices(strip.ids),
                        settings.pooling,
                        stft,
                        cache.scope(side.stage().key()));
                mosaics.add(Mosaic.sketch(tiling, span, pixels));
            }
        }
        return new SpectrogramView(new SpectrogramView.Request(scope, sides, settings, room.rows), mosaics);
    }

    @Override
    public Picture picture(SpectrogramView view, SettingValues choices) {
        return picture(view, choices, List.of());
    }

    /** The picture, with marks over it. */
    Picture picture(SpectrogramView view, SettingValues choices, List<Layer> marks) {
        return new Picture.Plain(
                view.figure()
                        .over(view.time(view.span()), range(choices).orElse(SpectrogramFigure.Range.AUTOMATIC), marks),
                view.caption());
    }
}
