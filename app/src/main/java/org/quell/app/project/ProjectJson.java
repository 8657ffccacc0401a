package org.quell.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quell.format.ImportOptions;
import org.quell.format.internal.Fields;
import org.quell.format.internal.MarkersJson;
import org.quell.format.internal.StationsJson;
import org.quell.history.History;
import org.quell.history.StepCatalog;
import org.quell.imaging.internal.ground.Subsurface;
import org.quell.noise.NoiseTypes;
import org.quell.recording.TimeRange;
import org.quell.recording.Times;
import org.quell.step.Parameter;
import org.quell.step.StepType;
import org.quell.step.internal.StepFiles;
import org.quell.synthetic.internal.site.Demo;

/** The project format, to and from JSON. Version 2 added the model, the composition and the detections. Paths are relative to one folder. */
record ProjectJson(Path folder) {
    static final String FORMAT = "quell-project";
    static final int VERSION = 2;

    ObjectNode write(StoredProject project) {
        ObjectNode root =
                JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("version", VERSION);
        project.recoveryOf().ifPresent(file -> write(file, root.putObject("recoveryOf")));
        root.put("start", Times.format(project.startNanos()));
        ArrayNode history = root.putArray("history");
        project.history().entries().forEach(entry -> write(entry, history.addObject()));
        ArrayNode noise = root.putObject("picks").putArray("noise");
        project.noise().forEach(range -> noise.add(range.toString()));
        root.set("noiseTypes", NoiseTypesJson.write(project.types()));
        root.set("markers", MarkersJson.write(project.markers()));
        write(project.source(), root.putObject("source"));
        root.set("stations", StationsJson.write(project.stations()));
        root.set("subsurface", SubsurfaceJson.write(project.subsurface()));
        write(project.results(), root);
        root.set("layout", project.layout());
        return root;
    }

    /** Reads a project; an {@link IllegalArgumentException} names the field at fault. */
    StoredProject read(JsonNode json, StepCatalog catalog) {
        Fields root = new Fields(json, "");
        Fields start = root.get("start");
        Fields stations = root.get("stations");
        Fields markers = root.get("markers");
        return new StoredProject(
                source(root.get("source")),
                start.blaming(() -> Times.parse(start.text())),
                stations.blaming(() -> StationsJson.read(stations.node())),
                root.get("picks").get("noise").list(range -> range.blaming(() -> TimeRange.parse(range.text()))),
                root.find("noiseTypes").map(NoiseTypesJson::read).orElse(NoiseTypes.NONE),
                markers.blaming(() -> MarkersJson.read(markers.node())),
                new History(root.get("history").list(entry -> entry(entry, catalog))),
                root.find("subsurface").map(SubsurfaceJson::read).orElse(Subsurface.UNKNOWN),
                results(root),
                // How the window looked is never a reason to refuse the work.
                json.path("layout") instanceof ObjectNode layout ? layout : JsonNodeFactory.instance.objectNode(),
                root.find("recoveryOf").map(this::file));
    }

    private void write(StoredResults results, ObjectNode root) {
        results.model().ifPresent(file -> {
            ObjectNode json = root.putObject("model");
            write(file, json);
            json.set("noiseTypes", NoiseTypesJson.write(new NoiseTypes(results.types())));
        });
        results.composition().ifPresent(file -> {
            ObjectNode json = root.putObject("composition");
            write(file, json);
            results.partsOfModel().forEach(json.putArray("partsOfModel")::add);
        });
        results.detections().ifPresent(run -> root.set("detections", DetectionsJson.write(run)));
    }

    private StoredResults results(Fields root) {
        Optional<Fields> model = root.find("model");
        Optional<Fields> composition = root.find("composition");
        return new StoredResults(
                model.map(this::file),
                model.flatMap(json -> json.find("noiseTypes"))
                        .map(json -> NoiseTypesJson.read(json).list())
                        .orElse(List.of()),
                composition.map(this::file),
                composition
                        .flatMap(json -> json.find("partsOfModel"))
                        .map(json -> json.list(Fields::text))
                        .orElse(List.of()),
                root.find("detections").map(DetectionsJson::read));
    }

