package org.quell.app.shell.layout;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.session.UserSettings;

/** The layouts that the user has named, which are kept with the user's settings. */
final class SavedLayouts {
    private static final String PREFIX = "layout.";
    private static final int LONGEST_NAME = 60;

    private final UserSettings settings;
    private final List<String> known;
    private final ObjectProperty<List<String>> names = new SimpleObjectProperty<>(List.of());

    SavedLayouts(UserSettings settings, List<String> known) {
        this.settings = settings;
        this.known = known;
        list();
    }

    /** Every name in alphabetical order, even that of a damaged layout, which can then be deleted. */
    ObservableValue<List<String>> names() {
        return names;
    }

    /** The layout of a name, unless it is damaged. */
    Optional<PaneLayout> find(String name) {
        return Optional.ofNullable(settings.texts(PREFIX).get(name)).flatMap(text -> LayoutText.read(text, known));
    }

    /**
     * Keeps a layout, in place of any of the same name.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    void save(String name, PaneLayout layout) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new IllegalArgumentException("Give the layout a name of 1 to " + LONGEST_NAME + " characters.");
        }
        settings.put(PREFIX + name, LayoutText.write(layout));
        list();
    }

    void delete(String name) {
        settings.remove(PREFIX + name);
        list();
    }

    private void list() {
        names.set(settings.texts(PREFIX).keySet().stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList());
    }
}
