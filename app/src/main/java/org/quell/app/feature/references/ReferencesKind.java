package org.quell.app.feature.references;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SegmentOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.TextColumns;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.cancellation.internal.suggest.Suggester;
import org.quell.cancellation.internal.suggest.Suggestion;
import org.quell.internal.files.Csv;
import org.quell.recording.ChannelId;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.Spectra;
import org.quell.step.StepType;
import org.quell.step.internal.ChannelChoice;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.ReductionFigure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell analyse references}. */
@Command(
        description =
                "Ranks the other channels as references for some targets, and prints a recipe that uses the best.")
public final class ReferencesKind extends AnalyseKind implements AnalyseKind.Table {
    private static final int LISTED = 20;

    @Option(
            names = "--target",
            paramLabel = "IDS",
            description = "The channels to clean. Default: all but those marked as references.")
    private @Nullable String target;

    @Option(names = "--joint", description = "Propose one rls step in place of a chain of nlms steps.")
    private boolean joint;

    @Option(
            names = "--ranking",
            description = "Print the ranking as a table, in place of the recipe. It is what -o writes.")
    private boolean ranking;

    @Option(
            names = "--by-frequency",
            description = "Print or write the reduction that the multiple coherence allows after each step.")
    private boolean byFrequency;

    @Mixin
    private SegmentOption segment;

    public ReferencesKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        if (ranking && byFrequency) {
            throw new UsageException("Give --ranking or --by-frequency, not both.");
        }
        int count = targets(layout).size();
        if (count == 0) {
            throw new UsageException("--target: matches no channel; write NET.STA.LOC.CHA, such as " + layout.id(0));
        }
        if (count == layout.channelCount()) {
            throw new UsageException("--target: name the channels to clean, such as " + layout.id(0)
                    + ", and leave others to rank as their references.");
        }
        segment.check(layout, span, Spectra.SHORTEST_SAMPLES, (Suggester.FEWEST_SEGMENTS + 1) / 2.0);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Suggestion suggestion = suggest(result);
        Csv table = new Csv();
        if (byFrequency) {
            table.row(List.of("step", "references", "frequency_hz", "reduction_db"));
            for (int k = 0; k < suggestion.chain().size(); k++) {
                Suggestion.Link link = suggestion.chain().get(k);
                for (int bin = 0; bin < link.byBinDb().size(); bin++) {
                    table.row(List.of(
                            k + 1,
                            ChannelChoice.exactly(link.references()),
                            suggestion.frequencyHz(bin),
                            link.byBinDb().get(bin)));
                }
            }
            return table;
        }
        return ReferencesMeasurement.columns(suggestion::place, ChannelId::toString)
                .csv(suggestion.ranking());
    }

    @Override
    public String text(Waveforms.Result result) {
        if (ranking || byFrequency) {
            return table(result).toString();
        }
        Suggestion suggestion = suggest(result);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("channel", "coherence", "at Hz", "caution")));
        suggestion.ranking().stream()
                .limit(LISTED)
                .forEach(one -> rows.add(List.of(
                        one.id().toString(),
                        number("%.3f", one.coherence()),
                        number("%.1f", one.peakHz()),
                        one.risk().label())));
        List<String> notes = new ArrayList<>(TextColumns.align(rows, "").lines().toList());
        if (suggestion.ranking().size() > LISTED) {
            notes.add("and " + (suggestion.ranking().size() - LISTED) + " more, which --ranking lists");
        }
        for (Suggestion.Link link : suggestion.chain()) {
            notes.add((link.equals(suggestion.chain().get(0)) ? "With " : "and ")
                    + ChannelChoice.exactly(link.references()) + ", the coherence allows "
                    + number("%.1f", link.removedDb()) + " dB.");
        }
        if (suggestion.chain().isEmpty()) {
            notes.add("No channel is worth a step.");
        }
        suggestion.warnings().forEach(warning -> notes.add("Warning: " + warning));
        return result.recipe()
                + notes.stream().map(note -> "# " + note.stripTrailing() + "\n").collect(Collectors.joining())
                + suggestion.steps(joint ? Suggestion.Form.JOINT : Suggestion.Form.CHAIN).stream()
                        .map(step -> StepType.of(step).line(step) + "\n")
                        .collect(Collectors.joining());
    }

    @Override
    public List<Figure> figures(Waveforms.Result result, Page page) {
        return ranking ? super.figures(result, page) : List.of(Figure.of(ReductionFigure.of(suggest(result))));
    }

    private static String number(String format, double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
    }

    private List<ChannelId> targets(Layout layout) {
        try {
            return Arrays.stream(
                            target == null
                                    ? layout.groundChannels()
                                    : ChannelPattern.parse(target).select(layout.channels()))
                    .mapToObj(layout::id)
                    .toList();
        } catch (IllegalArgumentException refusal) {
            throw new UsageException("--target: " + refusal.getMessage(), refusal);
        }
    }

    private Suggestion suggest(Waveforms.Result result) {
        Suggestion suggestion = new ReferencesMeasurement()
                .measure(
                        result.scope(),
                        new ReferencesMeasurement.Asked(targets(result.last().layout()), segment.given()),
                        result.work(terminal))
                .suggestion();
        if (suggestion.measured().size() < suggestion.targets().size()) {
            result.warnings()
                    .add("The figures are of " + suggestion.measured().size() + " of the "
                            + suggestion.targets().size() + " targets.");
        }
        return suggestion;
    }
}
