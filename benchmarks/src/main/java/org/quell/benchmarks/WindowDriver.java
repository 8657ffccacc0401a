package org.quell.benchmarks;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;
import org.quell.app.feature.Features;
import org.quell.app.feature.traces.Traces;
import org.quell.app.measurement.Snapshot;
import org.quell.app.project.Opening;
import org.quell.app.session.Session;
import org.quell.app.session.UserSettings;
import org.quell.app.shell.Shell;
import org.quell.app.shell.SystemChooser;
import org.quell.app.shell.Workstation;
import org.quell.app.task.Failure;
import org.quell.app.task.Tasks;
import org.quell.history.StepCatalog;
import org.quell.viewer.internal.pane.FigureView;
import org.quell.work.Warnings;

/** Drives the real window from another thread, and watches how long the JavaFX thread is held. */
final class WindowDriver {
    private static final long POLL_NANOS = 2_000_000;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    final Session session;
    private final Stage stage = new Stage();
    private final FigureView traces;
    private final long fxThread = Thread.currentThread().getId();
    private final AtomicReference<Hold> longest = new AtomicReference<>(Hold.NONE);

    /** How long an event waited, and how much of that the JavaFX thread computed and the collector paused. */
    record Hold(double ms, double cpuMs, double gcMs) {
        static final Hold NONE = new Hold(0, 0, 0);
    }

    /** Shows the window. This is for the JavaFX thread. */
    WindowDriver(Path folder) {
        session = Features.newSession(
                Tasks.threaded(Platform::runLater),
                StepCatalog.installed(),
                Workstation.cache(),
                UserSettings.load(folder));
        new Shell(stage, session, new SystemChooser(stage)).show();
        traces = (FigureView) stage.getScene().lookup("#traces");
        Thread watch = new Thread(this::watch, "hold-watch");
        watch.setDaemon(true);
        watch.start();
    }

    static <T> T onFx(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater).join();
    }

    static void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    /** Opens a recording in place of whatever is open, and waits for its survey. */
    void open(Opening opening) {
        CompletableFuture<Boolean> opened = new CompletableFuture<>();
        run(() -> session.workspace()
                .open(
                        (pipeline, progress) ->
                                opening.open(pipeline, progress, new Warnings()).project(),
                        () -> opened.complete(true),
                        failure -> opened.completeExceptionally(failure.cause())));
        opened.join();
        settle();
    }

    List<MenuItem> menu(String name) {
        return onFx(() -> ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .filter(menu -> menu.getText().replace("_", "").equals(name))
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> item.getText() != null)
                        .toList());
    }

    /** The longest hold since this was last asked. */
    Hold takeHold() {
        return longest.getAndSet(Hold.NONE);
    }

    /** Waits until all work has ended and been drawn. */
    void settle() {
        for (int frame = 0; frame < 3; frame++) {
            await(session.tasks()::idle);
            nextFrame();
        }
    }

    /** The milliseconds from an action until another snapshot is on show, with its traces drawn. */
    double msToOtherTraces(Runnable action) {
        Optional<Snapshot> before = onFx(session.workspace().shown()::get);
        return msToTraces(action, () -> {
            session.draft().problem().get().ifPresent(WindowDriver::fail);
            session.workspace().refusal().get().ifPresent(WindowDriver::fail);
            return !session.workspace().shown().get().equals(before);
        });
    }

    /** The milliseconds from an action until it has arrived and the traces are computed and painted. */
    double msToTraces(Runnable action, BooleanSupplier arrived) {
        long start = System.nanoTime();
        run(action);
        await(() -> {
            Traces.of(session).sections().failure().get().ifPresent(WindowDriver::fail);
            return arrived.getAsBoolean()
                    && !Traces.of(session).sections().pending().get()
                    && !traces.isStale();
        });
        return (System.nanoTime() - start) / 1e6;
    }

    /** Moves the view in every frame, and gives the milliseconds between frames, in order of size. */
    double[] frames(int count, IntConsumer move) {
        double[] ms = new double[count];
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        run(() -> new AnimationTimer() {
            private int frame = -1;
            private long lastNanos;

            @Override
            public void handle(long pulseNanos) {
                long now = System.nanoTime();
                if (frame >= 0) {
                    ms[frame] = (now - lastNanos) / 1e6;
                }
                lastNanos = now;
                frame++;
                if (frame == count) {
                    stop();
                    done.complete(true);
                } else {
                    move.accept(frame);
                }
            }
        }.start());
        done.join();
        Arrays.sort(ms);
        return ms;
    }

    /** The processor time so far of the threads whose names begin so. */
    static double cpuMs(String name) {
        return Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith(name))
                        .mapToLong(thread -> THREADS.getThreadCpuTime(thread.getId()))
                        .sum()
                / 1e6;
    }

    private static void fail(Failure failure) {
        throw new IllegalStateException(failure.message(), failure.cause());
    }

    private void nextFrame() {
        frames(1, frame -> {});
    }

    private static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!onFx(condition::getAsBoolean)) {
            if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(10)) {
                throw new IllegalStateException("The window never got there");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    // The time between two answers, so that a pause of the collector counts wherever it falls.
    private void watch() {
        List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
        Supplier<Hold> clocks = () ->
                new Hold(System.nanoTime() / 1e6, THREADS.getThreadCpuTime(fxThread) / 1e6, (double) collectors.stream()
                        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                        .sum());
        Hold last = clocks.get();
        while (true) {
            LockSupport.parkNanos(POLL_NANOS);
            run(() -> {});
            Hold now = clocks.get();
            longest.accumulateAndGet(
                    new Hold(now.ms - last.ms, now.cpuMs - last.cpuMs, now.gcMs - last.gcMs),
                    (old, next) -> next.ms > old.ms ? next : old);
            last = now;
        }
    }
}
