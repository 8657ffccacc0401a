package org.quell.format.internal.stations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How to read a sheet, and how sure that is.
 *
 * @param roles one for each column
 * @param doubts what only the user can settle
 */
public record Reading(List<Role> roles, LengthUnit horizontal, LengthUnit vertical, List<Doubt> doubts) {
    /**
     * An open question.
     *
     * @param aboutUnits whether it is settled by stating the units, rather than the columns
     * @param harmless whether the guess is the convention, or leaves the array's shape as it is, so that a warning will do
     */
    public record Doubt(String text, boolean aboutUnits, boolean harmless) {}

    /** The best guess at whatever the user has not stated; "" states nothing. */
    public static Reading of(StationSheet sheet, String columns, String units, StationScope scope) {
        List<Doubt> doubts = new ArrayList<>();
        List<Role> roles = new ArrayList<>(
                columns.isEmpty()
                        ? new ColumnGuess(sheet, scope, doubts::add).roles(!units.isEmpty())
                        : Role.parseAll(columns));
        int width = sheet.headings().size();
        if (roles.stream().skip(width).anyMatch(role -> role != Role.IGNORED)) {
            throw new IllegalArgumentException("it has " + width + " columns, too few for " + columns);
        }
        roles.addAll(Collections.nCopies(width, Role.IGNORED));
        List<Role> fitted = List.copyOf(roles.subList(0, width));
        List<LengthUnit> both =
                units.isEmpty() ? new UnitGuess(sheet, fitted, doubts::add).units() : LengthUnit.parseBoth(units);
        return new Reading(fitted, both.get(0), both.get(1), List.copyOf(doubts));
    }

    /** The units as they are typed on the command line. */
    public String unitsText() {
        boolean one = horizontal == vertical || !roles.contains(Role.X);
        return one ? vertical.symbol() : horizontal.symbol() + "," + vertical.symbol();
    }

    /** A doubt, with the guess and the option that would settle it. */
    public String explain(Doubt doubt) {
        String option =
                doubt.aboutUnits() ? "--station-units " + unitsText() : "--station-columns " + Role.format(roles);
        return doubt.text()
                + (doubt.harmless()
                        ? ". It was read as with " + option
                        : ". Say which with an option such as " + option);
    }
}
