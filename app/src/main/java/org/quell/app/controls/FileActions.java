package org.quell.app.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Button;
import org.quell.app.measurement.Interval;
import org.quell.app.project.ModelLibrary;
import org.quell.app.project.Opening;
import org.quell.app.project.ProjectFile;
import org.quell.app.project.StationInput;
import org.quell.app.session.Session;
import org.quell.app.session.UserSettings;
import org.quell.app.session.files.Documents;
import org.quell.app.session.files.MarkerImport;
import org.quell.app.session.files.StationImport;
import org.quell.format.internal.Output;
import org.quell.modelling.ModelFile;
import org.quell.synthetic.internal.site.Demo;

/** Asks for files and hands them to the model. */
public final class FileActions {
    private static final Chooser.Filter ANY = new Chooser.Filter("All files", List.of("*"));
    public static final Chooser.Filter CSV = new Chooser.Filter("CSV (.csv)", List.of("*.csv"));
    public static final Chooser.Filter SNUFFLER = new Chooser.Filter("Snuffler (.markers)", List.of("*.markers"));
    private static final Chooser.Filter RECIPES = new Chooser.Filter("Recipes", List.of("*.recipe"));

    private static final Chooser.Filter PROJECTS =
            new Chooser.Filter("Quell projects", List.of("*" + ProjectFile.ENDING));

    private static final Chooser.Filter MODELS = new Chooser.Filter("Noise models", List.of("*" + ModelFile.ENDING));

    private final Session session;
    private final Chooser chooser;
    private final UserSettings settings;

    public FileActions(Session session, Chooser chooser, UserSettings settings) {
        this.session = session;
        this.chooser = chooser;
        this.settings = settings;
    }

    public void openFiles() {
        List<Path> files = chooser.openMany(request("Open waveform files"));
        if (!files.isEmpty()) {
            remember(files.get(0));
            Documents.of(session).open(files);
        }
    }

    public void openFolder() {
        chooseFolder("Open a folder of waveforms")
                .ifPresent(folder -> Documents.of(session).open(List.of(folder)));
    }

    public void openProject() {
        open("Open a project", PROJECTS, ANY)
                .ifPresent(file -> Documents.of(session).open(List.of(file)));
    }

    public Optional<Path> chooseProjectPath(String suggestedName) {
        return save(suggestedName, "Save the project", PROJECTS);
    }

    public Optional<Path> chooseWaveforms() {
        return open("Choose a waveform file");
    }

    public Optional<Path> chooseFolder(String title) {
        return chooser.openFolder(request(title)).map(this::remember);
    }

    public void openDemo() {
        openDemo(Demo.SURFACE_CROSS);
    }

    public void openDemo(Demo demo) {
        Documents.of(session).open(Opening.of(demo));
    }

    public void loadStations() {
        open("Load stations").map(StationInput::of).ifPresent(StationImport.of(session)::load);
    }

    /** For a pane that needs the stations' places. */
    public Button loadStationsButton() {
        return Widgets.button(
                "Load stations…", "Read the stations' places from a table or from StationXML", this::loadStations);
    }

    public void saveStations() {
        save("stations.csv", "Save the stations' places", CSV).ifPresent(StationImport.of(session)::save);
    }

    public Optional<Path> chooseVelocities() {
        return open("Load velocities");
    }

    public Optional<Path> chooseVelocitiesPath() {
        return save("velocities.csv", "Save the velocities", CSV);
    }

    public void loadMarkers() {
        open("Load markers").ifPresent(MarkerImport.of(session)::load);
    }

    public void saveMarkers() {
        save("markers.csv", "Save the markers; the name's ending sets the format", CSV, SNUFFLER)
                .ifPresent(MarkerImport.of(session)::save);
    }

    public void loadRecipe() {
        open("Load a recipe", RECIPES, ANY).ifPresent(Documents.of(session)::loadRecipe);
    }

    public void saveRecipe() {
        save("steps.recipe", "Save the history as a recipe", RECIPES).ifPresent(Documents.of(session)::saveRecipe);
    }

    public Optional<Path> chooseModel(String title) {
        return chooser.openOne(
                new Chooser.Request(title, ModelLibrary.in(settings.folder()).folder(), List.of(MODELS, ANY)));
    }

    /** Starts in the library, so that a model is listed there unless the user says otherwise. */
    public Optional<Path> chooseModelPath(String title, String name) {
        return chooser.save(
                new Chooser.Request(title, ModelLibrary.in(settings.folder()).folder(), List.of(MODELS)),
                name + ModelFile.ENDING);
    }

    public void export(Optional<Interval> span) {
        chooseWaveformPath("Export the selected row", "processed")
                .ifPresent(file -> Documents.of(session).export(file, span));
    }

    public Optional<Path> chooseWaveformPath(String title, String name) {
        Chooser.Filter[] formats = Output.formats().entrySet().stream()
                .map(format -> new Chooser.Filter(
                        format.getKey() + " (" + format.getValue().get(0) + ")",
                        format.getValue().stream().map(ending -> "*" + ending).toList()))
                .toArray(Chooser.Filter[]::new);
        // With no ending in the name, the chosen format gives it one.
        return save(name, title, formats);
    }

    public Optional<Path> chooseFigurePath(String name, String ending) {
        Chooser.Filter filter = new Chooser.Filter(ending.substring(1).toUpperCase(Locale.ROOT), List.of("*" + ending));
        return save(name + ending, "Export the figure", filter);
    }

    private Optional<Path> open(String title, Chooser.Filter... filters) {
        return chooser.openOne(request(title, filters)).map(this::remember);
    }

    /** Asks where to save a file, starting in the folder that was used last. */
    public Optional<Path> save(String suggestedName, String title, Chooser.Filter... filters) {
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
