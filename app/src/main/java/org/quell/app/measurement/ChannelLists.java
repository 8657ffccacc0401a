package org.quell.app.measurement;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.history.internal.Stage;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.viewer.internal.plot.Labels;

/** The rules by which channels are listed, named and measured, in the window and on the command line alike. */
public final class ChannelLists {
    private ChannelLists() {}

    public static List<ChannelId> ids(Layout layout) {
        return layout.channels().stream().map(Channel::id).toList();
    }

    /** The indices in a stage of channels that it has. */
    public static int[] indices(Stage stage, List<ChannelId> ids) {
        return ids.stream().mapToInt(stage.recording().layout()::indexOf).toArray();
    }

    /** Those of some channels that both before and after have. */
    public static List<ChannelId> inBoth(Snapshot snapshot, List<ChannelId> ids) {
        Set<ChannelId> before = Set.copyOf(ids(snapshot.before().recording().layout()));
        Set<ChannelId> after = Set.copyOf(ids(snapshot.after().recording().layout()));
        return ids.stream()
                .filter(id -> before.contains(id) && after.contains(id))
                .toList();
    }

    /** The channels of every stage, since a step can attach some. */
    public static List<ChannelId> ofAnyStage(Snapshot snapshot) {
        return snapshot.stages().stream()
                .flatMap(stage -> ids(stage.recording().layout()).stream())
                .distinct()
                .toList();
    }

    /** The shortest name that tells each channel from the others. */
    public static Map<ChannelId, String> names(List<ChannelId> ids) {
        List<String> labels = Labels.channels(ids);
        return IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, labels::get));
    }

    /** Names any channel as the window does. */
    public static Function<ChannelId, String> naming(Snapshot snapshot) {
        Map<ChannelId, String> names = names(ofAnyStage(snapshot));
        return id -> names.getOrDefault(id, id.toString());
    }

    /** The channels that the history marks as references, whichever row is selected. */
    public static Set<ChannelId> references(Snapshot snapshot) {
        return snapshot.stages().stream()
                .flatMap(stage -> stage.recording().layout().channels().stream())
                .filter(Channel::reference)
                .map(Channel::id)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The channels of "after" whose ids contain a text, with the references last. The text takes wildcards and commas. */
    public static List<ChannelId> listed(Snapshot snapshot, String filter) {
        List<Channel> all = snapshot.after().recording().layout().channels();
        List<String> globs = Arrays.stream(filter.split(",", -1))
                .filter(part -> !part.isBlank())
                .map(part -> "*" + part.strip().replaceAll("\\s+", "*") + "*")
                .toList();
        return Arrays.stream(new ChannelPattern(globs.isEmpty() ? List.of("*") : globs).select(all))
                .mapToObj(index -> all.get(index).id())
                .sorted(Comparator.comparing(references(snapshot)::contains))
                .toList();
    }

    /** The run of shown channels that fits some tracks, from as near to a first one as there are enough. */
    public static List<ChannelId> onTracks(List<ChannelId> shown, int firstTrack, int tracks) {
        int first = Math.max(0, Math.min(firstTrack, shown.size() - tracks));
        return shown.subList(first, first + Math.min(tracks, shown.size() - first));
    }

    /** The channels that measurements are made over: the selected ones or, with none, those shown but for references. */
    public static List<ChannelId> measured(
            List<ChannelId> listed, List<ChannelId> shown, Set<ChannelId> selected, Set<ChannelId> references) {
        List<ChannelId> chosen = listed.stream().filter(selected::contains).toList();
        List<ChannelId> ground =
                shown.stream().filter(id -> !references.contains(id)).toList();
        return !chosen.isEmpty() ? chosen : ground.isEmpty() ? shown : ground;
    }
}
