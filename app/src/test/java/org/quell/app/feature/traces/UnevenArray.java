package org.quell.app.feature.traces;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * Twenty seconds of two components at four stations. A, C and B lie 0, 30 and 100 m east, and D has no position. Each station
 * is twice as loud as the one before it in name, but A is the loudest in the second half.
 */
final class UnevenArray implements Source {
    @Override
    public String title() {
        return "Uneven";
    }

    @Override
    public boolean synthetic() {
        return true;
    }

    @Override
    public Opened open(Cache cache, Progress progress, Warnings warnings) {
        Random random = new Random(1);
        float[][] rows = new float[8][2000];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < 2000; i++) {
                rows[row][i] = (float) ((row < 2 && i >= 1000 ? 100 : 1 << (row / 2)) * random.nextGaussian());
            }
        }
        List<Channel> channels = Stream.of("A", "B", "C", "D")
                .flatMap(station ->
                        Stream.of("DPN", "DPZ").map(code -> Channel.inCounts(new ChannelId("XX", station, "", code))))
                .toList();
        Stations stations = new Stations(
                List.of(new Station("A", 0, 0, 0), new Station("B", 100, 0, 0), new Station("C", 30, 0, 0)));
        return new Opened(Recordings.of(channels, new Sampling(0, 100), rows), stations, List.of());
    }
}
