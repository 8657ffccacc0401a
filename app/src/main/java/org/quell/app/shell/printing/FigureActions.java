package org.quell.app.shell.printing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.PlotHost;
import org.quell.app.measurement.SavedPlots;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.viewer.internal.pane.FigureView;

/** Exports, copies or collects the pane that was used last, or the one that is right-clicked. */
public final class FigureActions {
    private static final Duration PATIENCE = Duration.millis(100);

    private final Session session;
    private final Printing printing;
    private final FileActions files;
    private final Dialogs dialogs;
    private final Node root;
    private final ContextMenu context = new ContextMenu();
    private Node used;

    public FigureActions(Session session, FileActions files, Dialogs dialogs, Node root) {
        this.session = session;
        this.files = files;
        this.dialogs = dialogs;
        this.root = root;
        printing = Printing.of(session);
        used = root;
        new PlotHost(session.remembered().property(SavedPlots.SETTING), this::edit, this::items).serve(root);
        root.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            context.hide();
            if (event.getTarget() instanceof Node target) {
                Exportable.upwards(target)
                        .filter(TableView.class::isInstance)
                        .findFirst()
                        .or(() -> Exportable.paneOf(target))
                        .ifPresent(this::use);
            }
        });
        root.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            // By now Tab has moved the focus.
            if (event.getCode() == KeyCode.TAB && event.getTarget() instanceof Node target) {
                Exportable.paneOf(target)
                        .or(() -> Optional.of(target).filter(TabPane.class::isInstance))
                        .ifPresent(this::use);
            }
        });
        root.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, this::showContext);
    }

    /** Has the actions work on the largest figure within a node. */
    public void use(Node node) {
        used = node;
    }

    /** The actions on the plot that was used last. */
    public List<Action> plotActions() {
        ObservableValue<Boolean> open = session.workspace().opened();
        return List.of(
                Action.of("Limits, labels and colours…", "Shortcut+Shift+P", () -> onPlot(this::edit))
                        .when(open),
                Action.of(
                                "Reset the plot's limits",
                                "Shortcut+0",
                                () -> onPlot(view -> view.axes().reset()))
                        .when(open));
    }

    public List<Action> menu() {
        ObservableValue<Boolean> open = session.workspace().opened();
        return List.of(
                Action.of("Export figure…", "Shortcut+G", this::export).when(open),
                Action.of("Copy figure", "Shortcut+Shift+C", () -> takeCurrent(this::copy))
                        .when(open),
                Action.of("Add to the composed figure", "Shortcut+J", () -> takeCurrent(printing::collect))
                        .when(open),
                composed("Shortcut+Shift+J"));
    }

    public void export() {
        if (session.workspace().applied().get().isPresent()) {
            current().ifPresent(pane -> openDialog(Optional.of(pane)));
        }
    }

    /** Takes a pane once it is up to date, or its picture would not be that of the recipe that goes with it. */
    void take(Exportable pane, Consumer<Optional<CapturedPane>> taken) {
        if (pane.isPending()) {
            PauseTransition wait = new PauseTransition(PATIENCE);
            wait.setOnFinished(event -> take(pane, taken));
            wait.play();
        } else {
            taken.accept(pane.printable().flatMap(printable -> printing.capture(pane.name(), printable)));
        }
    }

    /** Asks for a file, and says whether one was chosen. */
    boolean save(PrintJob job) {
        String name = job.captures().size() > 1
                ? "figure"
                : job.captures().get(0).pane().toLowerCase(Locale.ROOT).replace(' ', '-');
        Optional<Path> file =
                files.chooseFigurePath(name, printing.form().ending().get());
        file.ifPresent(path -> printing.export(job, path));
        return file.isPresent();
    }

    void copy(PrintJob job) {
        printing.copy(job, print -> {
            ClipboardContent content = new ClipboardContent();
            content.putImage(image(print));
            if (!print.text().isEmpty()) {
                content.putString(print.text());
            }
            Clipboard.getSystemClipboard().setContent(content);
        });
    }

    static Image image(PrintJob.Print print) {
        WritableImage image = new WritableImage(print.columns(), print.rows());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        print.columns(),
                        print.rows(),
                        PixelFormat.getIntArgbInstance(),
                        print.argb().duplicate(),
                        print.columns());
        return image;
    }

    private void copy(CapturedPane captured) {
        copy(new PrintJob(List.of(captured), printing.form().plainPage()));
    }

    private Action composed(String key) {
        return Action.of("Export the composed figure…", key, () -> openDialog(Optional.empty()))
                .when(Bindings.isNotEmpty(printing.collected()));
    }

    private void openDialog(Optional<Exportable> pane) {
        new FigureDialog(printing, this, Exportable.below(root), pane).show(dialogs);
    }

    private Optional<Exportable> current() {
        List<Exportable> all = Exportable.below(root);
        // A pane that is on the screen but empty is not passed over for another.
        boolean onScreen = used.getScene() != null && Exportable.upwards(used).allMatch(Node::isVisible);
        Optional<Exportable> found = all.stream()
                .filter(pane -> !onScreen
                        || (Exportable.upwards(pane.node()).anyMatch(used::equals)
                                && Exportable.paneOf(used)
                                        .map(pane.pane()::equals)
                                        .orElse(true)))
                .max(Comparator.comparingDouble(pane -> pane.node() instanceof TableView<?>
                        ? 0
                        : pane.node().getLayoutBounds().getHeight()
                                * pane.node().getLayoutBounds().getWidth()));
        if (found.isEmpty()) {
            tellEmpty();
        }
        return found;
    }

    private void onPlot(Consumer<FigureView> action) {
        current().ifPresent(pane -> {
            if (pane.node() instanceof FigureView view && view.isAdjustable()) {
                action.accept(view);
            } else {
                session.notices()
                        .tell(
                                Notices.Kind.WARNING,
                                "This pane has no plot whose limits can be set. Click a plot first.");
            }
        });
    }

    private void edit(FigureView view) {
        edit(view, () -> {});
    }

    /** Opens the dialog of a plot's limits, labels and colours, and runs {@code closed} afterwards. */
    void edit(FigureView view, Runnable closed) {
        new PlotDialog(view).show(dialogs, closed);
    }

    private void takeCurrent(Consumer<CapturedPane> action) {
        current().ifPresent(pane -> takeOrTell(pane, action));
    }

    private void takeOrTell(Exportable pane, Consumer<CapturedPane> action) {
        take(pane, captured -> captured.ifPresentOrElse(action, this::tellEmpty));
    }

    private void tellEmpty() {
        session.notices().tell(Notices.Kind.WARNING, "This pane has no figure or table to export yet.");
    }

    private void showContext(ContextMenuEvent event) {
        List<Node> path = event.getTarget() instanceof Node target
                ? Exportable.upwards(target).toList()
                : List.of();
        Exportable.below(root).stream()
                .filter(pane -> path.contains(pane.node()) && pane.node().getOnContextMenuRequested() == null)
                .findFirst()
                .ifPresent(pane -> {
                    context.getItems().setAll(items(pane.node()));
                    context.show(root.getScene().getWindow(), event.getScreenX(), event.getScreenY());
                    event.consume();
                });
    }

    /** The context menu of a figure or a table. */
    private List<MenuItem> items(Node node) {
        List<MenuItem> items = new ArrayList<>();
        if (node instanceof FigureView view) {
            PlotMenu.of(view, this::edit).forEach(action -> items.add(action.menuItem()));
        }
        Exportable.below(root).stream()
                .filter(pane -> pane.node().equals(node))
                .findFirst()
                .ifPresent(pane -> {
                    if (!items.isEmpty()) {
                        items.add(new SeparatorMenuItem());
                    }
                    Stream.of(
                                    Action.of("Export " + pane.name() + "…", "", () -> openDialog(Optional.of(pane))),
                                    Action.of("Copy", "", () -> takeOrTell(pane, this::copy)),
                                    Action.of(
                                            "Add to the composed figure",
                                            "",
                                            () -> takeOrTell(pane, printing::collect)),
                                    composed(""))
                            .forEach(action -> items.add(action.menuItem()));
                });
        return items;
    }
}
