package org.quell.imaging.internal;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.internal.Numbers;
import org.quell.internal.files.TextFiles;
import org.quell.internal.files.TextTable;
import org.quell.recording.DataException;

/**
 * A velocity model as a file gave it: a table, or NonLinLoc's LAYER lines.
 *
 * @param notes what was assumed or left out, as sentences
 */
public record VelocityFile(VelocityModel model, List<String> notes) {
    /** Travel times cost as the square of the layers. */
    public static final int MOST_LAYERS = 200;

    private static final int LARGEST_BYTES = 4 << 20;
    private static final Pattern LAYER =
            Pattern.compile("(?i)\\h*LAYER\\h+([-+−.\\d][^#]*|\\S+(?:\\h+[-+.\\d]+){6}\\h*)(#.*)?");
    /** A row that begins with one would pass for a comment. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\\h*(#N/A|#[A-Z/0]+[!?]|#{3,}(?=[,;\\t]))");

    private static final Pattern SOLID = Pattern.compile("(?m)^\\h*(POLYGON2|POLYGON3|SOLID|SURFACE)\\h");

    /**
     * Reads a file, however it was saved.
     *
     * @throws DataException with the file's name, the line and the cause
     */
    public static VelocityFile read(Path file) {
        String text = TextFiles.read(file, LARGEST_BYTES);
        try {
            return parse(text);
        } catch (IllegalArgumentException refusal) {
            throw new DataException(file + ": " + refusal.getMessage(), refusal);
        }
    }

    /** A table that reads back as the same model, with nothing assumed. */
    public static String format(VelocityModel model) {
        return model.layers().stream()
                .map(layer -> Numbers.format(layer.topUpMetres()) + "," + Numbers.format(layer.pMetresPerSecond())
                        + (model.hasS() ? "," + Numbers.format(layer.metresPerSecond(VelocityModel.Wave.S)) : ""))
                .collect(Collectors.joining(
                        "\n", "top elevation (m),vp (m/s)" + (model.hasS() ? ",vs (m/s)\n" : "\n"), "\n"));
    }

    static VelocityFile parse(String saved) {
        String text = Normalizer.normalize(saved, Normalizer.Form.NFKC).replaceAll("(?m)^```.*$", "");
        List<String> notes = new ArrayList<>();
        List<TextTable.Row> statements = statements(text);
        if (!statements.isEmpty() && SOLID.matcher(text).find()) {
            notes.add("Only the LAYER lines are used, and not the polygons, solids or surfaces.");
        }
        VelocityTable table =
                statements.isEmpty() ? VelocityTable.find(text, notes) : VelocityTable.nonLinLoc(statements, notes);
        return new VelocityFile(VelocityLevels.model(table.levels(), notes), List.copyOf(notes));
    }

    private static List<TextTable.Row> statements(String text) {
        List<String> lines = text.lines().toList();
        List<TextTable.Row> rows = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            Matcher error = SPREADSHEET_ERROR.matcher(lines.get(index));
            if (error.lookingAt()) {
                throw new IllegalArgumentException(
                        "line " + (index + 1) + ": '" + error.group(1) + "' is not a number");
            }
            Matcher layer = LAYER.matcher(lines.get(index));
            if (layer.matches()) {
                rows.add(new TextTable.Row(
                        index + 1, List.of(layer.group(1).strip().split("\\h+")), false));
            }
        }
        // A table may name its rows "Layer 1", "Layer 2" and so on.
        boolean names = IntStream.range(0, rows.size())
                .allMatch(k -> rows.get(k).cell(0).matches((k + 1) + "([,;|:].*)?")
                        && rows.get(k).cells().size() != VelocityTable.NONLINLOC_VALUES);
        return names ? List.of() : rows;
    }
}
