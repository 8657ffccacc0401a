package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import org.quell.app.GeneratedDocs;
import org.quell.app.feature.verdict.VerdictFeature;
import org.quell.app.manual.Browser;
import org.quell.app.manual.ManualViewer;
import org.quell.app.manual.Topic;
import org.quell.app.session.HelpLauncher;

class HelpWindowTest extends WindowFixture {
    private final Deque<Path> opened = new ConcurrentLinkedDeque<>();

    private void expect(Topic topic) {
        await(() -> !opened.isEmpty());
        assertThat(opened.remove().getFileName())
                .hasToString(topic.link().name().replace('#', '.') + ".html");
    }

    @Test
    void f1OpensThePageOfWhatIsInUse() {
        interact(() -> HelpLauncher.of(session).use(new ManualViewer(folder.resolve("manual"), opened::add)));
        settle();
        clickOn("#traces").type(KeyCode.F1);
        expect(Topic.TRACES);

        choose("Verdict");
        type(KeyCode.F1);
        expect(new VerdictFeature().topic());

        interact(() -> session.draft().add("bandpass", Map.of()));
        type(KeyCode.F1);
        expect(Topic.FILTERS);

        choose("Disk cache…");
        clickOn("#cache-limit").type(KeyCode.F1);
        expect(Topic.CACHE);
        clickOn("#dialog-help");
        expect(Topic.CACHE);
        clickOn("Cancel");

        interact(() -> HelpLauncher.of(session).use(new ManualViewer(folder.resolve("manual"), Browser.NONE)));
        choose("Tutorial");
        await(() -> session.notices().notice().get().isPresent());
        assertThat(onFx(() -> session.notices().notice().get().orElseThrow().text()))
                .contains(
                        "No browser",
                        folder.resolve("manual/docs/tutorial.html").toString());
    }

    /** The page is the menus' keys, and then what is written by hand. */
    @Test
    void thePageOfKeysListsThoseOfTheMenus() throws IOException {
        StringBuilder tables = new StringBuilder();
        for (Menu menu : lookup(".menu-bar").queryAs(MenuBar.class).getMenus()) {
            String rows = keyed(menu.getItems())
                    .map(item -> "| `" + key(item.getAccelerator()) + "` | "
                            + item.getText().replaceFirst(":.*", "") + " |\n")
                    .collect(Collectors.joining());
            if (!rows.isEmpty()) {
                tables.append("\n### " + menu.getText().replace("_", "") + "\n\n| Key | Action |\n|---|---|\n" + rows);
            }
        }
        GeneratedDocs.holdEnding("keys.md", "## The menus' keys\n", tables.toString());
    }

    private static Stream<MenuItem> keyed(List<MenuItem> items) {
        return items.stream()
                .flatMap(item -> item instanceof Menu menu ? keyed(menu.getItems()) : Stream.of(item))
                .filter(item -> item.getAccelerator() != null);
    }

    /** The same on every system, which the text in the menu is not. */
    private static String key(KeyCombination key) {
        return key.getName()
                .replace("'", "")
                .replace("Shift+Shortcut", "Shortcut+Shift")
                .replace("Shift+Ctrl", "Ctrl+Shift")
                .replace("Shortcut", "Ctrl")
                .replace("Period", ".");
    }
}
