package org.quell.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.GlitchOption;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.extension.Feature;
import org.quell.app.feature.Features;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.app.measurement.Snapshot;
import org.quell.app.measurement.Summary;
import org.quell.app.measurement.TypeSpans;
import org.quell.app.measurement.ViewSettings;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.history.internal.Project;
import org.quell.noise.NoiseType;
import org.quell.noise.NoiseTypes;
import org.quell.recording.ChannelId;
import org.quell.recording.ChannelPattern;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.Glitches;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code quell figure} that stand for what an analyst would click in the window. */
final class ViewFlags {
    @Option(names = "--show", paramLabel = "IDS", description = "Draw only these channels, such as 'XX.S0?.*.*'.")
    private @Nullable String channels;

    @Option(
            names = "--select",
            paramLabel = "IDS",
            description = "Select these, as in the window: spectra and references are then of them alone.")
    private @Nullable String selected;

    @Option(
            names = "--type",
            paramLabel = "NAME",
            description =
                    "Select a noise type, or repeat it for several: spectra, levels, verdicts and bicoherence are then over"
                            + " their spans, and modelNoise=selected-types fits them. Picks are of the first.")
    private List<String> types = new ArrayList<>();

    @Mixin
    private GlitchOption glitches = new GlitchOption();

    @Option(
            names = "--compare",
            paramLabel = "SIDE",
            description = "before, after (the default), side-by-side or removed.")
    private @Nullable String compare;

    @Option(names = "--as-saved", description = "Start from the view and the settings that the project was saved with.")
    private boolean asSaved;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A pane's setting. Repeat it for several.")
    private List<String> settings = new ArrayList<>();

    /** Refuses an unknown word, before any file is opened. */
    void checkWords() {
        glitches.omits();
        comparison();
    }

    /**
     * The view of a project after its last step, with all channels and all of the time unless the options say otherwise.
     *
     * @param window the span of {@code --window}, if that is given
     */
    ViewState view(Project project, Waveforms.Result result, Optional<Interval> window, Work work) {
        Snapshot last = new Snapshot(project, result.stages(), project.history().size(), OptionalInt.empty(), false);
        SettingValues values = values(last, result.view());
        Snapshot snapshot = withTypes(atRows(last, values), work);
        if (comparison().filter(side -> side != Comparison.AFTER).isPresent() && !snapshot.compares()) {
            throw new UsageException("--compare: there is no step to be before or after. Add one with --step.");
        }
        List<NoiseType> chosen = types.stream()
                .map(name -> named(snapshot.project().types(), name))
                .distinct()
                .toList();
        Layout layout = snapshot.source();
        Interval whole = new Interval(0, layout.durationSeconds());
        Summary summary = new Summary(
                Optional.of(TypeSpans.of(chosen, layout, samples(window.orElse(whole), layout)))
                        .filter(spans -> !spans.members().isEmpty()),
                glitches.omits().orElse(values.get(ViewSettings.OMIT_GLITCHES))
                        ? GlitchOption.find(result, work.progress())
                        : Glitches.NONE);
        return new ViewState(
                snapshot,
                comparison().orElse(values.get(ViewSettings.COMPARISON)),
                inView(snapshot, values),
                window.or(() -> ViewSettings.interval(values.get(ViewSettings.WINDOW)))
                        .orElse(whole),
                window.or(() -> ViewSettings.interval(values.get(ViewSettings.SELECTION))),
                chosen,
                summary,
                values,
                Features.gather(Feature::traceOverlays));
    }

    /** Refuses a named type that has no span to measure. */
    static void requireSpans(ViewState view, Optional<Interval> window) {
        Layout layout = view.snapshot().source();
        TypeSpans.ofAll(
                view.selectedTypes(),
                layout,
                window.map(span -> samples(span, layout)).orElse(layout.span()));
    }

    private static Span samples(Interval span, Layout layout) {
        return new Span(
                layout.sampling().samples(span.fromSeconds()), layout.sampling().samples(span.toSeconds()));
    }

