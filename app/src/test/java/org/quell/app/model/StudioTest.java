package org.quell.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.quell.app.TestSource;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.Subsurface;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.ChannelPattern;
import org.quell.scoring.internal.TestPlan;
import org.quell.viewer.internal.print.Page;
import org.quell.viewer.internal.print.Sheet;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class StudioTest {
    @Test
    void everyKindFitsASingleColumn() {
        Cache cache = Cache.withBudget(200 << 20);
        StepCatalog catalog = StepCatalog.installed();
        Project project = new Pipeline(cache)
                .open(new TestSource(), Progress.NONE)
                .withSubsurface(new Subsurface(
                        Optional.of(VelocityModel.uniform(3000, OptionalDouble.empty())),
                        Optional.of(Grid.parse("0:100:50,0:100:50,-600:-400:100"))))
                .withHistory(History.EMPTY
                        .append(catalog.parse("inject x=50 y=50 z=-500 time=30 snr=5 frequency=15"))
                        .append(catalog.parse("bandpass low=5 high=30"))
                        .append(catalog.parse("cancel method=nlms references=XX.D.*.* half-length=2")));
        Studio studio = Studio.open(project, cache, Progress.NONE, new Warnings());
        studio.compare(Comparison.SIDE_BY_SIDE);
        studio.set("origins", "29..31");
        studio.desk()
                .scores()
                .plan()
                .set(new TestPlan(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Stack.Kind.SQUARED,
                        TestPlan.FEWEST_TRIALS,
                        0.05,
                        1));
        Page page = Page.Preset.SINGLE.page();
        SoftAssertions.assertSoftly(softly -> {
            for (FigureKind kind : FigureKind.values()) {
                if (kind == FigureKind.REFERENCES) {
                    studio.select(ChannelPattern.parse("XX.A.*.*"));
                } else if (kind == FigureKind.SCORECARD) {
                    studio.select(ChannelPattern.parse("*"));
                }
                softly.assertThatCode(() -> assertThat(Sheet.of(
                                                List.of(studio.picture(kind, page)
                                                        .figure()),
                                                page)
                                        .faults())
                                .isEmpty())
                        .as(kind.toString())
                        .doesNotThrowAnyException();
            }
        });
        assertThat(studio.desk().settings().folder()).doesNotExist();
    }
}
