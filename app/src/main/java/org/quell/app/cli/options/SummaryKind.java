package org.quell.app.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quell.app.measurement.TypeSpans;
import org.quell.history.internal.Stage;
import org.quell.noise.NoiseTypes;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Span;
import org.quell.statistics.internal.Glitches;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A kind that can measure noise types in place of the window, and leave glitches out. */
public abstract class SummaryKind extends AnalyseKind {
    @Option(
            names = "--type",
            paramLabel = "NAME",
            description =
                    "Measure the accepted spans and the channels of a project's noise type, or else of one that is found."
                            + " Repeat it to pool several; psd gives a curve for each.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private GlitchOption glitches = new GlitchOption();

    public SummaryKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    final void checkWords() {
        glitches.omits();
    }

    @Override
    final Waveforms.Result narrowed(Waveforms.Result whole) {
        Optional<TypeSpans> types = names.isEmpty() ? Optional.empty() : Optional.of(types(whole));
        Glitches omitted = glitches.omitted(whole, terminal);
        Waveforms.Result result = whole.over(
                whole.stages().stream()
                        .map(stage -> stage.without(omitted, whole.lastStage()))
                        .toList(),
                types);
        Waveforms.Result measured =
                types.map(spans -> onChannels(result, spans)).orElse(result);
        String note =
                omitted.describe(whole.last(), whole.lastStage().key(), ids(measured.last()), measured.measured());
        if (!note.isEmpty()) {
            terminal.warn(List.of("--glitches omit: " + note + "."));
        }
        return measured;
    }

    /** Refuses a type whose spans are all shorter than a segment or a window, and warns of any that are. */
    public final void requireSpans(Waveforms.Result result, double seconds, String what) {
        result.types().ifPresent(types -> {
            types.requireSpanOf(seconds, what, result.last().sampling());
            String unused = types.unused(seconds, result.last().sampling());
            if (!unused.isEmpty()) {
                terminal.warn(List.of("--type: " + unused + "."));
            }
        });
    }

    public static List<ChannelId> ids(Recording recording) {
        return recording.layout().channels().stream().map(Channel::id).toList();
    }

    private TypeSpans types(Waveforms.Result result) {
        NoiseTypes known = NamedTypes.known(result, terminal);
        return TypeSpans.ofAll(
                names.stream()
                        .map(name -> NamedTypes.named(known, name))
                        .distinct()
                        .toList(),
                result.last().layout(),
                result.span());
    }

    private static Waveforms.Result onChannels(Waveforms.Result result, TypeSpans types) {
        List<ChannelId> all = ids(result.last());
        for (TypeSpans one : types.each()) {
            if (one.channelsAmong(all).isEmpty()) {
                throw new DataException("None of the channels of " + one.names() + " is here.");
            }
        }
        List<ChannelId> own = types.channelsAmong(all);
        List<Stage> stages = new ArrayList<>(result.stages());
        stages.set(stages.size() - 1, result.lastStage().view(own, Subset.of(result.last(), own)));
        return result.over(List.copyOf(stages), result.types());
    }

    /** Some of a recording's channels. */
    private record Subset(Recording input, List<Integer> indices, Layout layout) implements Recording {
        static Subset of(Recording input, List<ChannelId> ids) {
            Layout all = input.layout();
            List<Integer> indices = ids.stream().map(all::indexOf).toList();
            return new Subset(
                    input,
                    indices,
                    new Layout(indices.stream().map(all.channels()::get).toList(), all.sampling(), all.length()));
        }

        @Override
        public List<Span> coverage(int channel) {
            return input.coverage(indices.get(channel));
        }

        @Override
        public Block read(int[] channels, Span span) {
            return input.read(Arrays.stream(channels).map(indices::get).toArray(), span);
        }
    }
}
