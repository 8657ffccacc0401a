package org.quell.app.feature.spectrogram;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.Printable;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Channels;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.app.session.results.SegmentChoice;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.spectral.SegmentRule;
import org.quell.statistics.internal.spectrogram.Pooling;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.plot.SpectrogramFigure;

/** The spectrograms of the visible window. A sketch comes with the traces, and is refined in the background. */
public final class Spectrogram {

    /** More cells than this are too small to see, and noise does not compress. */
    public static final int MOST_PRINTED_COLUMNS = 1400;

    private final Session session;
    private final ObservableValue<Boolean> onScreen;
    private final Computed<SpectrogramView> sketch;
    private final Computed<SpectrogramView> refinement;
    private final ReadOnlyObjectWrapper<Optional<SpectrogramView>> latest =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final SegmentChoice segment;
    private final ObjectProperty<Showing> showing = new SimpleObjectProperty<>(Showing.AUTOMATIC);
    private final BooleanProperty logarithmic = new SimpleBooleanProperty();
    private final BooleanProperty everyStage = new SimpleBooleanProperty();
    private final StringProperty lowText = new SimpleStringProperty("");
    private final StringProperty highText = new SimpleStringProperty("");
    private final ObjectProperty<Room> room = new SimpleObjectProperty<>(new Room(1000, 128, 3));

    /** What is drawn of the selected channels or, with none selected, of all that are shown. */
    public enum Showing {
        /** Each selected channel, or the maximum if there is none. */
        AUTOMATIC,
        EACH,
        MAXIMUM,
        MEDIAN
    }

    /** The pane's size in device pixels, and how many channels it has room for. */
    public record Room(int columns, int rows, int channels) {}

    public Spectrogram(Session session, ObservableValue<Boolean> onScreen) {
        this.session = session;
        segment = new SegmentChoice(session, "spectrogramSegmentSeconds", SegmentRule::choices);
        this.onScreen = onScreen;
        sketch = new Computed<>(session.tasks(), Tasks.Priority.SCREEN, "Drawing the spectrogram");
        refinement = new Computed<>(session.tasks(), Tasks.Priority.BACKGROUND, SpectrogramView.REFINING);
        Watch.changes(
                this::update, session.workspace().shown(), session.viewport().window(), session.comparison());
        Watch.changes(
                this::update,
                session.channels().shown(),
                session.channels().selected(),
                session.channels().onTracks());
        Watch.changes(this::update, onScreen, segment.seconds(), showing, logarithmic, everyStage, room);
        Watch.changes(() -> show(sketch.get()), sketch.value());
        Watch.changes(() -> refinement.get().ifPresent(view -> show(Optional.of(view))), refinement.value());
        Watch.changes(
                () -> {
                    if (sketch.pending().get()) {
                        refinement.clear();
                    }
                },
                sketch.pending());
        session.workspace().whenOpened(snapshot -> {
            lowText.set("");
            highText.set("");
        });
        remember(session.remembered());
    }

    /** The first picture of each request, which says whether there is one to be had. */
    public Computed<?> sketch() {
        return sketch;
    }

    public Computed<?> refinement() {
        return refinement;
    }

    /** Changes with every step of refinement. */
    public ObservableValue<?> latest() {
        return latest.getReadOnlyProperty();
    }

    public SegmentChoice segment() {
        return segment;
    }

    public ObjectProperty<Showing> showing() {
        return showing;
    }

    public BooleanProperty logarithmic() {
        return logarithmic;
    }

    /** Whether to draw each row of the history up to the selected one, in place of the comparison. */
    public BooleanProperty everyStage() {
        return everyStage;
    }

    /** The colour scale's lower end in decibels, as typed. Blank suits the data. */
    public StringProperty lowText() {
        return lowText;
    }

    public StringProperty highText() {
        return highText;
    }

    public ObjectProperty<Room> room() {
        return room;
    }

