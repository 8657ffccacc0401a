package org.quell.app.manual;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quell.internal.files.FileErrors;
import org.quell.recording.DataException;

/** The README and all that it leads to, which the build puts among the resources. */
public final class Manual {
    private static final String BUNDLE = "/org/quell/manual/";

    private static @Nullable Manual bundled;

    private final Map<String, ManualPage> pages = new TreeMap<>();
    private final Map<String, byte[]> images = new TreeMap<>();

    private Map<String, byte[]> rendered = Map.of();

    private Manual() {}

    /** The one manual, which is read when it is first asked for. */
    public static synchronized Manual bundled() {
        if (bundled == null) {
            bundled = readBundle();
        }
        return bundled;
    }

    /** Follows the bundle's links, as a jar's folders cannot be listed. */
    private static Manual readBundle() {
        Manual manual = new Manual();
        manual.take(Link.CONTENTS);
        if (manual.pages.isEmpty()) {
            throw new DataException("This build of Quell holds no manual");
        }
        return manual;
    }

    /** The pages' names, as {@link Link#named} reads them. */
    public List<String> names() {
        return pages.keySet().stream()
                .map(file -> new Link(file, ""))
                .filter(Link::isMarkdown)
                .map(Link::name)
                .toList();
    }

    /** The ids of a page's headings; empty if there is no such page. */
    public List<String> anchors(Link page) {
        return Optional.ofNullable(pages.get(page.file()))
                .map(ManualPage::anchors)
                .orElse(List.of());
    }

    /** Whether the file is there, and the heading too. */
    public boolean has(Link link) {
        return link.anchor().isEmpty()
                ? pages.containsKey(link.file()) || images.containsKey(link.file())
                : anchors(link).contains(link.anchor());
    }

    Map<String, ManualPage> pages() {
        return Collections.unmodifiableMap(pages);
    }

    /** What a browser needs, by path. */
    synchronized Map<String, byte[]> rendered() {
        if (rendered.isEmpty()) {
            rendered = Collections.unmodifiableMap(render());
        }
        return rendered;
    }

    private Map<String, byte[]> render() {
        String styles = new String(read("/org/quell/themes/manual.css").orElseThrow(), StandardCharsets.UTF_8);
        Map<String, byte[]> files = new TreeMap<>(images);
        pages.forEach((file, page) ->
                files.put(new Link(file, "").rendered(), page.html(styles).getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    private void take(Link link) {
        if (pages.containsKey(link.file()) || images.containsKey(link.file())) {
            return;
        }
        read(BUNDLE + link.file()).ifPresent(bytes -> {
            if (link.isImage()) {
                images.put(link.file(), bytes);
            } else {
                ManualPage page = new ManualPage(link, new String(bytes, StandardCharsets.UTF_8));
                pages.put(link.file(), page);
                page.links().forEach(this::take);
            }
        });
    }

    private static Optional<byte[]> read(String resource) {
        try (InputStream in = Manual.class.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException cause) {
            throw new DataException("Cannot read the manual's " + resource + ": " + FileErrors.reason(cause), cause);
        }
    }
}
