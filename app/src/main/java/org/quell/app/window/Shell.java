package org.quell.app.window;

import java.io.File;
import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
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
import org.quell.app.manual.Topic;
import org.quell.app.model.Desk;
import org.quell.app.model.Settings;
import org.quell.app.model.Watch;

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
    private final Desk desk;
    private final Scene scene;
    private final Map<Region, Double> sides;
    private final Centre centre;
    private final ProjectDialogs projectDialogs;

    public Shell(Stage stage, Desk desk, Chooser chooser) {
        Settings settings = desk.settings();
        this.stage = stage;
        this.desk = desk;
        BorderPane root = new BorderPane();
        scene = new Scene(root);
        Theme theme = new Theme(scene, settings.dark());
        FileActions files = new FileActions(desk, chooser, settings);
        Dialogs dialogs = new Dialogs(stage, desk);
        centre = new Centre(
                desk,
                theme,
                files,
                dialogs,
                new FigureActions(desk, files, dialogs, root),
                new TracesPane(desk, theme, files));
        StationDialog.install(desk.stationImport(), dialogs, theme);
        projectDialogs = new ProjectDialogs(desk, dialogs, files);
        RateDialog.answerFor(desk, dialogs);
        FaultDialog.install(desk, dialogs);
        Runnable quit = () -> projectDialogs.beforeQuitting(stage::close);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit.run();
        });
        HistoryPanel history = new HistoryPanel(desk);
        Actions actions = new Actions(
                desk, files, dialogs, projectDialogs, centre, theme, new Areas(root, centre::focus), history, quit);

        SplitPane left = new SplitPane(
                new ChannelList(desk).node(),
                Widgets.titled(
                        "Map",
                        Exportable.pane("Station map", new MapPane(desk, theme.view("Station map"), files).node())),
                new TypeList(desk, dialogs, theme).node());
        left.setOrientation(Orientation.VERTICAL);
        new Dividers(desk, left, List.of("leftDivider", "typesDivider"), 0.39, 0.745);
        VBox middle = new VBox(
                Banners.notice(desk),
                Banners.imported(desk.importLog(), dialogs::importSummary),
                Banners.hint(desk, centre::focus),
                Widgets.growing(centre.node()));
        SplitPane right =
                new SplitPane(history.node(), new StepPanel(desk, files, centre::focus, dialogs::importSummary).node());
        right.setOrientation(Orientation.VERTICAL);
        new Dividers(desk, right, List.of("rightDivider"), 0.34);

        sides = Map.of(left, LEFT_WIDTH, right, RIGHT_WIDTH);
        sides.keySet().forEach(side -> SplitPane.setResizableWithParent(side, false));
        middle.setMinSize(420, 0);

        root.setTop(new TopBar(desk, actions).node());
        root.setCenter(new SplitPane(left, middle, right));
        root.setBottom(new StatusBar(desk, stage).node());
        actions.listenToKeys(root);
        explain(left, right);
        acceptDrops(root);
        // When the focused control goes away, JavaFX would pick the first text field, which swallows every key.
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            if (before != null && (after == null || before.isDisabled())) {
                Platform.runLater(centre::focus);
            }
        });
        Watch.all(
                this::retitle,
                desk.workspace().applied(),
                desk.projects().file(),
                desk.projects().modified());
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

    private void explain(SplitPane left, SplitPane right) {
        ContextHelp.follow(scene);
        ContextHelp.about(Topic.CHANNELS, left);
        ContextHelp.about(Topic.NOISE_TYPES, left.getItems().get(2));
        ContextHelp.about(Topic.HISTORY, right);
        ContextHelp.about(
                () -> desk.draft()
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
        stage.setTitle(desk.workspace()
                .applied()
                .get()
                .map(snapshot -> (desk.projects().modified().get() ? "* " : "")
                        + desk.projects().title() + " – Quell")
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
                desk.documents()
                        .drop(event.getDragboard().getFiles().stream()
                                .map(File::toPath)
                                .toList());
                event.setDropCompleted(true);
            }
        });
    }
}
