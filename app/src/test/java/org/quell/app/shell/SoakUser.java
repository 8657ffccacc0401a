package org.quell.app.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.project.Opening;
import org.quell.app.session.Draft;
import org.quell.app.session.Session;
import org.quell.app.session.files.Documents;
import org.quell.step.Step;
import org.quell.step.StepType;

/** Does at random what a user can, without waiting for any of it to end. */
final class SoakUser {
    private static final int LONGEST_HISTORY = 4;
    private static final List<String> STEPS = List.of(
            "bandpass low=3 high=20",
            "highpass frequency=2",
            "lowpass frequency=15",
            "notch frequency=17",
            "demean",
            "detrend",
            "resample rate=50",
            "calibrate",
            "balance",
            "select channels=*.S0.*.*,*.S1.*.*,*.S2.*.*",
            "references channels=*.S0.*.*",
            "whiten noise=0..15",
            "whiten method=channel noise=0..15",
            "whiten method=patch noise=0..15 patch=0.2",
            "whiten method=rolling noise=0..15 patch=0.3 overlap=0.1",
            "whiten method=rolling-covariance patch=0.3 overlap=0.1 memory=15",
            "whiten method=matched noise=0..15 frequency=10",
            "inject x=50 y=50 z=300 time=20 snr=3 frequency=10",
            "winsorise window=0.4 step=0.1",
            "wiener noise=0..15 window=0.4 step=0.1",
            "cancel half-length=5 warm-up=5",
            "cancel method=rls segment=1 warm-up=5",
            "cancel method=mains frequency=17 harmonics=1 warm-up=5");
    private static final List<String> TYPED = List.of("1", "2", "4", "0.5", "12", "2..14", "", "-1", "x", "1e9");

    private final Random random;
    private final List<Opening> openings;

    SoakUser(Random random, List<Opening> openings) {
        this.random = random;
        this.openings = openings;
    }

    /** Does one thing on the JavaFX thread, and names it. */
    String act(SoakWindow window) {
        Session session = window.session;
        Optional<Snapshot> open = session.workspace().applied().get();
        int draw = random.nextInt(100);
        // A generator for each action, so that what it happens to find does not shift the later draws.
        Random own = new Random(random.nextLong());
        if (open.isEmpty() || draw < 2) {
            Documents.of(session).open(any(own, openings));
            return "open";
        }
        double seconds = open.get().source().durationSeconds();
        if (draw < 14) {
            return choose(own, window.menu("Go"), ".*[^…]");
        } else if (draw < 20) {
            session.viewport()
                    .zoom(
                            Math.exp(own.nextGaussian()),
                            session.viewport().window().get().fromSeconds());
            return "zoom";
        } else if (draw < 26) {
            session.viewport().select(Interval.between(own.nextDouble(seconds), own.nextDouble(seconds)));
            return "select a span";
        } else if (draw < 30) {
            session.channels()
                    .click(
                            List.of(open.get()
                                    .source()
                                    .id(own.nextInt(open.get().source().channelCount()))),
                            own.nextBoolean());
            return "select a channel";
        } else if (draw < 37) {
            return choose(own, window.menu("Panes"), ".*");
        } else if (draw < 42) {
            return arrange(own, window);
        } else if (draw < 48) {
            return choose(own, window.menu(draw < 45 ? "View" : "Traces"), "(?!Dark).*[^…]");
        } else if (draw < 53) {
            return choose(own, window.menu("Edit"), "(?!Undo|Redo).*[^…]");
        } else if (draw < 63) {
            return open.get().history().size() < LONGEST_HISTORY
                    ? preview(session, any(own, STEPS))
                    : choose(own, window.menu("Process"), "Delete the step");
        } else if (draw < 68) {
            session.draft()
                    .form()
                    .get()
                    .filter(form -> !form.type().parameters().isEmpty())
                    .ifPresent(form -> session.draft()
                            .setText(any(own, form.type().parameters()).name(), any(own, TYPED)));
            return "type " + session.draft().form().get().map(Draft.Form::texts);
        } else if (draw < 78) {
            return choose(own, window.menu("Process"), "Apply the step");
        } else if (draw < 85) {
            return choose(own, window.menu("Process"), "(Select|Pin|Switch|Move|Delete) the .*");
        } else if (draw < 88) {
            return choose(own, window.menu("Noise"), "(Use|Add|Clear) the .*[^…]");
        } else if (draw < 89) {
            return choose(own, window.menu("Markers"), "(Mark the|Pick|Move|Next|Delete|Select) .*[^…]");
        } else if (draw < 96) {
            return choose(own, window.menu("Edit"), "(Undo|Redo).*");
        }
        return choose(own, window.menu("Process"), "Cancel the running work");
    }

    private static String arrange(Random random, SoakWindow window) {
        int draw = random.nextInt(8);
        if (draw == 0 && !window.paneWindows().isEmpty()) {
            Window own = any(random, window.paneWindows());
            own.fireEvent(new WindowEvent(own, WindowEvent.WINDOW_CLOSE_REQUEST));
            return "close a pane's window";
        }
        if (draw < 3) {
            String where = random.nextBoolean() ? "Add a pane below" : "Add a pane to the right";
            return where + ": " + choose(random, window.submenu(where), ".*");
        }
        return choose(random, window.menu("Layout"), draw < 5 ? ".* layout" : "(Fill|Give|Move|Return|Close) .*");
    }

    private static String preview(Session session, String line) {
        Step step = session.catalog().parse(line);
        StepType type = StepType.of(step);
        session.draft().add(type.name(), Map.of());
        session.draft().setMethod(type);
        type.texts(step).forEach(session.draft()::setText);
        return "preview " + line;
    }

    private static String choose(Random random, List<MenuItem> menu, String pattern) {
        List<MenuItem> items =
                menu.stream().filter(item -> item.getText().matches(pattern)).toList();
        if (items.isEmpty()) {
            return "nothing";
        }
        MenuItem item = any(random, items);
        String name = item.getText();
        item.fire();
        return name;
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
