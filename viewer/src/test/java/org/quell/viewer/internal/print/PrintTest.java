package org.quell.viewer.internal.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.paint.Lettering;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.paint.Wrapping;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PrintTest {
    private static final String TRICKY = "<b>& =1+1 \"Þórsmörk\" Σ Ж";
    private static final Provenance FROM =
            new Provenance("Quell 9", List.of("a & b.mseed"), "bandpass low=10 high=60\n", "");
    private static final Page SINGLE = Page.Preset.SINGLE.page();

    /** Two cells, of 25 and 80, under a bar from zero to {@code top}. */
    private static Figure map(String title, double top) {
        Layer grid = new Layer.Grid(
                Series.of(3, i -> 5 * i), Series.of(2, i -> 100 * i), Series.of(2, i -> 25 + 55 * i), Ink.GAP);
        return Figure.of(new Panel(
                title,
                Axis.linear("Offset", "km", 0, 10),
                Axis.linear("Frequency", "Hz", 0, 100),
                List.of(grid),
                Optional.of(new ColourBar(Axis.linear("Power", "dB", 0, top), ColourBar.Ramp.LEVEL)),
                false));
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "PDF"})
    void aValuesColourIsThatOfItsPlaceOnTheSharedBar(FigureFormat format) throws IOException {
        Sheet sheet = Sheet.of(
                List.of(map("One", 50), map("Two", 100)),
                new Page(178, OptionalDouble.empty(), 200, 8, "", 2, true, true));
        byte[] file = format.print(sheet, FROM);
        BufferedImage image;
        try (PDDocument pdf = format == FigureFormat.PDF ? Loader.loadPDF(file) : null) {
            image = pdf == null
                    ? ImageIO.read(new ByteArrayInputStream(file))
                    : new PDFRenderer(pdf).renderImageWithDPI(0, 200);
        }
        assertThat((double) image.getWidth()).isCloseTo(178 / 25.4 * 200, within(1.0));
        List<Plot> plots = sheet.paint(new PageCheck(1, 1));
        assertThat(plots).extracting(plot -> plot.panel().title()).containsExactly("(a) One", "(b) Two");
        assertThat(plots)
                .extracting(plot -> plot.panel().bar().orElseThrow().drawn())
                .containsExactly(false, true);
        double scale = sheet.page().scale();
        Box last = plots.get(1).area();
        for (Plot plot : plots) {
            for (int cell = 0; cell < 2; cell++) {
                int colour = image.getRGB((int) (scale * plot.pixelX(2.5 + 5 * cell)), (int) (scale * plot.pixelY(50)));
                int row = IntStream.range((int) (scale * last.top()) + 2, (int) (scale * last.bottom()) - 2)
                        .boxed()
                        .min(Comparator.comparingInt(y ->
                                distance(colour, image.getRGB((int) (scale * (last.right() + 11)), y))))
                        .orElseThrow();
                assertThat(100 * (last.bottom() - row / scale) / last.height()).isCloseTo(25 + 55 * cell, within(1.0));
            }
        }
        assertThat(image.getRGB(1, 1)).isEqualTo(0xFFFFFFFF);
    }

    private static int distance(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)))
                .sum();
    }

    @Test
    void aPdfHasItsLabelsAsTextInAnEmbeddedFontAndItsRecipe() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                FigureFormat.PDF.print(Sheet.of(List.of(map(TRICKY, 100)), SINGLE.withTitle("محطة")), FROM))) {
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", ""))
                    .contains("Offset(km)", "Frequency(Hz)", "Power(dB)", TRICKY.replace(" ", ""));
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(85 / 25.4f * 72, within(0.01f));
            assertThat(pdf.getPage(0)
                            .getResources()
                            .getFont(pdf.getPage(0)
                                    .getResources()
                                    .getFontNames()
                                    .iterator()
                                    .next())
                            .isEmbedded())
                    .isTrue();
            assertThat(pdf.getDocumentInformation().getCustomMetadataValue("Recipe"))
                    .isEqualTo(FROM.recipe());
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("محطة");
            assertThat(pdf.getDocumentInformation().getCreator()).isEqualTo("Quell 9");
        }
    }

    @Test
    void anSvgKeepsAnyTextAsText() throws Exception {
        byte[] file = FigureFormat.SVG.print(
                Sheet.of(List.of(map(TRICKY, 100)), SINGLE.withTitle("観測点\u0001]]></text>")), FROM);
        Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(file));
        NodeList texts = svg.getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .contains(TRICKY, "観測点\uFFFD]]></text>", "Power (dB)");
        assertThat(svg.getElementsByTagName("quell:Source").item(0).getTextContent())
                .isEqualTo("a & b.mseed");
        assertThat(svg.getElementsByTagName("style").item(0).getTextContent()).contains("data:font/ttf;base64,AAEAAA");
    }

    @Test
    void aLineNeverBreaksInsideANumber() {
        assertThat(Wrapping.lines(new PageCheck(1, 1), "shift −0.05 mag.", Lettering.width("shift −0.0"), 4))
                .containsExactly("shift", "−0.05", "mag.");
    }

    @Test
    void aPngCarriesItsRecipe() {
        assertThat(new String(
                        FigureFormat.PNG.print(Sheet.of(List.of(map("", 100)), SINGLE), FROM),
                        StandardCharsets.ISO_8859_1))
                .contains("iTXtRecipe", FROM.recipe(), "pHYs");
    }

    @Test
    void longLabelsWrapAndWhatStillDoesNotFitIsReported() {
        String title =
                "A title that is far too long for one line of a single column of any journal that is printed on paper";
        Figure table = Figure.of(
                Panel.table(title, List.of(List.of("Station", "Remark", "Gain"), List.of("S01", title, "−3.5"))));
        Figure pair = Figure.row(List.of(
                map(title, 100).cells().get(0).panel(),
                map("Two", 50).cells().get(0).panel()));
        Sheet sheet = Sheet.of(List.of(pair, table), SINGLE.withTitle(title));
        assertThat(sheet.faults()).isEmpty();
        assertThat(sheet.figure().cells()).allMatch(cell -> cell.place().width() > 0.99);
        assertThat(Sheet.of(List.of(map(title, 100)), new Page(85, OptionalDouble.of(30), 300, 7, "", 1, false, false))
                        .faults())
                .anyMatch(fault -> fault.contains("cut short"));
        assertThatThrownBy(() ->
                        Sheet.of(List.of(pair), new Page(1000, OptionalDouble.of(1000), 1200, 7, "", 1, false, false)))
                .hasMessageContaining("278 dpi at most");
    }
}
