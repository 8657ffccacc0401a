package org.quell.app.feature.picks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.quell.noise.internal.screening.Screening;
import org.quell.recording.Channel;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.TimeRange;
import org.quell.statistics.internal.higher.Shape;
import org.quell.step.Band;
import org.quell.step.NoiseRanges;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.PicksFigure;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code quell analyse picks}. */
@Command(description = "A noise type's realisations: their screening, convergence, shape or eigenvalues.")
public final class PicksKind extends AnalyseKind implements AnalyseKind.Table {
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

    public PicksKind(Terminal terminal) {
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
        return switch (show) {
            case "convergence" -> convergence(screened.ensemble(result));
            case "shape" -> shape(screened.ensemble(result));
            case "eigenvalues" -> eigenvalues(screened.ensemble(result));
            default -> realisations(screened.picks, screened.report);
        };
    }

    @Override
    public List<Figure> figures(Waveforms.Result result, Page page) {
        if (show.equals(TABLES.get(0))) {
            return super.figures(result, page);
        }
        Ensemble ensemble = screen(result).ensemble(result);
        return List.of(
                switch (show) {
                    case "convergence" -> PicksFigure.convergence(ensemble.convergence(terminal));
                    case "shape" ->
                        PicksFigure.shapes(ensemble.shapes(terminal), ensemble.pointSeconds(), ensemble.realisations());
                    default -> PicksFigure.eigenvalues(ensemble.eigenvalues(terminal));
                });
    }

    private record Screened(Picks picks, Screening.Report report) {
        Ensemble ensemble(Waveforms.Result result) {
            return Ensemble.of(result.last(), picks, picks.usable(report));
        }
    }

    private Screened screen(Waveforms.Result result) {
        Recording recording = result.last();
        Layout layout = recording.layout();
        Sampling sampling = layout.sampling();
        NoiseType whole = type(result);
        NoiseType type = whole.withPatch(patchSeconds(layout).orElse(whole.patchSeconds()))
                .during(new TimeRange(
                        sampling.timeNanos(result.span().from()),
                        sampling.timeNanos(result.span().to()),
                        true));
        Picks picks = new Picks(type, layout);
        Screening.Report report = picks.screen(recording, terminal);
        if (report.findings().isEmpty()) {
            throw new DataException("No span of '" + type.name() + "' holds a whole patch of "
                    + Numbers.format(type.patchSeconds()) + " s.");
        }
        List<Span> usable = picks.usable(report);
        if (usable.size() < Picks.WANTED) {
            result.warnings()
                    .add("Only " + usable.size() + " of the " + Picks.WANTED + " realisations wanted are accepted.");
        }
        return new Screened(picks, report);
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

    private static Csv realisations(Picks picks, Screening.Report report) {
        Sampling sampling = picks.layout().sampling();
        Set<Span> accepted = Set.copyOf(picks.accepted());
        Csv table = new Csv()
                .row(List.of(
                        "from_s",
                        "to_s",
                        "accepted",
                        "mann_whitney_p",
                        "distance",
                        "limit",
                        "channel",
                        "outlier",
                        "reason"));
        report.findings()
                .forEach(finding -> table.row(List.of(
                        sampling.seconds(finding.span().from()),
                        sampling.seconds(finding.span().to()),
                        accepted.contains(finding.span()) ? "yes" : "no",
                        finding.mannWhitneyP(),
                        finding.distance(),
                        report.limit(),
                        picks.layout().id(finding.channel()).toString(),
                        finding.outlier() ? "yes" : "no",
                        finding.reason())));
        return table;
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
