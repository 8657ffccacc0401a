package org.quell.noise.internal.finder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quell.recording.Span;

/** Sets of windows, as sorted and separate spans. */
final class Windows {
    private Windows() {}

    static long length(List<Span> spans) {
        return spans.stream().mapToLong(Span::length).sum();
    }

    static List<Span> intersect(List<Span> one, List<Span> other) {
        BitSet both = bits(one);
        both.and(bits(other));
        return spans(both);
    }

    static List<Span> without(List<Span> all, List<Span> unwanted) {
        BitSet left = bits(all);
        left.andNot(bits(unwanted));
        return spans(left);
    }

    static List<Span> where(int count, IntPredicate holds) {
        return spans(IntStream.range(0, count).filter(holds).collect(BitSet::new, BitSet::set, BitSet::or));
    }

    private static BitSet bits(List<Span> spans) {
        BitSet bits = new BitSet();
        spans.forEach(span -> bits.set((int) Math.max(0, span.from()), (int) span.to()));
        return bits;
    }

    private static List<Span> spans(BitSet bits) {
        List<Span> spans = new ArrayList<>();
        for (int from = bits.nextSetBit(0); from >= 0; from = bits.nextSetBit(bits.nextClearBit(from))) {
            spans.add(new Span(from, bits.nextClearBit(from)));
        }
        return spans;
    }
}
