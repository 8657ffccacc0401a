package org.quell.app.session;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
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
        Properties values = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            values.load(reader);
        } catch (IOException | IllegalArgumentException unreadable) {
            LOG.log(System.Logger.Level.DEBUG, "Starting with the default settings", unreadable);
        }
        return new UserSettings(file, values);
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
        Watch.changes(() -> values.setProperty(name, text.get()), text);
        return text;
    }

    /** A switch that is kept under a name. */
    public BooleanProperty flag(String name, boolean usual) {
        BooleanProperty flag =
                new SimpleBooleanProperty(Boolean.parseBoolean(values.getProperty(name, Boolean.toString(usual))));
        Watch.changes(() -> values.setProperty(name, Boolean.toString(flag.get())), flag);
        return flag;
    }

    /** Where file dialogs start. */
    public Path lastFolder() {
        return Path.of(values.getProperty("folder", System.getProperty("user.dir")));
    }

    public void setLastFolder(Path folder) {
        values.setProperty("folder", folder.toString());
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
        values.setProperty("recent", projects.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** Writes the settings. It may be called from any thread. */
    public synchronized void save() {
        try {
            StringWriter text = new StringWriter();
            values.store(text, null);
            Files.createDirectories(folder());
            AtomicFile.writeText(file, text.toString());
        } catch (IOException | DataException unwritable) {
            LOG.log(System.Logger.Level.DEBUG, "The settings were not kept", unwritable);
        }
    }
}
