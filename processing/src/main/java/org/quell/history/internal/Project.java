package org.quell.history.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.quell.history.History;
import org.quell.imaging.internal.ground.Subsurface;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.recording.Marker;
import org.quell.recording.Source;
import org.quell.recording.Stations;
import org.quell.recording.TimeRange;
import org.quell.step.Noise;
import org.quell.step.StepType;
import org.quell.synthetic.internal.site.SyntheticSite;

/**
 * All of an analyst's work, as one value that holds no samples. Every edit gives a new one.
 *
 * @param noise the times picked as noise, which new steps learn from
 */
public record Project(
        Source source,
        Stations stations,
        List<TimeRange> noise,
        NoiseTypes types,
        List<Marker> markers,
        History history,
        Subsurface subsurface,
        Results results) {
    public Project {
        noise = List.copyOf(noise);
        markers = List.copyOf(markers);
    }

    /** A project with no model, composition or detections. */
    public Project(
            Source source,
            Stations stations,
            List<TimeRange> noise,
            NoiseTypes types,
            List<Marker> markers,
            History history,
            Subsurface subsurface) {
        this(source, stations, noise, types, markers, history, subsurface, Results.NONE);
    }

    /** A source with nothing done to it yet. */
    public static Project of(Source source) {
        return new Project(
                source, Stations.NONE, List.of(), NoiseTypes.NONE, List.of(), History.EMPTY, Subsurface.UNKNOWN);
    }

    public Project withStations(Stations changed) {
        return new Project(source, changed, noise, types, markers, history, subsurface, results);
    }

    public Project withNoise(List<TimeRange> changed) {
        return new Project(source, stations, changed, types, markers, history, subsurface, results);
    }

    public Project withTypes(NoiseTypes changed) {
        return new Project(source, stations, noise, changed, markers, history, subsurface, results);
    }

    /** This project with a changed type in place of one, which the steps that learn from it follow by name. */
    public Project withType(String name, UnaryOperator<NoiseType> change) {
        NoiseTypes changed = types.change(name, change);
        String renamed = changed.list()
                .get(types.list().indexOf(types.find(name).orElseThrow()))
                .name();
        List<History.Entry> entries = history.entries().stream()
                .map(entry -> {
                    StepType type = StepType.of(entry.step());
                    return type.noise(entry.step()).orElse(null) instanceof Noise.Type used
                                    && used.name().equalsIgnoreCase(name)
                            ? new History.Entry(
                                    type.withNoise(entry.step(), new Noise.Type(renamed, used.screened())),
                                    entry.enabled())
                            : entry;
                })
                .toList();
        return withTypes(changed).withHistory(new History(entries));
    }

    public Project withMarkers(List<Marker> changed) {
        return new Project(source, stations, noise, types, changed, history, subsurface, results);
    }

    public Project withHistory(History changed) {
        return new Project(source, stations, noise, types, markers, changed, subsurface, results);
    }

    public Project withSubsurface(Subsurface changed) {
        return new Project(source, stations, noise, types, markers, history, changed, results);
    }

    public Project withResults(Results changed) {
        return new Project(source, stations, noise, types, markers, history, subsurface, changed);
    }

    /** The last row whose samples are the source's own: the one before any step that generates noise. */
    public int lastRecordedRow() {
        return Generate.firstIn(history).orElse(history.size());
    }

    /** What outputs name as the source of a row, which is synthetic once a step has generated noise. */
    public Source sourceOf(int row) {
        return row > lastRecordedRow() ? new GeneratedSource(source) : source;
    }

    /** As {@link #sourceOf}, for the last row. */
    public Source outputSource() {
        return sourceOf(history.size());
    }

    /** The velocities that were given or, on a demo site with none, the true one. */
    public Optional<VelocityModel> velocity() {
        return subsurface
                .velocity()
                .or(() -> source instanceof SyntheticSite site
                        ? Optional.of(VelocityModel.uniform(site.velocityMetresPerSecond(), OptionalDouble.empty()))
                        : Optional.empty());
    }
}
