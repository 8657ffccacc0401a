package org.quell.noise.internal.screening;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quell.recording.Span;
import org.quell.statistics.internal.MannWhitney;
import org.quell.work.Parallel;

/** The samples of some patches, each channel's on its own scale, for the Mann–Whitney test of a patch against them. */
final class PatchPool {
    private final List<PatchNorm.Spread> scales;
    private final Set<Span> members;
    private final MannWhitney pool;

    PatchPool(int channels, List<PatchFeatures.Measured> patches) {
        scales = Parallel.map(
                channels,
                row -> PatchNorm.Spread.of(patches.stream()
                        .flatMapToDouble(patch -> doubles(patch.points()[row]))
                        .toArray()));
        members = patches.stream().map(PatchFeatures.Measured::span).collect(Collectors.toSet());
        pool = new MannWhitney(patches.stream().flatMapToDouble(this::scaled));
    }

    /** The two-sided p-value against the other patches, by the normal approximation; NaN if there are none. */
    double p(PatchFeatures.Measured patch) {
        return pool.p(scaled(patch).toArray(), members.contains(patch.span()));
    }

    private DoubleStream scaled(PatchFeatures.Measured patch) {
        return IntStream.range(0, scales.size())
                .boxed()
                .flatMapToDouble(row -> doubles(patch.points()[row])
                        .map(value -> (value - scales.get(row).median())
                                / scales.get(row).deviation()))
                .filter(Double::isFinite);
    }

    private static DoubleStream doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]);
    }
}
