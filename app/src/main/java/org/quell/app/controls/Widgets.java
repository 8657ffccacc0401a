package org.quell.app.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.css.Styleable;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.quell.app.session.Watch;

/** Small controls that several panes build alike. */
public final class Widgets {
    /** A tooltip is a window with a scene of its own, so it is made only when the pointer comes. */
    private static final EventHandler<MouseEvent> MAKE_TOOLTIP = event -> {
        if (event.getSource() instanceof Control control
                && control.getTooltip() == null
                && !control.getAccessibleHelp().isEmpty()) {
            Tooltip tooltip = tooltip("");
            tooltip.textProperty().bind(control.accessibleHelpProperty());
            control.setTooltip(tooltip);
        }
    };

    private Widgets() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A quiet label that is never cut short. */
    public static Label fixed(String text) {
        Label label = label(text, Styles.TEXT_MUTED);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A quiet line that takes the rest of a bar, and shows all of itself in a tooltip. */
    public static Label caption() {
        Label caption = Exportable.caption(label("", Styles.TEXT_MUTED));
        Tooltip whole = tooltip("");
        whole.textProperty().bind(caption.textProperty());
        caption.setTooltip(whole);
        caption.setMaxWidth(Double.MAX_VALUE);
        caption.setPrefWidth(0);
        return growing(caption);
    }

    /** Restyles a {@link #caption} to stand under a figure or a table. */
    public static Label footnote(Label caption) {
        caption.getStyleClass().add("footnote");
        VBox.setVgrow(caption, Priority.NEVER);
        return caption;
    }

    /** A label that takes as many lines as it needs, and no room while it is empty. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return shownIf(label, label.textProperty().isNotEmpty());
    }

    public static Button button(String text, String help, Runnable action, String... styles) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.getStyleClass().addAll(styles);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return explain(button, help);
    }

    /** A flat button with one of the style sheet's icons. */
    public static Button iconButton(String icon, String help, Runnable action) {
        Button button = button("", help, action, Styles.FLAT, "icon-button");
        button.setGraphic(icon(icon));
        button.setAccessibleText(firstClause(help));
        return button;
    }

    public static Region icon(String name) {
        Region icon = new Region();
        icon.getStyleClass().addAll("icon", name);
        return icon;
    }

    /** Joined buttons, of which exactly one is down, in a box that centres them on a bar's height. */
    public static <T> HBox choice(
            Property<T> property, List<T> values, Function<T, String> label, Function<T, String> help) {
        HBox box = new HBox(segments(property, values, label, help));
        box.setAlignment(Pos.CENTER_LEFT);
        return box;
    }

    static <T> SegmentedButton segments(
            Property<T> property, List<T> values, Function<T, String> label, Function<T, String> help) {
        SegmentedButton segments = new SegmentedButton();
        // The property alone says which is down. A group would let Up and Down choose behind its back.
        segments.setToggleGroup(null);
        for (T value : values) {
            ToggleButton button = explain(new ToggleButton(label.apply(value)), help.apply(value));
            int index = segments.getButtons().size();
            button.setMinWidth(Region.USE_PREF_SIZE);
            // As in a radio group, Tab stops at the chosen button and the arrows choose.
            leavingFocus(button, button.selectedProperty());
            button.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                    int next = Math.floorMod(index + (event.getCode() == KeyCode.LEFT ? -1 : 1), values.size());
                    segments.getButtons().get(next).requestFocus();
                    property.setValue(values.get(next));
                    event.consume();
                }
            });
            button.setOnAction(event -> {
                button.setSelected(true);
                property.setValue(value);
            });
            Watch.all(() -> button.setSelected(value.equals(property.getValue())), property);
            segments.getButtons().add(button);
        }
        return segments;
    }

    /** Lets Tab reach a control, though a click on it leaves the keys where they are. */
    public static void leavingFocus(Control control) {
        leavingFocus(control, new SimpleBooleanProperty(true));
    }

    private static void leavingFocus(Control control, ObservableBooleanValue reachable) {
        // A node is "pressed" before it hears of the press, and a button takes the focus only if it is traversable.
        control.focusTraversableProperty().bind(control.pressedProperty().not().and(reachable));
    }

    /** A drop-down list for a property, whose choices may change. */
    public static <T> ComboBox<T> list(
            Property<T> property, ObservableValue<List<T>> choices, Function<T, String> label, String help) {
        ComboBox<T> box = explain(new ComboBox<>(), help);
        box.setConverter(naming(label));
        box.setMinWidth(Region.USE_PREF_SIZE);
        Watch.all(
                () -> {
                    // A box that keeps its value while its items change goes blank.
                    box.setValue(null);
                    box.getItems().setAll(choices.getValue());
                    box.setValue(property.getValue());
                },
                choices);
        Watch.changes(() -> box.setValue(property.getValue()), property);
        Watch.changes(() -> Optional.ofNullable(box.getValue()).ifPresent(property::setValue), box.valueProperty());
        return box;
    }

    /** A drop-down list of fixed choices. */
    public static <T> ComboBox<T> list(Property<T> property, List<T> choices, Function<T, String> label, String help) {
        return list(property, new SimpleObjectProperty<>(choices), label, help);
    }

    /** Two joined buttons for a property that is off or on. */
    public static HBox either(BooleanProperty property, String off, String offHelp, String on, String onHelp) {
        return choice(property, List.of(false, true), value -> value ? on : off, value -> value ? onHelp : offHelp);
    }

    /** A tick box for a property. */
    public static CheckBox tick(String text, String help, Property<Boolean> property) {
        CheckBox box = explain(new CheckBox(text), help);
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.selectedProperty().bindBidirectional(property);
        return box;
    }

    /** A field in a bar, where an empty one means that Quell chooses. */
    public static TextField automatic(String id, String help, int columns) {
        TextField field = explain(new TextField(), help);
        field.setId(id);
        field.setPromptText("Auto");
        field.setPrefColumnCount(columns);
        field.setMinWidth(Region.USE_PREF_SIZE);
        return field;
    }

    /** As {@link #explain}, for a control whose help does not begin with its name. */
    public static <T extends Control> T named(T control, String name, String help) {
        control.setAccessibleText(name);
        return explain(control, help);
    }

    /** Gives a control its tooltip. One that shows no words of its own is named, for screen readers, by the first clause. */
    public static <T extends Control> T explain(T control, String help) {
        if (!(control instanceof Labeled) && control.getAccessibleText() == null) {
            control.setAccessibleText(firstClause(help));
        }
        control.setAccessibleHelp(help);
        control.setTooltip(null);
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, MAKE_TOOLTIP);
        return control;
    }

    private static String firstClause(String help) {
        return help.split("[.:;] | \\(|\n", 2)[0];
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(420);
        tooltip.setShowDelay(Duration.millis(500));
        tooltip.setShowDuration(Duration.seconds(30));
        return tooltip;
    }

    /** A pop-over that closes on Esc or a click elsewhere. */
    public static PopOver popOver(Node content, PopOver.ArrowLocation arrow) {
        PopOver popOver = new PopOver(content) {
            // Or it would be styled as part of what it points at, such as a column's bold heading.
            @Override
            public @Nullable Styleable getStyleableParent() {
                return getOwnerWindow() == null
                        ? null
                        : getOwnerWindow().getScene().getRoot();
            }
        };
        popOver.setDetachable(false);
        // A plain rectangle: without a compositor, as over remote X, a shadow and round corners stand on white.
        popOver.getRoot().getStylesheets().clear();
        popOver.setCornerRadius(0);
        popOver.setAnimated(false);
        popOver.setArrowSize(0);
        popOver.setArrowLocation(arrow);
        return popOver;
    }

    public static HBox bar(Node... items) {
        HBox bar = new HBox(items);
        bar.getStyleClass().add("bar");
        return bar;
    }

    /** A pane's bar, which takes further rows when the pane is narrow. */
    public static HBox wrappingBar(Node... items) {
        return new WrappingBar(items);
    }

    public static VBox titled(String title, Node content) {
        return new VBox(bar(label(title.toUpperCase(Locale.ROOT), "heading")), growing(content));
    }

    /** Puts a text on the clipboard. */
    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Makes a node vanish, and give up its room, while a condition is false. */
    public static <T extends Node> T shownIf(T node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static <T> StringConverter<T> naming(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The list is not editable");
            }
        };
    }
}
