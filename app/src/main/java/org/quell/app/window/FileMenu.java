package org.quell.app.window;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.quell.app.model.Desk;
import org.quell.synthetic.internal.site.Demo;

/** The File menu's actions. */
final class FileMenu {
    private FileMenu() {}

    static List<List<Action>> of(
            Desk desk,
            FileActions files,
            Dialogs dialogs,
            ProjectDialogs projects,
            FigureActions figures,
            Runnable quit) {
        ObservableValue<Boolean> open = desk.workspace().opened();
        ObservableValue<Boolean> spanSelected = desk.viewport().selection().map(Optional::isPresent);
        return List.of(
                List.of(
                        Action.of("Open project…", "Shortcut+P", files::openProject),
                        Action.of("Save project", "Shortcut+S", desk.projects()::save)
                                .when(open),
                        Action.of("Save project as…", "Shortcut+Shift+S", desk.projects()::saveAs)
                                .when(open),
                        Action.of("Close project", "Shortcut+W", desk.documents()::close)
                                .when(open),
                        Action.of("Recover unsaved work…", "", () -> projects.offerRecovery(true))),
                List.of(
                        Action.of("Open files…", "Shortcut+O", files::openFiles),
                        Action.of("Open folder…", "Shortcut+Shift+O", files::openFolder),
                        Action.of("Open the demo site", "", files::openDemo),
                        Action.of("Open the borehole demo", "", () -> files.openDemo(Demo.BOREHOLE)),
                        Action.of("Open the injection demo", "", () -> files.openDemo(Demo.INJECTION)),
                        Action.of("Import summary…", "Shortcut+Shift+I", dialogs::importSummary)
                                .when(open),
                        Action.of("Load stations…", "", files::loadStations).when(open),
                        Action.of("Save stations…", "", files::saveStations)
                                .when(desk.workspace()
                                        .applied()
                                        .map(applied -> applied.filter(snapshot -> !snapshot.project()
                                                        .stations()
                                                        .isEmpty())
                                                .isPresent()))),
                List.of(
                        Action.of("Load recipe…", "Shortcut+R", files::loadRecipe)
                                .when(open),
                        Action.of("Save recipe…", "Shortcut+Shift+R", files::saveRecipe)
                                .when(open)),
                List.of(
                        Action.of("Export waveforms…", "Shortcut+E", () -> files.export(Optional.empty()))
                                .when(open),
                        Action.of(
                                        "Export the selected span…",
                                        "Shortcut+Shift+E",
                                        () -> files.export(
                                                desk.viewport().selection().get()))
                                .when(spanSelected),
                        Action.of("Apply to archive…", "", () -> new ArchiveDialog(desk, files).show(dialogs))
                                .when(open)),
                List.of(Action.of("Report…", "", files::report).when(open)),
                figures.menu(),
                List.of(Action.of("Disk cache…", "", () -> new CacheDialog(desk.tasks()).show(dialogs))),
                List.of(Action.of("Quit", "Shortcut+Q", quit)));
    }
}
