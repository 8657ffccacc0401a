package org.quell.app.feature.traces;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.quell.app.controls.Action;
import org.quell.app.controls.Widgets;
import org.quell.app.extension.WindowContext;
import org.quell.app.feature.traces.TraceSettings.Sort;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.app.session.Watch;
import org.quell.recording.Station;

/** The traces' order and scale, as the Traces menu and the pane's bar offer them. */
final class TraceMenus {
    private final WindowContext window;
    private final Session session;
    private final TraceSorting sorting;
    private final ObjectProperty<ScaleFit> scale;
    private final ObservableValue<ScaleFit> fit;

    TraceMenus(WindowContext window) {
        this.window = window;
        session = window.session();
        sorting = TraceSorting.of(session);
        scale = session.remembered().property(TraceSettings.SCALE);
        fit = Bindings.when(TraceDisplay.of(session).scaleToBefore())
                .then(ScaleFit.BEFORE)
                .otherwise(scale);
    }

    List<Action> order() {
        return Stream.of(
                        sort("Sort by name", Sort.NAME),
                        sort("Sort by level", Sort.LEVEL),
                        sort("Sort by distance", Sort.DISTANCE),
                        sort("Sort by position along the array", Sort.POSITION),
                        ticked(Action.of("Record section", "", sorting::toggleSection), sorting.section()),
                        Action.of("Measure distance from…", "", this::askOrigin))
                .map(action -> action.when(session.workspace().opened()))
                .toList();
    }

    List<Action> scales() {
        return List.of(
                fit("Automatic: one scale while both sides can be read", ScaleFit.AUTOMATIC),
                fit("One scale, fitted to After", ScaleFit.AFTER),
                fit("One scale, fitted to Before", ScaleFit.BEFORE),
                fit("Each side at its own scale", ScaleFit.EACH));
    }

    MenuButton orderButton() {
        MenuButton button =
                button("trace-order", "Order of the traces", "Sort the traces, or show them as a record section");
        Watch.all(
                () -> button.setText(
                        sorting.section().get()
                                ? ("Section "
                                                + sorting.order()
                                                        .get()
                                                        .map(order ->
                                                                order.axis().component())
                                                        .orElse(""))
                                        .strip()
                                : "Sort: " + sorting.sort().get().title()),
                sorting.section(),
                sorting.sort(),
                sorting.order().value());
        List<MenuItem> always = order().stream().map(Action::menuItem).toList();
        button.getItems().setAll(always);
        button.setOnShowing(event -> {
            button.getItems().setAll(always);
            sorting.order().get().filter(order -> !order.components().isEmpty()).ifPresent(order -> {
                button.getItems().add(new SeparatorMenuItem());
                order.components()
                        .forEach(name -> button.getItems()
                                .add(ticked(
                                                Action.of(
                                                        "Component " + name,
                                                        "",
                                                        () -> sorting.component()
                                                                .set(name)),
                                                new SimpleBooleanProperty(
                                                        name.equals(order.axis().component())))
                                        .menuItem()));
            });
        });
        return button;
    }

    MenuButton scaleButton() {
        MenuButton button = button(
                "trace-scale",
                "Scale of the traces",
                "Which side of the comparison sets the scale (F fits it to Before)");
        button.textProperty().bind(fit.map(chosen -> "Scale: " + chosen.title()));
        scales().stream().map(Action::menuItem).forEach(button.getItems()::add);
        return button;
    }

    private Action sort(String text, Sort sort) {
        return ticked(
                Action.of(text, "", () -> sorting.sortBy(sort)), sorting.sort().map(sort::equals));
    }

    private Action fit(String text, ScaleFit chosen) {
        return ticked(
                Action.of(text, "", () -> {
                    if (chosen != ScaleFit.BEFORE) {
                        scale.set(chosen);
                    }
                    TraceDisplay.of(session).scaleToBefore().set(chosen == ScaleFit.BEFORE);
                }),
                fit.map(chosen::equals));
    }

    private void askOrigin() {
        Snapshot snapshot = session.workspace().applied().get().orElseThrow();
        ComboBox<String> origin =
                Widgets.named(new ComboBox<>(), "Origin", "Choose from the list, or type a station or coordinates");
        origin.setId("distance-origin");
        origin.setEditable(true);
        origin.setMaxWidth(Double.MAX_VALUE);
        origin.getItems().add(DistanceOrigin.CENTRE);
        DistanceOrigin.events(snapshot)
                .map(event -> DistanceOrigin.text(event, snapshot))
                .forEach(origin.getItems()::add);
        snapshot.project().stations().list().stream().map(Station::name).forEach(origin.getItems()::add);
        origin.setValue(
                sorting.origin().get().isEmpty()
                        ? sorting.proposedOrigin(snapshot)
                        : sorting.origin().get());
        VBox form = new VBox(
                8,
                Widgets.paragraph(
                        "Choose the array's centre, a located event (by its time in seconds) or a station. Or type X,Y,Z in"
                                + " metres east, north and up; X,Y alone gives horizontal distance."),
                origin);
        form.setPrefWidth(420);
        window.dialogs()
                .ask(
                        TracesFeature.ORDER,
                        "Measure distance from",
                        form,
                        () -> sorting.measureFrom(origin.getEditor().getText()));
        origin.requestFocus();
    }

    private static MenuButton button(String id, String name, String help) {
        MenuButton button = Widgets.named(new MenuButton(), name, help);
        button.setId(id);
        button.setMinWidth(Region.USE_PREF_SIZE);
        Widgets.leavingFocus(button);
        return button;
    }

    private static Action ticked(Action action, ObservableValue<Boolean> ticked) {
        return new Action(action.text(), action.key(), action.run(), action.enabled(), Optional.of(ticked));
    }
}
