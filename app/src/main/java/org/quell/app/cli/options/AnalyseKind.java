package org.quell.app.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quell.app.export.FigureFile;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.Output;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.npy.ResultArray;
import org.quell.internal.Numbers;
import org.quell.internal.files.Csv;
import org.quell.recording.DataException;
import org.quell.recording.Layout;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.print.FigureFormat;
import org.quell.viewer.internal.print.Page;
import org.quell.viewer.internal.print.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One kind of {@code quell analyse}. It is a {@link Table}, an {@link Array} or both, and the output's ending chooses. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class AnalyseKind implements Runnable {
    public final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "A .csv file, a .npy with a .json beside it, or a figure: .pdf, .png or .svg. Without it, a table goes to standard output.")
    private @Nullable Path out;

    @Mixin
    private Waveforms waveforms;

    @Mixin
    private PageFlags paper = new PageFlags();

    @Mixin
    HelpOption help;

    /** A kind that can be written as CSV. */
    public interface Table {
        Csv table(Waveforms.Result result);

        /** What goes to standard output when no file is named. */
        default String text(Waveforms.Result result) {
            return table(result).toString();
        }
    }

    /** A kind that can be written as .npy. */
    public interface Array {
        ResultArray array(Waveforms.Result result);

        default ResultArray.Axis frequencies(int count, IntToDoubleFunction hertz) {
            return new ResultArray.Axis(
                    "frequency",
                    "Hz",
                    IntStream.range(0, count).mapToDouble(hertz).boxed().toList());
        }
    }

    public AnalyseKind(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Refuses options that do not suit the planned window, before any work. */
    public void check(Layout layout, Span span) {}

    /** Refuses an option's unknown word, before any file is opened. */
    void checkWords() {}

    /** The part of the data that the kind's options ask for. */
    Waveforms.Result narrowed(Waveforms.Result whole) {
        return whole;
    }

    /** What is printed. A kind with no plot gives its table. */
    public List<Figure> figures(Waveforms.Result result, Page page) {
        List<List<String>> rows = ((Table) this).table(result).cells();
        return List.of(Figure.of(Panel.table(
                "",
                IntStream.range(0, rows.size())
                        .mapToObj(row -> rows.get(row).stream()
                                .map(cell -> row == 0 ? heading(cell) : rounded(cell))
                                .toList())
                        .toList())));
    }

    @Override
    public final void run() {
        checkWords();
        Optional<Path> file = Optional.ofNullable(out);
        String name = file.map(path -> path.toString().toLowerCase(Locale.ROOT)).orElse(".csv");
        if (FigureFormat.ofName(name).isPresent()) {
            print(file.orElseThrow());
        } else if (name.endsWith(".csv") && this instanceof Table kind) {
            file.ifPresent(this::requireFree);
            measure(result -> file.ifPresentOrElse(path -> kind.table(result).write(path), () -> {
                String text = kind.text(result);
                terminal.out().print(text);
            }));
        } else if (name.endsWith(".npy") && this instanceof Array kind) {
            ResultArray.files(file.orElseThrow()).forEach(this::requireFree);
            measure(result -> kind.array(result)
                    .write(file.orElseThrow(), result.project().outputSource(), result.recipe()));
        } else {
            String endings = this instanceof Table ? (this instanceof Array ? ".csv or .npy" : ".csv") : ".npy";
            throw new UsageException(
                    "-o: this kind needs an output whose name ends in " + endings + ", or in .pdf, .png or .svg");
        }
    }

    private void measure(Consumer<Waveforms.Result> use) {
        waveforms.run(terminal, this::check, whole -> use.accept(narrowed(whole)));
    }

    private void print(Path file) {
        requireFree(file);
        Page page = paper.page(1, 1);
        measure(result -> {
            Source source = result.project().outputSource();
            FigureFile.write(
                    file,
                    Sheet.of(figures(result, page), page),
                    FigureFile.provenance(source, result.contents(), result.recipe(), ""),
                    result.warnings());
        });
    }

    private static String heading(String column) {
        return column.replaceFirst("_db$", " (dB)")
                .replaceFirst("_hz$", " (Hz)")
                .replaceFirst("_percent$", " (%)")
                .replaceFirst("_([sm])$", " ($1)")
                .replace('_', ' ');
    }

    /** A file keeps every digit, but a page has room for few. Two decimals stay, so that times can be told apart. */
    private static String rounded(String cell) {
        if (!cell.matches("-?\\d+\\.\\d+([eE]-?\\d+)?")) {
            return cell;
        }
        double value = Numbers.parse(cell);
        return Numbers.format(value, Math.abs(value) < 10 ? 3 : 3 + (int) Math.min(5, Math.log10(Math.abs(value))));
    }

    private void requireFree(Path file) {

        List<InputFile> inputs = InputFiles.list(waveforms.paths());
        try {
            Output.requireFree(file, inputs);
        } catch (DataException refusal) {
            throw new UsageException("-o: " + refusal.getMessage(), refusal);
        }
    }
}
