package org.quell.app.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.Summary;
import org.quell.app.measurement.Work;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Contents;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.scoring.internal.TestPlan;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Glitches;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.plot.Labels;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * What a report is about: the data as read, and the data after the whole history.
 *
 * @param window seconds from the recording's start
 * @param omitted the glitches that levels, verdicts and spectra leave out
 */
public record Subject(
        Project project, List<Stage> stages, Contents contents, Excerpts window, TestPlan plan, Glitches omitted) {
    /** Bounds, over all channels, what is read through the steps. */
    private static final double MOST_PROCESSED_SAMPLES = 3e7;

    /** Bounds a pass over the data as read. */
    public static final double MOST_READ_SAMPLES = 2e8;

    public Recording raw() {
        return stages.get(0).recording();
    }

    public Recording last() {
        return lastStage().recording();
    }

    private Stage lastStage() {
        return stages.get(stages.size() - 1);
    }

    /** The same data with gaps for the omitted glitches, for a chapter that summarises. */
    Subject withoutGlitches() {
        return new Subject(
                project,
                stages.stream()
                        .map(stage -> stage.without(omitted, lastStage()))
                        .toList(),
                contents,
                window,
                plan,
                Glitches.NONE);
    }

    /** A sentence on what that leaves out; empty if nothing. */
    String glitchNote() {
        String note = omitted.describe(
                last(),
                lastStage().key(),
                last().layout().channels().stream().map(Channel::id).toList(),
                window);
        return note.isEmpty() ? "" : "In the map, the verdicts and the spectra, " + note + ".";
    }

    public boolean hasSteps() {
        return !project.history().activeSteps().isEmpty();
    }

    /** The window, in the samples as read. */
    public Span span() {
        return window.spans(raw().layout()).get(0);
    }

    /** Where in the window any channel has samples. */
    public List<Span> covered() {
        return Span.union(Arrays.stream(raw().layout().allChannels())
                .mapToObj(this::covered)
                .flatMap(List::stream)
                .toList());
    }

    public List<Span> covered(int channel) {
        Span span = span();
        return raw().coverage(channel).stream()
                .map(span::intersect)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** How long all channels take to give some samples. */
    public double secondsOf(double samples) {
        return samples / raw().layout().channelCount() / raw().sampling().rateHz();
    }

    /** The window or, if that is mostly gaps that excerpts would fall into, its longest stretch of data. */
    public Span dense() {
        List<Span> covered = covered();
        return 2 * length(covered) >= span().length()
                ? span()
                : covered.stream().max(Comparator.comparingLong(Span::length)).orElse(span());
    }

    public Excerpts excerpts(double leastEachSeconds) {
        return excerpts(MOST_PROCESSED_SAMPLES, leastEachSeconds);
    }

    public Excerpts excerpts(double mostSamples, double leastEachSeconds) {
        Span dense = dense();
        Sampling sampling = raw().sampling();
        return Excerpts.atMost(
                sampling.seconds(dense.from()), sampling.seconds(dense.to()), secondsOf(mostSamples), leastEachSeconds);
    }

    /** The compared channels as read and, if there are steps, after them all, for a {@link Measurement}. */
    public Scope scope() {
        Excerpts times = whole(dense());
        int row = hasSteps() ? stages.size() - 1 : 0;
        return new Scope(
                new Snapshot(project, stages, row, OptionalInt.of(0), false),
                Comparison.SIDE_BY_SIDE,
                compared(),
                new Interval(times.fromSeconds(), times.toSeconds()),
                true,
                Summary.PLAIN,
                MOST_PROCESSED_SAMPLES);
    }

    /** What a chapter's measurement works with. Its results are made once, so none is kept. */
    public Work work(Progress progress) {
        return new Work(progress, new Warnings(), Cache.withBudget(0));
    }

    /** Such as "12 evenly spread excerpts of 60 s from 0–3600 s". */
    public static String describe(Excerpts excerpts) {
        return (excerpts.isWhole()
                        ? "all of "
                        : excerpts.count() + " evenly spread excerpts of " + Labels.duration(excerpts.eachSeconds())
                                + " from ")
                + Numbers.format(excerpts.fromSeconds(), 7) + "–" + Numbers.format(excerpts.toSeconds(), 7) + " s";
    }

    public Excerpts whole(Span span) {
        return Excerpts.whole(
                raw().sampling().seconds(span.from()), raw().sampling().seconds(span.to()));
    }

    public Axis timeAxis(Span span) {
        Excerpts seconds = whole(span);
        return Axis.time(raw().sampling().startNanos(), seconds.fromSeconds(), seconds.toSeconds());
    }

    /** The channels that are there before and after the steps, without references unless there is nothing else. */
    public List<ChannelId> compared() {
        List<Channel> shared = last().layout().channels().stream()
                .filter(channel -> raw().layout().indexOf(channel.id()) >= 0)
                .toList();
        if (shared.isEmpty()) {
            throw new DataException("The steps leave none of the recorded channels.");
        }
        boolean references = shared.stream().allMatch(Channel::reference);
        return shared.stream()
                .filter(channel -> channel.reference() == references)
                .map(Channel::id)
                .toList();
    }

    boolean synthetic() {
        return project.source().synthetic();
    }

    public static int[] indices(Recording recording, List<ChannelId> ids) {
        return ids.stream().mapToInt(recording.layout()::indexOf).toArray();
    }

    public static long length(List<Span> spans) {
        return spans.stream().mapToLong(Span::length).sum();
    }

    /** A share as a percentage, which is 100 only if nothing is missing. */
    public static String percent(double share) {
        String text = Numbers.format(100 * share, 3);
        return (share < 1 && text.equals("100") ? "over 99.9" : text) + " %";
    }
}
