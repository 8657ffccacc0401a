package org.quell.app.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class TasksTest {
    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final Tasks tasks = Tasks.sameThread(queue::add);
    private final List<String> events = new ArrayList<>();

    private void submit(Tasks.Slot slot, String name) {
        slot.submit(name, progress -> name, events::add, failure -> events.add(name + ": " + failure.message()));
    }

    @Test
    void aNewerRequestSupersedesAnOlderOneInSilence() {
        Tasks.Slot slot = tasks.slot(Tasks.Priority.SCREEN);
        submit(slot, "old");
        submit(slot, "new");
        queue.forEach(Runnable::run);
        assertThat(events).containsExactly("new");
        assertThat(tasks.idle()).isTrue();
    }

    @Test
    void cancelEndsWhatTheUserWaitsForAndSparesTheBackground() {
        submit(tasks.slot(Tasks.Priority.BACKGROUND), "survey");
        submit(tasks.slot(Tasks.Priority.REQUESTED), "fit");
        assertThat(tasks.status().orElseThrow().activity()).isEqualTo("fit");
        tasks.cancel();
        queue.forEach(Runnable::run);
        assertThat(events).containsExactly("fit: Cancelled.", "survey");
    }

    @Test
    void runningOutOfMemoryIsAMessageAndCanBeTriedAgain() {
        Computed<String> value = new Computed<>(tasks, Tasks.Priority.FOLLOWING, "Fitting");
        AtomicBoolean exhausted = new AtomicBoolean(true);
        value.request("key", progress -> {
            if (exhausted.getAndSet(false)) {
                throw new OutOfMemoryError();
            }
            return "done";
        });
        queue.remove().run();
        assertThat(value.failure().get().orElseThrow().message()).contains("not enough memory");
        value.resumeAll();
        queue.remove().run();
        assertThat(value.get()).contains("done");
    }

    @Test
    void aValueThatWasSeenComesBackWithNoWorkAndStopsTheNewerRequest() {
        Deque<Runnable> queued = new ArrayDeque<>();
        Computed<String> value =
                new Computed<String>(Tasks.sameThread(queued::add), Tasks.Priority.FOLLOWING, "Working").remembering();
        value.request(1, progress -> "one");
        queued.remove().run();
        value.request(2, progress -> "two");
        value.request(1, progress -> "again");
        queued.forEach(Runnable::run);
        assertThat(value.get()).contains("one");
        assertThat(value.pending().get()).isFalse();
    }

    @Test
    void oneTaskIsCancelledOnceAndSavingNever() {
        submit(tasks.slot(Tasks.Priority.SAVING), "save");
        submit(tasks.slot(Tasks.Priority.REQUESTED), "fit");
        submit(tasks.slot(Tasks.Priority.BACKGROUND), "survey");
        List<Tasks.Running> running = tasks.running();
        assertThat(running).extracting(task -> task.status().activity()).containsExactly("fit", "save", "survey");
        running.get(2).cancel();
        running.get(2).cancel();
        running.get(1).cancel();
        queue.forEach(Runnable::run);
        assertThat(events).containsExactly("survey: Cancelled.", "save", "fit");
    }
}
