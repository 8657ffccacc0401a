package org.quell.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class CacheTest {
    private final List<String> computed = Collections.synchronizedList(new ArrayList<>());

    private String get(Cache cache, String key) {
        return cache.get(
                key,
                () -> {
                    computed.add(key);
                    return key;
                },
                value -> 1000);
    }

    @Test
    void dropsTheLeastRecentlyUsedToStayInItsBudget() {
        Cache cache = Cache.withBudget(2500);
        Stream.of("a", "b", "a", "c", "a", "b").forEach(key -> get(cache, key));
        assertThat(computed).containsExactly("a", "b", "c", "b");
        assertThat(cache.usedBytes()).isBetween(2000L, 2500L);
    }

    @Test
    void scopesAreApartUnlessTheirKeysAreEqual() {
        Cache cache = Cache.withBudget(1 << 20);
        Stream.of(1, 2, 1).forEach(scope -> get(cache.scope(List.of(scope)), "a"));
        assertThat(computed).hasSize(2);
    }

    @Test
    void threadsShareOneComputation() {
        Cache cache = Cache.withBudget(1 << 20);
        Parallel.forEach(2000, index -> get(cache, "key " + index / 100));
        assertThat(computed).hasSize(20);
    }

    @Test
    @Timeout(60)
    void aThreadWaitsForAnothersComputation() {
        assertThat(askWhileAnotherComputes(() -> "theirs").join()).isEqualTo("theirs");
        assertThat(computed).isEmpty();
    }

    @Test
    @Timeout(60)
    void oneThreadsCancellationIsNotAnothers() {
        CompletableFuture<String> mine = askWhileAnotherComputes(() -> {
            throw new CancellationException();
        });

        assertThat(mine.join()).isEqualTo("a");
        assertThat(computed).containsExactly("a");
    }

    /** What a thread gets that asks for "a" during this one's computation, which ends only once that thread waits for it. */
    private CompletableFuture<String> askWhileAnotherComputes(Supplier<String> theirs) {
        Cache cache = Cache.withBudget(1 << 20);
        CompletableFuture<String> answer = new CompletableFuture<>();
        Thread waiter = new Thread(() -> answer.completeAsync(() -> get(cache, "a"), Runnable::run));
        Supplier<String> onceWaitedFor = () -> {
            waiter.start();
            while (waiter.isAlive() && waiter.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            return theirs.get();
        };
        CompletableFuture<String> first =
                CompletableFuture.supplyAsync(() -> cache.get("a", onceWaitedFor, value -> 0), Runnable::run);
        assertThat(first.isCompletedExceptionally()).isEqualTo(catchThrowable(theirs::get) != null);
        return answer;
    }

    @Test
    void onePassKeepsFewTilesUntilTheyAreNeededAgain() {
        Cache cache = Cache.forOnePass(1L << 30);
        get(cache, "fit");
        Runnable pass = () ->
                IntStream.range(0, 100).forEach(tile -> cache.tile(tile, () -> computed.add("tile"), value -> 1 << 20));

        pass.run();
        assertThat(cache.usedBytes()).isLessThan(10L << 20);
        pass.run();
        pass.run();
        computed.clear();
        pass.run();
        get(cache, "fit");

        assertThat(computed).isEmpty();
    }

    @Test
    void aReserveOutlastsAFullCacheAndIsClearedWithIt() {
        Cache cache = Cache.withBudget(2500);
        Cache reserve = cache.reserve(2500);
        get(reserve, "kept");
        List.of("a", "b", "c").forEach(key -> get(cache, key));
        assertThat(cache.peek("a")).isEmpty();
        assertThat(reserve.peek("kept")).isPresent();
        cache.scope("any").clear();
        assertThat(cache.usedBytes() + reserve.usedBytes()).isZero();
        assertThat(reserve.peek("kept")).isEmpty();
    }
}