    private void write(History.Entry entry, ObjectNode json) {
        StepType type = StepType.of(entry.step());
        Map<String, String> texts = type.texts(entry.step());
        StepFiles.of(entry.step()).forEach((name, file) -> texts.put(name, relative(file)));
        ObjectNode parameters =
                json.put("step", type.name()).put("enabled", entry.enabled()).putObject("parameters");
        if (!type.method().isEmpty()) {
            parameters.put("method", type.method());
        }
        for (Parameter parameter : type.parameters()) {
            String text = texts.get(parameter.name());
            if (text != null
                    && (parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.INTEGER)) {
                parameters.put(parameter.name(), new BigDecimal(text));
            } else {
                parameters.put(parameter.name(), text);
            }
        }
    }

    private History.Entry entry(Fields entry, StepCatalog catalog) {
        String name = entry.get("step").text();
        Map<String, String> texts = new LinkedHashMap<>(entry.get("parameters").texts());
        // The step says which of the texts are files, which it would take to be in the working folder.
        StepFiles.of(entry.blaming(() -> catalog.create(name, texts)))
                .keySet()
                .forEach(parameter -> texts.computeIfPresent(
                        parameter,
                        (same, path) -> real(folder).resolve(path).normalize().toString()));
        return new History.Entry(
                entry.blaming(() -> catalog.create(name, texts)),
                entry.get("enabled").flag());
    }

    private void write(StoredSource source, ObjectNode json) {
        if (source instanceof StoredSource.Synthetic site) {
            json.put("demo", site.demo().toString()).put("seed", site.seed());
        } else if (source instanceof StoredSource.Modelled noise) {
            write(noise.model(), json.putObject("model"));
            json.put("seconds", noise.seconds()).put("seed", noise.seed());
        } else if (source instanceof StoredSource.Recorded recorded) {
            ObjectNode options = json.put("title", recorded.title()).putObject("options");
            recorded.options().texts().forEach(options::put);
            ArrayNode files = json.putArray("files");
            recorded.files().forEach(file -> write(file, files.addObject()));
        }
    }

    private StoredSource source(Fields source) {
        Optional<String> demo = source.find("demo").map(Fields::text);
        if (demo.isPresent()) {
            return new StoredSource.Synthetic(
                    Demo.named(demo.get())
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "source.demo: there is no demo site '" + demo.get() + "'")),
                    source.get("seed").whole());
        }
        if (source.find("model").isPresent()) {
            return new StoredSource.Modelled(
                    file(source.get("model")),
                    source.get("seconds").number(),
                    source.get("seed").whole());
        }
        Fields options = source.get("options");
        List<StoredFile> files = source.get("files").list(this::file);
        if (files.isEmpty()) {
            throw new IllegalArgumentException("source.files is empty");
        }
        return new StoredSource.Recorded(
                source.get("title").text(), files, options.blaming(() -> ImportOptions.parse(options.texts())));
    }

    private void write(StoredFile file, ObjectNode json) {
        json.put("path", relative(file.path())).put("bytes", file.bytes()).put("fingerprint", file.fingerprint());
    }

    private StoredFile file(Fields file) {
        String path = file.get("path").text();
        long bytes = file.get("bytes").whole();
        String fingerprint = file.get("fingerprint").text();
        return file.blaming(() -> new StoredFile(real(folder).resolve(path).normalize(), bytes, fingerprint));
    }

    /** A link inside the folder stays a link. A way out of the folder must not pass through one, as ".." would mislead. */
    private String relative(Path file) {
        Path named = file.toAbsolutePath().normalize();
        Path base = folder.toAbsolutePath().normalize();
        Path place = real(file.toAbsolutePath().resolveSibling(".")).resolve(String.valueOf(file.getFileName()));
        Path path;
        if (named.startsWith(base) && Files.exists(named)) {
            path = base.relativize(named);
        } else {
            path = Objects.equals(place.getRoot(), real(folder).getRoot())
                    ? real(folder).relativize(place)
                    : place;
        }
        return path.toString().replace(File.separatorChar, '/');
    }

    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.toAbsolutePath().normalize();
        }
    }
}
