package org.quell.format.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Segment;
import org.quell.internal.files.FileErrors;
import org.quell.kernel.internal.Finite;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.Contents;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.work.Cancellation;
import org.quell.work.Warnings;

/** Contiguous samples of one channel, from any number of files. */
public final class Trace {
    /** More than this share is no clock's error, but rounded time stamps in a short trace. */
    private static final double MOST_DRIFT = 1e-3;

    private final Segment first;
    private final List<Part> parts;

    /** The samples {@code span} of a trace are those of a segment after its first {@code skipped}. */
    record Part(Span span, Segment segment, long skipped) {}

    /** The parts must follow one another from sample 0, where nothing is skipped. */
    Trace(List<Part> parts) {
        this.parts = List.copyOf(parts);
        first = parts.get(0).segment();
    }

    public Channel channel() {
        return first.channel();
    }

    public Sampling sampling() {
        return first.sampling();
    }

    public long count() {
        return parts.get(parts.size() - 1).span().to();
    }

    Optional<HeaderPlace> place() {
        return first.place();
    }

    /** Its line in a summary. */
    public Contents.Stretch stretch(boolean used, String note) {
        return new Contents.Stretch(channel().id(), sampling(), count(), used, note);
    }

    Stream<Path> files() {
        return parts.stream().map(part -> part.segment().file().path());
    }

    /** The rate that the first and last time stamps imply, if jitter cannot explain how it differs from the stated one. */
    double clockRateHz() {
        Part last = parts.get(parts.size() - 1);
        Segment segment = last.segment();
        double seconds = sampling().offsetSeconds(segment.sampling().startNanos())
                + (segment.count() + segment.decoder().lateSamples())
                        / segment.sampling().rateHz();
        double statedHz = sampling().rateHz();
        double jitter = Segment.jitterSamples(statedHz, Math.max(precisionNanos(), segment.precisionNanos()));
        boolean drifts = Math.abs(seconds * statedHz - count()) > jitter
                && Math.abs(seconds * statedHz / count() - 1) < MOST_DRIFT;
        return drifts ? count() / seconds : statedHz;
    }

    /** The most, in samples, that a part's time stamp is from where a steady rate puts it. */
    double strayFrom(double rateHz) {
        return parts.stream()
                .mapToDouble(part -> Math.abs(
                        sampling().offsetSeconds(part.segment().sampling().timeNanos(part.skipped())) * rateHz
                                - part.span().from()))
                .max()
                .orElse(0);
    }

    long precisionNanos() {
        return first.precisionNanos();
    }

    /** Some samples, counted from the trace's start, with NaN where they are damaged or not finite. */
    public float[] read(Span span, Warnings warnings) {
        float[] samples = Block.gap(span.size());
        read(span, samples, 0, warnings);
        return samples;
    }

    void read(Span span, float[] into, int at, Warnings warnings) {
        int index = firstEndingAfter(parts, Part::span, span.from());
        while (index < parts.size() && parts.get(index).span().overlaps(span)) {
            Cancellation.check();
            InputFile file = parts.get(index).segment().file();
            try (FileBytes bytes = FileBytes.open(file)) {
                do {
                    Part part = parts.get(index++);
                    Span wanted = part.span().intersect(span);
                    Span inSegment =
                            Span.ofLength(wanted.from() - part.span().from() + part.skipped(), wanted.length());
                    part.segment()
                            .decoder()
                            .decode(bytes, inSegment, into, at + (int) (wanted.from() - span.from()), warnings);
                } while (index < parts.size()
                        && parts.get(index).span().overlaps(span)
                        && parts.get(index).segment().file().equals(file));
            } catch (IOException cause) {
                throw FileErrors.reading(file.path(), cause);
            }
        }
        if (!Finite.surely(into, at, at + span.size())) {
            blankInfinities(into, at, at + span.size());
        }
    }

    /** The index of the first of some sorted, separate spans that ends after a sample. */
    static <T> int firstEndingAfter(List<T> items, Function<T, Span> span, long sample) {
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (span.apply(items.get(middle)).to() > sample) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static void blankInfinities(float[] samples, int from, int to) {
        for (int i = from; i < to; i++) {
            if (Math.abs(samples[i]) == Float.POSITIVE_INFINITY) {
                samples[i] = Float.NaN;
            }
        }
    }
}
