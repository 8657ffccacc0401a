package org.quell.noise.internal.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.step.Band;
import org.quell.step.ParameterException;
import org.quell.work.Progress;

/**
 * Tells which patches of a noise are unlike the rest. A patch's distance is how many robust standard deviations its
 * furthest feature lies from the median, and the features are each channel's log powers in octave bands and its
 * kurtosis. What is usual is learnt from at most a thousand evenly spread patches, so memory is bounded.
 */
public final class Screening {
    /** Among fewer patches than this, none is called an outlier. */
    public static final int FEWEST_PATCHES = 5;

    /** A patch needs at least this many samples to be judged. */
    public static final int SHORTEST_SAMPLES = 4;

    private static final int MOST_LEARNT = 1000;

    /**
     * What was found of one patch.
     *
     * @param distance NaN if it has no samples
     * @param channel the index of the channel on which it is least usual
     * @param channelName what {@link #reason} calls that channel; empty if it names none
     * @param symptom why it is an outlier or has a gap, in words; otherwise empty
     * @param mannWhitneyP of its samples against the pooled others. It compares medians only, so it decides nothing
     */
    public record Finding(
            Span span,
            double distance,
            int channel,
            boolean outlier,
            boolean gap,
            String channelName,
            String symptom,
            double mannWhitneyP) {
        /** The symptom, after the channel that has it. */
        public String reason() {
            return channelName.isEmpty() ? symptom : channelName + ": " + symptom;
        }
    }

    /** The findings in the patches' order, and the distance beyond which a patch is an outlier. */
    public record Report(List<Finding> findings, double limit) {
        public Report {
            findings = List.copyOf(findings);
        }
    }

    private Screening() {}

    /** Cuts each span, from its start, into whole consecutive patches. */
    public static List<Span> tile(List<Span> spans, int patchSamples) {
        if (patchSamples < 1) {
            throw new ParameterException("patch", "it is shorter than a sample");
        }
        return Span.union(spans).stream()
                .flatMap(span -> LongStream.range(0, span.length() / patchSamples)
                        .mapToObj(k -> Span.ofLength(span.from() + k * patchSamples, patchSamples)))
                .toList();
    }

    /** The patches of some spans that are unlike the rest, in order. A gap alone does not make an outlier. */
    public static List<Span> outliers(
            Recording recording, int[] channels, List<Span> spans, int patchSamples, Progress progress) {
        List<Span> patches = tile(spans, patchSamples);
        List<Span> outliers = new ArrayList<>();
        if (patches.size() >= FEWEST_PATCHES && patchSamples >= SHORTEST_SAMPLES) {
            PatchFeatures features = new PatchFeatures(
                    recording, channels, patchSamples, 0, recording.sampling().nyquistHz());
            List<PatchFeatures.Measured> learnt = learn(features, patches, progress);
            PatchNorm norm = new PatchNorm(features, learnt);
            visit(features, patches, learnt, progress, patch -> {
                if (norm.distance(patch).furthest() > norm.limit()) {
                    outliers.add(patch.span());
                }
            });
        }
        return List.copyOf(outliers);
    }

    /** Judges sorted patches of one length, in a band. */
    public static Report screen(Recording recording, int[] channels, List<Span> patches, Band band, Progress progress) {
        if (patches.isEmpty()) {
            return new Report(List.of(), Double.NaN);
        }
        PatchFeatures features = features(recording, channels, patches, band);
        List<PatchFeatures.Measured> learnt = learn(features, patches, progress);
        PatchNorm norm = new PatchNorm(features, learnt);
        PatchPool pool = new PatchPool(channels.length, learnt);
        List<Finding> findings = new ArrayList<>();
        visit(features, patches, learnt, progress, patch -> {
            PatchNorm.Distance distance = norm.distance(patch);
            boolean outlier = patches.size() >= FEWEST_PATCHES && distance.furthest() > norm.limit();
            OptionalInt gap = norm.gapRow(patch);
            boolean empty = Double.isNaN(distance.furthest());
            int row = outlier ? distance.row() : gap.orElse(distance.row());
            String symptom =
                    outlier ? norm.symptom(patch, distance) : empty ? "no samples" : gap.isPresent() ? "a gap" : "";
            findings.add(new Finding(
                    patch.span(),
                    distance.furthest(),
                    features.channel(row),
                    outlier,
                    empty || gap.isPresent(),
                    outlier || (!empty && gap.isPresent()) ? features.name(row) : "",
                    symptom,
                    pool.p(patch)));
        });
        return new Report(findings, norm.limit());
    }

    /**
     * The candidates that resemble the picks in a band. Both are sorted patches of one length.
     *
     * @throws ParameterException if there are under {@link #FEWEST_PATCHES} picks
     */
    public static List<Span> alike(
            Recording recording,
            int[] channels,
            List<Span> picks,
            List<Span> candidates,
            Band band,
            Progress progress) {
        if (picks.size() < FEWEST_PATCHES) {
            throw new ParameterException("noise", "pick at least " + FEWEST_PATCHES + " realisations to compare with");
        }
        PatchFeatures features = features(
                recording,
                channels,
                Stream.concat(picks.stream(), candidates.stream()).toList(),
                band);
        PatchNorm norm = new PatchNorm(features, learn(features, picks, progress.part(0, 0.2)));
        List<Span> alike = new ArrayList<>();
        features.measure(candidates, progress.part(0.2, 1), patch -> {
            if (norm.resembles(patch)) {
                alike.add(patch.span());
            }
        });
        return List.copyOf(alike);
    }

    /** At most {@code most} of some patches, evenly spread. */
    public static List<Span> thin(List<Span> patches, int most) {
        int count = Math.min(patches.size(), most);
        return IntStream.range(0, count)
                .mapToObj(k -> patches.get((int) ((long) k * patches.size() / count)))
                .toList();
    }

    private static PatchFeatures features(Recording recording, int[] channels, List<Span> patches, Band band) {
        int length = patches.get(0).size();
        if (channels.length == 0 || patches.stream().anyMatch(patch -> patch.length() != length)) {
            throw new IllegalArgumentException("Screening needs a channel, and patches of one length");
        }
        return new PatchFeatures(recording, channels, length, band.lowHz(), band.highHz());
    }

    private static List<PatchFeatures.Measured> learn(PatchFeatures features, List<Span> patches, Progress progress) {
        List<PatchFeatures.Measured> learnt = new ArrayList<>();
        features.measure(thin(patches, MOST_LEARNT), progress.part(0, learningShare(patches)), learnt::add);
        return learnt;
    }

    private static void visit(
            PatchFeatures features,
            List<Span> patches,
            List<PatchFeatures.Measured> learnt,
            Progress progress,
            Consumer<PatchFeatures.Measured> each) {
        if (learnt.size() == patches.size()) {
            learnt.forEach(each);
        } else {
            features.measure(patches, progress.part(learningShare(patches), 1), each);
        }
    }

    private static double learningShare(List<Span> patches) {
        return patches.size() <= MOST_LEARNT ? 1 : 0.4;
    }
}
