package org.quell.app.session.files;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Workspace;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.session.edits.Markers;
import org.quell.format.MarkerFiles;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Marker;
import org.quell.recording.Times;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Loads marker files into the open project, and saves its markers. */
public final class MarkerImport {
    private final Workspace workspace;
    private final Notices notices;
    private final Markers markers;
    private final MarkerEdits edits;

    private MarkerImport(Session session) {
        workspace = session.workspace();
        notices = session.notices();
        markers = Markers.of(session);
        edits = MarkerEdits.of(session);
    }

    public static MarkerImport of(Session session) {
        return session.shared(MarkerImport.class, MarkerImport::new);
    }

    /** Adds a file's markers to the project's, as one edit, and says how they fit the recording. */
    public void load(Path file) {
        workspace.applied().get().ifPresent(snapshot -> {
            Layout layout = snapshot.source();
            Warnings warnings = new Warnings();
            Function<Progress, List<Marker>> read = progress -> {
                List<Marker> found =
                        MarkerFiles.read(file, OptionalLong.of(layout.sampling().startNanos()), warnings);
                check(found, layout, warnings);
                return found;
            };
            notices.run("Reading markers", read, found -> {
                if (workspace
                        .applied()
                        .get()
                        .filter(now -> now.source().equals(layout))
                        .isPresent()) {
                    add(file, found, warnings.list());
                }
            });
        });
    }

    /** Saves every marker: as CSV if the name ends in .csv, and otherwise for Snuffler. */
    public void save(Path file) {
        List<Marker> all = markers.all().get();
        notices.write("Saving the markers", file, (progress, warnings) -> MarkerFiles.write(file, all, warnings));
    }

    private void add(Path file, List<Marker> found, List<String> warnings) {
        Set<Marker> known = new HashSet<>(markers.all().get());
        List<Marker> fresh = found.stream().filter(known::add).toList();
        if (!fresh.isEmpty()) {
            edits.edit("Load markers", list -> Stream.concat(list, fresh.stream()));
        }
        int repeated = found.size() - fresh.size();
        notices.tell(
                warnings.isEmpty() ? Notices.Kind.DONE : Notices.Kind.WARNING,
                ("Added " + Phrases.count(fresh.size(), "marker") + " from " + file.getFileName()
                                + (repeated > 0 ? ", and left out " + Phrases.count(repeated, "duplicate") : "") + ". "
                                + String.join(" ", warnings))
                        .strip());
    }

    private static void check(List<Marker> found, Layout layout, Warnings warnings) {
        long start = layout.sampling().startNanos();
        long end = layout.sampling().timeNanos(layout.length());
        List<Marker> outside = found.stream()
                .filter(marker -> marker.endNanos() < start || marker.timeNanos() > end)
                .toList();
        if (!outside.isEmpty()) {
            warnings.add("Outside the recording: " + Phrases.count(outside.size(), "marker") + ", such as that at "
                    + Times.format(outside.get(0).timeNanos()) + ".");
        }
        List<String> unknown = found.stream()
                .flatMap(marker -> marker.channels().stream())
                .distinct()
                .filter(pattern -> new ChannelPattern(List.of(pattern)).select(layout.channels()).length == 0)
                .toList();
        if (!unknown.isEmpty()) {
            warnings.add("The recording has no channel " + Phrases.some(unknown)
                    + "; markers there show only in the table.");
        }
    }
}
