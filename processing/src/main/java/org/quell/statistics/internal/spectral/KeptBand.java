package org.quell.statistics.internal.spectral;

import java.util.List;
import java.util.Map;
import org.quell.signal.HighPass;
import org.quell.signal.LowPass;
import org.quell.signal.Resample;
import org.quell.step.Band;
import org.quell.step.Step;
import org.quell.step.StepType;

/** The frequencies that some steps keep. Unlike a {@link Band}, it may start at 0 Hz and have no upper end. */
public record KeptBand(double lowHz, double highHz) {
    public static final KeptBand ALL = new KeptBand(0, Double.POSITIVE_INFINITY);

    /** The share of the lower rate that resampling keeps. */
    private static final double RESAMPLED = 0.4;

    /** Rates closer than this are resampled with next to no loss. */
    private static final double LIKE_RATES = 1e-3;

    /** What is left after some steps on a recording at a rate. */
    public static KeptBand after(List<Step> steps, double rateHz) {
        KeptBand kept = ALL;
        double rate = rateHz;
        for (Step step : steps) {
            if (step instanceof Resample resample) {
                if (Math.abs(resample.rateHz() / rate - 1) > LIKE_RATES) {
                    kept = kept.within(new KeptBand(0, RESAMPLED * Math.min(rate, resample.rateHz())));
                }
                rate = resample.rateHz();
            } else {
                kept = kept.then(step);
            }
        }
        return kept;
    }

    /** The least band that holds both. */
    public KeptBand with(KeptBand other) {
        return new KeptBand(Math.min(lowHz, other.lowHz), Math.max(highHz, other.highHz));
    }

    public boolean contains(double hertz) {
        return lowHz <= hertz && hertz <= highHz;
    }

    private KeptBand then(Step step) {
        if (step instanceof HighPass filter) {
            return within(new KeptBand(filter.frequencyHz(), ALL.highHz));
        }
        if (step instanceof LowPass filter) {
            return within(new KeptBand(0, filter.frequencyHz()));
        }
        StepType type = StepType.of(step);
        Map<String, String> texts = type.texts(step);
        if (type.name().equals("whiten")
                && type.parameters().stream().anyMatch(one -> one.name().equals("band") && one.appliesTo(texts))) {
            // Whitening lifts an earlier filter's stop band again, unless it has a band of its own.
            String band = texts.getOrDefault("band", "");
            return band.isEmpty() ? ALL : of(Band.parse(band));
        }
        return step.passBand().map(band -> within(of(band))).orElse(this);
    }

    /** What both keep. Filters that share no frequency leave most between their corners. */
    public KeptBand within(KeptBand next) {
        double low = Math.max(lowHz, next.lowHz);
        double high = Math.min(highHz, next.highHz);
        return new KeptBand(Math.min(low, high), Math.max(low, high));
    }

    private static KeptBand of(Band band) {
        return new KeptBand(band.lowHz(), band.highHz());
    }
}
