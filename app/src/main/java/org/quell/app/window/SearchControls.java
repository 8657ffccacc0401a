package org.quell.app.window;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.quell.app.model.Desk;
import org.quell.app.model.Notices;
import org.quell.app.model.SearchSettings;
import org.quell.app.model.Watch;
import org.quell.imaging.internal.Stack;
import org.quell.internal.Numbers;

/** The controls that say how to image, for any pane that does. */
final class SearchControls {
    private static final double LIST_WIDTH = 112;

    private final Desk desk;
    private final Theme theme;
    private final FileActions files;

    SearchControls(Desk desk, Theme theme, FileActions files) {
        this.desk = desk;
        this.theme = theme;
        this.files = files;
    }

    List<Action> actions(Dialogs dialogs) {
        ObservableValue<Boolean> open = desk.workspace().opened();
        return List.of(
                Action.of("Velocities…", "", () -> new VelocityDialog(desk, theme, files).show(dialogs))
                        .when(open),
                Action.of("Grid…", "", () -> new GridDialog(desk).show(dialogs)).when(open));
    }

    Button velocities(String text) {
        return opening(
                text,
                "The ground's velocities, uniform or in layers",
                dialogs -> new VelocityDialog(desk, theme, files).show(dialogs));
    }

    Button grid() {
        return opening("Grid…", "The places that are searched", dialogs -> new GridDialog(desk).show(dialogs));
    }

    /** The list of stacks, with the settings of the chosen one. */
    Node stack() {
        ObjectProperty<SearchSettings.Choice> choice = desk.search().choice();
        ObjectProperty<Stack.Kind> kind =
                new SimpleObjectProperty<>(choice.get().stack().kind());
        Watch.changes(() -> kind.set(choice.get().stack().kind()), choice);
        Watch.changes(() -> desk.search().setKind(kind.get()), kind);
        ComboBox<Stack.Kind> list = Widgets.list(
                kind,
                List.of(Stack.Kind.values()),
                Stack.Kind::toString,
                Arrays.stream(Stack.Kind.values())
                        .map(each -> each + ": " + each.help() + ".")
                        .collect(Collectors.joining("\n")));
        list.setId("stack");
        list.setAccessibleText("Stack");
        list.setPrefWidth(LIST_WIDTH);
        HBox onset = row(
                number(
                        "The short window, after each sample",
                        now -> now.stack().shortSeconds(),
                        (now, value) -> new SearchSettings.Choice(
                                new Stack(kind.get(), value, now.stack().longSeconds()), now.waveletHz())),
                Widgets.fixed("/"),
                number(
                        "The long window, before it",
                        now -> now.stack().longSeconds(),
                        (now, value) -> new SearchSettings.Choice(
                                new Stack(kind.get(), now.stack().shortSeconds(), value), now.waveletHz())),
                Widgets.fixed("s"));
        HBox wavelet = row(
                number(
                        "The peak frequency of the Ricker wavelet",
                        SearchSettings.Choice::waveletHz,
                        (now, value) -> new SearchSettings.Choice(now.stack(), value)),
                Widgets.fixed("Hz"));
        return row(
                list,
                Widgets.shownIf(onset, kind.isEqualTo(Stack.Kind.ONSET)),
                Widgets.shownIf(wavelet, kind.isEqualTo(Stack.Kind.MATCHED)));
    }

    private TextField number(
            String help,
            ToDoubleFunction<SearchSettings.Choice> get,
            BiFunction<SearchSettings.Choice, Double, SearchSettings.Choice> with) {
        ObjectProperty<SearchSettings.Choice> choice = desk.search().choice();
        TextField field = entry(help, choice.map(now -> Numbers.format(get.applyAsDouble(now))), text -> {
            if (Numbers.parse(text) <= 0) {
                throw new IllegalArgumentException("it must be above 0");
            }
            choice.set(with.apply(choice.get(), Numbers.parse(text)));
        });
        field.setPrefColumnCount(3);
        return field;
    }

    /** A field that is taken on Enter or on leaving it. A refusal is said in the notice, and the old text comes back. */
    TextField entry(String help, ObservableValue<String> text, Consumer<String> take) {
        TextField field = Widgets.explain(new TextField(), help);

        Watch.all(() -> field.setText(text.getValue()), text);
        Runnable commit = () -> {
            try {
                take.accept(field.getText());
            } catch (IllegalArgumentException refusal) {
                desk.notices().tell(Notices.Kind.WARNING, help + ": " + refusal.getMessage() + ".");
            }
            field.setText(text.getValue());
        };
        field.setOnAction(event -> commit.run());
        Watch.changes(
                () -> {
                    if (!field.isFocused()) {
                        commit.run();
                    }
                },
                field.focusedProperty());
        return field;
    }

    private Button opening(String text, String help, Consumer<Dialogs> show) {
        Button button = Widgets.button(text, help, () -> {});
        button.setOnAction(event -> show.accept(new Dialogs(button.getScene().getWindow(), desk)));
        return button;
    }

    private static HBox row(Node... nodes) {
        HBox row = new HBox(4, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
