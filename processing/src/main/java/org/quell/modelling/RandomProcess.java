package org.quell.modelling;

import java.util.List;
import java.util.Map;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.Sampling;
import org.quell.recording.Span;

/** An endless random signal on some channels, of which any span can be drawn alone. */
sealed interface RandomProcess permits Filtered, Patches, CrossSpectral, Bursts, States {
    /** What to draw. The seed and the name choose the random numbers. */
    record Draw(Span span, long seed, String name, Sampling sampling, Schedule schedule) {
        WhiteNoise white(int stream) {
            return new WhiteNoise(seed + 0x632BE59BD9B4E019L * stream, name);
        }

        /** The times that the part is on which touch a span. */
        List<Schedule.Occurrence> occurrences(Span within) {
            return schedule.occurrences(sampling, within, Part.scheduleKey(seed, name));
        }
    }

    int channels();

    float[][] draw(Draw draw);

    String description();

    /** Its name in a model file. */
    String kind();

    /** Its whole numbers, by their names in a model file. */
    Map<String, Integer> settings();

    /** Its arrays, by their names in a model file. */
    Map<String, Table> tables();
}
