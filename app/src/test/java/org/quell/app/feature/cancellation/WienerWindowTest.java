package org.quell.app.feature.cancellation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quell.app.shell.WindowFixture;
import org.quell.recording.ChannelId;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.viewer.internal.figure.Layer;

class WienerWindowTest extends WindowFixture {
    @Test
    void theMapRingsTheReferencesOfTheDraftAndOfTheRowInDepth() {
        settle();
        Stations string = new Stations(List.of(
                new Station("A", 0, 0, -100),
                new Station("B", 0, 0, -200),
                new Station("C", 0, 0, -110),
                new Station("D", 0, 0, -130)));
        interact(() -> session.workspace().edit("Load stations", project -> project.withStations(string)));
        settle();
        interact(() -> {
            session.channels().selected().set(Set.of(ChannelId.parse("XX.A..DPZ")));
            session.draft().add("wiener", Map.of("group", "2"));
        });
        settle();
        assertThat(ringed()).containsExactly(-110.0, -130.0);

        clickOn("#apply");
        settle();
        clickOn(at(".station-map", 0, -200));
        settle();
        assertThat(ringed()).containsExactly(-110.0, -130.0);
        clickOn(at(".station-map", 0, -130));
        settle();
        assertThat(ringed()).containsExactly(-100.0, -110.0);

        interact(() -> session.workspace().select(0));
        settle();
        assertThat(ringed()).isEmpty();
    }

    private List<Double> ringed() {
        return onFx(() -> ((Layer.Points)
                        view(".station-map").plots().get(0).panel().layers().get(0))
                .rings().stream().map(Layer.Ring::y).toList());
    }
}
