package org.quell.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.quell.app.cli.options.TextColumns;
import org.quell.format.internal.ImportSummary;
import org.quell.format.internal.Inventory;
import org.quell.format.internal.Trace;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.Contents;
import org.quell.recording.Sampling;
import org.quell.recording.Station;
import org.quell.recording.Stations;
import org.quell.recording.Times;

/**
 * An inventory as a table or as JSON.
 *
 * @param stretches what an import makes of each trace, in their order
 * @param statistics of each trace's finite samples; empty if they were not asked for
 */
record InfoReport(
        Inventory inventory,
        Map<Trace, Contents.Stretch> stretches,
        Stations stations,
        Map<Trace, DoubleSummaryStatistics> statistics) {
    String text() {
        List<String> header = new ArrayList<>(List.of("Channel", "Start", "Seconds", "Rate (Hz)", "Samples"));
        header.addAll(statistics.isEmpty() ? List.of() : List.of("Min", "Max", "Mean", "Missing"));
        header.addAll(stations.isEmpty() ? List.of() : List.of("x (m)", "y (m)", "z (m)"));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        inventory.traces().values().forEach(traces -> traces.forEach(trace -> rows.add(row(trace))));
        StringBuilder text = new StringBuilder(TextColumns.align(rows, ""));
        text.append('\n').append(Phrases.count(inventory.traces().size(), "channel"));
        text.append(" in ").append(Phrases.count(rows.size() - 1L, "segment")).append('\n');
        ImportSummary summary = ImportSummary.of(List.copyOf(stretches.values()));
        summary.overview().forEach(line -> text.append(line).append('\n'));
        summary.rows().stream()
                .filter(row -> !row.notes().isEmpty())
                .forEach(row -> text.append(row.channel())
                        .append(": ")
                        .append(row.notes())
                        .append('\n'));
        inventory
                .passedOver()
                .forEach(other -> text.append("Passed over ").append(other).append('\n'));
        return text.toString();
    }

    String json(List<String> warnings) {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeArrayFieldStart("channels");
            for (List<Trace> traces : inventory.traces().values()) {
                writeChannel(json, traces);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("passedOver");
            for (Inventory.PassedOver other : inventory.passedOver()) {
                json.writeStartObject();
                json.writeStringField("file", other.file().path().toString());
                json.writeStringField("reason", other.reason());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeFieldName("warnings");
            json.writeArray(warnings.toArray(String[]::new), 0, warnings.size());
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text + "\n";
    }

    private List<String> row(Trace trace) {
        Sampling sampling = trace.sampling();
        List<String> row = new ArrayList<>(List.of(
                trace.channel().id().toString(),
                Times.format(sampling.startNanos()),
                Numbers.format(sampling.seconds(trace.count()), 12),
                Numbers.format(sampling.rateHz(), 10),
                Long.toString(trace.count())));
        DoubleSummaryStatistics summary = statistics.get(trace);
        if (summary != null) {
            DoubleStream.of(summary.getMin(), summary.getMax(), summary.getAverage())
                    .forEach(value -> row.add(summary.getCount() == 0 ? "-" : Numbers.format(value, 8)));
            row.add(Long.toString(trace.count() - summary.getCount()));
        }
        stations.find(trace.channel().id())
                .ifPresent(place -> DoubleStream.of(place.eastMetres(), place.northMetres(), place.upMetres())
                        .forEach(metres -> row.add(Numbers.format(metres, 12))));
        return row;
    }

    private void writeChannel(JsonGenerator json, List<Trace> traces) throws IOException {
        ChannelId id = traces.get(0).channel().id();
        json.writeStartObject();
        json.writeStringField("id", id.toString());
        json.writeNumberField("gain", traces.get(0).channel().gain());
        Optional<Station> place = stations.find(id);
        if (place.isPresent()) {
            json.writeNumberField("x", place.get().eastMetres());
            json.writeNumberField("y", place.get().northMetres());
            json.writeNumberField("z", place.get().upMetres());
        }
        json.writeArrayFieldStart("segments");
        for (Trace trace : traces) {
            json.writeStartObject();
            json.writeStringField("start", Times.format(trace.sampling().startNanos()));
            json.writeNumberField("rate", trace.sampling().rateHz());
            json.writeNumberField("samples", trace.count());
            Contents.Stretch stretch = stretches.get(trace);
            if (stretch != null && !stretch.note().isEmpty()) {
                json.writeBooleanField("used", stretch.used());
                json.writeStringField("note", stretch.note());
            }
            DoubleSummaryStatistics summary = statistics.get(trace);
            if (summary != null) {
                writeStatistic(json, "min", summary.getMin(), summary);
                writeStatistic(json, "max", summary.getMax(), summary);
                writeStatistic(json, "mean", summary.getAverage(), summary);
                json.writeNumberField("missing", trace.count() - summary.getCount());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeStatistic(JsonGenerator json, String name, double value, DoubleSummaryStatistics summary)
            throws IOException {
        if (summary.getCount() == 0) {
            json.writeNullField(name);
        } else {
            json.writeNumberField(name, value);
        }
    }
}
