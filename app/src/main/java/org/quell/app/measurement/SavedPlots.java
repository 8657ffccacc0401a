package org.quell.app.measurement;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.figure.Limits;

/** The limits, scales, labels and colours that the user chose for each pane's plots, by the pane's title. */
public record SavedPlots(Map<String, Adjustments> byPane) {
    public static final Setting<SavedPlots> SETTING = Setting.structured(
                    "plots", new SavedPlots(Map.of()), SavedPlots::write, SavedPlots::read)
            .perRecording();

    public SavedPlots {
        byPane = Map.copyOf(byPane);
    }

    public Adjustments of(String pane) {
        return byPane.getOrDefault(pane, Adjustments.NONE);
    }

    public SavedPlots with(String pane, Adjustments chosen) {
        Map<String, Adjustments> changed = new HashMap<>(byPane);
        changed.put(pane, chosen);
        changed.values().removeIf(Adjustments.NONE::equals);
        return new SavedPlots(changed);
    }

    /** The edited texts and colours alone. */
    public SavedPlots edits() {
        SavedPlots edits = SETTING.byDefault();
        for (Map.Entry<String, Adjustments> pane : byPane.entrySet()) {
            edits = edits.with(
                    pane.getKey(),
                    new Adjustments(
                            Map.of(),
                            Map.of(),
                            Set.of(),
                            pane.getValue().texts(),
                            pane.getValue().colours()));
        }
        return edits;
    }

    /** The RGB of a text such as {@code #d55e00}. */
    public static Optional<Integer> rgb(String text) {
        return Optional.of(text)
                .filter(hex -> hex.matches("#?\\p{XDigit}{6}"))
                .map(hex -> Integer.parseInt(hex.replace("#", ""), 16));
    }

    private JsonNode write() {
        ObjectNode all = JsonNodeFactory.instance.objectNode();
        new TreeMap<>(byPane).forEach((pane, chosen) -> {
            ObjectNode node = all.putObject(pane);
            new TreeMap<>(chosen.limits())
                    .forEach((key, limits) -> node.withObjectProperty("limits")
                            .putArray(key)
                            .add(limits.low())
                            .add(limits.high()));
            new TreeMap<>(chosen.logarithmic())
                    .forEach((key, is) -> node.withObjectProperty("logarithmic").put(key, is));
            chosen.hidden().stream()
                    .sorted()
                    .forEach(label -> node.withArrayProperty("hidden").add(label));
            new TreeMap<>(chosen.texts())
                    .forEach((old, text) -> node.withObjectProperty("texts").put(old, text));
            new TreeMap<>(chosen.colours())
                    .forEach((name, rgb) ->
                            node.withObjectProperty("colours").put(name, String.format(Locale.ROOT, "#%06x", rgb)));
        });
        return all;
    }

    /** An entry that makes no sense is passed over, and the others are kept. */
    private static SavedPlots read(JsonNode all) {
        return new SavedPlots(entries(
                all,
                node -> Optional.of(new Adjustments(
                        entries(node.path("limits"), SavedPlots::limits),
                        entries(
                                node.path("logarithmic"),
                                is -> Optional.of(is)
                                        .filter(JsonNode::isBoolean)
                                        .map(JsonNode::asBoolean)),
                        node.path("hidden")
                                .valueStream()
                                .filter(JsonNode::isTextual)
                                .map(JsonNode::asText)
                                .collect(Collectors.toSet()),
                        entries(
                                node.path("texts"),
                                text -> Optional.of(text)
                                        .filter(JsonNode::isTextual)
                                        .map(JsonNode::asText)),
                        entries(node.path("colours"), colour -> rgb(colour.asText()))))));
    }

    private static Optional<Limits> limits(JsonNode ends) {
        return ends.size() == 2 && ends.path(0).isNumber() && ends.path(1).isNumber()
                ? Limits.between(ends.path(0).asDouble(), ends.path(1).asDouble())
                : Optional.empty();
    }

    private static <V> Map<String, V> entries(JsonNode object, Function<JsonNode, Optional<V>> read) {
        Map<String, V> values = new HashMap<>();
        object.properties()
                .forEach(entry -> read.apply(entry.getValue()).ifPresent(value -> values.put(entry.getKey(), value)));
        return values;
    }
}
