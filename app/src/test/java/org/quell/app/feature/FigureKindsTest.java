package org.quell.app.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.quell.app.TestSource;
import org.quell.app.extension.Feature;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.Summary;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.ground.Grid;
import org.quell.imaging.internal.ground.Subsurface;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.print.Page;
import org.quell.viewer.internal.print.Sheet;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class FigureKindsTest {
    @Test
    void everyKindFitsASingleColumn() {
        Work work = new Work(Progress.NONE, new Warnings(), Cache.withBudget(200 << 20));
        StepCatalog catalog = StepCatalog.installed();
        Pipeline pipeline = new Pipeline(work.cache());
        Project project = pipeline.open(new TestSource(), Progress.NONE)
                .withSubsurface(new Subsurface(
                        Optional.of(VelocityModel.uniform(3000, OptionalDouble.empty())),
                        Optional.of(Grid.parse("0:100:50,0:100:50,-600:-400:100"))))
                .withHistory(History.EMPTY
                        .append(catalog.parse("inject x=50 y=50 z=-500 time=30 snr=5 frequency=15"))
                        .append(catalog.parse("bandpass low=5 high=30"))
                        .append(catalog.parse("cancel method=nlms references=XX.D.*.* half-length=2")));
        Snapshot snapshot =
                new Snapshot(project, pipeline.resolve(project, Progress.NONE), 3, OptionalInt.empty(), false);
        Page page = Page.Preset.SINGLE.page();
        SoftAssertions.assertSoftly(softly -> {
            for (FigureKind kind : Features.gather(Feature::figures)) {
                ViewState view = view(snapshot, kind.name().matches("reference.*|learning|filter"));
                softly.assertThatCode(() -> assertThat(Sheet.of(
                                                List.of(kind.drawing()
                                                        .draw(view, page, work)
                                                        .figure()),
                                                page)
                                        .faults())
                                .isEmpty())
                        .as(kind.name())
                        .doesNotThrowAnyException();
            }
        });
    }

    private static ViewState view(Snapshot snapshot, boolean oneSelected) {
        List<ChannelId> shown = ChannelLists.listed(snapshot, "");
        Set<ChannelId> selected = oneSelected ? Set.of(shown.get(0)) : Set.of();
        SettingValues values = SettingValues.DEFAULTS;
        for (Setting<?> setting : Features.settings()) {
            String typed = Map.of("origins", "29..31", "scoreTrials", "10").get(setting.key());
            values = typed == null ? values : values.withTyped(setting, typed, snapshot);
        }
        return new ViewState(
                snapshot,
                Comparison.SIDE_BY_SIDE,
                new ViewState.InView(
                        shown,
                        shown,
                        selected,
                        ChannelLists.measured(shown, shown, selected, ChannelLists.references(snapshot))),
                new Interval(0, 60),
                Optional.empty(),
                List.of(),
                Summary.PLAIN,
                values,
                List.of());
    }
}
