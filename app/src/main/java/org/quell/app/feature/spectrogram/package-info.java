/** Power against frequency and time. */
@NullMarked
package org.quell.app.feature.spectrogram;

import org.jspecify.annotations.NullMarked;
