package org.quell.catalog.internal;

import java.util.List;
import org.quell.cancellation.Attach;
import org.quell.cancellation.LmsCancellation;
import org.quell.cancellation.MainsCancellation;
import org.quell.cancellation.MarkReferences;
import org.quell.cancellation.NlmsCancellation;
import org.quell.cancellation.RlsCancellation;
import org.quell.cancellation.Wiener;
import org.quell.cancellation.Winsorise;
import org.quell.history.internal.Generate;
import org.quell.injection.internal.Inject;
import org.quell.signal.Balance;
import org.quell.signal.BandPass;
import org.quell.signal.Calibrate;
import org.quell.signal.Demean;
import org.quell.signal.Detrend;
import org.quell.signal.HighPass;
import org.quell.signal.LowPass;
import org.quell.signal.Notch;
import org.quell.signal.Resample;
import org.quell.signal.Select;
import org.quell.step.Step;
import org.quell.step.StepLibrary;
import org.quell.whitening.ChannelWhitening;
import org.quell.whitening.MatchedFilter;
import org.quell.whitening.PatchWhitening;
import org.quell.whitening.RollingCovarianceWhitening;
import org.quell.whitening.RollingWhitening;
import org.quell.whitening.SpectralWhitening;

/** Registers Quell's own steps. Of those that share a name, the first is the default method. */
public final class BuiltInSteps implements StepLibrary {
    /** For the service loader. */
    public BuiltInSteps() {}

    @Override
    public List<Class<? extends Step>> steps() {
        return List.of(
                BandPass.class,
                HighPass.class,
                LowPass.class,
                Notch.class,
                Demean.class,
                Detrend.class,
                Resample.class,
                Calibrate.class,
                Balance.class,
                Select.class,
                SpectralWhitening.class,
                ChannelWhitening.class,
                PatchWhitening.class,
                RollingWhitening.class,
                RollingCovarianceWhitening.class,
                MatchedFilter.class,
                Inject.class,
                Generate.class,
                Winsorise.class,
                Wiener.class,
                NlmsCancellation.class,
                LmsCancellation.class,
                RlsCancellation.class,
                MainsCancellation.class,
                MarkReferences.class,
                Attach.class);
    }
}
