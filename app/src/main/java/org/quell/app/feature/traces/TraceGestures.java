package org.quell.app.feature.traces;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.quell.app.controls.TimeGestures;
import org.quell.app.controls.TraceTool;
import org.quell.app.session.Pointer;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.Envelope;
import org.quell.viewer.internal.figure.TrackPlaces;
import org.quell.viewer.internal.paint.Plot;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.TraceFigure;

/** The mouse on the traces: drag pans, Shift+drag selects, the wheel zooms, a click picks a channel. */
final class TraceGestures {
    private final FigureView view;
    private final Session session;
    private final List<TraceTool> tools;
    private final TimeGestures time;
    private Optional<Grab> grab = Optional.empty();
    private Set<ChannelId> selectedBeforeClick = Set.of();

    /** Where a drag began, with the axes as they were then. */
    private record Grab(FigureView.Hit hit, boolean selecting, Optional<TraceTool> tool) {}

    private TraceGestures(FigureView view, Session session, List<TraceTool.Maker> makers) {
        this.view = view;
        this.session = session;
        tools = makers.stream().map(maker -> maker.make(view, this::place)).toList();
        time = new TimeGestures(view, session.viewport());
    }

    static void install(FigureView view, Session session, List<TraceTool.Maker> tools) {
        TraceGestures gestures = new TraceGestures(view, session, tools);
        view.setOnMousePressed(gestures::press);
        view.setOnMouseDragged(gestures::drag);
        view.setOnMouseClicked(gestures::click);
        view.setOnMouseMoved(event -> gestures.point(event, view.hit(event.getX(), event.getY())));
        view.setOnMouseExited(event -> gestures.point(event, Optional.empty()));
        view.setOnScroll(gestures::scroll);
    }

    private void press(MouseEvent event) {

        Optional<TraceTool> holding =
                tools.stream().filter(tool -> tool.press(event)).findFirst();
        grab = view.hit(event.getX(), event.getY())
                .filter(hit -> event.getButton() == MouseButton.PRIMARY)
                .map(hit -> new Grab(hit, event.isShiftDown(), holding));
    }

    private void drag(MouseEvent event) {
        grab.ifPresent(held -> {
            tools.forEach(tool -> tool.point(event));
            if (held.tool.isPresent()) {
                held.tool.get().drag(event, TimeGestures.visibleSeconds(held.hit, event) + lagSeconds(held.hit));
                time.point(Optional.empty());
            } else {
                time.drag(held.hit, held.selecting, event);
            }
        });
    }

    private void click(MouseEvent event) {
        if (!event.isStillSincePress() || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (event.isShiftDown()) {
            session.viewport().clearSelection();
            return;
        }
        if (tools.stream().anyMatch(tool -> tool.click(event))) {
            return;
        }
        if (event.getClickCount() == 2 && !event.isShortcutDown()) {
            // The first click was only half of adding a marker.
            session.channels().selected().set(selectedBeforeClick);
        } else {
            selectedBeforeClick = session.channels().selected().get();
            place(new Point2D(event.getX(), event.getY()))
                    .ifPresent(at -> session.channels().click(List.of(at.channel()), event.isShortcutDown()));
        }
    }

    private Optional<Pointer> place(Point2D point) {
        return view.hit(point.getX(), point.getY())
                .flatMap(hit -> envelope(hit).map(envelope -> {
                    Plot plot = hit.plot();
                    int row = row(hit, envelope);
                    return new Pointer(
                            hit.x() + lagSeconds(hit),
                            envelope.channels().get(row).id(),
                            plot.valueX(point.getX() + 1) - hit.x(),
                            point.getY() - plot.area().top(),
                            point.getY()
                                    - plot.pixelY(TrackPlaces.of(plot.panel()).y(row, -0.5)));
                }));
    }

    private void scroll(ScrollEvent event) {
        // With Shift down, some platforms report the wheel as sideways.
        double notches = (event.getDeltaY() + event.getDeltaX()) / TimeGestures.WHEEL_NOTCH_PIXELS;
        if (event.isShortcutDown()) {
            TraceDisplay.of(session).changeGain(notches / 2);
        } else if (event.isShiftDown()) {
            int stride = Math.max(1, session.channels().onTracks().get().size() / 8);
            session.channels().scrollTo(session.channels().firstTrack() - stride * (int) Math.signum(notches));
        } else {
            time.scroll(event);
        }
    }

    private void point(MouseEvent event, Optional<FigureView.Hit> hit) {
        tools.forEach(tool -> tool.point(event));
        time.point(hit);
        session.viewport()
                .readOut()
                .set(hit.flatMap(at -> section(at)
                                .map(section ->
                                        Traces.of(session).readOut(section, row(at, section.envelope()), at.x())))
                        .orElse(""));
    }

    /** What turns the time on the axis into the track's true time. */
    private double lagSeconds(FigureView.Hit hit) {
        return section(hit)
                .map(section -> section.lagSeconds(row(hit, section.envelope())))
                .orElse(0.0);
    }

    private Optional<Envelope> envelope(FigureView.Hit hit) {
        return section(hit).map(TraceFigure.Section::envelope);
    }

    private Optional<TraceFigure.Section> section(FigureView.Hit hit) {
        return Traces.of(session)
                .sections()
                .get()
                .filter(sections -> hit.panel() < sections.size())
                .map(sections -> sections.get(hit.panel()));
    }

    private static int row(FigureView.Hit hit, Envelope envelope) {
        return TrackPlaces.of(hit.plot().panel())
                .nearest(hit.y(), envelope.rows().size());
    }
}
