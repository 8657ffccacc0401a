package org.quell.app.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.DetectionRun;
import org.quell.noise.NoiseType;
import org.quell.recording.DataException;
import org.quell.scoring.internal.ImageGrid;
import org.quell.scoring.internal.Scorecard;
import org.quell.viewer.internal.plot.ImageGridFigure;
import org.quell.viewer.internal.plot.ScoreText;
import org.quell.viewer.internal.plot.ScoreView;
import org.quell.work.Cancellation;
import org.quell.work.Warnings;

/** A model of each pane, and how to have each {@link FigureKind} from it. Their tasks run on demand. */
final class Panes {
    private static final Set<FigureKind> SUMMARIES = EnumSet.of(
            FigureKind.SPECTRUM,
            FigureKind.PPSD,
            FigureKind.CHANNEL_SPECTRA,
            FigureKind.COHERENCE,
            FigureKind.COHERENCE_DISTANCE,
            FigureKind.STATISTICS,
            FigureKind.MOMENT_SUMMARY,
            FigureKind.BICOHERENCE,
            FigureKind.TRICOHERENCE,
            FigureKind.VERDICTS,
            FigureKind.MAP,
            FigureKind.MAP_DEPTH,
            FigureKind.ENERGY);

    private final Desk desk;
    private final Warnings warnings;
    private final Spectrum spectrum;
    private final Spectrogram spectrogram;
    private final Statistics statistics;
    private final Bicoherence bicoherence;
    private final Judgement judgement;
    private final Suggestions suggestions;
    private final Canceller canceller;
    private final EventSnr eventSnr;
    private final PickReview review;
    private final Analysis<Picture> modelled;
    private final BooleanProperty reviewing = new SimpleBooleanProperty();
    private boolean usesOwnModel = true;
    private Optional<Object> fitted = Optional.empty();

    Panes(Desk desk, Warnings warnings, int mostSpectrograms) {
        this.desk = desk;
        this.warnings = warnings;
        BooleanProperty always = new SimpleBooleanProperty(true);
        spectrum = new Spectrum(desk, always);
        spectrogram = new Spectrogram(desk, new SimpleBooleanProperty());
        spectrogram.room().set(new Spectrogram.Room(1, 1, mostSpectrograms));
        statistics = new Statistics(desk, always);
        bicoherence = new Bicoherence(desk, always);
        judgement = new Judgement(desk, always);
        suggestions = new Suggestions(desk, always);
        canceller = new Canceller(desk, always);
        eventSnr = new EventSnr(desk, always);
        review = new PickReview(desk, reviewing);
        modelled = desk.modeller().comparison(always);
    }

