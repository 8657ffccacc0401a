package org.quell.viewer.internal.figure;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a colour stands for, with its RGB in each theme. These stay apart under the common kinds of colour blindness. */
public final class Ink {
    public static final Ink GROUND = new Ink("ground", 0xFFFFFF, 0x0D1117);
    public static final Ink TEXT = new Ink("text", 0x24292F, 0xC9D1D9);
    public static final Ink MUTED = new Ink("muted", 0x57606A, 0x8B949E);
    public static final Ink GRID = new Ink("grid", 0xE4E8EC, 0x242B34);
    public static final Ink BEFORE = new Ink("before", 0x6E7781, 0x98A1AB);
    public static final Ink AFTER = new Ink("after", 0x0B4F9E, 0x79C0FF);
    public static final Ink REMOVED = new Ink("removed", 0x8A3B8F, 0xD2A8FF);
    public static final Ink SELECTION = new Ink("selection", 0xD9730D, 0xFFA657);
    public static final Ink NOISE = new Ink("noise", 0x12866B, 0x3FC9A2);
    public static final Ink MARKER = new Ink("marker", 0xC4242B, 0xFF7B72);
    public static final Ink GAP = new Ink("gap", 0xD3CCC2, 0x5E5748);
    public static final Ink REFERENCE = new Ink("reference", 0x8C5A12, 0xD9B36C);
    public static final Ink KIND_1 = new Ink("kind_1", 0x8C959F, 0x768390);
    public static final Ink KIND_2 = new Ink("kind_2", 0xE69F00, 0xF0B232);
    public static final Ink KIND_3 = new Ink("kind_3", 0x56B4E9, 0x6CC3F5);
    public static final Ink KIND_4 = new Ink("kind_4", 0xCC79A7, 0xE08FBE);
    public static final Ink KIND_5 = new Ink("kind_5", 0x009E73, 0x2BBF94);
    public static final Ink KIND_6 = new Ink("kind_6", 0xD55E00, 0xF07830);
    public static final Ink KIND_7 = new Ink("kind_7", 0x7B61C9, 0xA48CF0);
    public static final Ink KIND_8 = new Ink("kind_8", 0xB5A800, 0xD6CC3A);

    private static final List<Ink> KINDS = List.of(KIND_1, KIND_2, KIND_3, KIND_4, KIND_5, KIND_6, KIND_7, KIND_8);

    /** There is one instance of each ink, so figures that look alike are equal. */
    private static final Map<String, Ink> CHOSEN = new ConcurrentHashMap<>();

    private final String name;
    private final int lightRgb;
    private final int darkRgb;

    private Ink(String name, int lightRgb, int darkRgb) {
        this.name = name;
        this.lightRgb = lightRgb;
        this.darkRgb = darkRgb;
    }

    /** The ink of the n-th of some things that only need telling apart, such as noise types. The inks repeat. */
    public static Ink ofKind(int index) {
        return KINDS.get(index % KINDS.size());
    }

    /** This ink in a colour that the user chose, which is the same in both themes. */
    public Ink withRgb(int rgb) {
        return CHOSEN.computeIfAbsent(name + "#" + rgb, key -> new Ink(name, rgb, rgb));
    }

    public String name() {
        return name;
    }

    public int rgb(boolean dark) {
        return dark ? darkRgb : lightRgb;
    }

    @Override
    public String toString() {
        return name;
    }
}
