package org.quell.app.feature.traces;

import java.util.List;
import org.quell.app.controls.Action;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;

/** The waveforms, and the overview of the whole recording. */
public final class TracesFeature implements Feature {
    static final Topic ORDER = new Topic("traces#order");

    @Override
    public String title() {
        return "Traces";
    }

    @Override
    public Topic topic() {
        return Topic.TRACES;
    }

    @Override
    public List<Setting<?>> settings() {
        return TraceSettings.ALL;
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(
                FigureKind.of("traces", "Waveforms, as wiggles or as an image", TraceMeasurement::onPage),
                FigureKind.of(
                                "overview",
                                "The median and the loudest channel's level through the whole recording",
                                (view, page, work) -> OverviewPicture.of(view, work))
                        .inPane(OverviewStrip.TITLE));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this, PaneKind.Place.TRACES, "The waveforms", (window, onScreen) -> new TracesPane(window).node()));
    }

    @Override
    public void start(Session session) {
        Traces.of(session);
    }

    @Override
    public void install(WindowContext window) {
        Session session = window.session();
        TraceDisplay traces = TraceDisplay.of(session);

        TraceMenus menus = new TraceMenus(window);
        window.addToMenu(MenuName.TRACES, menus.order());
        window.addToMenu(MenuName.TRACES, menus.scales());
        window.addToMenu(
                MenuName.TRACES,
                List.of(
                        Action.toggle("Traces as an image", "i", traces.image()),
                        Action.toggle("Lanes of the noise types", "k", traces.lanes()),
                        Action.toggle("Gain per trace", "t", traces.perTrace()),
                        Action.toggle("Fit the scale to Before", "f", traces.scaleToBefore()),
                        Action.of("Raise the gain", ">", () -> traces.changeGain(1)),
                        Action.of("Lower the gain", "<", () -> traces.changeGain(-1)),
                        Action.of("Reset the gain", "0", () -> traces.gain().set(1.0)),
                        Action.of("More tracks", "+", () -> session.channels().changeTracks(1)),
                        Action.of("Fewer tracks", "-", () -> session.channels().changeTracks(-1))));
    }
}
