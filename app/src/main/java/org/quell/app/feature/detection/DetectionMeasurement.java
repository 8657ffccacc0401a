package org.quell.app.feature.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.TableColumns;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.app.search.SearchChoice;
import org.quell.detection.internal.Catalogue;
import org.quell.detection.internal.Column;
import org.quell.detection.internal.Detection;
import org.quell.detection.internal.Detector;
import org.quell.detection.internal.DetectorSetting;
import org.quell.detection.internal.Scan;
import org.quell.detection.internal.Trigger;
import org.quell.history.internal.DetectionRun;
import org.quell.history.internal.Stage;
import org.quell.imaging.internal.Search;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.work.Cache;

/** What a detector finds in all channels of "after": in the selected span or, without one, in the whole recording. */
final class DetectionMeasurement implements Measurement<DetectionMeasurement.Settings, DetectionRun> {
    /** A detector, and the samples that it searches. */
    record Settings(Method method, Span span) {}

    /** A detector with all its settings. */
    sealed interface Method {
        Catalogue run(Stage stage, Stations stations, Span span, Work work);

        /** All that a run depends on besides the samples, by which it is known to be out of date. */
        default Object basis(Snapshot snapshot) {
            return List.of(this, snapshot.project().stations());
        }
    }

    /** STA/LTA, with the warnings on its settings. */
    record ByTrigger(Trigger trigger, List<String> warnings) implements Method {
        static ByTrigger of(Map<DetectorSetting, Double> given, Snapshot snapshot, Optional<VelocityModel> velocity) {
            List<String> warnings = new ArrayList<>();
            Trigger trigger = Trigger.of(
                    given,
                    snapshot.after().recording().layout(),
                    snapshot.history().first(snapshot.row()).passBand(),
                    snapshot.project().stations(),
                    velocity,
                    warnings::add);
            return new ByTrigger(trigger, List.copyOf(warnings));
        }

        @Override
        public Catalogue run(Stage stage, Stations stations, Span span, Work work) {
            warnings.forEach(work.warnings()::add);
            return trigger.run(stage.recording(), stations, span, work.progress(), work.warnings());
        }
    }

    /** The peaks of a diffraction stack. */
    record ByScan(Map<DetectorSetting, Double> given, Search search) implements Method {
        @Override
        public Catalogue run(Stage stage, Stations stations, Span span, Work work) {
            Cache cache = work.cache().scope(List.of(Scan.class, stage.key(), search, stations));
            Search.Prepared prepared =
                    search.on(stage.recording(), id -> true, stations, cache, work.progress(), work.warnings());
            return Scan.of(given, prepared).run(prepared, stations.frame(), span, cache, work.progress());
        }
    }

    @Override
    public String activity() {
        return "Detecting";
    }

    @Override
    public List<Setting<?>> choices() {
        return DetectorSettings.OF_A_RUN;
    }

    /**
     * The chosen detector.
     *
     * @throws DataException if its settings are at fault
     */
    @Override
    public Settings settings(ViewState view, Scope scope) {
        Snapshot snapshot = scope.snapshot();
        Detector detector = view.get(DetectorSettings.DETECTOR);
        Map<DetectorSetting, Double> given = DetectorSettings.given(detector, view.settings());
        Layout layout = snapshot.after().recording().layout();
        return new Settings(
                detector == Detector.STA_LTA
                        ? ByTrigger.of(given, snapshot, snapshot.project().velocity())
                        : new ByScan(
                                given, SearchChoice.of(view.settings()).search(snapshot.project(), snapshot.row())),
                view.selection()
                        .map(part -> TimeRange.ofSeconds(part.fromSeconds(), part.toSeconds())
                                .resolve(layout.sampling())
                                .intersect(layout.span()))
                        .orElse(layout.span()));
    }

    @Override
    public DetectionRun measure(Scope scope, Settings settings, Work work) {
        Snapshot snapshot = scope.snapshot();
        return new DetectionRun(
                settings.method.run(snapshot.after(), snapshot.project().stations(), settings.span, work),
                snapshot.name(snapshot.row()),
                snapshot.recipe(snapshot.row()),
                work.warnings().list(),
                Optional.of(new DetectionRun.Inputs(snapshot.after().key(), settings.method.basis(snapshot))));
    }

    @Override
    public Picture picture(DetectionRun found, SettingValues choices) {
        Catalogue catalogue = found.catalogue();
        return columns(catalogue)
                .picture(catalogue.summary() + " of " + found.row(), catalogue.tuning(), catalogue.detections());
    }

    /** The columns that the catalogue's files have too. */
    static TableColumns<Detection> columns(Catalogue catalogue) {
        return new TableColumns<>(Column.of(catalogue).stream()
                .map(column -> new TableColumns.Spec<Detection>(
                        column.key(),
                        column.title(),
                        "",
                        column.isNumeric(),
                        found -> column.value(found, catalogue.sampling()),
                        found -> column.text(found, catalogue.sampling())))
                .toList());
    }
}
