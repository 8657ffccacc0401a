package org.quell.app.search;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.imaging.internal.Stack;

/** How the window images, wherever it does. */
public final class SearchSettings {
    private final ObjectProperty<Stack.Kind> kind;
    private final ObjectProperty<List<Double>> numbers;
    private final ReadOnlyObjectWrapper<SearchChoice> choice = new ReadOnlyObjectWrapper<>();

    private SearchSettings(Session session) {
        Remembered remembered = session.remembered();
        kind = remembered.property(SearchChoice.STACK);
        numbers = remembered.property(SearchChoice.NUMBERS);
        Watch.all(() -> choice.set(SearchChoice.of(remembered.values(SearchChoice.SETTINGS))), kind, numbers);
    }

    public static SearchSettings of(Session session) {
        return session.shared(SearchSettings.class, SearchSettings::new);
    }

    public ReadOnlyObjectProperty<SearchChoice> choice() {
        return choice.getReadOnlyProperty();
    }

    public ObjectProperty<Stack.Kind> kind() {
        return kind;
    }

    void set(SearchChoice chosen) {
        kind.set(chosen.stack().kind());
        numbers.set(List.of(chosen.stack().shortSeconds(), chosen.stack().longSeconds(), chosen.waveletHz()));
    }
}
