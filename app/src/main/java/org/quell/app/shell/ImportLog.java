package org.quell.app.shell;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.Workspace;
import org.quell.app.session.results.Surveys;
import org.quell.format.internal.ImportSummary;
import org.quell.format.internal.UnusedFiles;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.Contents;
import org.quell.recording.Layout;

/** What the open recording's import found. Its warnings grow as reads meet damage. */
public final class ImportLog {
    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<List<String>> warnings = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyStringWrapper alert = new ReadOnlyStringWrapper("");
    private ImportSummary summary = ImportSummary.of(List.of());
    private int seenWarnings;

    private ImportLog(Session session) {
        workspace = session.workspace();
        workspace.whenOpened(snapshot -> {
            Layout layout = snapshot.source();
            List<Contents.Stretch> stretches = workspace.contents().stretches();
            summary = ImportSummary.of(
                    stretches.isEmpty()
                            ? layout.channels().stream()
                                    .map(channel -> new Contents.Stretch(
                                            channel.id(), layout.sampling(), layout.length(), true, ""))
                                    .toList()
                            : stretches);
            seenWarnings = 0;
        });
        Watch.changes(
                this::refresh,
                workspace.applied(),
                TraceDisplay.of(session).lastRead(),
                Surveys.of(session).strip().value());
    }

    public static ImportLog of(Session session) {
        return session.shared(ImportLog.class, ImportLog::new);
    }

    public ImportSummary summary() {
        return summary;
    }

    public ReadOnlyObjectProperty<List<String>> warnings() {
        return warnings.getReadOnlyProperty();
    }

    /** A sentence while there are warnings that the user has not seen, apart from files that hold no waveform. */
    public ReadOnlyStringProperty alert() {
        return alert.getReadOnlyProperty();
    }

    /** Takes the warnings so far as seen. */
    public void acknowledge() {
        refresh();
        seenWarnings = warnings.get().size();
        refresh();
    }

    /** The warnings, the files passed over and the gaps, in full. */
    public String details() {
        List<String> passedOver = workspace.contents().passedOver().stream()
                .map(other -> other.file() + ": " + other.reason())
                .toList();
        String text = section("Warnings", serious(warnings.get().stream()))
                + section("Files passed over", passedOver)
                + section("Gaps", summary.gapLines());
        String stations = workspace.contents().stationsFrom();
        return (stations.isEmpty() ? "" : "Stations were found in " + stations + ".\n\n")
                + (text.isEmpty() ? "No warnings, no gaps, and no file passed over." : text.strip());
    }

    /** Everything as text, with tabs between the channels' columns. */
    public String text() {
        return String.join("\n", summary.overview()) + "\n\nChannel\tRate (Hz)\tCoverage\tGaps\tNotes\n"
                + summary.rows().stream()
                        .map(row -> String.join(
                                        "\t",
                                        row.channel().toString(),
                                        row.ratesText(),
                                        summary.coverageText(row),
                                        row.gapsText(),
                                        row.notes())
                                + "\n")
                        .collect(Collectors.joining())
                + "\n" + details() + "\n";
    }

    /** Such as "2 warnings, 1 file passed over". */
    public String brief() {
        int count = serious(warnings.get().stream()).size();
        int others = workspace.contents().passedOver().size();
        return (count == 0 ? "No warnings" : Phrases.count(count, "warning"))
                + (others == 0 ? "" : ", " + Phrases.count(others, "file") + " passed over");
    }

    private void refresh() {
        warnings.set(workspace
                .applied()
                .get()
                .map(snapshot -> snapshot.stages().get(0).warnings())
                .orElse(List.of()));
        List<String> unseen = serious(warnings.get().stream().skip(seenWarnings));
        alert.set(
                unseen.isEmpty()
                        ? ""
                        : "The import has "
                                + Phrases.count(unseen.size(), seenWarnings == 0 ? "warning" : "new warning") + ".");
    }

    private List<String> serious(Stream<String> messages) {
        List<String> harmless =
                UnusedFiles.harmlessWarning(workspace.contents()).stream().toList();
        return messages.filter(message -> !harmless.contains(message)).toList();
    }

    private static String section(String title, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : title + " (" + lines.size() + ")\n"
                        + lines.stream().map(line -> "• " + line + "\n").collect(Collectors.joining()) + "\n";
    }
}
