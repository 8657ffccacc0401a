package org.quell.app.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Stage;
import org.quell.internal.Numbers;
import org.quell.noise.NoiseType;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.signal.internal.MaskedRecording;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.higher.StatisticMap;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.Titled;
import org.quell.work.Progress;

/** The accepted spans of some noise types, as the panes and the commands measure them. */
public record TypeSpans(List<Member> members, Excerpts excerpts) {
    /** One type, with the times that it has here. */
    public record Member(NoiseType type, Excerpts excerpts) {}

    /** The spans that lie within some of a recording's samples. A type with none there is no member. */
    public static TypeSpans of(List<NoiseType> types, Layout layout, Span within) {
        List<Member> members = new ArrayList<>();
        List<Span> all = new ArrayList<>();
        for (NoiseType type : types) {
            List<Span> spans = type.accepted().stream()
                    .map(range -> range.resolve(layout.sampling()).intersect(within))
                    .toList();
            Excerpts own = Excerpts.ofSpans(spans, layout);
            if (own.count() > 0) {
                members.add(new Member(type, own));
                all.addAll(spans);
            }
        }
        return new TypeSpans(List.copyOf(members), Excerpts.ofSpans(all, layout));
    }

    public List<NoiseType> types() {
        return members.stream().map(Member::type).toList();
    }

    /**
     * As {@link #of}, for types that the user named.
     *
     * @throws DataException if one has no span there
     */
    public static TypeSpans ofAll(List<NoiseType> types, Layout layout, Span within) {
        TypeSpans spans = of(types, layout, within);
        for (NoiseType type : types) {
            if (spans.members.stream().noneMatch(member -> member.type.equals(type))) {
                throw new DataException("The noise type '" + type.name() + "' has no accepted span in this window.");
            }
        }
        return spans;
    }

    /** Each type on its own. */
    public List<TypeSpans> each() {
        return members.stream()
                .map(member -> new TypeSpans(List.of(member), member.excerpts))
                .toList();
    }

    /** Those of some channels that any of the types is on, in their order. */
    public List<ChannelId> channelsAmong(List<ChannelId> ids) {
        Set<ChannelId> own = members.stream()
                .flatMap(member -> member.type.channels().stream())
                .collect(Collectors.toSet());
        return ids.stream().filter(own::contains).toList();
    }

    /** Such as "'truck'" or "'truck', 'pump'". */
    public String names() {
        return Phrases.some(
                members.stream().map(member -> "'" + member.type.name() + "'").toList());
    }

    /** Says what was measured, such as "'truck', 90 s in 4 spans". */
    public String describe(Excerpts measured) {
        return (measured.isWhole() ? "" : Labels.duration(measured.measuredSeconds()) + " of excerpts from ") + names()
                + ", " + Labels.duration(excerpts.wantedSeconds()) + " in "
                + Phrases.count(excerpts.count(), "span");
    }

    /** Such as "2 spans are shorter than 5 s and are not used"; empty if none is. */
    public String unused(double leastSeconds, Sampling sampling) {
        long count = shorter(excerpts, leastSeconds, sampling);
        return count == 0
                ? ""
                : Phrases.count(count, "span") + " under " + Numbers.format(leastSeconds, 4) + " s "
                        + (count == 1 ? "is" : "are") + " too short to use";
    }

    /** Refuses a type none of whose spans is as long as a segment or a window, as {@code what} says. */
    public void requireSpanOf(double seconds, String what, Sampling sampling) {
        for (Member member : members) {
            if (shorter(member.excerpts, seconds, sampling) == member.excerpts.count()) {
                throw new DataException("The longest span of '" + member.type.name() + "' lasts "
                        + Numbers.format(member.excerpts.eachSeconds(), 4) + " s, which is too short for a " + what
                        + " of " + Numbers.format(seconds, 4)
                        + " s. Choose a shorter one, or give the type longer spans.");
            }
        }
    }

    /** A stage with a gap wherever none of the types is, for a measure on a fixed grid of windows. */
    public Stage alone(Stage stage) {
        Recording recording = stage.recording();
        return stage.view(excerpts, MaskedRecording.keeping(recording, excerpts.spans(recording.layout())));
    }

    /** Refuses a map of a stage that is {@link #alone}, if it has no value. */
    public void requireWindow(StatisticMap map) {
        if (map.values(map.measure().statistics().get(0), false).allMatch(Double::isNaN)) {
            throw new DataException("No window of "
                    + Numbers.format(map.sampling().seconds(map.measure().length()), 4)
                    + " s lies wholly within a span of " + names() + ". Choose a shorter window.");
        }
    }

    /** Each type's spectra, under its name and in its colour. */
    public List<Titled<Spectra>> spectra(Progress progress, BiFunction<TypeSpans, Progress, Spectra> estimate) {
        List<Titled<Spectra>> all = new ArrayList<>();
        double share = 1.0 / members.size();
        for (TypeSpans one : each()) {
            NoiseType type = one.members.get(0).type;
            Progress part = progress.part(all.size() * share, (all.size() + 1) * share);
            try {
                all.add(new Titled<>(type.name(), Ink.ofKind(type.colour()), estimate.apply(one, part)));
            } catch (DataException refusal) {
                throw new DataException(one.names() + ": " + refusal.getMessage(), refusal);
            }
        }
        return all;
    }

    private static long shorter(Excerpts excerpts, double seconds, Sampling sampling) {
        return excerpts.wanted().stream()
                .filter(part -> sampling.samples(part.seconds()) < sampling.samples(seconds))
                .count();
    }
}
