package org.quell.app.feature.score;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TestField;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.scoring.internal.NoiseKind;
import org.quell.scoring.internal.Scorecard;
import org.quell.scoring.internal.Scoring;
import org.quell.scoring.internal.TestPlan;
import org.quell.viewer.internal.plot.ScoreText;
import org.quell.viewer.internal.plot.ScoreView;

/**
 * What the steps up to a row gain on buried test events: a card for each noise.
 *
 * @param figure what {@link #picture} draws; with none, the first card's table
 */
record ScoreMeasurement(Optional<ScoreView> figure) implements Measurement<ScoreMeasurement.Trials, List<Scorecard>> {
    static final ScoreMeasurement TABLE = new ScoreMeasurement(Optional.empty());
    static final Setting<BuriedIn> NOISE = Setting.choice("scoreNoise", BuriedIn.ALL, BuriedIn.of(NoiseKind.RECORDED));

    private static final long CARD_BYTES = 1 << 20;

    /** The test events, and what they are buried in. */
    record Trials(TestPlan plan, BuriedIn noise) {}

    static Scoring scoring(Snapshot snapshot, TestPlan plan) {
        return new Scoring(snapshot.project(), snapshot.stages(), snapshot.row(), plan);
    }

    /** The card of one noise. */
    static Scorecard card(Scope scope, TestPlan plan, NoiseKind noise, Work work) {
        return TABLE.measure(scope, new Trials(plan, BuriedIn.of(noise)), work).get(0);
    }

    @Override
    public String activity() {
        return "Scoring";
    }

    @Override
    public List<Setting<?>> choices() {
        return Stream.concat(TestField.SETTINGS.stream(), Stream.of(NOISE)).toList();
    }

    @Override
    public Scope scope(ViewState view) {
        return Scope.ofRow(view.snapshot());
    }

    @Override
    public Trials settings(ViewState view, Scope scope) {
        return new Trials(TestField.plan(view.settings()), view.get(NOISE));
    }

    @Override
    public List<Scorecard> measure(Scope scope, Trials trials, Work work) {
        List<NoiseKind> kinds = trials.noise.kinds();
        return IntStream.range(0, kinds.size())
                .mapToObj(k -> scoring(scope.snapshot(), trials.plan)
                        .score(kinds.get(k), work.progress().part((double) k / kinds.size(), (k + 1.0) / kinds.size())))
                .toList();
    }

    @Override
    public Picture picture(List<Scorecard> cards, SettingValues choices) {
        Scorecard card = cards.get(0);
        return figure.isPresent()
                ? new Picture.Plain(figure.get().of(cards), ScoreText.method(card))
                : Picture.table(
                        "Scorecard",
                        String.join(" ", ScoreText.findings(card)) + " " + ScoreText.method(card),
                        ScoreText.Row.HEADINGS.cells(),
                        ScoreText.rows(card).stream().map(ScoreText.Row::cells));
    }

    /** A page of several figures scores once. */
    @Override
    public Picture pictureOf(ViewState view, Work work) {
        Scope scope = scope(view);
        Trials trials = settings(view, scope);
        List<Scorecard> cards = work.cache()
                .get(List.of(scope, trials), () -> measure(scope, trials, work), all -> CARD_BYTES * all.size());
        cards.forEach(card -> card.warnings().forEach(work.warnings()::add));
        return picture(cards, view.settings());
    }
}
