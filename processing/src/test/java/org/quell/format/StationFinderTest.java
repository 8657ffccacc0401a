package org.quell.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Inventory;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.testing.Fixtures;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class StationFinderTest {
    private static final Layout LAYOUT = StationTableTest.layout("2020-01-01", "XX.S000..DPZ", "XX.S001..DPZ");
    private static final Map<ChannelId, HeaderPlace> HEADERS = Map.of(
            LAYOUT.id(0), new HeaderPlace.Geographic(0, 0, 5), LAYOUT.id(1), new HeaderPlace.Geographic(0, 0.001, 6));

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private StationFinder.Found find(Map<ChannelId, HeaderPlace> headers, String... texts) throws IOException {
        for (int index = 0; index < texts.length; index++) {
            Files.writeString(folder.resolve(index + ".txt"), texts[index]);
        }
        return StationFinder.find(
                texts.length == 0 ? List.of() : InputFiles.list(List.of(folder)), headers, LAYOUT, warnings);
    }

    @Test
    void headersPlaceTheStations() throws IOException {
        Station east = find(HEADERS).stations().find(LAYOUT.id(1)).orElseThrow();
        assertThat(east.eastMetres()).isCloseTo(6378137 * Math.toRadians(0.0005), within(1e-6));
        assertThat(east.upMetres()).isEqualTo(6);
    }

    @Test
    void listsThatAgreeUpToTheirOriginRaiseNoWarning() throws IOException {
        assertThat(find(HEADERS, "S000 0 0\nS001 111.3 0", "station,x,y,z\nS000,500000,0,0\nS001,500111.3,0,1")
                        .source())
                .endsWith("1.txt");
        assertThat(warnings.list()).isEmpty();
    }

    @Test
    void listsThatDisagreeAreNamed() throws IOException {
        find(HEADERS, "station,x,y\nS000,0,0\nS001,211.3,0");
        assertThat(warnings.list())
                .singleElement()
                .asString()
                .contains("0.txt, but those in the waveforms' headers differ by up to 50 m");
    }

    @Test
    void anAmbiguousListIsNotTaken() throws IOException {
        assertThat(find(Map.of(), "S000 64.049 -21.267\nS001 64.041 -21.476").stations())
                .isEqualTo(Stations.NONE);
        assertThat(warnings.list()).singleElement().asString().contains("more than one way", "--stations");
    }

    @Test
    void damagedXmlIsNamedAndOtherXmlIsNot() throws IOException {
        find(Map.of(), "<FDSNStationXML><Network code=\"XX\">", "<quakeml></quakeml>");

        assertThat(warnings.list()).singleElement().asString().contains("0.txt: the XML is damaged");
    }

    @Test
    void recordedArraysNeedNoQuestion() {
        Map.of("wellington", "stations_xyz.csv", "rutford", "stations_xyz.csv", "hengill", "stations.csv")
                .forEach((site, taken) -> {
                    Inventory inventory = Inventory.of(
                            InputFiles.list(List.of(Fixtures.fieldData("arrays/" + site))),
                            Progress.NONE,
                            new Warnings());
                    Layout layout = StationTableTest.layout(
                            "2020-01-01",
                            inventory.traces().keySet().stream()
                                    .map(ChannelId::toString)
                                    .toArray(String[]::new));
                    StationFinder.Found found = StationFinder.find(
                            inventory.passedOver().stream()
                                    .map(Inventory.PassedOver::file)
                                    .toList(),
                            Map.of(),
                            layout,
                            warnings);
                    assertThat(found.source()).endsWith(taken);
                    assertThat(found.files()).hasSize(2);
                    assertThat(layout.channels())
                            .allMatch(channel ->
                                    found.stations().find(channel.id()).isPresent());
                });
        assertThat(warnings.list()).isEmpty();
    }

    @Test
    void stationXmlFilesJoin() throws IOException {
        Stations stations = find(Map.of(), StationXmlTest.XML, StationXmlTest.XML.replace("S000", "S001"))
                .stations();
        assertThat(LAYOUT.channels())
                .allMatch(channel -> stations.find(channel.id()).isPresent()
                        && stations.sensor(channel.id(), Fixtures.START_NANOS).isPresent());
    }
}
