package org.quell.app.shell.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quell.app.extension.Arrangement;
import org.quell.app.extension.Feature;
import org.quell.app.feature.Features;
import org.quell.app.session.UserSettings;
import org.quell.app.shell.layout.PaneTree.Direction;
import org.quell.app.shell.layout.PaneTree.Extent;

class PaneLayoutTest {
    private static final ScreenArea AREA = new ScreenArea(1920, 40, 800, 600);
    private static final ScreenArea PRIMARY = new ScreenArea(0, 0, 1366, 740);
    private static final ScreenArea LEFT = new ScreenArea(-1920, 0, 1920, 1080);

    private final Arranger arranger = new Arranger(Features.gather(Feature::panes));

    private PaneLayout read(String text) {
        return LayoutText.read(text, arranger.titles()).orElseThrow();
    }

    private String now() {
        return LayoutText.write(arranger.layout().get());
    }

    @Property(seed = "1", tries = 60)
    void anyEditsKeepThePanesApartAndSurviveBeingStored(@ForAll long seed) {
        arranger.set(read("rows(0.6, Traces, Spectrum)"));
        Random random = new Random(seed);
        List<String> titles = List.of("Traces", "Spectrum", "Spectrogram", "Picks", "Image", "Event SNR");
        Supplier<String> any = () -> titles.get(random.nextInt(titles.size()));
        for (int edit = 0; edit < 60; edit++) {
            String title = any.get();
            switch (random.nextInt(10)) {
                case 0, 1 ->
                    arranger.edit(title, old -> old.placing(title, Direction.values()[random.nextInt(2)], any.get()));
                case 2 -> arranger.edit(title, old -> old.closing(title));
                case 3 -> arranger.edit(title, old -> old.detaching(title, AREA));
                case 4 -> arranger.edit(title, old -> old.docking(title));
                case 5 -> arranger.toggleFilling(title);
                case 6 -> arranger.arrange(Arrangement.values()[random.nextInt(4)]);
                case 7 -> arranger.replace(any.get(), title);
                case 8 -> arranger.edit(title, old -> old.withShare(title, any.get(), random.nextDouble()));
                default -> {
                    arranger.show(title);
                    assertThat(arranger.inUse().getValue()).as(now()).isEqualTo(title);
                }
            }
            PaneLayout layout = arranger.layout().get();
            assertThat(layout.shows(arranger.inUse().getValue())).as(now()).isTrue();
            assertThat(layout.centre().extents(Extent.WHOLE).values().stream()
                            .mapToDouble(part -> (part.right() - part.left()) * (part.bottom() - part.top()))
                            .sum())
                    .isCloseTo(1, within(1e-9));
            assertThat(read(now())).isEqualTo(layout);
        }
    }

    @Test
    void aPaneReturnsFromItsWindowToThePlaceThatItLeft() {
        PaneLayout before = read("columns(0.6, rows(0.7, Traces, Spectrogram), Spectrum)");
        PaneLayout apart = before.detaching("Spectrogram", AREA);
        assertThat(apart.centre())
                .isEqualTo(read("columns(0.6, Traces, Spectrum)").tree());
        assertThat(apart.docking("Spectrogram")).isEqualTo(before);
        assertThat(apart.withShare("Traces", "Spectrum", 0.3).docking("Spectrogram"))
                .isEqualTo(read("columns(0.3, rows(0.7, Traces, Spectrogram), Spectrum)"));
    }

