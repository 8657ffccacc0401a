package org.quell.app.feature.picks;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Action;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.TypeEdits;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.Picks;
import org.quell.noise.internal.screening.Screening;
import org.quell.viewer.internal.pane.FigureView;

/** The selected noise type's realisations: the controls that pick them, their gallery and their statistics. */
final class PicksPane {
    private final Session session;
    private final Picking picking;
    private final PickReview review;
    private final FigureView view;
    private final Placeholder plots;
    private final Placeholder placeholder;
    private final TextField patch = new TextField();
    private final Label count = Widgets.caption();
    private final Button reject;
    private final Button more;
    private final VBox box;

    PicksPane(Session session, Theme theme, ObservableValue<Boolean> onScreen) {
        this.session = session;
        picking = Picking.of(session);
        review = new PickReview(session, onScreen);
        view = theme.view("Statistics of the realisations");
        view.setId("pick-figure");
        AnalysisPane.readOut(session, view);
        plots = new Placeholder(view, review.figure());
        ObservableValue<Boolean> gallery = review.view().isEqualTo(PickView.GALLERY);
        placeholder = new Placeholder(
                new StackPane(
                        Widgets.shownIf(new PickGallery(session, review).node(), gallery),
                        Widgets.shownIf(plots.node(), gallery.map(is -> !is))),
                review.screened());
        reject = Widgets.button(
                "Reject outliers", "Reject every realisation that is marked as an outlier", review::rejectOutliers);
        more = Widgets.button(
                "Find more like these",
                "Search the whole recording for patches like the accepted ones, of which it needs "
                        + Screening.FEWEST_PATCHES,
                picking::findMore);
        box = new VBox(bar(), Widgets.growing(placeholder.node()));
        Watch.all(
                this::refresh,
                picking.picks(),
                picking.active(),
                review.rows(),
                review.screened().pending(),
                review.screened().failure(),
                review.screened().value(),
                session.workspace().applied());
        Watch.all(this::showPatch, picking.picks());
        Watch.all(
                this::redraw,
                review.figure().value(),
                review.figure().failure(),
                review.figure().pending(),
                view.widthProperty(),
                view.heightProperty());
    }

    /** The group that the Noise menu has for picking. */
    static List<Action> actions(Session session) {
        Picking picking = Picking.of(session);
        ObservableValue<Boolean> typed = picking.picks().map(Optional::isPresent);
        return List.of(
                Action.toggle("Pick realisations", "e", picking.active()).when(typed),
                Action.of("New type to pick for", "", picking::begin)
                        .when(session.workspace().opened()),
                Action.of("Find more like these", "", picking::findMore).when(typed),
                Action.of("Reject outliers", "", picking::rejectOutliers).when(typed));
    }

    Node node() {
        return box;
    }

    private HBox bar() {
        ToggleButton pick = Widgets.explain(
                new ToggleButton("Pick"),
                "Drag over the traces or the spectrogram to add realisations; click one to reject or restore it (E)");
        pick.setId("pick");
        pick.setMinWidth(Region.USE_PREF_SIZE);
        pick.selectedProperty().bindBidirectional(picking.active());
        Widgets.explain(patch, "The length of a realisation, in seconds");
        patch.setId("pick-patch");
        patch.setAccessibleText("Patch in seconds");
        patch.setPrefColumnCount(2);
        patch.setMinWidth(Region.USE_PREF_SIZE);
        patch.setOnAction(event -> box.requestFocus());
        Watch.changes(
                () -> {
                    if (!patch.isFocused()) {
                        String typed = patch.getText();
                        showPatch();
                        picking.setPatch(typed);
                    }
                },
                patch.focusedProperty());
        count.setId("pick-count");
        count.getStyleClass().remove(Styles.TEXT_MUTED);
        reject.setId("reject-outliers");
        more.setId("find-more");
        List.of(pick, more, reject).forEach(Widgets::leavingFocus);
        Node views = Widgets.list(review.view(), List.of(PickView.values()), PickView::label, "What to show of them");
        views.setId("pick-view");
        HBox bar = Widgets.wrappingBar(pick, Widgets.fixed("Patch (s)"), patch, more, reject, views, count);
        bar.disableProperty().bind(picking.picks().map(Optional::isEmpty));
        return bar;
    }

    private void showPatch() {
        patch.setText(picking.picks()
                .getValue()
                .map(picks -> Numbers.format(picks.type().patchSeconds()))
                .orElse(""));
    }

    private void refresh() {
        Optional<Picks> picks = picking.picks().getValue();
        boolean any = !review.rows().getValue().isEmpty();
        int outliers = review.outliers().size();
        long usable = review.usable();
        reject.setText(outliers == 0 ? "Reject outliers" : "Reject " + Phrases.count(outliers, "outlier"));
        reject.setDisable(outliers == 0 || review.screened().pending().get());
        more.setDisable(usable < Screening.FEWEST_PATCHES);
        count.setText(picks.filter(now -> review.screened().get().isPresent())
                .map(now -> usable + (usable < Picks.WANTED ? " of " + Picks.WANTED + " wanted" : " accepted") + " · "
                        + now.type().name())
                .orElse(""));
        if (any) {
            placeholder.hide();
        } else if (session.workspace().applied().get().isEmpty()) {
            placeholder.say("A noise type's realisations appear here.");
        } else if (picks.isEmpty()) {
            offerTypes();
        } else {
            placeholder.explain(
                    review.screened(),
                    (picking.active().get() ? "Drag" : "Press Pick, then drag")
                            + " over the traces or the spectrogram to add realisations to "
                            + picks.get().type().name() + ".");
        }
    }

    private void offerTypes() {
        List<NoiseType> types = session.workspace()
                .applied()
                .get()
                .orElseThrow()
                .project()
                .types()
                .list();
        Stream<Button> first = types.isEmpty()
                ? Stream.of(Widgets.button(
                        "Find noise types",
                        "Sort the recording's noise into types (Ctrl+F)",
                        TypeEdits.of(session)::find,
                        Styles.ACCENT))
                : types.stream()
                        .limit(6)
                        .map(type -> Widgets.button(
                                type.name(),
                                "See this type's realisations",
                                () -> TypeEdits.of(session).selected().set(List.of(type.name()))));
        Button create = Widgets.button("New type", "A type on the selected channels, to pick for", picking::begin);
        placeholder.say(
                types.isEmpty()
                        ? "Realisations belong to a noise type. Find the types, or make one and pick it yourself."
                        : "Choose a noise type to see and pick its realisations.",
                Stream.concat(first, Stream.of(create)).toArray(Button[]::new));
    }

    private void redraw() {
        review.figure()
                .get()
                .ifPresentOrElse(
                        figure -> {
                            view.show(view.getHeight() > 0.6 * view.getWidth() ? figure.stacked() : figure);
                            plots.hide();
                        },
                        () -> plots.explain(review.figure(), "Computing…"));
    }
}
