package org.quell.app.measurement;

import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** What a measurement is given to work with: where it reports, where it warns, and the memory that results share. */
public record Work(Progress progress, Warnings warnings, Cache cache) {
    /** The same, reporting as a share of the whole. */
    public Work part(double from, double to) {
        return new Work(progress.part(from, to), warnings, cache);
    }
}
