package org.quell.app.feature.picks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.NamedTypes;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.UsageException;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.Numbers;
import org.quell.internal.files.Csv;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.Ensemble;
import org.quell.noise.internal.Picks;
import org.quell.recording.Channel;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.higher.Shape;
import org.quell.step.Band;
import org.quell.step.NoiseRanges;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse picks}. */
@Command(description = "A noise type's realisations: their screening, convergence, shape or eigenvalues.")
final class PicksKind extends AnalyseKind implements AnalyseKind.Table {
    /** In the order of {@link PickView}. */
    private static final List<String> TABLES = List.of("realisations", "convergence", "shape", "eigenvalues");

    @Option(names = "--type", paramLabel = "NAME", description = "A project's noise type, or else one that is found.")
    private @Nullable String name;

    @Option(
            names = "--noise",
            paramLabel = "A..B",
            description = "Instead of a type: ranges, comma-separated, on every channel.")
    private @Nullable String noise;

    @Option(
            names = "--patch",
            paramLabel = "SECONDS",
            description = "The length of a realisation. Default: the type's own, or 1.")
    private @Nullable String patch;

    @Option(
            names = "--show",
            paramLabel = "TABLE",
            description = "realisations, convergence, shape or eigenvalues. Default: realisations.")
    private String show = "realisations";

    PicksKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        if ((name == null) == (noise == null)) {
            throw new UsageException("Say whose realisations, with either --type NAME or --noise A..B");
        }
        if (!TABLES.contains(show)) {
            throw new UsageException("--show: must be one of " + String.join(", ", TABLES) + ", not '" + show + "'");
        }
        ranges(layout);
        patchSeconds(layout);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Screened screened = screen(result);
        return switch (view()) {
            case GALLERY -> PickColumns.written(screened).csv(screened.rows());
            case CONVERGENCE -> convergence(screened.ensemble());
            case SHAPE -> shape(screened.ensemble());
            case EIGENVALUES -> eigenvalues(screened.ensemble());
        };
    }

    @Override
    public List<Figure> figures(Waveforms.Result result, Page page) {
        return view() == PickView.GALLERY
                ? super.figures(result, page)
                : List.of(screen(result).picture(view(), terminal).figure());
    }

    private PickView view() {
        return List.of(PickView.values()).get(TABLES.indexOf(show));
    }

    private Screened screen(Waveforms.Result result) {
        Layout layout = result.last().layout();
        Sampling sampling = layout.sampling();
        NoiseType whole = type(result);
        NoiseType type = whole.withPatch(patchSeconds(layout).orElse(whole.patchSeconds()))
                .during(new TimeRange(
                        sampling.timeNanos(result.span().from()),
                        sampling.timeNanos(result.span().to()),
                        true));
        Screened screened = new PicksMeasurement().measure(result.scope(), type, result.work(terminal));
        if (screened.report().findings().isEmpty()) {
            throw new DataException("No span of '" + type.name() + "' holds a whole patch of "
                    + Numbers.format(type.patchSeconds()) + " s.");
        }
        List<Span> usable = screened.usable();
        if (usable.size() < Picks.WANTED) {
            result.warnings()
                    .add("Only " + usable.size() + " of the " + Picks.WANTED + " realisations wanted are accepted.");
        }
        return screened;
    }

    private NoiseType type(Waveforms.Result result) {
        String wanted = name;
        if (wanted != null) {
            return NamedTypes.named(NamedTypes.known(result, terminal), wanted);
        }
        Layout layout = result.last().layout();
        double nyquistHz = layout.sampling().nyquistHz();
        NoiseType empty = new NoiseType(
                "noise",
                0,
                NoiseType.Behaviour.STATIONARY,
                layout.channels().stream().map(Channel::id).toList(),
                new Band(Double.MIN_NORMAL, nyquistHz),
                List.of());
        return new Picks(empty, layout).adding(ranges(layout));
    }

    private List<Span> ranges(Layout layout) {
        return Optional.ofNullable(noise)
                .map(text -> UsageException.reading("--noise", () -> NoiseRanges.parse(text))
                        .resolve(layout))
                .orElse(List.of());
    }

    private Optional<Double> patchSeconds(Layout layout) {
        return Optional.ofNullable(patch)
                .map(text -> UsageException.reading("--patch", () -> Picks.patchSeconds(text, layout)));
    }

    private Csv convergence(Ensemble ensemble) {
        Csv table = new Csv()
                .row(List.of("realisations", "mean_rms_sd", "variance_ratio", "lowest_ratio", "highest_ratio"));
        ensemble.convergence(terminal)
                .forEach(estimate -> table.row(List.of(
                        estimate.count(),
                        estimate.mean(),
                        estimate.variance(),
                        estimate.lowestVariance(),
                        estimate.highestVariance())));
        return table;
    }

    private Csv shape(Ensemble ensemble) {
        Csv table = new Csv().row(List.of("channel", "time_s", "skewness", "excess_kurtosis"));
        for (Ensemble.Shapes channel : ensemble.shapes(terminal)) {
            for (int t = 0; t < channel.points().size(); t++) {
                Shape shape = channel.points().get(t);
                table.row(List.of(
                        channel.id().toString(),
                        t * ensemble.pointSeconds(),
                        shape.skewness(),
                        shape.excessKurtosis()));
            }
        }
        return table;
    }

    private Csv eigenvalues(Ensemble ensemble) {
        List<Double> values = ensemble.eigenvalues(terminal);
        double total = values.stream().mapToDouble(Double::doubleValue).sum();
        Csv table = new Csv().row(List.of("rank", "eigenvalue", "share"));
        IntStream.range(0, values.size()).forEach(i -> table.row(List.of(i + 1, values.get(i), values.get(i) / total)));
        return table;
    }
}
