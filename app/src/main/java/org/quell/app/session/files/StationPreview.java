package org.quell.app.session.files;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.project.StationInput;
import org.quell.app.session.Watch;
import org.quell.app.task.Computed;
import org.quell.app.task.Tasks;
import org.quell.format.StationOptions;
import org.quell.format.internal.io.Phrases;
import org.quell.format.internal.stations.LengthUnit;
import org.quell.format.internal.stations.Placement;
import org.quell.format.internal.stations.Reading;
import org.quell.format.internal.stations.Role;
import org.quell.format.internal.stations.StationScope;
import org.quell.format.internal.stations.StationSheet;
import org.quell.format.internal.stations.StationXml;
import org.quell.format.internal.stations.TableListing;
import org.quell.internal.Numbers;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;
import org.quell.recording.Station;
import org.quell.recording.Stations;

/** An ambiguous station table, the user's choices for it, and what they would give. */
public final class StationPreview {
    private final Table table;
    private final List<ObjectProperty<Role>> roles;
    private final ObjectProperty<LengthUnit> horizontal;
    private final ObjectProperty<LengthUnit> vertical;
    private final Computed<Outcome> outcome;

    /** A table's cells, with the best guess at how to read them. */
    public record Table(Path file, StationSheet sheet, Reading guess) {
        /** Nothing if the file is StationXML, or leaves no doubt, or is faulty, which reading it will report. */
        static Optional<Table> doubtful(StationInput input, Layout layout) {
            try {
                if (StationXml.isXml(input.file())) {
                    return Optional.empty();
                }
                StationSheet sheet = StationSheet.read(input.file());
                Reading guess = Reading.of(
                        sheet, input.options().columns(), input.options().units(), StationScope.of(layout));
                return guess.doubts().isEmpty() ? Optional.empty() : Optional.of(new Table(input.file(), sheet, guess));
            } catch (IllegalArgumentException faulty) {
                return Optional.empty();
            }
        }
    }

    /**
     * What the choices give.
     *
     * @param placed the recording's stations that have a place; none if the choices cannot be used
     */
    public record Outcome(List<Station> placed, String summary) {}

    StationPreview(Table table, Layout layout, Tasks tasks) {
        this.table = table;
        roles = table.guess().roles().stream()
                .<ObjectProperty<Role>>map(SimpleObjectProperty::new)
                .toList();
        horizontal = new SimpleObjectProperty<>(table.guess().horizontal());
        vertical = new SimpleObjectProperty<>(table.guess().vertical());
        outcome = new Computed<>(tasks, Tasks.Priority.REQUESTED, "Reading stations");
        Runnable update = () -> {
            Reading reading = reading();
            outcome.request(reading, progress -> outcome(table.sheet(), reading, layout));
        };
        roles.forEach(role -> role.addListener((property, old, chosen) -> {
            // A role belongs to one column, so choosing it takes it from another.
            roles.stream()
                    .filter(other -> !other.equals(role) && other.get() == chosen)
                    .forEach(other -> other.set(Role.IGNORED));
            update.run();
        }));
        Watch.all(update, horizontal, vertical);
    }

    public Table table() {
        return table;
    }

    /** One for each column. */
    public List<ObjectProperty<Role>> roles() {
        return roles;
    }

    public ObjectProperty<LengthUnit> horizontal() {
        return horizontal;
    }

    public ObjectProperty<LengthUnit> vertical() {
        return vertical;
    }

    public Computed<Outcome> outcome() {
        return outcome;
    }

    /** The file with the choices, which must have placed a station. */
    public StationInput answer() {
        return new StationInput(
                table.file(),
                new StationOptions(Role.format(reading().roles()), reading().unitsText()));
    }

    private Reading reading() {
        return new Reading(
                roles.stream().map(ObjectProperty::get).toList(), horizontal.get(), vertical.get(), List.of());
    }

    private static Outcome outcome(StationSheet sheet, Reading reading, Layout layout) {
        Stations stations;
        try {
            stations = Placement.of(
                    TableListing.of(sheet, reading, true, warning -> {}), StationScope.of(layout), warning -> {});
        } catch (IllegalArgumentException fault) {
            String message = String.valueOf(fault.getMessage());
            return new Outcome(List.of(), Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".");
        }
        List<ChannelId> ids = ChannelLists.ids(layout);
        List<Station> placed = ids.stream()
                .flatMap(id -> stations.find(id).stream())
                .distinct()
                .toList();
        if (placed.isEmpty()) {
            return new Outcome(
                    placed,
                    "No row names a station of the recording, such as "
                            + layout.id(0).station() + ".");
        }
        DoubleSummaryStatistics up =
                placed.stream().mapToDouble(Station::upMetres).summaryStatistics();
        return new Outcome(
                placed,
                count(ids.stream().filter(id -> stations.find(id).isPresent())) + " of the recording's "
                        + Phrases.count(count(ids.stream()), "station") + " placed.\n"
                        + extent(placed, Station::eastMetres) + " east by " + extent(placed, Station::northMetres)
                        + " north.\nElevation "
                        + Numbers.format(up.getMin(), 4)
                        + (up.getMax() > up.getMin() ? " to " + Numbers.format(up.getMax(), 4) : "") + " m.");
    }

    private static long count(Stream<ChannelId> ids) {
        return ids.map(id -> List.of(id.network(), id.station())).distinct().count();
    }

    private static String extent(List<Station> stations, ToDoubleFunction<Station> coordinate) {
        DoubleSummaryStatistics range =
                stations.stream().mapToDouble(coordinate).summaryStatistics();
        double metres = range.getMax() - range.getMin();
        return metres < 1000 ? Numbers.format(metres, 3) + " m" : Numbers.format(metres / 1000, 3) + " km";
    }
}
