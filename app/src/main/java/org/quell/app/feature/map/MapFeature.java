package org.quell.app.feature.map;

import java.util.List;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.SummaryBar;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.report.ChapterKind;

/** The stations, coloured by level. */
public final class MapFeature implements Feature {
    @Override
    public String title() {
        return "Map";
    }

    @Override
    public Topic topic() {
        return Topic.CHANNELS;
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                FigureKind.of("map", "The stations, coloured by level", new MapMeasurement(false))
                        .summarising(),
                FigureKind.of("map-depth", "The stations from the side", new MapMeasurement(true))
                        .summarising());
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(
                PaneKind.of(
                        this,
                        PaneKind.Place.SIDE,
                        "The stations, coloured by level",
                        (window, onScreen) -> Widgets.titled(
                                "Map",
                                Exportable.pane(
                                        "Station map",
                                        new MapPane(
                                                        window.session(),
                                                        window.theme().view("Station map"),
                                                        window.files())
                                                .node()))),
                PaneKind.of(
                        this,
                        PaneKind.Place.INSPECT,
                        "The stations, coloured by level",
                        (window, onScreen) -> SummaryBar.under(
                                new MapPane(window.session(), window.theme().view("Large station map"), window.files())
                                        .node(),
                                window.session())));
    }

    @Override
    public List<ChapterKind> chapters() {
        return List.of(new ChapterKind(20, "Map", 1, MapChapter::write).summarising());
    }
}
