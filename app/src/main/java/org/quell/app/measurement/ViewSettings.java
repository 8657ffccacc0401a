package org.quell.app.measurement;

import java.util.List;
import java.util.Optional;
import org.quell.recording.ChannelId;

/** The settings of the view that every feature shares: the rows, the times, the channels and the look of the traces. */
public final class ViewSettings {
    public static final double MOST_GAIN = 1e6;

    public static final Setting<Double> ROW = Setting.number("row", -1, ViewSettings::isWhole)
            .suiting((row, snapshot) -> row >= 0 && row <= snapshot.history().size());
    public static final Setting<Double> PINNED_ROW = Setting.number("pinnedRow", -1, ViewSettings::isWhole)
            .suiting((row, snapshot) -> row >= -1 && row <= snapshot.history().size());
    public static final Setting<List<Double>> WINDOW =
            Setting.numbers("windowSeconds", List.of()).storedOnly();
    public static final Setting<List<Double>> SELECTION =
            Setting.numbers("selectionSeconds", List.of()).storedOnly();
    public static final Setting<String> FILTER = Setting.text("filter", "").storedOnly();
    public static final Setting<List<ChannelId>> HIDDEN_CHANNELS =
            Setting.channels("hiddenChannels").storedOnly();
    public static final Setting<List<ChannelId>> SELECTED_CHANNELS =
            Setting.channels("selectedChannels").storedOnly();
    public static final Setting<Double> TRACKS =
            Setting.number("tracks", Integer.MAX_VALUE, count -> count >= 1 && isWhole(count));
    public static final Setting<Double> FIRST_TRACK =
            Setting.number("firstTrack", 0, track -> track >= 0 && isWhole(track));
    public static final Setting<Comparison> COMPARISON = Setting.choice(
                    "comparison", List.of(Comparison.values()), Comparison.AFTER)
            .storedOnly()
            .perRecording();
    public static final Setting<Boolean> OMIT_GLITCHES =
            Setting.flag("omitGlitches", true).storedOnly();
    public static final Setting<Boolean> IMAGE = Setting.flag("image", false);
    public static final Setting<Boolean> LANES = Setting.flag("lanes", true);
    public static final Setting<Boolean> GAIN_PER_TRACE = Setting.flag("gainPerTrace", false);
    public static final Setting<Boolean> SCALE_TO_BEFORE = Setting.flag("scaleToBefore", false);
    public static final Setting<Double> GAIN = Setting.number(
                    "gain", 1, gain -> gain >= 1 / MOST_GAIN && gain <= MOST_GAIN)
            .perRecording();

    public static final List<Setting<?>> ALL = List.of(
            ROW,
            PINNED_ROW,
            WINDOW,
            SELECTION,
            FILTER,
            HIDDEN_CHANNELS,
            SELECTED_CHANNELS,
            TRACKS,
            FIRST_TRACK,
            COMPARISON,
            OMIT_GLITCHES,
            IMAGE,
            LANES,
            GAIN_PER_TRACE,
            SCALE_TO_BEFORE,
            GAIN);

    private ViewSettings() {}

    /** The span of a stored window or selection, if there is one. */
    public static Optional<Interval> interval(List<Double> ends) {
        return ends.size() == 2 ? Optional.of(Interval.between(ends.get(0), ends.get(1))) : Optional.empty();
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }
}
