package org.quell.app.controls;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.textfield.TextFields;
import org.jspecify.annotations.Nullable;
import org.quell.app.session.Watch;

/** A pop-over with a long list and a field that narrows it. The arrows move in the list while the keys stay in the field. */
public final class SearchList<T> {
    private static final double ROW_HEIGHT = 22;
    private static final int MOST_ROWS = 19;

    private final TextField search = TextFields.createClearableTextField();
    private final ListView<T> list = new ListView<>();
    private final VBox content = new VBox(6, search, list);
    private final PopOver popOver = Widgets.popOver(content, PopOver.ArrowLocation.RIGHT_CENTER);

    private SearchList(String name, List<T> items, Function<T, String> title, Function<T, String> keywords) {
        search.setId("list-search");
        search.setPromptText("Search");
        Widgets.named(search, "Search " + name, "Type some words. The arrows move in the list, and Enter chooses");
        list.setId("search-list");
        list.setAccessibleText(name);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setPrefSize(270, ROW_HEIGHT * Math.max(3, Math.min(MOST_ROWS, items.size())) + 4);
        list.setPlaceholder(Widgets.label("Nothing matches.", Styles.TEXT_MUTED));
        list.setFocusTraversable(false);
        content.setPadding(new Insets(8));
        Watch.all(
                () -> {
                    list.getItems().setAll(matching(items, title, keywords, search.getText()));
                    list.getSelectionModel().selectFirst();
                    list.scrollTo(0);
                },
                search.textProperty());
    }

    /** Offers items of which one is taken. Their descriptions are searched too, and the selected one's is shown. */
    public static <T> void chooseOne(
            Node anchor,
            String name,
            List<T> items,
            Function<T, String> title,
            Function<T, String> description,
            Consumer<T> chosen) {
        SearchList<T> made = new SearchList<>(name, items, title, description);
        Consumer<T> take = item -> {
            made.popOver.hide();
            chosen.accept(item);
        };
        made.list.setCellFactory(same -> {
            ListCell<T> cell = new ListCell<>() {
                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    super.updateItem(item, empty);
                    setText(empty || item == null ? null : title.apply(item));
                }
            };
            cell.setOnMouseMoved(
                    event -> Optional.ofNullable(cell.getItem()).ifPresent(made.list.getSelectionModel()::select));
            cell.setOnMouseClicked(event -> Optional.ofNullable(cell.getItem()).ifPresent(take));
            return cell;
        });
        Label about = Widgets.label("", Styles.TEXT_MUTED);
        about.setWrapText(true);
        about.setAlignment(Pos.TOP_LEFT);
        about.setPrefSize(270, 62);
        about.textProperty()
                .bind(made.list
                        .getSelectionModel()
                        .selectedItemProperty()
                        .map(description)
                        .orElse(""));
        made.content.getChildren().add(about);
        made.show(anchor, take);
    }

    /** Offers names to tick. The ticked ones are handed on, in the list's order, after each change. */
    public static void chooseMany(
            Node anchor, String name, List<String> items, Set<String> ticked, Consumer<List<String>> changed) {
        SearchList<String> made = new SearchList<>(name, items, same -> same, same -> "");
        Map<String, BooleanProperty> ticks = new HashMap<>();
        Function<String, BooleanProperty> tick = item -> Objects.requireNonNull(ticks.get(item));
        BooleanProperty many = new SimpleBooleanProperty();
        Runnable tell = () -> {
            if (!many.get()) {
                changed.accept(
                        items.stream().filter(item -> tick.apply(item).get()).toList());
            }
        };
        items.forEach(item -> ticks.put(item, new SimpleBooleanProperty(ticked.contains(item))));
        ticks.values().forEach(each -> Watch.changes(tell, each));
        BiConsumer<List<String>, Boolean> setAll = (some, on) -> {
            many.set(true);
            some.forEach(item -> tick.apply(item).set(on));
            many.set(false);
            tell.run();
        };
        made.list.setCellFactory(CheckBoxListCell.forListView(tick::apply));
        made.content
                .getChildren()
                .add(new HBox(
                        6,
                        Widgets.button(
                                "Tick those listed",
                                "Tick all that match the search",
                                () -> setAll.accept(made.list.getItems(), true)),
                        Widgets.button("Untick all", "Take away every tick", () -> setAll.accept(items, false))));
        made.show(anchor, item -> tick.apply(item).set(!tick.apply(item).get()));
    }

    /** The items that hold every word: first those whose title begins so, then by title, then by keywords. */
    static <T> List<T> matching(List<T> items, Function<T, String> title, Function<T, String> keywords, String typed) {
        List<String> words = List.of(plain(typed).strip().split("\\s+", -1));
        Predicate<String> holdsAll = text -> words.stream().allMatch(plain(text)::contains);
        return items.stream()
                .filter(item -> holdsAll.test(title.apply(item) + " " + keywords.apply(item)))
                .sorted(Comparator.comparing(
                                (T item) -> !plain(title.apply(item)).startsWith(words.get(0)))
                        .thenComparing(item -> !holdsAll.test(title.apply(item))))
                .toList();
    }

    /** "Bandpass" finds "Band-pass". */
    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace("-", "");
    }

    private void show(Node anchor, Consumer<T> entered) {
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getTarget() instanceof Button) {
                return;
            }
            switch (event.getCode()) {
                case UP -> move(-1);
                case DOWN -> move(1);
                case ENTER ->
                    Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                            .ifPresent(entered);
                case ESCAPE -> popOver.hide();
                default -> {
                    return;
                }
            }
            event.consume();
        });
        popOver.show(anchor, 0);
        search.requestFocus();
    }

    private void move(int rows) {
        int row = Math.floorMod(
                list.getSelectionModel().getSelectedIndex() + rows,
                Math.max(1, list.getItems().size()));
        list.getSelectionModel().select(row);
        list.scrollTo(Math.max(0, row - MOST_ROWS / 2));
    }
}
