package org.quell.app.feature.spectrum;

import java.util.function.IntToDoubleFunction;
import org.quell.app.cli.options.SummaryKind;
import org.quell.app.cli.options.Terminal;
import org.quell.app.cli.options.Waveforms;
import org.quell.statistics.internal.Spectra;

/** A kind that is measured on Welch's segments. */
abstract class WelchKind extends SummaryKind {
    WelchKind(Terminal terminal) {
        super(terminal);
    }

    static float[] floats(int count, IntToDoubleFunction value) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) value.applyAsDouble(i);
        }
        return values;
    }

    final Spectra spectra(Waveforms.Result result, double segmentSeconds) {
        requireSpans(result, segmentSeconds, "segment");
        return new SpectrumMeasurement()
                .measure(result.scope(), new SpectrumMeasurement.Settings(segmentSeconds, false), result.work(terminal))
                .first();
    }
}
