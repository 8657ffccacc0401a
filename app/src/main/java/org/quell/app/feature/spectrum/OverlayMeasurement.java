package org.quell.app.feature.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Stage;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.statistics.internal.Energies;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Glitches;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.DefaultSegments;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.statistics.internal.spectral.SpectralChange;
import org.quell.step.ParameterException;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.SpectrumOverlayFigure;
import org.quell.work.Progress;

/** The spectra of Before, After, some more rows of the history and some alternatives, and each one's change from Before. */
record OverlayMeasurement() implements WelchMeasurement<OverlayMeasurement.Settings, OverlayMeasurement.Measured> {
    /** The rows that are drawn besides Before and After. Row 0 is the data as read. */
    static final Setting<List<Double>> ROWS = Setting.numbers("spectrumRows", List.of())
            .suiting((rows, snapshot) -> rows.stream()
                    .allMatch(row -> row == Math.rint(row)
                            && row >= 0
                            && row <= snapshot.history().size()))
            .perRecording();

    static final Setting<List<Alternative>> ALTERNATIVES = Setting.<List<Alternative>>text(
                    "spectrumAlternatives", List.of(), Alternative::format, Alternative::parse)
            .perRecording();

    /** Those that differ most from the inks of Before and After come first. */
    private static final List<Ink> INKS =
            List.of(Ink.KIND_2, Ink.KIND_5, Ink.KIND_4, Ink.KIND_7, Ink.KIND_6, Ink.KIND_8, Ink.REFERENCE, Ink.KIND_3);

    private static final long BYTES_PER_CHANNEL = 256;

    /** With {@code typed}, the alternatives were given to a command, which fails if it cannot draw one. */
    record Settings(double segmentSeconds, List<Integer> rows, List<Alternative> alternatives, boolean typed) {}

    /** The {@code problems} say why a row or an alternative is not drawn, or not compared. */
    record Measured(
            List<SpectrumOverlayFigure.Result> results,
            String reference,
            String after,
            KeptBand band,
            String caption,
            List<String> problems) {}

    record Overlaid(Figure figure, String caption, List<String> problems) implements Picture {}

    /** A row or an alternative. */
    private record Candidate(String label, Ink ink, Stage stage, KeptBand band) {}

    private record SpectraKey(List<ChannelId> ids, Excerpts excerpts, double segmentSeconds) {}

    private record EnergiesKey(Excerpts excerpts) {}

    /** Whether anything is to be drawn besides Before and After. */
    static boolean suits(SettingValues choices) {
        return !choices.get(ROWS).isEmpty()
                || choices.get(ALTERNATIVES).stream().anyMatch(Alternative::shown);
    }

    /** A row's name, numbered if an earlier row has the same. */
    static String rowName(Snapshot snapshot, int row) {
        String name = snapshot.name(row);
        long earlier = IntStream.range(0, row)
                .filter(other -> snapshot.name(other).equals(name))
                .count();
        return earlier == 0 ? name : name + " (" + (earlier + 1) + ")";
    }

    @Override
    public Scope scope(ViewState view) {
        return WelchMeasurement.super.scope(view).overlaid();
    }

    @Override
    public Settings settings(ViewState view, Scope scope) {
        return new Settings(
                WelchMeasurement.segmentSeconds(view, scope, DefaultSegments.IN_PANE),
                view.get(ROWS).stream().map(Double::intValue).toList(),
                view.get(ALTERNATIVES),
                view.settings().typed().contains(ALTERNATIVES));
    }

    @Override
    public Measured measure(Scope scope, Settings settings, Work work) {
        return scope.measuring(settings.segmentSeconds, "segment", () -> new Run(scope, settings, work).measure());
    }

    @Override
    public Picture picture(Measured measured, SettingValues choices) {
        return new Overlaid(
                SpectrumOverlayFigure.of(
                        measured.results,
                        measured.reference,
                        choices.get(LINES) ? Optional.of(measured.after) : Optional.empty(),
                        WelchMeasurement.axes(choices, measured.band)),
                measured.caption,
                measured.problems);
    }

