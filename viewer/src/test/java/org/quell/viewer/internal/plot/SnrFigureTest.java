package org.quell.viewer.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quell.recording.Station;
import org.quell.synthetic.internal.Snr;
import org.quell.synthetic.internal.SnrWindows;
import org.quell.synthetic.internal.StationSnr;
import org.quell.viewer.internal.figure.Layer;

class SnrFigureTest {
    /** Stations whose SNR is 1, 2, 3 and so on. */
    private static StationSnr at(List<Station> places) {
        return new StationSnr(
                IntStream.range(0, places.size())
                        .mapToObj(i -> new StationSnr.Site("S" + i, places.get(i), List.of(i)))
                        .toList(),
                List.of(new StationSnr.Noise(
                        "Recorded",
                        1,
                        List.of(IntStream.range(0, places.size())
                                .mapToObj(i -> new SnrWindows.Level(i, (i + 1.0) * (i + 1), 1, 1, 1))
                                .toList()))));
    }

    @Test
    void profilesHoldEachArmOfACrossInOrder() {
        List<Station> cross = List.of(
                new Station("", 0, 500, 0),
                new Station("", 0, 0, 0),
                new Station("", 0, -500, 0),
                new Station("", -500, 0, 0),
                new Station("", 20, 0, 0),
                new Station("", 500, 0, 0));
        assertThat(SnrFigure.profiles(at(cross), Snr.RMS).cells())
                .extracting(cell -> ((Layer.Line) cell.panel().layers().get(0))
                        .y().stream().boxed().toList())
                .containsExactly(List.of(3.0, 2.0, 1.0), List.of(4.0, 2.0, 5.0, 6.0));
        assertThat(ReadOut.of(
                        SnrFigure.byStation(at(cross), Snr.RMS).cells().get(0).panel(), 1.2, 0))
                .startsWith("S1")
                .contains("Recorded 2");
        assertThatThrownBy(() -> SnrFigure.profiles(at(cross.subList(0, 2)), Snr.RMS))
                .hasMessageContaining("three stations");
    }
}
