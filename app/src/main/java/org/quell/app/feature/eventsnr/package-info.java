/** An injected event's SNR in recorded and modelled noise. */
@NullMarked
package org.quell.app.feature.eventsnr;

import org.jspecify.annotations.NullMarked;
