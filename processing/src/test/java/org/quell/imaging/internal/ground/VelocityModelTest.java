package org.quell.imaging.internal.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quell.imaging.internal.ground.VelocityModel.Wave.P;
import static org.quell.imaging.internal.ground.VelocityModel.Wave.S;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class VelocityModelTest {
    /** Tops and P velocities in turn. */
    private static VelocityModel model(double... values) {
        return new VelocityModel(IntStream.range(0, values.length / 2)
                .mapToObj(k -> new VelocityModel.Layer(
                        values[2 * k], values[2 * k + 1], OptionalDouble.of(values[2 * k + 1] / 2)))
                .toList());
    }

    @Test
    void uniformRaysAreStraight() {
        assertThat(model(0, 2500).travelSeconds(P, -300, 100, 300)).isCloseTo(0.2, within(1e-12));
        assertThat(model(0, 2500, -100, 2500).travelSeconds(S, -300, 100, 300)).isCloseTo(0.4, within(1e-12));
        assertThat(model(0, 2500).travelSeconds(P, 5, 5, 0)).isZero();
    }

    @Property(seed = "1", tries = 200)
    void aRayThroughThreeLayersObeysSnellsLaw(@ForAll @DoubleRange(min = 0, max = 0.99) double sine) {
        double[] speeds = {2000, 1500, 4000};
        double[] thicknesses = {530, 500, 700};
        double offset = 0;
        double seconds = 0;
        for (int k = 0; k < 3; k++) {
            double angle = Math.asin(sine * speeds[k] / 4000);
            offset += thicknesses[k] * Math.tan(angle);
            seconds += thicknesses[k] / Math.cos(angle) / speeds[k];
        }
        assertThat(model(0, 2000, -500, 1500, -1000, 4000).travelSeconds(P, -1700, 30, offset))
                .isCloseTo(seconds, within(1e-9));
    }

    @Property(seed = "2", tries = 200)
    void headWavesOvertakeTheDirectOne(@ForAll @DoubleRange(min = 0, max = 30_000) double offset) {
        double direct = Math.hypot(offset, 100) / 2000;
        double first = offset / 3000 + 900 * vertical(2000, 3000);
        double second = offset / 6000 + 900 * vertical(2000, 6000) + 2000 * vertical(3000, 6000);
        double expected = Math.min(direct, Math.min(first, second));
        assertThat(model(0, 2000, -500, 3000, -1500, 6000).travelSeconds(P, -100, 0, offset))
                .isCloseTo(expected, within(1e-9));
        // The same model upside down guides the waves along the layers' bottoms.
        assertThat(model(9000, 6000, 1500, 3000, 500, 2000).travelSeconds(P, 100, 0, offset))
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void noHeadWaveComesBeforeTheCriticalOffsetOrFromASlowerLayer() {
        assertThat(model(0, 2000, -500, 6000).travelSeconds(P, -500, 0, 0)).isCloseTo(0.25, within(1e-12));
        assertThat(model(0, 3000, -500, 2000).travelSeconds(P, 0, 0, 9000)).isCloseTo(3, within(1e-12));
    }

    @Property(seed = "3", tries = 200)
    void timesDoNotJumpAtABoundary(@ForAll @DoubleRange(min = 0, max = 9000) double offset) {
        VelocityModel model = model(0, 2000, -500, 3000, -1500, 6000);
        for (double up : new double[] {-500.001, -499.999}) {
            assertThat(model.travelSeconds(P, up, 0, offset))
                    .isCloseTo(model.travelSeconds(P, 0, -500, offset), within(1e-5));
        }
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> model(0, 3.8)).hasMessageContaining("km/s");
        assertThatThrownBy(() -> model(0, 2000, 500, 3000)).hasMessageContaining("layer 2 must begin below");
        assertThatThrownBy(() -> VelocityModel.uniform(2000, OptionalDouble.of(2000)))
                .hasMessageContaining("below Vp");
        assertThatThrownBy(() -> Grid.parse("0:1000:1,0:1000:1,-1000:0:1"))
                .hasMessageContaining("A spacing of 5 m would do");
        assertThatThrownBy(() -> Grid.parse("0:1:1,0:1:1,0:-100:1")).hasMessageContaining("-100:0");
        assertThat(Grid.parse("0:0.3:0.1, 5:5:1, -10:0:4").nodes()).isEqualTo(12);
    }

    private static double vertical(double speed, double guide) {
        return Math.sqrt(1 / (speed * speed) - 1 / (guide * guide));
    }
}