    /** One measurement, with what it has to tell so far. */
    private static final class Run {
        private final Scope scope;
        private final Snapshot snapshot;
        private final Settings settings;
        private final Work work;
        private final Excerpts excerpts;
        private final List<String> problems = new ArrayList<>();
        private final List<String> leftOut = new ArrayList<>();
        private final List<String> energies = new ArrayList<>();
        private List<ChannelId> ids;

        Run(Scope scope, Settings settings, Work work) {
            this.scope = scope;
            this.settings = settings;
            this.work = work;
            snapshot = scope.snapshot();
            excerpts = scope.excerpts(2 * settings.segmentSeconds);
            ids = scope.ids();
        }

        Measured measure() {
            Candidate reference = row(snapshot.beforeRow());
            Candidate after = row(snapshot.row());
            List<Candidate> rows = rows();
            List<Candidate> alternatives = alternatives(work.progress().part(0, 0.4));
            List<Candidate> all = new ArrayList<>();
            Stream.concat(rows.stream(), alternatives.stream()).forEach(one -> addIfItSharesChannels(one, all));

            List<SpectrumOverlayFigure.Result> results = new ArrayList<>();
            KeptBand band = scope.keptBand();
            for (Candidate one : all) {
                Progress part = work.progress()
                        .part(0.4, 1)
                        .part(all.indexOf(one) / (double) all.size(), (all.indexOf(one) + 1.0) / all.size());
                try {
                    results.add(result(one, reference, after, part));
                    band = alternatives.contains(one) ? band.with(one.band) : band;
                } catch (DataException refusal) {
                    if (one.equals(reference) || one.equals(after)) {
                        throw refusal;
                    }
                    leaveOut(one.label, "cannot be measured", refusal);
                }
            }
            problems.forEach(work.warnings()::add);
            return new Measured(
                    List.copyOf(results),
                    reference.label,
                    after.label,
                    band,
                    caption(reference),
                    List.copyOf(problems));
        }

        private List<Candidate> rows() {
            // A preview ends at the step that is being edited.
            return Stream.concat(Stream.of(snapshot.beforeRow(), snapshot.row()), settings.rows.stream())
                    .filter(row -> row <= snapshot.history().size())
                    .distinct()
                    .sorted()
                    .map(this::row)
                    .toList();
        }

        private Candidate row(int row) {
            Ink ink = row == snapshot.row()
                    ? Ink.AFTER
                    : row == snapshot.beforeRow()
                            ? Ink.BEFORE
                            : INKS.get((settings.alternatives.size() + Math.max(0, settings.rows.indexOf(row)))
                                    % INKS.size());
            return candidate(rowName(snapshot, row), ink, snapshot.stages().get(row), snapshot.keptBand(row));
        }

        private List<Candidate> alternatives(Progress progress) {
            List<Candidate> found = new ArrayList<>();
            for (int index = 0; index < settings.alternatives.size(); index++) {
                Alternative one = settings.alternatives.get(index);
                if (!one.shown()) {
                    continue;
                }
                try {
                    History history = one.history(StepCatalog.installed());
                    List<Stage> stages = Pipeline.resolveFrom(
                            snapshot.stages().get(0), snapshot.project().withHistory(history), work.cache(), progress);
                    found.add(candidate(
                            one.label(),
                            INKS.get(index % INKS.size()),
                            stages.get(stages.size() - 1),
                            KeptBand.after(
                                    history.activeSteps(),
                                    snapshot.source().sampling().rateHz())));
                } catch (ParameterException | DataException refusal) {
                    if (settings.typed) {
                        throw new DataException(
                                "The alternative '" + one.name() + "' does not apply: " + refusal.getMessage(),
                                refusal);
                    }
                    leaveOut(one.label(), "no longer applies", refusal);
                }
            }
            return found;
        }

