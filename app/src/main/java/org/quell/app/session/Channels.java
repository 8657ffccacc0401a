package org.quell.app.session;

import java.util.Collection;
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
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Snapshot;
import org.quell.recording.ChannelId;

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
    private final ReadOnlyObjectWrapper<List<ChannelId>> inOrder = new ReadOnlyObjectWrapper<>(List.of());
    private List<ChannelId> arrangement = List.of();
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

    /** The shown channels in the order of their tracks. A record section leaves some out. */
    public ReadOnlyObjectProperty<List<ChannelId>> inOrder() {
        return inOrder.getReadOnlyProperty();
    }

    /** Puts these channels on the tracks in this order, as far as they are shown. With none, the list's order holds. */
    public void arrange(List<ChannelId> order) {
        arrangement = order;
        order();
    }

    /** The run of {@link #inOrder} that fits the number of tracks. */
    public ReadOnlyObjectProperty<List<ChannelId>> onTracks() {
        return onTracks.getReadOnlyProperty();
    }

    /** The channels that measurements are made over: the selected ones or, with none, those shown but for references. */
    public List<ChannelId> measured() {
        return ChannelLists.measured(listed.get(), shown.get(), selected.get(), references.get());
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
        List<ChannelId> all = inOrder.get();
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
        if (inOrder.get().contains(id) && !onTracks.get().contains(id)) {
            scrollTo(inOrder.get().indexOf(id) - tracks / 2);
        }
    }

    public void scrollTo(int track) {
        firstTrack = track;
        place();
    }

    /** Shows more tracks for a direction of 1, or fewer for -1. */
    public void changeTracks(int direction) {
        int now = Math.min(tracks, inOrder.get().size());
        setTracks(now + direction * Math.max(1, now / 5));
    }

    int tracks() {
        return tracks;
    }

    public void setTracks(int count) {
        tracks = Math.max(1, Math.min(names.size(), count));
        place();
    }

    void reset(Snapshot snapshot) {
        List<ChannelId> ids = ChannelLists.ids(snapshot.source());
        names = ChannelLists.names(ids);
        firstTrack = 0;
        tracks = Math.min(USUAL_TRACKS, ids.size());
        selected.set(Set.of());
        showAll();
    }

    /** A step can attach channels, which need names and tracks too. */
    private void follow(Snapshot snapshot) {
        List<ChannelId> ids = ChannelLists.ofAnyStage(snapshot);
        if (!names.keySet().equals(Set.copyOf(ids))) {
            tracks = tracks < names.size() ? tracks : Math.max(tracks, Math.min(USUAL_TRACKS, ids.size()));
            names = ChannelLists.names(ids);
        }
    }

    private void update() {
        workspace.shown().get().ifPresent(this::follow);
        Set<ChannelId> marked =
                workspace.shown().get().map(ChannelLists::references).orElse(Set.of());
        if (!marked.equals(references.get())) {
            references.set(marked);
        }
        listed.set(workspace
                .shown()
                .get()
                .map(snapshot -> ChannelLists.listed(snapshot, filter.get()))
                .orElse(List.of()));
        shown.set(listed.get().stream().filter(id -> !hidden.get().contains(id)).toList());
        order();
    }

    private void order() {
        Set<ChannelId> all = arrangement.isEmpty() ? Set.of() : Set.copyOf(shown.get());
        List<ChannelId> arranged = arrangement.stream().filter(all::contains).toList();
        inOrder.set(arranged.isEmpty() ? shown.get() : arranged);
        place();
    }

    private void place() {
        List<ChannelId> all = inOrder.get();
        firstTrack = Math.max(0, Math.min(firstTrack, all.size() - tracks));
        onTracks.set(ChannelLists.onTracks(all, firstTrack, tracks));
    }

    private static Set<ChannelId> toggled(Set<ChannelId> set, Collection<ChannelId> ids, boolean in) {
        return Stream.concat(set.stream(), ids.stream())
                .filter(id -> in || !ids.contains(id))
                .collect(Collectors.toUnmodifiableSet());
    }
}
