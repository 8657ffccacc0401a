package org.quell.app.feature.imaging;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;
import org.quell.app.measurement.FigureKind;
import org.quell.app.measurement.Setting;
import org.quell.app.search.SearchControls;
import org.quell.app.search.SearchSettings;
import org.quell.app.session.Session;

/** An event's diffraction image and location. */
public final class ImagingFeature implements Feature {
    @Override
    public String title() {
        return ImagePane.TITLE;
    }

    @Override
    public Topic topic() {
        return new Topic("imaging#the-pane");
    }

    @Override
    public List<Setting<?>> settings() {
        return new ImageMeasurement(false).choices();
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(FigureKind.of(
                "image",
                "Slices through the diffraction image, and its stack against origin time",
                ImageMeasurement::onPage));
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                        this,
                        PaneKind.Place.LOCATE,
                        "An event's diffraction image and location",
                        (window, onScreen) -> new ImagePane(
                                        window.session(),
                                        window.theme(),
                                        window.files(),
                                        onScreen,
                                        window.arrangement())
                                .node())
                .asTall());
    }

    @Override
    public Map<String, Runnable> commands(Terminal terminal) {
        return Map.of("locate", new LocateCommand(terminal));
    }

    @Override
    public void start(Session session) {
        SearchSettings.of(session);
        Imaging.of(session);
    }

    @Override
    public void install(WindowContext window) {
        window.addToMenu(
                MenuName.LOCATE,
                new SearchControls(window.session(), window.theme(), window.files()).actions(window.dialogs()));
        window.addToMenu(MenuName.LOCATE, ImagePane.actions(window.session(), window));
    }
}
