package org.quell.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quell.recording.RateException;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.testing.Fixtures;

class SampleTableTest extends ImportFixture {
    private static final float[][] SAMPLES = {{1.5f, -2, 300.25f}, {4, 0.5f, -6}};

    private Path text(String name, String content) throws IOException {
        return file(name, content.getBytes(StandardCharsets.UTF_8));
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    @Test
    void theUsualWaysOfSavingGiveTheSameSamples() throws IOException {
        for (String table : List.of(
                "1.5,4\n-2,0.5\n300.25,-6",
                "\uFEFFSite 7\r\n\r\n\"A\",\"B\"\r\n\"1,5\",4\r\n-2,\"0,5\"\r\n\"300,25\",-6\r\n,\r\n",
                "A;B\n1,5;4\n-2;0,5\n300,25;-6\nEnd of data\n",
                "# A B\n 1.5e+00   4\n-2.0e+00   .5\n 3.0025E2  -6\n",
                ",0,1\n0,1.5,4\n1,-2,0.5\n2,300.25,-6\n",
                "0,1\n1.5,4.0\n-2,0.5\n300.25,-6\n",
                "0.00\t1.5\t4\n0.01\t-2\t0.5\n0.02\t300.25\t-6\n",
                "t,A,B,remark\n0,１.５,4,calm\n0.01,-2,0.5,\n0.02,300.25,-6,a truck\n",
                "1,5;4,0\n-2,0;0,5\n300,25;-6,0\n",
                "Time,A,B\nms,V,V\n0,1.5,4\n10,-2,0.5\n20,300.25,-6\n")) {
            for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
                Recording recording =
                        open(at(100), file("a.csv", table.getBytes(charset))).recording();
                assertThat(Fixtures.samples(recording)).as(table).isEqualTo(SAMPLES);
            }
        }
        assertThat(
                        Fixtures.samples(
                                open(at(1), text("a.csv", "0,05\n-1,5\n2,25\n")).recording())[0])
                .containsExactly(0.05f, -1.5f, 2.25f);
        assertThatThrownBy(() -> open(at(1), text("a.csv", "A;B\n1,234;2\n5,678;3\n")))
                .hasMessageContaining("'1,234'");
    }

    @Test
    void roundedTimesGiveTheRoundRateTheStartAndTheGaps() throws IOException {
        for (int rateHz : new int[] {100, 300, 48_000}) {
            int decimals = rateHz < 1000 ? 3 : 6;
            Recording recording = read(text(
                    "S1.csv",
                    "time,Z\n"
                            + rows(
                                    900,
                                    k -> String.format(
                                            Locale.ROOT,
                                            "2020-01-01 01:00:%0" + (decimals + 3) + "." + decimals + "f+01:00,%d",
                                            (k < 600 ? k : k + 30.0) / rateHz,
                                            k))));
            assertThat(recording.sampling()).isEqualTo(new Sampling(Fixtures.START_NANOS, rateHz));
            assertThat(recording.coverage(0)).containsExactly(new Span(0, 600), new Span(630, 930));
            assertThat(recording.read(0, new Span(630, 632))).containsExactly(600, 601);
            assertThat(ids(recording)).containsExactly(".S1..Z");
        }
        assertThat(read(text("a.csv", "timestamp,XX.A..DPZ\n1577836800.002,1\n1577836800.004,2\n"))
                        .sampling())
                .isEqualTo(new Sampling(Fixtures.START_NANOS + 2_000_000, 500));
        assertThat(read(text("a.csv", "# sample_rate_hz: 250\n# start_time: 2020-01-01T00:00:00Z\n1\n2\n"))
                        .sampling())
                .isEqualTo(new Sampling(Fixtures.START_NANOS, 250));
    }

    @Test
    void missingAndUnreadableValuesAreGapsThatShiftNothing() throws IOException {
        Path table = text("a.csv", "A,B\n1,2\n3,4\n,5\n,\nNaN,error\n6,7\n");
        assertThatThrownBy(() -> read(table)).isInstanceOf(RateException.class);
        float gap = Float.NaN;
        assertThat(Fixtures.samples(open(at(1), table).recording()))
                .isEqualTo(new float[][] {{1, 3, gap, gap, gap, 6}, {2, 4, 5, gap, gap, 7}});
        assertThat(warned()).contains("line 6");
        assertThat(Fixtures.samples(
                        open(at(1), text("a.csv", "about 1,2\n3,4\n9,6\n")).recording()))
                .isEqualTo(new float[][] {{gap, 3, 9}, {2, 4, 6}});
    }

    @Test
    void otherTablesInAFolderAreNeverTakenForSamples() throws IOException {
        Path first = text("day1.csv", rows(200, k -> k % 7 + "," + -k));
        Path second = text("day2.csv", rows(200, k -> k % 5 + "," + -k));
        text("places.csv", "station,x,y,z\n" + rows(200, k -> k + ",1,2,3"));
        text("coords.txt", rows(200, k -> k + " 1 2 3"));
        text("out.csv", "frequency_hz,XX.A..DPZ\n" + rows(200, k -> k / 2.0 + ",1"));
        text("marks.csv", "time,group\n" + rows(200, k -> k * k + ",1"));
        text("model.txt", "0 3.5 2\n1.5 4.5 2.6\n4 6 3.4\n");
        Source.Opened opened = open(at(100), folder);
        assertThat(opened.contents().files()).containsExactly(first, second);
        assertThat(ids(opened.recording())).hasSize(4).allMatch(id -> id.startsWith("day"));
        assertReopens(opened, at(100));

        Path seismic = file("a", TestFiles.ramp("A", 0, 100, 0, 4));
        assertThat(open(at(100), folder).contents().files()).containsExactly(seismic);
        assertThat(open(at(100), first, seismic).contents().files()).containsExactly(seismic);
    }

    @Test
    void channelsSavedAsRowsAreNeverMisreadInSilence() throws IOException {
        IntFunction<String> wide = columns -> rows(
                3,
                row -> IntStream.range(0, columns)
                        .mapToObj(k -> Double.toString(Math.sin(k + 7.0 * row)))
                        .collect(Collectors.joining(",")));
        open(at(100), text("short.csv", wide.apply(50)));
        assertThat(warnings.list()).anyMatch(warning -> warning.contains("more columns than rows"));
        assertThatThrownBy(() -> open(at(100), text("long.csv", wide.apply(5000))))
                .hasMessageContaining("a column for each channel");
    }
}
