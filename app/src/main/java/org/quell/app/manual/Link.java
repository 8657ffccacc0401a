package org.quell.app.manual;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A place in the manual.
 *
 * @param file its path from the repository's root, such as {@code docs/whitening.md}
 * @param anchor a heading's id, or "" for the top
 */
public record Link(String file, String anchor) {
    /** The README, whose table lists every page. */
    public static final Link CONTENTS = new Link("README.md", "");

    /** Reads a page's name with perhaps a heading's id, such as {@code whitening#rolling}. */
    public static Link named(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split("#", 2);
        String page = parts[0].replaceFirst("^docs/", "").replaceFirst("\\.(md|html)$", "");
        boolean contents = List.of("", "contents", "readme").contains(page);
        return new Link(contents ? CONTENTS.file : "docs/" + page + ".md", parts.length > 1 ? parts[1] : "");
    }

    /** Where a link on this page leads; empty if that is on the web. */
    Optional<Link> follow(String destination) {
        URI target = URI.create(destination);
        if (target.isAbsolute()) {
            return Optional.empty();
        }
        return Optional.of(new Link(
                target.getPath().isEmpty()
                        ? file
                        : URI.create(file).resolve(target).getPath(),
                Objects.requireNonNullElse(target.getFragment(), "")));
    }

    /** As {@link #named} reads it. */
    public String name() {
        String page = file.equals(CONTENTS.file) ? "contents" : file.replaceAll("^docs/|\\.md$", "");
        return anchor.isEmpty() ? page : page + "#" + anchor;
    }

    boolean isMarkdown() {
        return file.endsWith(".md");
    }

    boolean isImage() {
        return file.endsWith(".png");
    }

    /** The path of what a browser is given for the file. */
    String rendered() {
        return isImage() ? file : file.replaceFirst("\\.md$", "") + ".html";
    }
}
