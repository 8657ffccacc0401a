package org.quell.app.feature.score;

import java.util.List;
import java.util.stream.Stream;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.TestField;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.recording.DataException;
import org.quell.scoring.internal.ImageGrid;
import org.quell.scoring.internal.TestImaging;
import org.quell.scoring.internal.TestPlan;
import org.quell.viewer.internal.plot.ImageGridFigure;

/** One test event's image against its SNR, in white, ICOVA and recorded noise. */
final class ImageGridMeasurement implements Measurement<ImageGridMeasurement.Rows, ImageGrid> {
    /** The SNRs as they were typed; blank for those that suit the recording. */
    static final Setting<String> SNRS = Setting.text("scoreSnrs", "", text -> text, text -> {
                ImageGrid.parseSnrs(text);
                return text;
            })
            .perRecording();

    /** The event, and its SNR in each row as {@link #SNRS} has them. */
    record Rows(TestPlan plan, String snrs) {}

    @Override
    public String activity() {
        return "Imaging a test event";
    }

    @Override
    public List<Setting<?>> choices() {
        return Stream.concat(Stream.of(SNRS), TestField.SETTINGS.stream()).toList();
    }

    @Override
    public Scope scope(ViewState view) {
        return Scope.ofRow(view.snapshot());
    }

    @Override
    public Rows settings(ViewState view, Scope scope) {
        return new Rows(TestField.plan(view.settings()), view.get(SNRS));
    }

    @Override
    public ImageGrid measure(Scope scope, Rows rows, Work work) {
        ImageGrid grid = new TestImaging(ScoreMeasurement.scoring(scope.snapshot(), rows.plan))
                .images(parsed(rows.snrs), work.progress());
        grid.warnings().forEach(work.warnings()::add);
        return grid;
    }

    @Override
    public Picture picture(ImageGrid grid, SettingValues choices) {
        return new Picture.Plain(ImageGridFigure.of(grid), ImageGridFigure.caption(grid));
    }

    private static List<Double> parsed(String snrs) {
        try {
            return ImageGrid.parseSnrs(snrs);
        } catch (IllegalArgumentException refusal) {
            throw new DataException("SNRs: " + refusal.getMessage() + ".", refusal);
        }
    }
}
