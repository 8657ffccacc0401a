package org.quell.app.feature.noisetypes;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.PaneKind;
import org.quell.app.extension.WindowContext;
import org.quell.app.manual.Topic;
import org.quell.app.report.ChapterKind;

/** Finding, listing and correcting the noise types. */
public final class NoiseTypesFeature implements Feature {
    @Override
    public String title() {
        return "Noise types";
    }

    @Override
    public Topic topic() {
        return Topic.NOISE_TYPES;
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.SIDE,
                "The kinds of noise in the recording",
                (window, onScreen) -> new TypeList(window).node()));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of("types", new TypesKind(terminal));
    }

    @Override
    public List<ChapterKind> chapters() {
        return List.of(new ChapterKind(30, "Noise types", 4, TypesChapter::write));
    }

    @Override
    public void install(WindowContext window) {
        TypeList.actions(window.session(), window.dialogs())
                .forEach(group -> window.addToMenu(MenuName.NOISE_TYPES, group));
    }
}
