package org.quell.app.window;

import java.util.Optional;
import java.util.function.Function;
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
import org.quell.app.model.Analysis;
import org.quell.app.model.Desk;
import org.quell.app.model.Picture;
import org.quell.app.model.Printable;
import org.quell.app.model.Watch;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.ReadOut;

/** A pane that shows an analysis: its controls, its caption and its figure, with the pointer's read-out. */
final class AnalysisPane {
    private final Analysis<? extends Picture> analysis;
    private final String purpose;
    private final FigureView view;
    private final Placeholder placeholder;
    private final Label caption = Widgets.caption();
    private final BooleanBinding tall;
    private final VBox box;

    /** A pane whose {@code purpose} is said while it has nothing to show. */
    AnalysisPane(Desk desk, FigureView view, Analysis<? extends Picture> analysis, String purpose, Node... controls) {
        this.analysis = analysis;
        this.purpose = purpose;
        this.view = view;
        readOut(desk, view);
        placeholder = new Placeholder(view, analysis.result());
        // The page has its own shape, so it gets the figure that is not stacked to suit the pane.
        Exportable.offer(view, () -> analysis.result().get().map(Printable::of));

        HBox bar = Widgets.bar(controls);
        bar.getChildren().add(caption);
        bar.disableProperty().bind(desk.workspace().empty());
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
    static void readOut(Desk desk, FigureView view) {
        readOut(
                desk,
                view,
                event -> view.hit(event.getX(), event.getY())
                        .map(hit -> ReadOut.of(hit.plot().panel(), hit.x(), hit.y())));
    }

    /** As above, for a figure that has its own words for them. */
    static void readOut(Desk desk, FigureView view, Function<MouseEvent, Optional<String>> words) {
        view.setOnMouseMoved(
                event -> desk.viewport().readOut().set(words.apply(event).orElse("")));
        view.setOnMouseExited(event -> desk.viewport().readOut().set(""));
    }

    Node node() {
        return box;
    }

    /** Lays a node over the figure, which it hides while it is visible. */
    void cover(Node cover) {
        placeholder.node().visibleProperty().bind(cover.visibleProperty().not());
        box.getChildren().remove(placeholder.node());
        box.getChildren().add(Widgets.growing(new StackPane(placeholder.node(), cover)));
    }

    /** Puts a node to the left of the figure, which keeps at least half of the width. */
    AnalysisPane beside(Region side) {
        box.getChildren().remove(placeholder.node());
        side.maxWidthProperty().bind(box.widthProperty().divide(2));
        side.minWidthProperty().bind(Bindings.min(side.prefWidthProperty(), side.maxWidthProperty()));
        HBox row = new HBox(side, placeholder.node());
        row.setMinSize(0, 0);
        box.getChildren().add(Widgets.growing(row));
        return this;
    }

    /** Moves the caption to a line under the figure, for a pane whose controls leave it no room. Call it last. */
    AnalysisPane withFootnote() {
        box.getChildren()
                .add(Widgets.shownIf(
                        Widgets.footnote(caption), caption.textProperty().isNotEmpty()));
        return this;
    }

    /** Has a button beside the message of one failure. */
    AnalysisPane offering(String message, Button remedy) {
        placeholder.offer(message, remedy);
        return this;
    }

    private void redraw() {
        analysis.result()
                .get()
                .ifPresentOrElse(
                        picture -> {
                            caption.setText(picture.caption());
                            view.show(tall.get() ? picture.figure().stacked() : picture.figure());
                            placeholder.hide();
                        },
                        () -> {
                            caption.setText("");
                            placeholder.explain(analysis.result(), purpose);
                        });
    }
}
