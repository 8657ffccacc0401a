package org.quell.format.internal.segy;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Times;

/**
 * What Quell writes in the textual headers, because SEG-Y has no field for it.
 *
 * @param startNanos the exact time of record 1; the others follow it, {@code recordSamples} apart
 * @param samples from that time to the end, without the last record's padding
 * @param channels by trace number, with gains of 1; empty if they are only numbered
 */
record TextHeaderFields(long startNanos, long samples, long recordSamples, List<Channel> channels) {
    private static final String TITLE = "Written by Quell, header version 1";
    private static final String STANZA = "((Quell: Notes ver 1))";
    private static final int LABEL = 4;
    private static final int WIDTH = TextHeader.CARD - LABEL;
    private static final int CARDS = TextHeader.BYTES / TextHeader.CARD;
    /** The last two cards are the standard's. */
    private static final int FREE_CARDS = CARDS - 2;

    private static final String CONTINUED = "&";
    // Programs disagree on the EBCDIC codes of the last five.
    private static final String ESCAPED = "%&![]^|";

    /** The textual header, and after it as many extended ones as the notes need. Few programs read those. */
    String text(String recipe, int revision) {
        List<String> lines = new ArrayList<>(List.of(
                TITLE,
                "One continuous recording in consecutive field records. Gaps are NaN.",
                "start " + Times.format(startNanos),
                "samples " + samples,
                "samples-per-record " + recordSamples));
        recipe.lines().forEach(line -> lines.add("recipe " + escape(line, ESCAPED)));
        if (!channels.isEmpty()) {
            lines.add("channels " + channelWords());
        }
        List<String> cards = new ArrayList<>();
        for (String line : lines) {
            int at = 0;
            for (; line.length() - at > WIDTH; at += WIDTH - 1) {
                cards.add(line.substring(at, at + WIDTH - 1) + CONTINUED);
            }
            cards.add(line.substring(at));
        }
        while (cards.size() < FREE_CARDS) {
            cards.add("");
        }
        cards.addAll(FREE_CARDS, List.of(revision == 1 ? "SEG Y REV1" : "SEG-Y_REV2.0", "END TEXTUAL HEADER"));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < cards.size(); i++) {
            if (i == CARDS) {
                text.append(padded(STANZA, TextHeader.CARD));
            }
            String label = i < CARDS ? String.format(Locale.ROOT, "C%2d ", i + 1) : " ".repeat(LABEL);
            text.append(padded(label + cards.get(i), TextHeader.CARD));
        }
        return padded(text.toString(), TextHeader.BYTES);
    }

    static boolean begins(String header) {
        return header.startsWith(TITLE + " ", LABEL);
    }

    /** The notes in all of a file's textual headers, unless they are damaged. */
    static Optional<TextHeaderFields> parse(String text) {
        Map<String, String> values = new HashMap<>();
        StringBuilder line = new StringBuilder();
        for (int card = 0; (card + 1) * TextHeader.CARD <= text.length(); card++) {
            if (card >= FREE_CARDS && card <= CARDS) {
                continue;
            }
            String body = text.substring(card * TextHeader.CARD + LABEL, (card + 1) * TextHeader.CARD);
            if (body.endsWith(CONTINUED)) {
                line.append(body, 0, WIDTH - 1);
            } else {
                String[] parts = line.append(body).toString().strip().split(" ", 2);
                values.putIfAbsent(parts[0], parts[parts.length - 1]);
                line.setLength(0);
            }
        }
        try {
            return Optional.of(new TextHeaderFields(
                    Times.parse(values.getOrDefault("start", "")),
                    Long.parseLong(values.getOrDefault("samples", "")),
                    Integer.parseInt(values.getOrDefault("samples-per-record", "")),
                    channels(values.getOrDefault("channels", ""))));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** Each id, with the two units wherever they differ from those before. */
    private String channelWords() {
        StringJoiner words = new StringJoiner(" ");
        String before = "," + Channel.COUNTS + "," + Channel.COUNTS;
        for (Channel channel : channels) {
            ChannelId id = channel.id();
            String units = "," + escape(channel.unit(), ESCAPED + " ,") + ","
                    + escape(channel.calibratedUnit(), ESCAPED + " ,");
            words.add(Stream.of(id.network(), id.station(), id.location(), id.code())
                            .map(part -> escape(part, ESCAPED + " ,."))
                            .collect(Collectors.joining("."))
                    + (units.equals(before) ? "" : units));
            before = units;
        }
        return words.toString();
    }

    private static List<Channel> channels(String words) {
        List<Channel> channels = new ArrayList<>();
        String unit = Channel.COUNTS;
        String calibratedUnit = Channel.COUNTS;
        for (String word : words.isEmpty() ? new String[0] : words.split(" ", -1)) {
            String[] parts = word.split(",", -1);
            if (parts.length == 3) {
                unit = unescape(parts[1]);
                calibratedUnit = unescape(parts[2]);
            }
            ChannelId id = ChannelId.parse(parts[0]);
            id = new ChannelId(
                    unescape(id.network()), unescape(id.station()), unescape(id.location()), unescape(id.code()));
            channels.add(new Channel(id, unit, 1, calibratedUnit));
        }
        return channels;
    }

    private static String escape(String text, String special) {
        StringBuilder escaped = new StringBuilder();
        for (byte code : text.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = code >= ' ' && code <= '~' && special.indexOf(code) < 0;
            escaped.append(
                    plain ? String.valueOf((char) code) : "%" + HexFormat.of().toHexDigits(code));
        }
        return escaped.toString();
    }

    private static String unescape(String text) {
        return URLDecoder.decode(text.replace("+", "%2b"), StandardCharsets.UTF_8);
    }

    private static String padded(String text, int multiple) {
        return text + " ".repeat(Math.floorMod(-text.length(), multiple));
    }
}
