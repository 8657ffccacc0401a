package org.quell.app.feature.verdict;

import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.app.measurement.TableColumns;
import org.quell.app.report.Chapter;
import org.quell.app.report.Item;
import org.quell.app.report.Subject;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.verdict.Verdict;
import org.quell.viewer.internal.plot.ScoreText;
import org.quell.work.Progress;

/** Whether each channel's noise is stationary, white and Gaussian, before and after the steps. */
public final class VerdictChapter {
    private VerdictChapter() {}

    public static void write(Subject subject, Chapter.Notes notes, Progress progress) {
        Judged judged = new VerdictMeasurement().measure(subject.scope(), "", subject.work(progress));
        List<ChannelId> ids = judged.scope().ids();
        List<List<Verdict>> verdicts = judged.sides().stream().map(judged::on).toList();
        notes.finding("Of " + Phrases.count(ids.size(), "channel") + " as read, " + tally(verdicts.get(0))
                + (subject.hasSteps() ? "; after the steps, " + tally(verdicts.get(1)) : "") + "."
                + flatness(verdicts));
        notes.add(
                new Item.Remark(
                        "Over " + Subject.describe(judged.excerpts()) + ", with spectra at " + judged.bands() + ". "
                                + (subject.hasSteps() ? "An arrow leads from before the steps to after. " : "")
                                + "Each test rejects " + Subject.percent(Verdict.USUAL_FALSE_ALARM_RATE)
                                + " of good channels, and over a long span it sees small departures, so read the sizes too. Events in the span count as noise. "
                                + "Swing is the loudest block of time over the quietest, flatness is near 1 if white, and excess kurtosis is 0 if Gaussian."));
        TableColumns<Judged.Row> columns = VerdictColumns.of(
                () -> Verdict.USUAL_FALSE_ALARM_RATE, row -> row.verdict().id().toString());
        int sides = judged.sides().size();
        notes.table(
                columns.titles(),
                IntStream.range(0, ids.size())
                        .mapToObj(channel ->
                                joined(judged.rows().subList(channel * sides, (channel + 1) * sides).stream()
                                        .map(columns::texts)
                                        .toList())));
        verdicts.stream()
                .flatMap(List::stream)
                .filter(verdict -> !verdict.remark().isEmpty())
                .collect(Collectors.groupingBy(
                        Verdict::remark,
                        TreeMap::new,
                        Collectors.mapping(Verdict::id, Collectors.toCollection(TreeSet::new))))
                .forEach((remark, channels) -> notes.add(new Item.Remark(Phrases.some(channels) + ": " + remark)));
    }

    /** One channel's rows as one, with an arrow from each side's cell to the next. */
    private static List<String> joined(List<List<String>> sides) {
        return IntStream.range(0, sides.get(0).size())
                .mapToObj(column -> sides.stream()
                        .limit(column == 0 ? 1 : sides.size())
                        .map(cells -> cells.get(column))
                        .collect(Collectors.joining(" → ")))
                .toList();
    }

    private static String tally(List<Verdict> verdicts) {
        List<Long> passed = Judged.TESTS.stream()
                .map(test -> verdicts.stream()
                        .filter(verdict -> answer(test.applyAsDouble(verdict)) == Verdict.Answer.YES)
                        .count())
                .toList();
        long unjudged = verdicts.stream()
                .filter(verdict -> Judged.TESTS.stream().anyMatch(test -> Double.isNaN(test.applyAsDouble(verdict))))
                .count();
        return (passed.stream().allMatch(count -> count == 0)
                        ? "none passes as stationary, white or Gaussian"
                        : passed.get(0) + (passed.get(0) == 1 ? " passes" : " pass") + " as stationary, "
                                + passed.get(1) + " as white and " + passed.get(2) + " as Gaussian")
                + (unjudged == 0 ? "" : " (" + unjudged + " could not be fully judged)");
    }

    /** Over a long span nearly every channel fails, so the opening also gives a size. */
    private static String flatness(List<List<Verdict>> sides) {
        List<Double> medians = sides.stream()
                .map(side -> Quantiles.of(side.stream()
                                .mapToDouble(verdict -> verdict.white().flatness()))
                        .median())
                .toList();
        return medians.stream().allMatch(Double::isFinite)
                ? " The median spectral flatness, where 1 is white, is "
                        + medians.stream()
                                .map(median -> ScoreText.plain(median, 2))
                                .collect(Collectors.joining(" before and "))
                        + (sides.size() > 1 ? " after, in the band that the steps pass." : ".")
                : "";
    }

    private static Verdict.Answer answer(double p) {
        return Verdict.Answer.of(p, Verdict.USUAL_FALSE_ALARM_RATE);
    }
}
