package org.quell.viewer.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class AdjustmentsTest {
    private static final String FREQUENCY = "Frequency (Hz)";
    private static final Series HERTZ = Series.of(101, bin -> 0.5 * bin);

    private static Figure spectra(String unit) {
        Axis frequency = Axis.linear("Frequency", "Hz", 0, 50);
        Layer.Line before = new Layer.Line("Before", HERTZ, HERTZ, Ink.BEFORE);
        Layer.Line after = new Layer.Line("After", HERTZ, HERTZ, Ink.AFTER);
        Layer.Ribbon spread = new Layer.Ribbon(HERTZ, HERTZ, HERTZ, Ink.AFTER, 0.2);
        return Figure.row(List.of(
                new Panel(
                        "Median",
                        new Axis("", "", 0, 50, frequency.scale()),
                        Axis.linear("PSD", unit, 0, 60),
                        List.of(spread, before, after)),
                new Panel(
                        "", frequency, Axis.linear("Depth", "m", 900, 0), List.of(new Layer.Bars(HERTZ, Ink.AFTER)))));
    }

    private static Panel panel(Figure figure, int cell) {
        return figure.cells().get(cell).panel();
    }

    @Test
    void limitsGoToEveryAxisOfAQuantityAndKeepItsDirection() {
        Figure figure = Adjustments.NONE
                .withLimits(FREQUENCY, new Limits(2, 8))
                .withLimits("Depth (m)", new Limits(100, 300))
                .applyTo(spectra("dB"));
        assertThat(figure.panels()
                        .map(panel -> List.of(panel.x().start(), panel.x().end())))
                .containsExactly(List.of(2.0, 8.0), List.of(2.0, 8.0));
        assertThat(panel(figure, 1).y()).isEqualTo(Axis.linear("Depth", "m", 300, 100));
        assertThat(panel(figure, 0).y()).isEqualTo(panel(spectra("dB"), 0).y());
    }

    @Test
    void limitsLapseWithTheirUnitOrTheirSpanOfTime() {
        Adjustments chosen = Adjustments.NONE
                .withLimits("PSD (dB counts)", new Limits(10, 20))
                .withLimits("Time (UTC)", new Limits(10, 20));
        assertThat(panel(chosen.applyTo(spectra("dB counts")), 0).y().end()).isEqualTo(20);
        assertThat(panel(chosen.applyTo(spectra("dB m/s")), 0).y().end()).isEqualTo(60);
        Axis level = Axis.linear("Level", "dB", 0, 1);
        assertThat(panel(chosen.applyTo(Figure.of(new Panel("", Axis.time(0, 0, 60), level, List.of()))), 0)
                        .x()
                        .end())
                .isEqualTo(20);
        assertThat(panel(chosen.applyTo(Figure.of(new Panel("", Axis.time(0, 60, 120), level, List.of()))), 0)
                        .x()
                        .end())
                .isEqualTo(120);
    }

    @Test
    void aLogarithmicAxisStartsAtTheFirstPositiveValueAndDecibelsStayLinear() {
        Figure figure = Adjustments.NONE
                .withLogarithmic(FREQUENCY, true)
                .withLogarithmic("PSD (dB)", true)
                .applyTo(spectra("dB"));
        assertThat(panel(figure, 1).x()).isEqualTo(Axis.logarithmic("Frequency", "Hz", 0.5, 50));
        assertThat(panel(figure, 1).x().fraction(0)).isFinite().isNegative();
        assertThat(panel(figure, 0).y().isLogarithmic()).isFalse();
    }

    @Test
    void aCurveTakesItsSpreadWithItAndStaysInTheLegendOnScreenAlone() {
        Adjustments chosen = Adjustments.NONE.withHidden("After", true);
        assertThat(panel(chosen.applyTo(spectra("dB")), 0).layers())
                .containsExactly(new Layer.Line("Before", HERTZ, HERTZ, Ink.BEFORE));
        assertThat(panel(chosen.applyOnScreen(spectra("dB")), 0).layers(Layer.Line.class))
                .extracting(line -> line.label() + line.x().size())
                .containsExactly("Before101", "After0");
        assertThat(chosen.withHidden("After", false)).isEqualTo(Adjustments.NONE);
    }

    @Test
    void textsAndColoursReachAllThatBelongsToThem() {
        Figure figure = Adjustments.NONE
                .withText("After", "Whitened")
                .withText("Panel 2", "Profile")
                .withText("PSD", "Power")
                .withColour("After", 0xAA0000)
                .applyTo(spectra("dB"));
        assertThat(panel(figure, 1).title()).isEqualTo("Profile");
        assertThat(panel(figure, 0).y().label()).isEqualTo("Power (dB)");
        assertThat(panel(figure, 0).layers(Layer.Line.class))
                .extracting(Layer.Line::label)
                .containsExactly("Before", "Whitened");
        assertThat(List.of(
                        panel(figure, 0).layers(Layer.Line.class).get(1).ink(),
                        panel(figure, 0).layers(Layer.Ribbon.class).get(0).ink(),
                        panel(figure, 1).layers(Layer.Bars.class).get(0).ink()))
                .allMatch(ink -> ink.rgb(false) == 0xAA0000 && ink.rgb(true) == 0xAA0000);
        assertThat(panel(figure, 0).layers(Layer.Line.class).get(0).ink()).isSameAs(Ink.BEFORE);
    }

    private static Axis axis(boolean logarithmic, boolean reversed) {
        Axis axis = logarithmic ? Axis.logarithmic("", "", 0.3, 70) : Axis.linear("", "", 0.3, 70);
        return reversed ? axis.withRange(70, 0.3) : axis;
    }

    @Property(seed = "1", tries = 200)
    void zoomingKeepsTheValueUnderThePointer(
            @ForAll boolean logarithmic,
            @ForAll boolean reversed,
            @ForAll @DoubleRange(min = 0, max = 1) double about,
            @ForAll @DoubleRange(min = 0.1, max = 3) double factor) {
        Axis axis = axis(logarithmic, reversed);
        Axis zoomed =
                axis.within(Zoom.scaled(axis, about, factor, Optional.empty()).orElseThrow());
        assertThat(zoomed.fraction(axis.value(about))).isCloseTo(about, within(1e-9));
        assertThat(axis.fraction(zoomed.end()) - axis.fraction(zoomed.start())).isCloseTo(factor, within(1e-9));
    }

    @Property(seed = "2", tries = 200)
    void panningStopsAtTheDataWithoutChangingTheScale(
            @ForAll boolean logarithmic,
            @ForAll boolean reversed,
            @ForAll @DoubleRange(min = -9, max = 9) double share) {
        Axis axis = axis(logarithmic, reversed);
        Axis panned = axis.within(
                Zoom.panned(axis, share, Optional.of(new Limits(0.1, 100))).orElseThrow());
        assertThat(panned.low()).isGreaterThan(0.1 - 1e-9);
        assertThat(panned.high()).isLessThan(100 + 1e-9);
        assertThat(axis.fraction(panned.end()) - axis.fraction(panned.start())).isCloseTo(1, within(1e-9));
        assertThat(panned.fraction(axis.value(0.5)) - 0.5)
                .isBetween(Math.min(0, share) - 1e-9, Math.max(0, share) + 1e-9);
    }

    @Test
    void stretchingAColourBarCarriesTheValueAndHoldsTheFarEnd() {
        Axis bar = Axis.linear("", "", 10, 110);
        assertThat(Zoom.stretched(bar, 0.75, 1)).contains(new Limits(10, 85));
        assertThat(Zoom.stretched(bar, 0.25, 0)).contains(new Limits(35, 110));
    }

    @Test
    void zoomingInForEverNeverGivesLimitsThatCannotBeDrawn() {
        Axis axis = Axis.linear("", "", 0, 50);
        for (int notch = 0; notch < 500; notch++) {
            axis = Zoom.scaled(axis, 0.3, 0.5, Optional.empty())
                    .map(axis::within)
                    .orElse(axis);
        }
        assertThat(axis.high() - axis.low()).isBetween(1e-8, 1e-7);
    }
}
