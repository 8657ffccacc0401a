package org.quell.injection.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.recording.Times;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.Moment;
import org.quell.step.Param;
import org.quell.step.ParameterException;
import org.quell.step.Step;
import org.quell.step.StepContext;
import org.quell.step.StepInfo;
import org.quell.synthetic.internal.EventWaves;
import org.quell.synthetic.internal.Mechanism;
import org.quell.synthetic.internal.PointEvent;
import org.quell.synthetic.internal.Receivers;
import org.quell.synthetic.internal.RecordedWavelet;
import org.quell.synthetic.internal.Ricker;
import org.quell.synthetic.internal.Snr;
import org.quell.synthetic.internal.SnrWindows;

/** Adds a test event to a recording. */
@StepInfo(
        name = "inject",
        title = "Inject event",
        help =
                "Adds a synthetic event at a known place and time, at an SNR or an amplitude. Rays are straight, in a uniform medium.")
public record Inject(
        @Param(name = "x", unit = "m", atLeast = -1e8, atMost = 1e8, help = "East, in the stations' frame.")
        double eastMetres,

        @Param(name = "y", unit = "m", atLeast = -1e8, atMost = 1e8, help = "North, in the stations' frame.")
        double northMetres,

        @Param(
                name = "z",
                unit = "m",
                atLeast = -1e8,
                atMost = 1e8,
                help = "Up, in the stations' frame: a deeper event has a lower z.")
        double upMetres,

        @Param(name = "time", unit = "s", help = "The origin time. The wavelet's peak arrives one travel time later.")
        Moment time,

        @Param(
                name = "snr",
                above = 0,
                atMost = 1e6,
                help = "The signal-to-noise ratio, not in dB. Give this or amplitude.")
        Optional<Double> snr,

        @Param(
                name = "snr-of",
                byDefault = "array",
                help =
                        "Whose SNR it is: that of all channels pooled, which the loudest dominate, or the median station's.")
        Subject subject,

        @Param(
                name = "snr-band",
                byDefault = "all",
                help =
                        "Which frequencies count: all, with drift and microseisms, or a third to twice the wavelet's peak frequency.")
        Frequencies frequencies,

        @Param(
                name = "definition",
                byDefault = "rms",
                help = "Which SNR: rms over rms, or peak over peak, in the window.")
        Definition definition,

        @Param(
                name = "window",
                unit = "s",
                byDefault = "0.2",
                above = 0,
                atMost = 600,
                help = "How long after each channel's first break the SNR is measured.")
        double windowSeconds,

        @Param(
                name = "amplitude",
                above = 0,
                help = "In place of snr: the largest arrival's peak on any channel, in the data's unit.")
        Optional<Double> amplitude,

        @Param(name = "vp", unit = "m/s", byDefault = "3000", atLeast = 1, help = "The P velocity.")
        double vp,

        @Param(
                name = "source",
                byDefault = "explosion",
                help = "An explosion, or slip on a fault with its radiation pattern.")
        Kind source,

        @Param(
                name = "vs",
                unit = "m/s",
                atLeast = 1,
                onlyWith = "source=double-couple",
                help = "The S velocity. Without it there is no S wave.")
        Optional<Double> vs,

        @Param(
                name = "strike",
                unit = "°",
                byDefault = "0",
                atLeast = 0,
                atMost = 360,
                onlyWith = "source=double-couple",
                help = "Clockwise from north, with the fault dipping to the right.")
        double strikeDegrees,

        @Param(
                name = "dip",
                unit = "°",
                byDefault = "90",
                atLeast = 0,
                atMost = 90,
                onlyWith = "source=double-couple",
                help = "Down from the horizontal.")
        double dipDegrees,

        @Param(
                name = "rake",
                unit = "°",
                byDefault = "0",
                atLeast = -180,
                atMost = 360,
                onlyWith = "source=double-couple",
                help = "0 is left-lateral, 90 a thrust and -90 a normal fault.")
        double rakeDegrees,

        @Param(name = "wavelet", byDefault = "ricker", help = "A Ricker wavelet, or one that is cut from a trace.")
        Shape wavelet,

        @Param(
                name = "frequency",
                unit = "Hz",
                byDefault = "30",
                atLeast = 0.001,
                onlyWith = "wavelet=ricker",
                help = "The peak frequency, up to a fifth of the sampling rate.")
        double peakHz,

        @Param(
                name = "file",
                onlyWith = "wavelet=recorded",
                help = "A waveform file to cut the wavelet from. Without it, this step's input.")
        Optional<Path> file,

        @Param(
                name = "channel",
                onlyWith = "wavelet=recorded",
                help = "The one channel to cut it from, if there are several.")
        Optional<ChannelPattern> channel,

        @Param(
                name = "cut",
                unit = "s",
                onlyWith = "wavelet=recorded",
                help = "Its range there, from its first break. Without it, all of the file.")
        Optional<TimeRange> cut)
        implements Step {

    private static final double MISLEADING_DB = 10;

    /** The SNRs that an event can be scaled to. */
    public enum Definition {
        RMS,
        PEAK
    }

    /** Whose SNR an event is scaled to. */
    public enum Subject {
        ARRAY,
        MEDIAN_STATION
    }

    /** The frequencies that count in the SNR. */
    public enum Frequencies {
        ALL,
        WAVELET
    }

    /** The kinds of source. */
    public enum Kind {
        EXPLOSION,
        DOUBLE_COUPLE
    }

    /** The kinds of wavelet. */
    public enum Shape {
        RICKER,
        RECORDED
    }

    @Override
    public Layout plan(Layout input) {
        Sampling sampling = input.sampling();
        double origin = time.seconds(sampling);
        if (origin < 0 || origin >= input.durationSeconds()) {
            throw new ParameterException(
                    "time",
                    time + " is outside the data, which span 0.." + Numbers.format(input.durationSeconds()) + " s from "
                            + Times.format(sampling.startNanos()));
        }
        if (snr.isPresent() == amplitude.isPresent()) {
            throw snr.isPresent()
                    ? new ParameterException("amplitude", "give either snr or amplitude, not both")
                    : new ParameterException("snr", "give either snr or amplitude");
        }
        if (vs.filter(speed -> speed >= vp).isPresent()) {
            throw new ParameterException("vs", "must be below vp, " + Numbers.format(vp) + " m/s");
        }
        if (sampling.samples(windowSeconds) < 2) {
            throw new ParameterException("window", Numbers.format(windowSeconds) + " s is under two samples");
        }
        double highestHz = sampling.rateHz() / Ricker.FEWEST_SAMPLES_PER_PERIOD;
        if (wavelet == Shape.RICKER && peakHz > highestHz) {
            throw new ParameterException(
                    "frequency",
                    "a Ricker wavelet of " + Numbers.format(peakHz) + " Hz reaches above the Nyquist frequency, "
                            + Numbers.format(sampling.nyquistHz(), 6) + " Hz. Take at most "
                            + Numbers.format(highestHz, 6) + " Hz");
        }
        if (wavelet == Shape.RECORDED && file.isEmpty()) {
            new WaveletCut(file, channel, cut).check(input);
        }
        return input;
    }

    @Override
    public Recording apply(Recording input, StepContext context) {
        SnrWindows windows = windows(input, context.stations(), context::warn);
        EventWaves waves = scaled(windows, input, context.stations());
        if (waves.wavelet() instanceof RecordedWavelet recorded) {
            context.hold(recorded.heldBytes());
        }
        if (snr.isPresent()) {
            List<SnrWindows.Level> levels = windows.measure(waves.recording(), input);
            if (subject == Subject.ARRAY) {
                warnIfUneven(levels, input.layout(), context);
            }
            if (frequencies == Frequencies.ALL) {
                warnIfOutOfBand(windows.of(waves), input, context);
            }
            Set<Integer> measured =
                    levels.stream().map(SnrWindows.Level::channel).collect(Collectors.toSet());
            List<ChannelId> left = IntStream.range(0, input.layout().channelCount())
                    .filter(index -> !measured.contains(index) && !Double.isNaN(waves.arrivalSeconds(index)))
                    .mapToObj(input.layout()::id)
                    .toList();
            if (!left.isEmpty()) {
                context.warn(
                        "These channels are flat or lack samples when the event arrives, and do not count in its SNR: "
                                + Receivers.names(left) + ".");
            }
        }
        return waves.addedTo(input);
    }

    @Override
    public boolean addsSignal() {
        return true;
    }

    @Override
    public boolean usesStations() {
        return true;
    }

    /** The definition that {@code snr} is given by. */
    public Snr ratio() {
        return definition == Definition.RMS ? Snr.RMS : Snr.PEAK;
    }

    /** The event at unit amplitude, with its windows. */
    SnrWindows windows(Recording input, Stations stations, Consumer<String> warn) {
        Layout layout = input.layout();
        Sampling sampling = layout.sampling();
        double origin = time.seconds(sampling);
        Receivers receivers = Receivers.of(layout, stations, sampling.timeNanos(sampling.samples(origin)), warn);
        PointEvent event = new PointEvent(
                eastMetres,
                northMetres,
                upMetres,
                origin,
                vp,
                vs.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                source == Kind.EXPLOSION
                        ? new Mechanism.Explosion()
                        : new Mechanism.DoubleCouple(strikeDegrees, dipDegrees, rakeDegrees),
                wavelet == Shape.RICKER ? new Ricker(peakHz) : new WaveletCut(file, channel, cut).read(input, warn));
        EventWaves waves = EventWaves.of(receivers, event);
        double first = waves.arrivalsSeconds().getMin();
        if (first >= layout.durationSeconds()) {
            throw new ParameterException(
                    "time",
                    "the event first arrives at " + Numbers.format(first, 6) + " s, after the data end at "
                            + Numbers.format(layout.durationSeconds()) + " s. Make it earlier or nearer");
        }
        double lead = event.wavelet().leadSeconds();
        if (snr.isPresent() && lead >= windowSeconds) {
            throw new ParameterException(
                    "window",
                    "it ends before the wavelet's peak, which is " + Numbers.format(lead, 3)
                            + " s after the first break. Take " + Numbers.format(2 * lead, 2) + " s");
        }
        SnrWindows windows = new SnrWindows(waves, windowSeconds, Optional.empty());
        return frequencies == Frequencies.WAVELET ? windows.inWaveletBand() : windows;
    }

    /** The event as large as it is to be in some noise. */
    EventWaves scaled(SnrWindows windows, Recording noise, Stations stations) {
        return windows.waves()
                .withAmplitude(amplitude.orElseGet(() -> windows.amplitudeFor(
                        levels -> achieved(levels, noise.layout(), stations), snr.orElseThrow(), noise)));
    }

    /** The ratio that {@code snr} asks for. */
    private double achieved(List<SnrWindows.Level> levels, Layout layout, Stations stations) {
        return subject == Subject.ARRAY ? ratio().of(levels) : medianStation(levels, layout, stations);
    }

    private double medianStation(List<SnrWindows.Level> levels, Layout layout, Stations stations) {
        return Quantiles.of(levels.stream()
                        .collect(Collectors.groupingBy(level -> stations.find(layout.id(level.channel()))))
                        .values()
                        .stream()
                        .mapToDouble(ratio()::of))
                .median();
    }

    /** The array's SNR pools the channels as they are, so a few loud stations can set the event's size for all. */
    private void warnIfUneven(List<SnrWindows.Level> levels, Layout layout, StepContext context) {
        double excessDb = 20 * Math.log10(medianStation(levels, layout, context.stations()) / ratio().of(levels));
        if (excessDb > MISLEADING_DB) {
            ChannelId loudest =
                    layout.id(Collections.max(levels, Comparator.comparingDouble(SnrWindows.Level::noisePower))
                            .channel());
            context.warn("The array's SNR is as asked, but the median station's is " + Math.round(excessDb)
                    + " dB higher, since a few loud stations dominate the array's noise. The loudest is " + loudest
                    + ". With snr-of=median-station, the median station has the SNR that is asked for.");
        }
    }

    /** Drift and microseisms count as noise, although any band-pass parts them from the event. */
    private void warnIfOutOfBand(SnrWindows windows, Recording noise, StepContext context) {
        double inBand = achieved(
                windows.inWaveletBand().measure(windows.waves().recording(), noise),
                noise.layout(),
                context.stations());
        double excessDb = 20 * Math.log10(inBand / snr.orElseThrow());
        if (excessDb > MISLEADING_DB) {
            context.warn("Most of the noise lies outside the event's band, so a band-pass raises its SNR by "
                    + Math.round(excessDb) + " dB. With snr-band=wavelet, the SNR is set within that band.");
        }
    }
}
