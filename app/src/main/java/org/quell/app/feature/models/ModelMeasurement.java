package org.quell.app.feature.models;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.ViewSettings;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.history.internal.FittedModel;
import org.quell.viewer.internal.plot.TraceFigure;

/** The recorded noise beside a model's. */
final class ModelMeasurement implements Measurement<ModelPictures.Choice, Picture> {
    static final Setting<ModelView> VIEW = Setting.choice("modelView", List.of(ModelView.values()), ModelView.TRACES)
            .storedOnly();

    /** What a page's one model counts for in the cache. */
    private static final long MODEL_BYTES = 16 << 20;

    @Override
    public String activity() {
        return "Comparing the model";
    }

    @Override
    public List<Setting<?>> choices() {
        return List.of(VIEW, ViewSettings.IMAGE, ViewSettings.GAIN_PER_TRACE, ViewSettings.GAIN);
    }

    /** The scope at the recorded row, so that a model is never compared with its own noise. */
    @Override
    public Scope scope(ViewState view) {
        Scope scope = view.scope();
        return new Scope(
                scope.snapshot().recorded(), Comparison.SIDE_BY_SIDE, scope.ids(), scope.span(), scope.selected());
    }

    @Override
    public ModelPictures.Choice settings(ViewState view, Scope scope) {
        return choice(view, view.snapshot().project().results().model());
    }

    @Override
    public Picture measure(Scope scope, ModelPictures.Choice choice, Work work) {
        return new ModelPictures(scope, choice).draw(work);
    }

    @Override
    public Picture picture(Picture drawn, SettingValues choices) {
        return drawn;
    }

    /** Draws the project's own model, unless a fit's setting was typed. A page of several views fits once. */
    @Override
    public Picture pictureOf(ViewState view, Work work) {
        Scope scope = scope(view);
        ModelFit wanted = ModelFit.of(view);
        FittedModel model = view.snapshot()
                .project()
                .results()
                .model()
                .filter(own -> Collections.disjoint(view.settings().typed(), ModelFit.SETTINGS))
                .orElseGet(() -> work.cache()
                        .get(
                                List.of(scope.snapshot(), wanted),
                                () -> wanted.fit(scope.snapshot(), work.progress(), work.warnings()),
                                fitted -> MODEL_BYTES));
        if (scope.ids().isEmpty()) {
            throw FigureKind.nothingToDraw();
        }
        return measure(scope, choice(view, Optional.of(model)), work);
    }

    private static ModelPictures.Choice choice(ViewState view, Optional<FittedModel> model) {
        return new ModelPictures.Choice(
                model,
                view.get(VIEW),
                ChannelLists.inBoth(view.snapshot(), view.channels().onTracks()),
                new TraceFigure.Style(
                        view.get(ViewSettings.IMAGE),
                        view.get(ViewSettings.GAIN_PER_TRACE),
                        view.get(ViewSettings.GAIN)));
    }
}
