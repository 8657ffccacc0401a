package org.quell.app.model;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.quell.cancellation.internal.suggest.Suggestion;
import org.quell.detection.internal.Catalogue;
import org.quell.detection.internal.Column;
import org.quell.history.internal.DetectionRun;
import org.quell.internal.Numbers;
import org.quell.recording.DataException;
import org.quell.scoring.internal.Scorecard;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.verdict.Verdict;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.ScoreText;

/** The panes' tables, for print. */
public final class TablePictures {
    private TablePictures() {}

    /** Each shown channel's energy before and after. */
    public static Picture energy(Desk desk, Levels.Table levels) {
        List<EnergyChange> changes =
                levels.changes(Set.copyOf(desk.channels().shown().get())::contains);
        if (!levels.snapshot().compares() || changes.isEmpty()) {
            throw new DataException(
                    "A change in energy needs a step, and a channel with samples in one unit before and after it.");
        }
        return table(
                "Mean square, in " + Labels.squared(Labels.unit(levels.after().channels())),
                "Over " + levels.extent() + ". The array's is the sum.",
                List.of("Channel", "Before", "After", "Change (%)", "Change (dB)"),
                Stream.concat(Stream.of(EnergyChange.total(changes)), changes.stream())
                        .map(change -> List.of(
                                change.name(),
                                Numbers.format(change.before(), 4),
                                Numbers.format(change.after(), 4),
                                Labels.signed(change.percent(), 1),
                                Labels.signed(change.decibels(), 1))));
    }

    public static Picture verdicts(Judgement.Judged judged, double rate, Channels channels) {
        boolean compared = judged.sides().size() > 1;
        return table(
                judged.summary(rate),
                judged.caption() + "; " + Numbers.format(100 * rate, 3) + " % false alarms",
                List.of("Channel", "Stationary", "Swing (dB)", "White", "Flatness", "Gaussian", "Skew", "Kurtosis"),
                judged.rows().stream().map(row -> {
                    Verdict verdict = row.verdict();
                    return List.of(
                            channels.name(verdict.id())
                                    + (compared
                                            ? " "
                                                    + row.side()
                                                            .title()
                                                            .replaceFirst(":.*", "")
                                                            .toLowerCase(Locale.ROOT)
                                            : ""),
                            answer(verdict.stationary().p(), rate),
                            Labels.fixed(verdict.stationary().swingDb(), 1),
                            answer(verdict.white().p(), rate),
                            Labels.fixed(verdict.white().flatness(), 3),
                            answer(verdict.gaussian().p(), rate),
                            Labels.fixed(verdict.gaussian().skewness(), 2),
                            Labels.fixed(verdict.gaussian().excessKurtosis(), 2));
                }));
    }

    public static Picture moments(Statistics.Maps maps) {
        return table(
                "Skewness and kurtosis of the windows",
                maps.caption(),
                List.of("Statistic and data", "Mean", "Max.", "Min.", "%>0", "%<0", "%>1", "%<−1"),
                maps.table().stream()
                        .map(row -> List.of(
                                row.summary().statistic().title() + ", "
                                        + row.data().replaceFirst(":.*", ""),
                                Labels.fixed(row.summary().mean(), 3),
                                Labels.fixed(row.summary().maximum(), 2),
                                Labels.fixed(row.summary().minimum(), 2),
                                Labels.fixed(row.summary().percentAboveZero(), 2),
                                Labels.fixed(row.summary().percentBelowZero(), 2),
                                Labels.fixed(row.summary().percentAboveOne(), 2),
                                Labels.fixed(row.summary().percentBelowMinusOne(), 2))));
    }

    public static Picture references(Suggestions.Proposal proposal, Channels channels) {
        Suggestion suggestion = proposal.suggestion();
        return table(
                "References, by their coherence",
                proposal.caption(),
                List.of("Channel", "Coherence", "Peak (Hz)", "Step", "Caution"),
                suggestion.ranking().stream()
                        .map(row -> List.of(
                                channels.name(row.id()),
                                Labels.fixed(row.coherence(), 3),
                                Labels.fixed(row.peakHz(), 1),
                                place(suggestion.place(row.id())),
                                row.risk().label())));
    }

    public static Picture scorecard(Scorecard card) {
        return table(
                "Scorecard",
                String.join(" ", ScoreText.findings(card)) + " " + ScoreText.method(card),
                ScoreText.Row.HEADINGS.cells(),
                ScoreText.rows(card).stream().map(ScoreText.Row::cells));
    }

    public static Picture detections(DetectionRun found) {
        Catalogue catalogue = found.catalogue();
        List<Column> columns = Column.of(catalogue);
        return table(
                catalogue.summary() + " of " + found.row(),
                catalogue.tuning(),
                columns.stream().map(Column::title).toList(),
                catalogue.detections().stream()
                        .map(one -> columns.stream()
                                .map(column -> column.text(one, catalogue.sampling()))
                                .toList()));
    }

    public static Picture ranking(Modeller.Ranked ranked) {
        return table(
                "Errors on held-out noise",
                ranked.caption(),
                List.of("Method", "Rank", "Spectrum (dB)", "Level (dB)", "Coherence", "Spread (dB)", "Timing (dB)"),
                ranked.rows().stream()
                        .map(row -> List.of(
                                row.name(),
                                place(row.rank()),
                                Labels.fixed(row.likeness().spectrumDb(), 2),
                                Labels.fixed(row.likeness().levelDb(), 2),
                                Labels.fixed(row.likeness().coherence(), 3),
                                Labels.fixed(row.likeness().spreadDb(), 2),
                                Labels.fixed(row.likeness().timingDb(), 2))));
    }

    public static Picture picks(List<PickReview.Row> rows, String title) {
        return table(
                title,
                title,
                List.of("From (s)", "To (s)", "Accepted", "Least usual", "Remark"),
                rows.stream()
                        .map(row -> List.of(
                                Labels.fixed(row.time().fromSeconds(), 2),
                                Labels.fixed(row.time().toSeconds(), 2),
                                row.accepted() ? "Yes" : "No",
                                row.channel(),
                                row.finding().reason())));
    }

    private static Picture table(String title, String caption, List<String> headings, Stream<List<String>> rows) {
        return new Picture.Plain(
                Figure.of(Panel.table(
                        title, Stream.concat(Stream.of(headings), rows).toList())),
                caption);
    }

    private static String answer(double p, double rate) {
        return switch (Verdict.Answer.of(p, rate)) {
            case YES -> "Yes";
            case NO -> "No";
            case NONE -> "–";
        };
    }

    private static String place(OptionalInt place) {
        return place.isPresent() ? String.valueOf(place.getAsInt()) : "–";
    }
}
