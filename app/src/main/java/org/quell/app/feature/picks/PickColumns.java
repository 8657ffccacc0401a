package org.quell.app.feature.picks;

import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.quell.app.measurement.TableColumns;
import org.quell.internal.Numbers;
import org.quell.recording.Layout;

/** The columns of a table of realisations. The gallery has its own, since its rows are ticked, sorted and visited. */
final class PickColumns {
    static final TableColumns<Screened.Row> GALLERY = TableColumns.of(
            TableColumns.text("", "Use", "Whether models and steps learn from it", Screened.Row::accepted),
            number("Time (s)", "Its start", row -> row.time().fromSeconds(), seconds -> Numbers.format(seconds, 9)),
            TableColumns.text(
                    "",
                    "Least usual channel",
                    "The channel that is furthest from the other realisations",
                    Screened.Row::channel),
            number(
                    "Mann–Whitney p",
                    "Its samples against the pooled others. The test compares medians only, so it rejects nothing here:"
                            + " the paper's rule of p > 0.75 would reject three good patches in four.",
                    row -> row.finding().mannWhitneyP(),
                    p -> p < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "%.3f", p)),
            number(
                    "Distance (σ)",
                    "How many robust standard deviations its least usual band power or kurtosis lies from the median",
                    row -> row.finding().distance(),
                    distance -> String.format(Locale.ROOT, "%.1f", distance)),
            TableColumns.text(
                    "",
                    "Outlier because",
                    "What sets it apart, if it is an outlier",
                    row -> row.finding().reason()));

    private PickColumns() {}

    /** The columns of a page and of CSV. */
    static TableColumns<Screened.Row> written(Screened screened) {
        Layout layout = screened.picks().layout();
        return TableColumns.of(
                TableColumns.number("from_s", "From (s)", "", row -> row.time().fromSeconds(), 2),
                TableColumns.number("to_s", "To (s)", "", row -> row.time().toSeconds(), 2),
                TableColumns.<Screened.Row>text("accepted", "Accepted", "", row -> row.accepted() ? "yes" : "no")
                        .shownAs(row -> row.accepted() ? "Yes" : "No"),
                TableColumns.detail("mann_whitney_p", row -> row.finding().mannWhitneyP()),
                TableColumns.detail("distance", row -> row.finding().distance()),
                TableColumns.detail("limit", row -> screened.report().limit()),
                TableColumns.<Screened.Row>text(
                                "channel",
                                "Least usual",
                                "",
                                row -> layout.id(row.finding().channel()).toString())
                        .shownAs(Screened.Row::channel),
                TableColumns.detail("outlier", row -> row.finding().outlier() ? "yes" : "no"),
                TableColumns.text("reason", "Remark", "", row -> row.finding().reason()));
    }

    private static TableColumns.Spec<Screened.Row> number(
            String title, String help, ToDoubleFunction<Screened.Row> value, DoubleFunction<String> text) {
        return TableColumns.number("", title, help, value, 0).shownAs(row -> {
            double number = value.applyAsDouble(row);
            return Double.isNaN(number) ? "" : text.apply(number);
        });
    }
}
