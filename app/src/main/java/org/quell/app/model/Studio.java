package org.quell.app.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.quell.app.task.Computed;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.history.internal.Project;
import org.quell.recording.ChannelId;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.synthetic.internal.site.Demo;
import org.quell.synthetic.internal.site.DemoSite;
import org.quell.viewer.internal.print.Page;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/**
 * The window's models with no window, which make any {@link FigureKind} on the calling thread. It computes only what a
 * figure needs, and neither reads nor writes the user's settings and autosaves. It is for one thread.
 */
public final class Studio {
    /** Parts of the view that a kind or a method here sets, or that no figure shows. */
    private static final Set<String> NOT_SETTINGS = Set.of(
            "windowSeconds",
            "selectionSeconds",
            "filter",
            "hiddenChannels",
            "selectedChannels",
            "comparison",
            "hintsDismissed",
            "omitGlitches",
            "recommendBy",
            "spectrumView",
            "statisticsTable",
            "tricoherence",
            "cancellerShowing",
            "picksView",
            "modelView");

    private static final int MOST_SPECTROGRAMS = 8;

    private final Desk desk;
    private final Progress progress;
    private final Panes panes;
    private Optional<Interval> shown = Optional.empty();

    /** A pane's setting, with its value now and what it takes. */
    public record Option(String name, String value, String takes) {}

    private Studio(Cache cache, Progress progress, Warnings warnings) {
        this.progress = progress;
        desk = new Desk(Tasks.onDemand(progress), StepCatalog.installed(), cache, Settings.unsaved());
        panes = new Panes(desk, warnings, MOST_SPECTROGRAMS);
    }

    /** Shows all of a project, after its last step. Fits that {@code cache} holds are not made again. */
    public static Studio open(Project project, Cache cache, Progress progress, Warnings warnings) {
        Studio studio = new Studio(cache, progress, warnings);
        studio.desk.workspace().open((pipeline, part) -> project, () -> {}, Failure::raise);
        studio.desk.viewport().showAll();
        studio.omitGlitches(false);
        studio.desk.channels().setTracks(Integer.MAX_VALUE);
        return studio;
    }

    /** The settings that {@link #set} takes, with their defaults. */
    public static List<Option> options() {
        Studio studio = open(
                Project.of(Demo.SURFACE_CROSS.site(DemoSite.DEFAULT_SEED)),
                Cache.withBudget(0),
                Progress.NONE,
                new Warnings());
        Remembered kept = studio.desk.remembered();
        return studio.names().stream()
                .map(name -> new Option(
                        name,
                        Map.of("row", "the last", "tracks", "all").getOrDefault(name, kept.text(name)),
                        kept.takes(name)))
                .toList();
    }

    /** The models, for what has no method here. Their results come from {@link Computed#await}. */
    public Desk desk() {
        return desk;
    }

    public Snapshot snapshot() {
        return desk.workspace().applied().get().orElseThrow();
    }

    /** Takes the view that a project was saved with. */
    public void restore(ObjectNode layout) {
        desk.remembered().restore(layout);
    }

    /** Draws and measures a span alone. */
    public void show(Interval span) {
        desk.viewport().show(span);
        desk.viewport().select(span);
        shown = Optional.of(span);
    }

    /** Hides all other channels. */
    public void showOnly(ChannelPattern pattern) {
        Set<ChannelId> ids = matching(pattern);
        desk.channels().showAll();
        desk.channels()
                .setHidden(
                        desk.channels().listed().get().stream()
                                .filter(id -> !ids.contains(id))
                                .toList(),
                        true);
    }

    /** Selects channels, as clicks on them would. */
    public void select(ChannelPattern pattern) {
        desk.channels().selected().set(matching(pattern));
    }

    /** Selects noise types, which are then measured within the span that is shown. Picks are of the first. */
    public void selectTypes(List<String> names) {
        panes.selectTypes(names);
        Layout layout = snapshot().source();
        desk.summaryOptions()
                .measureTypesWithin(shown.map(span -> new Span(
                                layout.sampling().samples(span.fromSeconds()),
                                layout.sampling().samples(span.toSeconds())))
                        .orElse(layout.span()));
    }

    /** Whether summaries leave glitches out. Unlike the window's, they do not at first. */
    public void omitGlitches(boolean omit) {
        desk.summaryOptions().omitsGlitches().set(omit);
    }

    public void compare(Comparison comparison) {
        desk.traces().comparison().set(comparison);
    }

    /**
     * Changes one of the {@link #options}.
     *
     * @throws IllegalArgumentException if there is none of that name, or the value does not fit
     */
    public void set(String name, String value) {
        if (!names().contains(name)) {
            throw new IllegalArgumentException("there is no setting '" + name + "'; 'quell figure --list' lists them");
        }
        desk.remembered().type(name, value);
        if (name.startsWith("model")) {
            panes.fitAfresh();
        }
    }

    /**
     * A figure as things stand.
     *
     * @throws DataException with the pane's own words, if there is nothing to draw
     */
    public Printable printable(FigureKind kind) {
        return panes.printable(kind);
    }

    /** As {@link #printable}, drawn for a page. */
    public Picture picture(FigureKind kind, Page page) {
        desk.traces().columns().set(page.dotsAcross());
        Picture picture = printable(kind).picture(page, progress);
        // A page cannot be clicked.
        return new Picture.Plain(picture.figure(), picture.caption().replaceFirst("\\. (A click|Click) .*", ""));
    }

    private List<String> names() {
        return desk.remembered().names().stream()
                .filter(name -> !NOT_SETTINGS.contains(name))
                .toList();
    }

    private Set<ChannelId> matching(ChannelPattern pattern) {
        Layout layout = snapshot().after().recording().layout();
        int[] found = pattern.select(layout.channels());
        if (found.length == 0) {
            throw new IllegalArgumentException(
                    "'" + pattern + "' matches no channel; write NET.STA.LOC.CHA, such as " + layout.id(0));
        }
        return Arrays.stream(found).mapToObj(layout::id).collect(Collectors.toUnmodifiableSet());
    }
}
