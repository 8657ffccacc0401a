package org.quell.app.feature.energy;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.controls.SummaryBar;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;

/** Each channel's energy before and after. */
public final class EnergyFeature implements Feature {
    @Override
    public String title() {
        return "Energy";
    }

    @Override
    public Topic topic() {
        return new Topic("window#measurements");
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(FigureKind.of("energy", "Table: each channel's energy before and after", new EnergyMeasurement())
                .summarising());
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.CLEAN,
                "Each channel's energy before and after",
                (window, onScreen) -> SummaryBar.under(new EnergyTable(window.session()).node(), window.session())));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of("energy", new EnergyKind(terminal));
    }
}
