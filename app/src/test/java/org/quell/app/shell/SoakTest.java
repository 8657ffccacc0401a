package org.quell.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quell.app.shell.SoakWindow.doOnFx;
import static org.quell.app.shell.SoakWindow.onFx;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.stage.WindowEvent;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quell.app.feature.traces.Traces;
import org.quell.app.project.Opening;
import org.quell.app.session.SessionProbe;
import org.quell.app.session.files.Documents;
import org.quell.work.Parallel;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Random actions in the real window, while its tasks run. {@code quell.soak.actions} sets how many, and {@code
 * quell.soak.seed} which. The seed fixes the draws; which tasks have ended by then is up to the machine.
 */
class SoakTest {
    private static final int ACTIONS = Integer.getInteger("quell.soak.actions", 300);
    private static final long SEED = Long.getLong("quell.soak.seed", 1);
    private static final int BETWEEN_CHECKS = 50;
    private static final int BETWEEN_CLOSINGS = 400;
    /** Tables keep as many rows as they have ever shown, at about 12 kB a cell, and a longer run fills more of them. */
    private static final long FIRST_USE_BYTES = (ACTIONS < 1000 ? 24L : 48L) << 20;

    /** By the last third of a run this long, the tables are full. JavaFX's cache of styles still grows a little. */
    private static final int LONG_RUN_ACTIONS = 9000;

    private static final long LAST_THIRD_BYTES = 5 << 20;

    private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
    private final Deque<String> lately = new ArrayDeque<>();
    private final Random random = new Random(SEED);
    private final Logger log = Logger.getLogger("");
    private final Handler logged = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            if (entry.getThrown() != null && entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                errors.add(entry.getThrown());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };
    private Thread.UncaughtExceptionHandler usual;
    private List<Opening> openings;
    private SoakWindow window;
    private SoakWindow twin;
    private int compared;

    @TempDir
    static Path folder;

