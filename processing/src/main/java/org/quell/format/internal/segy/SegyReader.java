package org.quell.format.internal.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.Segment;
import org.quell.format.internal.io.WaveformReader;
import org.quell.format.internal.records.SampleFormat;

/** Reads SEG-Y revisions 0 to 2. */
public final class SegyReader implements WaveformReader {
    private static final int MOST_EXTENDED_TEXTS = Short.MAX_VALUE;
    private static final int MOST_NOTE_BYTES = 16 << 20;
    private static final int PAIRS_SWAPPED = 0x02010403;

    @Override
    public String name() {
        return "SEG-Y";
    }

    /** There is no magic number, so the less the file begins with text, the more its numbers must agree. */
    @Override
    public boolean recognises(ByteBuffer head) {
        if (head.limit() < FileHeader.BYTES) {
            return false;
        }
        FileHeader.ordered(head);
        // Text, in UTF-16 too, has no zero words.
        long zeroWords = IntStream.range(TextHeader.BYTES / 2, FileHeader.BYTES / 2)
                .filter(word -> head.getShort(2 * word) == 0)
                .count();
        if (zeroWords < 8) {
            return false;
        }
        ByteBuffer text = head.slice(0, TextHeader.BYTES);
        boolean known = FileHeader.FORMATS.containsKey(Field.FILE_FORMAT.of(head));
        long samples = Field.FILE_SAMPLES.unsigned(head);
        long interval = Field.FILE_INTERVAL.unsigned(head);
        if (TextHeader.isText(text)) {
            return known || TextHeader.decode(text).matches("(?s)C ?0?1 .{75,77}C ?0?2 .*");
        }
        ByteBuffer trace =
                head.slice(FileHeader.BYTES, head.limit() - FileHeader.BYTES).order(head.order());
        boolean agree = samples > 0
                && interval > 0
                && Field.SAMPLES.unsigned(trace) == samples
                && Field.INTERVAL.unsigned(trace) == interval;
        // Many writers fill the text's unused part, or all of it, with zeros.
        long strange = TextHeader.decode(text).chars().filter(c -> c == 0).count()
                - IntStream.range(0, TextHeader.BYTES)
                        .filter(at -> text.get(at) == 0)
                        .count();
        boolean stated = interval + Field.INTERVAL.unsigned(trace) + Field.FILE_EXACT_INTERVAL.real(head) > 0
                && samples + Field.SAMPLES.unsigned(trace) + Field.FILE_LONG_SAMPLES.unsigned(head) > 0;
        return known
                && Field.FILE_MEASUREMENT_SYSTEM.within(head, 0, 2)
                && zeroWords >= 100
                && (agree || (stated && strange <= 8 && zeroWords >= 160));
    }

    @Override
    public List<Segment> index(FileBytes bytes, IndexJob job) throws IOException {
        Consumer<String> omissions = job::omit;
        ByteBuffer head = FileHeader.ordered(ByteBuffer.allocate(FileHeader.BYTES)
                .put(bytes.read(0, FileHeader.BYTES))
                .flip());
        SampleFormat format = FileHeader.FORMATS.get(Field.FILE_FORMAT.of(head));
        if (format == null) {
            omissions.accept("its sample format code, " + Field.FILE_FORMAT.of(head) + ", is not one of SEG-Y's");
            return List.of();
        }
        if (Field.FILE_BYTE_ORDER.of(head) == PAIRS_SWAPPED
                || Field.FILE_BYTE_ORDER.of(head) == Integer.reverseBytes(PAIRS_SWAPPED)) {
            omissions.accept("its bytes are swapped in pairs, which Quell does not read");
            return List.of();
        }
        FileHeader header = FileHeader.of(head, format);
        long start = firstTrace(bytes, head, header);
        if (start > bytes.file().sizeBytes() || start < FileHeader.BYTES) {
            omissions.accept("its header claims more extended textual headers than it holds");
            return List.of();
        }
        job.advance(start);
        Optional<TextHeaderFields> notes = notes(bytes, head, start, omissions);
        notes.ifPresent(own -> job.mark(IndexJob.Trait.EXPORT));
        return TraceIndex.of(bytes, header, start, notes, job);
    }

    /** Where the traces begin, or -1 if the extended textual headers never end. */
    private static long firstTrace(FileBytes bytes, ByteBuffer head, FileHeader header) throws IOException {
        if (header.revision() == 2 && Field.FILE_FIRST_TRACE.of(head) >= FileHeader.BYTES) {
            return Field.FILE_FIRST_TRACE.of(head);
        }
        long texts = Field.FILE_EXTENDED_TEXTS.of(head);
        if (texts == 0 || texts < -1) {
            return FileHeader.BYTES;
        }
        // The count's bytes were free in revision 0, and some later files state headers that they do not have.
        TraceHeader there = TraceHeader.read(bytes, FileHeader.BYTES, header).orElse(null);
        if (there != null && !TextHeader.isText(there.bytes())) {
            int evidence = new TraceWalk(bytes, there, FileHeader.BYTES).evidence(header.samples());
            boolean fits =
                    FileHeader.BYTES + texts * TextHeader.BYTES < bytes.file().sizeBytes() && texts > 0;
            if ((evidence > 1 && there.samples() == header.samples()) || (header.revision() == 0 && !fits)) {
                return FileHeader.BYTES;
            }
        }
        if (texts > 0) {
            return FileHeader.BYTES + texts * TextHeader.BYTES;
        }
        for (long block = 0; block < MOST_EXTENDED_TEXTS; block++) {
            long at = FileHeader.BYTES + block * TextHeader.BYTES;
            String text = TextHeader.decode(bytes.read(at, TextHeader.BYTES));
            if (text.isEmpty()) {
                break;
            }
            if (text.replace(" ", "").toUpperCase(Locale.ROOT).contains("ENDTEXT))")) {
                return at + TextHeader.BYTES;
            }
        }
        return -1;
    }

    private static Optional<TextHeaderFields> notes(
            FileBytes bytes, ByteBuffer head, long start, Consumer<String> omissions) throws IOException {
        StringBuilder text = new StringBuilder(TextHeader.decode(head.slice(0, TextHeader.BYTES)));
        if (!TextHeaderFields.begins(text.toString())) {
            return Optional.empty();
        }
        for (long at = FileHeader.BYTES; at < Math.min(start, MOST_NOTE_BYTES); at += TextHeader.BYTES) {
            text.append(TextHeader.decode(bytes.read(at, TextHeader.BYTES)));
        }
        Optional<TextHeaderFields> notes = TextHeaderFields.parse(text.toString());
        if (notes.isEmpty()) {
            omissions.accept("the channel ids and the exact start in its textual header are damaged, and are ignored");
        }
        return notes;
    }
}
