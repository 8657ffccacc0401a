package org.quell.app.feature.noisetypes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.app.report.Chapter;
import org.quell.app.report.Item;
import org.quell.app.report.Subject;
import org.quell.format.internal.io.Phrases;
import org.quell.internal.Numbers;
import org.quell.noise.NoiseType;
import org.quell.noise.internal.TypeVerdict;
import org.quell.noise.internal.finder.NoiseFinder;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;
import org.quell.viewer.internal.plot.Labels;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** The project's noise types or, if it has none, those that can be found. */
public final class TypesChapter {
    /** A briefer span than this share of the axis would not show. */
    private static final double THINNEST = 1 / 700.0;

    private static final int LONGEST_NAME = 32;

    private TypesChapter() {}

    public static void write(Subject subject, Chapter.Notes notes, Progress progress) {
        Sampling sampling = subject.raw().sampling();
        boolean own = !subject.project().types().list().isEmpty();
        Span dense = subject.dense();
        Span span = own
                ? subject.span()
                : Span.ofLength(
                        dense.from(),
                        Math.min(
                                dense.length(),
                                sampling.samples(Math.ceil(subject.secondsOf(Subject.MOST_READ_SAMPLES)))));
        Warnings warnings = new Warnings();
        List<NoiseType> types =
                (own ? subject.project().types() : NoiseFinder.find(subject.raw(), span, progress, warnings)).list();
        String count = Phrases.count(types.size(), "noise type");
        notes.finding((own ? "The project has " + count : count + (types.size() == 1 ? " was" : " were") + " found")
                + (span.equals(subject.span())
                        ? ""
                        : " in " + Labels.duration(sampling.seconds(span.length())) + " of the data")
                + ": "
                + types.stream().map(NoiseType::name).collect(Collectors.joining("; ")) + ".");
        warnings.list().forEach(notes::say);
        List<List<Span>> present = types.stream()
                .map(type -> type.spans().stream()
                        .map(range -> range.resolve(sampling).intersect(span))
                        .filter(part -> !part.isEmpty())
                        .toList())
                .toList();
        notes.table(
                List.of("Type", "Class", "Band (Hz)", "Present", "Spans", "Channels"),
                IntStream.range(0, types.size()).mapToObj(row -> {
                    NoiseType type = types.get(row);
                    return List.of(
                            type.name(),
                            (own ? TypeVerdict.classOf(subject.raw(), List.of(), type, progress) : type.behaviour())
                                    .word(),
                            Numbers.format(type.band().lowHz(), 3) + "–"
                                    + Numbers.format(type.band().highHz(), 3),
                            Subject.percent((double) Subject.length(present.get(row)) / span.length()),
                            String.valueOf(present.get(row).size()),
                            String.valueOf(type.channels().size()));
                }));
        notes.add(new Item.Plate(
                timeline(types, present, subject.timeAxis(span), sampling),
                Item.Plate.heightMm(types.size(), 5),
                "When each type is present, over " + Subject.describe(subject.whole(span))
                        + (own ? "." : ". The types were found automatically in the data as read.")));
    }

    private static Figure timeline(List<NoiseType> types, List<List<Span>> present, Axis time, Sampling sampling) {
        List<Layer> layers = new ArrayList<>();
        for (int row = 0; row < types.size(); row++) {
            double y = row;
            for (Span span : present.get(row)) {
                double seconds = Math.max(sampling.seconds(span.length()), THINNEST * (time.end() - time.start()));
                layers.add(new Layer.Ribbon(
                        Series.of(2, end -> sampling.seconds(span.from()) + end * seconds),
                        Series.of(2, end -> y - 0.35),
                        Series.of(2, end -> y + 0.35),
                        Ink.ofKind(types.get(row).colour()),
                        1));
            }
        }
        List<String> names = types.stream()
                .map(NoiseType::name)
                .map(name -> name.codePointCount(0, name.length()) > LONGEST_NAME
                        ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                        : name)
                .toList();
        return Figure.of(
                new Panel("", time, new Axis("Type", "", types.size() - 0.5, -0.5, new Axis.Names(names)), layers));
    }
}