    @Test
    void theTracesStayOpenAndTheCentreKeepsAPane() {
        PaneLayout apart = read("rows(0.6, Traces, Map); window(Traces, 0, 0, 800, 600)");
        assertThat(apart.closing("Traces")).isEqualTo(apart);
        assertThat(apart.closing("Map")).isEqualTo(apart);
        assertThat(apart.detaching("Map", AREA)).isEqualTo(apart);
        assertThat(apart.replacing("Traces", "Picks")).isEqualTo(apart);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rows(0.7, rows(0.6, Traces, Spectrogram), Picks)     | STACKED
            columns(0.6, rows(0.6, Traces, Spectrogram), Map)    | STACKED
            rows(0.5, Traces, rows(0.5, Spectrogram, Picks))     | STACKED
            rows(0.5, Traces, rows(0.5, Picks, Spectrogram))     | BESIDE
            rows(0.5, Traces, columns(0.5, Spectrogram, Picks))  | BESIDE
            rows(0.5, Spectrogram, Traces)                       | BESIDE
            rows(0.5, Traces, Spectrogram); fill(Spectrogram)    | ANALYSIS
            """)
    void aPaneSharesTheTimeAxisOnlyRightUnderTheTraces(String text, Arrangement expected) {
        assertThat(read(text).arrangementOf("Spectrogram")).isEqualTo(expected);
    }

    @Test
    void aPaneThatIsAskedForTakesThePlaceOfOneOfItsJob() {
        arranger.set(read("rows(0.7, rows(0.6, Traces, Spectrogram), Picks)"));
        arranger.use("Spectrogram");
        arranger.show("Model");
        assertThat(now()).isEqualTo("rows(0.7, rows(0.6, Traces, Spectrogram), Model)");
        arranger.use("Spectrogram");
        arranger.show("Energy");
        assertThat(now()).isEqualTo("rows(0.7, rows(0.6, Traces, Energy), Model)");
        arranger.replace("Energy", "Model");
        assertThat(now()).isEqualTo("rows(0.7, rows(0.6, Traces, Model), Energy)");
        arranger.arrange(Arrangement.ANALYSIS);
        assertThat(now()).endsWith("; fill(Model)");
        arranger.arrange(Arrangement.ANALYSIS);
        assertThat(now()).isEqualTo("rows(0.7, rows(0.6, Traces, Model), Energy)");
    }

    @Test
    void theTracesGiveWayToTheImageAndThenGetTheirRoomBack() {
        arranger.set(read("rows(0.7, Traces, Spectrum)"));
        arranger.show("Image");
        assertThat(now()).isEqualTo("rows(0.44, Traces, Image)");
        arranger.show("Markers");
        assertThat(now()).isEqualTo("rows(0.7, Traces, Markers)");
    }

    @Test
    void everyReadyLayoutNamesOnlyPanesThatExist() {
        for (Job job : Job.values()) {
            for (int height : new int[] {680, 990}) {
                assertThat(job.layout(arranger.titles(), height).centre().titles())
                        .hasSize(3);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " ROWS( .6 ,traces,\u00a0event snr )\r\n",
                "\"rows(6e-1, Traces, Event SNR);\"",
                "rows(0.6, Traces, columns(0.5, Event SNR, A newer pane)); fill(A newer pane)",
                "rows(0.6, Traces, Event SNR); tilt(Traces, 3); fill(Map)",
                "rows(0.6, Traces, Event SNR); window(Event SNR, 0, 0, -5, 600)",
                "rows(0.6, Traces, Event SNR); window(Event SNR, 1e12, 0, 800, 600)",
                "rows(0.6, Traces, Event SNR); window(Event SNR, 10, 10, 80"
            })
    void whatCanBeReadOfAStoredLayoutIsKept(String text) {
        assertThat(LayoutText.write(read(text))).isEqualTo("rows(0.6, Traces, Event SNR)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ";",
                "null",
                "Map",
                "rows(0,6, Traces, Map)",
                "rows(60, Traces, Map)",
                "rows(NaN, Traces, Map)",
                "rows(0.6, Traces, Traces)",
                "rows(0.6, Traces, Map",
                "rows(0.6, Traces, Map))",
                "rows(0.6; Traces; Map)",
                "grid(0.6, Traces, Map)"
            })
    void aDamagedLayoutIsPassedOver(String text) {
        assertThat(LayoutText.read(text, arranger.titles())).isEmpty();
        assertThat(LayoutText.read("rows(0.5,".repeat(50_000) + text, arranger.titles()))
                .isEmpty();
    }

    @Property(seed = "1", tries = 300)
    void noCutOrChangedTextThrows(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                "rows(0.7, columns(0.5, Traces, Map), Picks); fill(Map); window(Picks, -5, 0, 800, 600)");
        text.setCharAt(random.nextInt(text.length()), "(),;-.9e \n".charAt(random.nextInt(10)));
        text.setLength(text.length() - random.nextInt(2) * random.nextInt(text.length()));
        LayoutText.read(text.toString(), arranger.titles())
                .ifPresent(layout ->
                        assertThat(layout.tree().titles()).contains("Traces").isSubsetOf("Traces", "Map", "Picks"));
    }

    @Test
    void aWindowOffEveryScreenComesBackAndOneOnAScreenStays() {
        assertThat(AREA.onScreen(List.of(PRIMARY, LEFT))).isEqualTo(new ScreenArea(566, 40, 800, 600));
        ScreenArea onLeft = new ScreenArea(-1500, 100, 1400, 900);
        assertThat(onLeft.onScreen(List.of(PRIMARY, LEFT))).isEqualTo(onLeft);
        assertThat(onLeft.onScreen(List.of(PRIMARY))).isEqualTo(PRIMARY);
        assertThat(new ScreenArea(100, -300, 800, 600).onScreen(List.of(PRIMARY)))
                .isEqualTo(new ScreenArea(100, 0, 800, 600));
        assertThat(new ScreenArea(100, 100, 1, 1).onScreen(List.of(PRIMARY)))
                .isEqualTo(new ScreenArea(100, 100, 360, 240));
    }

    @Test
    void aNewWindowOpensOnTheOtherScreen() {
        assertThat(ScreenArea.forNewWindow(PRIMARY, List.of(PRIMARY, LEFT), 0))
                .isEqualTo(new ScreenArea(-1460, 220, 1000, 640));
    }

    @Test
    void savedLayoutsOutliveARestartASecondQuellAndADamagedLine(@TempDir Path folder) throws IOException {
        PaneLayout layout = read("rows(0.5, Traces, Map); window(Map, 1920, 40, 800, 600)");
        Files.writeString(
                folder.resolve("settings.properties"),
                "\ufefflayout.old=Traces\r\nfolder=C:\\users\\\\uli\r\nlayout.broken=rows(0.5,\r\nlayout.gone=Traces\r\n");
        UserSettings first = UserSettings.load(folder);
        UserSettings second = UserSettings.load(folder);
        SavedLayouts saved = new SavedLayouts(first, arranger.titles());
        saved.save("Zwei Schirme = größer: #1", layout);
        saved.delete("gone");
        first.save();
        second.dark().set(true);
        second.save();

        UserSettings restarted = UserSettings.load(folder);
        SavedLayouts again = new SavedLayouts(restarted, arranger.titles());
        assertThat(again.names().getValue()).containsExactly("broken", "old", "Zwei Schirme = größer: #1");
        assertThat(again.find("Zwei Schirme = größer: #1")).contains(layout);
        assertThat(again.find("broken")).isEmpty();
        assertThat(restarted.dark().get()).isTrue();
    }
}
