package org.quell.app.feature.imaging;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Action;
import org.quell.app.controls.AnalysisPane;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.Arrangement;
import org.quell.app.extension.WindowContext;
import org.quell.app.search.SearchControls;
import org.quell.app.search.SearchSettings;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.NoiseEdits;
import org.quell.imaging.internal.Stack;
import org.quell.internal.refusal.Remedy;
import org.quell.recording.TimeRange;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.ImageFigure;

/** The diffraction image, with its controls and its read-out. */
final class ImagePane {
    static final String TITLE = "Image";

    private final Imaging imaging;
    private final FigureView view;
    private final Placeholder placeholder;
    private final Label caption = Widgets.caption();
    private final Label summary = Widgets.paragraph("");
    private final Label warnings = Widgets.paragraph("", Styles.WARNING);
    private final Tooltip whole = Widgets.tooltip("");
    private final VBox box;

    ImagePane(
            Session session,
            Theme theme,
            FileActions files,
            ObservableValue<Boolean> onScreen,
            ObjectProperty<Arrangement> arrangement) {
        imaging = Imaging.of(session);
        imaging.onScreen().bind(onScreen);
        view = theme.view("Diffraction image");
        Exportable.offer(view, imaging::printable);
        AnalysisPane.readOut(session, view);
        view.setOnMouseClicked(event -> view.hit(event.getX(), event.getY())
                .filter(hit -> event.getButton() == MouseButton.PRIMARY)
                .ifPresent(hit -> imaging.click(hit.panel(), hit.x(), hit.y())));
        SearchControls search = new SearchControls(session, theme, files);
        placeholder = new Placeholder(view, imaging.first());
        placeholder.offer(Remedy.LOAD_STATIONS, files.loadStationsButton());
        placeholder.offer(Remedy.GIVE_VELOCITY, search.velocities("Set the velocities…"));
        Button noise = Widgets.button(
                "Use the selection as noise",
                "Shift+drag over pure noise first (U)",
                () -> NoiseEdits.useSelection(session, false));
        noise.disableProperty().bind(session.viewport().selection().map(Optional::isEmpty));
        placeholder.offer(Remedy.PICK_NOISE, noise);
        HBox bar = Widgets.wrappingBar(Widgets.growing(controls(search)), enlarge(arrangement));
        bar.setMinHeight(Region.USE_PREF_SIZE);
        bar.disableProperty().bind(session.workspace().empty());
        box = new VBox(bar, Widgets.growing(placeholder.node()), readOut(SearchSettings.of(session)));
        Watch.all(
                this::redraw,
                imaging.picture(),
                imaging.probed(),
                imaging.first().failure(),
                imaging.first().pending(),
                imaging.refined().failure(),
                view.widthProperty(),
                view.heightProperty());
    }

    /** The Locate menu's actions on the image. */
    static List<Action> actions(Session session, WindowContext window) {
        Imaging imaging = Imaging.of(session);
        return List.of(
                Action.of("Image the selection or the window", "Shortcut+I", () -> {
                            imaging.typeOrigins("");
                            window.showPane(TITLE);
                        })
                        .when(session.workspace().opened()),
                Action.of("Slice through the maximum", "", imaging::toMaximum)
                        .when(imaging.probed().map(Optional::isPresent)),
                Action.toggle("Predicted arrivals on the traces", "", imaging.arrivals()),
                Action.toggle("Flatten the arrivals", "Shortcut+L", imaging.flatten()),
                Action.of("Add as event marker", "", imaging::addMarker).when(imaging.located()),
                Action.of("Copy the location", "", () -> copy(imaging)).when(imaging.located()));
    }

    Node node() {
        return box;
    }

