package org.quell.history.internal;

import org.quell.recording.Source;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** How an output names a source whose samples a step has replaced by generated noise. */
public record GeneratedSource(Source replaced) implements Source {
    @Override
    public String title() {
        return "Generated noise (synthetic) in place of " + replaced.title();
    }

    @Override
    public boolean synthetic() {
        return true;
    }

    @Override
    public Opened open(Cache cache, Progress progress, Warnings warnings) {
        return replaced.open(cache, progress, warnings);
    }
}
