package org.quell.format.internal.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.quell.format.internal.io.Phrases;

/** Gathers what befell a file's traces, so that each kind of trouble is told once. */
public final class TraceWarnings {
    private final Map<String, List<Integer>> traces = new LinkedHashMap<>();

    /** Notes something about a trace, counted from 1. The phrase has {@code %s} where the traces are named. */
    public void add(String phrase, int trace) {
        traces.computeIfAbsent(phrase, key -> new ArrayList<>()).add(trace);
    }

    public void report(Consumer<String> omissions) {
        traces.forEach((phrase, numbers) -> omissions.accept(
                phrase.replace("%s", (numbers.size() == 1 ? "trace " : "traces ") + Phrases.some(numbers))));
    }
}
