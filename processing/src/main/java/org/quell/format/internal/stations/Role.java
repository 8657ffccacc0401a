package org.quell.format.internal.stations;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a table's column holds. */
public enum Role {
    IGNORED("-", "Ignore", "skip ignore"),
    STATION(
            "station",
            "Station",
            "stationcode stacode sta stn stat code netsta stationid staid stationname staname stname stnm kstnm"
                    + " stationno stationnumber nslc seedid receiver receiverid receivername receiverno receivernumber receiverstation rec"
                    + " sitecode siteid site name label node nodeid geophone point pointid pointname sensorid sensor sitename"
                    + " estacion estacao stazione nom nombre nome punkt id no nr number"),
    NETWORK("network", "Network", "networkcode net netcode knetwk netz reseau"),
    LOCATION("location", "Location code", "locationcode loc locid khole"),
    CHANNEL("channel", "Channel code", "channelcode cha chan kcmpnm"),
    X(
            "x",
            "East",
            "east easting eastings e utme utmx utmeast utmeasting xutm xcoord xcoordinate coordx xpos posx localx xlocal"
                    + " pointx stationx receiverx groupx gx rechtswert ost este est"),
    Y(
            "y",
            "North",
            "north northing northings n utmn utmy utmnorth utmnorthing yutm ycoord ycoordinate coordy ypos posy localy ylocal"
                    + " pointy stationy receivery groupy gy hochwert nord norte"),
    LATITUDE(
            "latitude",
            "Latitude",
            "lat stla stlat stalat stationlat stationlatitude gpslat gpslatitude latitud latitudine breite breitengrad"),
    LONGITUDE(
            "longitude",
            "Longitude",
            "lon long lng stlo stlon stalon stationlon stationlongitude gpslon gpslongitude longitud longitudine lange laenge langengrad"),
    ELEVATION(
            "z",
            "Elevation",
            "up elevation elev ele elv stel stelev staelev stationelevation altitude alt zcoord zcoordinate coordz zpos posz"
                    + " localz zlocal pointz receiverz gelev elevacion altitud altura cota quota hohe hoehe height ellipsoidalheight ellipsoidheight orthometricheight gpsheight h"),
    DEPTH("depth", "Depth", "dep stdp sensordepth burial burialdepth localdepth down tiefe profondeur profundidad"),
    START("start", "Start", "starttime startdate ondate"),
    END("end", "End", "endtime enddate offdate"),
    AZIMUTH("azimuth", "Azimuth", "cmpaz"),
    DIP("dip", "Dip", "inclination"),
    SCALE("scale", "Sensitivity", "sensitivity"),
    SCALE_FREQUENCY("scalefreq", "Sensitivity's frequency", "scalefrequency"),
    SCALE_UNIT("scaleunits", "Sensitivity's unit", "scaleunit");

    private static final Map<String, Role> BY_NAME = Arrays.stream(values())
            .flatMap(role -> role.names().stream().map(name -> Map.entry(name, role)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String word;
    private final String title;
    private final String synonyms;

    Role(String word, String title, String synonyms) {
        this.word = word;
        this.title = title;
        this.synonyms = synonyms;
    }

    /** As it is typed on the command line. */
    public String word() {
        return word;
    }

    public String title() {
        return title;
    }

    /** Reads a list such as {@code station,-,x,y}, and checks that it can place a station. */
    public static List<Role> parseAll(String text) {
        List<Role> roles = Arrays.stream(text.split(",", -1))
                .map(word -> word.isBlank() || word.strip().equals("-")
                        ? IGNORED
                        : named(ColumnHeading.of(word).name())
                                .orElseThrow(() -> new IllegalArgumentException("'" + word.strip() + "' is not one of "
                                        + format(List.of(values())).replace(",", ", "))))
                .toList();
        lack(roles).ifPresent(fault -> {
            throw new IllegalArgumentException(fault);
        });
        return roles;
    }

    public static String format(List<Role> roles) {
        return roles.stream().map(Role::word).collect(Collectors.joining(","));
    }

    /** Why some columns cannot place a station. */
    static Optional<String> lack(List<Role> roles) {
        if (!roles.contains(STATION)) {
            return Optional.of("one column must be the station");
        }
        if (!hasPair(roles)) {
            return Optional.of("two columns must be x and y (east and north), or latitude and longitude");
        }
        return roles.stream()
                .filter(role -> role != IGNORED && Collections.frequency(roles, role) > 1)
                .findFirst()
                .map(role -> "only one column can be the " + role.word);
    }

    static boolean hasPair(List<Role> roles) {
        return (roles.contains(X) && roles.contains(Y)) || (roles.contains(LATITUDE) && roles.contains(LONGITUDE));
    }

    static Optional<Role> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** Its headings, the best first. */
    List<String> names() {
        return List.of((word + " " + synonyms).split(" "));
    }
}
