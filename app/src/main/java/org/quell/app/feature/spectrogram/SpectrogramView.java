package org.quell.app.feature.spectrogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Scope;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.statistics.internal.spectrogram.Mosaic;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.plot.Labels;
import org.quell.viewer.internal.plot.SpectralAxes;
import org.quell.viewer.internal.plot.SpectrogramFigure;
import org.quell.work.Progress;

/** The spectrograms of one request, at one step of their refinement. They are made off the JavaFX thread. */
final class SpectrogramView {
    static final String REFINING = "Refining the spectrogram";

    /** How long refining goes on between two pictures. */
    private static final long STEP_NANOS = 500_000_000;

    private final Request request;
    private final List<Mosaic> mosaics;
    private final SpectrogramFigure figure;

    /** What is drawn, and in how many rows of pixels. */
    record Request(Scope scope, List<Scope.Side> sides, SpectrogramMeasurement.Settings settings, int rows) {}

    SpectrogramView(Request request, List<Mosaic> mosaics) {
        SpectrogramMeasurement.Settings settings = request.settings;
        this.request = request;
        this.mosaics = List.copyOf(mosaics);
        int count = settings.strips().size();
        List<SpectrogramFigure.Section> sections = new ArrayList<>();
        for (Scope.Side side : request.sides()) {
            List<Channel> channels = Arrays.stream(side.indices(request.settings.drawn()))
                    .mapToObj(side.recording().layout().channels()::get)
                    .toList();
            int first = sections.size() * count;
            sections.add(new SpectrogramFigure.Section(
                    side.title(),
                    Labels.unit(channels),
                    settings.strips().stream()
                            .map(SpectrogramMeasurement.Strip::name)
                            .toList(),
                    mosaics.subList(first, first + count)));
        }
        if (settings.everyStage()) {
            // One above another, as in Figure 9 of Harris et al. (2017).
            List<String> titles =
                    sections.stream().map(SpectrogramFigure.Section::title).toList();
            sections = List.of(new SpectrogramFigure.Section(
                    settings.strips().get(0).name(), sections.get(0).unit(), titles, mosaics));
        }
        figure = new SpectrogramFigure(
                sections,
                new SpectralAxes(settings.logarithmic(), request.scope.keptBand()),
                request.rows / sections.get(0).mosaics().size());
    }

    /** The last step of refinement. */
    SpectrogramView finished(Progress progress) {
        SpectrogramView view = this;
        while (view.exactFraction() < 1) {
            view = view.refined(progress);
        }
        return view;
    }

    SpectrogramView refined(Progress progress) {
        long start = System.nanoTime();
        List<Mosaic> next = new ArrayList<>(mosaics);
        do {
            double done = exactFraction(next);
            next.replaceAll(mosaic -> mosaic.refined(() -> progress.report(REFINING, done)));
        } while (exactFraction(next) < 1 && System.nanoTime() - start < STEP_NANOS);
        return new SpectrogramView(request, next);
    }

    SpectrogramFigure figure() {
        return figure;
    }

    Interval span() {
        return request.scope.span();
    }

    Axis time(Interval window) {
        return Axis.time(
                request.scope.snapshot().source().sampling().startNanos(), window.fromSeconds(), window.toSeconds());
    }

    double exactFraction() {
        return exactFraction(mosaics);
    }

    String caption() {
        int drawn = request.settings.drawn().size();
        int wanted = request.scope.ids().size();
        long pooled = mosaics.get(0).windowsPerColumn();
        return (exactFraction() < 1 ? "Coarse: " + (int) (100 * exactFraction()) + " % refined; " : "")
                + (drawn < wanted ? "Room for " + drawn + " of " + wanted + " channels; " : "")
                + Numbers.format(request.settings.windowSeconds()) + " s segments"
                + (pooled > 1 ? ", peak of each " + pooled : "");
    }

    private static double exactFraction(List<Mosaic> mosaics) {
        return mosaics.stream().mapToDouble(Mosaic::exactFraction).average().orElse(1);
    }
}
