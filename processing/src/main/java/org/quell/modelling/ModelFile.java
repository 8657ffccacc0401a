package org.quell.modelling;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.quell.format.internal.Fields;
import org.quell.format.internal.StationsJson;
import org.quell.internal.files.AtomicFile;
import org.quell.internal.files.FileErrors;
import org.quell.internal.files.TextFiles;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Sampling;
import org.quell.recording.TimeRange;
import org.quell.recording.Times;

/** Reads and saves {@code .qnm} files: a zip of {@code model.json} and .npy arrays, which {@code numpy.load} opens. */
public final class ModelFile {
    /** What makes a file a model. */
    public static final String ENDING = ".qnm";

    private static final String FORMAT = "quell-noise-model";
    private static final int VERSION = 2;
    private static final String DESCRIPTION = "model.json";
    private static final int LARGEST_DESCRIPTION_BYTES = 256 << 20;

    private ModelFile() {}

    /** What a model file says of itself, without its arrays. */
    public record Summary(Origin origin, int channels, double rateHz, long startNanos, List<String> parts) {}

    private interface Reader<T> {
        T read(Fields json, ZipFile zip);
    }

    private interface Decoder<T> {
        T decode(InputStream in) throws IOException;
    }

    public static boolean isModel(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ENDING) && !Files.isDirectory(path);
    }

    /** Saves a model. If that fails or is cancelled, the old file is left whole. */
    public static void write(Path file, NoiseModel model) {
        try (AtomicFile atomic = AtomicFile.create(file)) {
            ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(atomic.channel()), 1 << 16));
            // Noise does not compress.
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry(DESCRIPTION));
            zip.write((describe(model).toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
            for (int index = 0; index < model.parts().size(); index++) {
                for (Map.Entry<String, Table> table :
                        new TreeMap<>(model.parts().get(index).process().tables()).entrySet()) {
                    zip.putNextEntry(new ZipEntry(index + "/" + table.getKey() + ".npy"));
                    NpyTables.write(table.getValue(), zip);
                }
            }
            zip.finish();
            zip.flush();
            atomic.channel().force(true);
            zip.close();
            atomic.commit();
        } catch (IOException cause) {
            throw FileErrors.writing(file, cause);
        }
    }

    /**
     * Reads a model.
     *
     * @throws DataException if it is damaged, or from a newer Quell
     */
    public static NoiseModel read(Path file) {
        return open(file, (json, zip) -> {
            List<Fields> described = json.get("parts").list(part -> part);
            Fields stations = json.get("stations");
            List<Channel> channels = json.get("channels")
                    .list(channel -> new Channel(
                            ChannelId.parse(channel.get("id").text()),
                            channel.get("unit").text(),
                            channel.get("gain").number(),
                            channel.get("calibratedUnit").text()));
            if (channels.isEmpty()) {
                throw new IllegalArgumentException("channels is empty");
            }
            return new NoiseModel(
                    channels,
                    new Sampling(
                            Times.parse(json.get("start").text()),
                            json.get("rateHz").number()),
                    stations.blaming(() -> StationsJson.read(stations.node())),
                    IntStream.range(0, described.size())
                            .mapToObj(
                                    index -> described.get(index).blaming(() -> part(described.get(index), index, zip)))
                            .toList(),
                    origin(json.get("origin")));
        });
    }

    /** Reads only a model's description, for a list of models. */
    public static Summary summary(Path file) {
        return open(
                file,
                (json, zip) -> new Summary(
                        origin(json.get("origin")),
                        json.get("channels").list(channel -> channel).size(),
                        json.get("rateHz").number(),
                        Times.parse(json.get("start").text()),
                        json.get("parts").list(part -> part.get("name").text())));
    }

    private static ObjectNode describe(NoiseModel model) {
        ObjectNode json =
                new ObjectMapper().createObjectNode().put("format", FORMAT).put("version", VERSION);
        Origin origin = model.origin();
        json.putObject("origin")
                .put("method", origin.method())
                .put("source", origin.source())
                .put("synthetic", origin.synthetic())
                .put("recipe", origin.recipe())
                .put("noise", origin.noise())
                .put("seconds", origin.seconds());
        json.put("start", Times.format(model.sampling().startNanos()))
                .put("rateHz", model.sampling().rateHz());
        ArrayNode parts = json.putArray("parts");
        for (Part part : model.parts()) {
            ObjectNode entry = parts.addObject()
                    .put("name", part.name())
                    .put("kind", part.process().kind())
                    .put("gain", part.gain());
            part.process().settings().forEach(entry::put);
            describe(part.schedule(), entry);
            describe(part.recordedSchedule(), entry.putObject("recorded"));
            entry.putPOJO(
                    "channels",
                    part.channels().stream().map(ChannelId::toString).toList());
        }
        ArrayNode channels = json.putArray("channels");
        model.channels()
                .forEach(channel -> channels.addObject()
                        .put("id", channel.id().toString())
                        .put("unit", channel.unit())
                        .put("gain", channel.gain())
                        .put("calibratedUnit", channel.calibratedUnit()));
        return json.set("stations", StationsJson.write(model.stations()));
    }

    private static void describe(Schedule schedule, ObjectNode json) {
        json.put("periodSeconds", schedule.periodSeconds())
                .put("repetition", word(schedule.repetition()))
                .putPOJO("on", schedule.on().stream().map(TimeRange::toString).toList());
    }

    /** Version 1 has no repetition, as its ranges always repeat exactly. */
    private static Schedule schedule(Fields json) {
        String named = json.find("repetition").map(Fields::text).orElse(word(Schedule.Repetition.EXACT));
        return new Schedule(
                json.get("on").list(range -> TimeRange.parse(range.text())),
                json.get("periodSeconds").number(),
                Arrays.stream(Schedule.Repetition.values())
                        .filter(repetition -> word(repetition).equals(named))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("there is no repetition '" + named + "'")));
    }

    private static String word(Schedule.Repetition repetition) {
        return repetition.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Origin origin(Fields json) {
        return new Origin(
                json.get("method").text(),
                json.get("source").text(),
                json.get("synthetic").flag(),
                json.get("recipe").text(),
                json.get("noise").text(),
                json.get("seconds").number());
    }

    private static Part part(Fields json, int index, ZipFile zip) {
        Function<String, Table> table = name -> table(zip, index + "/" + name + ".npy");
        String kind = json.get("kind").text();
        Optional<CrossSpectral> segmented = json.find("segmentSamples")
                .map(length -> new CrossSpectral(table.apply("root"), table.apply("mean"), (int) length.whole()));
        RandomProcess process = switch (kind) {
            case Filtered.KIND -> new Filtered(table.apply("kernels"), table.apply("mean"));
            case Patches.KIND ->
                new Patches(table.apply("deviations"), table.apply("mean"), (int)
                        json.get("overlapSamples").whole());
            case CrossSpectral.KIND ->
                segmented.orElseGet(() -> new CrossSpectral(table.apply("root"), table.apply("mean")));
            case States.KIND ->
                new States(
                        table.apply("deviations"),
                        table.apply("states"),
                        new LevelCourse(table.apply("windows"), table.apply("gains")),
                        (int) json.get("overlapSamples").whole(),
                        segmented);
            case Bursts.KIND -> new Bursts(table.apply("coefficients"), table.apply("envelopes"));
            default -> throw new IllegalArgumentException("there is no kind '" + kind + "'");
        };
        return new Part(
                json.get("name").text(),
                json.get("channels").list(id -> ChannelId.parse(id.text())),
                process,
                json.get("gain").number(),
                schedule(json),
                schedule(json.find("recorded").orElse(json)));
    }

    private static Table table(ZipFile zip, String name) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        return checked(zip, entry, in -> NpyTables.read(in, entry.getSize()));
    }

    private static <T> T checked(ZipFile zip, ZipEntry entry, Decoder<T> decoder) {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            T value = decoder.decode(in);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IllegalArgumentException("it is damaged: its checksum is wrong");
            }
            return value;
        } catch (IOException | IllegalArgumentException fault) {
            throw new IllegalArgumentException(entry.getName() + ": " + fault.getMessage(), fault);
        }
    }

    private static <T> T open(Path file, Reader<T> reader) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(DESCRIPTION);
            JsonNode json = entry == null
                    ? new ObjectMapper().createObjectNode()
                    : new ObjectMapper()
                            .readTree(TextFiles.decode(
                                    checked(zip, entry, in -> in.readNBytes(LARGEST_DESCRIPTION_BYTES))));
            if (!json.path("format").asText().equals(FORMAT)) {
                throw new DataException(file + " is not a Quell noise model");
            }
            Fields root = new Fields(json, "");
            if (root.get("version").whole() > VERSION) {
                throw new DataException(file + " was saved by a newer Quell: it has format version "
                        + root.get("version").whole() + ", and this one knows " + VERSION
                        + ". Update Quell to open it.");
            }
            return reader.read(root, zip);
        } catch (ZipException | JsonProcessingException | EOFException fault) {
            throw new DataException(file + " is damaged, or not a noise model", fault);
        } catch (IllegalArgumentException fault) {
            throw new DataException(file + ": " + fault.getMessage(), fault);
        } catch (IOException cause) {
            throw FileErrors.reading(file, cause);
        }
    }
}