    @BeforeEach
    void start() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        usual = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> errors.add(thrown));
        log.addHandler(logged);
        openings = List.of(
                SoakData.write(folder.resolve("a.mseed"), 4, 100, 60),
                SoakData.write(folder.resolve("b.mseed"), 6, 200, 40));
        twin = onFx(() -> new SoakWindow(folder));
        window = onFx(() -> new SoakWindow(folder));
    }

    @AfterEach
    void stop() {
        doOnFx(window.stage::close);
        doOnFx(twin.stage::close);
        log.removeHandler(logged);
        Thread.setDefaultUncaughtExceptionHandler(usual);
    }

    @Test
    void randomActionsLeaveNoErrorNoStalePictureAndNoGrowth() throws TimeoutException {
        SoakUser user = new SoakUser(random, openings);
        // Windows are closed only in the first third, because a new one would hide what the old one had gathered.
        int warm = ACTIONS / 3;
        Map<String, Long> heap = Map.of();
        long threads = 0;
        OptionalLong lateBytes = OptionalLong.empty();
        for (int done = 1; done <= ACTIONS; done++) {
            lately.add(done + " " + onFx(() -> user.act(window)));
            // Mostly too short for the work to end, and now and then long enough.
            LockSupport.parkNanos(random.nextInt(30) == 0 ? 160_000_000 : random.nextInt(4_000_000));
            if (done < warm && done % BETWEEN_CLOSINGS == BETWEEN_CHECKS / 2) {
                closeAndStartAgain();
            }
            if (done % BETWEEN_CHECKS == 0 || done == ACTIONS) {
                compareWithAFreshComputation();
            }
            if (!errors.isEmpty()) {
                throw new AssertionError("Seed " + SEED + ", after " + lately, errors.peek());
            }
            if (lately.size() > BETWEEN_CHECKS) {
                lately.remove();
            }
            if (done == warm) {

                heap = heapAtRest();
                threads = threadsAtRest();
            } else if (done == 2 * warm && ACTIONS >= LONG_RUN_ACTIONS) {
                lateBytes = OptionalLong.of(total(heapAtRest()));
            }
        }
        long heapBytes = total(heap);
        Map<String, Long> grown = new HashMap<>(heapAtRest());
        heap.forEach((type, bytes) -> grown.merge(type, -bytes, Long::sum));
        long grownBytes = total(grown);
        System.out.println("Grown most, in bytes: "
                + grown.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(12)
                        .toList());
        long grownThreads = threadsAtRest() - threads;
        System.out.printf(
                Locale.ROOT,
                "Soak, seed %d: %d actions, %d pictures compared, heap %.1f MB %+.1f MB, threads %d %+d%n",
                SEED,
                ACTIONS,
                compared,
                heapBytes / 1e6,
                grownBytes / 1e6,
                threads,
                grownThreads);
        assertThat(errors).isEmpty();
        assertThat(compared).isGreaterThanOrEqualTo(ACTIONS / BETWEEN_CHECKS);

        if (lateBytes.isPresent()) {
            long lastThirdBytes = heapBytes + grownBytes - lateBytes.getAsLong();
            System.out.printf(Locale.ROOT, "In the last third: %+.1f MB%n", lastThirdBytes / 1e6);
            assertThat(lastThirdBytes).as("growth in the last third").isLessThan(LAST_THIRD_BYTES);
        }
        assertThat(grownBytes).as("growth of the heap").isLessThan(FIRST_USE_BYTES);
        assertThat(grownThreads).as("growth in threads").isNotPositive();
    }

    private static long total(Map<String, Long> bytes) {
        return bytes.values().stream().mapToLong(Long::longValue).sum();
    }

    private void closeAndStartAgain() {
        SoakWindow old = window;
        doOnFx(() -> old.stage.fireEvent(new WindowEvent(old.stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        old.settle();
        assertThat(onFx(old.stage::isShowing)).isFalse();
        window = onFx(() -> new SoakWindow(folder));
    }

    private void compareWithAFreshComputation() {
        window.settle();
        if (onFx(() -> window.session.workspace().applied().get().isEmpty())) {
            return;
        }
        // "Try again" for what was cancelled; and no banner, which would change the panes' sizes.
        doOnFx(() -> {
            Traces.of(window.session).sections().resumeAll();
            Hints.of(window.session).dismissed().set(true);
        });
        settleWithoutBanners(window);
        doOnFx(() -> SessionProbe.copier(window.session).accept(twin.session));
        settleWithoutBanners(twin);
        List<String> held = onFx(window::pictures);
        assertThat(held)
                .as("seed %d, at action %s", SEED, lately.peekLast())
                .isEqualTo(onFx(twin::pictures))
                .noneMatch(picture -> picture.contains("(pending)"));
        compared += held.size();
    }

    private static void settleWithoutBanners(SoakWindow one) {
        one.settle();
        doOnFx(() -> {
            one.session.notices().notice().set(Optional.empty());
            ImportLog.of(one.session).acknowledge();
        });
        one.settle();
    }

    /** The live heap with the same recording newly open in both windows, and nothing cached. */
    private Map<String, Long> heapAtRest() {
        for (SoakWindow one : List.of(window, twin)) {
            doOnFx(one::showEveryPane);
            one.settle();
            // JavaFX lets go of a dead image's texture only when it next draws one.
            ManagementFactory.getMemoryMXBean().gc();
            doOnFx(() -> Documents.of(one.session).open(openings.get(0)));
            one.settle();
            SessionProbe.cache(one.session).clear();
        }
        // A census skips its collection while native code is drawing, and then counts garbage too.
        return Stream.generate(() -> {
                    LockSupport.parkNanos(100_000_000);
                    ManagementFactory.getMemoryMXBean().gc();
                    return liveBytesButPixels();
                })
                .limit(4)
                .min(Comparator.comparingLong(SoakTest::total))
                .orElseThrow();
    }

    /** JavaFX pools scratch images by size and drops them when it likes, so the arrays of pixels are left out. */
    private static Map<String, Long> liveBytesButPixels() {
        try {
            String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "gcClassHistogram",
                            new Object[] {null},
                            new String[] {String[].class.getName()});
            return histogram
                    .lines()
                    .map(line -> List.of(line.strip().split(" +")))
                    .filter(cells -> cells.get(0).endsWith(":") && !cells.get(3).equals("[I"))
                    .collect(Collectors.toMap(cells -> cells.get(3), cells -> Long.parseLong(cells.get(2)), Long::sum));
        } catch (JMException failure) {
            throw new AssertionError(failure);
        }
    }

    /** How many threads there are once the tasks' own have ended, which they must. The parallel loop keeps a few. */
    private static long threadsAtRest() throws TimeoutException {
        Supplier<Stream<String>> names =
                () -> Thread.getAllStackTraces().keySet().stream().map(Thread::getName);
        WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, () -> names.get().noneMatch("quell-task"::equals));
        assertThat(names.get().filter(name -> name.startsWith("ForkJoinPool-")))
                .hasSizeLessThanOrEqualTo(8 * Parallel.threads());
        // Java, JavaFX and TestFX start one of each of these when they first need it.
        return names.get()
                .filter(name -> !name.matches("ForkJoinPool.*|Attach Listener|.* Disposer|Cleaner-\\d+|testfx-.*"))
                .count();
    }
}
