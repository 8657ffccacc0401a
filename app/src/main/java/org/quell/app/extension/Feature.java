package org.quell.app.extension;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.TraceOverlay;
import org.quell.app.report.ChapterKind;
import org.quell.app.session.Session;

/**
 * One thing that Quell does for the analyst, with its panes, figures, commands and chapter of the report. The window and
 * the command line know a feature only through this.
 */
public interface Feature {
    /** The name of its folder. */
    default String id() {
        String folder = getClass().getPackageName();
        return folder.substring(folder.lastIndexOf('.') + 1);
    }

    String title();

    /** The place in the manual that explains it. */
    Topic topic();

    /** The choices that projects store, and that {@code quell figure --set} takes. */
    default List<Setting<?>> settings() {
        return List.of();
    }

    default List<PaneKind> panes() {
        return List.of();
    }

    /** What {@code quell figure} can draw. */
    default List<FigureKind> figures() {
        return List.of();
    }

    /** What it draws over the traces there. */
    default List<TraceOverlay> traceOverlays() {
        return List.of();
    }

    /** Its kinds of {@code quell analyse}, by name. */
    default Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of();
    }

    /** Its commands, by name. */
    default Map<String, Runnable> commands(Terminal terminal) {
        return Map.of();
    }

    default List<ChapterKind> chapters() {
        return List.of();
    }

    /** Makes the state that must follow a session from its start. */
    default void start(Session session) {}

    /** Adds its menu items and its gestures to a window, before any pane is made. */
    default void install(WindowContext window) {}
}
