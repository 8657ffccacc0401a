package org.quell.app.controls;

import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCharacterCombination;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.quell.app.session.Watch;

/**
 * Something that a menu offers.
 *
 * @param key a shortcut such as {@code Shortcut+O}, one character that is typed, or ""
 * @param checked present for an item with a tick
 */
public record Action(
        ObservableValue<String> text,
        String key,
        Runnable run,
        ObservableValue<Boolean> enabled,
        Optional<ObservableValue<Boolean>> checked) {
    public static Action of(String text, String key, Runnable run) {
        return new Action(new SimpleStringProperty(text), key, run, new SimpleBooleanProperty(true), Optional.empty());
    }

    public static Action toggle(String text, String key, BooleanProperty property) {
        return of(text, key, () -> property.set(!property.get())).checkedIf(property);
    }

    public static <T> Action choice(String text, String key, Property<T> property, T value) {
        return of(text, key, () -> property.setValue(value)).checkedIf(property.map(value::equals));
    }

    public Action when(ObservableValue<Boolean> condition) {
        return new Action(text, key, run, condition, checked);
    }

    /** For a menu that must not take the key from the menu bar. */
    public Action withoutKey() {
        return new Action(text, "", run, enabled, checked);
    }

    public Action named(ObservableValue<String> changing) {
        return new Action(changing, key, run, enabled, checked);
    }

    public Action checkedIf(ObservableValue<Boolean> condition) {
        return new Action(text, key, run, enabled, Optional.of(condition));
    }

    /** Whether the key is matched by the character that it types, which holds on every keyboard layout. */
    public boolean isTyped() {
        return key.length() == 1;
    }

    Optional<KeyCombination> combination() {
        if (key.isEmpty()) {
            return Optional.empty();
        }
        if (key.equals(" ")) {
            return Optional.of(new KeyCodeCombination(KeyCode.SPACE));
        }
        return Optional.of(
                isTyped() ? new KeyCharacterCombination(key.toUpperCase(Locale.ROOT)) : KeyCombination.valueOf(key));
    }

    boolean matches(KeyEvent event) {
        return combination().filter(keys -> keys.match(event)).isPresent();
    }

    void runIfEnabled() {
        if (enabled.getValue()) {
            run.run();
        }
    }

    public String keyText() {
        return combination().map(KeyCombination::getDisplayText).orElse("");
    }

    public MenuItem menuItem() {
        MenuItem item = checked.isPresent() ? new CheckMenuItem() : new MenuItem();
        item.setMnemonicParsing(false);
        item.textProperty().bind(text);
        item.disableProperty().bind(enabled.map(is -> !is));
        combination().ifPresent(item::setAccelerator);
        Runnable tick = () -> checked.ifPresent(is -> ((CheckMenuItem) item).setSelected(is.getValue()));
        checked.ifPresent(is -> Watch.all(tick, is));
        item.setOnAction(event -> {
            run.run();
            tick.run();
        });
        return item;
    }
}
