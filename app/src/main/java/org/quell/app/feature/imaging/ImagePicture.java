package org.quell.app.feature.imaging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Picture;
import org.quell.app.measurement.TraceOverlay;
import org.quell.app.measurement.ViewState;
import org.quell.app.measurement.Work;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.Moveout;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.Search;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.plot.ImageFigure;
import org.quell.viewer.internal.plot.LocationText;
import org.quell.viewer.internal.plot.MoveoutFigure;
import org.quell.viewer.internal.plot.TraceFigure;
import org.quell.viewer.internal.print.Page;

/**
 * The images of a comparison, with what they say of the event.
 *
 * @param labels each side's short name, such as "Before"
 * @param searches one for each side
 * @param arrivals for each side, the samples that a first arrival had to fall in
 * @param warnings those that are not about a maximum
 * @param coarse whether some of the grid's nodes are still to be imaged
 * @param search what was imaged, in words
 */
record ImagePicture(
        ImageFigure images,
        List<String> labels,
        List<Search.Prepared> searches,
        List<Optional<Span>> arrivals,
        Stations stations,
        Interval origins,
        List<KnownEvent> known,
        List<String> warnings,
        boolean coarse,
        String search)
        implements Picture {
    private static final double PAGE_WIDTH = 1200;
    private static final double SIDE_HEIGHT = 340;
    private static final double CURVE_HEIGHT = 160;

    private record OnPage(Figure figure, String caption, List<TraceOverlay> traceOverlays) implements Picture {}

    private record Arrivals(Moveout moveout) implements TraceOverlay {
        @Override
        public Figure over(Figure traces, List<TraceFigure.Section> sections, ViewState view, Page page, Work work) {
            return MoveoutFigure.over(
                    traces, sections, Optional.of(moveout).filter(shown -> view.get(ImageMeasurement.ARRIVALS)));
        }
    }

    @Override
    public Figure figure() {
        return images.figure(Optional.empty(), PAGE_WIDTH, CURVE_HEIGHT + SIDE_HEIGHT * searches.size());
    }

    @Override
    public String caption() {
        return search + ". " + ImageFigure.KEY;
    }

    /** The slices through a point, or else the maximum, laid out for a page's shape. */
    Picture onPage(Optional<ImageFigure.Probe> probe, Page page) {
        double width = page.pixels(page.widthMm()) / page.columns();
        return new OnPage(
                page.heightMm().isPresent()
                        ? images.figure(
                                probe, width, page.pixels(page.heightMm().getAsDouble()))
                        : images.figure(probe, width),
                caption() + ". " + summary(),
                List.of(new Arrivals(moveout(location().place(), location().originSeconds()))));
    }

    /** After's, if two sides are shown. */
    Location location() {
        return images.sides().get(searches.size() - 1).location();
    }

    /** A line for each side. Two sides leave room for only the main facts. */
    String summary() {
        return images.sides().stream()
                .map(side -> {
                    List<String> phrases = searches.size() > 1
                            ? LocationText.mainPhrases(side.location(), side.unit())
                            : LocationText.phrases(side.location(), side.unit());
                    return prefix(side)
                            + Stream.concat(phrases.stream(), distance(side).stream())
                                    .collect(Collectors.joining("  ·  "));
                })
                .collect(Collectors.joining("\n"));
    }

    /** Every warning. A coarse image's maximum gives none, as its grid may end short. */
    List<String> allWarnings() {
        return Stream.concat(
                        warnings.stream(),
                        images.sides().stream()
                                .filter(side -> !coarse)
                                .flatMap(side ->
                                        side.location().warnings().stream().map(warning -> prefix(side) + warning)))
                .toList();
    }

    /** All of the read-out, with a tab after each heading. */
    String text() {
        List<String> lines = new ArrayList<>();
        for (ImageFigure.Side side : images.sides()) {
            lines.add(side.title() + (coarse ? " (coarse)" : ""));
            LocationText.rows(side.location(), side.unit())
                    .forEach((heading, value) -> lines.add(heading + "\t" + value));
            distance(side).ifPresent(value -> lines.add("Distance\t" + value));
        }
        lines.add("Search\t" + search);
        lines.add("Grid\t" + images.grid());
        allWarnings().forEach(warning -> lines.add("Warning\t" + warning));
        return String.join("\n", lines);
    }

    Moveout moveout(Place place, double originSeconds) {
        Search.Prepared lead = searches.get(searches.size() - 1);
        return Moveout.of(lead.input().layout(), stations, lead.spread().velocity(), place, originSeconds);
    }

    private String prefix(ImageFigure.Side side) {
        return searches.size() > 1 ? labels.get(images.sides().indexOf(side)) + ": " : "";
    }

    /** How far a maximum lies from the known event that is nearest in time. */
    private Optional<String> distance(ImageFigure.Side side) {
        // A marker that was made of this maximum must not hide the truth.
        return known.stream()
                .min(Comparator.comparing(KnownEvent::marked)
                        .thenComparingDouble(event ->
                                Math.abs(event.originSeconds() - side.location().originSeconds())))
                .map(event ->
                        Math.round(event.place().distanceMetres(side.location().place())) + " m from " + event.name());
    }
}
