package org.quell.modelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.step.ParameterException;
import org.quell.work.Cache;

/** A model of an array's noise: the sum of its parts. */
public record NoiseModel(
        List<Channel> channels, Sampling sampling, Stations stations, List<Part> parts, Origin origin) {
    private static final int LONGEST_TILE_SAMPLES = 1 << 14;
    private static final int TILE_VALUES = 1 << 21;

    public NoiseModel {
        channels = List.copyOf(channels);
        parts = List.copyOf(parts);
        Set<ChannelId> ids = channels.stream().map(Channel::id).collect(Collectors.toSet());
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Part part : parts) {
            if (!ids.containsAll(part.channels()) || !names.add(part.name())) {
                throw new IllegalArgumentException(
                        "the part '" + part.name() + "' has another's name, or channels that the model lacks");
            }
        }
    }

    public NoiseModel withParts(List<Part> changed) {
        return new NoiseModel(channels, sampling, stations, changed, origin);
    }

    /**
     * This model with another's parts too, numbered where their names are taken.
     *
     * @throws DataException naming the difference, if the other's rate or channels do not fit this one's
     */
    public NoiseModel plus(NoiseModel other) {
        requireFits(new Layout(channels, sampling, 0), other.sampling, other.channels, "The model to add", "this one");
        List<Part> all = new ArrayList<>(parts);
        for (Part part : other.parts) {
            all.add(part.withName(Stream.iterate(1, number -> number + 1)
                    .map(number -> number == 1 ? part.name() : part.name() + " (" + number + ")")
                    .filter(name -> all.stream().noneMatch(taken -> taken.name().equalsIgnoreCase(name)))
                    .findFirst()
                    .orElseThrow()));
        }
        Origin both = new Origin(
                "composed",
                origin.source().equals(other.origin.source())
                        ? origin.source()
                        : origin.source() + " + " + other.origin.source(),
                origin.synthetic() || other.origin.synthetic(),
                origin.recipe(),
                origin.noise() + " + " + other.origin.noise(),
                Math.max(origin.seconds(), other.origin.seconds()));
        return new NoiseModel(channels, sampling, stations, all, both);
    }

    /**
     * Refuses a recording that this model cannot stand for.
     *
     * @throws DataException naming the rate, the channels or the unit that differ
     */
    public void requireFits(Layout target) {
        requireFits(
                new Layout(channels, sampling, 0), target.sampling(), target.channels(), "The recording", "the model");
    }

    /**
     * Noise of any length, made as it is read. A seed gives the same samples whatever the length.
     *
     * @param cache a scope of this recording's own
     */
    public Recording generate(double seconds, long seed, Cache cache) {
        if (!(seconds * sampling.rateHz() >= 1 && seconds <= 1e9)) {
            throw new ParameterException(
                    "seconds", "must be from one sample to 1e9, not " + Numbers.format(seconds, 6));
        }
        Layout layout = new Layout(channels, sampling, sampling.samples(seconds));
        int tileSamples =
                Math.max(1024, Math.min(LONGEST_TILE_SAMPLES, Integer.highestOneBit(TILE_VALUES / channels.size())));
        return Recordings.byArray(layout, channel -> List.of(layout.span()), cache, tileSamples, tile -> {
            float[][] sum = new float[channels.size()][tile.size()];
            // Whole tiles, so that the last one's arithmetic does not depend on the length.
            parts.forEach(part -> add(part, layout, Span.ofLength(tile.from(), tileSamples), seed, sum));
            return sum;
        });
    }

    /** A warning that names the channels which no part is on for at some time of this noise, if there are any. */
    public Optional<String> silence(double seconds, long seed) {
        return Silence.warning(this, seconds, seed, Set.of());
    }

    private void add(Part part, Layout layout, Span tile, long seed, float[][] sum) {
        if (part.spans(sampling, tile, seed).isEmpty()) {
            return;
        }
        float[] gate = part.schedule().gate(sampling, tile, Part.scheduleKey(seed, part.name()));
        float[][] drawn =
                part.process().draw(new RandomProcess.Draw(tile, seed, part.name(), sampling, part.schedule()));
        float gain = (float) part.gain();
        for (int row = 0; row < drawn.length; row++) {
            float[] into = sum[layout.indexOf(part.channels().get(row))];
            for (int i = 0; i < into.length; i++) {
                into[i] += gain * gate[i] * drawn[row][i];
            }
        }
    }

    private static void requireFits(Layout model, Sampling rate, List<Channel> wanted, String subject, String owner) {
        if (Math.abs(rate.rateHz() / model.sampling().rateHz() - 1) > 1e-6) {
            throw new DataException(subject + " is at " + Numbers.format(rate.rateHz()) + " Hz, and " + owner + " at "
                    + Numbers.format(model.sampling().rateHz()) + " Hz");
        }
        List<ChannelId> lacking = wanted.stream()
                .map(Channel::id)
                .filter(id -> model.indexOf(id) < 0)
                .toList();
        if (!lacking.isEmpty()) {
            throw new DataException(subject + " has channels that " + owner + " lacks (" + lacking.size() + "): "
                    + lacking.stream().limit(5).map(ChannelId::toString).collect(Collectors.joining(", "))
                    + (lacking.size() > 5 ? ", …" : ""));
        }
        for (Channel channel : wanted) {
            String unit = model.channels().get(model.indexOf(channel.id())).unit();
            if (!unit.equals(channel.unit())) {
                throw new DataException(
                        subject + " has " + channel.id() + " in " + channel.unit() + ", and " + owner + " in " + unit);
            }
        }
    }
}
