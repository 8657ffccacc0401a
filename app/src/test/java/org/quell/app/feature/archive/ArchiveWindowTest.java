package org.quell.app.feature.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.quell.app.shell.WindowFixture;

class ArchiveWindowTest extends WindowFixture {
    @Test
    void anArchiveIsStoppedAndThenWritten() {
        settle();
        Path out = folder.resolve("clean");
        choose("Apply to archive…");
        interact(() -> lookup("#archive-output").queryAs(TextField.class).setText(out.toString()));
        source.setStalled(true);
        interact(() -> lookup("#archive-start").queryButton().fire());
        interact(() -> lookup("#archive-stop").queryButton().fire());
        await(() -> state().startsWith("Stopped"));
        source.setStalled(false);
        interact(() -> lookup("#archive-start").queryButton().fire());
        await(() -> state().startsWith("Wrote 4 files of 1 day"));
        assertThat(out.resolve("2020/XX/A/DPZ.D/XX.A..DPZ.D.2020.001")).isNotEmptyFile();

        interact(() -> {
            Archives.of(session).elsewhere().set(true);
            lookup("#archive-input").queryAs(TextField.class).setText(out.toString());
            lookup("#archive-output")
                    .queryAs(TextField.class)
                    .setText(folder.resolve("again").toString());
            lookup("#archive-start").queryButton().fire();
        });
        await(() -> state().startsWith("Wrote 4 files of 1 day in " + folder.resolve("again")));
        interact(() -> lookup("#archive-state").query().getScene().getWindow().hide());
    }

    private String state() {
        return lookup("#archive-state").queryAs(Label.class).getText();
    }
}
