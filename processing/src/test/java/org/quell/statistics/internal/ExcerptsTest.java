package org.quell.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.quell.recording.Layout;
import org.quell.recording.Span;
import org.quell.testing.Fixtures;

class ExcerptsTest {
    private static final Layout LAYOUT =
            Fixtures.recording(10, new float[50_000]).layout();

    @Property(seed = "14", tries = 100)
    void excerptsOfManySpansLieWithinThemAndAddUpToTheBound(
            @ForAll @Size(min = 1, max = 40) List<@IntRange(min = 1, max = 900) Integer> lengths,
            @ForAll @IntRange(min = 12, max = 600) int mostSeconds) {
        List<Span> spans = new ArrayList<>();
        lengths.forEach(length -> spans.add(Span.ofLength(1000L * spans.size(), length)));
        Excerpts all = Excerpts.ofSpans(spans, LAYOUT);
        assertThat(all.spans(LAYOUT)).isEqualTo(spans);

        Excerpts some = all.atMost(mostSeconds, 0);
        assertThat(Span.without(some.spans(LAYOUT), spans)).isEmpty();
        assertThat(some.measuredSeconds()).isCloseTo(Math.min(mostSeconds, all.wantedSeconds()), within(1e-6));
        assertThat(Span.union(some.spans(LAYOUT)).stream()
                        .mapToLong(Span::length)
                        .sum())
                .isEqualTo(some.spans(LAYOUT).stream().mapToLong(Span::length).sum());
    }
}
