package org.quell.app.feature.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quell.app.measurement.ChannelLists;
import org.quell.app.measurement.ViewState;
import org.quell.cancellation.internal.WienerFiltered;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.ChannelId;
import org.quell.recording.Layout;

/**
 * What the Wiener filter in the selected row, or in the form, predicts the first selected channel from.
 *
 * @param summary a line that says so, which is empty for any other step
 */
public record WienerReferences(List<ChannelId> channels, String summary) {
    static WienerReferences of(ViewState view) {
        return Optional.of(view.snapshot())
                .filter(snapshot -> snapshot.row() > 0)
                .flatMap(snapshot -> WienerFiltered.between(
                        snapshot.stages().get(snapshot.row() - 1).recording(),
                        snapshot.after().recording()))
                .map(step -> of(step, view.channels().selected(), ChannelLists.naming(view.snapshot())))
                .orElse(new WienerReferences(List.of(), ""));
    }

    private static WienerReferences of(
            WienerFiltered step, Set<ChannelId> selected, Function<ChannelId, String> names) {
        Layout layout = step.layout();
        OptionalInt first = Arrays.stream(layout.allChannels())
                .filter(channel -> selected.contains(layout.id(channel)))
                .findFirst();
        if (first.isEmpty()) {
            return new WienerReferences(List.of(), "Select a channel to see its references.");
        }
        String name = names.apply(layout.id(first.getAsInt()));
        List<ChannelId> references =
                step.neighbours().of(first.getAsInt()).stream().map(layout::id).toList();
        return new WienerReferences(
                references,
                references.isEmpty()
                        ? name + " is left out of the Wiener filter."
                        : Phrases.count(references.size(), "reference") + " of " + name + ", ringed: "
                                + references.stream().map(names).collect(Collectors.joining(", ")));
    }
}
