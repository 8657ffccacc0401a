package org.quell.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.history.Recipe;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.history.internal.Stage;
import org.quell.internal.cache.DiskCache;
import org.quell.internal.cache.DurableKey;
import org.quell.recording.Source;
import org.quell.testing.Fixtures;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class KeptIndexTest extends ImportFixture {
    private static final int RECORDS = 2200;

    @TempDir
    Path home;

    @BeforeEach
    void install() {
        DiskCache.install(DiskCache.at(home.resolve("cache"), home.resolve("limit")));
    }

    @AfterEach
    void uninstall() {
        DiskCache.install(DiskCache.NONE);
    }

    @Test
    void aKeptIndexGivesTheSamplesAndWarningsOfAScan() throws IOException {
        Path file = archive(1000);
        Source.Opened scanned = TestFiles.open(warnings, file);
        Path entry = onlyEntry();
        Object written = Files.readAttributes(entry, BasicFileAttributes.class).fileKey();
        Warnings again = new Warnings();
        Source.Opened kept = TestFiles.open(again, file);

        // A second scan would have replaced the entry.
        assertThat(Files.readAttributes(onlyEntry(), BasicFileAttributes.class).fileKey())
                .isEqualTo(written);
        assertThat(kept.contents()).isEqualTo(scanned.contents());
        assertThat(again.list()).isNotEmpty().isEqualTo(warnings.list());
        assertThat(Arrays.deepEquals(Fixtures.samples(kept.recording()), Fixtures.samples(scanned.recording())))
                .isTrue();
    }

    @Test
    void aFileThatIsReplacedUnderItsOldSizeAndDateIsScannedAgain() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
        assertThat(read(archive(1000)).coverage(0).get(0).to()).isEqualTo(50_000);
        assertThat(read(archive(600)).coverage(0).get(0).to()).isEqualTo(30_000);
    }

    @Test
    void aStagesKeyIsDurableAndFollowsItsStepsAndOptions() throws IOException {
        FileSource source = FileSource.of(List.of(archive(1000)));
        List<DurableKey> keys = List.of(
                key(source, ""),
                key(source.withOptions(at(50)), ""),
                key(source, "bandpass low=5 high=20"),
                key(source, "bandpass low=5 high=21"),
                key(source, "whiten noise=0..60"));
        assertThat(keys).doesNotHaveDuplicates().contains(key(source, "bandpass low=5 high=20"));
    }

    private static DurableKey key(Source source, String recipe) {
        List<Stage> stages = new Pipeline(Cache.withBudget(1 << 24))
                .resolve(Project.of(source).withHistory(Recipe.parse(recipe, StepCatalog.installed())), Progress.NONE);
        return DurableKey.of(stages.get(stages.size() - 1).key()).orElseThrow();
    }

    /** Two channels' records in turn, a second each. The record {@code lost} is damaged. */
    private Path archive(int lost) throws IOException {
        byte[][] records = new byte[RECORDS][];
        Arrays.setAll(records, i -> TestFiles.ramp(i % 2 == 0 ? "A" : "B", Math.floor(i / 2.0), 100, i * i % 977, 100));
        Arrays.fill(records[lost], (byte) 0x7f);
        return Files.setLastModifiedTime(file("day.mseed", records), FileTime.fromMillis(0));
    }

    private Path onlyEntry() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("cache"))) {
            List<Path> all = files.toList();
            assertThat(all).hasSize(1);
            return all.get(0);
        }
    }
}
