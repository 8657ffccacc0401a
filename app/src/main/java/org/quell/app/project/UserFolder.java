package org.quell.app.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quell.internal.cache.DiskCache;

/** Where a user's own files are kept. */
public final class UserFolder {
    private UserFolder() {}

    /** The platform's place for a user's settings. */
    public static Path usual() {
        return Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(folder -> folder != null && !folder.isBlank())
                .map(Path::of)
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home"), ".config"))
                .resolve("quell");
    }

    /** The plug-in path: what {@code QUELL_PLUGINS} lists, then the folder {@code plugins} among the settings. */
    public static List<Path> plugIns() {
        return plugIns(System.getenv().getOrDefault("QUELL_PLUGINS", ""), usual());
    }

    static List<Path> plugIns(String listed, Path settings) {
        return Stream.concat(
                        Pattern.compile(File.pathSeparator)
                                .splitAsStream(listed)
                                .filter(entry -> !entry.isBlank())
                                .map(Path::of),
                        Stream.of(settings.resolve("plugins")).filter(Files::isDirectory))
                .toList();
    }

    /** The disk cache in the platform's place for such things, with its limit among the settings. */
    public static DiskCache cache() {
        return DiskCache.at(cacheFolder(), usual().resolve("cache-limit"));
    }

    /** Where the manual's HTML goes. */
    public static Path manual() {
        return cacheFolder().resolve("manual");
    }

    private static Path cacheFolder() {
        return cacheFolder(
                System.getenv(), System.getProperty("os.name", ""), Path.of(System.getProperty("user.home")));
    }

    static Path cacheFolder(Map<String, String> environment, String system, Path home) {
        Function<String, Optional<Path>> named =
                name -> Optional.ofNullable(environment.get(name)).map(Path::of).filter(Path::isAbsolute);
        return named.apply("XDG_CACHE_HOME")
                .map(folder -> folder.resolve("quell"))
                .or(() -> named.apply("LOCALAPPDATA")
                        .map(folder -> folder.resolve("quell").resolve("cache")))
                .orElse(home.resolve(system.startsWith("Mac") ? "Library/Caches/quell" : ".cache/quell"));
    }
}
