package org.quell.batch.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.format.FileSource;
import org.quell.history.internal.Stage;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.recording.Times;
import org.quell.work.Cache;
import org.quell.work.Cancellation;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class BatchTest {
    private static final Midnight SOURCE = new Midnight(1);
    private static final String RECIPE = Midnight.RECIPE;

    @TempDir
    static Path single;

    @TempDir
    Path out;

    @BeforeAll
    static void runOnce() {
        SOURCE.run(RECIPE, single, Shard.WHOLE, Progress.NONE);
    }

    @Test
    void theTreeHoldsThePipelinesSamplesInDayFiles() throws IOException {
        assertThat(tree(single))
                .hasSize(8)
                .containsKeys("2020/XX/A/DPZ.D/XX.A..DPZ.D.2020.366", "2021/XX/D/DPZ.D/XX.D..DPZ.D.2021.001");
        assertSamples(single);
        Layout second = read(single.resolve("2021/XX/C")).layout();
        assertThat(Times.format(second.sampling().startNanos())).isEqualTo("2021-01-01T00:00:00.003Z");
    }

    @Test
    void shardsThatRunAtOnceGiveTheSingleRunsBytes() throws IOException {
        // Nine are more than there are chunks.
        for (int count : new int[] {2, 9}) {
            Path folder = out.resolve("of" + count);
            IntStream.rangeClosed(1, count)
                    .mapToObj(number -> CompletableFuture.runAsync(
                            () -> SOURCE.run(RECIPE, folder, new Shard(number, count), Progress.NONE),
                            work -> new Thread(work).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat(tree(folder)).isEqualTo(tree(single));
        }
    }

    @Test
    void shardsThatRanApartAreReadAsTheyAreAndJoinedOnceTogether() throws IOException {
        Path merged = out.resolve("merged");
        for (int number = 1; number <= 3; number++) {
            Path own = out.resolve("shard" + number);
            assertThat(SOURCE.run(RECIPE, own, new Shard(number, 3), Progress.NONE)
                            .waitingDays())
                    .isPositive();
            for (Path file : files(own)) {
                Path copy = merged.resolve(own.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        assertThat(tree(merged).keySet()).anyMatch(name -> name.endsWith(".2020.366.part2"));
        assertSamples(merged);
        for (int number = 1; number <= 3; number++) {
            assertThat(SOURCE.run(RECIPE, merged, new Shard(number, 3), Progress.NONE)
                            .resumedShare())
                    .isOne();
        }
        assertThat(tree(merged)).isEqualTo(tree(single));

        Files.delete(merged.resolve("2021/XX/C/DPZ.D/XX.C..DPZ.D.2021.001"));
        IntStream.rangeClosed(1, 3).forEach(number -> SOURCE.run(RECIPE, merged, new Shard(number, 3), Progress.NONE));
        assertThat(tree(merged)).isEqualTo(tree(single));
    }

    @Test
    void aRunThatIsCancelledAfterEveryChunkStillEnds() throws IOException {
        int runs = 0;
        for (boolean ended = false; !ended && runs < 20; runs++) {
            Cancellation cancellation = new Cancellation();
            AtomicInteger chunks = new AtomicInteger();
            try {
                cancellation.run(() -> SOURCE.run(RECIPE, out, Shard.WHOLE, (activity, fraction) -> {
                    if (activity.startsWith("Writing 2") && chunks.incrementAndGet() == 2) {
                        cancellation.cancel();
                    }
                }));
                ended = true;
            } catch (CancellationException expected) {
                assertThat(tree(single)).containsAllEntriesOf(tree(out));
            }
        }
        assertThat(runs).isEqualTo(7);
        assertThat(tree(out)).isEqualTo(tree(single));
    }

    @Test
    void aKilledProcessLeavesWorkThatResumes() throws Exception {
        Process child = new ProcessBuilder(Stream.of(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        "-XX:TieredStopAtLevel=1"),
                                // The same kernels, for the same bits.
                                ModuleLayer.boot().findModule("jdk.incubator.vector").stream()
                                        .map(module -> "--add-modules=" + module.getName()),
                                Stream.of(
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        Midnight.class.getName(),
                                        out.toString()))
                        .flatMap(part -> part)
                        .toList())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(child.inputReader(StandardCharsets.UTF_8).lines().anyMatch(line -> line.equals("stalled")))
                    .isTrue();
            assertThatThrownBy(() -> SOURCE.run(RECIPE, out, Shard.WHOLE, Progress.NONE))
                    .hasMessageContaining("another run is writing");
        } finally {
            child.destroyForcibly().waitFor();
        }
        assertThat(tree(out)).hasSize(4);
        assertThat(SOURCE.run(RECIPE, out, Shard.WHOLE, Progress.NONE).resumedShare())
                .isBetween(0.4, 0.9);
        assertThat(tree(out)).isEqualTo(tree(single));
    }

    @Test
    void aFolderOfOtherWorkIsRefused() throws IOException {
        assertThatThrownBy(() -> SOURCE.run("demean", single, Shard.WHOLE, Progress.NONE))
                .hasMessageContaining("begun with other steps");
        assertThatThrownBy(() -> new Midnight(2).run(RECIPE, single, Shard.WHOLE, Progress.NONE))
                .hasMessageContaining("another recording");
        assertThatThrownBy(() -> SOURCE.run(RECIPE, single, new Shard(1, 2), Progress.NONE))
                .hasMessageContaining("number of shards");
        assertThatThrownBy(() -> new Batch(
                                SOURCE.project(RECIPE),
                                List.of(),
                                Optional.of(new Span(0, 9)),
                                single,
                                Shard.WHOLE,
                                Optional.empty())
                        .run(Midnight.pipeline(), Progress.NONE, new Warnings()))
                .hasMessageContaining("another window");

        SOURCE.run("", out, new Shard(1, 2), Progress.NONE);
        Path own = Files.createDirectories(out.resolve("2021/XX/A/DPZ.D")).resolve("XX.A..DPZ.D.2021.001");
        Files.writeString(own, "mine");
        assertThatThrownBy(() -> SOURCE.run("", out, new Shard(2, 2), Progress.NONE))
                .hasMessageContaining("not this batch's");
        assertThatThrownBy(() -> SOURCE.run("", out.resolve("2021"), Shard.WHOLE, Progress.NONE))
                .hasMessageContaining("not this batch's");
        assertThat(own).hasContent("mine");
    }

    @Test
    void aManifestOfVersion1IsResumedAndANewerOneRefused() throws IOException {
        Path manifest = Files.createDirectories(out.resolve(".quell-batch")).resolve("manifest.json");
        try (InputStream sample = BatchTest.class.getResourceAsStream("manifest-1.json")) {
            Files.copy(sample, manifest);
        }
        assertThat(SOURCE.run(RECIPE, out, new Shard(1, 9), Progress.NONE).days())
                .isZero();
        Files.writeString(manifest, "{\"version\": 2}");
        assertThatThrownBy(() -> SOURCE.run("", out, Shard.WHOLE, Progress.NONE))
                .hasMessageContaining("newer Quell");
    }

    @Test
    void theTimeLeftFollowsThePace() {
        assertThat(TimeLeft.of(10_000_000_000L, 0, 5)).isEmpty();
        assertThat(TimeLeft.of(10_000_000_000L, 2, 5)).isEqualTo(", 25 s left");
        assertThat(TimeLeft.of(60_000_000_000L, 1, 125)).isEqualTo(", 2 h 5 min left");
    }

    private static void assertSamples(Path folder) {
        List<Stage> stages = Midnight.pipeline().resolve(SOURCE.project(RECIPE), Progress.NONE);
        Recording expected = stages.get(stages.size() - 1).recording();
        Recording written = read(folder);
        assertThat(written.layout()).isEqualTo(expected.layout());
        assertThat(Arrays.deepEquals(
                        written.read(written.layout().span()).rows(),
                        expected.read(expected.layout().span()).rows()))
                .isTrue();
    }

    private static Recording read(Path folder) {
        Warnings warnings = new Warnings();
        Recording recording = FileSource.of(List.of(folder))
                .open(Cache.withBudget(1 << 24), Progress.NONE, warnings)
                .recording();
        assertThat(warnings.list()).isEmpty();
        return recording;
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    /** The visible files' bytes, by their paths. */
    private static Map<String, ByteBuffer> tree(Path folder) throws IOException {
        Map<String, ByteBuffer> tree = new TreeMap<>();
        for (Path file : files(folder)) {
            tree.put(folder.relativize(file).toString().replace('\\', '/'), ByteBuffer.wrap(Files.readAllBytes(file)));
        }
        tree.keySet().removeIf(name -> name.startsWith("."));
        return tree;
    }
}
