package org.quell.app.feature.models;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import org.quell.app.controls.Action;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.WindowContext;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.results.Analysis;
import org.quell.internal.refusal.Remedy;
import org.quell.modelling.Method;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.Labels;

/** Fits a noise model, and shows it beside the recording. */
final class ModelPane {
    static final String TITLE = "Model";

    private ModelPane() {}

    static Node of(Session session, Theme theme, FileActions files, ObservableValue<Boolean> onScreen) {
        Modeller modeller = Modeller.of(session);
        Remembered remembered = session.remembered();
        ObservableValue<Boolean> comparing = Bindings.createBooleanBinding(
                () -> onScreen.getValue() && modeller.view().get() != ModelView.RANKING, onScreen, modeller.view());
        FigureView view = theme.view("Recorded and modelled noise");
        view.setId("model");
        Node methods = Widgets.list(
                remembered.property(ModelFit.METHOD),
                List.of(Method.values()),
                Method::word,
                "The method. wgn: white noise. conv: each channel's spectrum. cova: the array's covariance. icova: each noise type by itself, at its recorded levels. icova-lpf: also a filter for each burst. spectral: the array's cross-spectra");
        methods.setId("model-method");
        Button fit = Widgets.button(
                "Fit", "Fit the method to the selected row of the history", modeller::fit, Styles.ACCENT);
        fit.setId("fit-model");
        Button save = Widgets.button(
                "Save…",
                "Save a copy of the model as a .qnm file. The project keeps its own",
                () -> ModelActions.save(session, files));
        save.setId("save-fitted-model");
        save.disableProperty().bind(Models.of(session).current().map(Optional::isEmpty));
        Composer composer = Models.of(session).composer();
        Button generate = Widgets.button(
                "Generate", "Make noise from the model, and show it beside the recording", composer::generate);
        generate.setId("generate-noise");
        generate.disableProperty().bind(composer.canGenerate().map(can -> !can));
        Button compose = Widgets.button(
                "Compose…", "Set a gain and a schedule for each part, or export noise of any length", composer::begin);
        AnalysisPane pane = new AnalysisPane(
                session,
                view,
                Analysis.measured(session, comparing, new ModelMeasurement()),
                "Recorded and modelled noise appear here, side by side.",
                methods,
                Widgets.list(
                        remembered.property(ModelFit.NOISE),
                        remembered.property(ModelFit.METHOD).map(Modeller::noises),
                        ModelFit.Learnt::title,
                        "What to learn: the noise types, which are found if there are none; those selected in their list; the ranges picked with U; or everything"),
                options(remembered),
                fit,
                generate,
                compose,
                save,
                Widgets.list(modeller.view(), List.of(ModelView.values()), ModelView::title, "What to compare"));
        pane.offering(
                Remedy.FIT_MODEL,
                Widgets.button(
                        "Fit the model", "Fit the chosen method to the selected row of the history", modeller::fit));
        Node ranking = RankingTable.of(modeller);
        ranking.visibleProperty().bind(modeller.view().isEqualTo(ModelView.RANKING));
        pane.cover(ranking);
        return pane.withFootnote().node();
    }

    /** The pane's part of the menu. Each action brings the pane forward. */
    static List<Action> actions(Session session, WindowContext window) {
        BiFunction<String, Runnable, Action> action = (text, run) -> Action.of(text, "", () -> {
                    window.showPane(TITLE);
                    run.run();
                })
                .when(session.workspace().opened());
        return List.of(
                action.apply("Fit a model", Modeller.of(session)::fit),
                action.apply("Rank the methods", Modeller.of(session)::rank));
    }

    private static Node options(Remembered remembered) {
        MenuButton button = new MenuButton("Options");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getItems()
                .addAll(
                        choices(
                                "Patch of cova",
                                remembered.property(ModelFit.PATCH_SECONDS),
                                List.of(0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 30.0),
                                Labels::duration),
                        choices(
                                "Overlap of patches",
                                remembered.property(ModelFit.OVERLAP_SHARE),
                                List.of(0.0, 0.1, 0.2, 0.3, 0.5),
                                share -> Math.round(100 * share) + " %"),
                        Action.toggle("Butt joints, as in the paper", "", remembered.flag(ModelFit.BUTT_JOINTS))
                                .menuItem(),
                        Action.toggle(
                                        "One level for each type, as in the paper",
                                        "",
                                        remembered.flag(ModelFit.CONSTANT_LEVEL))
                                .menuItem(),
                        choices(
                                "Segment of spectral",
                                remembered.property(ModelFit.SEGMENT_SECONDS),
                                List.of(0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 60.0),
                                Labels::duration));
        return Widgets.explain(
                button, "The methods' settings, for fitting and for ranking. A noise type has its own patch (F4)");
    }

    private static Menu choices(
            String title, Property<Double> property, List<Double> values, Function<Double, String> label) {
        Menu menu = new Menu();
        menu.textProperty().bind(property.map(value -> title + ": " + label.apply(value)));
        values.forEach(value -> menu.getItems()
                .add(Action.choice(label.apply(value), "", property, value).menuItem()));
        return menu;
    }
}
