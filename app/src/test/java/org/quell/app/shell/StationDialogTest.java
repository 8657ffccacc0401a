package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.quell.app.session.files.StationImport;
import org.quell.format.StationTable;
import org.quell.format.internal.stations.LengthUnit;
import org.quell.format.internal.stations.Role;
import org.quell.recording.Station;
import org.quell.recording.Stations;

class StationDialogTest extends WindowFixture {
    private void load(String text) throws IOException {
        settle();
        answers.add(Files.writeString(folder.resolve("list.txt"), text));
        clickOn("File").clickOn("Load stations…");
        await(() ->
                lookup("#station-summary").tryQuery().isPresent() && !summary().isEmpty());
    }

    private String summary() {
        return lookup("#station-summary").queryAs(Label.class).getText();
    }

    private void choose(String query, Object value) {
        ComboBox<?> box = lookup(query).queryAs(ComboBox.class);
        interact(() -> box.getSelectionModel().select(box.getItems().indexOf(value)));
        await(() -> session.tasks().idle());
    }

    @Test
    void anAmbiguousTableIsPreviewedCorrectedLoadedAndSaved() throws IOException {
        load("A 60.00 10.00 5\nB 60.01 10.00 6\nC 60.01 10.02 7\n");
        assertThat(onFx(this::summary)).contains("3 of the recording's 4 stations", "1.12 km east by 1.11 km north");

        choose("#column-2", Role.LONGITUDE);
        await(() -> summary().startsWith("Two columns must be"));
        assertThat(lookup("#load-stations").queryButton().isDisabled()).isTrue();
        choose("#column-3", Role.LATITUDE);
        choose("#column-4", Role.DEPTH);
        choose("#vertical-unit", LengthUnit.KM);
        await(() -> summary().contains("-7000 to -5000 m"));
        interact(lookup("#load-stations").queryButton()::fire);
        await(() -> session.workspace()
                .applied()
                .get()
                .orElseThrow()
                .project()
                .stations()
                .frame()
                .isPresent());
        Stations stations = applied().project().stations();
        assertThat(stations.frame().orElseThrow().originLatitudeDegrees()).isCloseTo(10, within(0.02));
        assertThat(stations.list()).extracting(Station::upMetres).containsExactly(-5000.0, -6000.0, -7000.0);

        Path saved = folder.resolve("saved.csv");
        answers.add(saved);
        clickOn("File").clickOn("Save stations…");
        await(() -> Files.exists(saved));
        assertThat(StationTable.read(saved)).isEqualTo(stations);
    }

    @Test
    void cancellingLeavesTheStations() throws IOException {
        settle();
        Stations before = applied().project().stations();
        load("A 0 0\nB 5 5\n");
        interact(lookup("Cancel")
                .match(node -> node.getScene() != view("#traces").getScene())
                .queryButton()::fire);
        settle();
        assertThat(applied().project().stations()).isEqualTo(before);
        assertThat(onFx(() -> StationImport.of(session).question().get())).isEmpty();
    }
}
