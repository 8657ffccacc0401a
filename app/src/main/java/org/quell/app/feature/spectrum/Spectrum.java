package org.quell.app.feature.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Summary;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.app.session.results.SegmentChoice;
import org.quell.app.session.results.SummaryOptions;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.spectral.Ppsd;
import org.quell.statistics.internal.spectral.SegmentRule;

/** The spectra of the selected channels and span, before and after. */
public final class Spectrum {

    /** The widths of the probabilistic PSD's bands. */
    public static final List<Double> SMOOTHING_OCTAVES = List.of(Ppsd.STEP_OCTAVES, 0.5, 1.0);

    private final Session session;
    private final Analysis<Picture> analysis;
    private final ObjectProperty<SpectrumView> view = new SimpleObjectProperty<>(SpectrumView.OVERLAY);
    private final ObjectProperty<Double> smoothingOctaves = new SimpleObjectProperty<>(Ppsd.STEP_OCTAVES);
    private final BooleanProperty labelled = new SimpleBooleanProperty(true);
    private final SegmentChoice segment;
    private final BooleanProperty logarithmic = new SimpleBooleanProperty(true);

    public Spectrum(Session session, ObservableValue<Boolean> onScreen) {
        this.session = session;
        segment = new SegmentChoice(session, "spectrumSegmentSeconds", SegmentRule::choices);
        analysis = new Analysis<>(
                session,
                onScreen,
                "Estimating spectra",
                this::plan,
                view,
                segment.seconds(),
                logarithmic,
                labelled,
                smoothingOctaves,
                SummaryOptions.of(session).choice());
        session.remembered().choice("spectrumView", List.of(SpectrumView.values()), view::get, view::set);
        session.remembered()
                .choice("spectrumSmoothingOctaves", SMOOTHING_OCTAVES, smoothingOctaves::get, smoothingOctaves::set);
        session.remembered().flag("spectrumLines", labelled);

        session.remembered().flag("spectrumLogarithmic", logarithmic);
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
            session.channels().click(List.of(id), adding);
            session.channels().reveal(id);
        }
    }

    private Analysis.Request<Picture> plan(Scope plain) {
        Scope summarised = plain.summarising(SummaryOptions.of(session).choice().get());
        List<ChannelId> shown = session.channels().shown().get();
        Scope scope = summarised.onTypes(shown);
        List<Scope> each = scope.types().stream()
                .flatMap(types -> types.each().stream())
                .map(one -> plain.summarising(
                                new Summary(Optional.of(one), scope.summary().glitches()))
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
                        basis.on(all), Set.copyOf(session.channels().selected().get()));
            case COHERENCE -> new SpectrumRequests.Coherent(basis, all.ids(), false);
            case DISTANCE -> new SpectrumRequests.Coherent(basis, all.ids(), true);
        };
        return new SpectrumRequests.Checked(basis, view.get() == SpectrumView.PROBABILITY, request);
    }
}
