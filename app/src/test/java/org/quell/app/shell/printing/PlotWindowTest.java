package org.quell.app.shell.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.TickMark;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.TestFiles;
import org.quell.app.cli.Cli;
import org.quell.app.cli.CliTest;
import org.quell.app.cli.options.Terminal;
import org.quell.app.controls.Exportable;
import org.quell.app.measurement.Interval;
import org.quell.app.session.files.Documents;
import org.quell.app.shell.WindowFixture;
import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Limits;
import org.quell.viewer.internal.paint.FigurePainter;
import org.quell.viewer.internal.paint.ImageSurface;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.paint.Plot;
import org.quell.work.Progress;

class PlotWindowTest extends WindowFixture {
    private static final String SPECTRUM = "#spectrum";
    private static final String SPECTROGRAM = "#spectrogram";

    @BeforeEach
    void awaitTheRecording() {
        await(() -> session.workspace().applied().get().isPresent());
        settle();
    }

    private Plot plot(String query, int panel) {
        settle();
        return onFx(() -> view(query).plots().get(panel));
    }

    private Point2D place(String query, double across, double up) {
        Box area = plot(query, 0).area();
        return onFx(() -> view(query)
                .localToScreen(
                        Math.rint(area.left() + across * area.width()), Math.rint(area.bottom() - up * area.height())));
    }

    private void dragBetween(Point2D from, Point2D to) {
        moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
    }

    private void fill(String field, String text) {
        interact(() -> lookup(field).queryAs(TextField.class).setText(text));
    }

    private void filter() {
        interact(() -> {
            session.draft().add("bandpass", Map.of("low", "5", "high", "20"));
            session.draft().apply();
        });
        settle();
    }

    @Test
    void theMouseZoomsPansAndResetsEveryPanelOfAQuantity() {
        filter();
        choose("Spectrum");
        Plot first = plot(SPECTRUM, 0);

        press(KeyCode.SHORTCUT);
        dragBetween(place(SPECTRUM, 0.25, 0.25), place(SPECTRUM, 0.75, 0.75));
        release(KeyCode.SHORTCUT);
        Plot boxed = plot(SPECTRUM, 0);
        assertThat(first.x().fraction(boxed.x().start())).isCloseTo(0.25, within(0.02));
        assertThat(first.y().fraction(boxed.y().end())).isCloseTo(0.75, within(0.02));
        assertThat(plot(SPECTRUM, 1).x()).isEqualTo(boxed.x());

        dragBetween(place(SPECTRUM, 0.6, 0.5), place(SPECTRUM, 0.4, 0.5));
        Plot panned = plot(SPECTRUM, 0);
        assertThat(panned.x().fraction(boxed.x().value(0.6))).isCloseTo(0.4, within(0.02));

        moveTo(place(SPECTRUM, 0.3, 0.5)).scroll(2, VerticalDirection.UP);
        Plot wheeled = plot(SPECTRUM, 0);
        assertThat(wheeled.x().fraction(panned.x().value(0.3))).isCloseTo(0.3, within(0.02));
        assertThat(wheeled.x()).isNotEqualTo(panned.x());

        clickOn(onFx(() -> view(SPECTRUM).lookup(".plot-reset")));
        assertThat(plot(SPECTRUM, 0).x()).isEqualTo(first.x());
        assertThat(plot(SPECTRUM, 0).y()).isEqualTo(first.y());
    }

    @Test
    void aClickOnTheLegendSwitchesItsCurve() {
        choose("Spectrum");
        Box area = plot(SPECTRUM, 0).area();
        Point2D entry = onFx(() -> view(SPECTRUM).localToScreen(area.right() - 8, area.top() - 9));
        clickOn(entry);
        assertThat(exported(SPECTRUM).cells().get(0).panel().layers())
                .noneMatch(layer -> layer instanceof Layer.Line || layer instanceof Layer.Ribbon);
        clickOn(entry);
        assertThat(exported(SPECTRUM).cells().get(0).panel().layers(Layer.Line.class))
                .hasSize(1);
    }

