package org.quell.internal.cache;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A name for a value that holds from one run to the next: a digest of all its parts, of the state of each file that it
 * names, and of the program itself.
 */
public record DurableKey(String hex) {
    /** Some file systems date files to 2 s, so a younger file could change again under the same date. */
    private static final long SETTLED_MILLIS = 2000;

    private static final int DEEPEST = 64;
    private static final Set<Class<?>> PRINTED = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class,
            Instant.class,
            Duration.class,
            FileTime.class,
            Class.class);

    /**
     * The key of a value that is made of records and the like. It is empty if any part is known only by its identity,
     * or names a file that was written just now.
     */
    public static Optional<DurableKey> of(Object value) {
        StringBuilder text = new StringBuilder(Program.STAMP);
        try {
            return describe(value, text, 0) ? Optional.of(digest(text.toString())) : Optional.empty();
        } catch (IllegalAccessException | IOException unknowable) {
            return Optional.empty();
        }
    }

    /** The key of one of the things that are computed from this key's value. */
    public DurableKey part(String name) {
        return digest(hex + name);
    }

    private static DurableKey digest(String text) {
        try {
            return new DurableKey(HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8))));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static boolean describe(@Nullable Object value, StringBuilder text, int depth)
            throws IllegalAccessException, IOException {
        if (value == null) {
            text.append('-');
            return true;
        }
        if (value instanceof Path path) {
            return describeFile(path, text);
        }
        if (value instanceof Class<?> type && type.getClassLoader() instanceof URLClassLoader plugIns) {
            // A plug-in's jars are not on the class path, and a new one may compute something else under the old name.
            for (URL jar : plugIns.getURLs()) {
                if (!describeFile(Path.of(URI.create(jar.toString())), text)) {
                    return false;
                }
            }
        }
        if (value instanceof Enum<?> || PRINTED.contains(value.getClass())) {
            word(value.getClass().getName(), text);
            word(value instanceof Enum<?> constant ? constant.name() : value.toString(), text);
            return true;
        }
        List<?> parts = depth < DEEPEST ? parts(value) : null;
        if (parts == null) {
            return false;
        }
        text.append('(');
        for (Object part : parts) {
            if (!describe(part, text, depth + 1)) {
                return false;
            }
        }
        text.append(')');
        return true;
    }

    /** Null if the value is more than its parts. */
    private static @Nullable List<?> parts(Object value) throws IllegalAccessException {
        if (value instanceof List<?> list) {
            return list;
        }
        if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        }

        Class<?> type = value.getClass();
        if (!type.isRecord() && !isValue(type)) {
            return null;
        }
        List<@Nullable Object> parts = new ArrayList<>();
        parts.add(type);
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                if (!Modifier.isFinal(field.getModifiers()) || !field.trySetAccessible()) {
                    return null;
                }
                parts.add(field.get(value));
            }
        }
        return parts;
    }

    private static boolean isValue(Class<?> type) {
        return Object.class.equals(type.getSuperclass())
                && Arrays.stream(type.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals("equals"));
    }

    private static boolean describeFile(Path path, StringBuilder text) throws IOException {
        word(path.toAbsolutePath().toString(), text);
        if (!Files.exists(path)) {
            return true;
        }
        BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
        text.append(now.size())
                .append(' ')
                .append(now.lastModifiedTime().to(TimeUnit.NANOSECONDS))
                .append(' ');
        // Copying tools put the old date back on new contents, but cannot put this one back.
        if (path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            text.append(((FileTime) Files.getAttribute(path, "unix:ctime")).to(TimeUnit.NANOSECONDS));
        }
        text.append(';');
        return Math.abs(System.currentTimeMillis() - now.lastModifiedTime().toMillis()) >= SETTLED_MILLIS;
    }

    private static void word(String word, StringBuilder text) {
        text.append(word.length()).append(':').append(word);
    }

    /** The version and the class path's files, so that no build reads what another computed. */
    private static final class Program {
        static final String STAMP = stamp();

        private Program() {}

        private static String stamp() {
            StringBuilder text =
                    new StringBuilder().append(DurableKey.class.getPackage().getImplementationVersion());
            Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getProperty("java.class.path", ""))
                    .filter(entry -> !entry.isEmpty())
                    .sorted()
                    .forEach(entry -> add(new File(entry), text));
            return digest(text.toString()).hex;
        }

        private static void add(File file, StringBuilder text) {
            File[] children = file.listFiles();
            if (children == null) {
                text.append(file.getName()).append(file.length()).append(' ').append(file.lastModified());
            } else {
                Arrays.stream(children).sorted().forEach(child -> add(child, text));
            }
        }
    }
}
