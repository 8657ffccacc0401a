package org.quell.step;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelPattern;
import org.quell.recording.TimeRange;

/** One declared parameter of a step: what forms and help show of it, and how its text is read and checked. */
public final class Parameter {
    /** The kinds of value, each with its own way of being typed. */
    public enum Kind {
        NUMBER,
        INTEGER,
        CHOICE,
        NOISE,
        RANGES,
        BAND,
        CHANNELS,
        TIME,
        RANGE,
        FILE
    }

    private static final Map<Class<?>, Kind> KINDS = Map.ofEntries(
            Map.entry(double.class, Kind.NUMBER),
            Map.entry(Double.class, Kind.NUMBER),
            Map.entry(int.class, Kind.INTEGER),
            Map.entry(Integer.class, Kind.INTEGER),
            Map.entry(Noise.class, Kind.NOISE),
            Map.entry(NoiseRanges.class, Kind.RANGES),
            Map.entry(Band.class, Kind.BAND),
            Map.entry(ChannelPattern.class, Kind.CHANNELS),
            Map.entry(Moment.class, Kind.TIME),
            Map.entry(TimeRange.class, Kind.RANGE),
            Map.entry(Path.class, Kind.FILE));

    private final RecordComponent component;
    private final Param declared;
    private final Class<?> type;
    private final Kind kind;
    private final boolean optional;

    Parameter(RecordComponent component) {
        this.component = component;
        if (!component.isAnnotationPresent(Param.class)) {
            throw new IllegalArgumentException(component.getName() + " lacks @Param");
        }
        declared = component.getAnnotation(Param.class);
        optional = component.getType() == Optional.class;
        type = optional
                ? (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
                : component.getType();
        if (!type.isEnum() && !KINDS.containsKey(type)) {
            throw new IllegalArgumentException(
                    component.getName() + " is a " + type.getSimpleName() + ", which users cannot write");
        }
        kind = KINDS.getOrDefault(type, Kind.CHOICE);
    }

    public String name() {
        return declared.name();
    }

    public Kind kind() {
        return kind;
    }

    /** The unit, or "". */
    public String unit() {
        return declared.unit();
    }

    public String help() {
        return declared.help();
    }

    /** The default as users would type it, or "". */
    public String defaultText() {
        return declared.byDefault();
    }

    public boolean required() {
        return !optional && defaultText().isEmpty();
    }

    /** The setting, such as {@code strength=full}, that this parameter belongs to, or "". */
    public String onlyWith() {
        return declared.onlyWith();
    }

    /** Whether this parameter has a meaning beside the other parameters' texts. */
    public boolean appliesTo(Map<String, String> texts) {
        return onlyWith().isEmpty()
                || texts.entrySet().stream()
                        .anyMatch(text -> onlyWith().equalsIgnoreCase(text.getKey() + "=" + text.getValue()));
    }

    /** The words that a {@link Kind#CHOICE} takes. */
    public List<String> choices() {
        return kind == Kind.CHOICE
                ? Arrays.stream(type.getEnumConstants()).map(Parameter::format).toList()
                : List.of();
    }

    /** The allowed values in words, such as "above 0, at most 1", or "". */
    public String rangeText() {
        if (kind == Kind.CHOICE) {
            return String.join(" or ", choices());
        }
        List<String> limits = new ArrayList<>();
        BiConsumer<String, Double> add = (words, limit) -> {
            if (Double.isFinite(limit)) {
                limits.add(words + Numbers.format(limit));
            }
        };
        add.accept("above ", declared.above());
        add.accept("at least ", declared.atLeast());
        add.accept("at most ", declared.atMost());
        return String.join(", ", limits);
    }

    /** The constructor argument for a text, which is blank for the default. */
    Object parse(String text) {
        String given = text.isBlank() ? defaultText() : text.strip();
        if (given.isEmpty()) {
            if (optional) {
                return Optional.empty();
            }
            throw new ParameterException(name(), "needs a value. " + help());
        }
        try {
            Object value = value(given);
            return optional ? Optional.of(value) : value;
        } catch (IllegalArgumentException refusal) {
            throw new ParameterException(name(), String.valueOf(refusal.getMessage()));
        }
    }

    /** A step's value as users would type it, or "" if it has none. */
    String text(Step step) {
        try {
            Object value = component.getAccessor().invoke(step);
            return value instanceof Optional<?> maybe
                    ? maybe.map(Parameter::format).orElse("")
                    : format(value);
        } catch (ReflectiveOperationException cause) {
            throw new IllegalStateException("A step must be a public record: " + step.getClass(), cause);
        }
    }

    private Object value(String text) {
        return switch (kind) {
            case NUMBER -> number(text);
            case INTEGER -> Numbers.whole(number(text));
            case CHOICE -> choice(text);
            case NOISE -> Noise.parse(text);
            case RANGES -> NoiseRanges.parse(text);
            case BAND -> Band.parse(text);
            case CHANNELS -> ChannelPattern.parse(text);
            case TIME -> Moment.parse(text);
            case RANGE -> TimeRange.parse(text);
            // Absolute, so that a saved project means the same file from any folder.
            case FILE -> Path.of(text).toAbsolutePath();
        };
    }

    private Double number(String text) {
        double value = Numbers.parse(text);
        if (value <= declared.above() || value < declared.atLeast() || value > declared.atMost()) {
            throw new IllegalArgumentException("must be " + rangeText() + ", not " + text);
        }
        return value;
    }

    private Object choice(String text) {
        int index = choices().indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new IllegalArgumentException("must be " + rangeText() + ", not '" + text + "'");
        }
        return type.getEnumConstants()[index];
    }

    private static String format(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        return value instanceof Double number ? Numbers.format(number) : value.toString();
    }
}
