package org.quell.scoring.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quell.history.History;
import org.quell.imaging.internal.Image;
import org.quell.imaging.internal.Spread;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.Stacker;
import org.quell.imaging.internal.ground.Grid;
import org.quell.internal.Numbers;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.signal.internal.Interpolator;
import org.quell.step.ParameterException;
import org.quell.work.Progress;

/** Makes the {@link ImageGrid} of a history. */
public final class TestImaging {
    /** The paper's order. */
    private static final List<NoiseKind> COLUMNS = List.of(NoiseKind.WHITE, NoiseKind.ICOVA, NoiseKind.RECORDED);

    /** The usual SNRs, as multiples of the one at which the event's stack peaks as high as the recorded noise's. */
    private static final List<Double> CLEAR_TO_LOST = List.of(4.0, 1.4, 0.25);

    /** Nodes on each side of the source within the slice. Across it there are half as many, twice as far apart. */
    private static final int HALF_NODES = 24;

    /** The spacing against that of the scorecard's grid, so that the side lobes show. */
    private static final double WIDENING = 1.5;

    /** The image reaches this share of the way to the nearest station at most. */
    private static final double REACH_SHARE = 0.7;

    /** Delays are whole samples, so a small array's traces are interpolated until a wave takes this many to cross it. */
    private static final double CROSSING_SAMPLES = 24;

    private static final int MOST_UPSAMPLING = 16;
    private static final int CANDIDATE_TIMES = 15;

    private final Scoring scoring;
    private final Scene scene;
    private final History steps;
    private final int sliceAxis;
    private final Grid grid;

    /** The event in one noise, after the steps. At {@code unit} times its size it has an SNR of one. */
    private record Buried(TrialRunner.Fitted fitted, EventResponse response, double unit) {}

    /** A history with no band-pass gets the one that it is compared with, as the paper's images had. */
    public TestImaging(Scoring scoring) {
        this.scoring = scoring;
        scene = scoring.scene();
        steps = scoring.history().passBand().isPresent()
                ? scoring.history()
                : scoring.history().append(scene.bandPass());
        Spread spread = scene.spread();
        sliceAxis = spread.isString() || spread.lengthMetres(0) > 2 * spread.lengthMetres(1) ? 0 : 1;
        grid = new Grid(range(0), range(1), range(2));
    }

    /**
     * Images the event in each kind of noise. A model that cannot be fitted is left out, with a warning.
     *
     * @param given the array's SNRs; with none, three from a clear image to a lost one in the recorded noise
     */
    public ImageGrid images(List<Double> given, Progress progress) {
        List<TimeRange> learnt = Scoring.learnt(steps);
        progress.report("Choosing a time for the test event", 0);
        Trial trial = typicalTrial(scoring.slots(learnt, 1));
        Buried recorded = bury(scoring.read(), trial, progress.part(0.05, 0.15));
        List<Double> snrs = given.isEmpty() ? usualSnrs(recorded) : given;
        List<String> notes = new ArrayList<>(recorded.fitted.warnings());
        double wavelengths = scene.spread().apertureMetres() * scene.peakHz() / scene.vp();
        if (wavelengths < 1) {
            notes.add("The array is only " + Numbers.format(wavelengths, 2)
                    + " wavelengths wide, so it shows the event's direction at best, and not its distance.");
        }
        List<ImageGrid.Column> columns = new ArrayList<>();
        double share = 0.8 / COLUMNS.size();
        for (NoiseKind kind : COLUMNS) {
            double from = 0.2 + share * COLUMNS.indexOf(kind);
            Progress own = progress.part(from, from + share);
            if (kind == NoiseKind.RECORDED) {
                columns.add(column(kind, recorded, snrs, own));
                continue;
            }
            try {
                Recording noise = scoring.noise(kind, learnt, own.part(0, 0.5));
                columns.add(column(kind, bury(noise, trial, own.part(0.5, 0.7)), snrs, own.part(0.7, 1)));
            } catch (ParameterException | DataException refusal) {
                notes.add("The images in " + kind.title() + " are left out: " + refusal.getMessage());
            }
        }
        notes.addAll(scoring.warnings());
        return new ImageGrid(
                scoring.setting(NoiseKind.RECORDED),
                trial.originSeconds(),
                List.copyOf(snrs),
                sliceAxis,
                List.copyOf(columns),
                notes.stream().distinct().toList());
    }

    /** Of some evenly spread times, the one whose recorded noise has the median level. */
    private Trial typicalTrial(List<Span> slots) {
        int count = Math.min(CANDIDATE_TIMES, slots.size());
        List<Trial> trials = IntStream.range(0, count)
                .mapToObj(k -> Trial.at(
                        scene,
                        scoring.receivers(),
                        slots.get((int) ((k + 0.5) * slots.size() / count)),
                        scene.centre(),
                        0))
                .toList();
        return scoring.bench(scoring.read(), trials).baseline().stream()
                .sorted(Comparator.comparingDouble(EventResponse::windowNoisePower))
                .toList()
                .get(count / 2)
                .trial();
    }