    private SettingValues values(Snapshot snapshot, ObjectNode saved) {
        // Unlike the window, a command keeps glitches unless it is told otherwise.
        SettingValues values = SettingValues.DEFAULTS.with(ViewSettings.OMIT_GLITCHES, false);
        if (asSaved && saved.isEmpty()) {
            throw new UsageException("--as-saved: needs a project that was saved from the window");
        }
        for (Setting<?> setting : asSaved ? Features.settings() : List.<Setting<?>>of()) {
            values = values.withStored(setting, saved, snapshot);
        }
        for (String text : settings) {
            SettingValues before = values;
            values = UsageException.reading("--set", () -> set(before, text, snapshot));
        }
        return values;
    }

    private static SettingValues set(SettingValues values, String text, Snapshot snapshot) {
        String[] halves = text.split("=", 2);
        if (halves.length < 2) {
            throw new IllegalArgumentException("write NAME=VALUE, not '" + text + "'");
        }
        String key = halves[0].strip();
        return Features.settings().stream()
                .filter(setting -> setting.isOffered() && setting.key().equals(key))
                .findFirst()
                .map(setting -> values.withTyped(setting, halves[1], snapshot))
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no setting '" + key + "'; 'quell figure --list' lists them"));
    }

    private static Snapshot atRows(Snapshot last, SettingValues values) {
        int row = values.get(ViewSettings.ROW).intValue();
        int pinned = values.get(ViewSettings.PINNED_ROW).intValue();
        return last.withRow(row < 0 ? last.row() : row)
                .withPin(pinned < 0 ? OptionalInt.empty() : OptionalInt.of(pinned));
    }

    /** Finds the types, if some are named and the project has none. */
    private Snapshot withTypes(Snapshot snapshot, Work work) {
        return types.isEmpty() ? snapshot : snapshot.withSomeTypes(work);
    }

    private static NoiseType named(NoiseTypes known, String name) {
        return known.find(name)
                .orElseThrow(() -> new DataException("The noise types are: "
                        + known.list().stream().map(NoiseType::name).collect(Collectors.joining(", ")) + "."));
    }

    private ViewState.InView inView(Snapshot snapshot, SettingValues values) {
        Optional<Set<ChannelId>> only = matching("--show", channels, snapshot);
        List<ChannelId> listed = ChannelLists.listed(snapshot, only.isPresent() ? "" : values.get(ViewSettings.FILTER));
        Set<ChannelId> hidden = Set.copyOf(values.get(ViewSettings.HIDDEN_CHANNELS));
        List<ChannelId> shown = listed.stream()
                .filter(id -> only.map(ids -> ids.contains(id)).orElse(!hidden.contains(id)))
                .toList();
        Set<ChannelId> chosen =
                matching("--select", selected, snapshot).orElse(Set.copyOf(values.get(ViewSettings.SELECTED_CHANNELS)));
        return new ViewState.InView(
                shown,
                ChannelLists.onTracks(
                        shown,
                        values.get(ViewSettings.FIRST_TRACK).intValue(),
                        values.get(ViewSettings.TRACKS).intValue()),
                chosen,
                ChannelLists.measured(listed, shown, chosen, ChannelLists.references(snapshot)));
    }

    private static Optional<Set<ChannelId>> matching(String option, @Nullable String pattern, Snapshot snapshot) {
        Layout layout = snapshot.after().recording().layout();
        return Optional.ofNullable(pattern)
                .map(text -> UsageException.reading(option, () -> {
                    ChannelPattern parsed = ChannelPattern.parse(text);
                    int[] found = parsed.select(layout.channels());
                    if (found.length == 0) {
                        throw new IllegalArgumentException(
                                "'" + parsed + "' matches no channel; write NET.STA.LOC.CHA, such as " + layout.id(0));
                    }
                    return Arrays.stream(found).mapToObj(layout::id).collect(Collectors.toUnmodifiableSet());
                }));
    }

    private Optional<Comparison> comparison() {
        List<String> names = Arrays.stream(Comparison.values())
                .map(side -> side.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return Optional.ofNullable(compare)
                .map(text -> List.of(Comparison.values())
                        .get(names.indexOf(UsageException.choice("--compare", text, names))));
    }
}
