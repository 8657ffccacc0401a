package org.quell.format.internal.stations;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.quell.format.internal.io.HeaderPlace;
import org.quell.format.internal.io.Phrases;
import org.quell.instrument.Response;
import org.quell.internal.Numbers;
import org.quell.internal.files.FileErrors;
import org.quell.internal.files.TextFiles;
import org.quell.recording.ChannelId;
import org.quell.recording.Sensor;
import org.quell.recording.Station;
import org.quell.work.Cancellation;

/**
 * Reads FDSN StationXML, a station at a time. seisFile's reader would round the coordinates to float32, which moves a
 * station by up to a metre.
 */
public final class StationXml {
    private static final int SNIFFED_BYTES = 4096;

    private final StationScope scope;
    private final List<Listing.Entry> entries = new ArrayList<>();
    private final List<Sensor> sensors = new ArrayList<>();
    private final Map<Response, Response> shared = new HashMap<>();
    private final Map<ChannelId, String> firstChannels = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    private StationXml(StationScope scope) {
        this.scope = scope;
    }

    /** Whether a file, gzipped or not, begins as XML does. */
    public static boolean isXml(Path file) {
        try (InputStream in = open(file)) {
            return TextFiles.decode(in.readNBytes(SNIFFED_BYTES))
                    .replace("ï»¿", "")
                    .stripLeading()
                    .matches("(?s)<[?!\\w].*");
        } catch (IOException cause) {
            throw FileErrors.reading(file, cause);
        }
    }

