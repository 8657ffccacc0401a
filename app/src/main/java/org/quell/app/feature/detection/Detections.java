package org.quell.app.feature.detection;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.session.edits.Markers;
import org.quell.app.session.results.CurrentView;
import org.quell.app.task.Tasks;
import org.quell.detection.internal.Catalogue;
import org.quell.detection.internal.CatalogueFiles;
import org.quell.detection.internal.Detection;
import org.quell.detection.internal.Detector;
import org.quell.detection.internal.DetectorSetting;
import org.quell.detection.internal.Trigger;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.DetectionRun;
import org.quell.recording.DataException;
import org.quell.recording.Marker;
import org.quell.recording.Sampling;
import org.quell.work.Warnings;

/** Runs a detector on "after" when it is asked to, and keeps what that found in the project. */
public final class Detections {
    private static final double LENGTHS_IN_VIEW = 6;
    private static final double LEAST_VIEW_SAMPLES = 1000;

    private final Session session;
    private final DetectionMeasurement measurement = new DetectionMeasurement();
    private final Tasks.Slot slot;
    private final ReadOnlyObjectWrapper<Optional<Trigger>> trigger = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<DetectionRun>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper outdated = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();

    private Detections(Session session) {
        this.session = session;
        slot = session.tasks().slot(Tasks.Priority.REQUESTED);
        RatioOverlay.follow(session, trigger);
        measurement
                .choices()
                .forEach(setting ->
                        Watch.changes(this::review, session.remembered().property(setting)));
        Watch.changes(this::review, session.workspace().shown());
        Watch.changes(this::follow, session.workspace().latest());
        session.workspace().whenOpened(snapshot -> stop());
        session.workspace().whenClosed(this::stop);
    }

    public static Detections of(Session session) {
        return session.shared(Detections.class, Detections::new);
    }

    /** STA/LTA's settings with their defaults, unless they are at fault. */
    ReadOnlyObjectProperty<Optional<Trigger>> trigger() {
        return trigger.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<DetectionRun>> result() {
        return result.getReadOnlyProperty();
    }

    /** Why the detector cannot run, or why its last run failed; or "". */
    ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    /** Why the result is out of date, or "". */
    public ReadOnlyStringProperty outdated() {
        return outdated.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Searches the selected span or, without one, the whole recording. The last result stays until that is done. */
    public void run() {
        review();
        view().filter(view -> problem.get().isEmpty()).ifPresent(view -> {
            Scope scope = measurement.scope(view);
            DetectionMeasurement.Settings settings = measurement.settings(view, scope);
            running.set(true);
            slot.submit(
                    measurement.activity(),
                    progress ->
                            measurement.measure(scope, settings, new Work(progress, new Warnings(), session.cache())),
                    found -> {
                        running.set(false);
                        session.workspace()
                                .edit(
                                        "Detect",
                                        project -> project.withResults(
                                                project.results().withDetections(found)));
                    },
                    failure -> {
                        running.set(false);
                        problem.set(failure.cancelled() ? "" : failure.message());
                    });
        });
    }

    /** Ends the run that is under way. */
    public void stop() {
        slot.drop();
        running.set(false);
    }

    /** Centres a detection, and zooms if the view would show too little of it or too much else. */
    public void show(Detection found) {
        Sampling sampling = Markers.of(session).sampling();
        Interval own =
                new Interval(sampling.offsetSeconds(found.timeNanos()), sampling.offsetSeconds(found.endNanos()));
        double fitting = Math.max(LENGTHS_IN_VIEW * own.seconds(), LEAST_VIEW_SAMPLES / sampling.rateHz());
        double now = session.viewport().window().get().seconds();
        double half = (now < own.seconds() || now > LENGTHS_IN_VIEW * fitting ? fitting : now) / 2;
        session.viewport().show(new Interval(own.middleSeconds() - half, own.middleSeconds() + half));
    }

    /** Adds a marker for each, as one edit. */
    void mark(List<Detection> chosen) {
        Set<Marker> known = new HashSet<>(Markers.of(session).all().get());
        List<Marker> fresh =
                chosen.stream().map(Detection::marker).filter(known::add).toList();
        if (!fresh.isEmpty()) {
            MarkerEdits.of(session).edit("Mark detections", list -> Stream.concat(list, fresh.stream()));
        }
        session.notices()
                .tell(
                        Notices.Kind.DONE,
                        "Added " + Phrases.count(fresh.size(), "marker")
                                + (fresh.size() < chosen.size()
                                        ? "; " + (chosen.size() - fresh.size()) + " had one already."
                                        : "."));
    }

    /** Writes some of the detections, in the format that the name's ending asks for. */
    public void save(Path file, List<Detection> rows) {
        result.get().ifPresent(found -> {
            Catalogue all = found.catalogue();
            Catalogue listed = new Catalogue(all.detector(), all.settings(), all.sampling(), all.span(), rows);
            session.notices()
                    .write(
                            "Saving the detections",
                            file,
                            (progress, warnings) -> CatalogueFiles.write(file, listed, found.recipe(), warnings));
        });
    }

    private Optional<ViewState> view() {
        return CurrentView.of(session, measurement.choices());
    }

    private void follow() {
        Optional<DetectionRun> now = session.workspace()
                .latest()
                .get()
                .flatMap(project -> project.results().detections());
        if (!now.equals(result.get())) {
            result.set(now);
            review();
        }
    }

    private void review() {
        Optional<ViewState> now = view();
        Optional<Snapshot> shown = now.map(ViewState::snapshot);
        Optional<Object> basis = Optional.empty();
        trigger.set(now.flatMap(DetectorSettings::trigger));
        try {
            basis = now.map(
                    view -> measurement.settings(view, view.scope()).method().basis(view.snapshot()));
            problem.set("");
        } catch (DataException refusal) {
            problem.set(refusal.getMessage());
        }
        Optional<Object> settings = basis;
        outdated.set(result.get()
                .flatMap(found -> shown.map(snapshot -> !hasSameSamples(found, snapshot)
                        ? "Out of date: the history has changed."
                        : !hasSameSettings(found, settings) ? "Out of date: the settings have changed." : ""))
                .orElse(""));
    }

    private static boolean hasSameSamples(DetectionRun found, Snapshot snapshot) {
        return found.inputs()
                .map(inputs -> inputs.stageKey().equals(snapshot.after().key()))
                .orElseGet(() -> found.recipe().equals(snapshot.recipe(snapshot.row())));
    }

    /** Of a run that was read from a file, only the detector's own settings are known. */
    private boolean hasSameSettings(DetectionRun found, Optional<Object> basis) {
        if (basis.isEmpty() || found.inputs().isPresent()) {
            return found.inputs().map(DetectionRun.Inputs::settings).equals(basis) && basis.isPresent();
        }
        SettingValues values = session.remembered().values(measurement.choices());
        Detector detector = values.get(DetectorSettings.DETECTOR);
        Map<DetectorSetting, Double> wanted = detector == Detector.STA_LTA
                ? trigger.get().map(Trigger::settings).orElse(Map.of())
                : DetectorSettings.given(detector, values);
        return found.catalogue().detector() == detector
                && found.catalogue().settings().entrySet().containsAll(wanted.entrySet());
    }
}
