package org.quell.app.feature.channels;

import java.util.List;
import java.util.Map;
import org.quell.app.cli.options.Terminal;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.manual.Topic;
import org.quell.app.report.ChapterKind;

/** The list of channels, with their levels, faults and coverage. */
public final class ChannelsFeature implements Feature {
    @Override
    public String title() {
        return "Channels";
    }

    @Override
    public Topic topic() {
        return Topic.CHANNELS;
    }

    @Override
    public List<PaneKind> panes() {
        return List.of(PaneKind.of(
                this,
                PaneKind.Place.SIDE,
                "The channels, their levels and their faults",
                (window, onScreen) -> new ChannelList(window.session()).node()));
    }

    @Override
    public Map<String, Runnable> analyses(Terminal terminal) {
        return Map.of("flags", new FlagsKind(terminal));
    }

    @Override
    public List<ChapterKind> chapters() {
        return List.of(new ChapterKind(10, "Coverage and flagged channels", 2, CoverageChapter::write));
    }
}
