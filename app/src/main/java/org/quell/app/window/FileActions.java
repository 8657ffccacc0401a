package org.quell.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Button;
import org.quell.app.model.Desk;
import org.quell.app.model.Interval;
import org.quell.app.model.Settings;
import org.quell.app.project.ModelLibrary;
import org.quell.app.project.Opening;
import org.quell.app.project.ProjectFile;
import org.quell.app.project.StationInput;
import org.quell.format.internal.Output;
import org.quell.modelling.ModelFile;
import org.quell.synthetic.internal.site.Demo;

/** Asks for files and hands them to the model. */
final class FileActions {
    private static final Chooser.Filter ANY = new Chooser.Filter("All files", List.of("*"));
    private static final Chooser.Filter CSV = new Chooser.Filter("CSV (.csv)", List.of("*.csv"));
    private static final Chooser.Filter SNUFFLER = new Chooser.Filter("Snuffler (.markers)", List.of("*.markers"));
    private static final Chooser.Filter RECIPES = new Chooser.Filter("Recipes", List.of("*.recipe"));

    private static final Chooser.Filter PROJECTS =
            new Chooser.Filter("Quell projects", List.of("*" + ProjectFile.ENDING));

    private static final Chooser.Filter MODELS = new Chooser.Filter("Noise models", List.of("*" + ModelFile.ENDING));

    private final Desk desk;
    private final Chooser chooser;
    private final Settings settings;

    FileActions(Desk desk, Chooser chooser, Settings settings) {
        this.desk = desk;
        this.chooser = chooser;
        this.settings = settings;
    }

    void openFiles() {
        List<Path> files = chooser.openMany(request("Open waveform files"));
        if (!files.isEmpty()) {
            remember(files.get(0));
            desk.documents().open(files);
        }
    }

    void openFolder() {
        chooseFolder("Open a folder of waveforms")
                .ifPresent(folder -> desk.documents().open(List.of(folder)));
    }

    void openProject() {
        open("Open a project", PROJECTS, ANY).ifPresent(file -> desk.documents().open(List.of(file)));
    }

    Optional<Path> chooseProjectPath(String suggestedName) {
        return save(suggestedName, "Save the project", PROJECTS);
    }

    Optional<Path> chooseWaveforms() {
        return open("Choose a waveform file");
    }

    Optional<Path> chooseFolder(String title) {
        return chooser.openFolder(request(title)).map(this::remember);
    }

    void openDemo() {
        openDemo(Demo.SURFACE_CROSS);
    }

    void openDemo(Demo demo) {
        desk.documents().open(Opening.of(demo));
    }

    void loadStations() {
        open("Load stations").map(StationInput::of).ifPresent(desk.stationImport()::load);
    }

    /** For a pane that needs the stations' places. */
    Button loadStationsButton() {
        return Widgets.button(
                "Load stations…", "Read the stations' places from a table or from StationXML", this::loadStations);
    }

    void saveStations() {
        save("stations.csv", "Save the stations' places", CSV).ifPresent(desk.stationImport()::save);
    }

    Optional<Path> chooseVelocities() {
        return open("Load velocities");
    }

    Optional<Path> chooseVelocitiesPath() {
        return save("velocities.csv", "Save the velocities", CSV);
    }

    void loadMarkers() {
        open("Load markers").ifPresent(desk.markerImport()::load);
    }

    void saveMarkers() {
        save("markers.csv", "Save the markers; the name's ending sets the format", CSV, SNUFFLER)
                .ifPresent(desk.markerImport()::save);
    }

    void saveDetections() {
        save(
                        "detections.csv",
                        "Export the detections; the name's ending sets the format",
                        CSV,
                        SNUFFLER,
                        new Chooser.Filter("QuakeML (.xml)", List.of("*.xml")))
                .ifPresent(desk.detections()::save);
    }

    void report() {
        save(
                        "report",
                        "Write the report; the name's ending sets the format",
                        new Chooser.Filter("Web page (.html)", List.of("*.html")),
                        new Chooser.Filter("PDF (.pdf)", List.of("*.pdf")))
                .ifPresent(file -> desk.documents()
                        .report(
                                file,
                                desk.scores().plan().get(),
                                desk.summaryOptions().omitted()));
    }

    void loadRecipe() {
        open("Load a recipe", RECIPES, ANY).ifPresent(desk.documents()::loadRecipe);
    }

    void saveRecipe() {
        save("steps.recipe", "Save the history as a recipe", RECIPES).ifPresent(desk.documents()::saveRecipe);
    }

    void loadModel() {
        chooseModel("Load a noise model").ifPresent(desk.models()::load);
    }

    void saveModel() {
        desk.models()
                .current()
                .get()
                .flatMap(held -> chooseModelPath(
                        "Save the model", ModelLibrary.stem(held.model().origin())))
                .ifPresent(desk.models()::save);
    }

    Optional<Path> chooseModel(String title) {
        return chooser.openOne(new Chooser.Request(title, desk.models().library(), List.of(MODELS, ANY)));
    }

    /** Starts in the library, so that a model is listed there unless the user says otherwise. */
    Optional<Path> chooseModelPath(String title, String name) {
        return chooser.save(
                new Chooser.Request(title, desk.models().library(), List.of(MODELS)), name + ModelFile.ENDING);
    }

    void export(Optional<Interval> span) {
        chooseWaveformPath("Export the selected row", "processed")
                .ifPresent(file -> desk.documents().export(file, span));
    }

    Optional<Path> chooseWaveformPath(String title, String name) {
        Chooser.Filter[] formats = Output.formats().entrySet().stream()
                .map(format -> new Chooser.Filter(
                        format.getKey() + " (" + format.getValue().get(0) + ")",
                        format.getValue().stream().map(ending -> "*" + ending).toList()))
                .toArray(Chooser.Filter[]::new);
        // With no ending in the name, the chosen format gives it one.
        return save(name, title, formats);
    }

    Optional<Path> chooseFigurePath(String name, String ending) {
        Chooser.Filter filter = new Chooser.Filter(ending.substring(1).toUpperCase(Locale.ROOT), List.of("*" + ending));
        return save(name + ending, "Export the figure", filter);
    }

    private Optional<Path> open(String title, Chooser.Filter... filters) {
        return chooser.openOne(request(title, filters)).map(this::remember);
    }

    private Optional<Path> save(String suggestedName, String title, Chooser.Filter... filters) {
        return chooser.save(request(title, filters), suggestedName).map(this::remember);
    }

    private Chooser.Request request(String title, Chooser.Filter... filters) {
        return new Chooser.Request(title, settings.lastFolder(), List.of(filters));
    }

    private Path remember(Path chosen) {
        settings.setLastFolder(
                Objects.requireNonNullElse(chosen.toAbsolutePath().getParent(), chosen));
        return chosen;
    }
}
