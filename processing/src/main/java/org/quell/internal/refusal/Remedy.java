package org.quell.internal.refusal;

/**
 * What would let a refused request go ahead. A pane offers a button for it, and a command names its option.
 *
 * @param name tells remedies apart
 * @param onCommandLine a sentence that names the option, or nothing if the refusal's own words serve
 */
public record Remedy(String name, String onCommandLine) {
    public static final Remedy LOAD_STATIONS = new Remedy("load stations", "Give --stations.");
    public static final Remedy GIVE_VELOCITY = new Remedy("give velocities", "Give --vp or --velocity.");
    public static final Remedy NARROW_SEARCH =
            new Remedy("narrow the search", "Here that is --window, --grid or --set origins=A..B.");
    public static final Remedy PICK_NOISE = new Remedy("pick noise", "");
    public static final Remedy FIT_MODEL = new Remedy("fit a model", "");
    public static final Remedy INJECT_EVENT = new Remedy("inject an event", "");
    public static final Remedy ADD_CANCELLER = new Remedy("add a canceller", "");
}