    private Buried bury(Recording noise, Trial trial, Progress progress) {
        TrialRunner bench = scoring.bench(noise, List.of(trial));
        EventResponse plain = bench.baseline().get(0);
        TrialRunner.Fitted fitted = bench.fit(steps, progress);
        return new Buried(
                fitted,
                fitted.after(steps.size()).get(0),
                Math.sqrt(plain.windowNoisePower()) / plain.signalRms(channel -> true));
    }

    private List<Double> usualSnrs(Buried recorded) {
        EventResponse response = recorded.response;
        float[][] event = IntStream.range(0, response.layout().channelCount())
                .mapToObj(response::passed)
                .toArray(float[][]::new);
        Stacker squared = stacker(Stack.Kind.SQUARED, response);
        double equal = Math.sqrt(image(squared, response, response.mixed(0)).peak()
                        / image(squared, response, event).peak())
                / recorded.unit;
        if (!(equal > 0 && Double.isFinite(equal))) {
            throw new DataException("The noise or the test event is silent after these steps, so there is no image.");
        }
        return CLEAR_TO_LOST.stream()
                .map(factor -> Scene.rounded(factor * equal))
                .toList();
    }

    /** Scaling a response is exact only for linear steps. For others the event is buried again at each SNR. */
    private ImageGrid.Column column(NoiseKind kind, Buried event, List<Double> snrs, Progress progress) {
        EventResponse usual = event.response;
        Function<Double, EventResponse> buried = snr -> event.fitted
                .respondingAt(new double[] {EventResponse.decibels(snr * event.unit)}, Progress.NONE)
                .get(0);
        boolean linear = usual.departure(buried.apply(Collections.max(snrs))) < Scoring.LINEAR;
        Stacker stacker = stacker(scoring.plan().stack(), usual);
        List<Image> images = new ArrayList<>();
        for (double snr : snrs) {
            progress.report("Imaging in " + kind.title(), (double) images.size() / snrs.size());
            EventResponse response = linear ? usual : buried.apply(snr);
            images.add(image(stacker, response, response.mixed(snr * event.unit)));
        }
        return new ImageGrid.Column(kind, List.copyOf(images));
    }

    private Stacker stacker(Stack.Kind kind, EventResponse response) {
        return new Stacker(scene.spread(), grid, Detectors.stack(scene, kind), sampling(response));
    }

    private Sampling sampling(EventResponse response) {
        double rateHz = response.layout().sampling().rateHz();
        double crossing = rateHz * scene.spread().apertureMetres() / scene.vp();
        return new Sampling(0, rateHz * Math.min(MOST_UPSAMPLING, Math.ceil(CROSSING_SAMPLES / crossing)));
    }

    /** Every node searches the same window of first arrivals, so that the origin time's range does not limit the depth. */
    private Image image(Stacker stacker, EventResponse response, float[][] rows) {
        Layout layout = response.layout();
        Sampling sampling = sampling(response);
        double rateHz = layout.sampling().rateHz();
        float[][] fine = rows;
        if (sampling.rateHz() > rateHz) {
            Interpolator interpolator = new Interpolator(rateHz, sampling.rateHz());
            Span all = new Span(0, Interpolator.length(layout.length(), rateHz, sampling.rateHz()));
            fine = Arrays.stream(rows)
                    .map(row -> interpolator.resample(row, 0, 0, all))
                    .toArray(float[][]::new);
        }
        long window = sampling.samples(Detectors.windowSeconds(scene));
        long first = sampling.samples(
                response.origin() / rateHz + scene.travelSeconds(scene.centre()).getMin());
        Span arrivals = Span.ofLength(first - window / 2, window);
        DoubleSummaryStatistics travel = scene.spread().firstArrivalsSeconds(grid);
        return stacker.image(
                Recordings.of(layout.channels(), sampling, fine),
                arrivals.widen(sampling.samples(travel.getMax()), -sampling.samples(travel.getMin())),
                Optional.of(arrivals),
                Progress.NONE);
    }

    private Grid.Range range(int axis) {
        double nearestMetres = scene.travelSeconds(scene.centre()).getMin() * scene.vp();
        double step = Scene.rounded(Math.min(
                WIDENING * scene.grid().axes().get(axis).stepMetres(),
                Math.max(1, REACH_SHARE * nearestMetres) / HALF_NODES));
        double middle = scene.centre().along(axis);
        return new Grid.Range(
                middle - HALF_NODES * step, middle + HALF_NODES * step, axis == 1 - sliceAxis ? 2 * step : step);
    }
}
