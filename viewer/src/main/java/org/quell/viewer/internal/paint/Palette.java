package org.quell.viewer.internal.paint;

import org.quell.viewer.internal.figure.ColourBar;
import org.quell.viewer.internal.figure.Ink;

/** The colours of a theme. */
public enum Palette {
    LIGHT("signed-light"),
    DARK("signed-dark");

    private final String signedMap;

    Palette(String signedMap) {
        this.signedMap = signedMap;
    }

    /** The ink as opaque ARGB. */
    public int colour(Ink ink) {
        return 0xFF000000 | ink.rgb(this == DARK);
    }

    /** The ink as ARGB, with an opacity from 0 to 1. */
    public int colour(Ink ink, double opacity) {
        return ((int) Math.round(255 * opacity) << 24) | (colour(ink) & 0xFFFFFF);
    }

    public ColourMap map(ColourBar.Ramp ramp) {
        return ColourMap.named(ramp == ColourBar.Ramp.SIGNED ? signedMap : "level");
    }
}
