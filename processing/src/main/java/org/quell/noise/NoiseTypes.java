package org.quell.noise;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quell.recording.ChannelId;
import org.quell.recording.TimeRange;
import org.quell.step.Band;

/**
 * A project's noise types. Every edit gives a new value, and one that cannot be made is an
 * {@link IllegalArgumentException} with a message for the user.
 */
public record NoiseTypes(List<NoiseType> list) {
    /** No types yet. */
    public static final NoiseTypes NONE = new NoiseTypes(List.of());

    public NoiseTypes {
        list = List.copyOf(list);
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (NoiseType type : list) {
            if (!names.add(type.name())) {
                throw new IllegalArgumentException("There is already a noise type named '" + type.name() + "'");
            }
        }
    }

    /** The type with a name, in any letter case. */
    public Optional<NoiseType> find(String name) {
        return list.stream()
                .filter(type -> type.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** The types that the analyst made or changed. */
    public NoiseTypes own() {
        return new NoiseTypes(list.stream().filter(type -> !type.found()).toList());
    }

    /** Adds a type under a free colour, and with a number after its name if that is taken. */
    public NoiseTypes add(NoiseType type) {
        String name = Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? type.name() : type.name() + " (" + number + ")")
                .filter(candidate -> find(candidate).isEmpty())
                .findFirst()
                .orElseThrow();
        int colour = IntStream.iterate(0, next -> next + 1)
                .filter(candidate -> list.stream().noneMatch(other -> other.colour() == candidate))
                .findFirst()
                .orElseThrow();
        return new NoiseTypes(
                Stream.concat(list.stream(), Stream.of(type.withName(name).withColour(colour)))
                        .toList());
    }

    /** Changes a type, which thereby becomes the analyst's own. */
    public NoiseTypes change(String name, UnaryOperator<NoiseType> change) {
        NoiseType old = require(name);
        NoiseType changed = change.apply(old);
        return new NoiseTypes(list.stream()
                .map(type -> type.equals(old) && !changed.equals(old) ? changed.withFound(false) : type)
                .toList());
    }

    public NoiseTypes remove(Collection<String> names) {
        List<NoiseType> unwanted = names.stream().map(this::require).toList();
        return new NoiseTypes(
                list.stream().filter(type -> !unwanted.contains(type)).toList());
    }

    /** Makes several types one, with the first's name and all their channels, bands and times. */
    public NoiseTypes merge(List<String> names) {
        if (names.size() < 2) {
            throw new IllegalArgumentException("Choose at least two noise types to merge");
        }
        List<NoiseType> parts = names.stream().map(this::require).toList();
        Band band = new Band(
                parts.stream().mapToDouble(part -> part.band().lowHz()).min().orElseThrow(),
                parts.stream().mapToDouble(part -> part.band().highHz()).max().orElseThrow());
        return remove(names.subList(1, names.size()))
                .change(
                        names.get(0),
                        first -> first.withBand(band)
                                .withBehaviour(parts.stream()
                                        .map(NoiseType::behaviour)
                                        .min(Comparator.naturalOrder())
                                        .orElseThrow())
                                .withChannels(parts.stream()
                                        .flatMap(part -> part.channels().stream())
                                        .toList())
                                .withRejected(parts.stream()
                                        .flatMap(part -> part.rejected().stream())
                                        .toList())
                                .withSpans(parts.stream()
                                        .flatMap(part -> part.spans().stream())
                                        .toList()));
    }

    /** Moves what a type has in an absolute range to a new type, which comes last. */
    public NoiseTypes splitByTime(String name, TimeRange range) {
        NoiseType type = require(name);
        if (type.during(range).spans().isEmpty()
                || type.excluding(range).spans().isEmpty()) {
            throw new IllegalArgumentException("The span must hold some of the times of '" + name + "', but not all");
        }
        return change(name, old -> old.excluding(range)).add(type.during(range).withFound(false));
    }

    /** Moves some of a type's channels to a new type, which comes last. */
    public NoiseTypes splitByChannels(String name, Collection<ChannelId> channels) {
        NoiseType type = require(name);
        List<ChannelId> taken =
                type.channels().stream().filter(channels::contains).toList();
        List<ChannelId> left =
                type.channels().stream().filter(id -> !channels.contains(id)).toList();
        if (taken.isEmpty() || left.isEmpty()) {
            throw new IllegalArgumentException("Choose some of the channels of '" + name + "', but not all");
        }
        return change(name, old -> old.withChannels(left))
                .add(type.withChannels(taken).withFound(false));
    }

    private NoiseType require(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("There is no noise type named '" + name + "'"));
    }
}
