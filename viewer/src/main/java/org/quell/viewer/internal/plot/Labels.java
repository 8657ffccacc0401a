package org.quell.viewer.internal.plot;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.quell.internal.Numbers;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;

/** Short names and numbers for figures and lists. */
public final class Labels {
    private Labels() {}

    /** The station of each channel, with as much more of its id as it takes to tell them apart. */
    public static List<String> channels(List<ChannelId> ids) {
        List<Function<ChannelId, String>> namings = List.of(
                ChannelId::station,
                id -> id.station() + " " + id.code(),
                id -> id.station() + " " + id.location() + " " + id.code());
        return namings.stream()
                .map(naming -> ids.stream().map(naming).toList())
                .filter(names -> names.stream().noneMatch(String::isBlank) && new HashSet<>(names).size() == ids.size())
                .findFirst()
                .orElseGet(() -> ids.stream().map(ChannelId::toString).toList());
    }

    /** The unit that channels share, or a word for a mix. */
    public static String unit(List<Channel> channels) {
        List<String> units = channels.stream().map(Channel::unit).distinct().toList();
        return units.size() == 1 ? units.get(0) : "mixed units";
    }

    /** A unit to the power of two. */
    public static String squared(String unit) {
        return (unit.matches("\\w+") ? unit : "(" + unit + ")") + "²";
    }

    /** A change with its sign, such as "−9.1", or a dash if there is none to give. */
    public static String signed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        String size = String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(value));
        return (Double.parseDouble(size) == 0 ? "" : value < 0 ? "−" : "+") + size;
    }

    /** As {@link #signed}, with no plus. */
    public static String fixed(double value, int decimals) {
        return signed(value, decimals).replace("+", "");
    }

    /** A duration in the unit that suits it. */
    public static String duration(double seconds) {
        if (seconds < 600) {
            return Numbers.format(seconds, 3) + " s";
        }
        if (seconds < 7200) {
            return Numbers.format(seconds / 60, 3) + " min";
        }
        return seconds < 172_800
                ? Numbers.format(seconds / 3600, 3) + " h"
                : Numbers.format(seconds / 86_400, 3) + " days";
    }
}
