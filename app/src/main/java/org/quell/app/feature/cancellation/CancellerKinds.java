package org.quell.app.feature.cancellation;

import java.util.List;
import java.util.stream.IntStream;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.SettingValues;
import org.quell.cancellation.internal.Adaptation;
import org.quell.cancellation.internal.Cancelled;
import org.quell.history.internal.Stage;
import org.quell.internal.files.Csv;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;

/** {@code quell analyse learning} and {@code quell analyse filter}. */
public final class CancellerKinds {
    private CancellerKinds() {}

    /** What each cancel step removes over time, as a table. */
    @Command(description = "The decibels that each cancel step removes from the channels that it cleans, against time.")
    public static final class Learning extends AnalyseKind implements AnalyseKind.Table {
        public Learning(Terminal terminal) {
            super(terminal);
        }

        @Override
        public List<Figure> figures(Waveforms.Result result, Page page) {
            return List.of(new LearningMeasurement()
                    .picture(curves(result), SettingValues.DEFAULTS)
                    .figure());
        }

        @Override
        public Csv table(Waveforms.Result result) {
            Csv table = new Csv().row(List.of("step", "time_s", "removed_db"));
            curves(result).byRow().forEach((number, curve) -> {
                for (int k = 0; k < curve.seconds().size(); k++) {
                    table.row(List.of(
                            number, curve.seconds().get(k), curve.decibels().get(k)));
                }
            });
            return table;
        }

        private LearningMeasurement.Curves curves(Waveforms.Result result) {
            List<String> names = IntStream.range(0, result.stages().size())
                    .mapToObj(row -> "Step " + row)
                    .toList();
            return new LearningMeasurement().measure(scope(result), names, result.work(terminal));
        }
    }

    /** The filter of the last cancel step, as a table. */
    @Command(description = "The last cancel step's gain from each reference to each channel, at the window's middle.")
    public static final class Filter extends AnalyseKind implements AnalyseKind.Table {
        public Filter(Terminal terminal) {
            super(terminal);
        }

        @Override
        public List<Figure> figures(Waveforms.Result result, Page page) {
            return List.of(new FilterMeasurement()
                    .measure(scope(result), false, result.work(terminal))
                    .ofFirst(ChannelId::toString));
        }

        @Override
        public Csv table(Waveforms.Result result) {
            FilterMeasurement.Filters filters =
                    new FilterMeasurement().measure(scope(result), true, result.work(terminal));
            Csv table = new Csv().row(List.of("channel", "reference", "frequency_hz", "gain"));
            filters.byChannel().forEach((id, responses) -> {
                for (Adaptation.Response response : responses) {
                    int bins = response.gains().size();
                    for (int bin = 0; bin < bins; bin++) {
                        table.row(List.of(
                                id,
                                response.name(),
                                filters.nyquistHz() * bin / (bins - 1),
                                response.gains().get(bin)));
                    }
                }
            });
            return table;
        }
    }

    /** Every channel that any step had, since a later step may have dropped those that a canceller cleaned. */
    private static Scope scope(Waveforms.Result result) {
        if (Cancelled.among(result.stages().stream().map(Stage::recording).toList())
                .isEmpty()) {
            throw new UsageException("This kind needs a cancel step, such as --step 'cancel references=XX.PUMP.*.*'.");
        }
        Scope last = result.scope();
        return new Scope(
                last.snapshot(), last.comparison(), ChannelLists.ofAnyStage(last.snapshot()), last.span(), true);
    }
}