    @Test
    void theScreenAndThePageAgreeOnLimitsAndColours() {
        choose("Spectrum");
        settle();
        choose("Limits, labels and colours…");
        fill("#plot-frequency-from", "30");
        fill("#plot-frequency-to", "12");
        clickOn("OK");
        assertThat(lookup("#plot-problem").queryAs(Label.class).getText()).contains("Frequency", "less than the upper");
        fill("#plot-frequency-from", "3");
        fill("#plot-legend-1", "As recorded");
        interact(() -> lookup(".color-picker").queryAs(ColorPicker.class).setValue(Color.web("#cc0000")));
        clickOn("OK");
        assertThat(plot(SPECTRUM, 0).x()).extracting(Axis::start, Axis::end).containsExactly(3.0, 12.0);
        XYChart chart = charts(SPECTRUM).get(0);
        assertThat(onFx(() ->
                        chart.getDatasets().stream().map(set -> set.getName()).toList()))
                .contains("As recorded");
        assertThat(onFx(() -> chart.getXAxis().getTickMarks().stream()
                        .map(TickMark::getText)
                        .toList()))
                .contains("4", "10")
                .doesNotContain("2", "20");
        assertAgreement(SPECTRUM);
        assertThat(colours(SPECTRUM))
                .as("the chosen colour, and no longer the usual one")
                .anyMatch(rgb -> near(rgb, 0xCC0000, 24))
                .noneMatch(rgb -> near(rgb, 0x0B4F9E, 24));

        choose("Spectrogram");
        Plot first = plot(SPECTROGRAM, 0);
        Point2D top = place(SPECTROGRAM, 1, 0.9).add(11, 0);
        dragBetween(top, place(SPECTROGRAM, 1, 0.6).add(11, 0));
        Axis bar = plot(SPECTROGRAM, 0).panel().bar().orElseThrow().axis();
        assertThat(bar.start())
                .isEqualTo(first.panel().bar().orElseThrow().axis().start());
        assertThat(bar.fraction(first.panel().bar().orElseThrow().axis().value(0.9)))
                .isCloseTo(0.6, within(0.03));
        press(KeyCode.SHORTCUT);
        dragBetween(place(SPECTROGRAM, 0.4, 0.2), place(SPECTROGRAM, 0.5, 0.4));
        release(KeyCode.SHORTCUT);
        settle();
        Interval window = onFx(() -> session.viewport().window().get());
        assertThat(first.x().fraction(window.fromSeconds()))
                .as("the traces follow")
                .isCloseTo(0.4, within(0.01));
        assertThat(first.y().fraction(plot(SPECTROGRAM, 0).y().end())).isCloseTo(0.4, within(0.02));
        assertAxesAgree(SPECTROGRAM);

        for (String pane : List.of("Bicoherence", "Map")) {
            choose(pane);
            String query = pane.equals("Map") ? "#large-station-map" : "#bicoherence";
            moveTo(place(query, 0.4, 0.3)).scroll(2, VerticalDirection.UP);
            moveTo(place(query, 1, 0.5).add(11, 0)).scroll(2, VerticalDirection.UP);
            assertThat(onFx(() -> view(query).adjustments().get().limits())).hasSize(3);
            moveTo(new Point2D(0, 0));
            assertAgreement(query);
        }
    }

    @Test
    void limitsAreSavedAndQuellFigureDrawsThem(@TempDir Path job) throws IOException {
        answers.add(TestFiles.survey(job.resolve("data"), 0, 60));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.O);
        settle();
        choose("Spectrum");
        settle();
        Adjustments chosen = Adjustments.NONE
                .withLimits("Frequency (Hz)", new Limits(7.1, 7.9))
                .withText("Raw", "<Site> & co")
                .withColour("Raw", 0x123456)
                .withHidden("Other", true)
                .withLogarithmic("Frequency (Hz)", false);
        interact(() -> view(SPECTRUM).adjustments().set(chosen));
        answers.add(job.resolve("site"));
        interact(session.projects()::save);
        settle();
        interact(() -> view(SPECTRUM).adjustments().set(chosen.withoutLimits("Frequency (Hz)")));
        interact(() -> Documents.of(session).drop(List.of(job.resolve("site.quell"))));
        await(() -> view(SPECTRUM).adjustments().get().equals(chosen));

