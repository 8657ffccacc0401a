package org.quell.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.Processed;
import org.quell.Processing;
import org.quell.format.StationTable;
import org.quell.recording.Span;
import org.quell.synthetic.internal.site.Demo;
import org.quell.synthetic.internal.site.DemoSite;

/** Small synthetic files under the names that the manual's examples use. They are made in the working folder. */
final class DocsFixtures {
    /** A cross of stations, with the demo's roadside S01 and its centre S13. */
    private static final String CROSS = "XX.S01.*.*,XX.S09.*.*,XX.S13.*.*,XX.S17.*.*,XX.S34.*.*,XX.S43.*.*";

    private static final String STATION_XML = """
            <FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1" schemaVersion="1.2"><Network code="XX">%s</Network></FDSNStationXML>
            """;
    private static final String STATION = """
            <Station code="S%02d"><Latitude>49.%03d</Latitude><Longitude>-103</Longitude><Elevation>0</Elevation></Station>""";

    private DocsFixtures() {}

    static void make(Consumer<String> quell) throws IOException {
        Processing cross = site(Demo.SURFACE_CROSS).then("select channels=" + CROSS);
        Processed slow = cross.then("resample rate=250").run();
        write(slow, "survey/survey.mseed", 300);
        for (String copy : List.of("survey/stations.csv", "stations.csv")) {
            StationTable.write(Path.of(copy), slow.stations());
        }
        write(slow, "site/demo.mseed", 420);
        StationTable.write(Path.of("site/demo-stations.csv"), slow.stations());
        write(slow, "archive/day.mseed", 240);
        write(slow, "moved/survey.mseed", 300);
        write(slow, "shots/1.sgy", 10);

        Processed well = site(Demo.BOREHOLE).then("select channels=*.*0?.*.*").run();
        write(well, "well/demo.mseed", 66);
        for (String copy : List.of("well/demo-stations.csv", "levels.csv")) {
            StationTable.write(Path.of(copy), well.stations());
        }
        Processed pump = site(Demo.INJECTION)
                .then("select channels=XX.G1.*.*,XX.G2.*.*,XX.MAINS.*.*,XX.COIL.*.*,XX.PUMP.*.*")
                .run();
        write(pump, "pump/demo.mseed", 410);
        write(Processing.of(pump.output()).then("select channels=XX.G*.*.*").run(), "ground.mseed", 120);
        write(Processing.of(pump.output()).then("select channels=XX.PUMP.*.*").run(), "recorder.mseed", 120);

        // Stand-ins for the recorded arrays, which cannot be shipped.
        write(cross.then("resample rate=100").run(), "wellington/array.mseed", 420);
        StationTable.write(Path.of("wellington/stations.csv"), slow.stations());
        write(slow, "hengill/array.mseed", 180);
        StationTable.write(Path.of("hengill/stations.csv"), slow.stations());
        write(cross.run(), "rutford/array.mseed", 12);
        Files.move(Path.of("rutford/array.mseed"), Path.of("rutford/array.m"));
        text(
                "rutford/rutford_stations.txt",
                "Name,x,y,Elevation\nS01,-2,1,0.3\nS09,-3,0,0.3\nS13,-1,0,0.3\nS17,-2,-1,0.3\n");

        text("steps.recipe", "bandpass low=10 high=60\nwhiten noise=0..210\n");
        text("shots.csv", "time,label\n12.5,first\n40,second\n");
        text(
                "survey.xml",
                STATION_XML.formatted(IntStream.rangeClosed(1, 51)
                        .mapToObj(n -> String.format(Locale.ROOT, STATION, n, n))
                        .collect(Collectors.joining())));
        quell.accept("quell markers shots.csv --start 2020-01-01 -o picks.markers");
        quell.accept("quell project survey/ --step 'bandpass low=10 high=60' --find-types -o survey.quell");
    }

    private static Processing site(Demo demo) {
        return Processing.of(demo.site(DemoSite.DEFAULT_SEED));
    }

    private static void write(Processed data, String name, int seconds) throws IOException {
        Files.createDirectories(Path.of(name).toAbsolutePath().getParent());
        data.write(
                Path.of(name),
                Span.ofLength(0, Math.round(seconds * data.output().sampling().rateHz())));
    }

    private static void text(String name, String content) throws IOException {
        Files.writeString(Path.of(name), content);
    }
}
