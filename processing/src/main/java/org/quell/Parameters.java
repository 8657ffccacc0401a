package org.quell;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quell.step.ParameterException;

/** Turns the refusals of an option's value into the library's own exception. */
final class Parameters {
    private Parameters() {}

    static <T> T reading(String name, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException refusal) {
            throw new ParameterException(name, String.valueOf(refusal.getMessage()));
        }
    }

    /** The value that is written as {@code word}. */
    static <T> T choice(String name, String word, List<T> values) {
        return values.stream()
                .filter(value -> word.equals(String.valueOf(value)))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        name,
                        "must be one of " + values.stream().map(String::valueOf).collect(Collectors.joining(", "))
                                + "; not '" + word + "'"));
    }
}
