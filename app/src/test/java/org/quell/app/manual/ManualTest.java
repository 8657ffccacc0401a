package org.quell.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;
import org.quell.app.extension.Feature;
import org.quell.app.extension.PaneKind;
import org.quell.app.feature.Features;
import org.quell.history.StepCatalog;

class ManualTest {
    private static final Manual MANUAL = Manual.bundled();

    private final List<Path> opened = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void everyLinkAnchorAndImageResolves() {
        List<String> broken = new ArrayList<>();
        MANUAL.pages()
                .forEach((file, page) -> page.links().stream()
                        .filter(link -> !MANUAL.has(link))
                        .forEach(link -> broken.add(file + " -> " + link.file() + "#" + link.anchor())));
        assertThat(broken).isEmpty();
        assertThat(MANUAL.has(Link.named("whitening#no-such-heading"))).isFalse();
        assertThat(MANUAL.has(Link.named("no-such-page"))).isFalse();
    }

    @Test
    void everyTopicOfTheWindowResolvesAndEveryStepHasOne() {
        Stream<Topic> shared = Arrays.stream(Topic.class.getFields()).map(field -> (Topic)
                ReflectionSupport.tryToReadFieldValue(field, null).toOptional().orElseThrow());
        assertThat(Stream.of(
                                shared,
                                Features.ALL.stream().map(Feature::topic),
                                Features.gather(Feature::panes).stream().map(PaneKind::topic))
                        .flatMap(topics -> topics))
                .allMatch(topic -> MANUAL.has(topic.link()));
        assertThat(StepCatalog.installed().names())
                .allMatch(name -> Topic.ofStep(name).isPresent());
    }

    @Test
    void theContentsListEveryPageAndEveryImageIsShown() throws IOException {
        List<Link> listed =
                Objects.requireNonNull(MANUAL.pages().get("README.md")).links();
        try (Stream<Path> walk = Files.walk(Path.of("../docs"))) {
            List<Link> files = walk.map(file ->
                            new Link(Path.of("..").relativize(file).toString().replace('\\', '/'), ""))
                    .toList();
            assertThat(listed)
                    .containsAll(files.stream().filter(Link::isMarkdown).toList());
            assertThat(files).filteredOn(Link::isImage).isNotEmpty().allMatch(MANUAL::has);
        }
    }

    @Test
    void everyAddressInTheWrittenPagesIsAFileBesideThem() throws IOException {
        new ManualViewer(folder, Browser.NONE).write(MANUAL, Link.CONTENTS);
        Pattern address = Pattern.compile("(?:href|src)=\"(?!https?:)([^\"#]*)");
        for (String file : MANUAL.pages().keySet()) {
            Path page = folder.resolve(new Link(file, "").rendered());
            assertThat(address.matcher(Files.readString(page)).results())
                    .isNotEmpty()
                    .allSatisfy(found ->
                            assertThat(page.resolveSibling(found.group(1))).isRegularFile());
        }
    }

    @Test
    void aPageHasTablesAndAnchorsAndItsTextStaysText() {
        ManualPage page = new ManualPage(
                Link.named("a"),
                "# A <b> & `c`\n\n## Gaps, and `-o`\n\n| x |\n|---|\n| <script> [y](b.md#z) [w](https://example.org/w.md) |\n");
        assertThat(page.anchors()).endsWith("gaps-and--o");
        assertThat(page.links()).containsExactly(Link.named("b#z"));
        assertThat(page.html(""))
                .contains(
                        "<td>&lt;script&gt; <a href=\"../docs/b.html#z\">",
                        "href=\"https://example.org/w.md\"",
                        "<title>A &lt;b&gt; &amp;");
    }

    @Test
    void aHeadingIsReachedThroughAPageThatLeadsOnAndDamageIsMended() throws IOException {
        ManualViewer viewer = new ManualViewer(folder.resolve("a b"), opened::add);
        Path page = viewer.write(MANUAL, Topic.WIENER.link());
        String whole = Files.readString(page);
        Files.writeString(page, "cut");
        assertThat(viewer.write(MANUAL, Topic.WIENER.link())).hasContent(whole);

        assertThat(viewer.browse(Topic.WIENER.link())).isTrue();
        assertThat(opened.get(0)).content().contains("url=../docs/wiener.html#wiener\"");
        assertThat(opened.get(0).resolveSibling("../docs/wiener.html").normalize())
                .isEqualTo(page);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anOpenerThatIsMissingOrFailsHasOpenedNothing() throws IOException {
        Path page = Files.writeString(folder.resolve("a page.html"), "");
        assertThat(new SystemBrowser(List.of("test", "-f")).open(page)).isTrue();
        assertThat(new SystemBrowser(List.of("test", "-d")).open(page)).isFalse();
        assertThat(new SystemBrowser(List.of(folder.resolve("absent").toString())).open(page))
                .isFalse();
    }
}
