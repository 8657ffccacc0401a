package org.quell.synthetic.internal.site;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.quell.kernel.internal.RealFft;

/**
 * A source of waves or of interference.
 *
 * @param signal what it emits at each sample's index, before that is shaped by its spectrum
 * @param responses for each station, the spectrum that carries the signal there, as in {@link RealFft}; it may end early
 */
record Emitter(LongToDoubleFunction signal, List<double[]> responses) {}
