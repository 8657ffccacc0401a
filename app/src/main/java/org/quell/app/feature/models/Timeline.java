package org.quell.app.feature.models;

import java.util.Comparator;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.quell.modelling.Part;
import org.quell.recording.TimeRange;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.TimelineFigure;

/** The composer's figure. A drag along a part's row turns it on where it was off and off where it was on. */
final class Timeline {
    private static final double GRIP_PIXELS = 4;

    private final Composer composer;
    private final FigureView view;
    private Optional<Grip> grip = Optional.empty();

    /** Where a drag began, which is exactly on a block's end if it was near one. */
    private record Grip(TimelineFigure timeline, int row, double seconds, boolean atEnd) {
        Part part() {
            return timeline.model().parts().get(row);
        }
    }

    Timeline(Composer composer, FigureView view) {
        this.composer = composer;
        this.view = view;
        view.setOnMouseMoved(event -> view.setCursor(grip(event)
                .map(held -> held.atEnd ? Cursor.H_RESIZE : Cursor.CROSSHAIR)
                .orElse(Cursor.DEFAULT)));
        view.setOnMousePressed(event -> {
            view.requestFocus();
            grip = event.isPrimaryButtonDown() ? grip(event) : Optional.empty();
        });
        view.setOnMouseDragged(event -> grip.ifPresent(held -> view.show(new TimelineFigure(
                        PartEdits.change(
                                held.timeline.model(),
                                held.part().name(),
                                part -> dragged(held, event).orElse(part)),
                        held.timeline.seconds(),
                        held.timeline.seed())
                .figure(composer.inks()))));
        view.setOnMouseReleased(event -> {
            grip.ifPresent(held ->
                    dragged(held, event).ifPresent(changed -> composer.change(changed.name(), part -> changed)));
            grip = Optional.empty();
            draw();
        });
    }

    void draw() {
        timeline().ifPresent(timeline -> view.show(timeline.figure(composer.inks())));
    }

    private Optional<TimelineFigure> timeline() {
        return composer.composition()
                .get()
                .map(present -> new TimelineFigure(
                        present.model(), present.seconds(), composer.seed().get()));
    }

    private Optional<Grip> grip(MouseEvent event) {
        return timeline()
                .flatMap(timeline -> view.hit(event.getX(), event.getY()).map(hit -> {
                    int row =
                            (int) Math.max(0, Math.min(timeline.model().parts().size() - 1, Math.round(hit.y())));
                    Optional<Double> end = timeline.switchSeconds(row).stream()
                            .boxed()
                            .min(Comparator.comparingDouble(time -> Math.abs(time - hit.x())))
                            .filter(time -> Math.abs(hit.plot().pixelX(time) - event.getX()) <= GRIP_PIXELS);
                    return new Grip(timeline, row, end.orElse(rounded(hit.x())), end.isPresent());
                }));
    }

    private Optional<Part> dragged(Grip held, MouseEvent event) {
        Plot plot = view.plots().get(0);
        double to = Math.max(0, Math.min(held.timeline.shownSeconds(), rounded(plot.valueX(event.getX()))));
        if (Math.abs(plot.pixelX(to) - plot.pixelX(held.seconds)) < 1 || event.isStillSincePress()) {
            return Optional.empty();
        }
        // The side that the drag leaves by decides, so that an end moves either way.
        double beside = to > held.seconds ? held.seconds : Math.nextDown(held.seconds);
        boolean wasOn = held.timeline.switchSeconds(held.row).countUpTo(beside) % 2 == 1;
        TimeRange range = TimeRange.ofSeconds(Math.min(held.seconds, to), Math.max(held.seconds, to));
        Part drawn = PartEdits.asDrawn(
                held.part(), held.timeline.model().sampling(), held.timeline.shownSeconds(), held.timeline.seed());
        return Optional.of(
                drawn.withSchedule(PartEdits.switched(drawn.schedule(), range, !wasOn, held.timeline.seconds())));
    }

    /** To the power of ten nearest a pixel, so that the ranges read well as text. */
    private double rounded(double seconds) {
        Plot plot = view.plots().get(0);
        double step =
                Math.pow(10, Math.rint(Math.log10(plot.x().end() / plot.area().width())));
        return Math.rint(seconds / step) * step;
    }
}
