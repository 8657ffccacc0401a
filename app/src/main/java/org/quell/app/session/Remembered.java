package org.quell.app.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;

/** The parts of the window's state that a project keeps. A stored value that does not fit is passed over. */
public final class Remembered {
    private static final System.Logger LOG = System.getLogger(Remembered.class.getName());
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final Map<Setting<Boolean>, BooleanProperty> flags = new HashMap<>();
    private final Map<String, Part> parts = new LinkedHashMap<>();

    /** A part has {@code words} if it is a choice. */
    private record Part(Supplier<JsonNode> get, Consumer<JsonNode> set, List<String> words) {
        Part(Supplier<JsonNode> get, Consumer<JsonNode> set) {
            this(get, set, List.of());
        }
    }

    private final Workspace workspace;
    private final Map<Setting<?>, Bound<?>> bound = new LinkedHashMap<>();
    private final Map<Setting<?>, Property<?>> properties = new HashMap<>();

    private record Bound<T>(Setting<T> setting, Supplier<T> get, Consumer<T> set) {
        SettingValues addTo(SettingValues values) {
            return values.with(setting, get.get());
        }
    }

    Remembered(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The window's one property for a setting. */
    // Each setting's property is made here, with that setting's type.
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
        ObjectProperty<T> property = property(setting);
        parts.remove(setting.key());
        return property;
    }

    /** Keeps a setting whose value lives elsewhere. */
    public <T> void bind(Setting<T> setting, Supplier<T> get, Consumer<T> set) {
        bound.put(setting, new Bound<>(setting, get, set));
        parts.put(
                setting.key(),
                new Part(
                        () -> setting.write(get.get()),
                        json -> setting.stored(
                                        JSON.objectNode().set(setting.key(), json),
                                        workspace.applied().get().orElseThrow())
                                .ifPresent(set)));
        if (setting.isPerRecording()) {
            workspace.whenOpened(snapshot -> set.accept(setting.byDefault()));
        }
    }

    /** The present values of some settings. */
    public SettingValues values(List<Setting<?>> settings) {
        SettingValues values = SettingValues.DEFAULTS;
        for (Setting<?> setting : settings) {
            Bound<?> known = bound.get(setting);
            values = known == null ? values : known.addTo(values);
        }
        return values;
    }

    public void flag(String name, BooleanProperty property) {
        parts.put(
                name,
                new Part(() -> JSON.booleanNode(property.get()), json -> property.set(json.asBoolean(property.get()))));
    }

    /** A text, which {@code set} may refuse with an {@link IllegalArgumentException}. */
    public void text(String name, Supplier<String> get, Consumer<String> set) {
        parts.put(name, new Part(() -> JSON.textNode(get.get()), json -> set.accept(json.asText())));
    }

    /** One of some values, stored as its name. */
    public <T> void choice(String name, List<T> values, Supplier<T> get, Consumer<T> set) {
        Function<T, String> word =
                value -> String.valueOf(value).toLowerCase(Locale.ROOT).replace('_', '-');
        parts.put(
                name,
                new Part(
                        () -> JSON.textNode(word.apply(get.get())),
                        stored -> values.stream()
                                .filter(value -> word.apply(value).equals(stored.asText()))
                                .findFirst()
                                .ifPresent(set),
                        values.stream().map(word).toList()));
    }

    public void number(String name, DoubleSupplier get, DoubleConsumer set) {
        parts.put(name, new Part(() -> compact(get.getAsDouble()), json -> {
            if (isFinite(json)) {
                set.accept(json.doubleValue());
            }
        }));
    }

    public void numbers(String name, Supplier<List<Double>> get, Consumer<List<Double>> set) {
        list(
                name,
                get,
                Remembered::compact,
                json -> Optional.of(json).filter(Remembered::isFinite).map(JsonNode::doubleValue),
                set);
    }

    public void channels(String name, Supplier<Set<ChannelId>> get, Consumer<Set<ChannelId>> set) {
        list(
                name,
                () -> get.get().stream().sorted().toList(),
                id -> JSON.textNode(id.toString()),
                json -> Optional.of(json.asText())
                        .filter(text -> text.matches("([^.]*\\.){3}[^.]*"))
                        .map(ChannelId::parse),
                ids -> set.accept(Set.copyOf(ids)));
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(parts.keySet());
    }

