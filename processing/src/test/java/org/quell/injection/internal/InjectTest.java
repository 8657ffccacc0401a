package org.quell.injection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.format.FileSource;
import org.quell.format.ImportOptions;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.internal.Numbers;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.synthetic.internal.RecordedWavelet;
import org.quell.synthetic.internal.Ricker;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class InjectTest {
    private static final String EVENT = "inject x=0 y=0 z=-900 time=10 ";
    private static final Stations STATIONS =
            new Stations(List.of(new Station("A", 0, 0, 0), new Station("B", 1200, 0, 0), new Station("C", 0, 0, 900)));

    private final Warnings warnings = new Warnings();

    private static Recording noise(double level) {
        Random random = new Random(3);
        float[][] rows = new float[4][10_000];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < rows[row].length; i++) {
                rows[row][i] = (float) (100 + level * (row + 1) * random.nextGaussian());
            }
        }
        Arrays.fill(rows[0], 5120, 5125, Float.NaN);
        return Recordings.of(
                Stream.of("A", "B", "C", "D")
                        .map(code -> Channel.inCounts(new ChannelId("XX", code, "", "DPZ")))
                        .toList(),
                new Sampling(Times.parse("2020-01-01"), 500),
                rows);
    }

    private Recording inject(String line, Recording input, Stations stations) {
        Step step = StepCatalog.installed().parse(line);
        step.plan(input.layout());
        return step.apply(input, new StepContext(Cache.withBudget(0), stations, Progress.NONE, warnings));
    }

    @Test
    void reachesTheArraySnrByEitherDefinition() {
        Recording noise = noise(1);
        for (String definition : List.of("rms", "peak")) {
            Recording sum = inject(EVENT + "snr=2.5 definition=" + definition, noise, STATIONS);
            double[] power = new double[2];
            double[] peak = new double[2];
            for (int channel = 0; channel < 3; channel++) {
                double metres = new double[] {900, 1500, 1800}[channel];
                Span window = Span.ofLength((long) Math.ceil(500 * (10 + metres / 3000 - 1 / 30.0)), 100);
                float[] quiet = noise.read(channel, window);
                float[] loud = sum.read(channel, window);
                for (int i = 0; i < quiet.length; i++) {
                    double[] both = {loud[i] - quiet[i], quiet[i] - 100};
                    Arrays.setAll(power, k -> power[k] + both[k] * both[k]);
                    Arrays.setAll(peak, k -> Math.max(peak[k], Math.abs(both[k])));
                }
            }
            assertThat(definition.equals("rms") ? Math.sqrt(power[0] / power[1]) : peak[0] / peak[1])
                    .isCloseTo(2.5, within(0.02));
        }
    }

    @Test
    void saysWhenOneLoudStationSetsTheEventsSize() {
        Recording even = noise(1);
        inject(EVENT + "snr=1", even, STATIONS);
        assertThat(warnings.list()).noneMatch(warning -> warning.contains("median"));

        float[][] rows =
                even.read(even.layout().allChannels(), even.layout().span()).rows();
        for (int i = 0; i < rows[2].length; i++) {
            rows[2][i] *= 100;
        }
        inject(EVENT + "snr=1", Recordings.of(even.layout().channels(), even.sampling(), rows), STATIONS);
        assertThat(warnings.list())
                .anyMatch(warning -> warning.contains("median station's") && warning.contains("XX.C..DPZ"));
    }

    /** The median station's SNR in dB, rms over rms, after a band-pass of both the noise and the noise with the event. */
    private double medianDb(Recording noise, Stations stations, Map<String, String> texts) {
        String line = texts.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(" ", "inject ", ""));
        Inject step = (Inject) StepCatalog.installed().parse(line);
        String band = "bandpass low=" + step.peakHz() / 3 + " high=" + 2 * step.peakHz();
        Recording quiet = inject(band, noise, stations);
        Recording loud = inject(band, inject(line, noise, stations), stations);
        double rateHz = noise.sampling().rateHz();
        Map<Station, double[]> powers = new HashMap<>();
        for (int channel : noise.layout().allChannels()) {
            Station at = stations.find(noise.layout().id(channel)).orElseThrow();
            double metres = Math.hypot(
                    Math.hypot(at.eastMetres() - step.eastMetres(), at.northMetres() - step.northMetres()),
                    at.upMetres() - step.upMetres());
            double firstBreak = step.time().seconds(noise.sampling()) + metres / 3000 - 1 / step.peakHz();
            Span window = Span.ofLength((long) Math.ceil(rateHz * firstBreak - 0.01), Math.round(0.2 * rateHz));
            float[] without = quiet.read(channel, window);
            float[] with = loud.read(channel, window);
            double[] power = powers.computeIfAbsent(at, first -> new double[2]);
            for (int i = 0; i < with.length; i++) {
                power[0] += Math.pow(with[i] - without[i], 2);
                power[1] += Math.pow(without[i], 2);
            }
        }
        return 20
                * Math.log10(Quantiles.of(powers.values().stream().mapToDouble(power -> Math.sqrt(power[0] / power[1])))
                        .median());
    }

    @Test
    void theFormsEventHasItsSnrAtTheMedianStationDespiteALoudStationAndASwell() {
        Recording even = noise(1);
        float[][] rows = even.read(new int[] {0, 1, 2}, even.layout().span()).rows();
        for (int i = 0; i < rows[2].length; i++) {
            rows[2][i] *= 100;
            for (float[] row : rows) {
                row[i] += (float) (2000 * Math.sin(i / 500.0));
            }
        }
        Recording uneven = Recordings.of(even.layout().channels().subList(0, 3), even.sampling(), rows);
        Map<String, String> texts = new HashMap<>(UsualEvent.texts(uneven.layout(), STATIONS, 5));
        assertThat(medianDb(uneven, STATIONS, texts)).isCloseTo(12.04, within(0.1));
        assertThat(warnings.list()).isEmpty();

        texts.remove("snr-band");
        assertThat(medianDb(uneven, STATIONS, texts)).isGreaterThan(50);
        assertThat(warnings.list()).singleElement().asString().contains("snr-band=wavelet");
    }

    @Test
    void theFormsEventHasItsSnrOnHengillBeforeInAndAfterTheEarthquake() {
        Pipeline pipeline = new Pipeline(Cache.withBudget(1 << 27));
        Project project = pipeline.open(
                FileSource.of(List.of(Fixtures.fieldData("arrays/hengill")))
                        .withOptions(ImportOptions.parse(Map.of("rate", "200"))),
                Progress.NONE);
        Recording noise = pipeline.resolve(project, Progress.NONE).get(0).recording();
        for (double seconds : new double[] {20, 42, 150}) {
            Map<String, String> texts = UsualEvent.texts(noise.layout(), project.stations(), seconds);
            assertThat(medianDb(noise, project.stations(), texts)).isCloseTo(12.04, within(0.1));
        }
    }

    @Test
    void aRecordedWaveletKnowsItsPeakFrequency() {
        float[] samples = new float[200];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) new Ricker(25).at((i - 100) / 500.0);
        }
        assertThat(RecordedWavelet.of(samples, 500, 500).peakHz()).isCloseTo(25, within(0.5));
    }

    @Test
    void spreadsSphericallyKeepsGapsAndPassesChannelsWithNoPlace() {
        Recording sum = inject("inject x=0 y=0 z=-900 time=2020-01-01T00:00:10Z amplitude=50", noise(0), STATIONS);
        assertThat(sum.read(0, Span.ofLength(5150, 1))).containsExactly(150);
        assertThat(sum.read(1, Span.ofLength(5250, 1))).containsExactly(118);
        assertThat(sum.read(2, Span.ofLength(5300, 1))).containsExactly(125);
        assertThat(Block.stretches(sum.read(0, new Span(5100, 5200)), 5100))
                .containsExactly(new Span(5100, 5120), new Span(5125, 5200));
        assertThat(sum.read(3, sum.layout().span())).containsOnly(100);
        assertThat(warnings.list()).singleElement().asString().contains("no coordinates", "XX.D..DPZ");
    }

    @Property(tries = 20, seed = "2")
    void isTheSameHoweverReadsAreCut(@ForAll @IntRange(min = 1, max = 300) int size) {
        Recording sum = inject(EVENT + "snr=3 source=double-couple dip=40 rake=70 vs=1700", noise(1), STATIONS);
        Span all = new Span(5000, 5700);
        float[] whole = sum.read(1, all);
        for (Span piece : all.split(size)) {
            assertThat(sum.read(piece).row(1))
                    .containsExactly(Arrays.copyOfRange(
                            whole, (int) (piece.from() - all.from()), (int) (piece.to() - all.from())));
        }
    }

    @Test
    void takesAWaveletFromItsInputOrFromAFile(@TempDir Path folder) throws IOException {
        Recording first = inject("inject x=0 y=0 z=-900 time=2 amplitude=9", noise(0), STATIONS);
        float[] pulse = first.read(0, new Span(1110, 1190));
        Path file = Files.writeString(
                folder.resolve("pulse.csv"),
                IntStream.range(0, pulse.length)
                        .mapToObj(i -> Numbers.format(i / 500.0) + "," + pulse[i])
                        .collect(Collectors.joining("\n", "time,P\n", "\n")));
        Span span = new Span(5200, 5300);
        float[] wanted = inject(EVENT + "amplitude=50", first, STATIONS).read(1, span);
        for (String from : List.of("channel=*.A.* cut=2.22..2.38", "file='" + file + "'")) {
            assertThat(inject(EVENT + "amplitude=50 wavelet=recorded " + from, first, STATIONS)
                            .read(1, span))
                    .containsExactly(wanted, within(0.02f));
        }
    }

    @Test
    void refusalsNameTheirCause() {
        Map.of(
                        "inject x=0 y=0 z=-900 time=20 snr=1",
                        "time: 20 is outside the data",
                        "inject x=0 y=0 z=-900 time=19.9 snr=1",
                        "time: the event first arrives at 20.2 s",
                        "inject x=0 y=0 z=0 time=1 snr=1",
                        "z: the event lies on station A",
                        EVENT + "snr=1 frequency=101",
                        "above the Nyquist frequency",
                        EVENT + "snr=1 frequency=2",
                        "window: it ends before the wavelet's peak",
                        EVENT + "snr=1 amplitude=1",
                        "not both",
                        EVENT + "snr=1 source=double-couple",
                        "nodal plane",
                        EVENT + "snr=1 source=double-couple vs=3000",
                        "vs: must be below vp",
                        EVENT + "snr=1 wavelet=recorded cut=1..2",
                        "channel: must name one",
                        EVENT + "snr=1 wavelet=recorded channel=*.A.* cut=10..11",
                        "has a gap")
                .forEach((line, cause) -> assertThatThrownBy(() -> inject(line, noise(1), STATIONS))
                        .isInstanceOf(ParameterException.class)
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> inject(EVENT + "snr=1", noise(0), STATIONS))
                .hasMessageContaining("snr: the noise is silent");
        assertThatThrownBy(() -> inject(EVENT + "snr=1", noise(1), Stations.NONE))
                .hasMessageContaining("no channel has coordinates");
    }
}
