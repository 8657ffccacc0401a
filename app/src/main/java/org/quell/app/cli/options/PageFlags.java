package org.quell.app.cli.options;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.quell.viewer.internal.print.Page;
import picocli.CommandLine.Option;

/** The options that say how figures are printed. */
public final class PageFlags {
    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "A figure's page: single (85 mm wide), double (178 mm, the default) or slide.")
    private String preset = Page.Preset.DOUBLE.toString();

    @Option(names = "--width", paramLabel = "MM", description = "Its width. Default: the preset's.")
    private @Nullable Double widthMm;

    @Option(names = "--height", paramLabel = "MM", description = "Its height. Default: to suit the panels.")
    private @Nullable Double heightMm;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of its dense layers, or of all of a PNG.")
    private @Nullable Integer dpi;

    @Option(names = "--font-size", paramLabel = "PT", description = "The size of its text.")
    private @Nullable Double fontPoints;

    @Option(names = "--title", paramLabel = "TEXT", description = "A title over it.")
    private String title = "";

    /** The page for some figures in some columns. Several are lettered, and share their axes. */
    public Page page(int figures, int columns) {
        Page usual = UsageException.choice("--preset", preset, List.of(Page.Preset.values()))
                .page();
        try {
            return new Page(
                    Objects.requireNonNullElse(widthMm, usual.widthMm()),
                    heightMm == null ? usual.heightMm() : OptionalDouble.of(heightMm),
                    Objects.requireNonNullElse(dpi, usual.dpi()),
                    Objects.requireNonNullElse(fontPoints, usual.fontPoints()),
                    title,
                    Math.min(columns, figures),
                    figures > 1,
                    figures > 1);
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(refusal.getMessage() + ".", refusal);
        }
    }
}
