package org.quell.app.report;

import java.util.List;
import java.util.OptionalDouble;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.print.Page;
import org.quell.viewer.internal.print.Sheet;

/** A piece of a chapter. All its text is plain, and is escaped by whatever writes it. */
public sealed interface Item {
    /** A paragraph. */
    record Prose(String text) implements Item {}

    /** What was measured, over what and how, in smaller type. */
    record Remark(String text) implements Item {}

    /** Lines that are to be copied as they are. */
    record Verbatim(String text) implements Item {}

    /** Rows of cells, of which the first is the headings. */
    record Tabular(List<List<String>> rows) implements Item {}

    /** A figure as wide as the text. */
    record Plate(Figure figure, double heightMm, String caption) implements Item {
        static final Page PAGE = new Page(178, OptionalDouble.empty(), 200, 8, "", 1, false, false);

        Sheet sheet() {
            return Sheet.of(
                    List.of(figure),
                    new Page(
                            PAGE.widthMm(),
                            OptionalDouble.of(heightMm),
                            PAGE.dpi(),
                            PAGE.fontPoints(),
                            "",
                            1,
                            false,
                            false));
        }

        /** The height for a figure with a row for each of some things. */
        public static double heightMm(int rows, double eachMm) {
            return Math.max(42, Math.min(130, 20 + rows * eachMm));
        }
    }
}
