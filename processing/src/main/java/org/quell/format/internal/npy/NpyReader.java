package org.quell.format.internal.npy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quell.format.internal.io.FileBytes;
import org.quell.format.internal.io.IndexJob;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Segment;
import org.quell.format.internal.io.StridedSamples;
import org.quell.format.internal.io.WaveformReader;
import org.quell.format.internal.records.ReceiverPlaces;
import org.quell.recording.Channel;
import org.quell.recording.Sampling;

/** Indexes a NumPy array of one or two axes, with Quell's description of it if there is one. */
public final class NpyReader implements WaveformReader {
    private static final int MOST_CHANNELS = 100_000;

    @Override
    public String name() {
        return ".npy";
    }

    @Override
    public boolean recognises(ByteBuffer head) {
        int length = NpyHeader.MAGIC.length();
        return head.limit() >= length
                && head.slice(0, length).equals(StandardCharsets.ISO_8859_1.encode(NpyHeader.MAGIC));
    }

    @Override
    public List<Segment> index(FileBytes bytes, IndexJob job) throws IOException {
        job.advance(bytes.file().sizeBytes());
        try {
            return segments(NpyHeader.read(bytes), bytes.file(), job);
        } catch (IllegalArgumentException refusal) {
            job.omit(String.valueOf(refusal.getMessage()));
            return List.of();
        }
    }

    private static List<Segment> segments(NpyHeader header, InputFile file, IndexJob job) {
        long rows = header.shape().size() == 1 ? 1 : header.shape().get(0);
        long columns = header.shape().get(header.shape().size() - 1);
        long held = (file.sizeBytes() - header.dataOffset()) / header.sampleBytes();
        NpyHeader.require(
                !Segment.absurd((double) rows * columns, held),
                "its header claims " + rows + " × " + columns + " samples, and it holds " + held);
        NpyHeader.require(rows > 0 && columns > 0, "it holds no samples");
        Optional<ArrayDescription> described = description(file, rows, columns, job);
        boolean timeFirst = described.isEmpty() && rows > columns;
        long channels = timeFirst ? columns : rows;
        long samples = timeFirst ? rows : columns;
        NpyHeader.require(
                channels <= MOST_CHANNELS, "it has " + channels + " channels, and the limit is " + MOST_CHANNELS);
        double rateHz = described.map(about -> about.sampling().rateHz()).orElseGet(job::givenRateHz);
        NpyHeader.require(!Double.isNaN(rateHz), "it states no sampling rate");
        Sampling sampling = described.map(ArrayDescription::sampling).orElseGet(() -> new Sampling(0, rateHz));
        NpyHeader.require(
                Segment.plausible(sampling.startNanos() / 1e9, rateHz, samples),
                "its rate or its start cannot be used");
        if (timeFirst && channels > 1) {
            job.omit("its first axis is the longer, so it is read as " + samples + " samples of " + channels
                    + " channels");
        }
        if (held < rows * columns) {
            job.omit("it ends after " + held + " of the " + rows * columns + " samples in its header");
        }
        boolean interleaved = timeFirst != header.fortranOrder();
        List<Segment> segments = new ArrayList<>();
        for (int channel = 0; channel < channels; channel++) {
            long first = interleaved ? channel : channel * samples;
            int step = interleaved ? (int) channels : 1;
            long count = Math.min(samples, Math.floorDiv(held - first + step - 1, step));
            if (count > 0) {
                int size = header.sampleBytes();
                segments.add(new Segment(
                        described.isPresent()
                                ? described.get().channels().get(channel)
                                : Channel.inCounts(ReceiverPlaces.idInFile(file, channel, channels)),
                        sampling,
                        count,
                        1,
                        file,
                        new StridedSamples(
                                header.dataOffset() + first * size,
                                step * size,
                                size,
                                header.order(),
                                header.values())));
            }
        }
        return segments;
    }

    private static Optional<ArrayDescription> description(InputFile file, long rows, long columns, IndexJob job) {
        Optional<Path> path = ArrayDescription.beside(file.path());
        Optional<ArrayDescription> described = path.flatMap(ArrayDescription::read);
        if (described.isEmpty()) {
            job.mark(IndexJob.Trait.BARE);
            job.mark(IndexJob.Trait.UNDATED);
            return described;
        }
        ArrayDescription about = described.get();
        job.mark(IndexJob.Trait.EXPORT);
        NpyHeader.require(
                about.channels().size() == rows,
                "it has " + rows + " rows, but " + path.orElseThrow().getFileName() + " names "
                        + about.channels().size() + " channels; correct or remove that file");
        if (about.samples() != columns) {
            job.omit("it has " + columns + " samples a channel and its description says " + about.samples()
                    + ", so the start and the rate there may be out of date");
        }
        job.dependOn(path.orElseThrow());
        if (about.synthetic()) {
            job.mark(IndexJob.Trait.SYNTHETIC);
        }
        return described;
    }
}
