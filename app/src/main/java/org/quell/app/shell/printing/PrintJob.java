package org.quell.app.shell.printing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.app.export.FigureFile;
import org.quell.app.measurement.Picture;
import org.quell.recording.DataException;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.print.Page;
import org.quell.viewer.internal.print.Sheet;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** Panes on a page. Its work is done off the JavaFX thread. */
public record PrintJob(List<CapturedPane> captures, Page page) {
    private static final double PREVIEW_DOTS_ACROSS = 1100;
    private static final double MOST_COPIED_DOTS = 2.5e7;
    private static final int DESCRIPTION_HEAD_BYTES = 200;

    /**
     * A page as a picture.
     *
     * @param argb row by row
     * @param text its tables, with tabs between the cells; "" if it has none
     * @param plotted whether it has more than tables
     */
    public record Print(
            int columns,
            int rows,
            IntBuffer argb,
            double heightMm,
            List<String> faults,
            String text,
            boolean plotted) {}

    public PrintJob {
        captures = List.copyOf(captures);
        if (captures.size() == 1) {
            // One pane keeps the scales that it has on the screen.
            page = new Page(
                    page.widthMm(),
                    page.heightMm(),
                    page.dpi(),
                    page.fontPoints(),
                    page.title(),
                    1,
                    page.lettered(),
                    false);
        }
    }

    Print preview(Progress progress) {
        Sheet sheet = sheet(pictures(progress));
        // A tall page is shown smaller, and a picture that is shrunk to less than half gets ragged.
        return print(
                sheet,
                PREVIEW_DOTS_ACROSS / Math.min(2 * sheet.width(), Math.max(sheet.width(), 1.4 * sheet.height())));
    }

    Print copy(Progress progress) {
        return print(sheet(pictures(progress)), page.scale());
    }

    void write(Path out, Progress progress, Warnings warnings) {
        FigureFile.files(out).stream().skip(1).filter(Files::exists).forEach(PrintJob::requireDescription);

        List<Picture> pictures = pictures(progress);
        CapturedPane first = captures.get(0);
        boolean oneRecipe =
                captures.stream().map(CapturedPane::recipe).distinct().count() == 1;
        String recipe = oneRecipe
                ? first.recipe()
                : lines(index -> "# " + (index + 1) + ". " + captures.get(index).name() + "\n"
                        + captures.get(index).recipe().strip());
        String description = lines(index -> (captures.size() > 1 ? (index + 1) + ". " : "")
                + (captures.get(index).name() + ". " + pictures.get(index).caption()).strip());
        int lastRow = captures.stream()
                .mapToInt(captured -> captured.snapshot().row())
                .max()
                .orElseThrow();
        FigureFile.write(
                out,
                sheet(pictures),
                FigureFile.provenance(
                        first.snapshot().project().sourceOf(lastRow), first.contents(), recipe, description),
                warnings);
    }

    /** The file dialog asked about the numbers' file alone, not about the .json beside it. */
    private static void requireDescription(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            if (!new String(in.readNBytes(DESCRIPTION_HEAD_BYTES), StandardCharsets.UTF_8)
                    .contains("\"quell-figure\"")) {
                throw new DataException("The numbers' description would replace " + file + ". Choose another name.");
            }
        } catch (IOException cause) {
            throw new DataException("Cannot read " + file + ", which the numbers' description would replace.", cause);
        }
    }

    private String lines(IntFunction<String> line) {
        return IntStream.range(0, captures.size()).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private List<Picture> pictures(Progress progress) {
        return captures.stream()
                .map(captured -> captured.printable().picture(page, progress))
                .toList();
    }

    private Sheet sheet(List<Picture> pictures) {
        return Sheet.of(pictures.stream().map(Picture::figure).toList(), page);
    }

    private static Print print(Sheet sheet, double scale) {
        BufferedImage image =
                sheet.image(Math.min(scale, Math.sqrt(MOST_COPIED_DOTS / (sheet.width() * sheet.height()))));
        int columns = image.getWidth();
        int rows = image.getHeight();
        List<Layer.Table> tables = sheet.figure().cells().stream()
                .flatMap(cell -> cell.panel().layers(Layer.Table.class).stream())
                .toList();
        return new Print(
                columns,
                rows,
                IntBuffer.wrap(image.getRGB(0, 0, columns, rows, null, 0, columns)),
                sheet.heightMm(),
                sheet.faults(),
                tables.stream()
                        .flatMap(table -> table.rows().stream())
                        .map(row -> row.stream().map(PrintJob::pasted).collect(Collectors.joining("\t", "", "\n")))
                        .collect(Collectors.joining()),
                tables.size() < sheet.figure().cells().size());
    }

    /** A cell as a spreadsheet should take it: a number as a number, and no text as a formula. */
    private static String pasted(String cell) {
        String text = cell.replaceAll("\\s+", " ").strip();
        String plain = text.replace('−', '-');
        if (plain.matches("[-+]?\\d+(\\.\\d+)?(e[-+]?\\d+)?")) {
            return plain;
        }
        return text.matches("[-+=@\"].*") ? "'" + text : text;
    }
}
