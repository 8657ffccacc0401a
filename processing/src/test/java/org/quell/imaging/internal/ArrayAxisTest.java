package org.quell.imaging.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ArrayAxisTest {
    @Property(seed = "1", tries = 200)
    void aLineGivesItsAzimuthAndItsChainage(@ForAll @IntRange(max = 179) int azimuthDegrees) {
        double east = Math.sin(Math.toRadians(azimuthDegrees));
        double north = Math.cos(Math.toRadians(azimuthDegrees));
        List<Place> places = DoubleStream.of(70, 0, 200, 30)
                .mapToObj(metres -> new Place(5e5 + east * metres, 4e6 + north * metres, 0.1 * metres))
                .toList();
        ArrayAxis axis = ArrayAxis.of(places);
        assertThat(axis.vertical()).isFalse();
        assertThat(axis.azimuthDegrees()).isCloseTo(azimuthDegrees, within(1e-4));
        assertThat(places.stream().mapToDouble(axis::metres).toArray())
                .containsExactly(new double[] {70, 0, 200, 30}, within(1e-4));
    }

    @Test
    void aDeviatedBoreholeGivesDepth() {
        List<Place> places = List.of(new Place(0, 0, -100), new Place(20, 5, -200), new Place(45, 9, -300));
        assertThat(places.stream().map(ArrayAxis.of(places)::metres)).containsExactly(100.0, 200.0, 300.0);
    }

    @Test
    void onePlaceIsAtZero() {
        Place only = new Place(3, 4, 0);
        assertThat(ArrayAxis.of(List.of(only)).metres(only)).isZero();
    }
}
