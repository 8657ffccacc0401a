package org.quell.app.shell;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import org.quell.app.controls.Action;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.files.Documents;

/** The projects that were opened or saved last. */
final class RecentMenu {
    private RecentMenu() {}

    static Menu of(Session session) {
        Menu menu = new Menu("Open recent");
        ReadOnlyObjectProperty<List<Path>> recent = session.settings().recent();
        Watch.all(
                () -> {
                    menu.setDisable(recent.get().isEmpty());
                    menu.getItems()
                            .setAll(recent.get().stream()
                                    .map(path -> Action.of(
                                                    path.getFileName() + "   in " + path.getParent(),
                                                    "",
                                                    () -> Documents.of(session).open(List.of(path)))
                                            .menuItem())
                                    .toList());
                    menu.getItems()
                            .addAll(
                                    new SeparatorMenuItem(),
                                    Action.of("Clear this list", "", session.settings()::clearRecent)
                                            .menuItem());
                },
                recent);
        return menu;
    }
}
