package org.quell.app.feature.picks;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.session.Session;

/** Picking and screening a noise type's realisations. */
public final class PicksFeature implements Feature {
    @Override
    public String title() {
        return "Picks";
    }

    @Override
    public Topic topic() {
        return new Topic("picking");
    }

    @Override
    public List<Setting<?>> settings() {
        return new PicksMeasurement().choices();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                kind("picks", "Table: a noise type's realisations, screened", PickView.GALLERY),
                kind("picks-convergence", "Their mean and variance as they are added", PickView.CONVERGENCE),
                kind("picks-shape", "Their skewness and kurtosis, by channel and time", PickView.SHAPE),
                kind("picks-eigenvalues", "The eigenvalues of their covariance", PickView.EIGENVALUES));
    }

    private static FigureKind kind(String name, String help, PickView view) {
        return FigureKind.of(name, help, new PicksMeasurement()).with(PicksMeasurement.VIEW, view);
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.SIMULATE,
                "A noise type's realisations, which a model learns from",
                (window, onScreen) -> new PicksPane(window.session(), window.theme(), onScreen).node()));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of("picks", new PicksKind(terminal));
    }

    @Override
    public void start(Session session) {
        Picking.of(session);
    }

    @Override
    public void install(WindowContext window) {
        window.addToMenu(MenuName.NOISE_TYPES, PicksPane.actions(window.session()));
        window.addTimeGesture(view -> PickGestures.install(view, window.session()));
    }
}
