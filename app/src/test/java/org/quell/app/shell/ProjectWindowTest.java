package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.testfx.util.WaitForAsyncUtils;

class ProjectWindowTest extends WindowFixture {
    private void awaitButton(String text) {
        await(() -> lookup(text).tryQuery().isPresent());
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Test
    void closingAsksThenSavesAndAMovedFolderIsRelinked(@TempDir Path job) throws IOException {
        settle();
        Stage window = (Stage) view("#traces").getScene().getWindow();
        answers.add(TestFiles.survey(job.resolve("data"), 0, 60));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.O);
        settle();
        clickOn("#add-step").clickOn("Remove mean").clickOn("#apply");
        settle();
        assertThat(window.getTitle()).isEqualTo("* data – Quell");

        push(KeyCode.SHORTCUT, KeyCode.Q);
        awaitButton("Don't save");
        type(KeyCode.ESCAPE);
        assertThat(window.isShowing()).isTrue();
        answers.add(job.resolve("site"));
        interact(session.projects()::save);
        settle();
        assertThat(window.getTitle()).isEqualTo("site.quell – Quell");

        answers.add(Files.move(job.resolve("data"), job.resolve("moved")));
        clickOn("_File").clickOn("Open recent").clickOn("site.quell   in " + job);
        awaitButton("Find the folder…");
        clickOn("Find the folder…");
        await(() -> window.getTitle().equals("* site.quell – Quell"));
        settle();
        assertThat(titles("#traces")).containsExactly("After: Remove mean");

        interact(() -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)));
        awaitButton("Don't save");
        clickOn("Save");
        await(() -> !window.isShowing());
        assertThat(job.resolve("site.quell")).content().contains("moved/A.mseed");
    }
}
