package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.controls.Widgets;
import org.quell.app.feature.models.ModelFit;
import org.quell.app.feature.models.Models;
import org.quell.app.measurement.Interval;
import org.quell.app.project.StationInput;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.files.Documents;
import org.quell.app.session.files.StationImport;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.step.StepType;

class AccessibilityTest extends WindowFixture {
    private final Audit audit = new Audit();
    private final Set<String> dialogs = new TreeSet<>();

    @Test
    void everyControlHasATooltipAndAName(@TempDir Path job) throws IOException {
        settle();
        interact(session.viewport()::showAll);
        panes();
        for (StepType type : session.catalog().names().stream()
                .flatMap(name -> session.catalog().methods(name).stream())
                .toList()) {
            look("Step " + type.name(), () -> {
                session.draft().add(type.name(), Map.of());
                session.draft().setMethod(type);
            });
            now(session.draft()::discard);
        }
        now(() -> session.workspace()
                .editHistory("Filter", old -> old.append(session.catalog().parse("bandpass low=2 high=30")), 1));
        settle();
        now(() -> {
            session.viewport().select(new Interval(0, 60));
            TypeEdits.of(session).create();
            MarkerEdits.of(session).addSpan();
            Models.of(session).fit(ModelOptions.of(Method.WGN), ModelFit.Learnt.WHOLE);
        });
        settle();
        panes();
        // An item that ends in dots asks for something, and the dialogs for files answer nothing here.
        for (MenuItem item : onFx(() -> items(menus())
                .filter(each -> each.getText().matches(".*…|Keys|About.*"))
                .toList())) {
            dialog(item.getText(), item::fire);
        }
        for (Button button : onFx(() -> lookup((Node node) ->
                        node instanceof Button each && each.getText().endsWith("…"))
                .queryAllAs(Button.class))) {
            dialog(button.getText(), button::fire);
        }
        Path table = Files.writeString(job.resolve("stations.txt"), "A 1 2 3\nB 4 5 6\nC 7 9 2\nD 1 5 3\n");
        dialog("Stations", () -> StationImport.of(session).load(StationInput.of(table)));
        Path slow = Files.writeString(job.resolve("a.csv"), "t,A\n0,1\n0.02,2\n0.04,3\n");
        Path fast = Files.writeString(job.resolve("b.csv"), "t,B\n0,1\n0.01,2\n0.02,3\n");
        dialog("Rates", () -> Documents.of(session).open(List.of(slow, fast)));
        dialog("Fault", () -> session.tasks().uncaught(new IllegalStateException("A fault to show")));
        // Only a composition that belongs to no project is asked about.
        now(() -> Models.of(session).save(job.resolve("white.qnm")));
        settle();
        now(Documents.of(session)::close);
        settle();
        now(() -> Models.of(session).composer().add(job.resolve("white.qnm")));
        settle();
        now(() -> Models.of(session).composer().setLength("100"));
        dialog("Quit", () -> item("Quit").fire());

        assertThat(audit.faults()).isEmpty();
        assertThat(audit.count()).isGreaterThan(300);
        assertThat(dialogs)
                .contains(
                        "Compose noise",
                        "Model library",
                        "Noise type",
                        "Sampling rate",
                        "Unexpected error",
                        "Test events",
                        "Unsaved composition",
                        "Velocities",
                        "Stations in stations.txt");
    }

    @Test
    void theAuditFindsABareControl() {
        now(() -> audit.walk(
                "Here",
                new HBox(
                        new TextField("typed"),
                        Widgets.button("Go", "", () -> {}),
                        Widgets.button("Stop", "Stops", () -> {}))));
        assertThat(audit.faults())
                .containsExactly(
                        "Here: Button 'Go' (#null) has no tooltip",
                        "Here: TextField '' (#null) has no name",
                        "Here: TextField '' (#null) has no tooltip");
    }

    private List<Menu> menus() {
        return lookup(".menu-bar").queryAs(MenuBar.class).getMenus();
    }

    private static Stream<MenuItem> items(List<? extends MenuItem> items) {
        return items.stream()
                .flatMap(item -> item instanceof Menu menu ? items(menu.getItems()) : Stream.of(item))
                .filter(item -> item.getText() != null && !item.isDisable());
    }

    private MenuItem item(String text) {
        return items(menus())
                .filter(each -> each.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private void panes() {
        List<String> titles = onFx(() -> lookup(".tab-pane").queryAllAs(TabPane.class).stream()
                .flatMap(tabs -> tabs.getTabs().stream())
                .map(Tab::getText)
                .toList());
        for (String title : titles) {
            now(() -> item(title).fire());
            await(session.tasks()::idle);
            look(title, () -> {});
        }
    }

    private void dialog(String place, Runnable open) {
        now(open);
        await(session.tasks()::idle);
        look(place, () -> {});
        now(() -> List.copyOf(Window.getWindows()).forEach(window -> {
            if (window instanceof javafx.stage.Stage stage && stage.getOwner() != null) {
                dialogs.add(stage.getTitle());
                stage.close();
            }
        }));
    }

    private void look(String place, Runnable first) {
        now(() -> {
            first.run();
            for (Window window : List.copyOf(Window.getWindows())) {
                Parent root = window.getScene().getRoot();
                root.applyCss();
                root.layout();
                audit.walk(place, root);
            }
        });
    }

    /** As {@code interact}, without its pauses. */
    private void now(Runnable action) {
        onFx(Executors.callable(action));
    }
}