    /** A file that is not well-formed XML, unlike one that is sound but no StationXML. */
    public static final class DamagedException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        DamagedException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** Throws an {@link IllegalArgumentException} that names the line at fault. */
    public static Listing read(Path file, StationScope scope, Consumer<String> warnings) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        StationXml reader = new StationXml(scope);
        try (InputStream in = open(file)) {
            reader.document(factory.createXMLStreamReader(text(in)));
        } catch (IOException cause) {
            throw FileErrors.reading(file, cause);
        } catch (XMLStreamException fault) {
            String line = fault.getLocation() == null
                    ? ""
                    : " at line " + fault.getLocation().getLineNumber();
            throw new DamagedException(
                    "the XML is damaged" + line + ": "
                            + String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    fault);
        } catch (MissingResourceException unworded) {
            // The JDK's parser has no message for a control character in a document type.
            throw new DamagedException("the XML's document type is damaged", unworded);
        }
        if (!reader.faults.isEmpty()) {
            warnings.accept("Left out " + Phrases.some(reader.faults));
        }
        return new Listing(reader.entries, reader.sensors, Optional.empty());
    }

    private static InputStream open(Path file) throws IOException {
        boolean gzipped;
        try (InputStream in = Files.newInputStream(file)) {
            gzipped = in.read() == 0x1f && in.read() == 0x8b;
        }
        return new BufferedInputStream(
                gzipped ? new GZIPInputStream(Files.newInputStream(file)) : Files.newInputStream(file));
    }

    /** Decodes by the bytes, since an editor that saves in another encoding leaves the declaration as it was. */
    private static Reader text(InputStream in) throws IOException {
        in.mark(SNIFFED_BYTES);
        Charset charset = TextFiles.charset(in.readNBytes(4));
        in.reset();
        PushbackReader text = new PushbackReader(new InputStreamReader(in, charset));
        int first = text.read();
        while (first >= 0 && first != '<') {
            first = text.read();
        }
        text.unread('<');
        return text;
    }

    private void document(XMLStreamReader xml) throws XMLStreamException {
        String network = "";
        int depth = 0;
        while (xml.hasNext() && (xml.next() != XMLStreamConstants.END_ELEMENT || --depth > 0)) {
            if (!xml.isStartElement()) {
                continue;
            }
            if (depth == 0 && !xml.getLocalName().equals("FDSNStationXML")) {
                throw new IllegalArgumentException(
                        "it is XML, but <" + xml.getLocalName() + "> and not FDSN StationXML");
            }
            if (depth == 2 && xml.getLocalName().equals("Station")) {
                Cancellation.check();
                station(network, XmlElement.read(xml, 0));
            } else if (++depth == 2) {
                network = Objects.toString(xml.getAttributeValue(null, "code"), "")
                        .strip();
            }
        }
    }

    private void station(String network, XmlElement station) {
        ChannelId id = new ChannelId(network, station.attribute("code"), "", "");
        try {
            HeaderPlace.Geographic ground = place(
                    station,
                    station.required("Latitude"),
                    station.required("Longitude"),
                    station.number("Elevation").orElse(0));
            Listing.Entry whole = new Listing.Entry(
                    id,
                    ground,
                    time(station, "startDate").orElse(Instant.MIN),
                    time(station, "endDate").orElse(Instant.MAX));
            entries.add(whole);
            station.all("Channel").forEach(channel -> channel(whole, ground, channel));
        } catch (IllegalArgumentException fault) {
            faults.add(Codes.name(id) + " (" + fault.getMessage() + ")");
        }
    }

    private void channel(Listing.Entry station, HeaderPlace.Geographic ground, XmlElement channel) {
        ChannelId id = new ChannelId(
                station.id().network(),
                station.id().station(),
                channel.attribute("locationCode").replace(Station.BLANK_LOCATION, ""),
                channel.attribute("code"));
        try {
            Optional<Instant> start = time(channel, "startDate")
                    .or(() -> Optional.of(station.start()).filter(Instant.MIN::isBefore));
            Optional<Instant> end =
                    time(channel, "endDate").or(() -> Optional.of(station.end()).filter(Instant.MAX::isAfter));
            Listing.Entry entry = new Listing.Entry(
                    Listing.exactly(id),
                    sensorPlace(channel, ground),
                    start.orElse(Instant.MIN),
                    end.orElse(Instant.MAX));
            entries.add(entry);
            // A location's first channel gives the place of those that are not listed.
            ChannelId level =
                    new ChannelId(id.network(), id.station(), entry.id().location(), "");
            if (firstChannels.computeIfAbsent(level, first -> id.code()).equals(id.code())) {
                entries.add(new Listing.Entry(level, entry.place(), entry.start(), entry.end()));
            }
            if (scope.wants(id.station())) {
                Response response = channel.first("Response")
                        .map(element -> ResponseXml.read(
                                element,
                                channel.number("SampleRate").orElse(0),
                                fault -> faults.add("the response stages of " + id + " (" + fault + ")")))
                        .orElse(Response.NONE);
                sensors.add(new Sensor(
                        id,
                        start,
                        end,
                        channel.number("Azimuth"),
                        channel.number("Dip"),
                        shared.computeIfAbsent(response, first -> first)));
            }
        } catch (IllegalArgumentException fault) {
            faults.add(id + " (" + fault.getMessage() + ")");
        }
    }

    private static HeaderPlace sensorPlace(XmlElement channel, HeaderPlace.Geographic ground) {
        double latitude = channel.number("Latitude").orElse(0);
        double longitude = channel.number("Longitude").orElse(0);
        // Some programs write zeros for "as the station".
        boolean own = latitude != 0 || longitude != 0;
        double elevation = own ? channel.number("Elevation").orElse(ground.upMetres()) : ground.upMetres();
        double depth = channel.number("Depth").orElse(0);
        // A channel's elevation should be the sensor's, but is often the ground's. The station's shows which.
        boolean isGround = Math.abs(elevation - ground.upMetres()) < Math.abs(elevation + depth - ground.upMetres());
        return place(
                channel,
                own ? latitude : ground.latitudeDegrees(),
                own ? longitude : ground.longitudeDegrees(),
                isGround ? elevation - depth : elevation);
    }

    private static HeaderPlace.Geographic place(
            XmlElement element, double latitude, double longitude, double upMetres) {
        if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360 || !Double.isFinite(upMetres)) {
            throw new IllegalArgumentException("line " + element.line() + ": there is no place at latitude "
                    + Numbers.format(latitude, 9) + ", longitude " + Numbers.format(longitude, 9));
        }
        return new HeaderPlace.Geographic(latitude, longitude, upMetres);
    }

    private static Optional<Instant> time(XmlElement element, String attribute) {
        return Optional.of(element.attribute(attribute))
                .filter(text -> !text.isEmpty())
                .map(Listing::time);
    }
}
