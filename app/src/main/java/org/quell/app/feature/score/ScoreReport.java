package org.quell.app.feature.score;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quell.app.cli.options.Json;
import org.quell.app.cli.options.TextColumns;
import org.quell.internal.Numbers;
import org.quell.scoring.internal.Gain;
import org.quell.scoring.internal.ImageGrid;
import org.quell.scoring.internal.Quartiles;
import org.quell.scoring.internal.Scorecard;
import org.quell.scoring.internal.Side;
import org.quell.step.StepType;
import org.quell.viewer.internal.plot.ImageGridFigure;
import org.quell.viewer.internal.plot.ScoreText;

/** A scorecard for the terminal. */
final class ScoreReport {
    private ScoreReport() {}

    static String text(Scorecard card) {
        return String.join("\n", ScoreText.findings(card)) + "\n\n"
                + TextColumns.align(
                        Stream.concat(Stream.of(ScoreText.Row.HEADINGS), ScoreText.rows(card).stream())
                                .map(ScoreText.Row::cells)
                                .toList(),
                        "")
                + "\n"
                + TextColumns.align(
                        Stream.concat(
                                        Stream.of(List.of("Station", "SNR gain")),
                                        card.stations().stream()
                                                .map(station -> List.of(
                                                        station.name(),
                                                        ScoreText.decibels(station.decibels()
                                                                .median()))))
                                .toList(),
                        "")
                + "\n" + ScoreText.method(card) + "\n";
    }

    /** The location errors. */
    static String text(ImageGrid grid) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("Location error at SNR"), grid.snrs().stream().map(Numbers::format))
                .toList());
        grid.columns()
                .forEach(column -> rows.add(Stream.concat(
                                Stream.of(ImageGridFigure.title(column.noise())),
                                column.images().stream().map(image -> ImageGridFigure.metres(grid.errorMetres(image))))
                        .toList()));
        return "\n" + TextColumns.align(rows, "") + "\n" + ImageGridFigure.caption(grid) + "\n";
    }

    static ObjectNode json(ImageGrid grid) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("originSeconds", grid.originSeconds());
        put(json, "snrs", grid.snrs());
        ObjectNode errors = json.putObject("errorMetres");
        grid.columns()
                .forEach(column -> put(
                        errors,
                        column.noise().toString(),
                        column.images().stream().map(grid::errorMetres).toList()));
        return json;
    }

    static ObjectNode json(Scorecard card) {
        Scorecard.Setting setting = card.setting();
        ObjectNode json = new ObjectMapper()
                .createObjectNode()
                .putPOJO("findings", ScoreText.findings(card))
                .put("noise", setting.noise().toString())
                .put("synthetic", setting.synthetic())
                .put("band", setting.band().toString())
                .put("frequency", setting.peakHz())
                .put("x", setting.place().eastMetres())
                .put("y", setting.place().northMetres())
                .put("z", setting.place().upMetres())
                .put("vp", setting.pMetresPerSecond())
                .put("stack", setting.stack().toString())
                .put("falseAlarms", setting.falseAlarms())
                .put("windowSeconds", setting.windowSeconds());
        put(json, card.gain());
        json.set("locatedShiftDb", json(card.locatedShiftDb()));
        json.put("locatedShiftMagnitude", Json.known(card.locatedShiftDb().median() / Scorecard.DECIBELS_A_MAGNITUDE));
        json.set("triggeredShiftDb", json(card.triggeredShiftDb()));
        card.steps()
                .forEach(step -> put(
                        json.withArray("steps")
                                .addObject()
                                .put("number", step.number())
                                .put("step", StepType.of(step.step()).line(step.step())),
                        step.gain()));
        card.stations()
                .forEach(station -> json.withArray("stations")
                        .addObject()
                        .put("station", station.name())
                        .set("gainDb", json(station.decibels())));
        json.putPOJO("trialSeconds", card.trialSeconds());
        put(json.putObject("before"), card.before());
        put(json.putObject("after"), card.after());
        return json.putPOJO("warnings", card.warnings());
    }

    static void put(ObjectNode json, Gain gain) {
        json.put("correlation", Json.known(gain.correlation()));
        json.set("arrayGainDb", json(gain.arrayDb()));
        json.set("stackGainDb", json(gain.stackDb()));
    }

    private static void put(ObjectNode json, Side side) {
        json.put("correlation", Json.known(side.correlation()))
                .put("amplitudeRatio", Json.known(side.amplitudeRatio()))
                .put("onsetShiftSeconds", Json.known(side.onsetShiftSeconds()))
                .put("precursorDb", Json.known(side.precursorDb()));
        put(json, "snrDb", side.snrsDb());
        put(json, "locatedDb", side.locatedDb());
        put(json, "triggeredDb", side.triggeredDb());
        ObjectNode wavelet =
                json.putObject("wavelet").put("stepHz", side.wavelet().stepHz());
        put(wavelet, "amplitudeDb", side.wavelet().amplitudesDb());
        put(wavelet, "phaseDegrees", side.wavelet().phasesDegrees());
    }

    private static void put(ObjectNode json, String name, List<Double> values) {
        ArrayNode array = json.putArray(name);
        values.forEach(value -> array.add(Json.known(value)));
    }

    private static ObjectNode json(Quartiles quartiles) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("median", Json.known(quartiles.median()))
                .put("low", Json.known(quartiles.low()))
                .put("high", Json.known(quartiles.high()));
    }
}
