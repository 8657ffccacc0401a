package org.quell.app.project;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.quell.format.internal.Fields;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.noise.Presence;
import org.quell.recording.ChannelId;
import org.quell.recording.TimeRange;
import org.quell.step.Band;

/** Noise types as projects and commands write them. */
public final class NoiseTypesJson {
    private NoiseTypesJson() {}

    public static ArrayNode write(NoiseTypes types) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (NoiseType type : types.list()) {
            ObjectNode json = list.addObject()
                    .put("name", type.name())
                    .put("class", type.behaviour().word())
                    .put("colour", type.colour())
                    .put("bandHz", type.band().toString());
            json.put("patchSeconds", type.patchSeconds());
            json.put("found", type.found()).put("on", type.presence().rule().word());
            ArrayNode times = json.putArray("onTimes");
            type.presence().times().forEach(span -> times.add(span.toString()));
            ArrayNode rejected = json.putArray("rejected");
            type.rejected().forEach(span -> rejected.add(span.toString()));
            ArrayNode channels = json.putArray("channels");
            type.channels().forEach(id -> channels.add(id.toString()));
            ArrayNode spans = json.putArray("spans");
            type.spans().forEach(span -> spans.add(span.toString()));
        }
        return list;
    }

    static NoiseTypes read(Fields list) {
        List<NoiseType> types = list.list(json -> json.blaming(() -> new NoiseType(
                json.get("name").text(),
                (int) json.get("colour").whole(),
                behaviour(json.get("class").text()),
                json.get("channels").list(id -> ChannelId.parse(id.text())),
                Band.parse(json.get("bandHz").text()),
                json.get("spans").list(span -> TimeRange.parse(span.text())),
                json.find("patchSeconds").map(Fields::number).orElse(1.0),
                ranges(json, "rejected"),
                new Presence(
                        json.find("on").map(word -> rule(word.text())).orElse(Presence.Rule.AUTOMATIC),
                        ranges(json, "onTimes")),
                json.find("found").map(Fields::flag).orElse(false))));
        return list.blaming(() -> new NoiseTypes(types));
    }

    private static List<TimeRange> ranges(Fields json, String name) {
        return json.find(name)
                .map(ranges -> ranges.list(span -> TimeRange.parse(span.text())))
                .orElse(List.of());
    }

    private static Presence.Rule rule(String word) {
        return Arrays.stream(Presence.Rule.values())
                .filter(rule -> rule.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + word + "' does not say when a type is on"));
    }

    private static NoiseType.Behaviour behaviour(String word) {
        return Arrays.stream(NoiseType.Behaviour.values())
                .filter(behaviour -> behaviour.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + word + "' is not a class of noise"));
    }
}
