package org.quell.app.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.measurement.ViewSettings;
import org.quell.imaging.internal.Moveout;
import org.quell.recording.ChannelId;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.plot.RatioCurves;

/** How traces are drawn, and what features draw over them. */
public final class TraceDisplay {
    private static final double GAIN_STEP = Math.sqrt(2);

    private final BooleanProperty image;
    private final BooleanProperty lanes;
    private final BooleanProperty perTrace;
    private final BooleanProperty scaleToBefore;
    private final ObjectProperty<Double> gain;
    private final IntegerProperty columns = new SimpleIntegerProperty(1000);
    private final BooleanProperty picking = new SimpleBooleanProperty();
    private final ObjectProperty<List<Layer>> picks = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Moveout>> arrivals = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<ChannelId, Double>> lagsSeconds = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Optional<RatioCurves>> ratios = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<?>> lastRead = new SimpleObjectProperty<>(Optional.empty());
    private Supplier<Optional<Pointer>> pointer = Optional::empty;

    private TraceDisplay(Session session) {
        image = session.remembered().flag(ViewSettings.IMAGE);
        lanes = session.remembered().flag(ViewSettings.LANES);
        perTrace = session.remembered().flag(ViewSettings.GAIN_PER_TRACE);
        scaleToBefore = session.remembered().flag(ViewSettings.SCALE_TO_BEFORE);
        gain = session.remembered().property(ViewSettings.GAIN);
    }

    public static TraceDisplay of(Session session) {
        return session.shared(TraceDisplay.class, TraceDisplay::new);
    }

    public void changeGain(double steps) {
        double wanted = gain.get() * Math.pow(GAIN_STEP, steps);
        gain.set(Math.max(1 / ViewSettings.MOST_GAIN, Math.min(ViewSettings.MOST_GAIN, wanted)));
    }

    /** Where the pointer is, if it is on the traces. */
    public Optional<Pointer> pointer() {
        return pointer.get();
    }

    public void locatePointerBy(Supplier<Optional<Pointer>> locator) {
        pointer = locator;
    }

    public BooleanProperty image() {
        return image;
    }

    /** Whether the noise types' lanes stand over the traces. */
    public BooleanProperty lanes() {
        return lanes;
    }

    public BooleanProperty perTrace() {
        return perTrace;
    }

    /** Whether the shared scale is fitted to "before" rather than to "after". */
    public BooleanProperty scaleToBefore() {
        return scaleToBefore;
    }

    public ObjectProperty<Double> gain() {
        return gain;
    }

    /** The pane's width in device pixels. */
    public IntegerProperty columns() {
        return columns;
    }

    /** Whether a plain drag picks realisations, and does not pan. */
    public BooleanProperty picking() {
        return picking;
    }

    /** The realisations that are drawn over the traces and the spectrogram. */
    public ObjectProperty<List<Layer>> picks() {
        return picks;
    }

    /** The predicted arrivals that are drawn over the traces. */
    public ObjectProperty<Optional<Moveout>> arrivals() {
        return arrivals;
    }

    /** How much earlier each channel is drawn, to flatten an event. */
    public ObjectProperty<Map<ChannelId, Double>> lagsSeconds() {
        return lagsSeconds;
    }

    /** The STA/LTA that is drawn over the traces. */
    public ObjectProperty<Optional<RatioCurves>> ratios() {
        return ratios;
    }

    /** Changes whenever traces have been read, which can add warnings. */
    public ObjectProperty<Optional<?>> lastRead() {
        return lastRead;
    }
}
