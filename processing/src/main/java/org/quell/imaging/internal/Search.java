package org.quell.imaging.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.statistics.internal.Quantiles;
import org.quell.step.Band;
import org.quell.step.Noise;
import org.quell.step.StepContext;
import org.quell.whitening.MatchedFilter;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * How events are looked for.
 *
 * @param grid empty for one that is fitted to the array
 * @param filter what the stack {@code matched} applies first, and is present just for that
 */
public record Search(VelocityModel velocity, Optional<Grid> grid, Stack stack, Optional<MatchedFilter> filter) {
    /** An offset of this many standard deviations swamps any event in a stack. */
    private static final double OFFSET_LIMIT = 3;

    private static final int OFFSET_SAMPLES = 1000;

    public Search {
        if (filter.isPresent() != (stack.kind() == Stack.Kind.MATCHED)) {
            throw new IllegalArgumentException("the stack matched, and no other, takes a noise and a wavelet");
        }
    }

    /** The filter of the stack {@code matched}, for data whose last band-pass has some band. */
    public static MatchedFilter matching(Noise noise, double waveletHz, Optional<Band> band) {
        return new MatchedFilter(noise, waveletHz, segmentSeconds(waveletHz), 0.001, band);
    }

    /** A spectral segment for events of some frequency. It must hold many periods, and what the array's moveout spreads them over. */
    public static double segmentSeconds(double peakHz) {
        return Math.max(1, Math.ceil(10 / peakHz));
    }

    /** A search that is set up on one recording. */
    public record Prepared(Spread spread, Grid grid, Stack stack, Recording input, Warnings warnings) {
        /** For images of the grid at some times its spacing. */
        public Stacker stacker(int coarseness) {
            return new Stacker(spread, grid.coarser(coarseness), stack, input.sampling());
        }

        /** One image, with a warning if the data need a filter first. */
        public Image image(int coarseness, Span origins, Progress progress) {
            return image(coarseness, origins, Optional.empty(), progress);
        }

        /** The same, of just the origin times whose first arrival falls in {@code arrivals}. */
        public Image image(int coarseness, Span origins, Optional<Span> arrivals, Progress progress) {
            if (stack.kind() != Stack.Kind.MATCHED
                    && isOffset(Span.ofLength(Math.max(0, origins.from()), OFFSET_SAMPLES))) {
                warnings.add("Offset or drift rules the samples, and so the image. Add a band-pass first.");
            }
            Image image = stacker(coarseness).image(input, origins, arrivals, progress);
            if (coarseness == 1) {
                Aliasing.warning(this, image).ifPresent(warnings::add);
            }
            return image;
        }

        /** The stack at one place, against origin time. */
        public Image at(Place place, Span origins, Optional<Span> arrivals) {
            IntFunction<Grid.Range> only = axis -> new Grid.Range(place.along(axis), place.along(axis), 1);
            return new Stacker(spread, new Grid(only.apply(0), only.apply(1), only.apply(2)), stack, input.sampling())
                    .image(input, origins, arrivals, Progress.NONE);
        }

        /** The unit of the image, or "". */
        public String unit() {
            List<String> units = spread.taps().stream()
                    .map(tap -> input.layout()
                            .channels()
                            .get(input.layout().indexOf(tap.id()))
                            .unit())
                    .distinct()
                    .toList();
            return stack.kind().unit(units.size() == 1 ? units.get(0) : "mixed");
        }

        private boolean isOffset(Span span) {
            return spread.taps().stream().anyMatch(tap -> {
                float[] samples = input.read(input.layout().indexOf(tap.id()), span);
                Quantiles levels = Quantiles.of(samples.length, i -> samples[i]);
                double deviation = (levels.at(0.84) - levels.at(0.16)) / 2;
                return deviation > 0 && Math.abs(levels.median()) > OFFSET_LIMIT * deviation;
            });
        }
    }

    /**
     * Chooses the channels and fits the filter.
     *
     * @param cache a scope of the input's own
     */
    public Prepared on(
            Recording input,
            Predicate<ChannelId> wanted,
            Stations stations,
            Cache cache,
            Progress progress,
            Warnings warnings) {
        Spread spread = Spread.of(input.layout(), wanted, stations, velocity, warnings::add);
        Recording filtered = input;
        if (filter.isPresent()) {
            Fit fit = cache.get(
                    filter.get(), () -> fit(filter.get(), input, cache.scope(filter.get()), progress), Fit::bytes);
            fit.warnings.list().forEach(warnings::add);
            filtered = fit.output;
        }
        return new Prepared(spread, grid.orElseGet(spread::fittedGrid), stack, filtered, warnings);
    }

    private record Fit(Recording output, Warnings warnings, long bytes) {}

    private static Fit fit(MatchedFilter filter, Recording input, Cache cache, Progress progress) {
        Warnings warnings = new Warnings();
        StepContext context = new StepContext(cache, Stations.NONE, progress, warnings);
        filter.plan(input.layout());
        return new Fit(filter.apply(input, context), warnings, context.heldBytes());
    }
}
