package org.quell.app.feature.channels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quell.app.report.Chapter;
import org.quell.app.report.Item;
import org.quell.app.report.Subject;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.ChannelFlag;
import org.quell.statistics.internal.Completeness;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Survey;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.OverviewFigure;
import org.quell.work.Progress;

/** What was recorded when, and which channels are at fault. */
public final class CoverageChapter {
    private static final int COLUMNS = 400;

    /** With less than this share missing from every channel, the figure would be one colour. */
    private static final double VISIBLE_GAP = 1e-4;

    private CoverageChapter() {}

    public static void write(Subject subject, Chapter.Notes notes, Progress progress) {
        Layout layout = subject.raw().layout();
        boolean all = layout.sampling().seconds(Subject.length(subject.covered()))
                <= subject.secondsOf(Subject.MOST_READ_SAMPLES);
        Excerpts excerpts = all ? subject.window() : subject.excerpts(Subject.MOST_READ_SAMPLES, 0);
        Completeness data = Completeness.of(subject.raw(), subject.span(), excerpts, progress);
        List<Integer> gappy = Arrays.stream(layout.allChannels())
                .filter(channel -> data.share(channel) < 1)
                .boxed()
                .toList();
        notes.finding("The data are "
                + Labels.duration(layout.sampling().seconds(subject.span().length())) + " of "
                + Phrases.count(layout.channelCount(), "channel") + " at "
                + Numbers.format(layout.sampling().rateHz(), 6) + " Hz, "
                + (gappy.isEmpty()
                        ? (all ? "with no gap." : "with no gap that the files' indices or the excerpts show.")
                        : (all ? "" : "at most ") + Subject.percent(data.meanShare()) + " complete, with gaps in "
                                + Phrases.count(gappy.size(), "channel") + "."));
        flags(subject, data.survey(), excerpts, notes);
        if (!all) {
            notes.add(
                    new Item.Remark(
                            "Between the excerpts, only the gaps that the files' indices show are known. Samples stored as NaN and damaged records there count as complete."));
        }
        if (gappy.stream().anyMatch(channel -> data.share(channel) < 1 - VISIBLE_GAP)) {
            notes.add(new Item.Plate(
                    coverage(subject, data),
                    Item.Plate.heightMm(layout.channelCount(), 3.6),
                    "How complete each channel is through time. Grey is no data."));
        }
        if (!gappy.isEmpty()) {
            notes.table(
                    List.of("Channel with gaps", "Complete", "Gaps", "Longest gap"),
                    gappy.stream().map(channel -> {
                        List<Span> gaps = data.gaps(channel);
                        return List.of(
                                layout.id(channel).toString(),
                                Subject.percent(data.share(channel)),
                                String.valueOf(gaps.size()),
                                Labels.duration(layout.sampling()
                                        .seconds(gaps.stream()
                                                .mapToLong(Span::length)
                                                .max()
                                                .orElse(0))));
                    }));
        }
    }

    private static void flags(Subject subject, Survey survey, Excerpts excerpts, Chapter.Notes notes) {
        Recording raw = subject.raw();
        boolean all = excerpts.equals(subject.window());
        List<ChannelFlag> flags = ChannelFlag.find(survey).stream()
                .filter(flag -> {
                    // A channel that the excerpts miss is not dead.
                    int channel = raw.layout().indexOf(flag.channel());
                    return all
                            || !Double.isNaN(survey.typicalLevel(channel))
                            || subject.covered(channel).isEmpty();
                })
                .toList();
        String where = all ? "" : " in the excerpts surveyed";
        notes.finding(
                flags.isEmpty()
                        ? "No channel is dead, clipped or glitching" + where + "."
                        : "Flagged" + where + ": "
                                + Phrases.some(flags.stream()
                                        .map(flag -> flag.channel() + " ("
                                                + flag.kind().word() + ")")
                                        .toList())
                                + ".");
        if (!flags.isEmpty()) {
            notes.table(FlagsKind.COLUMNS.titles(), flags.stream().map(FlagsKind.COLUMNS::texts));
        }
        Panel strip = OverviewFigure.of(survey)
                .figure(raw.layout(), List.of())
                .cells()
                .get(0)
                .panel();
        notes.add(new Item.Plate(
                Figure.of(new Panel(
                        "",
                        subject.timeAxis(subject.span()),
                        Axis.linear("Level", "dB", strip.y().start(), strip.y().end()),
                        strip.layers())),
                42,
                "The median channel (blue) and the loudest (grey), against their usual levels. Levels and flags are of the data as read, over "
                        + Subject.describe(excerpts) + "."));
    }

    private static Figure coverage(Subject subject, Completeness data) {
        Span span = subject.span();
        long each = (span.length() + COLUMNS - 1) / COLUMNS;
        double[][] shares = data.shares(each);
        int columns = shares[0].length;
        Layout layout = subject.raw().layout();
        Layer grid = new Layer.Grid(
                Series.of(
                        columns + 1,
                        column -> layout.sampling().seconds(span.from() + Math.min(span.length(), column * each))),
                Series.of(shares.length + 1, row -> row - 0.5),
                Series.of(
                        shares.length * columns,
                        cell -> shares[cell / columns][cell % columns] == 0
                                ? Double.NaN
                                : 100 * shares[cell / columns][cell % columns]),
                Ink.GAP);
        Axis channels = new Axis(
                "Channel",
                "",
                shares.length - 0.5,
                -0.5,
                new Axis.Names(Labels.channels(
                        layout.channels().stream().map(Channel::id).toList())));
        return Figure.of(new Panel(
                "",
                subject.timeAxis(span),
                channels,
                List.of(grid),
                Optional.of(new ColourBar(Axis.linear("Complete", "%", 0, 100), ColourBar.Ramp.LEVEL)),
                false));
    }
}