    /** A part's value, as it would be typed. */
    public String text(String name) {
        JsonNode now = part(name).get.get();
        return now.isArray() ? now.valueStream().map(JsonNode::asText).collect(Collectors.joining(",")) : now.asText();
    }

    /** What a part takes, in words. */
    public String takes(String name) {
        JsonNode now = part(name).get.get();
        return !part(name).words.isEmpty()
                ? String.join(", ", part(name).words)
                : now.isBoolean()
                        ? "true, false"
                        : now.isNumber() ? "a number" : now.isArray() ? "numbers, comma-separated" : "text";
    }

    /**
     * Sets a part from typed text, which, unlike a stored value, must fit.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public void type(String name, String text) {
        Part part = part(name);
        JsonNode wanted = parse(part, text.strip())
                .orElseThrow(
                        () -> new IllegalArgumentException(name + " takes " + takes(name) + "; not '" + text + "'"));
        part.set.accept(wanted);
        JsonNode now = part.get.get();
        // Free text may come back tidied, but is dropped if it makes no sense.
        boolean free = wanted.isTextual() && part.words.isEmpty();
        if (free ? now.asText().isEmpty() && !text.isBlank() : !now.equals(wanted)) {
            throw new IllegalArgumentException(name + " cannot be '" + text + "' here");
        }
    }

    private Part part(String name) {
        return Objects.requireNonNull(parts.get(name), name);
    }

    private static Optional<JsonNode> parse(Part part, String text) {
        JsonNode now = part.get.get();
        if (!part.words.isEmpty()) {
            return part.words.stream()
                    .filter(word -> word.equalsIgnoreCase(text)
                            || (Numbers.isNumber(word)
                                    && Numbers.isNumber(text)
                                    && Numbers.parse(word) == Numbers.parse(text)))
                    .findFirst()
                    .map(JSON::textNode);
        }
        if (now.isBoolean()) {
            return Optional.of(text)
                    .filter(Set.of("true", "false")::contains)
                    .map(word -> JSON.booleanNode(word.equals("true")));
        }
        if (now.isTextual()) {
            return Optional.of(JSON.textNode(text));
        }
        List<String> cells = List.of(text.split("\\s*,\\s*", now.isArray() ? -1 : 1));
        if (!cells.stream().allMatch(Numbers::isNumber)) {
            return Optional.empty();
        }
        List<JsonNode> numbers =
                cells.stream().map(cell -> compact(Numbers.parse(cell))).toList();
        return Optional.of(now.isArray() ? JSON.arrayNode().addAll(numbers) : numbers.get(0));
    }

    ObjectNode capture() {
        ObjectNode layout = JSON.objectNode();
        parts.forEach((name, part) -> layout.set(name, part.get.get()));
        return layout;
    }

    public void restore(ObjectNode layout) {
        parts.forEach((name, part) -> {
            try {
                if (layout.hasNonNull(name)) {
                    part.set.accept(layout.get(name));
                }
            } catch (IllegalArgumentException damaged) {
                LOG.log(System.Logger.Level.DEBUG, "Passed over the stored " + name, damaged);
            }
        });
    }

    private <T> void list(
            String name,
            Supplier<List<T>> get,
            Function<T, JsonNode> write,
            Function<JsonNode, Optional<T>> read,
            Consumer<List<T>> set) {
        parts.put(
                name,
                new Part(
                        () -> JSON.arrayNode()
                                .addAll(get.get().stream().map(write).toList()),
                        json -> set.accept(json.valueStream()
                                .flatMap(element -> read.apply(element).stream())
                                .toList())));
    }

    private static boolean isFinite(JsonNode json) {
        return json.isNumber() && Double.isFinite(json.doubleValue());
    }

    private static JsonNode compact(double value) {
        return value == (int) value ? JSON.numberNode((int) value) : JSON.numberNode(value);
    }
}
