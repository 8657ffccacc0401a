package org.quell.app.feature.spectrogram;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Exportable;
import org.quell.app.controls.Placeholder;
import org.quell.app.controls.SpectralControls;
import org.quell.app.controls.TimeGestures;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.Arrangement;
import org.quell.app.extension.WindowContext;
import org.quell.app.measurement.Picture;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Quantity;
import org.quell.viewer.internal.paint.Margins;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.viewer.internal.plot.ReadOut;

/** Spectrograms with their controls. Under the traces, the two have one time axis to the pixel. */
final class SpectrogramPane {
    private static final double FRAME_PIXELS = 44;
    private static final double STRIP_PIXELS = 28;
    private static final int MOST_STRIPS = 12;
    private static final int MOST_ZOOM = 64;

    private final Session session;
    private final Remembered kept;
    private final LiveSpectrogram model;
    private final FigureView view;
    private final FigureView traces;
    private final ObservableValue<Boolean> underTraces;
    private final Placeholder placeholder;
    private final Label caption = Widgets.caption();
    private final VBox box;
    private Optional<FigureView.Hit> grab = Optional.empty();
    private boolean selecting;
    private Margins widest = Margins.NONE;

    SpectrogramPane(WindowContext window, ObservableValue<Boolean> onScreen) {
        session = window.session();
        traces = window.traces();
        ObservableValue<Boolean> stacked = window.arrangement().isEqualTo(Arrangement.STACKED);
        underTraces = Bindings.createBooleanBinding(() -> onScreen.getValue() && stacked.getValue(), onScreen, stacked);
        kept = session.remembered();
        model = new LiveSpectrogram(session, onScreen);
        view = window.theme().view("Spectrogram");
        Exportable.offer(view, model::printable);
        view.axes().delegate(new ColourRange(kept));
        view.axes().delegateScale("Frequency", kept.flag(SpectrogramMeasurement.LOGARITHMIC));
        placeholder = new Placeholder(view, model.sketch());
        VBox plots = new VBox(Widgets.growing(placeholder.node()));
        // The traces have a border for the keyboard's focus, and may have a scroll bar beside them.
        plots.getStyleClass().add("area");
        plots.maxWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> underTraces.getValue()
                                ? traces.getWidth() + 2 * plots.getInsets().getLeft()
                                : Double.MAX_VALUE,
                        underTraces,
                        traces.widthProperty(),
                        plots.insetsProperty()));
        box = new VBox(controls(), Widgets.growing(plots));
        installGestures();
        window.installTimeGestures(view);
        Watch.all(
                this::redraw,
                model.latest(),
                model.sketch().failure(),
                model.sketch().pending(),
                underTraces);
        Watch.changes(
                this::redraw,
                session.viewport().window(),
                session.viewport().selection(),
                kept.property(SpectrogramMeasurement.LOW_DB),
                kept.property(SpectrogramMeasurement.HIGH_DB));
        Watch.changes(
                this::redraw,
                model.refinement().failure(),
                TraceDisplay.of(session).picks());
        Watch.changes(this::align, underTraces, view.neededMargins(), traces.neededMargins());
        Watch.changes(this::resize, view.widthProperty(), view.heightProperty(), view.adjustments());
    }

    Node node() {
        return box;
    }

    private Node controls() {
        Button resume = Widgets.button("Refine", "Go on refining the picture", model.refinement()::resumeAll);
        Node range = SpectralControls.labelled(
                "dB",
                limit(
                        kept.property(SpectrogramMeasurement.LOW_DB),
                        "spectrogram-low",
                        "The colour scale's lowest power in dB; blank suits the data"),
                Widgets.fixed("to"),
                limit(
                        kept.property(SpectrogramMeasurement.HIGH_DB),
                        "spectrogram-high",
                        "The colour scale's highest power in dB; blank suits the data"));
        CheckBox everyStage = Widgets.tick(
                "Every stage",
                "Each row of the history up to the selected one, on one scale",
                kept.flag(SpectrogramMeasurement.EVERY_STAGE));
        HBox bar = Widgets.wrappingBar(
                Widgets.list(
                        kept.property(SpectrogramMeasurement.SHOWING),
                        List.of(SpectrogramMeasurement.Showing.values()),
                        showing -> switch (showing) {
                            case AUTOMATIC -> "Selected";
                            case EACH -> "Each";
                            case MAXIMUM -> "Maximum";
                            case MEDIAN -> "Median";
                        },
                        "Which channels to show: the selected ones (the array's maximum while there are none), each channel from the top track"
                                + " down, or the channels' maximum or median"),
                SpectralControls.frequencyAxis(kept.flag(SpectrogramMeasurement.LOGARITHMIC)),
                SpectralControls.segment(
                        session,
                        SpectrogramMeasurement.SEGMENT,
                        "Longer ones resolve finer lines; shorter ones, briefer bursts"),
                everyStage,
                range,
                caption,
                Widgets.shownIf(resume, model.refinement().failure().map(Optional::isPresent)));
        bar.disableProperty().bind(session.workspace().empty());
        return bar;
    }

    private TextField limit(Property<String> text, String id, String help) {
        TextField field = Widgets.automatic(id, help, 3);
        field.textProperty().bindBidirectional(text);
        Watch.changes(
                () -> field.pseudoClassStateChanged(
                        Styles.STATE_DANGER, model.range().isEmpty()),
                kept.property(SpectrogramMeasurement.LOW_DB),
                kept.property(SpectrogramMeasurement.HIGH_DB));
        return field;
    }

    private void installGestures() {
        TimeGestures time = new TimeGestures(view, session.viewport());
        Consumer<Optional<FigureView.Hit>> point = hit -> {
            time.point(hit);
            session.viewport()
                    .readOut()
                    .set(hit.map(at -> ReadOut.ofStrip(at.plot().panel(), at.x(), at.y()))
                            .orElse(""));
        };
        view.setOnMousePressed(event -> {
            // The keys that page and zoom must not go to a field or to the tabs.
            view.requestFocus();
            grab = view.hit(event.getX(), event.getY()).filter(hit -> event.getButton() == MouseButton.PRIMARY);
            selecting = event.isShiftDown();
        });
        view.setOnMouseDragged(event -> grab.ifPresent(start -> time.drag(start, selecting, event)));
        view.setOnMouseClicked(event -> {
            if (grab.isPresent() && selecting && event.isStillSincePress()) {
                session.viewport().clearSelection();
            }
        });
        view.setOnMouseMoved(event -> point.accept(view.hit(event.getX(), event.getY())));
        view.setOnMouseExited(event -> point.accept(Optional.empty()));
        view.setOnScroll(time::scroll);
    }

    private void align() {
        boolean locked = underTraces.getValue();
        // Margins only grow while the pane is open, so that new labels do not shake the traces.
        widest = locked ? widest.widest(view.neededMargins().get()) : Margins.NONE;
        traces.setLeastMargins(widest);
        view.setLeastMargins(locked ? widest.widest(traces.neededMargins().get()) : Margins.NONE);
    }

    private void resize() {
        double scale = view.renderScale();
        // Rounded, so that dragging a divider does not ask for a new picture at every pixel.
        model.room()
                .set(new SpectrogramMeasurement.Room(
                        200 * (1 + (int) (view.getWidth() * scale / 200)),
                        64 * (1 + (int) (view.getHeight() * scale / 64)) * frequencyZoom(),
                        (int) Math.max(1, Math.min(MOST_STRIPS, (view.getHeight() - FRAME_PIXELS) / STRIP_PIXELS))));
    }

    /** By what power of two the frequency axis is magnified. The rows must be as many times finer. */
    private int frequencyZoom() {
        double zoom = view.axes().quantities().stream()
                .filter(quantity -> quantity.role() == Quantity.Role.Y)
                .mapToDouble(quantity -> {
                    Axis shown = view.axes().shown(quantity);
                    return 1
                            / Math.abs(quantity.axis().fraction(shown.end())
                                    - quantity.axis().fraction(shown.start()));
                })
                .max()
                .orElse(1);
        return Integer.highestOneBit((int) Math.max(1, Math.min(MOST_ZOOM, 1.5 * zoom)));
    }

    private void redraw() {
        Optional<Picture> picture = model.picture(!underTraces.getValue());
        String stopped = model.refinement()
                .failure()
                .get()
                .map(failure -> failure.message() + " ")
                .orElse("");
        caption.setText(picture.map(shown -> stopped + shown.caption()).orElse(""));
        if (picture.isPresent()) {
            view.show(picture.get().figure());
            placeholder.hide();
        } else {
            placeholder.explain(model.sketch(), "The spectrograms of the shown channels appear here.");
        }
    }
}
