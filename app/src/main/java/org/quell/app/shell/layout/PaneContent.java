package org.quell.app.shell.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.quell.app.controls.ContextHelp;
import org.quell.app.controls.Exportable;
import org.quell.app.extension.Arrangement;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.session.Watch;
import org.quell.viewer.internal.pane.FigureView;

/** A pane's one set of controls, which moves from frame to frame. Out of sight it computes and draws nothing. */
final class PaneContent {
    private final PaneKind kind;
    private final BooleanProperty onScreen = new SimpleBooleanProperty();
    private final ObjectProperty<Arrangement> arrangement = new SimpleObjectProperty<>();
    private final List<FigureView> asleep = new ArrayList<>();
    private final Node content;
    private final StackPane holder;

    PaneContent(PaneKind kind, WindowContext window, Arranger arranger) {
        this.kind = kind;
        Supplier<Arrangement> actual = () -> arranger.layout().get().arrangementOf(kind.title());
        arrangement.set(actual.get());
        Watch.changes(
                () -> {
                    // The pane itself has asked for the centre, or given it back.
                    if (arrangement.get() != actual.get()) {
                        resize(arranger, arrangement.get() == Arrangement.ANALYSIS);
                        arrangement.set(actual.get());
                    }
                },
                arrangement);
        content = Exportable.pane(kind.title(), kind.content().make(window.forPane(arrangement), onScreen));
        if (content instanceof Region region) {
            region.setMinSize(0, 0);
        }
        holder = ContextHelp.about(kind.topic(), new StackPane(content));
    }

    PaneKind kind() {
        return kind;
    }

    /** The node that a frame holds. */
    Node node() {
        return holder;
    }

    /** The feature's own node. */
    Node content() {
        return content;
    }

    void follow(PaneLayout layout, boolean shown) {
        arrangement.set(layout.arrangementOf(kind.title()));
        if (shown == onScreen.get()) {
            return;
        }
        onScreen.set(shown);
        if (shown) {
            asleep.forEach(FigureView::wake);
            asleep.clear();
        } else {
            content.lookupAll("FigureView").forEach(view -> asleep.add((FigureView) view));
            asleep.forEach(FigureView::sleep);
        }
    }

    private void resize(Arranger arranger, boolean filling) {
        arranger.edit(
                kind.title(),
                now -> filling
                        ? now.filledBy(kind.title())
                        : now.docking(PaneLayout.TRACES).unfilled());
    }
}
