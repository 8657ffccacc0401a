package org.quell.format.internal.segy;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.records.StoredTrace;
import org.quell.format.internal.records.TraceWarnings;
import org.quell.work.Cancellation;

/** Steps from trace to trace. Where headers disagree about a trace's length, the file's own structure decides. */
final class TraceWalk {
    /** What indexing and joining take for a trace that is a channel of its own, with room to spare. */
    private static final int MEMORY_PER_TRACE_BYTES = 1500;

    private static final int WRAP = 0x10000;
    private static final int MOST_WRAPS = 1024;
    private static final int CONFIRMED = 2;

    private final FileBytes bytes;
    private final FileHeader file;
    private final TraceHeader first;
    private final long start;
    private final long size;
    private final long end;

    /** Takes each trace, counted from 1, with the place and number of the samples that the file really holds. */
    @FunctionalInterface
    interface Visitor {
        void visit(int trace, TraceHeader header, long offset, long samples);
    }

    TraceWalk(FileBytes bytes, TraceHeader first, long start) {
        this.bytes = bytes;
        this.first = first;
        this.start = start;
        file = first.file();
        size = bytes.file().sizeBytes();
        end = size - Math.max(0, file.trailers()) * TextHeader.BYTES;
    }

    /** Visits the traces, and returns false if the file is refused. */
    boolean run(Visitor visitor, TraceWarnings tally, Consumer<String> omissions, LongConsumer advanced)
            throws IOException {
        long usual = usualSamples();
        if (usual == 0 || StoredTrace.absurd(usual, file.format().samples(size - start - first.length()))) {
            omissions.accept(
                    usual == 0
                            ? "its headers state no number of samples"
                            : "its header claims " + usual + " samples a trace, and the whole file has " + size
                                    + " bytes");
            return false;
        }
        reportCounts(usual, omissions);
        long most = Math.min(Integer.MAX_VALUE - 1, Runtime.getRuntime().maxMemory() / MEMORY_PER_TRACE_BYTES);
        long at = start;
        int trace = 0;
        while (at < size) {
            Cancellation.check();
            if (atTrailer(at, trace)) {
                break;
            }
            TraceHeader header = TraceHeader.read(bytes, at, file).orElse(null);
            if (header == null) {
                omissions.accept("it ends in the header of trace " + (trace + 1));
                break;
            }
            if (++trace > most) {
                omissions.accept(
                        "it has more than the " + most + " traces that fit in memory; give Java more with -Xmx");
                return false;
            }
            long samples = samples(header, at, usual);
            long held = Math.min(samples, file.format().samples(size - at - header.length()));
            if (samples != header.samples()
                    && header.samples() != first.samples()
                    && header.intervalMicros() != first.intervalMicros()) {
                tally.add("left out %s, with a damaged header", trace);
            } else {
                if (held < samples) {
                    tally.add("it ends in %s, after " + held + " of " + samples + " samples", trace);
                }
                visitor.visit(trace, header, at + header.length(), held);
            }
            long next = after(header, at, samples);
            advanced.accept(Math.min(next, size) - at);
            at = next;
        }
        if (trace < file.traces()) {
            omissions.accept("it holds " + trace + " of the " + file.traces() + " traces that its header states");
        }
        return true;
    }

    /** How well a number of samples explains the file: by the header that follows, and by the file's size. */
    int evidence(long samples) throws IOException {
        long next = after(first, start, samples);
        return samples == 0 ? -1 : (landsWell(next) ? CONFIRMED : 0) + ((end - start) % (next - start) == 0 ? 1 : 0);
    }

    private long usualSamples() throws IOException {
        int forFile = evidence(file.samples());
        int forTrace = evidence(first.samples());
        // With nothing else to go by, an absurd count in one header gives way to the other's.
        boolean absurd = first.samples() > 0
                && forFile == 0
                && after(first, start, file.samples()) > size
                && after(first, start, first.samples()) <= size;
        long best = forTrace > forFile || absurd ? first.samples() : file.samples();
        int evidence = Math.max(forFile, forTrace);
        if (evidence >= CONFIRMED || (evidence > 0 && first.samples() == 0)) {
            return best;
        }
        // Some writers let a count above 65,535 overflow its 16 bits.
        for (long wraps = 1; wraps <= MOST_WRAPS; wraps++) {
            long samples = best % WRAP + wraps * WRAP;
            if (after(first, start, samples) <= size && evidence(samples) > CONFIRMED) {
                return samples;
            }
        }
        return best;
    }

    private void reportCounts(long usual, Consumer<String> omissions) {
        boolean fileWrong = file.samples() != 0 && file.samples() != usual;
        boolean traceWrong = first.samples() != 0 && first.samples() != usual && usual < WRAP;
        if (fileWrong || traceWrong) {
            omissions.accept(
                    "its binary header states " + file.samples() + " samples a trace and its first trace header "
                            + first.samples() + "; " + usual + " fit the file and are used");
        }
    }

    private long samples(TraceHeader header, long at, long usual) throws IOException {
        long own = header.samples();
        if (own == 0 || own == usual || own == first.samples()) {
            return usual;
        }
        long likelier = file.fixedLength() ? usual : own;
        long other = file.fixedLength() ? own : usual;
        if (landsWell(after(header, at, likelier))) {
            return likelier;
        }
        if (landsWell(after(header, at, other))) {
            return other;
        }
        // Among damaged neighbours, only the interval shows whether this header can be trusted.
        return header.intervalMicros() == first.intervalMicros() || (end - at) % (after(header, at, usual) - at) != 0
                ? likelier
                : usual;
    }

    private long after(TraceHeader header, long at, long samples) {
        return at + header.length() + file.format().bytes(samples);
    }

    private boolean landsWell(long at) throws IOException {
        return at == end
                || (at < size
                        && TraceHeader.read(bytes, at, file)
                                .filter(first::resembles)
                                .isPresent());
    }

    private boolean atTrailer(long at, int passed) throws IOException {
        return file.trailers() != 0
                && (at == end
                        || (passed > 0 && passed == file.traces())
                        || TextHeader.isText(bytes.read(at, TraceHeader.BYTES)));
    }
}
