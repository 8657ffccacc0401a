package org.quell.app.shell.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quell.app.extension.PaneKind;

/** The four jobs, each with its panes and a ready layout of them. */
enum Job {
    INSPECT("Inspect", "What is in the noise", "columns(0.62, rows(0.6, Traces, Spectrogram), Spectrum)"),
    SIMULATE(
            "Simulate",
            "Pick realisations, model the noise, and bury events in it",
            "rows(0.75, rows(0.66, Traces, Spectrogram), Picks)"),
    CLEAN("Clean", "What the steps remove, and what that gains", "columns(0.62, rows(0.62, Traces, Energy), Spectrum)"),
    LOCATE("Locate", "Mark, detect and image events", "rows(0.66, columns(0.52, Traces, Image), Detections)");

    /** With less, the noise types' lanes would leave the traces no room over a spectrogram and the picks. */
    private static final double HEIGHT_FOR_THREE_ROWS = 800;

    private static final String SIMULATE_IN_TWO_ROWS = "rows(0.68, columns(0.52, Traces, Spectrogram), Picks)";

    private final String label;
    private final String help;
    private final String layout;

    Job(String label, String help, String layout) {
        this.label = label;
        this.help = help;
        this.layout = layout;
    }

    /** The job that a pane is listed under. The traces have none. */
    static Optional<Job> of(PaneKind pane) {
        return Arrays.stream(values())
                .filter(job -> job.name().equals(pane.place().name()))
                .findFirst();
    }

    String label() {
        return label;
    }

    String help() {
        return help;
    }

    /** The job's layout for a centre of some height in pixels. */
    PaneLayout layout(List<String> known, double height) {
        return LayoutText.read(
                        this == SIMULATE && height < HEIGHT_FOR_THREE_ROWS ? SIMULATE_IN_TWO_ROWS : layout, known)
                .orElseThrow();
    }
}
