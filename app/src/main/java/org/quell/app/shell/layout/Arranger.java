package org.quell.app.shell.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.extension.Arrangement;
import org.quell.app.extension.PaneKind;
import org.quell.app.shell.layout.PaneTree.Direction;
import org.quell.app.shell.layout.PaneTree.Split;

/** Holds a window's layout and knows the pane in use, from which it decides where a pane that is asked for goes. */
final class Arranger {
    private static final double TRACES_SHARE_OVER_TALL = 0.44;

    private final List<PaneKind> kinds;
    private final ObjectProperty<PaneLayout> layout;
    private final StringProperty inUse = new SimpleStringProperty(PaneLayout.TRACES);

    // The analysis panes, with the one that was used last in front.
    private final List<String> recent;
    private double shareBeforeTall = PaneLayout.TRACES_SHARE;

    /** Arranges the traces and the jobs' panes among some. */
    Arranger(List<PaneKind> panes) {
        kinds = panes.stream()
                .filter(pane -> pane.place() != PaneKind.Place.SIDE)
                .sorted(Comparator.comparing(PaneKind::place))
                .toList();
        recent = new ArrayList<>(analyses());
        layout = new SimpleObjectProperty<>(PaneLayout.of(Arrangement.STACKED, recent.get(0)));
    }

    List<PaneKind> kinds() {
        return kinds;
    }

    List<PaneKind> kinds(Job job) {
        return kinds.stream()
                .filter(pane -> Job.of(pane).equals(Optional.of(job)))
                .toList();
    }

    PaneKind kind(String title) {
        return kinds.stream()
                .filter(pane -> pane.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    List<String> titles() {
        return kinds.stream().map(PaneKind::title).toList();
    }

    /** The titles of all but the traces. */
    List<String> analyses() {
        return titles().stream()
                .filter(title -> !title.equals(PaneLayout.TRACES))
                .toList();
    }

    ReadOnlyObjectProperty<PaneLayout> layout() {
        return layout;
    }

    /** The pane on screen that was last clicked, chosen or given the focus. */
    ObservableValue<String> inUse() {
        return inUse;
    }

    void use(String title) {
        if (layout.get().shows(title)) {
            prefer(title);
            inUse.set(title);
        }
    }

    /** Counts an analysis pane as the one that was used last. */
    void prefer(String title) {
        if (recent.remove(title)) {
            recent.add(0, title);
        }
    }

    void set(PaneLayout next) {
        layout.set(next);
        if (!next.shows(inUse.get())) {
            inUse.set(next.centre().titles().get(0));
        }
    }

    /** Changes the layout, and has a pane be the one in use if it is then on screen. */
    void edit(String title, UnaryOperator<PaneLayout> change) {
        set(change.apply(layout.get()));
        use(title);
    }

    /** The analysis pane that the simple arrangements show: the last used of the centre's, or else of those not open. */
    String analysis() {
        PaneLayout now = layout.get();
        return lastUsed(now.centre()::has)
                .or(() -> lastUsed(now.docked()::has))
                .or(() -> lastUsed(title -> !now.tree().has(title)))
                .orElse(recent.get(0));
    }

    /** Brings a pane on screen, in place of the last used one of its job or else of any, and adds it if there is none. */
    void show(String title) {
        if (layout.get().shows(title)) {
            use(title);
            return;
        }
        boolean enlarged = layout.get().filling().filter(recent::contains).isPresent();
        PaneLayout now = enlarged ? layout.get() : layout.get().unfilled();
        if (now.docked().has(title)) {
            edit(title, old -> enlarged && recent.contains(title) ? old.filledBy(title) : old.unfilled());
            return;
        }
        set(now);
        lastUsed(each -> now.centre().has(each)
                        && kind(each).place() == kind(title).place())
                .or(() -> lastUsed(now.centre()::has))
                .ifPresentOrElse(
                        old -> replace(old, title),
                        () -> edit(title, old -> withRoom(old.placing(title, Direction.UNDER, PaneLayout.TRACES))));
    }

    /** Shows a pane in the place of another. */
    void replace(String old, String title) {
        edit(title, now -> {
            if (now.filling().equals(Optional.of(old)) && now.docked().has(title)) {
                // The layout that is hidden comes back as it was.
                return now.filledBy(title);
            }
            PaneLayout next = now.replacing(old, title);
            return kind(old).tall() && share(now, old) == TRACES_SHARE_OVER_TALL
                    ? next.withShare(PaneLayout.TRACES, title, shareBeforeTall)
                    : kind(title).tall() ? withRoom(next) : next;
        });
    }

    /** Shows the last used pane of a job, of those that are not open elsewhere, in the place of another. */
    void replace(String old, Job job) {
        Predicate<String> ofJob = title -> kinds(job).contains(kind(title));
        lastUsed(ofJob.and(title -> title.equals(old) || !layout.get().shows(title)))
                .or(() -> lastUsed(ofJob))
                .ifPresent(title -> replace(old, title));
    }

    /** Takes one of the simple arrangements. Asking again for a pane that fills the centre brings back the others. */
    void arrange(Arrangement arrangement) {
        PaneLayout now = layout.get();
        PaneLayout next = now.arranged(arrangement, analysis());
        set(next.equals(now) ? now.unfilled() : next.tree().equals(now.tree()) ? next : withRoom(next));
    }

    /** Has a pane fill the centre, or give it back. */
    void toggleFilling(String title) {
        edit(title, now -> now.filling().equals(Optional.of(title)) ? now.unfilled() : now.filledBy(title));
    }

    /** Has the traces give way to a tall pane right under them. */
    private PaneLayout withRoom(PaneLayout next) {
        Optional<String> tall = lastUsed(title -> kind(title).tall() && share(next, title) > TRACES_SHARE_OVER_TALL);
        tall.ifPresent(title -> shareBeforeTall = share(next, title));
        return tall.map(title -> next.withShare(PaneLayout.TRACES, title, TRACES_SHARE_OVER_TALL))
                .orElse(next);
    }

    /** The share of the traces in the split that has only them and a pane under them, or 0. */
    private static double share(PaneLayout layout, String title) {
        return layout.docked().splits().stream()
                .filter(split -> split.direction() == Direction.UNDER
                        && split.titles().equals(List.of(PaneLayout.TRACES, title)))
                .mapToDouble(Split::share)
                .findFirst()
                .orElse(0);
    }

    private Optional<String> lastUsed(Predicate<String> wanted) {
        return recent.stream().filter(wanted).findFirst();
    }
}
