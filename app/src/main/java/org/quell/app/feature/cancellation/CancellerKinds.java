package org.quell.app.feature.cancellation;

import java.util.List;
import java.util.NavigableMap;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.cancellation.internal.Adaptation;
import org.quell.cancellation.internal.Cancelled;
import org.quell.cancellation.internal.LearningCurve;
import org.quell.history.internal.Stage;
import org.quell.internal.files.Csv;
import org.quell.statistics.internal.Excerpts;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.CancellerFigure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;

/** {@code quell analyse learning} and {@code quell analyse filter}. */
public final class CancellerKinds {
    private CancellerKinds() {}

    @Command(description = "The decibels that each cancel step removes from the channels that it cleans, against time.")
    public static final class Learning extends AnalyseKind implements AnalyseKind.Table {
        public Learning(Terminal terminal) {
            super(terminal);
        }

        @Override
        public List<Figure> figures(Waveforms.Result result, Page page) {
            List<LearningCurve> curves = steps(result).entrySet().stream()
                    .flatMap(
                            step -> LearningCurve.of(
                                    "Step " + step.getKey(), step.getValue(), id -> true, result.window(), terminal)
                                    .stream())
                    .toList();
            return List.of(Figure.of(CancellerFigure.learning(curves, result.time(), List.of())));
        }

        @Override
        public Csv table(Waveforms.Result result) {
            Csv table = new Csv().row(List.of("step", "time_s", "removed_db"));
            steps(result).forEach((number, step) -> {
                LearningCurve curve = LearningCurve.of("", step, id -> true, result.window(), terminal)
                        .orElseThrow();
                for (int k = 0; k < curve.seconds().size(); k++) {
                    table.row(List.of(
                            number, curve.seconds().get(k), curve.decibels().get(k)));
                }
            });
            return table;
        }
    }

    @Command(description = "The last cancel step's gain from each reference to each channel, at the window's middle.")
    public static final class Filter extends AnalyseKind implements AnalyseKind.Table {
        public Filter(Terminal terminal) {
            super(terminal);
        }

        @Override
        public List<Figure> figures(Waveforms.Result result, Page page) {
            Cancelled step = steps(result).lastEntry().getValue();
            int channel = step.cleaned(id -> true)[0];
            long middle = step.sampling().samples(result.time().value(0.5));
            return List.of(Figure.of(CancellerFigure.response(
                    "Filter of " + step.layout().id(channel),
                    step.responses(channel, middle),
                    step.sampling().nyquistHz())));
        }

        @Override
        public Csv table(Waveforms.Result result) {
            Cancelled step = steps(result).lastEntry().getValue();
            Excerpts window = result.window();
            long middle = step.sampling().samples((window.fromSeconds() + window.toSeconds()) / 2);
            Csv table = new Csv().row(List.of("channel", "reference", "frequency_hz", "gain"));
            for (int channel : step.cleaned(id -> true)) {
                for (Adaptation.Response response : step.responses(channel, middle)) {
                    int bins = response.gains().size();
                    for (int bin = 0; bin < bins; bin++) {
                        table.row(List.of(
                                step.layout().id(channel),
                                response.name(),
                                step.sampling().nyquistHz() * bin / (bins - 1),
                                response.gains().get(bin)));
                    }
                }
            }
            return table;
        }
    }

    private static NavigableMap<Integer, Cancelled> steps(Waveforms.Result result) {
        NavigableMap<Integer, Cancelled> steps =
                Cancelled.among(result.stages().stream().map(Stage::recording).toList());
        if (steps.isEmpty()) {
            throw new UsageException("This kind needs a cancel step, such as --step 'cancel references=XX.PUMP.*.*'.");
        }
        return steps;
    }
}
