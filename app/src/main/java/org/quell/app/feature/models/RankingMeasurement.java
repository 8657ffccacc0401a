package org.quell.app.feature.models;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TableColumns;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.Numbers;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.internal.Likeness;
import org.quell.modelling.internal.Ranking;
import org.quell.work.Warnings;

/** The modelling methods, each fitted to the first half of a span and measured against the second. */
final class RankingMeasurement implements Measurement<ModelOptions, RankingMeasurement.Ranked> {
    private static final TableColumns.Spec<Ranking.Row> RANK = TableColumns.<Ranking.Row>text(
                    "rank",
                    "Rank",
                    "By the geometric mean of the errors of spectrum, level, coherence and spread",
                    row -> row.rank().isPresent() ? row.rank().getAsInt() : "")
            .shownAs(row -> row.rank().isPresent() ? String.valueOf(row.rank().getAsInt()) : "–");
    private static final TableColumns.Spec<Ranking.Row> METHOD = TableColumns.text(
            "method",
            "Method",
            "“Told when” gives ICOVA the times at which each type was on in the second half. “First half” is the recording itself: what the noise changes by",
            Ranking.Row::name);

    static final TableColumns<Ranking.Row> COLUMNS = columns(RANK, METHOD);

    /** A ranking, a line on what it was made of, and what the fits warned of. */
    record Ranked(List<Ranking.Row> rows, String caption, List<String> warnings) {}

    /** The selected span or else all of the time, in the recorded row. */
    static Scope scope(Snapshot snapshot, Optional<Interval> selection) {
        Scope all = Scope.ofRow(snapshot.recorded());
        return new Scope(
                all.snapshot(), all.comparison(), all.ids(), selection.orElse(all.span()), selection.isPresent());
    }

    @Override
    public Scope scope(ViewState view) {
        return scope(view.snapshot(), view.selection());
    }

    @Override
    public String activity() {
        return "Ranking the methods";
    }

    @Override
    public List<Setting<?>> choices() {
        return ModelFit.SETTINGS;
    }

    @Override
    public ModelOptions settings(ViewState view, Scope scope) {
        return ModelFit.optionsIn(view.settings());
    }

    @Override
    public Ranked measure(Scope scope, ModelOptions options, Work work) {
        Snapshot snapshot = scope.snapshot();
        Interval span = scope.span();
        Warnings warnings = new Warnings();
        List<Ranking.Row> rows = new Ranking(
                        ModelFit.modelling(snapshot),
                        scope.after().samples(span),
                        Likeness.band(snapshot.history().first(snapshot.row()).activeSteps()))
                .rank(snapshot.project().types().list(), options, work.progress(), warnings);
        warnings.list().forEach(work.warnings()::add);
        String middle = Numbers.format(span.middleSeconds(), 6);
        return new Ranked(
                rows,
                "Errors on " + middle + "–" + Numbers.format(span.toSeconds(), 6) + " s, of fits to "
                        + Numbers.format(span.fromSeconds(), 6) + "–" + middle
                        + " s. Rows that are “told when” know the held-out schedule, and are not ranked.",
                warnings.list());
    }

    /** A page names each row in its first column. */
    @Override
    public Picture picture(Ranked ranked, SettingValues choices) {
        return columns(METHOD, RANK).picture("Errors on held-out noise", ranked.caption, ranked.rows);
    }

    private static TableColumns<Ranking.Row> columns(
            TableColumns.Spec<Ranking.Row> first, TableColumns.Spec<Ranking.Row> second) {
        return TableColumns.of(
                first,
                second,
                error(
                        "spectrum_db",
                        "Spectrum (dB)",
                        "The rms error of the PSD, over channels and the pass band",
                        Likeness::spectrumDb,
                        2),
                error("level_db", "Level (dB)", "The rms error of the channels' levels", Likeness::levelDb, 2),
                error("coherence", "Coherence", "The mean error, over pairs and the pass band", Likeness::coherence, 3),
                error(
                        "spread_db",
                        "Spread (dB)",
                        "The rms error of each second's level, sorted: how often it is how loud",
                        Likeness::spreadDb,
                        2),
                error(
                        "timing_db",
                        "Timing (dB)",
                        "The rms error of each second's level, in order. It does not count for the rank",
                        Likeness::timingDb,
                        2),
                bin("p_75_100_percent", 0),
                bin("p_50_75_percent", 1),
                bin("p_25_50_percent", 2),
                bin("p_0_25_percent", 3));
    }

    private static TableColumns.Spec<Ranking.Row> error(
            String csvName, String title, String help, ToDoubleFunction<Likeness> value, int decimals) {
        return TableColumns.number(csvName, title, help, row -> value.applyAsDouble(row.likeness()), decimals);
    }

    private static TableColumns.Spec<Ranking.Row> bin(String csvName, int index) {
        return TableColumns.detail(csvName, row -> row.likeness().binsPercent().get(index));
    }
}
