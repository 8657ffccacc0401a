package org.quell.app.feature.channels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quell.app.report.Chapter;
import org.quell.app.report.Item;
import org.quell.app.report.Subject;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.ChannelFlag;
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
        Excerpted surveyed = new Excerpted(subject.raw(), excerpts.spans(layout), new HashMap<>());
        Survey survey = Survey.of(surveyed, subject.span(), progress);
        List<List<Span>> covered = Arrays.stream(layout.allChannels())
                .mapToObj(channel ->
                        Span.without(subject.covered(channel), surveyed.gaps().getOrDefault(channel, List.of())))
                .toList();
        double wanted = (double) subject.span().length();
        double share = covered.stream().mapToLong(Subject::length).sum() / wanted / covered.size();
        List<Integer> gappy = IntStream.range(0, covered.size())
                .filter(channel -> Subject.length(covered.get(channel)) < wanted)
                .boxed()
                .toList();
        notes.finding(
                "The data are " + Labels.duration(wanted / layout.sampling().rateHz()) + " of "
                        + Phrases.count(covered.size(), "channel") + " at "
                        + Numbers.format(layout.sampling().rateHz(), 6) + " Hz, "
                        + (gappy.isEmpty()
                                ? (all ? "with no gap." : "with no gap that the files' indices or the excerpts show.")
                                : (all ? "" : "at most ") + Subject.percent(share) + " complete, with gaps in "
                                        + Phrases.count(gappy.size(), "channel") + "."));
        flags(subject, survey, excerpts, notes);
        if (!all) {
            notes.add(
                    new Item.Remark(
                            "Between the excerpts, only the gaps that the files' indices show are known. Samples stored as NaN and damaged records there count as complete."));
        }
        if (covered.stream().anyMatch(parts -> Subject.length(parts) < (1 - VISIBLE_GAP) * wanted)) {
            notes.add(new Item.Plate(
                    coverage(subject, covered),
                    Item.Plate.heightMm(covered.size(), 3.6),
                    "How complete each channel is through time. Grey is no data."));
        }
        if (!gappy.isEmpty()) {
            notes.table(
                    List.of("Channel with gaps", "Complete", "Gaps", "Longest gap"),
                    gappy.stream().map(channel -> {
                        List<Span> gaps = Span.without(List.of(subject.span()), covered.get(channel));
                        return List.of(
                                layout.id(channel).toString(),
                                Subject.percent(Subject.length(covered.get(channel)) / wanted),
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
            notes.table(
                    List.of("Channel", "Flag", "Evidence"),
                    flags.stream()
                            .map(flag -> List.of(
                                    flag.channel().toString(), flag.kind().word(), flag.reason())));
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

    private static Figure coverage(Subject subject, List<List<Span>> covered) {
        Span span = subject.span();
        long each = (span.length() + COLUMNS - 1) / COLUMNS;
        int columns = (int) ((span.length() + each - 1) / each);
        long[] held = new long[covered.size() * columns];
        for (int row = 0; row < covered.size(); row++) {
            for (Span part : covered.get(row)) {
                for (Span piece :
                        Span.ofLength(part.from() - span.from(), part.length()).split(each)) {
                    held[row * columns + (int) (piece.from() / each)] += piece.length();
                }
            }
        }
        Layout layout = subject.raw().layout();
        Layer grid = new Layer.Grid(
                Series.of(
                        columns + 1,
                        column -> layout.sampling().seconds(span.from() + Math.min(span.length(), column * each))),
                Series.of(covered.size() + 1, row -> row - 0.5),
                Series.of(
                        held.length,
                        cell -> held[cell] == 0
                                ? Double.NaN
                                : 100.0 * held[cell] / Math.min(each, span.length() - cell % columns * each)),
                Ink.GAP);
        Axis channels = new Axis(
                "Channel",
                "",
                covered.size() - 0.5,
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

    /** Claims samples only in some spans, so that a survey skips the rest, and notes the gaps that only reading finds. */
    private record Excerpted(Recording whole, List<Span> spans, Map<Integer, List<Span>> gaps) implements Recording {
        @Override
        public Layout layout() {
            return whole.layout();
        }

        @Override
        public List<Span> coverage(int channel) {
            return Span.without(whole.coverage(channel), Span.without(List.of(layout().span()), spans));
        }

        @Override
        public Block read(int[] channels, Span span) {
            Block block = whole.read(channels, span);
            for (int row = 0; row < channels.length; row++) {
                gaps.computeIfAbsent(channels[row], first -> new ArrayList<>())
                        .addAll(Span.without(List.of(span), block.stretches(row)));
            }
            return block;
        }
    }
}
