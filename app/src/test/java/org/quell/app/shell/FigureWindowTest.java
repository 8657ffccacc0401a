package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.image.PixelReader;
import javafx.scene.input.Clipboard;
import javafx.scene.paint.Color;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.quell.app.TestSource;
import org.quell.app.session.edits.MarkerEdits;
import org.quell.app.shell.printing.Printing;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.pane.FigureView;

class FigureWindowTest extends WindowFixture {
    private void export(Path file) {
        settle();
        answers.add(file);
        interact(() -> lookup("#figure-export").queryButton().fire());
        settle();
    }

    private void type(String field, String text) {
        interact(() -> lookup(field).queryAs(TextField.class).setText(text));
    }

    @Test
    void panesAreExportedComposedAndCopied() throws IOException {
        await(() -> session.workspace().applied().get().isPresent());
        settle();
        assertThatAValueHasItsColourOnTheBar();
        choose("Spectrum");
        choose("Export figure…");
        type("#figure-width", "5");
        assertThat(lookup("The width must be from 30 to 1200 mm").tryQuery()).isPresent();
        assertThat(lookup("#figure-export").query().isDisabled()).isTrue();
        type("#figure-width", "127");
        export(folder.resolve("one.pdf"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("one.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(360f, within(0.1f));
            assertThat(new PDFTextStripper().getText(pdf)).contains("Frequency (Hz)");
        }

        choose("Add to the composed figure");
        interact(() -> {
            session.draft().add("bandpass", Map.of("low", "5", "high", "20"));
            session.draft().apply();
        });
        settle();
        choose("Energy");
        settle();
        choose("Add to the composed figure");
        choose("Export the composed figure…");
        export(folder.resolve("two.pdf"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("two.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("(a)", "(b)", "Frequency (Hz)", "Change (dB)");
            assertThat(pdf.getDocumentInformation().getCustomMetadataValue("Recipe"))
                    .containsSubsequence("1. Spectrum · Raw", "2. Energy", "bandpass");
        }

        interact(() -> {
            session.channels().click(session.channels().shown().get().subList(0, 1), false);
            MarkerEdits.of(session).addPhase("=1+1", Optional.empty());
        });
        choose("Markers");
        settle();
        choose("Copy figure");
        settle();
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .startsWith("Time (UTC)\t")
                .contains("\t'=1+1\t");

        Path own = Files.writeString(folder.resolve("numbers.json"), "{}");
        choose("Export figure…");
        export(folder.resolve("numbers.csv"));
        assertThat(own).hasContent("{}");
        assertThat(onFx(() -> session.notices().notice().get().orElseThrow().text()))
                .contains("would replace");

        interact(() -> session.workspace()
                .open((pipeline, progress) -> pipeline.open(new TestSource(), progress), () -> {}, failure -> {}));
        await(() -> Printing.of(session).collected().isEmpty());
    }

    private void assertThatAValueHasItsColourOnTheBar() {
        FigureView view = view("#spectrum");
        Axis axis = Axis.linear("Power", "dB", -20, 60);
        interact(() -> view.show(Figure.of(new Panel(
                "",
                Axis.linear("x", "m", 0, 2),
                Axis.linear("y", "m", 0, 1),
                List.of(new Layer.Grid(
                        Series.of(3, i -> i), Series.of(2, i -> i), Series.of(2, i -> i == 0 ? -5 : 37), Ink.MUTED)),
                Optional.of(new ColourBar(axis, ColourBar.Ramp.LEVEL)),
                false))));
        settle();
        Plot plot = onFx(() -> view.plots().get(0));
        PixelReader pixels = onFx(() -> view.snapshot(null, null).getPixelReader());
        Box area = plot.area();
        Map.of(0.5, -5.0, 1.5, 37.0).forEach((x, value) -> {
            Color cell = pixels.getColor((int) plot.pixelX(x), (int) plot.pixelY(0.5));
            int row = IntStream.range((int) area.top() + 1, (int) area.bottom() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(y -> distance(cell, pixels.getColor((int) area.right() + 11, y))))
                    .orElseThrow();
            assertThat(axis.value((area.bottom() - row - 0.5) / area.height())).isCloseTo(value, within(1.0));
        });
    }

    private static double distance(Color one, Color other) {
        return Math.abs(one.getRed() - other.getRed())
                + Math.abs(one.getGreen() - other.getGreen())
                + Math.abs(one.getBlue() - other.getBlue());
    }
}
