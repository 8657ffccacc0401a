package org.quell.app.shell.status;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.quell.app.controls.Exportable;
import org.quell.app.session.Notices;
import org.quell.app.shell.WindowFixture;
import org.quell.app.task.Tasks;
import org.quell.work.Cancellation;

class MessagesWindowTest extends WindowFixture {
    private Bounds place(String query) {
        return onFx(() -> {
            Node node = lookup(query).query();
            return node.localToScene(node.getLayoutBounds());
        });
    }

    private void awaitShown(String text) {
        await(() -> lookup("#notice").queryLabeled().getText().equals(text)
                && Exportable.upwards(lookup("#notice").query())
                        .allMatch(node -> node.isVisible() && node.getOpacity() == 1));
    }

    @Test
    void problemsWaitToBeDismissedMoveNothingAndAreLogged() {
        settle();
        Bounds traces = place("#traces");
        Node focus = onFx(() -> view("#traces").getScene().getFocusOwner());
        interact(() -> {
            session.notices().tell(Notices.Kind.ERROR, "The disk is full.");
            session.notices().tell(Notices.Kind.WARNING, "A file is short.");
            session.notices().run("Saving", progress -> "", done -> {});
        });
        awaitShown("A file is short.");
        assertThat(place("#traces")).isEqualTo(traces);
        assertThat(place(".notice-warning").getMinX())
                .isGreaterThan(place("Removed").getMaxX());
        assertThat(place(".notice-warning").getMaxY())
                .isLessThanOrEqualTo(place("#history").getMinY());
        clickOn("#dismiss-notice");
        awaitShown("The disk is full.");
        assertThat(onFx(() -> view("#traces").getScene().getFocusOwner())).isEqualTo(focus);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.X);
        await(() -> session.notices().problems().isEmpty());

        clickOn("#messages");
        await(() -> lookup("#message-log").tryQuery().isPresent());
        clickOn("Copy all");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .matches("[-\\d :]{19} UTC\tWarning\tA file is short.\n[-\\d :]{19} UTC\tError\tThe disk is full.\n");
        clickOn("Close");
    }

    @Test
    void eachRunningTaskHasItsOwnCancel() {
        settle();
        List<String> cancelled = new ArrayList<>();
        interact(() -> List.of("First", "Second")
                .forEach(name -> session.tasks()
                        .slot(Tasks.Priority.REQUESTED)
                        .submit(
                                name,
                                progress -> {
                                    while (true) {
                                        Cancellation.check();
                                        LockSupport.parkNanos(5_000_000);
                                    }
                                },
                                never -> {},
                                failure -> cancelled.add(name))));
        await(() -> lookup("#tasks").queryLabeled().getText().contains("+1"));
        clickOn("#tasks");
        clickOn((Node node) -> "Cancel: Second".equals(node.getAccessibleText()));
        await(() -> lookup("Second: ended").tryQuery().isPresent());
        assertThat(onFx(() -> List.copyOf(cancelled))).containsExactly("Second");
        assertThat(onFx(() -> session.tasks().running()))
                .extracting(task -> task.status().activity())
                .containsExactly("First");
        type(KeyCode.ESCAPE);
    }
}
