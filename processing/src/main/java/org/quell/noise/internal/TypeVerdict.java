package org.quell.noise.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.quell.noise.NoiseType;
import org.quell.noise.Presence;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.verdict.JudgedBand;
import org.quell.statistics.internal.verdict.Verdict;
import org.quell.statistics.internal.verdict.Verdicts;
import org.quell.step.Band;
import org.quell.step.Step;
import org.quell.work.Progress;

/** The verdicts on a noise type's channels over its accepted spans, as the Verdict pane gives them by default. */
public record TypeVerdict(List<Verdict> verdicts) {
    /**
     * Judges a type. One that is too short has no judged channel.
     *
     * @param recording judged as it is; the pane passes a stage without its glitches
     * @param steps the active steps that made the recording, whose filters give the band
     */
    public static TypeVerdict of(Recording recording, List<Step> steps, NoiseType type, Progress progress) {
        Layout layout = recording.layout();
        JudgedBand band = band(JudgedBand.after(steps, layout.sampling()), List.of(type));
        Set<ChannelId> own = Set.copyOf(type.channels());
        int[] channels = Arrays.stream(layout.allChannels())
                .filter(channel -> own.contains(layout.id(channel)))
                .toArray();
        Excerpts excerpts =
                Excerpts.of(type.accepted(), layout).bounded(layout, band.neededSeconds(layout.sampling()) / 4);
        return new TypeVerdict(Verdicts.judge(recording, channels, excerpts, band, progress));
    }

    /** The band to judge some types in: that of a lone narrow one, such as hum, or else the usual one. */
    public static JudgedBand band(JudgedBand usual, List<NoiseType> types) {
        if (types.size() != 1
                || types.get(0).band().highHz() >= 2 * types.get(0).band().lowHz()) {
            return usual;
        }
        Band own = types.get(0).band();
        return new JudgedBand(own.lowHz(), own.highHz(), usual.filters());
    }

    /**
     * A type's class. It is stationary only if most of its channels are, over its accepted spans. A type that is known to come
     * and go is not judged, and keeps the class of its share of the time.
     */
    public static NoiseType.Behaviour classOf(
            Recording recording, List<Step> steps, NoiseType type, Progress progress) {
        boolean intermittent = type.presence().rule() == Presence.Rule.AUTOMATIC
                ? type.found() || type.behaviour() == NoiseType.Behaviour.PSEUDO_NON_STATIONARY
                : type.presence().rule() != Presence.Rule.ALWAYS;
        if (intermittent && type.behaviour() != NoiseType.Behaviour.STATIONARY) {
            return type.behaviour();
        }
        TypeVerdict verdict = of(recording, steps, type, progress);
        return 2 * verdict.stationaryChannels() > verdict.judgedChannels()
                ? NoiseType.Behaviour.STATIONARY
                : NoiseType.Behaviour.NON_STATIONARY;
    }

    /** How many channels are stationary at the usual false-alarm rate. */
    public int stationaryChannels() {
        return count(Verdict.Answer.YES);
    }

    /** How many channels could be tested for stationarity. */
    public int judgedChannels() {
        return verdicts.size() - count(Verdict.Answer.NONE);
    }

    private int count(Verdict.Answer answer) {
        return (int) verdicts.stream()
                .filter(verdict ->
                        Verdict.Answer.of(verdict.stationary().p(), Verdict.USUAL_FALSE_ALARM_RATE) == answer)
                .count();
    }
}
