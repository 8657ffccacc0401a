package org.quell.app.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.quell.app.controls.Action;
import org.quell.app.controls.Dialogs;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.Theme;
import org.quell.app.controls.Widgets;
import org.quell.app.session.Notices;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.imaging.internal.Stack;
import org.quell.internal.Numbers;

/** The controls that say how to image, for any pane that does. */
public final class SearchControls {
    private static final double LIST_WIDTH = 112;

    private final Session session;
    private final Theme theme;
    private final FileActions files;

    public SearchControls(Session session, Theme theme, FileActions files) {
        this.session = session;
        this.theme = theme;
        this.files = files;
    }

    public List<Action> actions(Dialogs dialogs) {
        ObservableValue<Boolean> open = session.workspace().opened();
        return List.of(
                Action.of("Velocities…", "", () -> new VelocityDialog(session, theme, files).show(dialogs))
                        .when(open),
                Action.of("Grid…", "", () -> new GridDialog(session).show(dialogs))
                        .when(open));
    }

    public Button velocities(String text) {
        return opening(
                text,
                "The ground's velocities, uniform or in layers",
                dialogs -> new VelocityDialog(session, theme, files).show(dialogs));
    }

    public Button grid() {
        return opening("Grid…", "The places that are searched", dialogs -> new GridDialog(session).show(dialogs));
    }

    /** The list of stacks, with the settings of the chosen one. */
    public Node stack() {
        ObjectProperty<Stack.Kind> kind = SearchSettings.of(session).kind();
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
                        (now, value) -> new SearchChoice(
                                new Stack(kind.get(), value, now.stack().longSeconds()), now.waveletHz())),
                Widgets.fixed("/"),
                number(
                        "The long window, before it",
                        now -> now.stack().longSeconds(),
                        (now, value) -> new SearchChoice(
                                new Stack(kind.get(), now.stack().shortSeconds(), value), now.waveletHz())),
                Widgets.fixed("s"));
        HBox wavelet = row(
                number(
                        "The peak frequency of the Ricker wavelet",
                        SearchChoice::waveletHz,
                        (now, value) -> new SearchChoice(now.stack(), value)),
                Widgets.fixed("Hz"));
        return row(
                list,
                Widgets.shownIf(onset, kind.isEqualTo(Stack.Kind.ONSET)),
                Widgets.shownIf(wavelet, kind.isEqualTo(Stack.Kind.MATCHED)));
    }

    private TextField number(
            String help, ToDoubleFunction<SearchChoice> get, BiFunction<SearchChoice, Double, SearchChoice> with) {
        ReadOnlyObjectProperty<SearchChoice> choice = SearchSettings.of(session).choice();
        TextField field = entry(help, choice.map(now -> Numbers.format(get.applyAsDouble(now))), text -> {
            if (Numbers.parse(text) <= 0) {
                throw new IllegalArgumentException("it must be above 0");
            }
            SearchSettings.of(session).set(with.apply(choice.get(), Numbers.parse(text)));
        });
        field.setPrefColumnCount(3);
        return field;
    }

    /** A field that is taken on Enter or on leaving it. A refusal is said in the notice, and the old text comes back. */
    public TextField entry(String help, ObservableValue<String> text, Consumer<String> take) {
        TextField field = Widgets.explain(new TextField(), help);

        Watch.all(() -> field.setText(text.getValue()), text);
        Runnable commit = () -> {
            try {
                take.accept(field.getText());
            } catch (IllegalArgumentException refusal) {
                session.notices().tell(Notices.Kind.WARNING, help + ": " + refusal.getMessage() + ".");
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
        button.setOnAction(event -> show.accept(new Dialogs(button.getScene().getWindow(), session)));
        return button;
    }

    private static HBox row(Node... nodes) {
        HBox row = new HBox(4, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
