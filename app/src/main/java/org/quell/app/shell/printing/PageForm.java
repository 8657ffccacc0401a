package org.quell.app.shell.printing;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.quell.app.export.FigureFile;
import org.quell.app.session.UserSettings;
import org.quell.app.session.Watch;
import org.quell.internal.Numbers;
import org.quell.viewer.internal.print.FigureFormat;
import org.quell.viewer.internal.print.Page;

/** The page and the format of exported figures, as they are typed. All but the title last from one start to the next. */
public final class PageForm {
    private static final Page USUAL = Page.Preset.DOUBLE.page();

    private final Map<Field, StringProperty> texts = new EnumMap<>(Field.class);
    private final StringProperty title = new SimpleStringProperty("");
    private final StringProperty ending;
    private final BooleanProperty lettered;
    private final BooleanProperty shared;
    private final ReadOnlyObjectWrapper<Optional<Page>> page = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The numbers of a page. */
    public enum Field {
        WIDTH("Width (mm)"),
        HEIGHT("Height (mm)"),
        DPI("Resolution (dpi)"),
        FONT("Font size (pt)"),
        COLUMNS("Columns");

        private final String label;

        Field(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        private String text(Page page) {
            return switch (this) {
                case WIDTH -> Numbers.format(page.widthMm());
                case HEIGHT ->
                    page.heightMm().isPresent() ? Numbers.format(page.heightMm().getAsDouble()) : "";
                case DPI -> Integer.toString(page.dpi());
                case FONT -> Numbers.format(page.fontPoints());
                case COLUMNS -> Integer.toString(page.columns());
            };
        }
    }

    PageForm(UserSettings settings) {
        for (Field field : Field.values()) {
            texts.put(field, settings.text("figure." + field.name().toLowerCase(Locale.ROOT), field.text(USUAL)));
        }
        ending = settings.text("figure.format", "");
        if (!FigureFile.ENDINGS.contains(ending.get())) {
            ending.set(FigureFormat.PDF.ending());
        }
        lettered = settings.flag("figure.letters", true);
        shared = settings.flag("figure.shared", true);
        texts.values().forEach(text -> Watch.changes(this::update, text));
        Watch.all(this::update, title, lettered, shared);
    }

    public StringProperty text(Field field) {
        return Objects.requireNonNull(texts.get(field));
    }

    public StringProperty title() {
        return title;
    }

    /** One of {@link FigureFile#ENDINGS}. */
    public StringProperty ending() {
        return ending;
    }

    public BooleanProperty lettered() {
        return lettered;
    }

    public BooleanProperty shared() {
        return shared;
    }

    /** Empty while any field has a problem. */
    public ReadOnlyObjectProperty<Optional<Page>> page() {
        return page.getReadOnlyProperty();
    }

    /** What is wrong with a field, or "". */
    public String problem(Field field) {
        try {
            read(each -> each == field ? text(each).get() : each.text(USUAL));
            return "";
        } catch (IllegalArgumentException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    public void use(Page.Preset preset) {
        sizes().forEach(field -> text(field).set(field.text(preset.page())));
    }

    /** The preset that the fields spell, if any. */
    public Optional<Page.Preset> preset() {
        return Arrays.stream(Page.Preset.values())
                .filter(preset ->
                        sizes().allMatch(field -> text(field).get().strip().equals(field.text(preset.page()))))
                .findFirst();
    }

    /** The page for a figure that is copied with no dialog, where a title or a faulty field would not be seen. */
    public Page plainPage() {
        return page.get().orElse(USUAL).withTitle("");
    }

    private static Stream<Field> sizes() {
        return Arrays.stream(Field.values()).filter(field -> field != Field.COLUMNS);
    }

    private void update() {
        boolean sound = texts.keySet().stream().allMatch(field -> problem(field).isEmpty());
        page.set(sound ? Optional.of(read(field -> text(field).get())) : Optional.empty());
    }

    private Page read(Function<Field, String> typed) {
        String height = typed.apply(Field.HEIGHT);
        return new Page(
                number(typed.apply(Field.WIDTH)),
                height.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(number(height)),
                whole(typed.apply(Field.DPI)),
                number(typed.apply(Field.FONT)),
                title.get().strip(),
                whole(typed.apply(Field.COLUMNS)),
                lettered.get(),
                shared.get());
    }

    private static double number(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("Type a number");
        }
        // No page has thousands, so a comma before one or two digits is a decimal mark.
        return Numbers.parse(text.strip().replaceFirst(",(?=\\d\\d?$)", "."));
    }

    private static int whole(String text) {
        double value = number(text);
        if (value != Math.rint(value)) {
            throw new IllegalArgumentException("Type a whole number");
        }
        return (int) value;
    }
}
