package org.quell.app.extension;

/** How the traces and the analysis share the centre of the window. */
public enum Arrangement {
    STACKED("Traces above the analysis"),
    BESIDE("Traces beside the analysis"),
    TRACES("Traces alone"),
    ANALYSIS("Analysis alone");

    private final String label;

    Arrangement(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
