package org.quell.app.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.spectral.Ppsd;
import org.quell.statistics.internal.spectral.SegmentRule;

/** The spectra of the selected channels and span, before and after. */
public final class Spectrum {

    /** The widths of the probabilistic PSD's bands. */
    public static final List<Double> SMOOTHING_OCTAVES = List.of(Ppsd.STEP_OCTAVES, 0.5, 1.0);

    private final Desk desk;
    private final Analysis<Picture> analysis;
    private final ObjectProperty<SpectrumView> view = new SimpleObjectProperty<>(SpectrumView.OVERLAY);
    private final ObjectProperty<Double> smoothingOctaves = new SimpleObjectProperty<>(Ppsd.STEP_OCTAVES);
    private final BooleanProperty labelled = new SimpleBooleanProperty(true);
    private final SegmentChoice segment;
    private final BooleanProperty logarithmic = new SimpleBooleanProperty(true);

    public Spectrum(Desk desk, ObservableValue<Boolean> onScreen) {
        this.desk = desk;
        segment = new SegmentChoice(desk, "spectrumSegmentSeconds", SegmentRule::choices);
        analysis = new Analysis<>(
                desk,
                onScreen,
                "Estimating spectra",
                this::plan,
                view,
                segment.seconds(),
                logarithmic,
                labelled,
                smoothingOctaves,
                desk.summaryOptions().choice());
        desk.remembered().choice("spectrumView", List.of(SpectrumView.values()), view::get, view::set);
        desk.remembered()
                .choice("spectrumSmoothingOctaves", SMOOTHING_OCTAVES, smoothingOctaves::get, smoothingOctaves::set);
        desk.remembered().flag("spectrumLines", labelled);

        desk.remembered().flag("spectrumLogarithmic", logarithmic);
    }

    public Analysis<Picture> analysis() {
        return analysis;
    }

    public SegmentChoice segment() {
        return segment;
    }

    public BooleanProperty logarithmic() {
        return logarithmic;
    }

    public ObjectProperty<SpectrumView> view() {
        return view;
    }

    public ObjectProperty<Double> smoothingOctaves() {
        return smoothingOctaves;
    }

    /** Whether lines and combs are labelled. */
    public BooleanProperty labelled() {
        return labelled;
    }

    /** Selects the channel at a height in the map by channel, if that is what is shown. */
    public void click(double y, boolean adding) {
        if (analysis.result().get().orElse(null) instanceof SpectrumRequests.Rows rows) {
            ChannelId id = rows.ids().get((int) Math.max(0, Math.min(rows.ids().size() - 1, Math.round(y))));
            desk.channels().click(List.of(id), adding);
            desk.channels().reveal(id);
        }
    }

    private Analysis.Request<Picture> plan(Scope plain) {
        Scope summarised = plain.summarising(desk.summaryOptions().choice().get());
        List<ChannelId> shown = desk.channels().shown().get();
        Scope scope = summarised.onTypes(shown);
        List<Scope> each = scope.types().stream()
                .flatMap(types -> types.each().stream())
                .map(one -> plain.summarising(new SummaryOptions.Choice(
                                Optional.of(one), scope.summary().glitches()))
                        .onTypes(shown))
                .toList();
        boolean overlaid = view.get() == SpectrumView.OVERLAY;
        boolean byType = overlaid && each.size() > 1;
        double seconds = segment.orElse(() -> (byType ? each : List.of(scope))
                .stream()
                        .mapToDouble(one -> view.get()
                                .rule()
                                .seconds(one.after().recording().sampling(), one.excerpts(0)))
                        .min()
                        .orElseThrow());
        SpectrumRequests.Basis basis =
                new SpectrumRequests.Basis(overlaid && !byType ? scope.overlaid() : scope, seconds, logarithmic.get());
        Scope all = summarised.on(shown);
        Analysis.Request<Picture> request = switch (view.get()) {
            case OVERLAY ->
                byType ? new SpectrumRequests.ByType(basis, each) : new SpectrumRequests.Overlay(basis, labelled.get());
            case PROBABILITY -> new SpectrumRequests.Probability(basis, smoothingOctaves.get());
            case CHANNELS ->
                new SpectrumRequests.ByChannel(
                        basis.on(all), Set.copyOf(desk.channels().selected().get()));
            case COHERENCE -> new SpectrumRequests.Coherent(basis, all.ids(), false);
            case DISTANCE -> new SpectrumRequests.Coherent(basis, all.ids(), true);
        };
        return new SpectrumRequests.Checked(basis, view.get() == SpectrumView.PROBABILITY, request);
    }
}
