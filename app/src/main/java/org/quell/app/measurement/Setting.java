package org.quell.app.measurement;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;

/**
 * One choice that a pane offers, declared once for the window, for projects and for {@code quell figure --set}. Projects
 * store its key, so that never changes.
 */
public final class Setting<T> {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final String key;
    private final T byDefault;
    private final Codec<T> codec;
    private final BiPredicate<T, Snapshot> suits;
    private final boolean offered;
    private final boolean perRecording;

    /** A value as JSON, and the words that it takes if it is a choice. */
    private record Codec<T>(Function<T, JsonNode> write, Function<JsonNode, Optional<T>> read, List<String> words) {}

    private Setting(
            String key,
            T byDefault,
            Codec<T> codec,
            BiPredicate<T, Snapshot> suits,
            boolean offered,
            boolean perRecording) {
        this.key = key;
        this.byDefault = byDefault;
        this.codec = codec;
        this.suits = suits;
        this.offered = offered;
        this.perRecording = perRecording;
    }

    private static <T> Setting<T> of(
            String key,
            T byDefault,
            Function<T, JsonNode> write,
            Function<JsonNode, Optional<T>> read,
            List<String> words) {
        return new Setting<>(key, byDefault, new Codec<>(write, read, words), (value, snapshot) -> true, true, false);
    }

    public static Setting<Boolean> flag(String key, boolean byDefault) {
        return of(key, byDefault, JSON::booleanNode, json -> Optional.of(json.asBoolean(byDefault)), List.of());
    }

    public static Setting<String> text(String key, String byDefault) {
        return text(key, byDefault, text -> text, text -> text);
    }

    /** A value that is written as text. {@code parse} may refuse one with an {@link IllegalArgumentException}. */
    public static <T> Setting<T> text(String key, T byDefault, Function<T, String> format, Function<String, T> parse) {
        return of(
                key,
                byDefault,
                value -> JSON.textNode(format.apply(value)),
                json -> Optional.of(parse.apply(json.asText())),
                List.of());
    }

    /** A value with a structure of its own, which projects store but {@code --set} cannot take. */
    public static <T> Setting<T> structured(
            String key, T byDefault, Function<T, JsonNode> write, Function<JsonNode, T> read) {
        return of(key, byDefault, write, json -> Optional.of(read.apply(json)), List.of())
                .storedOnly();
    }

    /** One of some values, stored as its name. */
    public static <T> Setting<T> choice(String key, List<T> values, T byDefault) {
        Function<T, String> word =
                value -> String.valueOf(value).toLowerCase(Locale.ROOT).replace('_', '-');
        return of(
                key,
                byDefault,
                value -> JSON.textNode(word.apply(value)),
                json -> values.stream()
                        .filter(value -> word.apply(value).equals(json.asText()))
                        .findFirst(),
                values.stream().map(word).toList());
    }

    public static Setting<Double> number(String key, double byDefault, DoublePredicate allowed) {
        return of(key, byDefault, Setting::compact, json -> finite(json).filter(allowed::test), List.of());
    }

    public static Setting<List<Double>> numbers(String key, List<Double> byDefault) {
        return list(key, byDefault, Setting::compact, Setting::finite);
    }

    public static Setting<List<ChannelId>> channels(String key) {
        return list(
                key,
                List.of(),
                id -> JSON.textNode(id.toString()),
                json -> Optional.of(json.asText())
                        .filter(text -> text.matches("([^.]*\\.){3}[^.]*"))
                        .map(ChannelId::parse));
    }

    /** This setting, with values that must also suit the open project. */
    public Setting<T> suiting(BiPredicate<T, Snapshot> test) {
        return new Setting<>(key, byDefault, codec, test, offered, perRecording);
    }

    /** This setting, which projects store but {@code --set} does not offer: a kind or an option sets it, or no figure shows it. */
    public Setting<T> storedOnly() {
        return new Setting<>(key, byDefault, codec, suits, false, perRecording);
    }

