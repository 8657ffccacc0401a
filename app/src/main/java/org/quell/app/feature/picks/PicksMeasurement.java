package org.quell.app.feature.picks;

import java.util.List;
import java.util.stream.Stream;
import org.quell.app.measurement.Measurement;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.Picks;
import org.quell.recording.DataException;
import org.quell.recording.Recording;
import org.quell.work.Cache;
import org.quell.work.Progress;

/** The screening of a noise type's realisations. */
final class PicksMeasurement implements Measurement<NoiseType, Screened> {
    static final Setting<PickView> VIEW = Setting.choice("picksView", List.of(PickView.values()), PickView.GALLERY)
            .storedOnly();

    private static final long BYTES_PER_FINDING = 200;
    private static final long TYPES_BYTES = 1 << 20;

    @Override
    public String activity() {
        return "Screening realisations";
    }

    @Override
    public List<Setting<?>> choices() {
        return List.of(VIEW);
    }

    @Override
    public Scope scope(ViewState view) {
        return Scope.ofRow(view.snapshot().recorded());
    }

    /** The first selected type, or else the first of all. */
    @Override
    public NoiseType settings(ViewState view, Scope scope) {
        return Stream.concat(view.selectedTypes().stream(), scope.snapshot().project().types().list().stream())
                .findFirst()
                .orElseThrow(() -> new DataException("No noise type was found."));
    }

    @Override
    public Screened measure(Scope scope, NoiseType type, Work work) {
        Recording recording = scope.snapshot().after().recording();
        Picks picks = new Picks(type, recording.layout());
        return new Screened(scope.snapshot(), picks, picks.screen(recording, work.progress()));
    }

    @Override
    public Picture picture(Screened screened, SettingValues choices) {
        return screened.picture(choices.get(VIEW), Progress.NONE);
    }

    /** Finds the types if the project has none. A page of several views finds and screens them once. */
    @Override
    public Picture pictureOf(ViewState view, Work work) {
        Cache cache = work.cache().scope(PicksMeasurement.class);
        Snapshot recorded = scope(view).snapshot();
        Scope scope = Scope.ofRow(cache.get(recorded, () -> recorded.withSomeTypes(work), typed -> TYPES_BYTES));
        NoiseType type = settings(view, scope);
        return cache.get(
                        List.of(scope, type),
                        () -> measure(scope, type, work),
                        screened ->
                                BYTES_PER_FINDING * screened.report().findings().size())
                .picture(view.get(VIEW), work.progress());
    }
}
