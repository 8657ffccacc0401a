package org.quell.app.shell;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import org.quell.app.controls.Action;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.shell.layout.Panes;
import org.quell.app.shell.printing.FigureActions;

/** The traces and the analysis panes, as the rest of the window sees them. */
public final class Centre {
    private final Panes panes;
    private final FigureActions figures;

    Centre(WindowContext window, List<PaneKind> kinds, FigureActions figures) {
        this.figures = figures;
        panes = new Panes(window, kinds, figures);
    }

    Node node() {
        return panes.node();
    }

    Panes panes() {
        return panes;
    }

    List<String> titles() {
        return panes.titles().stream().flatMap(List::stream).toList();
    }

    /** An action for each pane, by job. The first nine have Ctrl and a digit, and the next nine Alt. */
    List<List<Action>> paneActions() {
        List<String> all = titles();
        Function<String, Action> showing = title -> {
            int index = all.indexOf(title);
            String key = index < 18 ? (index < 9 ? "Shortcut+" : "Alt+") + (index % 9 + 1) : "";
            return Action.of(title, key, () -> showPane(title));
        };
        return panes.titles().stream()
                .map(job -> job.stream().map(showing).toList())
                .toList();
    }

    /** Takes the keys away from whichever text field JavaFX would give them to. */
    void focus() {
        panes.focus();
    }

    FigureActions figures() {
        return figures;
    }

    public void showPane(String title) {
        panes.show(title);
    }
}
