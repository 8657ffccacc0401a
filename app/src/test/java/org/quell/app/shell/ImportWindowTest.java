package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.session.files.Documents;
import org.testfx.util.WaitForAsyncUtils;

class ImportWindowTest extends WindowFixture {
    private void awaitNode(String query) {
        await(() -> lookup(query).tryQuery().isPresent());
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Test
    void mixedRatesAreAskedAboutAndTheSummaryTellsWhatWasDone(@TempDir Path job) throws IOException {
        settle();
        Files.writeString(job.resolve("a.csv"), "t,A\n0,1\n0.01,2\n0.02,3\n0.03,4\n0.07,5\n0.08,6\n");
        Files.writeString(job.resolve("b.csv"), "t,B\n0,1\n0.02,2\n0.04,3\n");
        Files.writeString(job.resolve("notes.txt"), "Windy.");
        interact(() -> Documents.of(session).open(List.of(job)));
        awaitNode("#import-rate");
        clickOn("Take only the 1 channel at 50 Hz").clickOn("Open");
        await(() -> session.workspace().applied().get().orElseThrow().source().channelCount() == 1);
        settle();
        assertThat(applied().source().sampling().rateHz()).isEqualTo(50);

        interact(() -> Documents.of(session).open(List.of(job)));
        awaitNode("#import-rate");
        interact(() -> lookup("#import-rate").queryTextInputControl().setText("fast"));
        clickOn("Open");
        awaitNode("'fast' is not a number.");
        interact(() -> lookup("#import-rate").queryTextInputControl().setText("100"));
        clickOn("Open");
        await(() -> session.workspace().applied().get().orElseThrow().source().channelCount() == 2);
        settle();
        assertThat(lookup("#import-alert").query().isVisible()).isTrue();
        clickOn("1 warning, 1 file passed over");
        awaitNode("#import-details");
        assertThat(lookup("#import-details").queryTextInputControl().getText())
                .contains(
                        "Resampled 1 channel to 100 Hz",
                        "notes.txt",
                        ".A.. from 1970-01-01T00:00:00.040Z to 1970-01-01T00:00:00.070Z");
        assertThat(onFx(ImportLog.of(session)::text)).contains(".A..\t100\t66.7 %\t1 (0.03 s)");
        clickOn("Close");
        assertThat(lookup("#import-alert").query().isVisible()).isFalse();
    }

    @Test
    void aTableWithNoRateAsksForOneAndACleanImportRaisesNoAlert(@TempDir Path job) throws IOException {
        settle();
        Path table = Files.writeString(job.resolve("a.csv"), "5\n1\n3\n");
        interact(() -> Documents.of(session).open(List.of(table)));
        awaitNode("#import-rate");
        interact(() -> lookup("#import-rate").queryTextInputControl().setText("250"));
        clickOn("Open");
        await(() -> session.workspace().applied().get().orElseThrow().source().length() == 3);
        assertThat(applied().source().sampling().rateHz()).isEqualTo(250);
        assertThat(lookup("#import-alert").query().isVisible()).isFalse();
    }
}