        StringWriter said = new StringWriter();
        Path svg = job.resolve("spectrum.svg");
        List<String> words =
                List.of("figure", "spectrum", job.resolve("site.quell").toString(), "--as-saved", "-o", svg.toString());
        assertThat(Cli.run(
                        words,
                        new Terminal(new PrintWriter(said), new PrintWriter(said), false),
                        new CliTest.FakeDesktop()))
                .as(said::toString)
                .isZero();
        assertThat(Files.readString(svg)).contains(">7.5<", "#123456", "&#60;Site&#62; &#38; co");
    }

    private List<XYChart> charts(String query) {
        return onFx(() -> view(query).lookupAll("PanelChart").stream()
                .map(XYChart.class::cast)
                .toList());
    }

    private Figure exported(String query) {
        settle();
        return onFx(() -> {
                    Node view = view(query);
                    return Exportable.below(view.getScene().getRoot()).stream()
                            .filter(pane -> pane.node().equals(view))
                            .findFirst()
                            .orElseThrow()
                            .printable()
                            .orElseThrow();
                })
                .picture(onFx(() -> Printing.of(session).form().plainPage()), Progress.NONE)
                .figure();
    }

    /** ChartFX's own axes, and where it put the data, against the exported figure's. */
    private void assertAxesAgree(String query) {
        Figure page = exported(query);
        Plot shown = plot(query, 0);
        XYChart chart = charts(query).stream()
                .filter(each -> each.getBoundsInParent()
                        .contains(shown.area().centreX(), shown.area().centreY()))
                .findFirst()
                .orElseThrow();
        Plot printed = FigurePainter.paint(page, new ImageSurface(900, 400, 1), Palette.LIGHT, 900, 400)
                .get(0);
        assertThat(printed.panel().bar().map(bar -> bar.axis()))
                .isEqualTo(shown.panel().bar().map(bar -> bar.axis()));
        // A map is widened to suit its box, about the same limits.
        Axis x = printed.panel().equalScales() ? shown.x() : printed.x();
        Axis y = printed.panel().equalScales() ? shown.y() : printed.y();
        assertThat(List.of(
                        printed.panel().x().low(),
                        printed.panel().x().high(),
                        printed.panel().y()))
                .containsExactly(
                        shown.panel().x().low(),
                        shown.panel().x().high(),
                        shown.panel().y());
        assertThat(onFx(() -> List.of(
                        chart.getXAxis().getMin(),
                        chart.getXAxis().getMax(),
                        chart.getYAxis().getMin(),
                        chart.getYAxis().getMax())))
                .containsExactly(x.low(), x.high(), y.low(), y.high());
        Point2D corner = onFx(() -> view(query).sceneToLocal(chart.getCanvas().localToScene(0, 0)));
        assertThat(new Box(
                        corner.getX(),
                        corner.getY(),
                        chart.getCanvas().getWidth(),
                        chart.getCanvas().getHeight()))
                .isEqualTo(shown.area());
    }

    /** Nearly every pixel of the first panel has its colour at the same values on the page, whose fonts and margins differ. */
    private void assertAgreement(String query) {
        assertAxesAgree(query);
        Plot shown = plot(query, 0);
        Figure page = exported(query);
        PixelReader screen = onFx(() -> view(query).snapshot(null, null).getPixelReader());
        double width = onFx(() -> view(query).getWidth());
        double height = onFx(() -> view(query).getHeight());
        ImageSurface surface = new ImageSurface(width, height, 1);
        Plot printed =
                FigurePainter.paint(page, surface, Palette.LIGHT, width, height).get(0);
        BufferedImage image = surface.image();
        int coloured = 0;
        int alike = 0;
        for (int y = (int) shown.area().top() + 2; y < shown.area().bottom() - 2; y++) {
            for (int x = (int) shown.area().left() + 2; x < shown.area().right() - 2; x++) {
                int rgb = screen.getArgb(x, y);
                double across = printed.pixelX(shown.valueX(x + 0.5));
                double down = printed.pixelY(shown.valueY(y + 0.5));
                if (isColoured(rgb) && printed.area().contains(across, down)) {
                    coloured++;
                    alike += hasNear(image, (int) across, (int) down, rgb) ? 1 : 0;
                }
            }
        }
        assertThat(coloured).as(query).isGreaterThan(80);
        assertThat(alike).as(query + ", of " + coloured).isGreaterThan((int) (0.93 * coloured));
    }

    private Set<Integer> colours(String query) {
        Box area = plot(query, 0).area();
        XYChart chart = charts(query).get(0);
        PixelReader screen = onFx(() -> chart.getCanvas().snapshot(null, null).getPixelReader());
        Set<Integer> found = new HashSet<>();
        for (int pixel = 0; pixel < (int) area.width() * (int) area.height(); pixel++) {
            found.add(screen.getArgb(pixel % (int) area.width(), pixel / (int) area.width()));
        }
        return found;
    }

    /** Greys are the ground, the grid and text. */
    private static boolean isColoured(int rgb) {
        int grey = (rgb >> 8) & 255;
        return !near(rgb, grey * 0x010101, 25);
    }

    /** The edge of a line is a blend, so a colour need only lie among those of the neighbouring pixels. */
    private static boolean hasNear(BufferedImage image, int x, int y, int rgb) {
        int[] around = image.getRGB(x - 1, y - 1, 3, 3, null, 0, 3);
        return IntStream.of(0, 8, 16).allMatch(shift -> {
            IntSummaryStatistics range =
                    IntStream.of(around).map(other -> (other >> shift) & 255).summaryStatistics();
            int level = (rgb >> shift) & 255;
            return range.getMin() - 6 <= level && level <= range.getMax() + 6;
        });
    }

    private static boolean near(int one, int other, int tolerance) {
        return IntStream.of(0, 8, 16)
                .allMatch(shift -> Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)) <= tolerance);
    }
}
