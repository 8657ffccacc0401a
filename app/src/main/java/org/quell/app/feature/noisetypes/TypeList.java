package org.quell.app.feature.noisetypes;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.SelectionSync;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.MenuName;
import org.quell.app.extension.WindowContext;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.edits.TypeEdits;
import org.quell.format.internal.io.Phrases;
import org.quell.noise.NoiseType;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.plot.Labels;

/** The project's noise types, with the actions that find and correct them. */
public final class TypeList {
    private final Session session;
    private final TypeEdits edits;
    private final ListView<NoiseType> list = new ListView<>();
    private final VBox box;
    private final TypeClasses classes;
    private final SelectionSync mirror = new SelectionSync();

    public TypeList(WindowContext window) {
        session = window.session();
        Dialogs dialogs = window.dialogs();
        Theme theme = window.theme();
        edits = TypeEdits.of(session);
        classes = new TypeClasses(session);
        list.setId("noise-types");
        list.setAccessibleText("Noise types");
        list.getStyleClass().addAll("edge-to-edge", "channel-list");
        list.setFixedCellSize(23);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setCellFactory(unused -> new Row(theme));
        list.setPlaceholder(
                Widgets.paragraph("Click Find to sort the recording's noise into types.", Styles.TEXT_MUTED, "inset"));
        List<Action> actions =
                window.menu(MenuName.NOISE_TYPES).stream().flatMap(List::stream).toList();
        // The menu bar already has these keys.
        list.setContextMenu(new ContextMenu(actions.stream()
                .skip(1)
                .map(action -> {
                    MenuItem item = action.menuItem();
                    item.setAccelerator(null);
                    return item;
                })
                .toArray(MenuItem[]::new)));
        list.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                edits.visitNext();
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                edits.visitNext();
            }
        });
        Button next = Widgets.button(
                "Next", "Go to the selected type's next span, and select its channels (J)", edits::visitNext);
        next.disableProperty().bind(edits.chosenCount(count -> count != 1));
        Button find = Widgets.button(
                "Find",
                "Find the noise types of the selected history row. Types that you made or changed are kept (Ctrl+F)",
                edits::find);
        find.setId("find-types");

        find.disableProperty().bind(session.workspace().empty());
        Button edit = Widgets.button(
                "Edit…",
                "Rename or correct the selected type (F4). Right-click a type for more.",
                () -> edit(session, dialogs));
        List.of(next, edit, find).forEach(Widgets::leavingFocus);
        edit.disableProperty().bind(edits.chosenCount(count -> count != 1));
        HBox bar = Widgets.bar(Widgets.label("NOISE TYPES", "heading"), Widgets.spacer(), next, edit, find);
        bar.getStyleClass().add("tight");
        box = new VBox(bar, Widgets.growing(list));
        box.setMinHeight(60);
        list.getSelectionModel().getSelectedItems().addListener((ListChangeListener<NoiseType>) change ->
                mirror.run(() -> edits.selected()
                        .set(list.getSelectionModel().getSelectedItems().stream()
                                .map(NoiseType::name)
                                .toList())));
        Watch.all(() -> mirror.run(this::refresh), edits.types(), edits.selected());
        Watch.changes(list::refresh, classes.judged());
    }

    /** The groups that the Noise menu has for types. */
    public static List<List<Action>> actions(Session session, Dialogs dialogs) {
        TypeEdits edits = TypeEdits.of(session);
        ObservableValue<Boolean> one = edits.chosenCount(count -> count == 1);
        ObservableValue<Boolean> any = edits.chosenCount(count -> count > 0);
        ObservableValue<Boolean> span = session.viewport().selection().map(Optional::isPresent);
        ObservableValue<Boolean> channels = session.channels().selected().map(ids -> !ids.isEmpty());
        return List.of(
                List.of(
                        Action.of("Find noise types", "Shortcut+F", edits::find)
                                .when(session.workspace().opened()),
                        Action.of("New type from the selection", "Shortcut+N", edits::create)
                                .when(span)),
                List.of(
                        Action.of("Go to the type's next span", "j", edits::visitNext)
                                .when(one),
                        Action.of("Rename or correct the type…", "F4", () -> edit(session, dialogs))
                                .when(one),
                        Action.of("Add the selected span to the type", "Shortcut+K", edits::includeSelection)
                                .when(both(any, span)),
                        Action.of("Remove the selected span from the type", "Shortcut+Shift+K", edits::excludeSelection)
                                .when(both(any, span)),
                        Action.of("Give the type the selected channels", "", edits::takeSelectedChannels)
                                .when(both(any, channels)),
                        Action.of("Split off the selected span", "", edits::splitBySpan)
                                .when(both(one, span)),
                        Action.of("Split off the selected channels", "", edits::splitByChannels)
                                .when(both(one, channels)),
                        Action.of("Merge the types", "", edits::merge).when(edits.chosenCount(count -> count > 1)),
                        Action.of("Delete the type", "", edits::delete).when(any)));
    }

    public Node node() {
        return box;
    }

    private static ObservableValue<Boolean> both(ObservableValue<Boolean> one, ObservableValue<Boolean> other) {
        return Bindings.createBooleanBinding(() -> one.getValue() && other.getValue(), one, other);
    }

    private static void edit(Session session, Dialogs dialogs) {
        TypeEdits.of(session).chosen().stream().findFirst().ifPresent(type -> TypeDialog.show(session, dialogs, type));
    }

    private void refresh() {
        list.getSelectionModel().clearSelection();
        if (!list.getItems().equals(edits.types().getValue())) {
            list.getItems().setAll(edits.types().getValue());
        }
        edits.chosen().forEach(list.getSelectionModel()::select);
    }

    private final class Row extends ListCell<NoiseType> {

        private final Label name = new Label();
        private final Label behaviour = Widgets.label("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        private final Tooltip details = Widgets.tooltip("");
        private final HBox content = new HBox(name, Widgets.spacer(), behaviour);
        private final Theme theme;

        Row(Theme theme) {
            this.theme = theme;
            name.setGraphicTextGap(6);
            behaviour.setMinWidth(Region.USE_PREF_SIZE);
            content.widthProperty().addListener(width -> fit());
            content.setAlignment(Pos.CENTER_LEFT);
            setPrefWidth(0);
        }

        /** The name comes first. The class is left to the tooltip where both would be cut short. */
        private void fit() {
            behaviour.setVisible(name.prefWidth(-1) + behaviour.prefWidth(-1) + 6 <= content.getWidth());
            behaviour.setManaged(behaviour.isVisible());
        }

        @Override
        protected void updateItem(@Nullable NoiseType type, boolean empty) {
            super.updateItem(type, empty);
            setGraphic(type == null ? null : content);
            setTooltip(type == null ? null : details);
            if (type != null) {
                name.setGraphic(theme.swatch(Ink.ofKind(type.colour())));
                name.setText(type.name());
                behaviour.setText(
                        classes.of(type).map(NoiseType.Behaviour::word).orElse(""));
                setAccessibleText(type.name());
                fit();
                details.setText(type.name() + (behaviour.getText().isEmpty() ? "" : ", " + behaviour.getText()) + "\n"
                        + type.band().toString().replace("..", "–") + " Hz on "
                        + Phrases.count(type.channels().size(), "channel") + ": "
                        + Phrases.some(type.channels().stream()
                                .map(session.channels()::name)
                                .toList()) + "\n"
                        + Labels.duration(type.seconds()) + " in "
                        + Phrases.count(type.spans().size(), "span")
                        + ". Double-click to go to the next.\nIn a model it is on: "
                        + TypeForm.title(type.presence().rule()).toLowerCase(Locale.ROOT) + ".");
            }
        }
    }
}
