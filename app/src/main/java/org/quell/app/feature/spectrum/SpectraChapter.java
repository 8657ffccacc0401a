package org.quell.app.feature.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quell.app.measurement.Scope;
import org.quell.app.report.Chapter;
import org.quell.app.report.Item;
import org.quell.app.report.Subject;
import org.quell.internal.Numbers;
import org.quell.statistics.internal.EnergyChange;
import org.quell.statistics.internal.Quantiles;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.Comb;
import org.quell.statistics.internal.spectral.DefaultSegments;
import org.quell.statistics.internal.spectral.SpectralChange;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.ChannelSpectraFigure;
import org.quell.viewer.internal.plot.ScoreText;
import org.quell.viewer.internal.plot.SpectralAxes;
import org.quell.viewer.internal.plot.SpectrumFigure;
import org.quell.viewer.internal.plot.Titled;
import org.quell.work.Progress;

/** The spectra as read and after the steps. */
final class SpectraChapter {
    private SpectraChapter() {}

    static void write(Subject subject, Chapter.Notes notes, Progress progress) {
        Scope scope = subject.scope();
        double segment = DefaultSegments.IN_REPORT.seconds(subject.last().sampling(), scope.excerpts(0));
        SpectrumMeasurement.Measured measured = new SpectrumMeasurement()
                .measure(scope, new SpectrumMeasurement.Settings(segment, false), subject.work(progress));
        String basis = " Welch's method with " + Numbers.format(segment) + " s segments, over "
                + Subject.describe(measured.excerpts()) + ".";
        Optional<SpectralChange> change = measured.change();
        Spectra before = measured.first();
        SpectralAxes axes = new SpectralAxes(true, scope.keptBand());
        Comb.findInMedian(before).stream()
                .findFirst()
                .ifPresent(comb -> notes.say("The most prominent tone as read is at "
                        + Numbers.format(comb.fundamentalHz(), 4) + " Hz"
                        + (comb.lines().size() > 1 ? ", with " + comb.lines().size() + " harmonics," : ",")
                        + " and stands up to " + ScoreText.plain(comb.prominenceDb(), 0)
                        + " dB above the median spectrum around it."));
        List<Titled<Spectra>> sides = new ArrayList<>(List.of(new Titled<>("As read", Ink.BEFORE, before)));
        if (change.isPresent()) {
            sides.add(new Titled<>("After the steps", Ink.AFTER, change.get().after()));
            List<EnergyChange> changes = change.get().changes();
            if (!change.get().sharesUnits()) {
                notes.say("Before and after share no unit, so each has its own scale.");
                sides.forEach(side -> notes.add(new Item.Plate(
                        SpectrumFigure.single(side.result(), side.title(), axes, true),
                        58,
                        side.title() + "." + basis)));
            } else {
                double decibels = EnergyChange.total(changes).decibels();
                double median = Quantiles.of(changes.stream().mapToDouble(EnergyChange::decibels))
                        .median();
                if (Double.isFinite(decibels + median)) {
                    notes.finding("The steps change the energy, of noise and signal alike, by "
                            + ScoreText.decibels(decibels) + " over the array and by " + ScoreText.decibels(median)
                            + " in the median channel.");
                }
                notes.add(new Item.Plate(
                        measured.figure(true, true, false),
                        70,
                        "Spectra before and after the steps, their ratio, and each channel's change in energy."
                                + basis));
            }
        } else {
            notes.say("No step is switched on, so there is no spectrum after.");
            notes.add(new Item.Plate(
                    SpectrumFigure.single(before, "As read", axes, true), 70, "The spectrum as read." + basis));
        }
        notes.add(new Item.Plate(
                ChannelSpectraFigure.of(sides, Set.of(), axes),
                Math.max(55, Item.Plate.heightMm(scope.ids().size(), 2)),
                "Every channel's spectrum, from the same segments."));
    }
}
