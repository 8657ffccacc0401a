package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.quell.cancellation.internal.suggest.Suggestion;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** The reduction by frequency that a chain of references allows. */
public final class ReductionFigure {
    private static final double LEAST_SPAN_DB = 10;

    private ReductionFigure() {}

    /** The first link alone, and the whole chain. More curves would hide one another. */
    public static Panel of(Suggestion suggestion) {
        List<Layer> layers = new ArrayList<>();
        List<Suggestion.Link> chain = suggestion.chain();
        for (int k = 0; k < chain.size(); k++) {
            Suggestion.Link link = chain.get(k);
            if (k > 0 && k < chain.size() - 1) {
                continue;
            }
            int bins = link.byBinDb().size();
            layers.add(new Layer.Line(
                    (k == 0 ? "Step 1: " : "Steps 1–" + (k + 1) + ": ")
                            + String.format(Locale.ROOT, "%.1f dB", link.removedDb()),
                    Series.of(bins, suggestion::frequencyHz),
                    Series.of(bins, link.byBinDb()::get),
                    k == chain.size() - 1 ? Ink.AFTER : Ink.ofKind(k + 1)));
        }
        if (chain.isEmpty()) {
            layers.add(new Layer.Note("No channel is worth a step"));
        }
        double top = chain.stream().flatMap(link -> link.byBinDb().stream()).reduce(LEAST_SPAN_DB, Math::max);
        return new Panel(
                "Reduction allowed by coherence",
                Axis.linear("Frequency", "Hz", 0, suggestion.nyquistHz()),
                Axis.linear("Reduction", "dB", 0, 1.1 * top),
                layers);
    }
}
