package org.quell.app.shell.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quell.app.extension.Arrangement;
import org.quell.app.measurement.Setting;
import org.quell.app.session.Remembered;
import org.quell.app.shell.layout.PaneTree.Split;

/**
 * Keeps the layout in the project. A project that has no "panes", or damaged ones, gets the simple arrangement that its
 * other three settings describe, which is all that earlier versions stored.
 */
final class StoredLayout {
    private final Arranger arranger;
    private Optional<PaneLayout> whole = Optional.empty();
    private Optional<Arrangement> arrangement = Optional.empty();
    private Optional<String> pane = Optional.empty();
    private Optional<Double> divider = Optional.empty();

    private StoredLayout(Arranger arranger) {
        this.arranger = arranger;
    }

    static void register(Remembered remembered, Arranger arranger) {
        StoredLayout stored = new StoredLayout(arranger);
        Supplier<PaneLayout> now = arranger.layout()::get;
        remembered.bind(
                Setting.choice("arrangement", List.of(Arrangement.values()), Arrangement.STACKED),
                () -> now.get().arrangement().orElse(Arrangement.STACKED),
                value -> stored.arrangement = Optional.of(value));
        remembered.bind(
                Setting.choice("pane", arranger.analyses(), arranger.analysis()),
                arranger::analysis,
                value -> stored.pane = Optional.of(value));
        remembered.bind(
                Setting.number("centreDivider", PaneLayout.TRACES_SHARE, position -> true),
                () -> now.get().docked() instanceof Split split ? split.share() : PaneLayout.TRACES_SHARE,
                value -> stored.divider = Optional.of(Math.max(0, Math.min(1, value))));
        remembered.bind(
                Setting.text("panes", ""),
                () -> LayoutText.write(now.get()),
                text -> stored.whole = LayoutText.read(text, arranger.titles()));
        // All at once, so that no pane starts to compute and no window opens for a layout that is only half read.
        remembered.whenRestored(stored::apply);
    }

    private void apply() {
        whole.or(this::simple).ifPresent(arranger::set);
        pane.filter(arranger.layout().get()::shows).ifPresent(arranger::prefer);
        whole = Optional.empty();
        arrangement = Optional.empty();
        pane = Optional.empty();
        divider = Optional.empty();
    }

    private Optional<PaneLayout> simple() {
        if (arrangement.isEmpty() && pane.isEmpty() && divider.isEmpty()) {
            return Optional.empty();
        }
        String title = pane.orElseGet(arranger::analysis);
        PaneLayout two = PaneLayout.of(arrangement.orElse(Arrangement.STACKED), title);
        return Optional.of(divider.map(share -> two.withShare(PaneLayout.TRACES, title, share))
                .orElse(two));
    }
}
