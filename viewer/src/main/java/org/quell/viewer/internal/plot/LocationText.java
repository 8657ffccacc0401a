package org.quell.viewer.internal.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.imaging.internal.Location;
import org.quell.imaging.internal.Place;
import org.quell.internal.Numbers;
import org.quell.recording.Sampling;

/** A location in words, for the window and the terminal alike. */
public final class LocationText {
    private LocationText() {}

    /** Headings with their values, in order. {@code unit} is the image's. */
    public static Map<String, String> rows(Location found, String unit) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Place", place(found.place()));
        earth(found).ifPresent(text -> rows.put("On the Earth", text));
        rows.put("Origin", origin(found));
        rows.put("Peak", peak(found, unit));
        rows.put("Width", width(found));
        return rows;
    }

    /** The same facts, to stand on one line. */
    public static List<String> phrases(Location found, String unit) {
        List<String> phrases = new ArrayList<>(List.of(place(found.place())));
        earth(found).ifPresent(phrases::add);
        phrases.addAll(List.of("origin " + origin(found), "peak " + peak(found, unit), "width " + width(found)));
        return phrases;
    }

    /** Only the main ones. */
    public static List<String> mainPhrases(Location found, String unit) {
        List<String> standing = overBackground(found);
        return List.of(
                place(found.place()),
                String.format(Locale.ROOT, "origin %.3f s", found.originSeconds()),
                "peak " + (standing.isEmpty() ? peak(found, unit) : String.join(", ", standing)));
    }

    public static String place(Place place) {
        return ("x " + Numbers.format(place.eastMetres(), 7) + ", y " + Numbers.format(place.northMetres(), 7) + ", z "
                        + Numbers.format(place.upMetres(), 7) + " m")
                .replace('-', '−');
    }

    private static Optional<String> earth(Location found) {
        return found.geographic()
                .map(earth -> String.format(
                        Locale.ROOT,
                        "%.5f° %s, %.5f° %s",
                        Math.abs(earth.latitudeDegrees()),
                        earth.latitudeDegrees() < 0 ? "S" : "N",
                        Math.abs(earth.longitudeDegrees()),
                        earth.longitudeDegrees() < 0 ? "W" : "E"));
    }

    private static String origin(Location found) {
        return ReadOut.time(new Sampling(found.originNanos(), 1), 0)
                + String.format(Locale.ROOT, " (%.3f s)", found.originSeconds());
    }

    private static String peak(Location found, String unit) {
        return (Numbers.format(found.peak(), 3) + " " + unit).strip()
                + overBackground(found).stream().map(part -> ", " + part).collect(Collectors.joining());
    }

    private static List<String> overBackground(Location found) {
        List<String> parts = new ArrayList<>();
        if (!Double.isNaN(found.contrast())) {
            parts.add(Numbers.format(found.contrast(), 3) + " × the background");
        }
        if (Double.isFinite(found.deviations())) {
            parts.add(Numbers.format(found.deviations(), 3) + " σ above it");
        }
        return parts;
    }

    private static String width(Location found) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> "xyz".charAt(axis) + " "
                        + (Double.isNaN(found.widthsMetres().get(axis))
                                ? "past the grid"
                                : Numbers.format(found.widthsMetres().get(axis), 2) + " m"))
                .collect(Collectors.joining(", "));
    }
}
