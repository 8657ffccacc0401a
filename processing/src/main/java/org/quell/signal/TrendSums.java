package org.quell.signal;

import org.quell.recording.Span;

/**
 * The centred sums of some samples against their indices. Centring keeps them accurate under a large offset and far from
 * the recording's start.
 */
record TrendSums(long count, double meanIndex, double mean, double indexSquares, double products, double squares) {
    static final TrendSums NONE = new TrendSums(0, 0, 0, 0, 0, 0);

    /** The moments of a stretch of {@code samples}, whose first element has the index {@code from}. */
    static TrendSums of(float[] samples, long from, Span stretch) {
        int first = (int) (stretch.from() - from);
        int count = stretch.size();
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += samples[first + i];
        }
        double mean = sum / count;
        double middle = (count - 1) / 2.0;
        double products = 0;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            double deviation = samples[first + i] - mean;
            products += (i - middle) * deviation;
            squares += deviation * deviation;
        }
        double indexSquares = count * ((double) count * count - 1) / 12;
        return new TrendSums(count, stretch.from() + middle, mean, indexSquares, products, squares);
    }

    /** The moments of both sets of samples together. */
    TrendSums plus(TrendSums other) {
        double share = (double) other.count / Math.max(1, count + other.count);
        double weight = count * share;
        double later = other.meanIndex - meanIndex;
        double higher = other.mean - mean;
        return new TrendSums(
                count + other.count,
                meanIndex + share * later,
                mean + share * higher,
                indexSquares + other.indexSquares + weight * later * later,
                products + other.products + weight * later * higher,
                squares + other.squares + weight * higher * higher);
    }

    /** The least-squares line's rise in one sample. */
    double slope() {
        return count > 1 ? products / indexSquares : 0;
    }

    double deviation() {
        return count > 1 ? Math.sqrt(squares / count) : 0;
    }
}
