package org.quell.app.feature.score;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quell.scoring.internal.NoiseKind;

/** What test events are buried in: one kind of noise, or each in turn. */
record BuriedIn(List<NoiseKind> kinds) {
    static final List<BuriedIn> ALL = Stream.concat(
                    Arrays.stream(NoiseKind.values()).map(BuriedIn::of),
                    Stream.of(new BuriedIn(List.of(NoiseKind.values()))))
            .toList();

    static BuriedIn of(NoiseKind kind) {
        return new BuriedIn(List.of(kind));
    }

    String title() {
        return kinds.size() > 1
                ? "In all three noises"
                : "In "
                        + (kinds.get(0) == NoiseKind.RECORDED
                                ? "recorded noise"
                                : kinds.get(0).title());
    }

    /** Its name in a project and in {@code --set}. */
    @Override
    public String toString() {
        return kinds.size() > 1 ? "all" : kinds.get(0).name();
    }
}
