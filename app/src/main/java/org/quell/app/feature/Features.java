package org.quell.app.feature;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quell.app.extension.Feature;
import org.quell.app.feature.archive.ArchiveFeature;
import org.quell.app.feature.bicoherence.BicoherenceFeature;
import org.quell.app.feature.cancellation.CancellationFeature;
import org.quell.app.feature.channels.ChannelsFeature;
import org.quell.app.feature.detection.DetectionFeature;
import org.quell.app.feature.energy.EnergyFeature;
import org.quell.app.feature.eventsnr.EventSnrFeature;
import org.quell.app.feature.imaging.ImagingFeature;
import org.quell.app.feature.map.MapFeature;
import org.quell.app.feature.markers.MarkersFeature;
import org.quell.app.feature.models.ModelsFeature;
import org.quell.app.feature.noisetypes.NoiseTypesFeature;
import org.quell.app.feature.picks.PicksFeature;
import org.quell.app.feature.references.ReferencesFeature;
import org.quell.app.feature.score.ScoreFeature;
import org.quell.app.feature.spectrogram.SpectrogramFeature;
import org.quell.app.feature.spectrum.SpectrumFeature;
import org.quell.app.feature.statistics.StatisticsFeature;
import org.quell.app.feature.traces.TracesFeature;
import org.quell.app.feature.verdict.VerdictFeature;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.SavedPlots;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.ViewSettings;
import org.quell.app.report.ChapterKind;
import org.quell.app.session.Faults;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.UserSettings;
import org.quell.app.session.files.Documents;
import org.quell.app.session.results.Levels;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.work.Cache;

/** Every feature. Their panes and their menu items stand in this order. */
public final class Features {
    public static final List<Feature> ALL = List.of(
            new TracesFeature(),
            new ChannelsFeature(),
            new SpectrumFeature(),
            new SpectrogramFeature(),
            new StatisticsFeature(),
            new BicoherenceFeature(),
            new VerdictFeature(),
            new MapFeature(),
            new NoiseTypesFeature(),
            new PicksFeature(),
            new ModelsFeature(),
            new EventSnrFeature(),
            new EnergyFeature(),
            new ReferencesFeature(),
            new CancellationFeature(),
            new ScoreFeature(),
            new ImagingFeature(),
            new MarkersFeature(),
            new DetectionFeature(),
            new ArchiveFeature());

    private Features() {}

    /** What all features have of one kind, such as {@code Feature::panes}. */
    public static <T> List<T> gather(Function<Feature, List<T>> kind) {
        return ALL.stream().flatMap(feature -> kind.apply(feature).stream()).toList();
    }

    /** The title of the pane that shows a kind of figure, under which a project keeps its limits. */
    public static String paneOf(FigureKind kind) {
        return kind.pane()
                .orElseGet(() -> ALL.stream()
                        .filter(feature -> feature.figures().stream()
                                .anyMatch(own -> own.name().equals(kind.name())))
                        .findFirst()
                        .orElseThrow()
                        .title());
    }

    public static List<ChapterKind> chapters() {
        return gather(Feature::chapters);
    }

    /** The settings of the view and of all features. */
    public static List<Setting<?>> settings() {
        return Stream.of(ViewSettings.ALL, gather(Feature::settings), List.of(SavedPlots.SETTING))
                .<Setting<?>>flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** A new session, with all that must follow it from its start. */
    public static Session newSession(Tasks tasks, StepCatalog catalog, Cache cache, UserSettings settings) {
        Session session = new Session(tasks, catalog, cache, settings);
        Documents.of(session);
        TraceDisplay.of(session);
        Levels.of(session);
        Faults.of(session);
        session.projects()
                .countAsEdit(session.remembered().property(SavedPlots.SETTING).map(SavedPlots::edits));
        ALL.forEach(feature -> feature.start(session));
        return session;
    }
}