    Printable printable(FigureKind kind) {
        if (SUMMARIES.contains(kind)) {
            desk.summaryOptions().await();
        }
        return switch (kind) {
            case TRACES -> traces();
            case OVERVIEW -> {
                present(desk.surveys().strip().await());
                yield present(desk.surveys().printable());
            }
            case SPECTRUM -> view(spectrum.view(), SpectrumView.OVERLAY, spectrum.analysis());
            case PPSD -> view(spectrum.view(), SpectrumView.PROBABILITY, spectrum.analysis());
            case CHANNEL_SPECTRA -> view(spectrum.view(), SpectrumView.CHANNELS, spectrum.analysis());
            case COHERENCE -> view(spectrum.view(), SpectrumView.COHERENCE, spectrum.analysis());
            case COHERENCE_DISTANCE -> view(spectrum.view(), SpectrumView.DISTANCE, spectrum.analysis());
            case SPECTROGRAM -> {
                if (spectrogram.range().isEmpty()) {
                    throw new DataException("The dB range needs two numbers, the lower first.");
                }
                yield present(spectrogram.printable());
            }
            case STATISTICS -> view(statistics.tabulated(), false, statistics.analysis());
            case MOMENT_SUMMARY -> {
                statistics.tabulated().set(true);
                yield Printable.of(TablePictures.moments(result(statistics.analysis())));
            }
            case BICOHERENCE, TRICOHERENCE ->
                view(bicoherence.sliced(), kind == FigureKind.TRICOHERENCE, bicoherence.analysis());
            case VERDICTS -> Printable.of(verdicts());
            case MAP, MAP_DEPTH -> Printable.of(map(kind == FigureKind.MAP_DEPTH));
            case ENERGY ->
                Printable.of(
                        TablePictures.energy(desk, present(desk.levels().table().await())));
            case REFERENCES -> Printable.of(proposal());
            case REFERENCE_RANKING -> Printable.of(TablePictures.references(proposal(), desk.channels()));
            case LEARNING -> view(canceller.showing(), Canceller.Showing.LEARNING, canceller.analysis());
            case FILTER -> view(canceller.showing(), Canceller.Showing.RESPONSE, canceller.analysis());
            case SCORECARD -> Printable.of(TablePictures.scorecard(cards().get(0)));
            case SCORE_DETECTION -> score(ScoreView.DETECTION);
            case SCORE_STATIONS -> score(ScoreView.STATIONS);
            case SCORE_WAVELET -> score(ScoreView.WAVELET);
            case SCORE_TIME -> score(ScoreView.TIME);
            case SCORE_IMAGES -> scoreImages();
            case IMAGE -> image();
            case DETECTIONS -> Printable.of(detections());
            case PICKS -> picks(PickReview.View.GALLERY);
            case PICKS_CONVERGENCE -> picks(PickReview.View.CONVERGENCE);
            case PICKS_SHAPE -> picks(PickReview.View.SHAPE);
            case PICKS_EIGENVALUES -> picks(PickReview.View.EIGENVALUES);
            case MODEL_TRACES -> model(ModelView.TRACES);
            case MODEL_SPECTRA -> model(ModelView.SPECTRA);
            case MODEL_SPECTROGRAM -> model(ModelView.SPECTROGRAM);
            case MODEL_LEVELS -> model(ModelView.LEVELS);
            case MODEL_COHERENCE -> model(ModelView.COHERENCE);
            case MODEL_MANN_WHITNEY -> model(ModelView.MANN_WHITNEY);
            case MODEL_RANKING -> {
                desk.modeller().rank();
                Modeller.Ranked ranked = present(desk.modeller().ranking().await());
                ranked.warnings().forEach(warnings::add);
                yield Printable.of(TablePictures.ranking(ranked));
            }
            case EVENT_SNR -> Printable.of(result(eventSnr.analysis()));
        };
    }

    /** Has the figures of a model fit one, although the project may have its own. */
    void fitAfresh() {
        usesOwnModel = false;
    }

    /** Selects some types or else the first, and finds the types if the project has none. */
    void selectTypes(List<String> wanted) {
        if (snapshot().project().types().list().isEmpty()) {
            Interval window = desk.viewport().window().get();
            telling(desk.typeEdits()::find);
            desk.viewport().show(window);
        }
        List<String> names = snapshot().project().types().list().stream()
                .map(NoiseType::name)
                .toList();
        if (names.isEmpty()) {
            throw new DataException("No noise type was found.");
        }
        desk.typeEdits()
                .selected()
                .set((wanted.isEmpty() ? names.subList(0, 1) : wanted)
                        .stream()
                                .map(name -> names.stream()
                                        .filter(name::equalsIgnoreCase)
                                        .findFirst()
                                        .orElseThrow(() -> new DataException(
                                                "The noise types are: " + String.join(", ", names) + ".")))
                                .distinct()
                                .toList());
    }

    private Printable traces() {
        desk.detections().overlay().curves().await();
        return present(desk.traces().printable());
    }

    private Picture verdicts() {
        Judgement.Report report = result(judgement.analysis());
        if (report instanceof Judgement.Judged judged) {
            return TablePictures.verdicts(judged, judgement.falseAlarmRate().get(), desk.channels());
        }
        throw new DataException(
                report instanceof Judgement.TooShort brief ? brief.message() : ((Judgement.BadBand) report).message());
    }

