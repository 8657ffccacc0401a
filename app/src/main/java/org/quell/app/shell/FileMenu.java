package org.quell.app.shell;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.quell.app.controls.Action;
import org.quell.app.controls.Chooser;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.WindowContext;
import org.quell.app.measurement.TestField;
import org.quell.app.report.ChapterKind;
import org.quell.app.session.Session;
import org.quell.app.session.files.Documents;
import org.quell.app.session.results.SummaryOptions;
import org.quell.app.shell.printing.FigureActions;
import org.quell.synthetic.internal.site.Demo;

/** The File menu's actions. */
final class FileMenu {
    private FileMenu() {}

    static List<List<Action>> of(
            WindowContext window,
            List<ChapterKind> chapters,
            ProjectDialogs projects,
            FigureActions figures,
            Runnable quit) {
        Session session = window.session();
        FileActions files = window.files();
        Dialogs dialogs = window.dialogs();
        ObservableValue<Boolean> open = session.workspace().opened();
        ObservableValue<Boolean> spanSelected = session.viewport().selection().map(Optional::isPresent);
        return List.of(
                List.of(
                        Action.of("Open project…", "Shortcut+P", files::openProject),
                        Action.of("Save project", "Shortcut+S", session.projects()::save)
                                .when(open),
                        Action.of("Save project as…", "Shortcut+Shift+S", session.projects()::saveAs)
                                .when(open),
                        Action.of("Close project", "Shortcut+W", Documents.of(session)::close)
                                .when(open),
                        Action.of("Recover unsaved work…", "", () -> projects.offerRecovery(true))),
                List.of(
                        Action.of("Open files…", "Shortcut+O", files::openFiles),
                        Action.of("Open folder…", "Shortcut+Shift+O", files::openFolder),
                        Action.of("Open the demo site", "", files::openDemo),
                        Action.of("Open the borehole demo", "", () -> files.openDemo(Demo.BOREHOLE)),
                        Action.of("Open the injection demo", "", () -> files.openDemo(Demo.INJECTION)),
                        Action.of(
                                        "Import summary…",
                                        "Shortcut+Shift+I",
                                        () -> new ImportDialog(ImportLog.of(session), dialogs).show())
                                .when(open),
                        Action.of("Load stations…", "", files::loadStations).when(open),
                        Action.of("Save stations…", "", files::saveStations)
                                .when(session.workspace()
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
                                                session.viewport().selection().get()))
                                .when(spanSelected)),
                Stream.concat(
                                window.menu(MenuName.FILE).stream().flatMap(List::stream),
                                Stream.of(Action.of("Report…", "", () -> report(session, files, chapters))
                                        .when(open)))
                        .toList(),
                figures.menu(),
                List.of(Action.of("Disk cache…", "", () -> new CacheDialog(session.tasks()).show(dialogs))),
                List.of(Action.of("Quit", "Shortcut+Q", quit)));
    }

    private static void report(Session session, FileActions files, List<ChapterKind> chapters) {
        files.save(
                        "report",
                        "Write the report; the name's ending sets the format",
                        new Chooser.Filter("Web page (.html)", List.of("*.html")),
                        new Chooser.Filter("PDF (.pdf)", List.of("*.pdf")))
                .ifPresent(file -> Documents.of(session)
                        .report(
                                file,
                                chapters,
                                TestField.plan(session.remembered().values(TestField.SETTINGS)),
                                SummaryOptions.of(session).omitted()));
    }
}
