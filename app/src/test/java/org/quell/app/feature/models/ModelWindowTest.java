package org.quell.app.feature.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.cli.Cli;
import org.quell.app.cli.options.Terminal;
import org.quell.app.feature.picks.Picking;
import org.quell.app.measurement.Interval;
import org.quell.app.session.edits.TypeEdits;
import org.quell.app.session.files.Documents;
import org.quell.app.shell.WindowFixture;
import org.quell.history.internal.FittedModel;
import org.quell.modelling.NoiseModel;
import org.quell.modelling.internal.Ranking;
import org.quell.recording.Span;
import org.quell.viewer.internal.figure.Layer;
import org.quell.work.Cache;

class ModelWindowTest extends WindowFixture {
    private FittedModel held() {
        return onFx(() -> Models.of(session).current().get().orElseThrow());
    }

    private List<String> show(ModelView view) {
        interact(() -> Modeller.of(session).view().set(view));
        settle();
        return titles("#model");
    }

    private static List<String> quell(String... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Cli.run(List.of(words), new Terminal(new PrintWriter(out), new PrintWriter(err), false), null);
        return (out.toString().isEmpty() ? err : out).toString().lines().toList();
    }

    @Test
    void fromPickingToASavedAndReloadedModel(@TempDir Path job) {
        settle();
        interact(session.viewport()::showAll);
        settle();
        press(KeyCode.SHIFT)
                .drag(at("#traces", 10, 1))
                .dropTo(at("#traces", 30, 1))
                .release(KeyCode.SHIFT);
        push(KeyCode.SHORTCUT, KeyCode.N);
        settle();
        interact(session.viewport()::clearSelection);
        clickOn("_Noise").clickOn("Fit a model");
        settle();
        NoiseModel fitted = held().model();
        assertThat(fitted.origin().method()).isEqualTo("icova");
        assertThat(fitted.parts()).allMatch(part -> part.schedule().isAlways());

        assertThat(show(ModelView.TRACES)).containsExactly("Recorded", "Modelled");
        assertThat(onFx(() -> view("#model").plots().stream()
                        .map(plot -> ((Layer.Traces) plot.panel().layers().get(0))
                                .tracks()
                                .get(0)
                                .fullScale())
                        .distinct()
                        .count()))
                .isEqualTo(1);
        assertThat(show(ModelView.SPECTROGRAM)).containsExactly("max of 4", "max of 4");
        assertThat(show(ModelView.SPECTRA)).contains("Modelled over recorded");
        assertThat(show(ModelView.LEVELS)).contains("Level by station");
        assertThat(show(ModelView.COHERENCE)).containsExactly("Median of 6 pairs, 10–90 %");
        assertThat(show(ModelView.MANN_WHITNEY)).containsExactly("60 patches");

        Predicate<Node> outdated =
                node -> node instanceof Label label && label.getText().contains("have changed");
        assertThat(lookup(outdated).queryAll()).isEmpty();
        interact(() -> Picking.of(session).toggle(15));
        settle();
        assertThat(lookup(outdated).queryAll()).hasSize(1);

        Path file = job.resolve("site.qnm");
        answers.add(file);
        clickOn("#save-fitted-model");
        settle();

        answers.add(file);
        clickOn("_Noise").clickOn("Load model…");
        settle();
        assertThat(held().model()).isNotSameAs(fitted);
        assertThat(held().model().generate(60, 5, Cache.withBudget(0)).read(0, new Span(0, 6000)))
                .isEqualTo(fitted.generate(60, 5, Cache.withBudget(0)).read(0, new Span(0, 6000)));
    }

    @Test
    void theCommandLineRanksAlikeAndBothRefuseAnotherRate(@TempDir Path job) throws IOException {
        settle();
        Path data = TestFiles.survey(job.resolve("data"), 0, 60);
        interact(() -> Documents.of(session).open(List.of(data)));
        settle();
        interact(() -> {
            session.viewport().select(new Interval(0, 60));
            TypeEdits.of(session).create();
        });
        settle();
        answers.add(job.resolve("site.quell"));
        interact(session.projects()::save);
        clickOn("_Noise").clickOn("Rank the methods");
        settle();
        assertThat(onFx(() -> Modeller.of(session).view().get())).isEqualTo(ModelView.RANKING);
        assertThat(onFx(() -> Modeller.of(session).ranking().failure().get())).isEmpty();
        List<Ranking.Row> rows = onFx(
                () -> lookup("#model-ranking").<Ranking.Row>queryTableView().getItems());
        List<String> lines =
                quell("analyse", "models", job.resolve("site.quell").toString());
        assertThat(rows).filteredOn(row -> row.rank().isPresent()).hasSize(6);
        for (int index = 0; index < rows.size(); index++) {
            String[] cells = lines.get(index + 1).split(",", -1);
            assertThat(cells[1]).isEqualTo(rows.get(index).name());
            assertThat(Double.parseDouble(cells[2]))
                    .isCloseTo(rows.get(index).likeness().spectrumDb(), within(1e-5));
        }

        String slow = job.resolve("slow.qnm").toString();
        quell("model", data.toString(), "--step", "resample rate=50", "--noise", "0..50", "-o", slow);
        assertThat(quell("analyse", "models", data.toString(), "--model", slow))
                .anyMatch(line -> line.contains("and the model at 50 Hz"));
        interact(() -> Models.of(session).load(Path.of(slow)));
        show(ModelView.SPECTRA);
        assertThat(lookup((Node node) ->
                                node instanceof Label label && label.getText().contains("and the model at 50 Hz"))
                        .queryAll())
                .isNotEmpty();
    }
}
