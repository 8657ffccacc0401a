package org.quell.app.session;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.quell.internal.files.AtomicFile;
import org.quell.recording.DataException;

/** What the window remembers from one start to the next. It is a convenience: failing to keep it is no error. */
public final class UserSettings {
    private static final System.Logger LOG = System.getLogger(UserSettings.class.getName());

    private static final int RECENT_PROJECTS = 10;

    private final Path file;
    private final Properties values;
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final BooleanProperty dark;

    private final ReadOnlyObjectWrapper<List<Path>> recent = new ReadOnlyObjectWrapper<>(List.of());

    private UserSettings(Path file, Properties values) {
        this.file = file;
        this.values = values;
        dark = flag("dark", false);
        recent.set(values.getProperty("recent", "")
                .lines()
                .filter(line -> line.indexOf(0) < 0)
                .map(Path::of)
                .toList());
    }

    public static UserSettings load(Path folder) {
        Path file = folder.resolve("settings.properties");
        return new UserSettings(file, read(file));
    }

    /** Reads what can be read, so that one damaged line loses no other. */
    private static Properties read(Path file) {
        Properties values = new Properties();
        try {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\ufeff", "");
            // Properties gives up at a backslash and a "u" that four hexadecimal digits do not follow.
            values.load(new StringReader(text.replaceAll("(\\\\\\\\)|\\\\(?=u(?!\\p{XDigit}{4}))", "$1")));
        } catch (IOException | IllegalArgumentException unreadable) {
            LOG.log(System.Logger.Level.DEBUG, "Starting with the default settings", unreadable);
        }
        return values;
    }

    /** The defaults, for a session that saves nothing. */
    public static UserSettings unsaved() {
        return new UserSettings(
                Path.of(System.getProperty("java.io.tmpdir"), "quell-unsaved", "settings.properties"),
                new Properties());
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** A text that is kept under a name. */
    public StringProperty text(String name, String usual) {
        StringProperty text = new SimpleStringProperty(values.getProperty(name, usual));
        Watch.changes(() -> put(name, text.get()), text);
        return text;
    }

    /** A switch that is kept under a name. */
    public BooleanProperty flag(String name, boolean usual) {
        BooleanProperty flag =
                new SimpleBooleanProperty(Boolean.parseBoolean(values.getProperty(name, Boolean.toString(usual))));
        Watch.changes(() -> put(name, Boolean.toString(flag.get())), flag);
        return flag;
    }

    /** The texts whose names begin with a prefix, by the rest of their names. */
    public Map<String, String> texts(String prefix) {
        return values.stringPropertyNames().stream()
                .filter(name -> name.startsWith(prefix))
                .collect(Collectors.toMap(name -> name.substring(prefix.length()), values::getProperty));
    }

    public void put(String name, String text) {
        values.setProperty(name, text);
        changed.add(name);
    }

    public void remove(String name) {
        values.remove(name);
        changed.add(name);
    }

    /** Where file dialogs start. */
    public Path lastFolder() {
        return Path.of(values.getProperty("folder", System.getProperty("user.dir")));
    }

    public void setLastFolder(Path folder) {
        put("folder", folder.toString());
    }

    /** The folder that holds these settings and the autosaves. */
    public Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    /** The projects that were opened or saved last, newest first. */
    public ReadOnlyObjectProperty<List<Path>> recent() {
        return recent.getReadOnlyProperty();
    }

    public void clearRecent() {
        setRecent(List.of());
    }

    void addRecent(Path project) {
        setRecent(Stream.concat(Stream.of(project.toAbsolutePath().normalize()), recent.get().stream())
                .distinct()
                .limit(RECENT_PROJECTS)
                .toList());
    }

    private void setRecent(List<Path> projects) {
        recent.set(projects);
        put("recent", projects.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    /**
     * Writes the settings that were changed here over those in the file, which another running Quell may have added to, and
     * says whether it could. It may be called from any thread.
     */
    public synchronized boolean save() {
        try {
            Properties merged = read(file);
            for (String name : changed) {
                merged.compute(name, (key, old) -> values.getProperty(name));
            }
            StringWriter text = new StringWriter();
            merged.store(text, null);
            Files.createDirectories(folder());
            AtomicFile.writeText(file, text.toString());
            return true;
        } catch (IOException | DataException unwritable) {
            LOG.log(System.Logger.Level.DEBUG, "The settings were not kept", unwritable);
            return false;
        }
    }
}
