package org.quell.app.project;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quell.detection.internal.Catalogue;
import org.quell.detection.internal.Detection;
import org.quell.detection.internal.Detector;
import org.quell.detection.internal.DetectorSetting;
import org.quell.format.internal.Fields;
import org.quell.history.internal.DetectionRun;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.Place;
import org.quell.recording.ChannelId;
import org.quell.recording.GeographicFrame;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Times;

/** A project's detections, to and from JSON. */
final class DetectionsJson {
    private static final List<String> NOT_FINITE = List.of("NaN", "Infinity", "-Infinity");

    private DetectionsJson() {}

    static ObjectNode write(DetectionRun run) {
        Catalogue catalogue = run.catalogue();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("detector", catalogue.detector().toString())
                .put("row", run.row())
                .put("recipe", run.recipe())
                .put("start", Times.format(catalogue.sampling().startNanos()))
                .put("rateHz", catalogue.sampling().rateHz())
                .put("fromSample", catalogue.span().from())
                .put("toSample", catalogue.span().to());
        ObjectNode settings = json.putObject("settings");
        catalogue.settings().forEach((setting, value) -> settings.put(setting.toString(), value));
        run.warnings().forEach(json.putArray("warnings")::add);
        ArrayNode events = json.putArray("events");
        catalogue.detections().forEach(detection -> write(detection, events.addObject()));
        return json;
    }

    static DetectionRun read(Fields json) {
        Map<DetectorSetting, Double> settings = new EnumMap<>(DetectorSetting.class);
        for (DetectorSetting setting : DetectorSetting.values()) {
            json.get("settings").find(setting.toString()).ifPresent(value -> settings.put(setting, value.number()));
        }
        return json.blaming(() -> new DetectionRun(
                new Catalogue(
                        detector(json.get("detector").text()),
                        settings,
                        new Sampling(time(json.get("start")), json.get("rateHz").number()),
                        new Span(
                                json.get("fromSample").whole(),
                                json.get("toSample").whole()),
                        json.get("events").list(DetectionsJson::detection)),
                json.get("row").text(),
                json.get("recipe").text(),
                json.get("warnings").list(Fields::text),
                Optional.empty()));
    }

    private static void write(Detection detection, ObjectNode json) {
        json.put("time", Times.format(detection.timeNanos()))
                .put("end", Times.format(detection.endNanos()))
                .put("strength", detection.strength())
                .put("stations", detection.stations());
        ArrayNode picks = json.putArray("picks");
        detection
                .picks()
                .forEach(pick -> picks.addObject()
                        .put("channel", pick.channel().toString())
                        .put("time", Times.format(pick.timeNanos()))
                        .put("phase", pick.phase()));
        detection.location().ifPresent(location -> write(location, json.putObject("location")));
    }

    private static Detection detection(Fields json) {
        return new Detection(
                time(json.get("time")),
                time(json.get("end")),
                measure(json.get("strength")),
                (int) json.get("stations").whole(),
                json.get("picks")
                        .list(pick -> new Detection.Pick(
                                pick.blaming(() ->
                                        ChannelId.parse(pick.get("channel").text())),
                                time(pick.get("time")),
                                pick.get("phase").text())),
                json.find("location").map(DetectionsJson::location));
    }

    private static void write(Location location, ObjectNode json) {
        json.put("x", location.place().eastMetres())
                .put("y", location.place().northMetres())
                .put("z", location.place().upMetres())
                .put("origin", Times.format(location.originNanos()))
                .put("originSeconds", location.originSeconds())
                .put("peak", location.peak())
                .put("background", location.background())
                .put("deviations", location.deviations());
        location.geographic()
                .ifPresent(earth ->
                        json.put("latitude", earth.latitudeDegrees()).put("longitude", earth.longitudeDegrees()));
        location.widthsMetres().forEach(json.putArray("widthsMetres")::add);
        location.warnings().forEach(json.putArray("warnings")::add);
    }

    private static Location location(Fields json) {
        List<Double> widths = json.get("widthsMetres").list(DetectionsJson::measure);
        if (widths.size() != 3) {
            throw new IllegalArgumentException(json.place() + ".widthsMetres must hold three numbers");
        }
        return new Location(
                new Place(
                        json.get("x").number(),
                        json.get("y").number(),
                        json.get("z").number()),
                json.find("latitude")
                        .map(latitude -> new GeographicFrame.Geographic(
                                latitude.number(), json.get("longitude").number())),
                time(json.get("origin")),
                json.get("originSeconds").number(),
                measure(json.get("peak")),
                measure(json.get("background")),
                measure(json.get("deviations")),
                widths,
                json.get("warnings").list(Fields::text));
    }

    private static Detector detector(String word) {
        return Arrays.stream(Detector.values())
                .filter(detector -> detector.toString().equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no detector '" + word + "'"));
    }

    private static long time(Fields json) {
        return json.blaming(() -> Times.parse(json.text()));
    }

    /** JSON has no numbers that are not finite, so those are written as text. */
    private static double measure(Fields json) {
        String text = json.node().asText();
        return NOT_FINITE.contains(text) ? Double.parseDouble(text) : json.number();
    }
}
