package org.quell.app.measurement;

import java.util.Optional;
import org.quell.recording.DataException;
import org.quell.viewer.internal.print.Page;

/**
 * A figure that {@code quell figure} can draw: a pane, or one of its views.
 *
 * @param name what users type, which never changes
 * @param summarises whether it measures the selected noise types in place of the span
 * @param pane the title of the pane that shows it, if that is not its feature's
 */
public record FigureKind(String name, String help, boolean summarises, Optional<String> pane, Drawing drawing) {
    /** Makes a figure of a view, for a page. */
    @FunctionalInterface
    public interface Drawing {
        Picture draw(ViewState view, Page page, Work work);
    }

    public static FigureKind of(String name, String help, Drawing drawing) {
        return new FigureKind(name, help, false, Optional.empty(), drawing);
    }

    public static FigureKind of(String name, String help, Measurement<?, ?> measurement) {
        return of(name, help, (view, page, work) -> measurement.pictureOf(view, work));
    }

    /** This kind with one setting fixed, for a pane that has several views. */
    public <T> FigureKind with(Setting<T> setting, T value) {
        return new FigureKind(
                name,
                help,
                summarises,
                pane,
                (view, page, work) -> drawing.draw(view.with(setting, value), page, work));
    }

    public FigureKind summarising() {
        return new FigureKind(name, help, true, pane, drawing);
    }

    public FigureKind inPane(String title) {
        return new FigureKind(name, help, summarises, Optional.of(title), drawing);
    }

    public static DataException nothingToDraw() {
        return new DataException("There is nothing to draw: no shown channel is both before and after the step.");
    }

    @Override
    public String toString() {
        return name;
    }
}
