/** Spectra, probabilistic PSDs, lines and coherence. */
@NullMarked
package org.quell.app.feature.spectrum;

import org.jspecify.annotations.NullMarked;
