package org.quell.app.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quell.internal.files.AtomicFile;
import org.quell.recording.Contents;
import org.quell.recording.DataException;
import org.quell.recording.Source;
import org.quell.synthetic.internal.site.SyntheticSite;
import org.quell.viewer.internal.print.FigureFormat;
import org.quell.viewer.internal.print.Provenance;
import org.quell.viewer.internal.print.Sheet;
import org.quell.work.Warnings;

/** Writes a sheet, or its numbers, by the ending of a file's name. Each file appears whole or not at all. */
public final class FigureFile {
    public static final List<String> ENDINGS = List.of(".pdf", ".png", ".svg", ".csv", ".npy");

    private static final int MOST_SOURCES = 200;

    private FigureFile() {}

    /** The provenance of a figure of some data. */
    public static Provenance provenance(Source source, Contents contents, String recipe, String description) {
        List<Path> files = contents.files();
        Stream<String> more = files.size() > MOST_SOURCES
                ? Stream.of("and " + (files.size() - MOST_SOURCES) + " more files")
                : Stream.empty();
        // Names alone, as a published figure should not give away its author's folders.
        return new Provenance(
                ("Quell "
                                + Objects.requireNonNullElse(
                                        FigureFile.class.getPackage().getImplementationVersion(), ""))
                        .strip(),
                Stream.of(
                                Stream.of(source.title()
                                        + (source instanceof SyntheticSite site ? ", seed " + site.seed() : "")),
                                files.stream().limit(MOST_SOURCES).map(file -> String.valueOf(file.getFileName())),
                                more)
                        .flatMap(names -> names)
                        .distinct()
                        .toList(),
                recipe,
                description);
    }

    /**
     * The files that an output stands for: numbers have a .json beside them.
     *
     * @throws DataException if its ending is none of {@link #ENDINGS}
     */
    public static List<Path> files(Path out) {
        String name = String.valueOf(out.getFileName());
        if (ENDINGS.stream().noneMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
            throw new DataException(out + ": a figure's name must end in " + String.join(", ", ENDINGS));
        }
        return FigureFormat.ofName(name).isPresent()
                ? List.of(out)
                : List.of(out, out.resolveSibling(name.substring(0, name.length() - 4) + ".json"));
    }

    /** Writes the files, and warns of whatever a reader of the page would miss. */
    public static void write(Path out, Sheet sheet, Provenance provenance, Warnings warnings) {
        List<Path> files = files(out);
        Optional<FigureFormat> format = FigureFormat.ofName(out.toString());
        if (format.isPresent()) {
            sheet.faults().forEach(warnings::add);
            AtomicFile.writeBytes(out, format.get().print(sheet, provenance));
        } else {
            new NumbersFile(sheet.figure())
                    .write(out, files.get(1), provenance.fields(sheet.page().title()));
        }
    }
}
