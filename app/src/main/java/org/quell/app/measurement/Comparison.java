package org.quell.app.measurement;

/** Which side of the comparison the traces show. */
public enum Comparison {
    BEFORE("Before"),
    AFTER("After"),
    SIDE_BY_SIDE("Side by side"),
    REMOVED("Removed");

    private final String label;

    Comparison(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
