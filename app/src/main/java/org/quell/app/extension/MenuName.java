package org.quell.app.extension;

/** The menus that features add to. */
public enum MenuName {
    FILE,
    VIEW,
    TRACES,
    MARKERS,
    PROCESS,
    /** What can be done to the selected noise types: the middle of the Noise menu, and the menu of their list. */
    NOISE_TYPES,
    NOISE,
    LOCATE
}
