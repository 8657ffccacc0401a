package org.quell.app.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.quell.history.internal.Stage;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.viewer.internal.plot.Labels;

/** Which of the "after" stage's channels are listed, shown, selected and on the screen's tracks. */
public final class Channels {
    private static final int USUAL_TRACKS = 60;

    private final Workspace workspace;
    private final StringProperty filter = new SimpleStringProperty("");
    private final ObjectProperty<Set<ChannelId>> selected = new SimpleObjectProperty<>(Set.of());
    private final ReadOnlyObjectWrapper<Set<ChannelId>> hidden = new ReadOnlyObjectWrapper<>(Set.of());
    private final ReadOnlyObjectWrapper<List<ChannelId>> listed = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<List<ChannelId>> shown = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<List<ChannelId>> onTracks = new ReadOnlyObjectWrapper<>(List.of());
    private Map<ChannelId, String> names = Map.of();
    private final ReadOnlyObjectWrapper<Set<ChannelId>> references = new ReadOnlyObjectWrapper<>(Set.of());
    private int firstTrack;
    private int tracks = USUAL_TRACKS;

    Channels(Workspace workspace) {
        this.workspace = workspace;
        Watch.changes(this::update, workspace.shown(), filter, hidden);
    }

    /** Text that a channel's id must contain, with wildcards; commas separate alternatives. */
    public StringProperty filter() {
        return filter;
    }

    public ObjectProperty<Set<ChannelId>> selected() {
        return selected;
    }

    public ReadOnlyObjectProperty<Set<ChannelId>> hidden() {
        return hidden.getReadOnlyProperty();
    }

    /** The channels that the history marks as references, whichever row is selected. */
    public ReadOnlyObjectProperty<Set<ChannelId>> references() {
        return references.getReadOnlyProperty();
    }

    public boolean isReference(ChannelId id) {
        return references.get().contains(id);
    }

    /** The channels that pass the filter, with the references last. */
    public ReadOnlyObjectProperty<List<ChannelId>> listed() {
        return listed.getReadOnlyProperty();
    }

    /** The listed channels that are not hidden. */
    public ReadOnlyObjectProperty<List<ChannelId>> shown() {
        return shown.getReadOnlyProperty();
    }

    /** The run of shown channels that fits the number of tracks. */
    public ReadOnlyObjectProperty<List<ChannelId>> onTracks() {
        return onTracks.getReadOnlyProperty();
    }

    /** The channels that measurements are made over: the selected ones or, with none, those shown but for references. */
    public List<ChannelId> measured() {
        List<ChannelId> chosen =
                listed.get().stream().filter(selected.get()::contains).toList();
        List<ChannelId> ground =
                shown.get().stream().filter(id -> !isReference(id)).toList();
        return !chosen.isEmpty() ? chosen : ground.isEmpty() ? shown.get() : ground;
    }

    /** The shortest name that tells a channel from the others. */
    public String name(ChannelId id) {
        return names.getOrDefault(id, id.toString());
    }

    public int firstTrack() {
        return firstTrack;
    }

    public void setHidden(Collection<ChannelId> ids, boolean hide) {
        hidden.set(toggled(hidden.get(), ids, hide));
    }

    public void showAll() {
        filter.set("");
        hidden.set(Set.of());
    }

    public void showOnlySelected() {
        if (!selected.get().isEmpty()) {
            hidden.set(toggled(Set.copyOf(names.keySet()), selected.get(), false));
        }
    }

    /** Selects channels as a click does: again to release them, and beside the others if {@code adding}. */
    public void click(Collection<ChannelId> ids, boolean adding) {
        Set<ChannelId> now = selected.get();
        boolean release = adding ? now.containsAll(ids) : now.equals(Set.copyOf(ids));
        selected.set(toggled(adding ? now : Set.of(), ids, !release));
        if (!release) {
            ids.stream().findFirst().ifPresent(this::reveal);
        }
    }

    /** Selects the shown channel after the last selected one for a direction of 1, or before the first for -1. */
    public void selectNext(int direction, boolean adding) {
        List<ChannelId> all = shown.get();
        IntSummaryStatistics rows = IntStream.range(0, all.size())
                .filter(row -> selected.get().contains(all.get(row)))
                .summaryStatistics();
        int next = rows.getCount() == 0 ? firstTrack : direction + (direction > 0 ? rows.getMax() : rows.getMin());
        if (next >= 0 && next < all.size()) {
            click(List.of(all.get(next)), adding);
        }
    }

