package org.quell.app.feature.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Summary;
import org.quell.app.measurement.TypeSpans;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.DefaultSegments;
import org.quell.statistics.internal.spectral.KeptBand;
import org.quell.statistics.internal.spectral.SpectralChange;
import org.quell.viewer.internal.plot.SpectrumFigure;
import org.quell.viewer.internal.plot.Titled;

/** A spectrum for each of several noise types, on each side of the comparison. */
record TypeSpectraMeasurement()
        implements WelchMeasurement<TypeSpectraMeasurement.Settings, TypeSpectraMeasurement.Measured> {
    /** The segment, and each type's own scope. */
    record Settings(double segmentSeconds, List<Scope> each) {}

    record Measured(List<Titled<List<Titled<Spectra>>>> sides, KeptBand band, String caption) {}

    /** Whether there are several types to tell apart. */
    static boolean suits(Optional<TypeSpans> types) {
        return types.filter(spans -> spans.members().size() > 1).isPresent();
    }

    /** A scope for each of a summary's types, on that type's channels. */
    static List<Scope> each(Scope scope, Summary summary, List<ChannelId> shown) {
        return summary.types().orElseThrow().each().stream()
                .map(one -> scope.summarising(new Summary(Optional.of(one), summary.glitches()))
                        .onTypes(shown))
                .toList();
    }

    @Override
    public Settings settings(ViewState view, Scope scope) {
        List<Scope> each = each(view.scope(), view.summary(), view.channels().shown());
        return new Settings(
                each.stream()
                        .mapToDouble(one -> WelchMeasurement.segmentSeconds(view, one, DefaultSegments.IN_PANE))
                        .min()
                        .orElseThrow(),
                each);
    }

    @Override
    public Measured measure(Scope scope, Settings settings, Work work) {
        double segment = settings.segmentSeconds;
        TypeSpans types = scope.types().orElseThrow();
        List<TypeSpans> order = types.each();
        List<Titled<List<Titled<Spectra>>>> sides = scope.measuring(
                segment,
                "segment",
                () -> scope.measureSides(
                        work.progress(),
                        (side, part) -> types.spectra(part, (one, share) -> {
                            Scope own = settings.each.get(order.indexOf(one));
                            return SpectralChange.spectra(
                                    side.recording(), own.ids(), own.excerpts(2 * segment), segment, share);
                        })));
        boolean whole =
                settings.each.stream().allMatch(own -> own.excerpts(2 * segment).isWhole());
        return new Measured(
                sides,
                scope.keptBand(),
                "Each type over " + (whole ? "all" : "excerpts") + " of its spans"
                        + scope.notes(scope.excerpts(2 * segment), segment) + "; " + Numbers.format(segment)
                        + " s segments; channels: "
                        + sides.get(0).result().stream()
                                .map(one -> one.title() + " "
                                        + one.result().channels().size())
                                .collect(Collectors.joining(", ")));
    }

    @Override
    public Picture picture(Measured measured, SettingValues choices) {
        return new Picture.Plain(
                SpectrumFigure.several(measured.sides, WelchMeasurement.axes(choices, measured.band)),
                measured.caption);
    }
}
