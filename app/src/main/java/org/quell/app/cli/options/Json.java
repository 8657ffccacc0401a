package org.quell.app.cli.options;

import org.jspecify.annotations.Nullable;

/** What the commands' JSON has in common. */
public final class Json {
    private Json() {}

    /** Null for NaN or an infinity, which JSON does not have. */
    public static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
