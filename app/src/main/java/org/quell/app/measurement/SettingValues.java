package org.quell.app.measurement;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A value for every setting: the one that was given, or else its default.
 *
 * @param typed those that the user set for this one command, and not through a saved view
 */
public record SettingValues(Map<Setting<?>, Object> given, Set<Setting<?>> typed) {
    public static final SettingValues DEFAULTS = new SettingValues(Map.of(), Set.of());

    // Only "with" adds a value, and that has its setting's type.
    @SuppressWarnings("unchecked")
    public <T> T get(Setting<T> setting) {
        return (T) given.getOrDefault(setting, setting.byDefault());
    }

    public <T> SettingValues with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new HashMap<>(given);
        changed.put(setting, value);
        return new SettingValues(Map.copyOf(changed), typed);
    }

    /** These values with a setting's in a saved view, if it has one that fits. */
    public <T> SettingValues withStored(Setting<T> setting, ObjectNode view, Snapshot snapshot) {
        return setting.stored(view, snapshot).map(value -> with(setting, value)).orElse(this);
    }

    /** These values with one that the user typed, which must fit. */
    public <T> SettingValues withTyped(Setting<T> setting, String text, Snapshot snapshot) {
        return new SettingValues(
                with(setting, setting.typed(text, snapshot)).given,
                Stream.concat(typed.stream(), Stream.of(setting)).collect(Collectors.toUnmodifiableSet()));
    }
}
