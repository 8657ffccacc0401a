package org.quell.app.feature.picks;

/** What the Picks pane shows. */
enum PickView {
    GALLERY("Gallery"),
    CONVERGENCE("Convergence"),
    SHAPE("Skew, kurtosis"),
    EIGENVALUES("Eigenvalues");

    private final String label;

    PickView(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
