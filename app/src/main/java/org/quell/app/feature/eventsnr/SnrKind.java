package org.quell.app.feature.eventsnr;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.injection.internal.SnrComparison;
import org.quell.injection.internal.SnrPlan;
import org.quell.internal.files.Csv;
import org.quell.modelling.Method;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Station;
import org.quell.recording.TimeRange;
import org.quell.step.ParameterException;
import org.quell.synthetic.internal.Snr;
import org.quell.synthetic.internal.StationSnr;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.SnrFigure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse snr}. */
@Command(
        description =
                "The array's and each station's SNR for the last inject step's event, in recorded and modelled noise.")
final class SnrKind extends AnalyseKind implements AnalyseKind.Table {
    @Option(
            names = "--definition",
            paramLabel = "rms|peak|db",
            description = "Which SNR to report. Default: the step's own.")
    private @Nullable String definition;

    @Option(names = "--seed", paramLabel = "N", description = "Which draw of the modelled noises. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--models",
            paramLabel = "NAMES",
            description = "The modelled noises, comma-separated, or all for icova,cova,conv,wgn. Default: icova,wgn.")
    private String models = "icova,wgn";

    @Option(
            names = "--events",
            paramLabel = "N",
            description =
                    "Repeat the event at this many times in --window, at one amplitude in all noises, and give medians. Default: 1.")
    private int events = 1;

    @Option(
            names = "--held-out",
            description = "With --events: fit the models to the first half, and put the events in the second.")
    private boolean heldOut;

    @Option(
            names = "--errors",
            description = "In place of the stations, give each model's error against the recorded noise's SNRs.")
    private boolean errors;

    private Optional<TimeRange> range = Optional.empty();

    SnrKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        chosen();
        Sampling sampling = layout.sampling();
        range = Optional.of(span)
                .filter(part -> !part.equals(layout.span()))
                .map(part -> TimeRange.ofSeconds(sampling.seconds(part.from()), sampling.seconds(part.to())));
        plan();
    }

    @Override
    public List<Figure> figures(Waveforms.Result result, Page page) {
        if (errors) {
            return super.figures(result, page);
        }
        SnrComparison comparison = comparison(result);
        return List.of(SnrFigure.byStation(
                measure(comparison, result), chosen().orElse(comparison.step().ratio())));
    }

    @Override
    public Csv table(Waveforms.Result result) {
        SnrComparison comparison = comparison(result);
        Snr snr = chosen().orElse(comparison.step().ratio());
        StationSnr measured = measure(comparison, result);
        return errors ? errors(measured) : stations(measured, snr);
    }

    private StationSnr measure(SnrComparison comparison, Waveforms.Result result) {
        SnrMeasurement.Compared compared =
                new SnrMeasurement().measure(result.scope(), Optional.of(comparison), result.work(terminal));
        compared.warnings().forEach(result.warnings()::add);
        return compared.snrs();
    }

    private static Csv errors(StationSnr measured) {
        Csv table =
                new Csv().row(List.of("model", "events", "median_error_db", "distribution_error_db", "event_error_db"));
        for (StationSnr.Noise model : measured.models()) {
            StationSnr.Errors own = measured.errors(model);
            table.row(List.of(
                    model.name().toLowerCase(Locale.ROOT),
                    model.events().size(),
                    own.medianDb(),
                    own.distributionDb(),
                    own.eventDb()));
        }
        return table;
    }

    private static Csv stations(StationSnr measured, Snr snr) {
        Csv table = new Csv()
                .row(row(
                        measured,
                        List.of("station", "x", "y", "z", "definition"),
                        noise -> noise.name().toLowerCase(Locale.ROOT)));
        table.row(row(measured, List.of("array", "", "", "", snr.word()), noise -> noise.ofArray(snr)));
        for (StationSnr.Site site : measured.sites()) {
            Station place = site.place();
            table.row(row(
                    measured,
                    List.of(site.name(), place.eastMetres(), place.northMetres(), place.upMetres(), snr.word()),
                    noise -> noise.at(site, snr)));
        }
        return table;
    }

    private SnrComparison comparison(Waveforms.Result result) {
        return SnrComparison.ofLast(
                        result.project(),
                        result.stages(),
                        result.project().history().size(),
                        plan())
                .orElseThrow(() -> new UsageException(
                        "There is no event to measure. Add one, as in --step 'inject x=0 y=0 z=-1000 time=100 snr=1'"));
    }

    private SnrPlan plan() {
        List<Method> methods = models.equalsIgnoreCase("all")
                ? SnrPlan.ALL_MODELS
                : UsageException.reading(
                        "--models",
                        () -> Arrays.stream(models.split(",", -1))
                                .map(Method::parse)
                                .toList());
        try {
            return new SnrPlan(methods, events, heldOut, range, seed);
        } catch (ParameterException refusal) {
            throw new UsageException("--" + refusal.parameter() + ": " + refusal.problem(), refusal);
        }
    }

    private Optional<Snr> chosen() {
        return Optional.ofNullable(definition)
                .map(text -> Arrays.stream(Snr.values())
                        .filter(snr -> snr.word().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(
                                () -> new UsageException("--definition: must be rms, peak or db, not '" + text + "'")));
    }

    private static List<Object> row(StationSnr measured, List<Object> first, Function<StationSnr.Noise, Object> cell) {
        return Stream.concat(first.stream(), measured.noises().stream().map(cell))
                .toList();
    }
}
