package org.quell.app.controls;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.quell.app.measurement.TypeSpans;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.results.SummaryOptions;

/** A line under a pane that chooses between the selected noise types and the span, and whether glitches count. */
public final class SummaryBar {
    private SummaryBar() {}

    /** A pane with the line, which shows only while there is a selected type or a glitch. */
    public static Node under(Node pane, Session session) {
        SummaryOptions options = SummaryOptions.of(session);
        SegmentedButton times = Widgets.segments(
                options.overTypes(),
                List.of(false, true),
                overTypes -> overTypes ? "Noise type" : "Visible window",
                overTypes -> overTypes
                        ? "Measure all the accepted spans of the selected noise types"
                        : "Measure the selected span or, without one, the visible window");
        times.getStyleClass().add("summary-times");
        ToggleButton span = times.getButtons().get(0);
        ToggleButton types = times.getButtons().get(1);
        // A type's name may be long, and may hold an underscore.
        types.setMinWidth(0);
        types.setMnemonicParsing(false);
        CheckBox glitches = Widgets.tick(
                "Leave out glitches",
                "Treat each glitch as a gap on its channel in spectra, levels, verdicts and statistics",
                options.omitsGlitches());
        ObservableValue<Boolean> typed = options.offered().map(Optional::isPresent);
        // The pane's own footnote shares the line, which leaves the plot that much more height.
        Optional<Node> footnote = Optional.ofNullable(pane.lookup("." + AnalysisPane.FOOTNOTE));
        HBox bar = Widgets.wrappingBar(
                Widgets.shownIf(Widgets.fixed("Measure"), typed),
                Widgets.shownIf(times, typed),
                footnote.orElseGet(Widgets::spacer),
                Widgets.shownIf(glitches, options.found().map(found -> !found.isEmpty())));
        bar.getStyleClass().add("summary-bar");
        Watch.all(
                () -> {
                    span.setText(session.viewport().selection().get().isPresent() ? "Selected span" : "Visible window");
                    options.offered().get().map(SummaryBar::label).ifPresent(types::setText);
                },
                session.viewport().selection(),
                options.offered());
        VBox box = new VBox(
                Widgets.growing(pane),
                footnote.isPresent()
                        ? bar
                        : Widgets.shownIf(bar, times.visibleProperty().or(glitches.visibleProperty())));
        box.setMinSize(0, 0);
        return box;
    }

    private static String label(TypeSpans spans) {
        return "All spans of "
                + (spans.members().size() == 1 ? spans.names() : spans.members().size() + " types");
    }
}
