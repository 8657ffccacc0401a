/** The waveforms, and the overview of the whole recording. */
@NullMarked
package org.quell.app.feature.traces;

import org.jspecify.annotations.NullMarked;
