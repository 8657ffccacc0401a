package org.quell.app.feature.spectrum;

import java.util.List;
import org.quell.app.cli.options.AnalyseKind;
import org.quell.app.cli.options.SegmentOption;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.internal.files.Csv;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.statistics.internal.Spectra;
import org.quell.statistics.internal.spectral.Comb;
import org.quell.statistics.internal.spectral.DefaultSegments;
import org.quell.statistics.internal.spectral.SpectralLine;
import org.quell.work.Parallel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quell analyse lines}. */
@Command(description = "Each channel's spectral lines, and the harmonic combs that they form.")
final class LinesKind extends WelchKind implements AnalyseKind.Table {
    @Mixin
    private SegmentOption segment;

    @Option(names = "--median", description = "Search the median over the channels, which the window labels.")
    private boolean median;

    LinesKind(Terminal terminal) {
        super(terminal);
    }

    @Override
    public void check(Layout layout, Span span) {
        segment.check(layout, span, Spectra.SHORTEST_SAMPLES, 1);
    }

    @Override
    public Csv table(Waveforms.Result result) {
        Spectra spectra = spectra(result, segment.seconds(result, DefaultSegments.IN_PANE));
        List<List<Comb>> found = median
                ? List.of(Comb.findInMedian(spectra))
                : Parallel.map(spectra.channels().size(), row -> Comb.find(spectra, row));
        Csv table = new Csv()
                .row(List.of(
                        "channel", "frequency_hz", "level_db", "prominence_db", "fundamental_hz", "harmonic", "lines"));
        for (int row = 0; row < found.size(); row++) {
            for (Comb comb : found.get(row)) {
                for (SpectralLine line : comb.lines()) {
                    table.row(List.of(
                            median ? "median" : spectra.channels().get(row).id(),
                            line.frequencyHz(),
                            line.levelDb(),
                            line.prominenceDb(),
                            comb.fundamentalHz(),
                            comb.harmonic(line),
                            comb.lines().size()));
                }
            }
        }
        return table;
    }
}
