package org.quell.app.feature.models;

import java.util.List;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.history.internal.FittedModel;
import org.quell.history.internal.Project;
import org.quell.modelling.Method;
import org.quell.modelling.ModelOptions;
import org.quell.modelling.Modelling;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.recording.TimeRange;
import org.quell.step.NoiseRanges;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * How a model is to be fitted, and to what.
 *
 * @param selected the selected noise types
 */
public record ModelFit(ModelOptions options, Learnt noise, List<NoiseType> selected) {
    private static final ModelOptions USUAL = ModelOptions.of(Method.ICOVA);

    static final Setting<Method> METHOD = Setting.choice("modelMethod", List.of(Method.values()), USUAL.method());
    static final Setting<Learnt> NOISE = Setting.choice("modelNoise", List.of(Learnt.values()), Learnt.TYPES);
    static final Setting<Double> PATCH_SECONDS =
            Setting.number("modelPatchSeconds", USUAL.patchSeconds(), seconds -> seconds > 0);
    static final Setting<Double> OVERLAP_SHARE =
            Setting.number("modelOverlapShare", USUAL.overlapShare(), share -> share >= 0 && share <= 0.5);
    static final Setting<Boolean> BUTT_JOINTS = Setting.flag("modelButtJoints", USUAL.buttJoints());
    static final Setting<Boolean> CONSTANT_LEVEL = Setting.flag("modelConstantLevel", USUAL.constantLevel());
    static final Setting<Double> SEGMENT_SECONDS =
            Setting.number("modelSegmentSeconds", USUAL.segmentSeconds(), seconds -> seconds > 0);
    static final List<Setting<?>> SETTINGS =
            List.of(METHOD, NOISE, PATCH_SECONDS, OVERLAP_SHARE, BUTT_JOINTS, CONSTANT_LEVEL, SEGMENT_SECONDS);

    /** What a model is fitted to. */
    public enum Learnt {
        /** The project's types, or else those that are found. */
        TYPES("All noise types"),
        SELECTED_TYPES("Selected types"),
        RANGES("Picked ranges"),
        WHOLE("Whole recording");

        private final String title;

        Learnt(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    static ModelFit of(ViewState view) {
        return new ModelFit(optionsIn(view.settings()), view.get(NOISE), view.selectedTypes());
    }

    static ModelOptions optionsIn(SettingValues values) {
        return new ModelOptions(
                values.get(METHOD),
                values.get(PATCH_SECONDS),
                values.get(OVERLAP_SHARE),
                values.get(BUTT_JOINTS),
                values.get(SEGMENT_SECONDS),
                values.get(CONSTANT_LEVEL));
    }

    /** What fits models to a snapshot's row. */
    static Modelling modelling(Snapshot snapshot) {
        Project project = snapshot.project();
        return new Modelling(
                snapshot.after().recording(), project.stations(), project.source(), snapshot.recipe(snapshot.row()));
    }

    FittedModel fit(Snapshot snapshot, Progress progress, Warnings warnings) {
        Project project = snapshot.project();
        Recording recording = snapshot.after().recording();
        Modelling modelling = modelling(snapshot);
        if (noise == Learnt.TYPES) {
            List<NoiseType> own = project.types().list();
            List<NoiseType> types = own.isEmpty()
                    ? NoiseFinder.find(recording, recording.layout().span(), progress, warnings)
                            .list()
                    : own;
            return new FittedModel(modelling.fit(types, options, progress, warnings), own);
        }
        if (noise == Learnt.SELECTED_TYPES) {
            if (selected.isEmpty()) {
                throw new DataException("No noise type is selected. Click one in the list of noise types.");
            }
            return new FittedModel(modelling.fit(selected, options, progress, warnings), selected);
        }
        if (noise == Learnt.RANGES && project.noise().isEmpty()) {
            throw new DataException("No range is picked as noise. Select a span with Shift+drag, and press U.");
        }
        List<TimeRange> ranges = noise == Learnt.WHOLE
                ? List.of(TimeRange.ofSeconds(0, recording.layout().durationSeconds()))
                : project.noise();
        return new FittedModel(modelling.fit(new NoiseRanges(ranges), options, progress, warnings), List.of());
    }
}
