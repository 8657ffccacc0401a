package org.quell.app.measurement;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quell.noise.NoiseType;
import org.quell.recording.ChannelId;

/**
 * All that the analyst has chosen to look at, as one value. The window takes it from its session, and {@code quell figure}
 * from its options.
 *
 * @param window the visible span
 * @param selectedTypes the selected noise types, in the order in which they were selected
 * @param overlays what other features draw over the traces on a page
 */
public record ViewState(
        Snapshot snapshot,
        Comparison comparison,
        InView channels,
        Interval window,
        Optional<Interval> selection,
        List<NoiseType> selectedTypes,
        Summary summary,
        SettingValues settings,
        List<TraceOverlay> overlays) {
    /**
     * Which channels are in view.
     *
     * @param onTracks those of the shown ones that the traces have room for
     * @param measured the selected ones or, with none, those that are shown but for references
     */
    public record InView(
            List<ChannelId> shown, List<ChannelId> onTracks, Set<ChannelId> selected, List<ChannelId> measured) {}

    public <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    public <T> ViewState with(Setting<T> setting, T value) {
        return new ViewState(
                snapshot,
                comparison,
                channels,
                window,
                selection,
                selectedTypes,
                summary,
                settings.with(setting, value),
                overlays);
    }

    /** This view with other channels on the tracks. */
    public ViewState withTracks(List<ChannelId> onTracks) {
        InView changed = new InView(channels.shown, onTracks, channels.selected, channels.measured);
        return new ViewState(
                snapshot, comparison, changed, window, selection, selectedTypes, summary, settings, overlays);
    }

    /** This view with further overlays, which are drawn last. */
    public ViewState withOverlays(List<TraceOverlay> more) {
        List<TraceOverlay> all =
                Stream.concat(overlays.stream(), more.stream()).distinct().toList();
        return new ViewState(snapshot, comparison, channels, window, selection, selectedTypes, summary, settings, all);
    }

    /** The measured channels that before and after both have, which may be none, over the selection or else the window. */
    public Scope scope() {
        return new Scope(
                snapshot,
                comparison,
                ChannelLists.inBoth(snapshot, channels.measured),
                selection.orElse(window),
                selection.isPresent());
    }

    /** As {@link #scope}, but over the selected types if they are measured, and without the glitches that are left out. */
    public Scope summarised() {
        return scope().summarising(summary);
    }
}