        /** Densities compare at any rate, but a curve says when its rate is not that of the data as read. */
        private Candidate candidate(String name, Ink ink, Stage stage, KeptBand band) {
            double rateHz = stage.recording().sampling().rateHz();
            String rate = Numbers.format(rateHz) + " Hz";
            boolean said = rateHz == snapshot.source().sampling().rateHz() || name.equals("Resample " + rate);
            return new Candidate(said ? name : name + ", sampled at " + rate, ink, stage, band);
        }

        /** Medians compare only over the same channels. */
        private void addIfItSharesChannels(Candidate one, List<Candidate> all) {
            List<ChannelId> shared = ids.stream()
                    .filter(id -> one.stage.recording().layout().indexOf(id) >= 0)
                    .toList();
            if (shared.isEmpty()) {
                leftOut.add(one.label);
                problems.add(one.label + " is not drawn: it has none of these channels.");
                return;
            }
            if (shared.size() < ids.size()) {
                problems.add(one.label + " has only " + shared.size() + " of the " + ids.size()
                        + " channels, so every curve is of those.");
            }
            ids = shared;
            all.add(one);
        }

        private SpectrumOverlayFigure.Result result(
                Candidate one, Candidate reference, Candidate after, Progress part) {
            // A glitch spreads differently in each result, and a change must compare the same times.
            Glitches glitches = scope.summary().glitches();
            boolean isReference = one.equals(reference);
            Stage own = one.stage.without(glitches, isReference ? after.stage : reference.stage);
            Spectra spectra = spectra(own, part.part(0, 0.6));
            if (isReference) {
                return new SpectrumOverlayFigure.Result(one.label, one.ink, one.band, spectra, Optional.empty());
            }
            if (!units(one).equals(units(reference))) {
                problems.add(one.label + " is in another unit than " + reference.label
                        + ", so it has its own axis and no change is drawn.");
                return new SpectrumOverlayFigure.Result(one.label, one.ink, one.band, spectra, Optional.empty());
            }
            Stage base = reference.stage.without(glitches, one.stage);
            Spectra against = spectra(base, part.part(0.6, 0.8));
            double decibels = EnergyChange.total(EnergyChange.byChannel(
                            energies(base, part.part(0.8, 0.9)),
                            energies(own, part.part(0.9, 1)),
                            Set.copyOf(ids)::contains))
                    .decibels();
            if (Double.isFinite(decibels)) {
                energies.add(one.label + " " + Labels.signed(decibels, 1) + " dB");
            }
            return new SpectrumOverlayFigure.Result(one.label, one.ink, one.band, spectra, Optional.of(against));
        }

        private List<String> units(Candidate one) {
            return Arrays.stream(ChannelLists.indices(one.stage, ids))
                    .mapToObj(index ->
                            one.stage.recording().layout().channels().get(index).unit())
                    .toList();
        }

        private Spectra spectra(Stage stage, Progress progress) {
            return work.cache()
                    .scope(stage.key())
                    .get(
                            new SpectraKey(ids, excerpts, settings.segmentSeconds),
                            () -> SpectralChange.spectra(
                                    stage.recording(), ids, excerpts, settings.segmentSeconds, progress),
                            made -> made.channels().size() * (BYTES_PER_CHANNEL + 2L * Double.BYTES * made.bins()));
        }

        private Energies energies(Stage stage, Progress progress) {
            return work.cache()
                    .scope(stage.key())
                    .get(
                            new EnergiesKey(excerpts),
                            () -> Energies.measure(stage.recording(), excerpts, progress),
                            made -> BYTES_PER_CHANNEL
                                    * stage.recording().layout().channelCount());
        }

        private void leaveOut(String label, String why, RuntimeException refusal) {
            leftOut.add(label);
            problems.add(label + " " + why + ": "
                    + String.valueOf(refusal.getMessage()).replaceFirst("\\.$", "") + ".");
        }

        private String caption(Candidate reference) {
            return WelchMeasurement.caption(scope, excerpts, settings.segmentSeconds, 1)
                    + (energies.isEmpty()
                            ? ""
                            : ". Change in energy from " + reference.label + ": " + String.join("; ", energies))
                    + (leftOut.isEmpty() ? "" : ". Not drawn: " + String.join("; ", leftOut));
        }
    }
}
