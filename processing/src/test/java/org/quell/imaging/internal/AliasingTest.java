package org.quell.imaging.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class AliasingTest {
    private static final Place SOURCE = new Place(0, 0, -400);

    /** The warnings of an image of a 50 Hz sine at 2000 m/s, whose waves are 40 m long. */
    private static List<String> warnings(Stack.Kind kind, double spacingMetres) {
        List<Station> places =
                List.of(new Station("A", 300, 0, 0), new Station("B", 0, 300, 0), new Station("C", -300, 0, 0));
        float[][] rows = new float[3][2000];
        for (int i = 0; i < 2000; i++) {
            for (float[] row : rows) {
                row[i] = i == 700 ? Float.NaN : (float) Math.sin(2 * Math.PI * 50 * i / 500);
            }
        }
        Recording sine = Recordings.of(
                places.stream()
                        .map(station -> Channel.inCounts(new ChannelId("XX", station.code(), "", "DPZ")))
                        .toList(),
                new Sampling(0, 500),
                rows);
        IntFunction<Grid.Range> axis =
                k -> new Grid.Range(SOURCE.along(k), SOURCE.along(k) + 2 * spacingMetres, spacingMetres);
        Warnings warnings = new Warnings();
        new Search(
                        VelocityModel.uniform(2000, OptionalDouble.empty()),
                        Optional.of(new Grid(axis.apply(0), axis.apply(1), axis.apply(2))),
                        Stack.of(kind),
                        Optional.empty())
                .on(sine, id -> true, new Stations(places), Cache.withBudget(0), Progress.NONE, warnings)
                .image(1, new Span(600, 700), Progress.NONE);
        return warnings.list();
    }

    @Test
    void aStackInPhaseWarnsOfASpacingOverHalfAWavelength() {
        assertThat(warnings(Stack.Kind.SQUARED, 19)).isEmpty();
        assertThat(warnings(Stack.Kind.SQUARED, 21)).singleElement().asString().contains("21 m spacing", "about 40 m");
        assertThat(warnings(Stack.Kind.ONSET, 21)).isEmpty();
    }
}
