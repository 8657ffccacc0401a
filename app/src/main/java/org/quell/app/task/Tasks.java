package org.quell.app.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.quell.work.Cancellation;
import org.quell.work.Progress;

/**
 * Runs work off the JavaFX thread, and hands its result back there.
 *
 * <p>Work goes into slots. A slot runs one job, and a newer one supersedes it. All methods are for the JavaFX thread.
 */
public final class Tasks implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Tasks.class.getName());
    private static final long IDLE_THREAD_SECONDS = 1;
    private static final long POLL_NANOS = 10_000_000;
    private static final long SETTLE_NANOS = 120_000_000;
    private static final long LONGEST_YIELD_NANOS = 400_000_000;
    private static final long NOTICEABLE_NANOS = 300_000_000;

    private final Executor workers;
    private final Executor ui;
    private final boolean paced;
    private final List<Job> jobs = new CopyOnWriteArrayList<>();

    private final List<Runnable> retries = new ArrayList<>();
    private Consumer<Failure> faults = failure -> {};
    private volatile Runnable freeMemory = () -> {};

    /** What goes first, and whose progress is shown first. */
    public enum Priority {
        /** What the user asked for and waits for, such as Apply. It starts at once. */
        REQUESTED,
        /** Keeping the user's work safe. It starts at once, and Cancel does not stop it. */
        SAVING,
        /** The traces. They start at once, and the later kinds give way to them. */
        SCREEN,
        /** What follows typing or panning. It starts once that has paused. */
        FOLLOWING,
        /** Passes over a whole recording. They also pause for the traces as they go. */
        BACKGROUND
    }

    /** What a job is doing; the fraction is negative until it reports one. */
    public record Status(String activity, double fraction) {}

    /** A job that has not ended yet. */
    public interface Running {
        Status status();

        /** Whether {@link #cancel} would stop it. Saving cannot be stopped. */
        boolean cancellable();

        /** Stops this job alone, unless it has ended. */
        void cancel();
    }

    private Tasks(Executor workers, Executor ui, boolean paced) {
        this.workers = workers;
        this.ui = ui;
        this.paced = paced;
    }

    /** Tasks on threads of their own. The slots bound how many there are. */
    @SuppressWarnings("ThreadPriorityCheck") // No result depends on it.
    public static Tasks threaded(Executor ui) {
        ThreadFactory daemons = work -> {
            Thread thread = new Thread(work, "quell-task");
            thread.setDaemon(true);
            // Drawing goes first where cores are few. The helpers of Parallel inherit this.
            thread.setPriority(Thread.MIN_PRIORITY);
            return thread;
        };
        Executor pool = new ThreadPoolExecutor(
                0, Integer.MAX_VALUE, IDLE_THREAD_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), daemons);
        return new Tasks(pool, ui, true);
    }

    /** Tasks that {@code workers} runs on the calling thread, at once or when a test says so. */
    public static Tasks sameThread(Executor workers) {
        return new Tasks(workers, Runnable::run, false);
    }

    /**
     * Tells {@code listener} of each job that ran out of memory or failed unexpectedly.
     *
     * @param free makes room at once, on the thread that ran out
     */
    public void onFault(Runnable free, Consumer<Failure> listener) {
        freeMemory = free;
        faults = listener;
    }

    /** Treats what no code caught, on any thread, as a job's fault. */
    public void catchUncaught() {
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> uncaught(thrown));
    }

    /** Reports what no code caught. It may be called from any thread. */
    public void uncaught(Throwable thrown) {
        Failure failure = failure("Uncaught", thrown);
        ui.execute(() -> faults.accept(failure));
    }

    private Failure failure(String activity, Throwable thrown) {
        if (Failure.isOutOfMemory(thrown)) {
            freeMemory.run();
        }
        Failure failure = new Failure(thrown);
        if (failure.unexpected()) {
            LOG.log(System.Logger.Level.ERROR, activity, thrown);
        }
        return failure;
    }

    public Slot slot(Priority priority) {
        return new Slot(priority);
    }

    public boolean idle() {
        return jobs.isEmpty();
    }

    /** The job to show, if any has run long enough to be noticed. */
    public Optional<Status> status() {
        return running().stream().findFirst().map(Running::status);
    }

    /** The jobs that have run long enough to be noticed, beginning with what the user waits for. */
    public List<Running> running() {
        long now = System.nanoTime();
        // Sorted on copies, because a job may report while they are compared.
        return jobs.stream()
                .filter(job -> !paced || now - job.submittedNanos > NOTICEABLE_NANOS)
                .map(job -> Map.entry(job, job.status.fraction() < 0))
                .sorted(Comparator.comparing(
                                (Map.Entry<Job, Boolean> each) -> each.getKey().slot.priority == Priority.BACKGROUND)
                        .thenComparing(Map.Entry::getValue)
                        .thenComparing(each -> each.getKey().slot.priority))
                .<Running>map(Map.Entry::getKey)
                .toList();
    }

    /** Cancels what the user is waiting for or, if there is nothing of that, the background work. */
    public void cancel() {
        List<Job> stoppable = jobs.stream().filter(Job::cancellable).toList();
        List<Job> foreground = stoppable.stream()
                .filter(job -> job.slot.priority != Priority.BACKGROUND)
                .toList();
        (foreground.isEmpty() ? stoppable : foreground).forEach(Job::cancel);
    }

    void whenResumed(Runnable retry) {
        retries.add(retry);
    }

    void resume() {
        retries.forEach(Runnable::run);
    }

    @Override
    public void close() {
        jobs.forEach(Job::end);
        if (workers instanceof ExecutorService service) {
            service.shutdown();
        }
    }

    /** A place for one job at a time. */
    public final class Slot {
        private final Priority priority;

        private Slot(Priority priority) {
            this.priority = priority;
        }

        /** Starts work. One of the two callbacks is called, unless the job is superseded or dropped. */
        public <T> void submit(
                String activity, Function<Progress, T> work, Consumer<T> done, Consumer<Failure> failed) {
            drop();
            Job job = new Job(this, activity, failed);
            jobs.add(job);
            workers.execute(() -> job.cancellation.run(() -> job.run(work, done)));
        }

        /** Ends this slot's job, if it has one, without a word. */
        public void drop() {
            jobs.stream().filter(job -> job.slot.equals(this)).forEach(Job::end);
        }
    }

    private final class Job implements Running {
        private final Slot slot;
        private final Consumer<Failure> failed;
        private final Cancellation cancellation = new Cancellation();
        private final long submittedNanos = System.nanoTime();
        private volatile Status status;

        Job(Slot slot, String activity, Consumer<Failure> failed) {
            this.slot = slot;
            this.failed = failed;
            status = new Status(activity, -1);
        }

        @Override
        public Status status() {
            return status;
        }

        @Override
        public boolean cancellable() {
            return slot.priority != Priority.SAVING;
        }

        @Override
        public void cancel() {
            if (cancellable() && end()) {
                failed.accept(new Failure(new CancellationException()));
            }
        }

        <T> void run(Function<Progress, T> work, Consumer<T> done) {
            Runnable outcome;
            try {
                if (slot.priority.compareTo(Priority.SCREEN) > 0) {
                    giveWay(SETTLE_NANOS);
                }
                Cancellation.check();
                T result = work.apply(this::report);
                outcome = () -> done.accept(result);
            } catch (RuntimeException | Error thrown) {
                Failure failure = failure(status.activity(), thrown);
                outcome = () -> {
                    if (failure.unexpected() || failure.outOfMemory()) {
                        faults.accept(failure);
                    }
                    failed.accept(failure);
                };
            }
            deliver(outcome);
        }

        /** Whether the job was still wanted until now. */
        boolean end() {
            cancellation.cancel();
            return jobs.remove(this);
        }

        private void deliver(Runnable outcome) {
            if (!cancellation.isCancelled()) {
                ui.execute(() -> {
                    if (jobs.remove(this)) {
                        outcome.run();
                    }
                });
            }
        }

        private void report(String activity, double fraction) {
            status = new Status(activity, fraction);
            if (slot.priority == Priority.BACKGROUND) {
                giveWay(0);
            }
        }

        // The wait is bounded, because the traces may need a tile that this job is computing.
        private void giveWay(long leastNanos) {
            long start = System.nanoTime();
            while (paced) {
                Cancellation.check();
                long waited = System.nanoTime() - start;
                boolean drawing = jobs.stream().anyMatch(job -> job.slot.priority == Priority.SCREEN);
                if (waited >= LONGEST_YIELD_NANOS || (waited >= leastNanos && !drawing)) {
                    return;
                }
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }
}
