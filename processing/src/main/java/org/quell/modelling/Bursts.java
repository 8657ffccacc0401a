package org.quell.modelling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quell.recording.Span;
import org.quell.work.Parallel;
import org.quell.work.Progress;

/**
 * The LPF of ICOVA-LPF: each recorded burst as an autoregressive filter on each channel, driven by white noise under the
 * burst's envelope. The schedule's ranges take the bursts in turn, each stretched to its range.
 *
 * @param coefficients channels × bursts × order: x[t] is the sum of a[k]·x[t − 1 − k], and the drive
 * @param envelopes channels × bursts × points: the rms at evenly spaced times
 */
record Bursts(Table coefficients, Table envelopes) implements RandomProcess {
    static final String KIND = "bursts";
    private static final int ORDER = 48;
    private static final int POINTS = 64;
    private static final int RESPONSE_TAPS = 2048;
    private static final int MOST_BURSTS = 256;

    /** A little white noise keeps the filter stable, and its response short, where the burst has no energy. */
    private static final double RIDGE = 1e-6;

    Bursts {
        coefficients.require(coefficients.length(0), 3);
        if (envelopes.require(coefficients.length(0), 3).length(1) != coefficients.length(1)) {
            throw new IllegalArgumentException("the filters and the envelopes are of different numbers of bursts");
        }
    }

    /** Fits each span of the noise as one burst. */
    static Bursts fit(Learning noise, Progress progress) {
        List<Span> spans = noise.spans().stream().limit(MOST_BURSTS).toList();
        float[][] filters = new float[noise.channels()][spans.size() * ORDER];
        float[][] envelopes = new float[noise.channels()][spans.size() * POINTS];
        for (int index = 0; index < spans.size(); index++) {
            progress.report("Fitting the model", index / (double) spans.size());
            Learning.requireMemory(
                    "noise",
                    (double) Float.BYTES * noise.channels() * spans.get(index).length());
            float[][] rows = noise.read(spans.get(index));
            int burst = index;
            Parallel.forEach(rows.length, channel -> {
                System.arraycopy(autoregression(rows[channel]), 0, filters[channel], burst * ORDER, ORDER);
                System.arraycopy(envelope(rows[channel]), 0, envelopes[channel], burst * POINTS, POINTS);
            });
        }
        return new Bursts(new Table(filters, spans.size(), ORDER), new Table(envelopes, spans.size(), POINTS));
    }

    /** The autocorrelation method, by Levinson and Durbin's recursion. */
    static float[] autoregression(float[] samples) {
        double[] lags = new double[ORDER + 1];
        for (int lag = 0; lag <= ORDER; lag++) {
            for (int i = lag; i < samples.length; i++) {
                lags[lag] += (double) samples[i] * samples[i - lag];
            }
        }
        double[] filter = new double[ORDER];
        double error = lags[0] * (1 + RIDGE);
        for (int order = 0; order < ORDER && error > 0; order++) {
            double reflection = lags[order + 1];
            for (int k = 0; k < order; k++) {
                reflection -= filter[k] * lags[order - k];
            }
            reflection /= error;
            double[] before = filter.clone();
            for (int k = 0; k < order; k++) {
                filter[k] -= reflection * before[order - 1 - k];
            }
            filter[order] = reflection;
            error *= 1 - reflection * reflection;
        }
        float[] rounded = new float[ORDER];
        IntStream.range(0, ORDER).forEach(k -> rounded[k] = (float) filter[k]);
        return rounded;
    }

    private static float[] envelope(float[] samples) {
        float[] envelope = new float[POINTS];
        for (int point = 0; point < POINTS; point++) {
            int from = (int) ((long) point * samples.length / POINTS);
            int to = Math.max(from + 1, (int) ((point + 1L) * samples.length / POINTS));
            envelope[point] = (float) Math.sqrt(IntStream.range(from, to)
                    .mapToDouble(i -> (double) samples[i] * samples[i])
                    .average()
                    .orElseThrow());
        }
        return envelope;
    }

    @Override
    public int channels() {
        return coefficients.length(0);
    }

    @Override
    public float[][] draw(Draw draw) {
        float[][] rows = new float[channels()][draw.span().size()];
        int points = envelopes.length(2);
        for (Schedule.Occurrence occurrence : draw.occurrences(draw.span())) {
            int burst = occurrence.index() % coefficients.length(1);
            Span whole = occurrence.span();
            Span part = whole.intersect(draw.span());
            Parallel.forEach(channels(), channel -> {
                float[] noise =
                        Convolution.noise(draw.white(channel), part, response(channel, burst), 0, RESPONSE_TAPS);
                float[] envelope = envelopes.row(channel);
                for (int i = 0; i < noise.length; i++) {
                    double place = Math.max(
                            0,
                            Math.min(
                                    points - 1,
                                    (part.from() + i - whole.from() + 0.5) * points / whole.length() - 0.5));
                    double below = envelope[burst * points + (int) place];
                    double above = envelope[burst * points + (int) Math.ceil(place)];
                    // Power is interpolated, which keeps the burst's energy.
                    double level =
                            Math.sqrt(below * below + (place - Math.floor(place)) * (above * above - below * below));
                    rows[channel][(int) (part.from() - draw.span().from()) + i] = (float) (level * noise[i]);
                }
            });
        }
        return rows;
    }

    /** The filter's impulse response, scaled to unit energy. */
    private float[] response(int channel, int burst) {
        int order = coefficients.length(2);
        double[] response = new double[RESPONSE_TAPS];
        response[0] = 1;
        for (int t = 1; t < RESPONSE_TAPS; t++) {
            for (int k = 0; k < Math.min(order, t); k++) {
                response[t] += coefficients.row(channel)[burst * order + k] * response[t - 1 - k];
            }
        }
        double norm =
                Math.sqrt(Arrays.stream(response).map(value -> value * value).sum());
        float[] scaled = new float[RESPONSE_TAPS];
        IntStream.range(0, RESPONSE_TAPS)
                .forEach(t -> scaled[t] = Double.isFinite(norm) ? (float) (response[t] / norm) : 0);
        return scaled;
    }

    @Override
    public String description() {
        return coefficients.length(1) + " autoregressive burst" + (coefficients.length(1) == 1 ? "" : "s");
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, Integer> settings() {
        return Map.of();
    }

    @Override
    public Map<String, Table> tables() {
        return Map.of("coefficients", coefficients, "envelopes", envelopes);
    }
}
