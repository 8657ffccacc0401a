package org.quell.modelling;

import java.util.List;
import org.quell.kernel.internal.WhiteNoise;
import org.quell.recording.ChannelId;
import org.quell.recording.Sampling;
import org.quell.recording.Span;

/** One noise in a model: a random process on some channels, with a gain and a schedule. */
public final class Part {
    private final String name;
    private final List<ChannelId> channels;
    private final RandomProcess process;
    private final double gain;
    private final Schedule schedule;
    private final Schedule recorded;

    Part(String name, List<ChannelId> channels, RandomProcess process, double gain, Schedule schedule) {
        this(name, channels, process, gain, schedule, schedule);
    }

    Part(
            String name,
            List<ChannelId> channels,
            RandomProcess process,
            double gain,
            Schedule schedule,
            Schedule recorded) {
        if (name.isBlank() || !(gain >= 0 && gain <= 1e12) || channels.size() != process.channels()) {
            throw new IllegalArgumentException("a part needs a name, a gain from 0, and a process with its channels");
        }
        this.name = name;
        this.channels = List.copyOf(channels);
        this.process = process;
        this.gain = gain;
        this.schedule = schedule;
        this.recorded = recorded;
    }

    public String name() {
        return name;
    }

    public List<ChannelId> channels() {
        return channels;
    }

    /** What the samples are multiplied by; 1 is as recorded. */
    public double gain() {
        return gain;
    }

    public Schedule schedule() {
        return schedule;
    }

    /** When its noise was on in the recording, whatever its schedule has been changed to. */
    public Schedule recordedSchedule() {
        return recorded;
    }

    /** The samples that it is on for, within a span of the noise of a seed. */
    public List<Span> spans(Sampling sampling, Span within, long seed) {
        return gain == 0 ? List.of() : schedule.spans(sampling, within, scheduleKey(seed, name));
    }

    /** What it is made of, such as "covariance of 210 patches". */
    public String description() {
        return process.description();
    }

    public Part withName(String changed) {
        return new Part(changed, channels, process, gain, schedule, recorded);
    }

    public Part withGain(double changed) {
        return new Part(name, channels, process, changed, schedule, recorded);
    }

    public Part withSchedule(Schedule changed) {
        return new Part(name, channels, process, gain, changed, recorded);
    }

    /** Parts are switched on and off independently of each other. */
    static long scheduleKey(long seed, String name) {
        return new WhiteNoise(seed, name).random().nextLong();
    }

    RandomProcess process() {
        return process;
    }
}
