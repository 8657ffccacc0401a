package org.quell.app.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.commonmark.renderer.text.TextContentRenderer;

/** A text file of the manual, as HTML and as the links that it makes and takes. */
final class ManualPage {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Pattern HEADING_ID = Pattern.compile("<h[1-6] id=\"([^\"]*)\"");
    private static final List<Map.Entry<String, Link>> BAR = List.of(
            Map.entry("Contents", Topic.CONTENTS.link()),
            Map.entry("Tutorial", Topic.TUTORIAL.link()),
            Map.entry("Which method", Topic.CHOOSING.link()),
            Map.entry("Methods", Link.named("methods")),
            Map.entry("Steps", Topic.STEPS.link()),
            Map.entry("Commands", Link.named("commands")),
            Map.entry("Keys", Topic.KEYS.link()));

    private final Link place;
    private final List<Link> links = new ArrayList<>();
    private final String title;
    private final String body;

    /** A file that is not Markdown, such as the licence, is shown as it is. */
    ManualPage(Link place, String text) {
        this.place = place;
        Node document = place.isMarkdown()
                ? Parser.builder().extensions(EXTENSIONS).build().parse(text)
                : verbatim(text);
        document.accept(new Relinker());
        title = document.getFirstChild() instanceof Heading heading
                ? TextContentRenderer.builder().build().render(heading).strip()
                : place.file();
        body = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .build()
                .render(document);
    }

    /** Its links and images, but for those on the web. */
    List<Link> links() {
        return List.copyOf(links);
    }

    List<String> anchors() {
        return HEADING_ID.matcher(body).results().map(id -> id.group(1)).toList();
    }

    String html(String styles) {
        StringBuilder text = new StringBuilder();
        HtmlWriter html = new HtmlWriter(text);
        html.raw("<!DOCTYPE html>\n<html lang=\"en-GB\">\n<meta charset=\"utf-8\">\n");
        html.raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>");
        html.text(title + " – Quell manual");
        html.raw("</title>\n<style>\n" + styles + "</style>\n<nav><b>Quell</b>");
        for (Map.Entry<String, Link> entry : BAR) {
            html.tag("a", Map.of("href", address(entry.getValue())));
            html.text(entry.getKey());
            html.tag("/a");
        }
        html.raw("</nav>\n<main>\n" + body + "</main>\n</html>\n");
        return text.toString();
    }

    private String address(Link target) {
        String root = "../".repeat((int)
                place.file().chars().filter(letter -> letter == '/').count());
        return root + target.rendered() + (target.anchor().isEmpty() ? "" : "#" + target.anchor());
    }

    private static Node verbatim(String text) {
        FencedCodeBlock block = new FencedCodeBlock();
        block.setLiteral(text);
        Node document = new Document();
        document.appendChild(block);
        return document;
    }

    /** Notes each link, and points it at the rendered file. */
    private final class Relinker extends AbstractVisitor {
        @Override
        public void visit(org.commonmark.node.Link link) {
            link.setDestination(relinked(link.getDestination()));
            visitChildren(link);
        }

        @Override
        public void visit(Image image) {
            image.setDestination(relinked(image.getDestination()));
        }

        private String relinked(String destination) {
            Optional<Link> target = place.follow(destination);
            target.ifPresent(links::add);
            return target.map(ManualPage.this::address).orElse(destination);
        }
    }
}
