package org.quell.app.feature.markers;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;

/** Times, spans and phase picks. */
public final class MarkersFeature implements Feature {
    @Override
    public String title() {
        return "Markers";
    }

    @Override
    public Topic topic() {
        return Topic.MARKERS;
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.LOCATE,
                "Every marker and phase pick",
                (window, onScreen) -> new MarkerTable(window.session(), window.files()).node()));
    }

    @Override
    public Map<String, Runnable> commands(Terminal terminal) {
        return Map.of("markers", new MarkersCommand(terminal));
    }

    @Override
    public void install(WindowContext window) {
        new MarkerActions(window.session(), window.dialogs())
                .menu(window.files())
                .forEach(group -> window.addToMenu(MenuName.MARKERS, group));
        window.addTraceTool((view, places) -> new MarkerGestures(view, window.session(), places));
    }
}
