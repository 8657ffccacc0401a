package org.quell.app.measurement;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.quell.internal.files.Csv;
import org.quell.viewer.internal.plot.Labels;

/** A table's columns, declared once for the screen, the page, the report and CSV. */
public record TableColumns<R>(List<Spec<R>> all) {
    /**
     * One column.
     *
     * @param csvName its name in CSV, which never changes; empty if CSV does not have it
     * @param title its heading for people; empty if only CSV has it
     * @param value what CSV holds, with every digit, and what the screen sorts by
     * @param text what people read
     */
    public record Spec<R>(
            String csvName,
            String title,
            String help,
            boolean numeric,
            Function<R, Object> value,
            Function<R, String> text) {
        /** This column, with other words for people than CSV has. */
        public Spec<R> shownAs(Function<R, String> changed) {
            return new Spec<>(csvName, title, help, numeric, value, changed);
        }
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <R> TableColumns<R> of(Spec<R>... columns) {
        return new TableColumns<>(List.of(columns));
    }

    public static <R> Spec<R> text(String csvName, String title, String help, Function<R, Object> value) {
        return new Spec<>(csvName, title, help, false, value, row -> String.valueOf(value.apply(row)));
    }

    public static <R> Spec<R> number(
            String csvName, String title, String help, ToDoubleFunction<R> value, int decimals) {
        return new Spec<>(
                csvName,
                title,
                help,
                true,
                value::applyAsDouble,
                row -> Labels.fixed(value.applyAsDouble(row), decimals));
    }

    /** A column that only CSV has. */
    public static <R> Spec<R> detail(String csvName, Function<R, Object> value) {
        return text(csvName, "", "", value);
    }

    /** The columns that people see. */
    public List<Spec<R>> shown() {
        return all.stream().filter(column -> !column.title.isEmpty()).toList();
    }

    public List<String> titles() {
        return shown().stream().map(Spec::title).toList();
    }

    public List<String> texts(R row) {
        return shown().stream().map(column -> column.text.apply(row)).toList();
    }

    /** Some rows as a table on a page. */
    public Picture picture(String title, String caption, List<R> rows) {
        return Picture.table(title, caption, titles(), rows.stream().map(this::texts));
    }

    public Csv csv(List<R> rows) {
        List<Spec<R>> written =
                all.stream().filter(column -> !column.csvName.isEmpty()).toList();
        Csv csv = new Csv().row(written.stream().map(Spec::csvName).toList());
        rows.forEach(row ->
                csv.row(written.stream().map(column -> column.value.apply(row)).toList()));
        return csv;
    }
}
