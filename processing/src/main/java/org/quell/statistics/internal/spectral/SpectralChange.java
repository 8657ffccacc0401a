package org.quell.statistics.internal.spectral;

import java.util.List;
import java.util.function.Predicate;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Spectra;
import org.quell.work.Progress;

/** What some steps did to some channels' spectra and energy. */
public record SpectralChange(Spectra before, Spectra after, List<EnergyChange> changes) {
    /** Measures two recordings that both have the channels. Only the {@code counted} ones get a change in energy. */
    public static SpectralChange measure(
            Recording before,
            Recording after,
            List<ChannelId> ids,
            Predicate<ChannelId> counted,
            Excerpts excerpts,
            double segmentSeconds,
            Progress progress) {
        return new SpectralChange(
                spectra(before, ids, excerpts, segmentSeconds, progress.part(0, 0.4)),
                spectra(after, ids, excerpts, segmentSeconds, progress.part(0.4, 0.8)),
                EnergyChange.byChannel(
                        Energies.measure(before, excerpts, progress.part(0.8, 0.9)),
                        Energies.measure(after, excerpts, progress.part(0.9, 1)),
                        counted));
    }

    /** One side's spectra. */
    public static Spectra spectra(
            Recording recording, List<ChannelId> ids, Excerpts excerpts, double segmentSeconds, Progress progress) {
        int[] channels = ids.stream().mapToInt(recording.layout()::indexOf).toArray();
        return Spectra.estimate(recording, channels, excerpts, segmentSeconds, progress)
                .requireSegments();
    }

    /** Whether each channel has one unit on both sides, so that they can share a scale. */
    public boolean sharesUnits() {
        return !changes.isEmpty() && units(before).equals(units(after));
    }

    private static List<String> units(Spectra spectra) {
        return spectra.channels().stream().map(Channel::unit).toList();
    }
}