    /** This setting, which goes back to its default whenever another recording is opened. */
    public Setting<T> perRecording() {
        return new Setting<>(key, byDefault, codec, suits, offered, true);
    }

    public String key() {
        return key;
    }

    public T byDefault() {
        return byDefault;
    }

    public boolean isOffered() {
        return offered;
    }

    public boolean isPerRecording() {
        return perRecording;
    }

    public JsonNode write(T value) {
        return codec.write.apply(value);
    }

    /** The value that a project's view holds. One that does not fit is passed over, as no reason to refuse the work. */
    public Optional<T> stored(ObjectNode view, Snapshot snapshot) {
        try {
            return view.hasNonNull(key) ? read(view.get(key), snapshot) : Optional.empty();
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /**
     * The value of a typed text, which, unlike a stored one, must fit.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public T typed(String text, Snapshot snapshot) {
        JsonNode json = parse(text.strip())
                .orElseThrow(() -> new IllegalArgumentException(key + " takes " + takes() + "; not '" + text + "'"));
        return read(json, snapshot)
                .orElseThrow(() -> new IllegalArgumentException(key + " cannot be '" + text + "' here"));
    }

    /** The default, as it would be typed. */
    public String defaultText() {
        JsonNode json = write(byDefault);
        return json.isArray()
                ? json.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))
                : json.asText();
    }

    /** What it takes, in words. */
    public String takes() {
        JsonNode json = write(byDefault);
        if (!codec.words.isEmpty()) {
            return String.join(", ", codec.words);
        }
        return json.isBoolean()
                ? "true, false"
                : json.isNumber() ? "a number" : json.isArray() ? "numbers, comma-separated" : "text";
    }

    private Optional<T> read(JsonNode json, Snapshot snapshot) {
        return codec.read.apply(json).filter(value -> suits.test(value, snapshot));
    }

    private Optional<JsonNode> parse(String text) {
        JsonNode usual = write(byDefault);
        if (!codec.words.isEmpty()) {
            return codec.words.stream()
                    .filter(word -> word.equalsIgnoreCase(text)
                            || (Numbers.isNumber(word)
                                    && Numbers.isNumber(text)
                                    && Numbers.parse(word) == Numbers.parse(text)))
                    .findFirst()
                    .map(JSON::textNode);
        }
        if (usual.isBoolean()) {
            return Optional.of(text)
                    .filter(Set.of("true", "false")::contains)
                    .map(word -> JSON.booleanNode(word.equals("true")));
        }
        if (usual.isTextual()) {
            return Optional.of(JSON.textNode(text));
        }
        List<String> cells = List.of(text.split("\\s*,\\s*", usual.isArray() ? -1 : 1));
        if (!cells.stream().allMatch(Numbers::isNumber)) {
            return Optional.empty();
        }
        List<JsonNode> numbers =
                cells.stream().map(cell -> compact(Numbers.parse(cell))).toList();
        return Optional.of(usual.isArray() ? JSON.arrayNode().addAll(numbers) : numbers.get(0));
    }

    private static <T> Setting<List<T>> list(
            String key, List<T> byDefault, Function<T, JsonNode> write, Function<JsonNode, Optional<T>> read) {
        return of(
                key,
                byDefault,
                values -> JSON.arrayNode().addAll(values.stream().map(write).toList()),
                json -> Optional.of(json.valueStream()
                        .flatMap(element -> read.apply(element).stream())
                        .toList()),
                List.of());
    }

    private static Optional<Double> finite(JsonNode json) {
        return Optional.of(json)
                .filter(JsonNode::isNumber)
                .map(JsonNode::doubleValue)
                .filter(Double::isFinite);
    }

    private static JsonNode compact(double value) {
        return value == (int) value ? JSON.numberNode((int) value) : JSON.numberNode(value);
    }
}