    private Picture map(boolean inDepth) {
        if (StationMap.placed(snapshot()).isEmpty()) {
            throw new DataException(StationMap.NO_PLACES);
        }
        Levels.Table levels = present(desk.levels().table().await());
        Picture map = StationMap.of(desk, snapshot(), levels, inDepth);
        return levels.plain()
                ? new Picture.Plain(
                        map.figure(), StationMap.extent(levels) + (map.caption().isEmpty() ? "" : ". " + map.caption()))
                : map;
    }

    private Suggestions.Proposal proposal() {
        Suggestions.Proposal proposal = result(suggestions.analysis());
        proposal.suggestion().warnings().forEach(warnings::add);
        return proposal;
    }

    private List<Scorecard> cards() {
        if (desk.scores().cards().get().isEmpty()) {
            desk.scores().score();
        }
        List<Scorecard> cards = present(desk.scores().cards().await());
        cards.forEach(card -> card.warnings().forEach(warnings::add));
        return cards;
    }

    private Printable score(ScoreView view) {
        List<Scorecard> cards = cards();
        return Printable.of(new Picture.Plain(view.of(cards), ScoreText.method(cards.get(0))));
    }

    private Printable scoreImages() {
        desk.scores().image();
        ImageGrid grid = present(desk.scores().images().await());
        grid.warnings().forEach(warnings::add);
        return Printable.of(new Picture.Plain(ImageGridFigure.of(grid), ImageGridFigure.caption(grid)));
    }

    private Printable image() {
        desk.imaging().onScreen().set(true);
        desk.imaging().first().await();
        desk.imaging().refined().await();
        present(desk.imaging().picture().get()).allWarnings().forEach(warnings::add);
        return present(desk.imaging().printable());
    }

    private Picture detections() {
        desk.detections().run();
        if (!desk.detections().problem().get().isEmpty()) {
            throw new DataException(desk.detections().problem().get());
        }
        DetectionRun found = present(desk.detections().result().get());
        found.warnings().forEach(warnings::add);
        return TablePictures.detections(found);
    }

    private Printable picks(PickReview.View view) {
        if (desk.picking().picks().getValue().isEmpty()) {
            selectTypes(List.of());
            // The user named no type, so the page's other figures keep to the span.
            desk.summaryOptions().overTypes().set(false);
        }
        review.view().set(view);
        reviewing.set(true);
        try {
            String type = present(review.screened().await()).type();
            String caption = Phrases.count(review.usable(), "accepted realisation") + " of " + type;
            return Printable.of(
                    view == PickReview.View.GALLERY
                            ? TablePictures.picks(review.rows().getValue(), caption)
                            : new Picture.Plain(present(review.figure().await()), caption));
        } finally {
            reviewing.set(false);
        }
    }

    private Printable model(ModelView view) {
        Optional<Object> wanted = Optional.of(List.of(
                desk.modeller().options(),
                desk.modeller().noise().get(),
                snapshot().recorded().after().key()));
        boolean own = usesOwnModel
                && fitted.isEmpty()
                && desk.models().current().get().isPresent();
        if (!own && !fitted.equals(wanted)) {
            telling(desk.modeller()::fit);
            fitted = wanted;
        }
        return view(desk.modeller().view(), view, modelled);
    }

    /** Runs an action that reports through a notice. */
    private void telling(Runnable action) {
        desk.notices().notice().set(Optional.empty());
        action.run();
        desk.notices().notice().get().ifPresent(notice -> {
            if (notice.kind() == Notices.Kind.ERROR) {
                throw new DataException(notice.text());
            } else if (notice.kind() == Notices.Kind.WARNING) {
                warnings.add(notice.text());
            }
        });
    }

    private Snapshot snapshot() {
        return desk.workspace().applied().get().orElseThrow();
    }

    private static <V> Printable view(Property<V> choice, V view, Analysis<? extends Picture> analysis) {
        choice.setValue(view);
        return Printable.of(result(analysis));
    }

    private static <T> T result(Analysis<T> analysis) {
        return present(analysis.result().await());
    }

    private static <T> T present(Optional<T> value) {
        Cancellation.check();
        return value.orElseThrow(() ->
                new DataException("There is nothing to draw: no shown channel is both before and after the step."));
    }
}
