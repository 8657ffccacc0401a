package org.quell.app.feature.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quell.app.feature.traces.Traces;
import org.quell.app.measurement.Interval;
import org.quell.app.shell.WindowFixture;
import org.quell.history.Recipe;
import org.quell.imaging.internal.ground.Grid;
import org.quell.recording.Marker;
import org.quell.statistics.internal.Envelope;
import org.quell.viewer.internal.figure.Layer;

class ImageWindowTest extends WindowFixture {
    @Test
    void locatesAnInjectedEventAndPicksItsTrueTimeOnFlattenedTraces() throws IOException {
        settle();
        interact(() -> session.workspace()
                .edit(
                        "Inject",
                        project -> project.withHistory(Recipe.parse(
                                "inject x=0 y=100 z=-100 time=20 vp=200 frequency=10 amplitude=2000",
                                session.catalog()))));
        settle();
        choose("Image the selection or the window");
        settle();
        clickOn("Set the velocities…");
        answers.add(Files.writeString(folder.resolve("slow.csv"), "depth (m);Vp (km/s)\n0;0,2\n"));
        clickOn("Load…");
        await(() -> lookup("#vp-1").queryAs(TextField.class).getText().equals("200"));
        interact(() -> session.workspace()
                .edit(
                        "Grid",
                        project -> project.withSubsurface(project.subsurface()
                                .withGrid(Optional.of(Grid.parse("-100:200:50,-100:200:50,-200:-50:50"))))));
        clickOn("OK");
        await(() -> Imaging.of(session).located().getValue());
        settle();
        assertThat(onFx(() -> lookup("#location").queryAs(Label.class).getText()))
                .contains("x 0, y 100, z −100 m", "(20.000 s)", " 0 m from the injected");
        assertThat(titles("#diffraction-image")).startsWith("z = −100 m", "y = 100 m", "x = 0 m");

        Point2D elsewhere = at("#diffraction-image", 150, -50);
        clickOn(elsewhere);
        settle();
        assertThat(titles("#diffraction-image")).startsWith("z = −100 m", "y = −50 m", "x = 150 m");
        clickOn("To the maximum");

        // The wave reaches C at 20.5 s and B, on the second track, at 20.87 s.
        interact(() -> session.viewport().show(new Interval(20.3, 20.8)));
        clickOn("Flatten");
        settle();
        assertThat(titles("#traces")).containsExactly("Flattened");
        Envelope drawn = onFx(
                () -> Traces.of(session).sections().get().orElseThrow().get(0).envelope());
        assertThat(drawn.rows())
                .allSatisfy(row ->
                        assertThat(row.max((int) (2050 - drawn.firstSample()))).isGreaterThan(300));
        moveTo(at("#traces", 20.5, 1)).push(KeyCode.SHIFT, KeyCode.F1);
        settle();
        Marker pick = applied().project().markers().get(0);
        assertThat(pick.channels()).containsExactly("XX.B..*");
        assertThat(applied().source().sampling().offsetSeconds(pick.timeNanos()))
                .isCloseTo(20.87, within(0.003));
        assertThat(onFx(() -> view("#traces").plots().get(0).panel().layers()))
                .filteredOn(Layer.Pins.class::isInstance)
                .singleElement()
                .satisfies(pins ->
                        assertThat(((Layer.Pins) pins).pins().get(0).from()).isCloseTo(20.5, within(0.003)));

        clickOn("Add as event marker");
        settle();
        assertThat(applied().project().markers().get(1).attributes())
                .isEqualTo(Map.of("x", "0", "y", "100", "z", "-100"));
    }
}
