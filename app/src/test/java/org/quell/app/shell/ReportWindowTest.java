package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReportWindowTest extends WindowFixture {
    @Test
    void theMenuWritesAReportAndACancelledOneLeavesNoFile() throws IOException {
        settle();
        Path file = folder.resolve("report.html");
        source.setStalled(true);
        answers.add(file);
        choose("Report…");
        await(() -> session.tasks()
                .status()
                .filter(status -> status.activity().startsWith("Report"))
                .isPresent());
        interact(session.tasks()::cancel);
        source.setStalled(false);
        settle();
        assertThat(file).doesNotExist();

        answers.add(file);
        choose("Report…");
        settle();
        assertThat(Files.readString(file))
                .contains("These data are synthetic", "of 4 channels at 100 Hz, with no gap", "Of 4 stations");
    }
}