    /** The typed range, unless it makes no sense. */
    public Optional<SpectrogramFigure.Range> range() {
        List<String> texts = Stream.of(lowText, highText)
                .map(text -> text.get().strip().replace('−', '-'))
                .toList();
        if (!texts.stream()
                .allMatch(
                        text -> text.isEmpty() || (Numbers.isNumber(text) && Math.abs(Numbers.parse(text)) <= 1000))) {
            return Optional.empty();
        }
        List<OptionalDouble> ends = texts.stream()
                .map(text -> text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.parse(text)))
                .toList();
        return Optional.of(new SpectrogramFigure.Range(ends.get(0), ends.get(1)))
                .filter(range -> range.low().orElse(Double.NEGATIVE_INFINITY)
                        < range.high().orElse(Double.POSITIVE_INFINITY));
    }

    /** The latest spectrograms, over the window as it is now, so that they move with the traces. */
    public Optional<Picture> picture(boolean namingTime) {
        Interval window = session.viewport().window().get();
        List<Layer> marks = Stream.concat(
                        TraceDisplay.of(session).picks().get().stream(),
                        session.viewport().selection().get().stream()
                                .<Layer>map(span ->
                                        new Layer.Shade("", span.fromSeconds(), span.toSeconds(), Ink.SELECTION)))
                .toList();
        return latest.get().map(view -> {
            Axis time = Axis.time(view.startNanos(), window.fromSeconds(), window.toSeconds());
            return new Picture.Plain(
                    view.figure()
                            .over(
                                    namingTime ? time : new Axis("", "", time.start(), time.end(), time.scale()),
                                    range().orElse(SpectrogramFigure.Range.AUTOMATIC),
                                    marks),
                    range().isPresent() ? view.caption() : "The dB range needs two numbers, the lower first");
        });
    }

    /** The spectrograms as they stand, fully refined for a page's dots. */
    public Optional<Printable> printable() {
        SpectrogramFigure.Range decibels = range().orElse(SpectrogramFigure.Range.AUTOMATIC);
        List<Layer> marks = TraceDisplay.of(session).picks().get();
        return session.workspace().shown().get().flatMap(this::plan).map(request -> (page, progress) -> {
            int columns = Math.min(MOST_PRINTED_COLUMNS, page.dotsAcross());
            SpectrogramView view = SpectrogramView.sketch(
                    request.in(new Room(columns, columns / 2, request.room().channels())), session.cache());
            while (view.exactFraction() < 1) {
                view = view.refined(progress);
            }
            Interval window = request.scope().span();
            return new Picture.Plain(
                    view.figure()
                            .over(
                                    Axis.time(view.startNanos(), window.fromSeconds(), window.toSeconds()),
                                    decibels,
                                    marks),
                    view.caption());
        });
    }

    private void remember(Remembered remembered) {
        remembered.flag("spectrogramLogarithmic", logarithmic);
        remembered.flag("spectrogramEveryStage", everyStage);
        remembered.choice("spectrogramShowing", List.of(Showing.values()), showing::get, showing::set);
        remembered.text("spectrogramLowDb", lowText::get, lowText::set);
        remembered.text("spectrogramHighDb", highText::get, highText::set);
    }

    private void show(Optional<SpectrogramView> view) {
        latest.set(view);
        view.filter(present -> present.exactFraction() < 1)
                .ifPresentOrElse(present -> refinement.request(present, present::refined), refinement::clear);
    }

    private void update() {
        session.workspace()
                .shown()
                .get()
                .filter(snapshot -> onScreen.getValue())
                .flatMap(this::plan)
                .ifPresentOrElse(
                        request ->
                                sketch.request(request, progress -> SpectrogramView.sketch(request, session.cache())),
                        sketch::clear);
    }

    private Optional<SpectrogramView.Request> plan(Snapshot snapshot) {
        Channels channels = session.channels();
        List<ChannelId> ids = ChannelLists.inBoth(snapshot, channels.measured());
        if (ids.isEmpty()) {
            return Optional.empty();
        }
        boolean chosen = channels.selected().get().contains(ids.get(0));
        boolean each =
                showing.get() == Showing.EACH || ids.size() == 1 || (showing.get() == Showing.AUTOMATIC && chosen);
        Pooling pooling = !each && showing.get() == Showing.MEDIAN ? Pooling.MEDIAN : Pooling.MAXIMUM;
        List<SpectrogramView.Strip> strips;
        if (each) {
            int most = everyStage.get() ? 1 : room.get().channels;
            strips = ids.stream()
                    .skip(chosen ? 0 : Math.max(0, Math.min(channels.firstTrack(), ids.size() - most)))
                    .limit(most)
                    .map(id -> new SpectrogramView.Strip(channels.name(id), List.of(id)))
                    .toList();
        } else {
            String name = (pooling == Pooling.MEDIAN ? "Median" : "Maximum") + " of " + ids.size() + " channels";
            strips = List.of(new SpectrogramView.Strip(name, ids));
        }
        Scope scope = new Scope(
                snapshot,
                session.comparison().get(),
                ids,
                session.viewport().window().get(),
                false);
        double seconds = segment.orElse(() -> SegmentRule.SPECTROGRAM.seconds(
                scope.after().recording().sampling(), scope.span().seconds()));
        return Optional.of(new SpectrogramView.Request(
                scope, strips, pooling, seconds, logarithmic.get(), everyStage.get(), room.get()));
    }
}
