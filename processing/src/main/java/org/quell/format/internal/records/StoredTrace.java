package org.quell.format.internal.records;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.Segment;
import org.quell.recording.Span;
import org.quell.work.Warnings;

/**
 * Where one trace's samples lie in a file. Segments with this decoder go through {@link Records#arrange}.
 *
 * @param named whether the file names the channel, rather than Quell numbering it
 * @param scale what the stored numbers are multiplied by
 */
public record StoredTrace(
        long offset, SampleFormat format, ByteOrder order, RecordKey stamp, boolean named, double scale)
        implements Segment.Decoder {
    private static final int PIECE_SAMPLES = FileBytes.LARGEST_READ_BYTES / Double.BYTES;

    /** Whether a header's count is so far beyond the file that it cannot just have been cut short. */
    public static boolean absurd(long claimedSamples, long heldSamples) {
        return claimedSamples > 0xFFFF && claimedSamples / 100 > heldSamples;
    }

    static StoredTrace of(Segment segment) {
        return (StoredTrace) segment.decoder();
    }

    StoredTrace scaled(double factor) {
        return new StoredTrace(offset, format, order, stamp, named, scale * factor);
    }

    @Override
    public void decode(FileBytes bytes, Span part, float[] into, int at, Warnings warnings) throws IOException {
        for (Span piece : part.split(PIECE_SAMPLES)) {
            int skipped = (int) (piece.from() % format.groupSamples());
            int length = (int) format.bytes(piece.length() + skipped);
            ByteBuffer stored = bytes.read(offset + format.bytes(piece.from() - skipped), length);
            if (stored.limit() < length) {
                throw FileBytes.changed();
            }
            format.decode(stored.order(order), skipped, into, at + (int) (piece.from() - part.from()), piece.size());
        }
        for (int i = at; scale != 1 && i < at + part.size(); i++) {
            into[i] = (float) (into[i] * scale);
        }
    }
}