    /** Scrolls the tracks so that a channel is on them. */
    public void reveal(ChannelId id) {
        if (shown.get().contains(id) && !onTracks.get().contains(id)) {
            scrollTo(shown.get().indexOf(id) - tracks / 2);
        }
    }

    public void scrollTo(int track) {
        firstTrack = track;
        place();
    }

    /** Shows more tracks for a direction of 1, or fewer for -1. */
    public void changeTracks(int direction) {
        int now = Math.min(tracks, shown.get().size());
        setTracks(now + direction * Math.max(1, now / 5));
    }

    int tracks() {
        return tracks;
    }

    void setTracks(int count) {
        tracks = Math.max(1, Math.min(names.size(), count));
        place();
    }

    void reset(Snapshot snapshot) {
        List<ChannelId> ids = ids(snapshot.source());
        name(ids);
        firstTrack = 0;
        tracks = Math.min(USUAL_TRACKS, ids.size());
        selected.set(Set.of());
        showAll();
    }

    private void name(List<ChannelId> ids) {
        List<String> labels = Labels.channels(ids);
        names = IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, labels::get));
    }

    /** A step can attach channels, which need names and tracks too. */
    private void follow(Snapshot snapshot) {
        List<ChannelId> ids = snapshot.stages().stream()
                .flatMap(stage -> ids(stage.recording().layout()).stream())
                .distinct()
                .toList();
        if (!names.keySet().equals(Set.copyOf(ids))) {
            tracks = tracks < names.size() ? tracks : Math.max(tracks, Math.min(USUAL_TRACKS, ids.size()));
            name(ids);
        }
    }

    static List<ChannelId> ids(Layout layout) {
        return layout.channels().stream().map(Channel::id).toList();
    }

    /** The indices in a stage of channels that it has. */
    static int[] indices(Stage stage, List<ChannelId> ids) {
        return ids.stream().mapToInt(stage.recording().layout()::indexOf).toArray();
    }

    /** Those of some channels that both before and after have. */
    static List<ChannelId> inBoth(Snapshot snapshot, List<ChannelId> ids) {
        Set<ChannelId> before = Set.copyOf(ids(snapshot.before().recording().layout()));
        Set<ChannelId> after = Set.copyOf(ids(snapshot.after().recording().layout()));
        return ids.stream()
                .filter(id -> before.contains(id) && after.contains(id))
                .toList();
    }

    private void update() {
        workspace.shown().get().ifPresent(this::follow);
        List<Channel> all = workspace
                .shown()
                .get()
                .map(snapshot -> snapshot.after().recording().layout().channels())
                .orElse(List.of());
        List<String> globs = Arrays.stream(filter.get().split(",", -1))
                .filter(part -> !part.isBlank())
                .map(part -> "*" + part.strip().replaceAll("\\s+", "*") + "*")
                .toList();
        int[] matches = new ChannelPattern(globs.isEmpty() ? List.of("*") : globs).select(all);
        Set<ChannelId> marked = workspace.shown().get().stream()
                .flatMap(snapshot -> snapshot.stages().stream())
                .flatMap(stage -> stage.recording().layout().channels().stream())
                .filter(Channel::reference)
                .map(Channel::id)
                .collect(Collectors.toUnmodifiableSet());
        if (!marked.equals(references.get())) {
            references.set(marked);
        }
        listed.set(Arrays.stream(matches)
                .mapToObj(index -> all.get(index).id())
                .sorted(Comparator.comparing(this::isReference))
                .toList());
        shown.set(listed.get().stream().filter(id -> !hidden.get().contains(id)).toList());
        place();
    }

    private void place() {
        List<ChannelId> all = shown.get();
        firstTrack = Math.max(0, Math.min(firstTrack, all.size() - tracks));
        onTracks.set(all.subList(firstTrack, Math.min(all.size(), firstTrack + tracks)));
    }

    private static Set<ChannelId> toggled(Set<ChannelId> set, Collection<ChannelId> ids, boolean in) {
        return Stream.concat(set.stream(), ids.stream())
                .filter(id -> in || !ids.contains(id))
                .collect(Collectors.toUnmodifiableSet());
    }
}
