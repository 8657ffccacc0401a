package org.quell.format.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.quell.format.internal.io.Phrases;
import org.quell.recording.ChannelId;
import org.quell.recording.Contents;
import org.quell.recording.Recording;
import org.quell.work.Cache;
import org.quell.work.Warnings;

/**
 * An inventory as one lazy recording.
 *
 * @param stretches every trace of the inventory, in its order, with what became of it
 * @param files those that the recording depends on
 */
public record Assembly(Recording recording, List<Contents.Stretch> stretches, Set<Path> files) {
    /**
     * Sets aside what does not belong, and lays the rest on one time axis.
     *
     * @param only whether rates other than {@code rateHz} are left out, rather than resampled
     * @param warnings also receives what later reads find
     * @throws org.quell.recording.RateException if the rates differ and none was chosen
     */
    public static Assembly of(
            Inventory inventory, OptionalDouble rateHz, boolean only, Cache cache, Warnings warnings) {
        TraceScreening screening = new TraceScreening(inventory, rateHz, only);
        Assembler assembler = new Assembler(screening.kept(), rateHz.orElseGet(screening::commonRateHz));
        Map<String, Set<ChannelId>> byReason = new LinkedHashMap<>();
        screening
                .aside()
                .forEach((trace, reason) -> byReason.computeIfAbsent(reason, key -> new TreeSet<>())
                        .add(trace.channel().id()));
        byReason.forEach((reason, ids) -> warnings.add("Set aside samples of " + Phrases.count(ids.size(), "channel")
                + " (" + Phrases.some(ids) + "), because " + reason + "."));
        Recording recording = assembler.assemble(cache, warnings);
        List<Contents.Stretch> stretches = inventory
                .allTraces()
                .map(trace -> {
                    String reason = screening.aside().get(trace);
                    return reason == null
                            ? trace.stretch(true, assembler.note(trace))
                            : trace.stretch(false, "set aside, because " + reason);
                })
                .toList();
        return new Assembly(recording, stretches, inventory.filesOf(screening.kept().stream()));
    }
}
