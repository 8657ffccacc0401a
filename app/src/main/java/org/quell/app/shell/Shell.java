package org.quell.app.shell;

import java.io.File;
import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.quell.app.controls.Areas;
import org.quell.app.controls.Chooser;
import org.quell.app.controls.ContextHelp;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Dividers;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.feature.Features;
import org.quell.app.manual.Topic;
import org.quell.app.session.Session;
import org.quell.app.session.UserSettings;
import org.quell.app.session.Watch;
import org.quell.app.session.files.Documents;
import org.quell.app.session.files.StationImport;
import org.quell.app.shell.printing.FigureActions;
import org.quell.app.shell.status.MessageLog;
import org.quell.app.shell.status.NoticeCard;
import org.quell.app.shell.status.StatusLine;

/** Puts the panes, menus and bars together in a window. */
public final class Shell {
    private static final double USUAL_WIDTH = 1600;
    private static final double USUAL_HEIGHT = 960;
    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 600;
    private static final double LEAST_SIDE_WIDTH = 230;
    private static final double LEFT_WIDTH = 262;
    private static final double RIGHT_WIDTH = 280;

    private final Stage stage;
    private final Session session;
    private final Scene scene;
    private final Map<Region, Double> sides;
    private final Centre centre;
    private final ProjectDialogs projectDialogs;

    public Shell(Stage stage, Session session, Chooser chooser) {
        UserSettings settings = session.settings();
        this.stage = stage;
        this.session = session;
        BorderPane root = new BorderPane();
        scene = new Scene(root);
        Theme theme = new Theme(scene, settings.dark());
        FileActions files = new FileActions(session, chooser, settings);
        Dialogs dialogs = new Dialogs(stage, session);
        WindowContext window = new WindowContext(session, theme, files, dialogs);
        Features.ALL.forEach(feature -> feature.install(window));
        List<PaneKind> panes = Features.gather(Feature::panes);
        centre = new Centre(window, panes, new FigureActions(session, files, dialogs, root));
        StationDialog.install(StationImport.of(session), dialogs, theme);
        projectDialogs = new ProjectDialogs(session, dialogs, files);
        RateDialog.answerFor(session, dialogs);
        FaultDialog.install(session, dialogs);
        Runnable quit = () -> window.quit(stage::close);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit.run();
        });
        ImportLog imported = ImportLog.of(session);
        Runnable showImport = () -> new ImportDialog(imported, dialogs).show();
        MessageLog log = new MessageLog(session.notices(), dialogs);
        NoticeCard notices = new NoticeCard(
                session.notices(),
                new NoticeCard.Alert(imported.alert(), showImport, imported::acknowledge),
                log::show);
        StatusLine status = new StatusLine(session, stage, log::show);
        window.addToMenu(MenuName.VIEW, List.of(log.action(), notices.dismissal()));
        window.addToMenu(MenuName.PROCESS, List.of(status.listing()));
        HistoryPanel history = new HistoryPanel(session, centre::focus);
        Actions actions = new Actions(window, projectDialogs, centre, new Areas(root, centre::focus), history, quit);

        SplitPane left = new SplitPane(panes.stream()
                .filter(pane -> pane.place() == PaneKind.Place.SIDE)
                .map(pane ->
                        ContextHelp.about(pane.topic(), pane.content().make(window, new SimpleBooleanProperty(true))))
                .toArray(Node[]::new));
        left.setOrientation(Orientation.VERTICAL);
        new Dividers(session, left, List.of("leftDivider", "typesDivider"), 0.39, 0.745);
        VBox middle = new VBox(Widgets.growing(centre.node()));
        SplitPane right =
                new SplitPane(history.node(), new StepPanel(session, files, centre::focus, showImport).node());
        right.setOrientation(Orientation.VERTICAL);
        new Dividers(session, right, List.of("rightDivider"), 0.34);

        sides = Map.of(left, LEFT_WIDTH, right, RIGHT_WIDTH);
        sides.keySet().forEach(side -> SplitPane.setResizableWithParent(side, false));
        middle.setMinSize(420, 0);

        TopBar top = new TopBar(session, actions);
        root.setTop(top.node());
        root.setCenter(new SplitPane(left, middle, right));
        root.setBottom(status.node());
        root.getChildren().add(notices.node());
        notices.placeIn(root, top.lastControl());
        actions.listenToKeys(root);
        explain(right);
        acceptDrops(root);
        // When the focused control goes away, JavaFX would pick the first text field, which swallows every key.
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            if (before != null && (after == null || before.isDisabled())) {
                Platform.runLater(centre::focus);
            }
        });
        Watch.all(
                this::retitle,
                session.workspace().applied(),
                session.projects().file(),
                session.projects().modified());
    }

    /** Shows the window. */
    public void show() {
        stage.setScene(scene);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(USUAL_WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(USUAL_HEIGHT, screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.getIcons().add(new Image("/org/quell/icons/quell.png"));
        // Some window managers pass a new stage through other sizes and leave it at its minimum, so all is held still.
        sides.forEach((side, width) -> limitWidth(side, width, width));
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        stage.show();
        PauseTransition mapped = new PauseTransition(Duration.seconds(1));
        mapped.setOnFinished(event -> {
            sides.keySet().forEach(side -> limitWidth(side, LEAST_SIDE_WIDTH, Double.MAX_VALUE));
            stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
            // A window manager that is slow to tell of its frame adds that on top, and the status bar is off the
            // screen.
            if (scene.getY() + scene.getHeight() > screen.getHeight() || scene.getHeight() == screen.getHeight()) {
                stage.setMaximized(true);
            }
        });
        mapped.play();
        projectDialogs.offerRecovery(false);

        centre.focus();
    }

    Scene scene() {
        return scene;
    }

    Centre centre() {
        return centre;
    }

    private void explain(SplitPane right) {
        ContextHelp.follow(scene);
        ContextHelp.about(Topic.HISTORY, right);
        ContextHelp.about(
                () -> session.draft()
                        .form()
                        .get()
                        .map(form -> Topic.ofStep(form.type().name()).orElse(Topic.STEPS))
                        .orElse(Topic.IMPORT),
                right.getItems().get(1));
    }

    private static void limitWidth(Region side, double least, double most) {
        side.setMinWidth(least);
        side.setMaxWidth(most);
    }

    private void retitle() {
        stage.setTitle(session.workspace()
                .applied()
                .get()
                .map(snapshot -> (session.projects().modified().get() ? "* " : "")
                        + session.projects().title() + " – Quell")
                .orElse("Quell"));
    }

    private void acceptDrops(Node root) {
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            if (event.getDragboard().hasFiles()) {
                Documents.of(session)
                        .drop(event.getDragboard().getFiles().stream()
                                .map(File::toPath)
                                .toList());
                event.setDropCompleted(true);
            }
        });
    }
}
