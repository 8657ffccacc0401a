package org.quell.recording;

import java.nio.file.Path;
import java.util.List;

/**
 * What a source's files hold, before it is laid on one time axis.
 *
 * @param files those that the samples depend on, descriptions beside them included
 * @param stationsFrom the file or the headers that gave the stations' places, or "". It is a phrase for users
 * @param stationFiles those that were found to list the stations or their responses
 */
public record Contents(
        List<Stretch> stretches,
        List<Path> files,
        List<PassedOver> passedOver,
        String stationsFrom,
        List<Path> stationFiles) {
    /** The contents of a source with no files. */
    public static final Contents NONE = new Contents(List.of(), List.of(), List.of(), "");

    /**
     * Contiguous samples of one channel, at the rate that they were recorded with.
     *
     * @param used whether they are in the recording
     * @param note a phrase that says how they were moved or resampled, or why they were set aside; otherwise ""
     */
    public record Stretch(ChannelId channel, Sampling sampling, long samples, boolean used, String note) {}

    /**
     * A file that gave nothing, and why, as a phrase that can follow its name.
     *
     * @param lost whether it seemed to hold waveforms, which are then missing
     */
    public record PassedOver(Path file, String reason, boolean lost) {
        /** A file that holds no waveforms. */
        public PassedOver(Path file, String reason) {
            this(file, reason, false);
        }
    }

    public Contents {
        stretches = List.copyOf(stretches);
        files = List.copyOf(files);
        passedOver = List.copyOf(passedOver);
        stationFiles = List.copyOf(stationFiles);
    }

    /** The contents of a source with no station files. */
    public Contents(List<Stretch> stretches, List<Path> files, List<PassedOver> passedOver, String stationsFrom) {
        this(stretches, files, passedOver, stationsFrom, List.of());
    }
}
