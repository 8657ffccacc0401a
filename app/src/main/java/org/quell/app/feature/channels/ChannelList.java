package org.quell.app.feature.channels;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.TextFields;
import org.jspecify.annotations.Nullable;
import org.quell.app.controls.SelectionSync;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.LevelTable;
import org.quell.app.session.Channels;
import org.quell.app.session.Session;
import org.quell.app.session.Watch;
import org.quell.app.session.results.Levels;
import org.quell.app.session.results.Surveys;
import org.quell.recording.ChannelId;
import org.quell.statistics.internal.ChannelFlag;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.plot.Labels;

/** The channels, with a filter, their levels and their flags. */
public final class ChannelList {
    private static final double BAR_WIDTH = 34;

    private final Session session;
    private final Channels channels;
    private final ListView<ChannelId> list = new ListView<>();
    private final VBox box;

    // Rows redraw themselves when this changes; refreshing the list would build them all anew.
    private final ObjectProperty<Facts> facts =
            new SimpleObjectProperty<>(new Facts(Map.of(), 0, 1, Map.of(), Set.of(), Set.of()));
    private final SelectionSync mirror = new SelectionSync();

    private record Facts(
            Map<ChannelId, Double> levelsDb,
            double lowDb,
            double highDb,
            Map<ChannelId, List<ChannelFlag>> flags,
            Set<ChannelId> references,
            Set<ChannelId> hidden) {}

    public ChannelList(Session session) {
        this.session = session;
        channels = session.channels();
        TextField filter = Widgets.explain(
                TextFields.createClearableTextField(),
                "Shows only the channels whose id holds this text. * and ? are wildcards; commas separate alternatives.");
        filter.setId("filter");
        filter.setPromptText("Filter");
        filter.setAccessibleText("Filter the channels");
        filter.setPrefColumnCount(4);
        filter.textProperty().bindBidirectional(channels.filter());
        list.setId("channels");
        list.setAccessibleText("Channels");
        list.getStyleClass().addAll("edge-to-edge", "channel-list");
        list.setFixedCellSize(23);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setCellFactory(unused -> new Row());
        Label heading = Widgets.label("CHANNELS", "heading");
        heading.setMinWidth(Region.USE_PREF_SIZE);
        box = new VBox(Widgets.bar(heading, Widgets.growing(filter)), Widgets.growing(list));

        list.getSelectionModel().getSelectedItems().addListener((ListChangeListener<ChannelId>) change ->
                mirror.run(() -> {
                    channels.selected().set(Set.copyOf(list.getSelectionModel().getSelectedItems()));
                    Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                            .ifPresent(channels::reveal);
                }));
        Watch.all(this::showSelection, channels.listed(), channels.selected());
        Watch.all(
                this::gather,
                Levels.of(session).table().value(),
                Surveys.of(session).flags().value(),
                channels.references(),
                channels.hidden());
    }

    public Node node() {
        return box;
    }

    private void showSelection() {
        mirror.run(() -> {
            List<ChannelId> listed = channels.listed().get();
            list.getSelectionModel().clearSelection();
            if (!list.getItems().equals(listed)) {
                list.getItems().setAll(listed);
            }
            int[] chosen = IntStream.range(0, listed.size())
                    .filter(row -> channels.selected().get().contains(listed.get(row)))
                    .toArray();
            if (chosen.length > 0) {
                list.getSelectionModel().selectIndices(chosen[0], chosen);
                list.scrollTo(Math.max(0, chosen[0] - 3));
            }
        });
    }

    private void gather() {
        Map<ChannelId, Double> levels = new HashMap<>();
        Levels.of(session).table().get().map(LevelTable::after).ifPresent(energies -> {
            for (int channel = 0; channel < energies.channels().size(); channel++) {
                levels.put(energies.channels().get(channel).id(), energies.levelDb(channel));
            }
        });
        Axis range = Axis.around("", "", levels.values().stream().mapToDouble(db -> db), 12);
        Map<ChannelId, List<ChannelFlag>> flags = Surveys.of(session).flags().get().orElse(List.of()).stream()
                .collect(Collectors.groupingBy(ChannelFlag::channel));
        facts.set(new Facts(
                levels,
                range.start(),
                range.end(),
                flags,
                channels.references().get(),
                channels.hidden().get()));
    }

    private final class Row extends ListCell<ChannelId> {
        private final CheckBox shown = new CheckBox();
        private final Label name = new Label();
        private final Label role = Widgets.explain(Widgets.fixed("ref"), "A reference, which array methods leave out");
        private final Hyperlink flag = new Hyperlink();
        private final Region bar = new Region();
        private final Label level = Widgets.label("", "level", Styles.TEXT_MUTED);
        private final HBox content;

        Row() {
            bar.getStyleClass().add("level-bar");
            StackPane track = new StackPane(bar);
            track.setAlignment(Pos.CENTER_LEFT);
            track.setMinWidth(BAR_WIDTH);
            flag.getStyleClass().add("flag");
            flag.setMinWidth(Region.USE_PREF_SIZE);
            Widgets.explain(flag, "");
            flag.setFocusTraversable(false);
            flag.setOnAction(event -> visitFault());
            shown.setFocusTraversable(false);
            shown.setOnAction(event -> channels.setHidden(List.of(getItem()), !shown.isSelected()));
            Widgets.explain(shown, "Show this channel");
            Widgets.explain(level, "Level in dB over one unit of the data, in the selection or the visible window");
            content = new HBox(
                    5,
                    shown,
                    name,
                    role,
                    Widgets.spacer(),
                    Widgets.shownIf(flag, flag.textProperty().isNotEmpty()),
                    track,
                    level);
            content.setAlignment(Pos.CENTER_LEFT);
            setPrefWidth(0);
            Watch.changes(this::fill, facts);
        }

        @Override
        protected void updateItem(@Nullable ChannelId id, boolean empty) {
            super.updateItem(id, empty);
            fill();
        }

        private void fill() {
            ChannelId id = getItem();
            setGraphic(id == null ? null : content);
            if (id == null) {
                return;
            }
            Facts now = facts.get();
            List<ChannelFlag> faults = now.flags.getOrDefault(id, List.of());
            double db = now.levelsDb.getOrDefault(id, Double.NaN);
            setAccessibleText(id.toString());
            shown.setSelected(!now.hidden.contains(id));
            name.setText(channels.name(id));
            shown.setAccessibleText("Show " + name.getText());
            role.setVisible(now.references.contains(id));
            role.setManaged(role.isVisible());
            flag.setText(faults.isEmpty() ? "" : faults.get(0).kind().word() + (faults.size() > 1 ? "+" : ""));
            flag.setAccessibleHelp(faults.stream().map(ChannelFlag::reason).collect(Collectors.joining("\n")));
            level.setText(Double.isFinite(db) ? Labels.fixed(db, 0) + " dB" : "–");
            bar.setMaxWidth(Double.isFinite(db) ? BAR_WIDTH * (db - now.lowDb) / (now.highDb - now.lowDb) : 0);
        }

        private void visitFault() {
            ChannelId id = getItem();
            channels.selected().set(Set.of(id));
            channels.reveal(id);
            facts.get()
                    .flags
                    .getOrDefault(id, List.of())
                    .forEach(fault -> fault.atSeconds().ifPresent(session.viewport()::centreOn));
        }
    }
}
