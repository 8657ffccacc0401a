package org.quell.app.feature.statistics;

import java.util.List;
import java.util.function.Function;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.TableColumns;
import org.quell.statistics.internal.higher.MomentSummary;
import org.quell.statistics.internal.higher.StatisticMap;

/** The columns of the summary of skewness and kurtosis. */
final class MomentColumns {
    /** For the screen and CSV. */
    static final TableColumns<Row> FULL = of(false);

    /** With short headings and the first two columns as one, to fit a journal's column. */
    static final TableColumns<Row> ON_PAGE = of(true);

    /** One statistic's summary, of a side or of its surrogate. */
    record Row(Scope.Side side, MomentSummary summary) {}

    private MomentColumns() {}

    static List<Row> rows(Scope.Side side, StatisticMap map) {
        return MomentSummary.table(map).stream()
                .map(summary -> new Row(side, summary))
                .toList();
    }

    private static TableColumns<Row> of(boolean narrow) {
        Function<Row, String> data =
                row -> row.summary.surrogate() ? "Gaussian" : narrow ? row.side.label() : row.side.title();
        return TableColumns.of(
                TableColumns.<Row>text(
                                "statistic",
                                narrow ? "Statistic and data" : "Statistic",
                                "Both are 0 for Gaussian noise",
                                row -> row.summary.statistic().word())
                        .shownAs(row -> row.summary.statistic().title() + (narrow ? ", " + data.apply(row) : "")),
                TableColumns.<Row>text(
                                "data",
                                narrow ? "" : "Data",
                                "The recording, or Gaussian noise to compare it with",
                                row -> row.summary.surrogate() ? "surrogate" : "recorded")
                        .shownAs(data),
                TableColumns.detail("windows", row -> row.summary.windows()),
                TableColumns.number("mean", "Mean", "Over all windows and channels", row -> row.summary.mean(), 3),
                TableColumns.number(
                        "maximum",
                        narrow ? "Max." : "Maximum",
                        "The largest of any window",
                        row -> row.summary.maximum(),
                        2),
                TableColumns.number(
                        "minimum",
                        narrow ? "Min." : "Minimum",
                        "The smallest of any window",
                        row -> row.summary.minimum(),
                        2),
                TableColumns.number(
                        "percent_above_0",
                        narrow ? "%>0" : "% > 0",
                        "The share of windows above 0",
                        row -> row.summary.percentAboveZero(),
                        2),
                TableColumns.number(
                        "percent_below_0",
                        narrow ? "%<0" : "% < 0",
                        "The share of windows below 0",
                        row -> row.summary.percentBelowZero(),
                        2),
                TableColumns.number(
                        "percent_above_1",
                        narrow ? "%>1" : "% > 1",
                        "The share of windows above 1",
                        row -> row.summary.percentAboveOne(),
                        2),
                TableColumns.number(
                        "percent_below_minus_1",
                        narrow ? "%<−1" : "% < −1",
                        "The share of windows below −1",
                        row -> row.summary.percentBelowMinusOne(),
                        2));
    }
}
