package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.RangeSlider;
import org.junit.jupiter.api.Test;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Tables;
import org.quell.app.measurement.Interval;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Progress;

class FormsWindowTest extends WindowFixture {
    private String typed(String parameter) {
        return onFx(
                () -> lookup("#parameter-" + parameter).queryTextInputControl().getText());
    }

    @Test
    void aStepIsSearchedForAndItsBandDraggedOnALogScale() {
        settle();
        type(KeyCode.C).write("bandp", 0).type(KeyCode.ENTER);
        settle();
        interact(() -> {
            session.draft().setText("low", "0.1234");
            session.draft().setText("high", "10");
        });
        RangeSlider slider = lookup("#band-slider").query();
        assertThat(onFx(slider::getHighValue)).isEqualTo(1);
        double decadePixels =
                onFx(() -> slider.lookup(".track").getLayoutBounds().getWidth() / (slider.getMax() - slider.getMin()));
        drag(".high-thumb").dropBy(-decadePixels, 0);
        assertThat(Double.parseDouble(typed("high"))).isBetween(0.9, 1.1);
        assertThat(typed("low")).isEqualTo("0.1234");
        type(KeyCode.ENTER);
        settle();
        assertThat(applied().name(1)).startsWith("Band-pass 0.123");

        interact(() -> session.draft().add("select", Map.of("channels", "XX.A.*")));
        settle();
        clickOn("#choose-channels").write("x.c", 0).type(KeyCode.ENTER, KeyCode.ESCAPE);
        assertThat(typed("channels")).isEqualTo("XX.A..DPZ,XX.C..DPZ");
    }

    @Test
    void aFilteredTableExportsWhatIsOnScreenAndKeepsItsFilterWhenMeasuredAgain() {
        settle();
        clickOn("Verdict");
        settle();
        TableView<?> table = lookup("#verdicts").query();
        clickOn((Node node) -> node instanceof Button && "Filter Channel".equals(node.getAccessibleText()));
        write("b, d", 0).type(KeyCode.ENTER);
        interact(() -> {
            table.getColumns().get(0).setSortType(TableColumn.SortType.DESCENDING);
            sortByFirst(table);
            session.viewport().select(new Interval(0, 50));
        });
        settle();
        assertThat(onFx(() -> Tables.text(table))).extracting(row -> row.get(0)).containsExactly("Channel", "D", "B");
        String exported = onFx(() -> Exportable.below(table)
                .get(0)
                .printable()
                .orElseThrow()
                .picture(Page.Preset.DOUBLE.page(), Progress.NONE)
                .toString());
        assertThat(exported).contains("Filtered to 2 of 4 rows", "[D, ", "[B, ").doesNotContain("[A, ");
    }

    @Test
    void aTimeOfDayIsRefusedBesideItsFieldOrStoredAsSeconds() {
        settle();
        interact(() -> session.draft().add("demean", Map.of("noise", "00:00:10..00:00:70")));
        await(() -> lookup(".field-note").queryAllAs(Label.class).stream()
                .anyMatch(note -> note.getText().contains("not a time of day")
                        && "parameter-noise".equals(note.getLabelFor().getId())));
        interact(() -> session.draft().setText("noise", "00:00:10..00:00:40"));
        clickOn("#apply");
        settle();
        Step step = applied().history().activeSteps().get(0);
        assertThat(StepType.of(step).line(step)).isEqualTo("demean noise=10..40");
    }

    private static <T> void sortByFirst(TableView<T> table) {
        table.getSortOrder().add(table.getColumns().get(0));
    }
}
