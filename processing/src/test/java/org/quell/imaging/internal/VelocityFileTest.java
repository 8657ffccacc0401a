package org.quell.imaging.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quell.imaging.internal.ground.VelocityModel;

class VelocityFileTest {
    private static final VelocityModel TWO = new VelocityModel(List.of(
            new VelocityModel.Layer(0, 3000, OptionalDouble.of(1500)),
            new VelocityModel.Layer(-1500, 5000, OptionalDouble.of(2500))));

    private static VelocityFile parse(String text) {
        return VelocityFile.parse(text.replace("~", "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "depth (m),vp (m/s),vs (m/s)~0,3000,1500~1500,5000,2500 |",
                "Site model~~Depth [km];Vp [km/s];Vs [km/s]~0;3,0;1,5~1,5;5,0;2,5 |",
                "Depth (km) Vp (km/s) Vp/Vs~0 3 2~1.5 5 2 |",
                "vs_m_s,vp_m_s,elevation_m~2500,5000,-1500~1500,3000,0 |",
                "depth,vp,vs~km,m/s,km/s~0,3000,1.5~1.5,5000,2.5 |",
                "CONTROL 1 54321~#LAYER 0 9 0 4 0 2 0~LAYER 0 3 0 1.5 0 2.7 0~LAYER 1.5 5 0 2.5 0 2.7 0 # base~VGGRID 2 9 9 0 0 0 1 1 1 SLOW_LEN |",
                "`# model layers (LAYER depth, Vp_top, Vp_grad, Vs_top, Vs_grad, rho_top, rho_grad)~0 3 0 1.5 0 2.7 0~1.5 5 0 2.5 0 2.7 0` | NonLinLoc",
                "0 3 1.5~1.5 5 2.5 | taken as top, Vp, Vs.",
                "0 3 2~1.5 5 2 | Vp/Vs",
                "0,3000,2~-1500,5000,2 | elevations",
                "depth,vp,vs~0,3,1.5~1500,5,2.5 | taken as m.",
                "depth (m),vp,vs~0,3000,1500~-1500,5000,2500 | negative",
                "name,thickness (m),vp,vs~Layer 1,1500,3000,1500~Layer 2,,5000,2500 | not used: name",
                "depth,vp,vs~0,3,1.5~1.5,3,1.5~1.5,5,2.5 | points"
            })
    void readsOneModelInManyForms(String text, @Nullable String note) {
        VelocityFile read = parse(text);
        assertThat(read.model()).isEqualTo(TWO);
        if (note == null) {
            assertThat(read.notes()).isEmpty();
        } else {
            assertThat(String.join(" ", read.notes())).contains(note);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nothing here | no LAYER line",
                "depth,vp~#N/A,3000~500,4000 | line 2: '#N/A'",
                "LAYER 0 3 0 1.7 0 2.7 0~LAYER l.5 4 0 2.2 0 2.7 0 | line 2, depth (km): 'l.5'",
                "depth,vp~0,3000~900,4000~500,3500 | line 4 is out of order",
                "depth,vp~0,3000~500,fast | line 3, vp: 'fast' is not a number",
                "depth,vp,vs~0,3000,1700~500,4000, | line 3, vs: the value is missing",
                "depth (fathoms),vp~0,3000 | the unit 'fathoms'",
                "depth,vp (m/s)~0,3.2 | line 2: Vp must be from 20 to 20000 m/s, not in km/s",
                "depth,vs~0,1700~500,2000 | no heading for Vp",
                "depth,vp~0,3,2~1,4,5 | line 2 has 3 values",
                "1500 5000~0 3000 | which way is down",
                "LAYER 0 3 0 1.7 0 | line 1 has 5 values",
                "LAYER 0 3 -1 1.7 0 2.7 0 | below 0"
            })
    void refusesWhatIsUnclear(String text, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aGradientsThinLayersGiveTheTimesOfCircularRays() {
        VelocityModel model =
                parse("LAYER 0 3 0.5 1.7 0.25 2.7 0~LAYER 4 5 0 2.7 0 2.7 0").model();
        for (double offset : new double[] {0, 1500, 5000}) {
            double cosh = 1 + 0.5 * 0.5 * (offset * offset + 2000 * 2000) / (2 * 3000 * 4000);
            assertThat(model.travelSeconds(VelocityModel.Wave.P, -2000, 0, offset))
                    .isCloseTo(Math.log(cosh + Math.sqrt(cosh * cosh - 1)) / 0.5, within(0.002));
        }
    }

    @Property(seed = "3", tries = 100)
    void whatIsSavedReadsBackWithNothingAssumed(@ForAll long seed) {
        Random random = new Random(seed);
        boolean shear = random.nextBoolean();
        VelocityModel model = new VelocityModel(IntStream.range(0, 1 + random.nextInt(6))
                .mapToObj(k -> new VelocityModel.Layer(
                        (300_000 - 200_000 * k - random.nextInt(100_000)) / 1000.0,
                        2000 + random.nextInt(4000),
                        shear ? OptionalDouble.of(500 + random.nextInt(1000)) : OptionalDouble.empty()))
                .toList());
        assertThat(VelocityFile.parse(VelocityFile.format(model))).isEqualTo(new VelocityFile(model, List.of()));
    }
}
