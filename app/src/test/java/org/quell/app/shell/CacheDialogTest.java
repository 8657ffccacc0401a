package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.internal.cache.DiskCache;
import org.quell.internal.cache.DurableKey;

class CacheDialogTest extends WindowFixture {
    @AfterEach
    void uninstall() {
        DiskCache.install(DiskCache.NONE);
    }

    @Test
    void clearsTheCacheAndSetsItsLimit(@TempDir Path home) {
        DiskCache cache = DiskCache.at(home.resolve("cache"), home.resolve("limit"));
        cache.write(DurableKey.of("key").orElseThrow(), out -> out.putInts(new int[250_000]));
        DiskCache.install(cache);
        choose("Disk cache…");
        await(() -> lookup("#cache-use").queryLabeled().getText().endsWith("holds 1 MB of at most 2 GB."));
        interact(() -> lookup("#cache-clear").queryButton().fire());
        await(() -> cache.usedBytes() == 0);
        interact(() -> {
            lookup("#cache-limit").queryTextInputControl().setText("0.5");
            lookup("OK").queryButton().fire();
        });
        await(() -> lookup("#cache-use").tryQuery().isEmpty());
        assertThat(DiskCache.at(home.resolve("cache"), home.resolve("limit")).limitBytes())
                .isEqualTo(500_000_000);
    }
}
