package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.Examples;
import org.quell.history.Recipe;
import org.quell.plugin.internal.PlugIns;

class PlugInWindowTest extends WindowFixture {
    @BeforeAll
    static void plug(@TempDir Path jars) throws IOException {
        PlugIns.install(
                PlugIns.load(List.of(Examples.plugIn(Examples.source("MySteps"), jars.resolve("my.jar"))), List::of));
    }

    @AfterAll
    static void unplug() {
        PlugIns.install(PlugIns.NONE);
    }

    @Test
    void aPlugInsStepIsInTheMenuAndHasAForm() {
        settle();
        clickOn("#add-step").clickOn("Clip");
        settle();
        TextField at = lookup("#parameter-at").query();
        assertThat(at.getText()).isEqualTo("1000");
        interact(() -> at.setText("0.5"));
        settle();
        clickOn("#apply");
        await(() -> applied().project().history().size() == 1);
        assertThat(Recipe.format(applied().project().history())).contains("clip at=0.5");
    }
}