    private Node controls(SearchControls search) {
        TextField origins = search.entry(
                "The origin times, as A..B in seconds from the start or as two ISO times",
                imaging.origins().map(typed -> typed.map(TimeRange::toString).orElse("")),
                imaging::typeOrigins);
        origins.setId("origins");
        origins.setPromptText("Origins A..B");
        origins.setPrefColumnCount(7);
        ToggleButton flatten = Widgets.explain(
                new ToggleButton("Flatten"), "Move each trace so that the predicted arrivals line up (Ctrl+L)");
        flatten.selectedProperty().bindBidirectional(imaging.flatten());
        Widgets.leavingFocus(flatten);
        FlowPane controls = new FlowPane(
                4,
                4,
                search.stack(),
                search.velocities("Velocities…"),
                search.grid(),
                origins,
                flatten,
                Widgets.shownIf(
                        Widgets.button("To the maximum", "Slice through the maximum again", imaging::toMaximum),
                        imaging.probed().map(Optional::isPresent)),
                Widgets.shownIf(Widgets.fixed(ImageFigure.KEY), imaging.probed().map(Optional::isEmpty)));
        controls.setAlignment(Pos.CENTER_LEFT);
        controls.setMinHeight(Region.USE_PREF_SIZE);
        return controls;
    }

    private static Node enlarge(ObjectProperty<Arrangement> arrangement) {
        Button button = Widgets.button(
                "",
                "Give this pane the whole centre (F8), or bring the traces back (F5)",
                () -> arrangement.set(
                        arrangement.get() == Arrangement.ANALYSIS ? Arrangement.STACKED : Arrangement.ANALYSIS));
        button.textProperty().bind(arrangement.map(now -> now == Arrangement.ANALYSIS ? "Show traces" : "Enlarge"));
        return button;
    }

    private Node readOut(SearchSettings search) {
        summary.setId("location");
        summary.setTooltip(whole);
        Button mark = Widgets.button(
                "Add as event marker",
                "Mark the maximum's origin time, with its place",
                imaging::addMarker,
                Styles.SMALL);
        Button copy =
                Widgets.button("Copy", "Put the whole read-out on the clipboard", () -> copy(imaging), Styles.SMALL);
        mark.disableProperty().bind(imaging.located().map(is -> !is));
        copy.disableProperty().bind(mark.disableProperty());
        HBox last = new HBox(4, caption, mark, copy);
        last.setAlignment(Pos.CENTER_LEFT);
        Button onset = Widgets.button(
                "Try onset",
                "A second opinion, from the stack that bears mixed polarities and a coarse grid",
                () -> search.kind().set(Stack.Kind.ONSET),
                Styles.SMALL);
        onset.setId("try-onset");
        last.getChildren()
                .add(
                        1,
                        Widgets.shownIf(
                                onset,
                                search.choice()
                                        .map(choice -> !choice.stack().kind().ignoresPhase())));
        VBox lines = new VBox(summary, warnings, last);
        lines.setPadding(new Insets(0, 4, 2, 8));
        lines.setMinHeight(Region.USE_PREF_SIZE);
        return Widgets.shownIf(lines, imaging.picture().map(Optional::isPresent));
    }

    private static void copy(Imaging imaging) {
        imaging.picture().get().ifPresent(shown -> Widgets.copy(shown.text()));
    }

    private void redraw() {
        imaging.picture()
                .get()
                .ifPresentOrElse(
                        shown -> {
                            Optional<Imaging.Probed> probed = imaging.probed().get();
                            view.show(shown.images()
                                    .figure(
                                            probed.map(Imaging.Probed::probe),
                                            Math.max(1, view.getWidth()),
                                            Math.max(1, view.getHeight())));
                            String state = imaging.refined()
                                    .failure()
                                    .get()
                                    .map(failure -> failure.cancelled()
                                            ? "Left coarse. "
                                            : "Left coarse: " + failure.message() + " ")
                                    .orElse("Coarse, refining… ");
                            // The point takes the caption's line, so that the slices do not move under the pointer.
                            caption.setText((shown.coarse() ? state : "")
                                    + probed.map(at -> at.text() + ". ").orElse("")
                                    + shown.search());
                            summary.setText(shown.summary());
                            warnings.setText(String.join(" ", shown.allWarnings()));
                            whole.setText(shown.text().replace("\t", ": "));
                            placeholder.hide();
                        },
                        () -> placeholder.explain(
                                imaging.first(), "Locates an event by stacking the traces along its travel times."));
    }
}
