package org.quell.app.feature.models;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.session.Session;

/** Fitting, comparing, composing and generating noise models. */
public final class ModelsFeature implements Feature {
    @Override
    public String title() {
        return ModelPane.TITLE;
    }

    @Override
    public Topic topic() {
        return new Topic("models#the-model-pane");
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(ModelFit.SETTINGS.stream(), Stream.of(ModelMeasurement.VIEW))
                .toList();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                kind("model-traces", "Recorded beside modelled noise", ModelView.TRACES),
                kind("model-spectra", "Their spectra", ModelView.SPECTRA),
                kind("model-spectrogram", "Their spectrograms", ModelView.SPECTROGRAM),
                kind("model-levels", "Their levels by station", ModelView.LEVELS),
                kind("model-coherence", "Their coherence", ModelView.COHERENCE),
                kind("model-mann-whitney", "The Mann-Whitney test between their patches", ModelView.MANN_WHITNEY),
                FigureKind.of(
                        "model-ranking", "Table: each method's errors on held-out noise", new RankingMeasurement()));
    }

    private static FigureKind kind(String name, String help, ModelView view) {
        return FigureKind.of(name, help, new ModelMeasurement()).with(ModelMeasurement.VIEW, view);
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.SIMULATE,
                "Fit a noise model, compare it with the recording, and generate noise",
                (window, onScreen) -> ModelPane.of(window.session(), window.theme(), window.files(), onScreen)));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of("models", new ModelsKind(terminal));
    }

    @Override
    public Map<String, Runnable> commands(Terminal terminal) {
        return Map.of(
                "model",
                new ModelCommand(terminal),
                "models",
                new ModelsCommand(terminal),
                "synth",
                new SynthCommand(terminal));
    }

    @Override
    public void start(Session session) {
        Models.of(session);
        Modeller.of(session);
    }

    @Override
    public void install(WindowContext window) {
        ModelActions actions = new ModelActions(window.session(), window.dialogs(), window.files(), window.theme());
        window.addToMenu(MenuName.NOISE, ModelPane.actions(window.session(), window));
        window.addToMenu(MenuName.NOISE, actions.menu());
        window.askBeforeQuitting(actions::beforeQuitting);
    }
}
