package org.quell.app.controls;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Printable;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.results.Analysis;
import org.quell.internal.refusal.Remedy;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.ReadOut;

/** A pane that shows an analysis: its controls, its caption and its figure, with the pointer's read-out. */
public final class AnalysisPane {
    /** The style class of a caption that stands under its figure. */
    static final String FOOTNOTE = "pane-footnote";

    private final Analysis<? extends Picture> analysis;
    private final String purpose;
    private final FigureView view;
    private final Placeholder placeholder;
    private final Label caption = Widgets.caption();
    private final BooleanBinding tall;
    private final VBox box;
    private Supplier<Optional<String>> hint = Optional::empty;

    /** A pane whose {@code purpose} is said while it has nothing to show. */
    public AnalysisPane(
            Session session, FigureView view, Analysis<? extends Picture> analysis, String purpose, Node... controls) {
        this.analysis = analysis;
        this.purpose = purpose;
        this.view = view;
        readOut(session, view);
        placeholder = new Placeholder(view, analysis.result());
        // The page has its own shape, so it gets the figure that is not stacked to suit the pane.
        Exportable.offer(view, () -> analysis.result().get().map(Printable::of));

        HBox bar = Widgets.wrappingBar(controls);
        bar.getChildren().add(caption);
        bar.disableProperty().bind(session.workspace().empty());
        box = new VBox(bar, Widgets.growing(placeholder.node()));
        tall = view.heightProperty().greaterThan(view.widthProperty().multiply(0.6));
        Watch.all(
                this::redraw,
                tall,
                analysis.result().value(),
                analysis.result().failure(),
                analysis.result().pending());
    }

    /** Has the status bar give the values under the pointer. */
    public static void readOut(Session session, FigureView view) {
        readOut(
                session,
                view,
                event -> view.hit(event.getX(), event.getY())
                        .map(hit -> ReadOut.of(hit.plot().panel(), hit.x(), hit.y())));
    }

    /** As above, for a figure that has its own words for them. */
    public static void readOut(Session session, FigureView view, Function<MouseEvent, Optional<String>> words) {
        view.setOnMouseMoved(
                event -> session.viewport().readOut().set(words.apply(event).orElse("")));
        view.setOnMouseExited(event -> session.viewport().readOut().set(""));
    }

    public Node node() {
        return box;
    }

    /** Lays a node over the figure, which it hides while it is visible. */
    public void cover(Node cover) {
        placeholder.node().visibleProperty().bind(cover.visibleProperty().not());
        box.getChildren().remove(placeholder.node());
        box.getChildren().add(Widgets.growing(new StackPane(placeholder.node(), cover)));
    }

    /** Puts a node to the left of the figure, which keeps at least half of the width. */
    public AnalysisPane beside(Region side) {
        box.getChildren().remove(placeholder.node());
        side.maxWidthProperty().bind(box.widthProperty().divide(2));
        side.minWidthProperty().bind(Bindings.min(side.prefWidthProperty(), side.maxWidthProperty()));
        HBox row = new HBox(side, placeholder.node());
        row.setMinSize(0, 0);
        box.getChildren().add(Widgets.growing(row));
        return this;
    }

    /** Moves the caption to a line under the figure, for a pane whose controls leave it no room. Call it last. */
    public AnalysisPane withFootnote() {
        box.getChildren()
                .add(Widgets.shownIf(
                        Widgets.footnote(caption), caption.textProperty().isNotEmpty()));
        caption.getStyleClass().add(FOOTNOTE);
        return this;
    }

    /** Has a button beside every refusal that it is the remedy for. */
    public AnalysisPane offering(Remedy remedy, Button button) {
        placeholder.offer(remedy, button);
        return this;
    }

    /** Ends the caption with what a click on the figure does, if anything. A page does not get that. */
    public AnalysisPane hinting(Supplier<Optional<String>> sentence) {
        hint = sentence;
        redraw();
        return this;
    }

    private void redraw() {
        analysis.result()
                .get()
                .ifPresentOrElse(
                        picture -> {
                            caption.setText(picture.caption()
                                    + hint.get().map(text -> ". " + text).orElse(""));
                            view.show(tall.get() ? picture.figure().stacked() : picture.figure());
                            placeholder.hide();
                        },
                        () -> {
                            caption.setText("");
                            placeholder.explain(analysis.result(), purpose);
                        });
    }
}
