package org.quell.app.feature.spectrogram;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.feature.Features;
import org.quell.app.measurement.Interval;
import org.quell.app.session.Session;
import org.quell.app.session.UserSettings;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Recordings;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Stations;
import org.quell.viewer.internal.figure.Layer;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class SpectrogramTest {
    private static final int SAMPLES = 6_000_000;

    @TempDir
    static Path settings;

    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final Session session = Features.newSession(
            Tasks.sameThread(queue::add),
            StepCatalog.installed(),
            Cache.withBudget(1 << 29),
            UserSettings.load(settings));
    private final LiveSpectrogram spectrogram = new LiveSpectrogram(session, new SimpleBooleanProperty(true));

    /** Many hours of silence with a click of one second. */
    private record Hours() implements Source {
        @Override
        public String title() {
            return "Long";
        }

        @Override
        public boolean synthetic() {
            return true;
        }

        @Override
        public Opened open(Cache cache, Progress progress, Warnings warnings) {
            float[][] rows = new float[1][SAMPLES];
            Arrays.fill(rows[0], 1_234_500, 1_234_600, 1000);
            List<Channel> channels = List.of(Channel.inCounts(new ChannelId("XX", "A", "", "Z")));
            return new Opened(Recordings.of(channels, new Sampling(0, 100), rows), Stations.NONE, List.of());
        }
    }

    private void runUntil(BooleanSupplier reached) {
        while (!queue.isEmpty() && !reached.getAsBoolean()) {
            queue.remove().run();
        }
    }

    private String caption() {
        return spectrogram.picture(true).orElseThrow().caption();
    }

    private double peakDb() {
        Layer strips = spectrogram
                .picture(true)
                .orElseThrow()
                .figure()
                .cells()
                .get(0)
                .panel()
                .layers()
                .get(0);
        Layer grid = ((Layer.Strips) strips).panels().get(0).layers().get(0);
        return ((Layer.Grid) grid).values().stream().max().orElseThrow();
    }

    @Test
    void aLongSpanIsSketchedThenRefinedAndRefiningResumesAfterCancel() {
        session.workspace().open((pipeline, progress) -> pipeline.open(new Hours(), progress), () -> {}, failure -> {
            throw new AssertionError(failure.cause());
        });
        runUntil(() -> false);
        session.viewport().showAll();
        runUntil(() -> !spectrogram.sketch().pending().get());
        assertThat(caption()).startsWith("Coarse: 0 % refined");
        assertThat(peakDb()).isNegative();

        while (!session.tasks().idle()) {
            session.tasks().cancel();
        }
        runUntil(() -> false);
        assertThat(spectrogram.refinement().failure().get()).isPresent();
        assertThat(caption()).startsWith("Coarse");

        spectrogram.refinement().resumeAll();
        runUntil(() -> false);
        assertThat(caption()).isEqualTo("2 s segments, peak of each 64");
        assertThat(peakDb()).isGreaterThan(40);

        Object finished = spectrogram.latest().getValue();
        session.viewport().select(new Interval(100, 200));
        runUntil(() -> false);
        assertThat(spectrogram.latest().getValue()).isSameAs(finished);
    }
}
