package org.quell.format.internal.miniseed;

import edu.iris.dmc.seedcodec.B1000Types;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Segment;
import org.quell.format.internal.io.WaveformReader;
import org.quell.internal.cache.DiskCache;
import org.quell.internal.cache.DurableKey;
import org.quell.work.Cancellation;

/** Indexes the data records of a miniSEED 2, miniSEED 3 or full SEED file. */
public final class MiniSeedReader implements WaveformReader {
    private static final int WINDOW_BYTES = 256 << 10;

    /** A smaller file is scanned as soon as its index would be found. */
    private static final int SMALLEST_KEPT_BYTES = 1 << 20;

    @Override
    public String name() {
        return "miniSEED";
    }

    @Override
    public boolean recognises(ByteBuffer head) {
        // The first record may be blank or damaged.
        for (int at = 0; at < head.limit(); at++) {
            boolean third = Seed3Header.begins(head, at);
            if (third && at == 0) {
                return true;
            }
            RecordHeader header = third || at % 128 == 0 ? RecordHeader.parse(head, at) : null;
            if (header != null && (!third || header.label().toString().contains("FDSN:"))) {
                return true;
            }
        }
        // A full SEED volume begins with its blockette 5, 8 or 10.
        return RecordHeader.numbered(head, 0, "V") && head.limit() > 8 && head.get(7) == ' ' && head.get(8) == '0';
    }

    @Override
    public List<Segment> index(FileBytes bytes, IndexJob job) throws IOException {
        InputFile file = bytes.file();
        DiskCache disk = DiskCache.shared();
        Optional<DurableKey> key =
                file.sizeBytes() < SMALLEST_KEPT_BYTES || file.copy().isPresent()
                        ? Optional.empty()
                        : disk.key(List.of(FileIndex.class, file.path(), file.sizeBytes(), file.modified()));
        Optional<FileIndex> kept = key.flatMap(present -> disk.read(present, FileIndex::unpack));
        if (kept.isPresent()) {
            job.advance(file.sizeBytes());
            return kept.get().deliver(file, job);
        }
        FileIndex index = scan(bytes, job);
        key.ifPresent(present -> disk.write(present, index::pack));
        return index.deliver(file, job);
    }

    private static FileIndex scan(FileBytes bytes, IndexJob job) throws IOException {
        Scan scan = new Scan(bytes.file());
        long size = bytes.file().sizeBytes();
        for (long offset = 0; offset < size; ) {
            Cancellation.check();
            ByteBuffer window = bytes.read(offset, Math.max(WINDOW_BYTES, scan.wantedBytes));
            scan.wantedBytes = 0;
            int end = window.limit() - (offset + window.limit() < size ? RecordHeader.LOOKAHEAD_BYTES : 0);
            int at = 0;
            while (at < end && scan.wantedBytes == 0) {
                at += scan.step(window, at, offset + at);
            }
            job.advance(Math.min(at, size - offset));
            offset += at;
        }
        return scan.finish();
    }

    private static final class Scan {
        private final InputFile file;

        private final Map<RecordHeader.Label, RecordRuns> latest = new HashMap<>();
        private final List<RecordRuns> all = new ArrayList<>();
        private final SkippedRecords losses = new SkippedRecords();
        private @Nullable RecordHeader previous;
        /** How long the next window must be, if a record did not fit this one. */
        private int wantedBytes;
        /** False headers may each claim megabytes, and checking them all would take for ever. */
        private long checkableBytes;
        /** The end of the last record that failed its check, whose bytes are reported with it. */
        private long reportedTo;

        private long lostFrom = -1;
        private boolean harmless;

        private boolean export;

        Scan(InputFile file) {
            this.file = file;
            checkableBytes = 4 * file.sizeBytes() + (64 << 20);
        }

        /** Takes what begins at an index, and returns its length. */
        int step(ByteBuffer window, int at, long offset) {
            RecordHeader header = RecordHeader.parse(window, at);
            boolean third = header != null && header.label() instanceof Seed3Header.SourceId;
            if (header == null || (third ? checkableBytes < 0 : swallowsNext(header, window, at))) {
                if (lostFrom < 0) {
                    lostFrom = offset;
                    // A full SEED volume's control headers and a logger's blank records are no damage.
                    harmless = RecordHeader.numbered(window, at, "VAST ");
                }
                return 1;
            }
            int length = header.lengthBytes();
            boolean whole = offset + length <= file.sizeBytes();
            if (third && whole && at + length > window.limit()) {
                wantedBytes = length + RecordHeader.LOOKAHEAD_BYTES;
                return 0;
            }
            found(header, offset);
            if (!whole || (third && !Seed3Header.intact(window, at, length))) {
                losses.record(header, whole ? "with a wrong CRC" : "cut short by the end of the file");
                checkableBytes -= whole ? length : 0;
                reportedTo = offset + length;
                // Its length may be what is damaged, so the next record is looked for inside it.
                return Seed3Header.FIXED_BYTES;
            }
            if (previous == null
                    && (third ? Seed3Header.isExport(window, at, header) : Seed2Packer.isExport(window, at))) {
                export = true;
            }
            previous = header;
            reportedTo = 0;
            take(header, offset);
            return length;
        }

        FileIndex finish() {
            found(null, file.sizeBytes());
            List<String> omissions = losses.phrases();
            all.forEach(RecordRuns::finish);
            return new FileIndex(
                    all,
                    all.isEmpty() && omissions.isEmpty()
                            ? List.of("its records have headers but no samples")
                            : omissions,
                    export);
        }

        /** Whether a record's length is damaged, so that it would hide the records after it. */
        private boolean swallowsNext(RecordHeader header, ByteBuffer window, int at) {
            if (previous != null && header.lengthBytes() == previous.lengthBytes()) {
                return false;
            }
            for (int length = 128; length < Math.min(header.lengthBytes(), RecordHeader.LOOKAHEAD_BYTES); length *= 2) {
                RecordHeader inner = RecordHeader.parse(window, at + length);
                // A logger's reused buffer may leave an old header in the padding, but an older one.
                if (inner != null && inner.startNanos() > header.startNanos()) {
                    return true;
                }
            }
            return false;
        }

        private void found(@Nullable RecordHeader header, long offset) {
            long from = Math.max(lostFrom, reportedTo);
            if (lostFrom >= 0 && !harmless && offset > from) {
                losses.bytes(from, offset - from, previous, header);
            }
            lostFrom = -1;
        }

        private void take(RecordHeader header, long offset) {
            if (header.count() == 0) {
                return;
            }
            String fault = fault(header);
            if (fault != null) {
                losses.record(header, fault);
                return;
            }
            RecordRuns runs = latest.get(header.label());
            if (runs == null || !runs.continuesWith(header)) {
                runs = new RecordRuns(header);
                latest.put(header.label(), runs);
                all.add(runs);
            }
            runs.add(header, offset);
        }

        private static @Nullable String fault(RecordHeader header) {
            if (header.encoding() == B1000Types.ASCII) {
                return "of text";
            }
            if (!Payload.supports(header.encoding())) {
                return "in encoding " + header.encoding() + ", which Quell does not read";
            }
            if (!Segment.plausible(header.startNanos() / 1e9, header.rateHz(), header.count())) {
                return "with no usable sampling rate";
            }
            return Payload.fits(header) ? null : "with more samples than room for them";
        }
    }
}
