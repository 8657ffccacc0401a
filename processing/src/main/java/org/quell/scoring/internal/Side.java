package org.quell.scoring.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quell.statistics.internal.Quantiles;

/**
 * The test events after one history. Lists have a value for each trial, and SNRs are rms over rms.
 *
 * @param amplitudeRatio of the part that has the true event's shape
 * @param onsetShiftSeconds of the time at which the wavelet reaches a tenth of its peak; negative is early
 * @param precursorDb the energy before the true first break, over all of the event's
 * @param snrsDb the array's, for events whose usual SNR after the band-pass is 0 dB
 * @param triggeredDb the least SNR after the band-pass that STA/LTA finds; infinite if it finds none
 * @param locatedDb the least that the stack finds in the right place
 */
public record Side(
        double correlation,
        double amplitudeRatio,
        double onsetShiftSeconds,
        double precursorDb,
        PassedWavelet wavelet,
        List<Double> snrsDb,
        List<Double> triggeredDb,
        List<Double> locatedDb) {
    static Side of(List<EventResponse> responses, double peakHz, double[] triggeredDb, double[] locatedDb) {
        ToDoubleFunction<ToDoubleFunction<EventResponse>> median =
                figure -> Quantiles.of(responses.stream().mapToDouble(figure)).median();
        PassedWavelet wavelet = PassedWavelet.of(responses, peakHz);
        return new Side(
                median.applyAsDouble(EventResponse::correlation),
                median.applyAsDouble(EventResponse::amplitudeRatio),
                wavelet.onsetSeconds() - PassedWavelet.sent(peakHz).onsetSeconds(),
                median.applyAsDouble(EventResponse::precursorDb),
                wavelet,
                responses.stream().map(response -> response.snrDb(row -> true)).toList(),
                Arrays.stream(triggeredDb).boxed().toList(),
                Arrays.stream(locatedDb).boxed().toList());
    }

    /** The SNR at which half the events are found; infinite if they never are. */
    public static double threshold(List<Double> leastDb) {
        return Quantiles.of(leastDb.size(), leastDb::get).median();
    }

    /** The share of the events that are found at an SNR. */
    public static double fraction(List<Double> leastDb, double snrDb) {
        return leastDb.stream().filter(least -> least <= snrDb).count() / (double) leastDb.size();
    }
}
