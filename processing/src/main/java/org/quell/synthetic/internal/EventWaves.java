package org.quell.synthetic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.recording.Block;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.step.ParameterException;

/** An event's far-field P and S waves on each channel: straight rays, spherical spreading and no free surface. */
public final class EventWaves {
    /** Radiation below this is the rounding of a sine on a nodal plane. */
    private static final double NODAL = 1e-12;

    private static final double NEAREST_METRES = 1e-3;

    private final Layout layout;
    private final Wavelet wavelet;
    private final List<List<Arrival>> arrivals;
    private final double amplitude;

    /** When a wave's peak reaches a channel, and its signed size there against the largest on any. */
    private record Arrival(double seconds, double size) {}

    private EventWaves(Layout layout, Wavelet wavelet, List<List<Arrival>> arrivals, double amplitude) {
        this.layout = layout;
        this.wavelet = wavelet;
        this.arrivals = arrivals;
        this.amplitude = amplitude;
    }

    /**
     * The waves with an {@link #amplitude} of one.
     *
     * @throws ParameterException if the event lies on a station, or moves no channel
     */
    public static EventWaves of(Receivers receivers, PointEvent event) {
        List<List<Arrival>> raw = IntStream.range(0, receivers.layout().channelCount())
                .mapToObj(channel -> receivers
                        .get(channel)
                        .map(receiver -> arrivals(event, receiver))
                        .orElse(List.of()))
                .toList();
        double largest = raw.stream()
                .flatMap(List::stream)
                .mapToDouble(arrival -> Math.abs(arrival.size))
                .max()
                .orElse(0);
        if (!(largest > 0)) {
            throw new ParameterException(
                    "",
                    "the event moves no channel: each lies on a nodal plane, or points across the motion. Move the event");
        }
        List<List<Arrival>> scaled = raw.stream()
                .map(own -> own.stream()
                        .map(arrival -> new Arrival(arrival.seconds, arrival.size / largest))
                        .toList())
                .toList();
        return new EventWaves(receivers.layout(), event.wavelet(), scaled, 1);
    }

    public Layout layout() {
        return layout;
    }

    public Wavelet wavelet() {
        return wavelet;
    }

    /** The peak of the largest arrival on any channel, in the recording's unit. */
    public double amplitude() {
        return amplitude;
    }

    public EventWaves withAmplitude(double changed) {
        return new EventWaves(layout, wavelet, arrivals, changed);
    }

    /** The same event some time later. */
    public EventWaves delayed(double seconds) {
        List<List<Arrival>> later = arrivals.stream()
                .map(own -> own.stream()
                        .map(arrival -> new Arrival(arrival.seconds + seconds, arrival.size))
                        .toList())
                .toList();
        return new EventWaves(layout, wavelet, later, amplitude);
    }

    /** When the P wave's peak reaches the channels that have coordinates. */
    public DoubleSummaryStatistics arrivalsSeconds() {
        return IntStream.range(0, arrivals.size())
                .mapToDouble(this::arrivalSeconds)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** The same waves after steps that keep the start, but may change the rate, the channels or their gains. */
    public EventWaves on(Layout other) {
        List<List<Arrival>> moved = other.channels().stream()
                .map(channel -> {
                    int index = layout.indexOf(channel.id());
                    double scale = index < 0 ? 0 : layout.channels().get(index).gain() / channel.gain();
                    return index < 0
                            ? List.<Arrival>of()
                            : arrivals.get(index).stream()
                                    .map(arrival -> new Arrival(
                                            arrival.seconds, arrival.size * (Double.isFinite(scale) ? scale : 1)))
                                    .toList();
                })
                .toList();
        return new EventWaves(other, wavelet, moved, amplitude);
    }

    /** When the P wave's peak reaches a channel, from the recording's start; NaN for one with no coordinates. */
    public double arrivalSeconds(int channel) {
        return arrivals.get(channel).isEmpty()
                ? Double.NaN
                : arrivals.get(channel).get(0).seconds;
    }

    /** When the P wave begins on a channel; NaN for one with no coordinates. */
    public double firstBreakSeconds(int channel) {
        return arrivalSeconds(channel) - wavelet.leadSeconds();
    }

    /** The event alone, with zeros where it is not. */
    public Recording recording() {
        return new Sum(this, Optional.empty());
    }

    /** The event on top of a recording of the same layout, whose gaps stay gaps. */
    public Recording addedTo(Recording noise) {
        return new Sum(this, Optional.of(noise));
    }

    private static List<Arrival> arrivals(PointEvent event, Receivers.Receiver receiver) {
        Direction path = event.pathTo(receiver.station());
        double metres = path.length();
        if (metres < NEAREST_METRES) {
            throw new ParameterException(
                    "z", "the event lies on station " + receiver.station().name());
        }
        Direction ray = path.times(1 / metres);
        Direction motion = event.mechanism().radiate(ray);
        Direction along = ray.times(motion.dot(ray));
        double vp = event.pMetresPerSecond();
        List<Arrival> both = new ArrayList<>();
        both.add(new Arrival(event.originSeconds() + metres / vp, sensed(along, receiver) / metres));
        event.sMetresPerSecond()
                .ifPresent(vs -> both.add(new Arrival(
                        event.originSeconds() + metres / vs,
                        sensed(motion.plus(along.times(-1)), receiver) * StrictMath.pow(vp / vs, 3) / metres)));
        return both;
    }

    private static double sensed(Direction motion, Receivers.Receiver receiver) {
        double value = motion.dot(receiver.response());
        return Math.abs(value) < NODAL * receiver.response().length() ? 0 : value;
    }

    private void add(int channel, Span span, float[] row) {
        Sampling sampling = layout.sampling();
        double reach = wavelet.reachSeconds();
        double end = layout.durationSeconds();
        for (Arrival arrival : arrivals.get(channel)) {
            Span touched = new Span(
                            sampling.samples(Math.min(end, arrival.seconds - reach)),
                            sampling.samples(Math.min(end, arrival.seconds + reach)) + 1)
                    .intersect(span);
            for (long sample = touched.from(); sample < touched.to(); sample++) {
                int i = (int) (sample - span.from());
                double sum = row[i] + amplitude * arrival.size * wavelet.at(sampling.seconds(sample) - arrival.seconds);
                row[i] = (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, sum));
            }
        }
    }

    /** Each sample depends on its index alone, so it needs no tiles to be the same in every read. */
    private record Sum(EventWaves waves, Optional<Recording> noise) implements Recording {
        @Override
        public Layout layout() {
            return waves.layout;
        }

        @Override
        public List<Span> coverage(int channel) {
            return noise.map(under -> under.coverage(channel)).orElse(List.of(layout().span()));
        }

        @Override
        public Block read(int[] channels, Span span) {
            Block block =
                    noise.map(under -> under.read(channels, span)).orElseGet(() -> silence(channels.length, span));
            for (int row = 0; row < channels.length; row++) {
                waves.add(channels[row], span, block.row(row));
            }
            return block;
        }

        private Block silence(int count, Span span) {
            Span inside = span.intersect(layout().span());
            float[][] rows = new float[count][];
            for (int row = 0; row < count; row++) {
                rows[row] = Block.gap(span.size());
                if (!inside.isEmpty()) {
                    Arrays.fill(rows[row], (int) (inside.from() - span.from()), (int) (inside.to() - span.from()), 0);
                }
            }
            return new Block(span, rows);
        }
    }
}
