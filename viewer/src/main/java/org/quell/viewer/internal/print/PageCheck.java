package org.quell.viewer.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.quell.viewer.internal.figure.Box;
import org.quell.viewer.internal.paint.Lettering;
import org.quell.viewer.internal.paint.Surface;

/** Draws nothing, but notes where the labels would go. */
final class PageCheck implements Surface {
    private static final int MOST_FAULTS = 5;

    private final Box page;
    private final List<Label> labels = new ArrayList<>();

    private record Label(String text, Box box) {}

    PageCheck(double width, double height) {
        page = new Box(-0.5, -0.5, width + 1, height + 1);
    }

    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (int index = 0; index < labels.size() && faults.size() < MOST_FAULTS; index++) {
            Label label = labels.get(index);
            Box box = label.box;
            if (label.text.endsWith("…")
                    || !page.contains(box.left(), box.top())
                    || !page.contains(box.right(), box.bottom())) {
                faults.add("The label '" + label.text + "' is cut short.");
            } else if (!Lettering.canShow(label.text)) {
                faults.add("No font on this computer has all of '" + label.text + "'.");
            } else {
                labels.subList(0, index).stream()
                        .filter(other -> other.box.overlaps(box))
                        .findFirst()
                        .ifPresent(other ->
                                faults.add("The labels '" + other.text + "' and '" + label.text + "' overlap."));
            }
        }
        return faults;
    }

    @Override
    public double scale() {
        return 1;
    }

    @Override
    public double textWidth(String text) {
        return Lettering.width(text);
    }

    @Override
    public void text(String text, double x, double y, int colour) {
        note(text, new Box(x, y - 0.38 * FONT_SIZE, textWidth(text), 0.76 * FONT_SIZE));
    }

    @Override
    public void uprightText(String text, double x, double y, int colour) {
        note(text, new Box(x - 0.38 * FONT_SIZE, y - textWidth(text) / 2, 0.76 * FONT_SIZE, textWidth(text)));
    }

    @Override
    public void fill(Box box, int colour) {}

    @Override
    public void polyline(double[] x, double[] y, int count, double width, int colour) {}

    @Override
    public void disc(double x, double y, double radius, int colour) {}

    @Override
    public void raster(Box box, int columns, int rows, Consumer<int[]> painter) {}

    @Override
    public void clipped(Box box, Runnable drawing) {
        drawing.run();
    }

    private void note(String text, Box box) {
        if (!text.isBlank()) {
            labels.add(new Label(text, box));
        }
    }
}
