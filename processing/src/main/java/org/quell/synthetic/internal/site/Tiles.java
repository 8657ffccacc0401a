package org.quell.synthetic.internal.site;

import java.util.List;
import java.util.function.IntFunction;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Span;
import org.quell.work.Cache;
import org.quell.work.Parallel;

/** Makes a site's recording of its waves, and of what each channel adds to them. */
final class Tiles {
    private static final double METRES_PER_SECOND_PER_COUNT = 1e-9;

    private Tiles() {}

    /** Adds to one channel's samples over a tile. */
    @FunctionalInterface
    interface Local {
        void add(int channel, Span tile, double[] sum);
    }

    static Channel geophone(String station, String code) {
        return new Channel(new ChannelId("XX", station, "", code), Channel.COUNTS, METRES_PER_SECOND_PER_COUNT, "m/s");
    }

    static Recording recording(Layout layout, Cache cache, List<Emitter> emitters, Local local) {
        Wavefield wavefield = new Wavefield(emitters);
        List<Span> coverage = List.of(layout.span());
        return Recordings.byArray(
                layout,
                channel -> coverage,
                cache,
                Wavefield.TILE_SAMPLES,
                tile -> tile(wavefield, layout.channelCount(), tile, local));
    }

    static float[][] tile(Wavefield wavefield, int channels, Span tile, Local local) {
        IntFunction<double[]> waves = wavefield.over(tile);
        float[][] rows = new float[channels][tile.size()];
        Parallel.forEach(channels, channel -> {
            double[] sum = waves.apply(channel);
            local.add(channel, tile, sum);
            for (int i = 0; i < sum.length; i++) {
                rows[channel][i] = (float) sum[i];
            }
        });
        return rows;
    }

    static void addNoise(WhiteNoise noise, double counts, Span tile, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += counts * noise.at(tile.from() + i);
        }
    }
}
