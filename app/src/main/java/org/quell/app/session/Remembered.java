package org.quell.app.session;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;

/** The window's value of each {@link Setting}, which a project keeps. */
public final class Remembered {
    private static final System.Logger LOG = System.getLogger(Remembered.class.getName());

    private final Workspace workspace;
    private final Map<Setting<?>, Bound<?>> bound = new LinkedHashMap<>();
    private final Set<Setting<?>> unstored = new HashSet<>();
    private final Map<Setting<?>, ObjectProperty<?>> properties = new HashMap<>();
    private final Map<Setting<Boolean>, BooleanProperty> flags = new HashMap<>();
    private final List<Runnable> restored = new ArrayList<>();

    private record Bound<T>(Setting<T> setting, Supplier<T> get, Consumer<T> set) {
        SettingValues addTo(SettingValues values) {
            return values.with(setting, get.get());
        }

        void write(ObjectNode view) {
            view.set(setting.key(), setting.write(get.get()));
        }

        void read(ObjectNode view, Snapshot snapshot) {
            try {
                setting.stored(view, snapshot).ifPresent(set);
            } catch (IllegalArgumentException damaged) {
                LOG.log(System.Logger.Level.DEBUG, "Passed over the stored " + setting.key(), damaged);
            }
        }
    }

    Remembered(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The window's one property for a setting. The cast is safe, as each is made here with its setting's type. */
    @SuppressWarnings("unchecked")
    public <T> ObjectProperty<T> property(Setting<T> setting) {
        if (!properties.containsKey(setting)) {
            ObjectProperty<T> property = new SimpleObjectProperty<>(setting.byDefault());
            properties.put(setting, property);
            bind(setting, property::get, property::set);
        }
        return (ObjectProperty<T>) Objects.requireNonNull(properties.get(setting));
    }

    /** As {@link #property}, for the controls that take a {@link BooleanProperty}. */
    public BooleanProperty flag(Setting<Boolean> setting) {
        return flags.computeIfAbsent(setting, first -> {
            BooleanProperty flag = new SimpleBooleanProperty(property(setting).get());
            flag.bindBidirectional(property(setting));
            return flag;
        });
    }

    /** The property for a setting that only the open window holds, and that goes into no project. */
    public <T> ObjectProperty<T> unstored(Setting<T> setting) {
        unstored.add(setting);
        return property(setting);
    }

    /** Keeps a setting whose value lives elsewhere. */
    public <T> void bind(Setting<T> setting, Supplier<T> get, Consumer<T> set) {
        bound.put(setting, new Bound<>(setting, get, set));
        if (setting.isPerRecording()) {
            workspace.whenOpened(snapshot -> set.accept(setting.byDefault()));
        }
    }

    /** Runs an action each time that a project's values have all been set. */
    public void whenRestored(Runnable action) {
        restored.add(action);
    }

    /** The present values of some settings. One that the window has never asked for has its default. */
    public SettingValues values(List<Setting<?>> settings) {
        SettingValues values = SettingValues.DEFAULTS;
        for (Setting<?> setting : settings) {
            Bound<?> known = bound.get(setting);
            values = known == null ? values : known.addTo(values);
        }
        return values;
    }

    ObjectNode capture() {
        ObjectNode view = JsonNodeFactory.instance.objectNode();
        stored().forEach(part -> part.write(view));
        return view;
    }

    /** Takes the values of a saved view. One that does not fit is passed over. */
    void restore(ObjectNode view) {
        stored().forEach(part -> part.read(view, workspace.applied().get().orElseThrow()));
        restored.forEach(Runnable::run);
    }

    private List<Bound<?>> stored() {
        return bound.values().stream()
                .filter(part -> !unstored.contains(part.setting))
                .toList();
    }
}
